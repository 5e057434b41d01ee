"""A sentence laid out flat: one slot for each syllable, punctuation mark and foreign word."""

from collections.abc import Sequence
from typing import NamedTuple

from taigilex.phonology import Sandhi
from taigilex.sentence.model import SpokenSyllable, Use, Word

LABELS = (Sandhi.CHANGED, Sandhi.CITATION, Sandhi.NEUTRAL, Sandhi.FOLLOWING)
"""The order of the model's outputs."""
CHANGED, CITATION, NEUTRAL, FOLLOWING = range(4)
UNSTRESSED = (NEUTRAL, FOLLOWING)

Scores = list[list[float]]
"""For each slot, the log-odds of each label."""

QUOTES = frozenset("「」『』“”‘’\"'《》〈〉")
# A tone group can run on through these: 毋過， 伊講： and 兩、三斤 keep their changed tones.
_SOFT_MARKS = QUOTES | frozenset("，,、：:")


class ToneSlot(NamedTuple):
    word: Word
    place: int
    """The syllable's index in its word."""
    syllable: SpokenSyllable | None
    """None for punctuation and foreign words."""

    @property
    def ends_word(self) -> bool:
        return self.place >= len(self.word.syllables) - 1

    @property
    def is_soft_mark(self) -> bool:
        if self.word.use:
            return self.is_quote
        return self.syllable is None and _SOFT_MARKS.issuperset(self.word.han)

    @property
    def is_recited(self) -> bool:
        """Part of a list number or a drilled syllable, which is a tone group by itself."""
        return self.word.use in (Use.NUMBER, Use.DRILL)

    @property
    def stands_alone(self) -> bool:
        return self.is_recited and self.ends_word

    @property
    def is_quote(self) -> bool:
        """Or a footnote's mark, which is no more heard than a quotation mark is."""
        is_mark = self.word.use is Use.FOOTNOTE or QUOTES.issuperset(self.word.han)
        return self.syllable is None and is_mark


def lay_out(words: Sequence[Word]) -> list[ToneSlot]:
    slots: list[ToneSlot] = []
    for word in words:
        if word.syllables:
            slots += [ToneSlot(word, place, each) for place, each in enumerate(word.syllables)]
        else:
            slots.append(ToneSlot(word, 0, None))
    return slots
