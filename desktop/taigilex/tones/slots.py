"""Texts laid out flat: one slot for each syllable, punctuation mark and foreign word.

The rules work on all the slots at once, as arrays. A rare case is picked out of those and then
looked at as one `ToneSlot`.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import accumulate, chain
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import DTypeLike, NDArray

from taigilex.models.arrays import Flags, Float64s, Indices
from taigilex.phonology import Sandhi
from taigilex.sentence.model import SpokenSyllable, Use, Word, WordKind
from taigilex.sentence.surface import is_romanised, is_said_aloud

LABELS = (Sandhi.CHANGED, Sandhi.CITATION, Sandhi.NEUTRAL, Sandhi.FOLLOWING)
"""The order of the model's outputs."""
CHANGED, CITATION, NEUTRAL, FOLLOWING = range(4)

Scores = Float64s
"""(slot, label): the log-odds of each."""

QUOTES = frozenset("「」『』“”‘’\"'《》〈〉")
# A tone group can run on through these: 毋過， 伊講： and 兩、三斤 keep their changed tones.
_SOFT_MARKS = QUOTES | frozenset("，,、：:")
# Stands before and after each text, so that no rule reaches from one into the next.
_EDGE = Word("", "\0", kind=WordKind.PUNCTUATION)
_NO_SYLLABLES = (SpokenSyllable("", None, None),)

_Value = TypeVar("_Value", bound=Hashable)
_Item = TypeVar("_Item", bound=np.generic)


class ToneSlot(NamedTuple):
    word: Word
    place: int
    """The syllable's index in its word."""
    syllable: SpokenSyllable
    """Empty for punctuation and foreign words."""

    @property
    def ends_word(self) -> bool:
        return self.place >= len(self.word.syllables) - 1


class SlotValues(Generic[_Value]):
    """A value for each slot. Few are distinct, and a question is put to each of those once."""

    def __init__(self, values: Iterable[_Value], of_slots: Indices | slice = slice(None)) -> None:
        numbers: dict[_Value, int] = {}
        numbered = [numbers.setdefault(value, len(numbers)) for value in values]
        self.distinct = list(numbers)
        self.numbers: Indices = np.array(numbered, dtype=np.intp)[of_slots]

    def each(self, answer: Callable[[_Value], object], dtype: DTypeLike) -> NDArray[Any]:
        return np.fromiter(map(answer, self.distinct), dtype, len(self.distinct))[self.numbers]

    def that(self, holds: Callable[[_Value], object]) -> Flags:
        return self.each(holds, np.bool_)


class ToneSlots:
    """Each array has one item a slot."""

    def __init__(self, texts: Sequence[Sequence[Word]]) -> None:
        self.words = words = [_EDGE, *chain.from_iterable((*text, _EDGE) for text in texts)]
        self.edges = list(accumulate((len(text) + 1 for text in texts), initial=0))
        """The index in `words` of the edge before each text, and of the last edge."""
        groups = [word.syllables or _NO_SYLLABLES for word in words]
        sizes = np.fromiter(map(len, groups), np.intp, len(groups))
        self.starts: Indices = sizes.cumsum() - sizes
        """Each word's first slot."""
        self.owners: Indices = np.arange(len(words)).repeat(sizes)
        """The index in `words` of the slot's word."""
        self.places: Indices = np.arange(len(self.owners)) - self.starts[self.owners]
        self.ends_word: Flags = after(self.places) == 0
        self.syllables = SlotValues(chain.from_iterable(groups))
        self.tags = SlotValues([word.pos for word in words], self.owners)
        self.uses = SlotValues([word.use for word in words], self.owners)
        is_mark = [group is _NO_SYLLABLES for group in groups]
        self.is_mark: Flags = np.array(is_mark)[self.owners]
        """True for a foreign word too."""
        self.is_edge: Flags = np.zeros(len(self.owners), dtype=np.bool_)
        self.is_edge[self.starts[self.edges]] = True
        self.is_recited = self.uses.that((Use.NUMBER, Use.DRILL).__contains__)
        """Part of a list number or a drilled syllable, which is a tone group by itself."""
        self.is_romanised = self._romanised()
        self.is_soft_mark, self.is_quote, self.is_said_aloud = self._kinds_of_mark()

    def __len__(self) -> int:
        return len(self.owners)

    def __getitem__(self, at: int) -> ToneSlot:
        word, place = self.words[self.owners.item(at)], self.places.item(at)
        return ToneSlot(word, place, (word.syllables or _NO_SYLLABLES)[place])

    def words_at(self, chosen: Flags) -> list[Word]:
        return [self.words[owner] for owner in self.owners[chosen].tolist()]

    def _romanised(self) -> Flags:
        spelt = {word.source: word for word in self.words}
        romanised = {source for source, word in spelt.items() if is_romanised(word)}
        if not romanised:
            return np.zeros(len(self), dtype=np.bool_)
        flags: Flags = np.array([word.source in romanised for word in self.words])[self.owners]
        return flags

    def _kinds_of_mark(self) -> tuple[Flags, Flags, Flags]:
        soft, quote, aloud = np.zeros((3, len(self)), dtype=np.bool_)
        marks = self.words_at(self.is_mark)
        # A footnote's mark is no more heard than a quotation mark is.
        quote[self.is_mark] = [w.use is Use.FOOTNOTE or QUOTES.issuperset(w.han) for w in marks]
        soft[self.is_mark] = [not w.use and _SOFT_MARKS.issuperset(w.han) for w in marks]
        aloud[self.is_mark] = list(map(is_said_aloud, marks))
        return soft | quote, quote, aloud


def before(values: NDArray[_Item]) -> NDArray[_Item]:
    """For each slot, the value of the one before. The first and last slots are both edges."""
    return np.concatenate((values[-1:], values[:-1]))


def after(values: NDArray[_Item]) -> NDArray[_Item]:
    return np.concatenate((values[1:], values[:1]))


def where(chosen: Flags) -> list[int]:
    found: list[int] = chosen.nonzero()[0].tolist()
    return found
