"""The features of an edge that depend on where it stands in its sentence, and on its rivals."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.translation import context
from taigilex.translation.edges import StringEvidence, TranslationEdge
from taigilex.translation.features import FeatureColumns
from taigilex.translation.grammar.words import SourceWord
from taigilex.translation.segmenter import Segment
from taigilex.translation.symbols import Codes, Indices

# The letters are explained in `segmenter`.
_TAG_GROUPS = {
    "noun, place or time": "nlt",
    "name": "x",
    "verb": "v",
    "adjective": "a",
    "adverb, preposition or conjunction": "dpc",
    "particle": "u",
    "pronoun or determiner": "re",
    "numeral or classifier": "qm",
}
_GROUP_NUMBER = {tag: number for number, tags in enumerate(_TAG_GROUPS.values()) for tag in tags}
_GROUPS = np.arange(len(_TAG_GROUPS))[:, None]
_RULES = (
    "sense", "complement", "classifier", "change of state", "completion", "disposal", "negation",
    "localiser", "question",
)  # fmt: skip
"""Those that often leave a choice."""
_RULE_NUMBER = {rule: number for number, rule in enumerate(_RULES)}
_GAP = SourceWord(context.GAP.text, context.GAP.tags, [])
_COMPARED = (
    "everyday: log count of the pair",
    "fluency a symbol, by the examples",
    "fluency a symbol, by the prose",
    "log chance of the target, by the examples or prose",
    "pair is in the MOE",
    "pair is in the core table",
    "pair is a copy that the MOE has",
    "a definition opens with the Mandarin",
)
"""The pair features in which an edge is set against the best of its span."""


class EdgeBatch(NamedTuple):
    """Sentences laid end to end, so that all their edges are described in one go."""

    words: list[SourceWord]
    edges: list[TranslationEdge]
    offsets: Indices
    """Where each edge's sentence starts."""
    starts: Indices
    ends: Indices
    spans: Indices
    """The number of each edge's span. A span's edges stand together."""
    firsts: Indices
    """Each span's first edge."""

    @classmethod
    def of(
        cls, words: Sequence[Sequence[SourceWord]], edges: Sequence[Sequence[TranslationEdge]]
    ) -> "EdgeBatch":
        lengths = np.array([own[-1].end + len(_GAP.text) for own in edges])
        offsets = (lengths.cumsum() - lengths).repeat([len(own) for own in edges])
        joined = [edge for own in edges for edge in own]
        starts = offsets + [edge.start for edge in joined]
        ends = offsets + [edge.end for edge in joined]
        opens = np.append(True, (starts[1:] != starts[:-1]) | (ends[1:] != ends[:-1]))
        parted = [word for own in words for word in (*own, _GAP)]
        return cls(parted, joined, offsets, starts, ends, opens.cumsum() - 1, opens.nonzero()[0])


def place_features(batch: EdgeBatch) -> FeatureColumns:
    words, starts, ends = batch.words, batch.starts, batch.ends
    rule_rank = np.array([edge.rule_rank for edge in batch.edges])
    owners = np.arange(len(words)).repeat([len(word.text) for word in words])
    before, first, last, after = owners[starts - 1], owners[starts], owners[ends - 1], owners[ends]
    starts_inside, ends_inside = before == first, after == last
    whole, in_one_word = ~(starts_inside | ends_inside), first == last
    groups = np.array([_GROUP_NUMBER.get(word.tag, -1) for word in words])
    rules = np.array([_RULE_NUMBER.get(word.rule, -1) for word in words])
    places = {"follows": before, "starts with": first, "ends with": last, "precedes": after}
    return {
        "starts inside a word": starts_inside,
        "ends inside a word": ends_inside,
        "is one whole word": whole & in_one_word,
        "is within one word": in_one_word,
        "straddles words": ~(whole | in_one_word),
        "words touched": (last - first + 1) / 2,
        "starts the sentence": starts == batch.offsets,
        "starts a clause": groups[before] < 0,
        "ends a clause": groups[after] < 0,
        "a rule's first choice": rule_rank == 1,
        "a rule's second choice": rule_rank == 2,
        "a rule's later choice": rule_rank > 2,
        "departures from the core table": np.array([edge.departures for edge in batch.edges]),
        **{
            f"{place} a {name}": column
            for place, owner in places.items()
            for name, column in zip(_TAG_GROUPS, groups[owner] == _GROUPS, strict=True)
        },
        **{f"rule: {rule}": in_one_word & (rules[first] == at) for at, rule in enumerate(_RULES)},
        **_roles(batch),
    }


