"""One way to translate one span of a sentence, with the evidence for it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from taigilex.translation.grammar.words import SourceWord, TargetChoice
from taigilex.translation.records import Headword, Phrases, Rendering, TargetSense

PlacedPairing = tuple[int, int, str]
"""Start and end in the source, and the translation."""


class PlacedWord(NamedTuple):
    start: int
    end: int
    word: SourceWord


class StringEvidence(NamedTuple):
    """What the stores know of a sentence's substrings."""

    headwords: Mapping[str, Headword]
    everyday: Mapping[str, Phrases]
    news: Mapping[str, Phrases]

    def is_core(self, word: str) -> bool:
        headword = self.headwords.get(word)
        return bool(headword and headword.senses and headword.senses[0].core_rank)


@dataclass(slots=True)
class TranslationEdge:
    start: int
    end: int
    source: str
    target: str
    sense: TargetSense | None = None
    everyday: Rendering | None = None
    news: Rendering | None = None
    choice: TargetChoice | None = None
    rule_rank: int = 0
    """From 1, its place among the choices of the rules that cover it; 0 when none does."""
    cuts: bytes = b""
    """As a `Rendering` has them; empty unless it is a phrase of several pairings."""
    departures: int = 0
    """How many of its pairings differ from what the core table could give."""

    def pairings(self) -> list[PlacedPairing]:
        """Its smallest aligned parts."""
        if not self.cuts:
            return [(self.start, self.end, self.target)]
        parts, start, done, cuts = [], self.start, 0, self.cuts
        for at in range(0, len(cuts), 2):
            parts.append((start, start + cuts[at], self.target[done : done + cuts[at + 1]]))
            start, done = start + cuts[at], done + cuts[at + 1]
        return parts

    @property
    def readings(self) -> str:
        """Comma-separated readings that the target has in this sense, from the best source."""
        if self.choice and self.choice.reading:
            return self.choice.reading
        listed = self.sense.readings if self.sense else ""
        seen = self.everyday.readings if self.everyday else ""
        trusted = self.sense is not None and self.sense.core_rank > 0
        return ",".join(filter(None, (listed, seen))) if trusted else seen or listed
