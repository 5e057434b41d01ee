"""A `Document`: what each line of a text is, and how it is cut into sentences to be analysed."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeVar

from taigilex.sentence import Gap, Role, Use, sentence_spans

_TEXT = re.compile(r"\S")


class Aside(NamedTuple):
    """A stretch of a line that is not running text."""

    start: int
    end: int
    use: Use
    ordinal: int = 0
    """What a list number says; 0 when it is silent, as a bullet or a letter is."""


class GivenReading(NamedTuple):
    """The writer's own reading of `text[start:end]`."""

    start: int
    end: int
    romanisation: str


_Stretch = TypeVar("_Stretch", Aside, GivenReading)


def _inside(stretches: Sequence[_Stretch], start: int, end: int) -> list[_Stretch]:
    first, last = (bisect_left(stretches, at, key=lambda each: each.start) for at in (start, end))
    return [each for each in stretches[first:last] if each.end <= end]


class Wording(NamedTuple):
    """All that the analysis of some text depends on. Asides and readings are in order."""

    text: str
    asides: tuple[Aside, ...] = ()
    readings: tuple[GivenReading, ...] = ()

    def part(self, start: int, end: int) -> "Wording":
        """With the asides and readings that lie wholly inside it."""
        if (start, end) == (0, len(self.text)):
            return self
        if not self.asides and not self.readings:
            return Wording(self.text[start:end])
        asides, readings = _inside(self.asides, start, end), _inside(self.readings, start, end)
        return Wording(
            self.text[start:end],
            tuple(a._replace(start=a.start - start, end=a.end - start) for a in asides),
            tuple(r._replace(start=r.start - start, end=r.end - start) for r in readings),
        )

    def with_asides(self, *asides: Aside) -> "Wording":
        return self._replace(asides=tuple(sorted((*self.asides, *asides)))) if asides else self

    @property
    def masked(self) -> str:
        """The text with a space for each character of its asides, so that offsets still hold."""
        pieces: list[str] = []
        done = 0
        for aside in self.asides:
            pieces += self.text[done : aside.start], " " * (aside.end - aside.start)
            done = aside.end
        return "".join(pieces) + self.text[done:]

    @property
    def body(self) -> str:
        """The running text alone."""
        return " ".join(self.masked.split()) if self.asides else self.text.strip()

    def has(self, use: Use) -> bool:
        return any(aside.use == use for aside in self.asides)


class Line(NamedTuple):
    """A line that is not empty."""

    number: int
    """From 1, counting the empty lines too."""
    wording: Wording
    role: Role = Role.TEXT
    starts_block: bool = False
    """True at the start, and after an empty line: a new stanza, section or subtitle."""


class Utterance(NamedTuple):
    """One sentence of a document, before it is analysed."""

    wording: Wording
    line: Line
    start: int
    """Its offset in the line."""
    gap_after: Gap


class Document(NamedTuple):
    lines: tuple[Line, ...]
    plain: bool = False
    """True when structure was turned off, so that every line is just text."""

    def utterances(self) -> Iterator[Utterance]:
        for line, gap in zip(self.lines, self._gaps(), strict=True):
            whole = [(0, len(line.wording.text))]
            for start, end in whole if line.role == Role.MARKUP else _cuts(line.wording):
                is_last = end == len(line.wording.text)
                wording = line.wording.part(start, end)
                yield Utterance(wording, line, start, gap if is_last else Gap.SENTENCE)

    def _gaps(self) -> list[Gap]:
        """What lies between each line and the next one that is spoken."""
        gaps: list[Gap] = []
        gap = Gap.SENTENCE
        for line in reversed(self.lines):
            gaps.append(gap)
            if line.role.is_spoken and not self.plain:
                gap = Gap.LINE
            if line.starts_block or line.role in (Role.TITLE, Role.HEADING):
                gap = Gap.BLOCK
        return gaps[::-1]


@lru_cache(maxsize=2048)  # the window asks about every line at each pause in the typing
def _cuts(wording: Wording) -> Sequence[tuple[int, int]]:
    """Start and end of each sentence. None is cut inside an aside or a given reading."""
    masked = wording.masked
    ends = {end for _, end in sentence_spans(masked)}
    opened = 0  # where the text goes on after the last aside that opens a sentence
    for aside in wording.asides:
        # Masked, these look like the space after a sentence, but they open the next one.
        opens = aside.use in (Use.NUMBER, Use.BLANK, Use.MARKUP) and aside.start >= opened
        following = _TEXT.search(masked, aside.end) if opens else None
        if following and (following.start() in ends or aside.use == Use.NUMBER):
            opened = following.start()
            ends.discard(opened)
            ends.add(aside.start)
    for start, end in [a[:2] for a in wording.asides] + [r[:2] for r in wording.readings]:
        ends.difference_update(range(start + 1, end))
    spans, start = [], 0
    for end in sorted(ends | {len(masked)}):
        if masked[start:end].strip() or end == len(masked):
            spans.append((start, end))
            start = end
    return spans
