"""Every way to translate each span of a sentence, with the evidence for it."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from taigilex.translation.grammar.tokens import Choice, Token
from taigilex.translation.records import LONGEST_STRING, Headword, Origin, Phrases, Rendering, Sense

_Placed = tuple[int, int, Token]

_MOST_SENSES = 8
_FUNCTION_TAGS = "mcpu"
_YIELDING_RULES = ("change of state", "completion", "complement", "negation", "future", "localiser")
"""These give way to a longer phrase of the core table."""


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


def build_edges(tokens: Sequence[Token], evidence: Evidence) -> list[Edge]:
    """Edges in order of their end. The rules are obeyed, and some path always remains."""
    text = "".join(token.text for token in tokens)
    owners: list[_Placed] = []
    for token in tokens:
        owners += [(len(owners), len(owners) + len(token.text), token)] * len(token.text)
    stops = [
        at
        for at, (start, _, token) in enumerate(owners)
        if at == start or not (token.is_ruled or _core_senses(token.text, evidence))
    ] + [len(text)]
    edges = []
    for number, end in enumerate(stops[1:], 1):
        first = bisect_left(stops, min(end - LONGEST_STRING, stops[number - 1]))
        for start in stops[first:number]:
            found = _span_edges(start, end, text[start:end], evidence)
            if owners[start][:2] == (start, end):
                _suit_word(found, owners[start], evidence)
            else:
                _suit_stretch(found, start, end, text[start:end])
            if number > 1 and owners[start][1] < end and owners[start - 1][2].is_added:
                added = owners[start - 1][2].text
                found = {key: edge for key, edge in found.items() if not key.startswith(added)}
            if found:
                ruled = [placed for placed in owners[start:end] if placed[2].is_ruled]
                edges += [edge for edge in found.values() if not ruled or _obeys(edge, ruled)]
    return edges


def _core_senses(word: str, evidence: Evidence) -> list[Sense]:
    headword = evidence.headwords.get(word)
    return [sense for sense in headword.senses if sense.core_rank] if headword else []


def _suit_word(found: dict[str, Edge], placed: _Placed, evidence: Evidence) -> None:
    """Fits a whole word's translations to what the grammar knows of it."""
    start, end, token = placed
    if token.droppable:
        _edge(found, start, end, token.text, "")
    else:
        found.pop("", None)
    _remove_senses(found, token.ruled_out)
    listed = [sense.target for sense in _core_senses(token.text, evidence) if sense.target in found]
    copy = _edge(found, start, end, token.text, token.text)
    attested = copy.everyday or copy.news or (copy.sense and copy.sense.origin & Origin.MOE)
    is_content = end - start > 1 or token.tag in "va" or token.ruled_out == "p"
    if listed and token.text not in listed and is_content and not attested:
        del found[token.text]
    for choice in token.choices:
        _edge(found, start, end, token.text, choice.target).choice = choice


def _suit_stretch(found: dict[str, Edge], start: int, end: int, source: str) -> None:
    """Fits the translations of part of a word, or of several words."""
    found.pop("", None)
    if len(source) == 1:
        _remove_senses(found, _FUNCTION_TAGS)
        _edge(found, start, end, source, source)


def _remove_senses(found: dict[str, Edge], tags: str) -> None:
    """Removes the senses that have only these parts of speech."""
    for target, edge in list(found.items()) if tags else ():
        if edge.sense and edge.sense.tags and not edge.sense.tags.strip(tags):
            del found[target]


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


def _obeys(edge: Edge, ruled: Sequence[_Placed]) -> bool:
    """Whether the edge does what the rules ask of each token it touches; also ranks it."""
    for start, end, token in ruled:
        if start < edge.start or end > edge.end:
            return False
        parts = [unit for unit in edge.units() if unit[0] < end and unit[1] > start]
        exact = (parts[0][0], parts[-1][1]) == (start, end)
        rank = token.rank_of("".join(part[2] for part in parts), exact)
        if token.stands_alone and not edge.choice:
            return False
        if rank is None:
            if not (token.rule in _YIELDING_RULES and _is_set_phrase(edge, end - start)):
                return False
            rank = len(token.choices) + 1
        edge.rule_rank = max(edge.rule_rank, rank)
    return True


def _is_set_phrase(edge: Edge, shorter: int) -> bool:
    return bool(edge.sense and edge.sense.core_rank) and len(edge.source) > shorter
