"""Every way to translate each span of a sentence, with the evidence for it."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from taigilex.translation.grammar.words import SourceWord, TargetChoice
from taigilex.translation.records import (
    LONGEST_STRING,
    Headword,
    Phrases,
    Rendering,
    TargetSense,
    WordOrigin,
)


class _PlacedWord(NamedTuple):
    start: int
    end: int
    word: SourceWord


_MOST_SENSES = 8  # chosen
_FUNCTION_TAGS = "mcpu"
_YIELDING_RULES = ("change of state", "completion", "complement", "negation", "future", "localiser")
"""These give way to a longer phrase of the core table."""


class StringEvidence(NamedTuple):
    """What the stores know of a sentence's substrings."""

    headwords: Mapping[str, Headword]
    everyday: Mapping[str, Phrases]
    news: Mapping[str, Phrases]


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

    def pairings(self) -> Iterator[tuple[int, int, str]]:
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


def build_edges(words: Sequence[SourceWord], evidence: StringEvidence) -> list[TranslationEdge]:
    """Edges in order of their end. The rules are obeyed, and some path always remains."""
    text = "".join(word.text for word in words)
    owners: list[_PlacedWord] = []
    for word in words:
        owners += [_PlacedWord(len(owners), len(owners) + len(word.text), word)] * len(word.text)
    stops = [
        at
        for at, (start, _, word) in enumerate(owners)
        if at == start or not (word.is_ruled or _core_senses(word.text, evidence))
    ] + [len(text)]
    edges = []
    for number, end in enumerate(stops[1:], 1):
        first = bisect_left(stops, min(end - LONGEST_STRING, stops[number - 1]))
        for start in stops[first:number]:
            found = _span_edges(start, end, text[start:end], evidence)
            if owners[start].start == start and owners[start].end == end:
                _suit_word(found, owners[start], evidence)
            else:
                _suit_stretch(found, start, end, text[start:end])
            if number > 1 and owners[start].end < end and owners[start - 1].word.is_added:
                added = owners[start - 1].word.text
                found = {key: edge for key, edge in found.items() if not key.startswith(added)}
            found = {key: edge for key, edge in found.items() if not _is_slip(edge, evidence)}
            if found:
                ruled = [placed for placed in owners[start:end] if placed.word.is_ruled]
                edges += [edge for edge in found.values() if not ruled or _obeys(edge, ruled)]
    return edges


def _is_slip(edge: TranslationEdge, evidence: StringEvidence) -> bool:
    """Whether one free translation is all that sets an unrelated word against the core table's."""
    if edge.sense or edge.choice or edge.news or not edge.everyday or edge.everyday.times > 1:
        return False
    for start, end, target in edge.pairings():
        source = edge.source[start - edge.start : end - edge.start]
        if len(source) > 1 and _core_senses(source, evidence):
            known = source + "".join(sense.target for sense in evidence.headwords[source].senses)
            if set(known).isdisjoint(target):
                return True
    return False


def _core_senses(word: str, evidence: StringEvidence) -> list[TargetSense]:
    headword = evidence.headwords.get(word)
    return [sense for sense in headword.senses if sense.core_rank] if headword else []


def _suit_word(
    found: dict[str, TranslationEdge], placed: _PlacedWord, evidence: StringEvidence
) -> None:
    """Fits a whole word's translations to what the grammar knows of it."""
    start, end, word = placed
    if word.droppable:
        _edge(found, start, end, word.text, "")
    else:
        found.pop("", None)
    _remove_senses(found, word.ruled_out)
    listed = [sense.target for sense in _core_senses(word.text, evidence) if sense.target in found]
    copy = _edge(found, start, end, word.text, word.text)
    attested = copy.everyday or copy.news or (copy.sense and copy.sense.origin & WordOrigin.MOE)
    is_content = end - start > 1 or word.tag in "va" or word.ruled_out == "p"
    if listed and word.text not in listed and is_content and not attested:
        del found[word.text]
    for choice in word.choices:
        _edge(found, start, end, word.text, choice.target).choice = choice


def _suit_stretch(found: dict[str, TranslationEdge], start: int, end: int, source: str) -> None:
    """Fits the translations of part of a word, or of several words."""
    found.pop("", None)
    if len(source) == 1:
        _remove_senses(found, _FUNCTION_TAGS)
        _edge(found, start, end, source, source)


def _remove_senses(found: dict[str, TranslationEdge], tags: str) -> None:
    """Removes the senses that have only these parts of speech."""
    if not tags:
        return
    for target, edge in list(found.items()):
        if edge.sense and edge.sense.tags and not edge.sense.tags.strip(tags):
            del found[target]


def _span_edges(
    start: int, end: int, source: str, evidence: StringEvidence
) -> dict[str, TranslationEdge]:
    found: dict[str, TranslationEdge] = {}
    if headword := evidence.headwords.get(source):
        for sense in headword.senses[:_MOST_SENSES]:
            found[sense.target] = TranslationEdge(start, end, source, sense.target, sense)
    if phrases := evidence.everyday.get(source):
        for rendering in phrases.renderings:
            _edge(found, start, end, source, rendering.target).everyday = rendering
    if phrases := evidence.news.get(source):
        for rendering in phrases.renderings:
            _edge(found, start, end, source, rendering.target).news = rendering
    return found


def _edge(
    found: dict[str, TranslationEdge], start: int, end: int, source: str, target: str
) -> TranslationEdge:
    if target not in found:
        found[target] = TranslationEdge(start, end, source, target)
    return found[target]


def _obeys(edge: TranslationEdge, ruled: Sequence[_PlacedWord]) -> bool:
    """Whether the edge does what the rules ask of each word it touches; also ranks it."""
    for start, end, word in ruled:
        if start < edge.start or end > edge.end:
            return False
        firsts, lasts, targets = zip(
            *[
                (left, right, text)
                for left, right, text in edge.pairings()
                if left < end and right > start
            ],
            strict=True,
        )
        rank = word.rank_of("".join(targets), exact=(firsts[0], lasts[-1]) == (start, end))
        if word.stands_alone and not edge.choice:
            return False
        if rank is None:
            if not (word.rule in _YIELDING_RULES and _is_set_phrase(edge, end - start)):
                return False
            rank = len(word.choices) + 1
        edge.rule_rank = max(edge.rule_rank, rank)
    return True


def _is_set_phrase(edge: TranslationEdge, shorter: int) -> bool:
    return bool(edge.sense and edge.sense.core_rank) and len(edge.source) > shorter