def _roles(batch: EdgeBatch) -> FeatureColumns:
    """Whether a sense's part of speech suits its place, as 工作 is a verb after 要."""
    starts = accumulate((len(word.text) for word in batch.words), initial=0)
    placed = {start: word for start, word in zip(starts, batch.words, strict=False) if word.role}
    suits, clashes = np.zeros((2, len(batch.edges)), bool)
    for index in np.isin(batch.starts, list(placed)).nonzero()[0].tolist():
        word, edge = placed[batch.starts[index]], batch.edges[index]
        if word.text == edge.source and edge.sense and edge.sense.tags:
            (clashes if set(word.role).isdisjoint(edge.sense.tags) else suits)[index] = True
    return {"suits its role": suits, "clashes with its role": clashes}


def rival_features(batch: EdgeBatch, features: Float32s, names: Sequence[str]) -> FeatureColumns:
    """`features` are those of the pairs."""
    own = features[:, [names.index(name) for name in _COMPARED]]
    behind = np.maximum.reduceat(own, batch.firsts)[batch.spans] - own
    return {
        "log count of rivals": np.log(np.bincount(batch.spans))[batch.spans],
        **{f"behind a rival: {name}": gap for name, gap in zip(_COMPARED, behind.T, strict=True)},
    }


def modelled_features(
    batch: EdgeBatch, evidence: StringEvidence, keys: Codes, weights: NDArray[np.float16]
) -> FeatureColumns:
    """The context model's view of each edge, with and without the chance of NOT_PAIRED."""
    edges = batch.edges
    modelled = _are_modelled(edges, evidence)
    overall, among = np.zeros((2, len(edges)), np.float32)
    if len(chosen := modelled.nonzero()[0]):
        opens = np.diff(batch.spans[chosen], prepend=-1) > 0
        groups, firsts = opens.cumsum() - 1, chosen[opens]
        segments = [Segment(word.text, word.tags) for word in batch.words]
        around = context.surroundings(segments, batch.starts[firsts], batch.ends[firsts])
        unpaired = [(edges[at].source, context.NOT_PAIRED) for at in firsts.tolist()]
        outcomes = np.append(keys[chosen], context.pair_keys(unpaired))
        all_groups = np.append(groups, np.arange(len(unpaired)))
        logits = weights[context.slots(outcomes, around[all_groups])].sum(axis=1, dtype=np.float32)
        overall[chosen] = context.log_softmax(logits, all_groups)[: len(chosen)]
        among[chosen] = context.log_softmax(logits[: len(chosen)], groups)
    return {
        "context: is modelled": modelled,
        "context: log chance": overall / 2,
        "context: chance": np.exp(overall) * modelled,
        "context: log chance among translations": among / 2,
        "context: chance among translations": np.exp(among) * modelled,
        "context: log chance of its pairings": np.array(_of_pairings(batch, among.tolist())) / 2,
    }


def _of_pairings(batch: EdgeBatch, chances: list[float]) -> list[float]:
    """A phrase is too rare to have its contexts learnt, but its parts are not."""
    rows = list(zip(batch.offsets.tolist(), batch.edges, chances, strict=True))
    known = {(at, (e.start, e.end, e.target)): chance for at, e, chance in rows if chance}
    return [
        sum([known.get((at, part), 0.0) for part in edge.pairings()]) if edge.cuts else chance
        for at, edge, chance in rows
    ]


def _are_modelled(edges: Sequence[TranslationEdge], evidence: StringEvidence) -> NDArray[np.bool_]:
    if evidence.everyday:
        seen = {s for s, found in evidence.everyday.items() if context.is_modelled(s, found)}
        return np.array([edge.everyday is not None and edge.source in seen for edge in edges])
    core = {s for s, found in evidence.headwords.items() if context.is_core(s, found)}
    return np.array([edge.source in core for edge in edges])
