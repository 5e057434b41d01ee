"""Turns translated fragments into Taiwanese words, divided as the reader would divide them."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise

from taigilex.phonology import Reading, parse_reading
from taigilex.sentence import Alternative, Doubt, SpokenSyllable, Word, WordKind, make_word
from taigilex.text.han import (
    is_han,
)
from taigilex.translation.doubt import CLOSE_MARGIN
from taigilex.translation.fragments import Fragment
from taigilex.translation.grammar.words import NAME, QUESTION, USER
from taigilex.translation.symbols import FOREIGN, Span

_MOST_ALTERNATIVES = 6  # chosen
_STAND_IN = "□"
"""Shown to the reader for a foreign word, which it might otherwise take for romanisation."""


def assemble(
    sentences: Sequence[tuple[str, Sequence[Fragment]]],
    divide: Callable[[Sequence[str]], list[list[Word]]],
    keep_readings: bool,
) -> list[list[Word]]:
    """Words with citation readings; any that still lack one are left for the reader.

    A sentence is the text that its fragments point into, and those.
    """
    written = [[_shown(part, text) for part in fragments] for text, fragments in sentences]
    divided = divide(list(map("".join, written)))
    return [
        list(_Assembly(text, fragments, shown, words).words(keep_readings))
        for (text, fragments), shown, words in zip(sentences, written, divided, strict=True)
    ]


class _Assembly:
    def __init__(
        self, text: str, fragments: Sequence[Fragment], written: list[str], divided: list[Word]
    ) -> None:
        self.text = text
        self.fragments = fragments
        self.traces = _traces(fragments)
        self.han = "".join(written)
        self.starts = list(accumulate(map(len, written), initial=0))
        self.read = {(word.spans[0][0], word.spans[-1][1]): word for word in divided}
        self.cuts = {0, len(self.han), *(edge for span in self.read for edge in span)}
        self.syllables: dict[int, SpokenSyllable] = {}
        for (start, end), word in self.read.items():
            if len(word.syllables) == end - start and is_han(self.han[start:end]):
                self.syllables.update(enumerate(word.syllables, start))

    def words(self, keep_readings: bool) -> Iterator[Word]:
        for fragment, (start, end) in zip(self.fragments, pairwise(self.starts), strict=True):
            if fragment.rule == NAME and self._is_read_as_name(start, end):
                continue
            if not fragment.is_spoken or fragment.rule in (NAME, USER):
                if fragment.target:
                    self.cuts.difference_update(range(start, end))
                    self.cuts.update((start, end))
            elif keep_readings and fragment.readings:
                self._keep_sense(fragment, start, end)
        for start, end in pairwise(sorted(self.cuts)):
            if self.han[start:end].strip():
                yield self._word(start, end)

    def _is_read_as_name(self, start: int, end: int) -> bool:
        """Alone or with its title, as in 陳先生."""
        found = (self.read.get((start, stop)) for stop in range(end, end + 3))
        return any(word and word.pos == "Nb" for word in found)

    def _keep_sense(self, fragment: Fragment, start: int, end: int) -> None:
        """Overrules the reader where it has read the characters in another sense, or doubts."""
        readings = _parsed(fragment.readings)
        heard = [self.syllables[at] for at in range(start, end) if at in self.syllables]
        if not readings or len(readings[0].syllables) != end - start:
            return
        said = tuple(syllable.citation for syllable in heard)
        if all(said != reading.syllables for reading in readings):
            chosen = make_word("", fragment.target, readings[0])
            self.syllables.update(enumerate(chosen.syllables, start))
            self.cuts.difference_update(range(start, end))
            self.cuts.update((start, end))
            self.cuts.update(at for at in range(start, end) if self.syllables[at].join == " ")
            return
        if any(s.doubt for s in heard) and len({one.syllables for one in readings}) == 1:
            self.syllables.update(enumerate((s._replace(doubt=None) for s in heard), start))
        if fragment.rule and readings[0].joins[0] == "--":
            self.syllables[start] = self.syllables[start]._replace(join="--")

    def _word(self, start: int, end: int) -> Word:
        first = bisect_right(self.starts, start) - 1
        last = bisect_right(self.starts, end - 1) - 1
        fragment, han = self.fragments[first], self.han[start:end]
        spans = _merged(span for traced in self.traces[first : last + 1] for span in traced)
        source = "".join(self.text[left:right] for left, right in spans)
        if not fragment.is_spoken:
            kind = WordKind.FOREIGN if fragment.target == FOREIGN else WordKind.PUNCTUATION
            return Word(source, fragment.written(self.text), kind=kind, spans=spans)
        if fragment.rule == USER and fragment.readings:
            return make_word(source, han, fragment.readings, spans=spans)
        read = self.read.get((start, end), Word("", han))
        syllables = self._syllables(start, end) or read.syllables
        if fragment.rule == NAME and read.pos != "Nb":
            return Word(source, han, pos="Nb", spans=spans)
        same = [s.citation for s in syllables] == [s.citation for s in read.syllables]
        guesses = [part for part in self.fragments[first : last + 1] if part.guess and part.target]
        doubted = list(self._doubted_rivals(first, last, start, end))
        others = list(self._alternatives(first, last, start, end))
        readings = list(read.alternatives) if same else []
        if doubted or not all(part.is_core for part in guesses):
            syllables = tuple(syllable._replace(doubt=Doubt.WORD) for syllable in syllables)
        elif any(syllable.doubt for syllable in syllables):
            others, readings = readings[:1] + others, readings[1:]  # its likeliest rival reading
        return Word(
            source,
            han,
            syllables,
            pos=read.pos,
            spans=spans,
            alternatives=tuple(dict.fromkeys(doubted + others + readings))[:_MOST_ALTERNATIVES],
            guess=bool(guesses) or (read.guess and same),
        )

    def _syllables(self, start: int, end: int) -> tuple[SpokenSyllable, ...]:
        if any(at not in self.syllables for at in range(start, end)):
            return ()
        first, *rest = (self.syllables[at] for at in range(start, end))
        return (
            first if first.join == "--" else first._replace(join=""),
            *(syllable if syllable.join else syllable._replace(join="-") for syllable in rest),
        )

    def _doubted_rivals(self, first: int, last: int, start: int, end: int) -> Iterator[Alternative]:
        """Those with another meaning that came close, nearest first."""
        close = [at for at in range(first, last + 1) if self.fragments[at].margin < CLOSE_MARGIN]
        for at in sorted(close, key=lambda at: self.fragments[at].margin):
            if rival := self.fragments[at].rival:
                yield from self._fitted([rival], at, at, start, end)

    def _alternatives(self, first: int, last: int, start: int, end: int) -> Iterator[Alternative]:
        """Other words for all of this word's source, then for each part of it."""
        stretches = [(first, last), *((index, index) for index in range(first, last + 1))]
        for one, another in dict.fromkeys(stretches):
            rivals = self.fragments[one].rivals(another - one + 1)
            yield from self._fitted(rivals, one, another, start, end)

    def _fitted(
        self, rivals: Sequence[Alternative], first: int, last: int, start: int, end: int
    ) -> list[Alternative]:
        """The word from `start` to `end`, with each rival in the place of those fragments."""
        han, left, right = self.han, self.starts[first], self.starts[last + 1]
        if (left, right) == (start, end):
            return [rival for rival in rivals if rival.han != han[start:end]]
        # A fragment may reach beyond this word; the rival must agree with it out there.
        before, after, fitted = han[left:start], han[end:right], []
        for rival in rivals:
            if rival.han.startswith(before) and rival.han.endswith(after):
                middle = rival.han[len(before) : len(rival.han) - len(after)]
                whole = han[start:left] + middle + han[right:end]
                if middle and whole != han[start:end]:
                    fitted.append(Alternative(whole, ""))
        return fitted


@lru_cache(maxsize=4096)
def _parsed(readings: str) -> tuple[Reading, ...]:
    return tuple(found for text in readings.split(",") if (found := parse_reading(text)))


def _traces(fragments: Sequence[Fragment]) -> list[list[Span]]:
    """Each fragment's source, with that of any function word beside it that has no counterpart."""
    traces = [list(fragment.spans) if fragment.target else [] for fragment in fragments]
    kept = [
        index for index, fragment in enumerate(fragments) if fragment.target and fragment.is_spoken
    ]
    for index, fragment in enumerate(fragments):
        if kept and not fragment.target:
            place = bisect_right(kept, index)
            around = kept[max(place - 1, 0) : place + 1]
            if fragment.rule == QUESTION:
                # The first half of an A-not-A question belongs with the second, which wins a tie.
                around.reverse()
            nearest = min(around, key=lambda at: abs(at - index))
            traces[nearest] += fragment.spans
    return traces


def _shown(fragment: Fragment, text: str) -> str:
    if fragment.target == FOREIGN:
        return _STAND_IN
    return fragment.written(text)


def _merged(spans: Iterable[Span]) -> tuple[Span, ...]:
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(end, merged[-1][1])
        else:
            merged.append((start, end))
    return tuple(merged)
