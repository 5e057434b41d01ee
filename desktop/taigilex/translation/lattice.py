"""Every way to translate each span of a sentence, with the evidence for it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from taigilex.translation.grammar.tokens import Choice, Token
from taigilex.translation.records import LONGEST_STRING, Headword, Phrases, Rendering, Sense

_MOST_SENSES = 8


class Evidence(NamedTuple):
    """What the stores know of a sentence's substrings."""

    headwords: Mapping[str, Headword]
    everyday: Mapping[str, Phrases]
    news: Mapping[str, Phrases]


@dataclass(slots=True)
class Edge:
    start: int
    end: int
    source: str
    target: str
    sense: Sense | None = None
    everyday: Rendering | None = None
    news: Rendering | None = None
    choice: Choice | None = None
    rule_rank: int = 0
    """From 1, its place among the choices of the rules that cover it; 0 when none does."""

    def units(self) -> Iterator[tuple[int, int, str]]:
        """The start, end and translation of each of its smallest aligned parts."""
        rendering = self.everyday or self.news
        if rendering is None or self.choice or self.sense:
            yield self.start, self.end, self.target
            return
        start, done = self.start, 0
        for length, target_length in zip(rendering.cuts[::2], rendering.cuts[1::2], strict=True):
            yield start, start + length, self.target[done : done + target_length]
            start, done = start + length, done + target_length

    @property
    def readings(self) -> str:
        """Comma-separated readings that the target has in this sense, from the best source."""
        if self.choice and self.choice.reading:
            return self.choice.reading
        listed = self.sense.readings if self.sense else ""
        seen = self.everyday.readings if self.everyday else ""
        trusted = self.sense is not None and self.sense.core_rank > 0
        return ",".join(filter(None, (listed, seen))) if trusted else seen or listed


def build_edges(
    tokens: Sequence[Token], evidence: Evidence, droppable: frozenset[str]
) -> list[Edge]:
    """Edges in order of their end. The rules are obeyed, and some path always remains."""
    text = "".join(token.text for token in tokens)
    owners: list[tuple[int, int, Token]] = []
    for token in tokens:
        owners += [(len(owners), len(owners) + len(token.text), token)] * len(token.text)
    edges = []
    for end in range(1, len(text) + 1):
        for start in range(max(min(end - LONGEST_STRING, owners[end - 1][0]), 0), end):
            source = text[start:end]
            is_token = owners[start][:2] == (start, end)
            found = _span_edges(start, end, source, evidence)
            if end - start == 1 or is_token:
                _edge(found, start, end, source, source)
            if is_token and source in droppable:
                _edge(found, start, end, source, "")
            elif "" in found and source not in droppable:
                del found[""]
            if is_token:
                for choice in owners[start][2].choices:
                    _edge(found, start, end, source, choice.target).choice = choice
            if found:
                ruled = [owners[at] for at in range(start, end) if owners[at][2].is_ruled]
                edges += [edge for edge in found.values() if not ruled or _obeys(edge, ruled)]
    return edges


def _span_edges(start: int, end: int, source: str, evidence: Evidence) -> dict[str, Edge]:
    found: dict[str, Edge] = {}
    if headword := evidence.headwords.get(source):
        for sense in headword.senses[:_MOST_SENSES]:
            found[sense.target] = Edge(start, end, source, sense.target, sense)
    if phrases := evidence.everyday.get(source):
        for rendering in phrases.renderings:
            _edge(found, start, end, source, rendering.target).everyday = rendering
    if phrases := evidence.news.get(source):
        for rendering in phrases.renderings:
            _edge(found, start, end, source, rendering.target).news = rendering
    return found


def _edge(found: dict[str, Edge], start: int, end: int, source: str, target: str) -> Edge:
    if target not in found:
        found[target] = Edge(start, end, source, target)
    return found[target]


def _obeys(edge: Edge, ruled: Sequence[tuple[int, int, Token]]) -> bool:
    """Whether the edge does what the rules ask of each token it touches; also ranks it."""
    for start, end, token in ruled:
        if start < edge.start or end > edge.end:
            return False
        parts = [unit for unit in edge.units() if unit[0] < end and unit[1] > start]
        exact = (parts[0][0], parts[-1][1]) == (start, end)
        rank = token.rank_of("".join(part[2] for part in parts), exact)
        if rank is None:
            return False
        edge.rule_rank = max(edge.rule_rank, rank)
    return True
