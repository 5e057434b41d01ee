"""Every way to translate each span of a sentence that the rules allow."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate

from taigilex.translation.edges import PlacedWord, StringEvidence, TranslationEdge
from taigilex.translation.grammar.words import SourceWord
from taigilex.translation.records import LONGEST_STRING, Rendering, WordOrigin
from taigilex.translation.slips import vetted
from taigilex.translation.word_classes import word_class

_MOST_SENSES = 8  # chosen
_RARE_RENDERING = 150
"""A rendering this many times rarer than its string is not tried; chosen."""
_MOE = int(WordOrigin.MOE)
_FUNCTION_TAGS = "mcpu"
_YIELDING_RULES = ("change of state", "completion", "complement", "negation", "future", "localiser")
"""These give way to a longer phrase of the core table."""


def build_edges(
    words: Sequence[SourceWord], evidence: StringEvidence, cautious: bool
) -> list[TranslationEdge]:
    """Edges in order of their end. The rules are obeyed, and some path always remains."""
    text = "".join([word.text for word in words])
    owners: list[PlacedWord] = []
    stops: list[int] = []
    for word in words:
        start, end = len(owners), len(owners) + len(word.text)
        owners += [PlacedWord(start, end, word)] * len(word.text)
        stops += [start] if word.is_ruled or evidence.is_core(word.text) else range(start, end)
    stops.append(len(text))
    is_ruled = [placed.word.is_ruled for placed in owners]
    ruled_before = list(accumulate(is_ruled, initial=0))
    headwords, everyday, news = evidence
    plain = word_class("plain-characters")
    edges: list[TranslationEdge] = []
    for number, end in enumerate(stops[1:], 1):
        first = bisect_left(stops, min(end - LONGEST_STRING, stops[number - 1]))
        for start in stops[first:number]:
            source, placed = text[start:end], owners[start]
            is_word = placed.start == start and placed.end == end
            is_known = source in headwords or source in everyday or source in news
            if not (is_word or is_known or len(source) == 1):
                continue
            is_kept = placed.word.is_opaque and len(source) == 1 and source not in plain
            found = _span_edges(start, end, source, evidence)
            if is_word:
                _suit_word(found, placed)
            else:
                _suit_stretch(found, start, end, source)
            kept = vetted(found.values(), owners, evidence) if cautious else list(found.values())
            if is_kept:
                kept = [edge for edge in kept if edge.target == source]
            if start and placed.end < end and owners[start - 1].word.is_added:
                added = owners[start - 1].word.text
                kept = [edge for edge in kept if not edge.target.startswith(added)]
            if ruled_before[end] > ruled_before[start]:
                ruled = [owners[at] for at in range(start, end) if is_ruled[at]]
                kept = [edge for edge in kept if _obeys(edge, ruled)]
            edges += kept
    return edges


def _suit_word(found: dict[str, TranslationEdge], placed: PlacedWord) -> None:
    """Fits a whole word's translations to what the grammar knows of it."""
    start, end, word = placed
    if word.droppable:
        _edge(found, start, end, word.text, "")
    else:
        found.pop("", None)
    _remove_senses(found, word.ruled_out)
    listed = [target for target, edge in found.items() if edge.sense and edge.sense.core_rank]
    copy = _edge(found, start, end, word.text, word.text)
    attested = copy.everyday or copy.news or (copy.sense and copy.sense.origin & _MOE)
    is_content = end - start > 1 or word.tag in "va" or word.ruled_out == "p"
    if listed and word.text not in listed and is_content:
        copy.departures = end - start > 1  # it may be a false friend, as 誠實 is
        if not attested:
            del found[word.text]
    for choice in word.choices:
        edge = _edge(found, start, end, word.text, choice.target)
        edge.choice, edge.cuts = choice, b""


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
    if phrases := evidence.news.get(source):
        for rendering in phrases.renderings:
            _rendered(
                _edge(found, start, end, source, rendering.target), rendering
            ).news = rendering
    if phrases := evidence.everyday.get(source):
        least = phrases.occurrences / _RARE_RENDERING
        for rendering in phrases.renderings:
            if rendering.times > least or rendering.target in found or rendering.target in source:
                edge = _edge(found, start, end, source, rendering.target)
                _rendered(edge, rendering).everyday = rendering
    return found


def _rendered(edge: TranslationEdge, rendering: Rendering) -> TranslationEdge:
    edge.cuts = b"" if edge.sense or len(rendering.cuts) == 2 else rendering.cuts
    return edge


def _edge(
    found: dict[str, TranslationEdge], start: int, end: int, source: str, target: str
) -> TranslationEdge:
    if target not in found:
        found[target] = TranslationEdge(start, end, source, target)
    return found[target]


def _obeys(edge: TranslationEdge, ruled: Sequence[PlacedWord]) -> bool:
    """Whether the edge does what the rules ask of each word it touches; also ranks it."""
    pairings = edge.pairings()
    for start, end, word in ruled:
        if start < edge.start or end > edge.end or (word.stands_alone and not edge.choice):
            return False
        parts = [part for part in pairings if part[0] < end and part[1] > start]
        exact = parts[0][0] == start and parts[-1][1] == end
        rank = word.rank_of("".join([target for _, _, target in parts]), exact)
        if rank is None:
            if not (word.rule in _YIELDING_RULES and _is_set_phrase(edge, end - start)):
                return False
            rank = len(word.choices) + 1
        edge.rule_rank = max(edge.rule_rank, rank)
    return True


def _is_set_phrase(edge: TranslationEdge, shorter: int) -> bool:
    return bool(edge.sense and edge.sense.core_rank) and len(edge.source) > shorter
