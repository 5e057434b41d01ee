"""A sentence laid out flat: one slot for each syllable, punctuation mark and foreign word."""

from collections.abc import Sequence
from typing import NamedTuple

from taigilex.phonology import Sandhi
from taigilex.sentence.model import SpokenSyllable, Word, WordKind

LABELS = (Sandhi.CHANGED, Sandhi.CITATION, Sandhi.NEUTRAL, Sandhi.FOLLOWING)
"""The order of the model's outputs."""
CHANGED, CITATION, NEUTRAL, FOLLOWING = range(4)

QUOTES = frozenset("「」『』“”‘’\"'《》〈〉")
# A tone group can run on through these: 毋過， and 伊講： keep their changed tones.
_SOFT_MARKS = QUOTES | frozenset("，,：:")


class Slot(NamedTuple):
    word: Word
    place: int
    """The syllable's index in its word."""
    syllable: SpokenSyllable | None
    """None for punctuation and foreign words."""

    @property
    def ends_word(self) -> bool:
        return self.place >= len(self.word.syllables) - 1

    @property
    def is_latin_word(self) -> bool:
        """A foreign word that is said aloud, unlike an emoji or a symbol."""
        return self.word.kind is WordKind.FOREIGN and self.word.source[:1].isalnum()

    @property
    def is_soft_mark(self) -> bool:
        return self.syllable is None and _SOFT_MARKS.issuperset(self.word.han)

    @property
    def is_quote(self) -> bool:
        return self.syllable is None and QUOTES.issuperset(self.word.han)


def lay_out(words: Sequence[Word]) -> list[Slot]:
    slots: list[Slot] = []
    for word in words:
        if word.syllables:
            slots += [Slot(word, place, each) for place, each in enumerate(word.syllables)]
        else:
            slots.append(Slot(word, 0, None))
    return slots


def is_romanised(word: Word) -> bool:
    """True when the writer spelt the word in romanisation, and so chose its hyphens."""
    return word.source < "\u2e80" and word.source.lstrip("-=0")[:1].isalpha()
