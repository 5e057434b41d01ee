"""The features of an edge that depend on where it stands in its sentence."""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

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
_WITHIN = tuple(f"within one {name}" for name in _TAG_GROUPS)
_GROUPS = np.arange(len(_TAG_GROUPS))[:, None]


def context_features(
    edges: Sequence[TranslationEdge],
    words: Sequence[SourceWord],
    evidence: StringEvidence,
    keys: Codes,
    weights: NDArray[np.float16],
) -> FeatureColumns:
    """`keys` and `weights` are the context model's."""
    starts = np.array([edge.start for edge in edges])
    ends = np.array([edge.end for edge in edges])
    return {
        **_place(edges, words, starts, ends),
        **_roles(edges, words),
        **_modelled(edges, words, evidence, keys, weights, starts, ends),
    }


def _place(
    edges: Sequence[TranslationEdge], words: Sequence[SourceWord], starts: Indices, ends: Indices
) -> FeatureColumns:
    rule_rank = np.array([edge.rule_rank for edge in edges])
    # The symbols past either end belong to no word.
    owners = np.array([number for number, word in enumerate(words) for _ in word.text] + [-1])
    first, last = owners[starts], owners[ends - 1]
    starts_inside, ends_inside = owners[starts - 1] == first, owners[ends] == last
    whole, in_one_word = ~(starts_inside | ends_inside), first == last
    groups = np.array([_GROUP_NUMBER.get(word.tag, -1) for word in words] + [-1])
    return {
        "starts inside a word": starts_inside,
        "ends inside a word": ends_inside,
        "is one whole word": whole & in_one_word,
        "straddles words": ~(whole | in_one_word),
        "words touched": (last - first + 1) / 2,
        "starts a clause": groups[owners[starts - 1]] < 0,
        "ends a clause": groups[owners[ends]] < 0,
        "a rule's first choice": rule_rank == 1,
        "a rule's second choice": rule_rank == 2,
        "a rule's later choice": rule_rank > 2,
        **dict(zip(_WITHIN, (groups[first] == _GROUPS) & in_one_word, strict=True)),
    }


def _roles(edges: Sequence[TranslationEdge], words: Sequence[SourceWord]) -> FeatureColumns:
    """Whether a sense's part of speech suits its place, as 工作 is a verb after 要."""
    starts = accumulate((len(word.text) for word in words), initial=0)
    placed = {start: word for start, word in zip(starts, words, strict=False) if word.role}
    suits, clashes = np.zeros(len(edges), bool), np.zeros(len(edges), bool)
    for index, edge in enumerate(edges):
        word = placed.get(edge.start)
        if word and word.text == edge.source and edge.sense and edge.sense.tags:
            (clashes if set(word.role).isdisjoint(edge.sense.tags) else suits)[index] = True
    return {"suits its role": suits, "clashes with its role": clashes}


def _modelled(
    edges: Sequence[TranslationEdge],
    words: Sequence[SourceWord],
    evidence: StringEvidence,
    keys: Codes,
    weights: NDArray[np.float16],
    starts: Indices,
    ends: Indices,
) -> FeatureColumns:
    """The context model's view of each edge, with and without the chance of NOT_PAIRED."""
    modelled = _are_modelled(edges, evidence)
    overall, among = np.zeros((2, len(edges)), np.float32)
    if len(chosen := modelled.nonzero()[0]):
        # A span's edges stand together.
        left, right = starts[chosen], ends[chosen]
        opens = np.append(True, (left[1:] != left[:-1]) | (right[1:] != right[:-1]))
        groups = opens.cumsum() - 1
        segments = [Segment(word.text, word.tags) for word in words]
        around = context.surroundings(segments, left[opens], right[opens])
        unpaired = [(edges[at].source, context.NOT_PAIRED) for at in chosen[opens].tolist()]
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
        "context: log chance of its pairings": np.array(_of_pairings(edges, among.tolist())) / 2,
    }


def _of_pairings(edges: Sequence[TranslationEdge], chances: list[float]) -> list[float]:
    """A phrase is too rare to have its contexts learnt, but its parts are not."""
    known = {(e.start, e.end, e.target): chance for e, chance in zip(edges, chances, strict=True)}
    return [
        sum([known.get(part, 0.0) for part in edge.pairings()]) if edge.cuts else chance
        for edge, chance in zip(edges, chances, strict=True)
    ]


def _are_modelled(edges: Sequence[TranslationEdge], evidence: StringEvidence) -> NDArray[np.bool_]:
    if evidence.everyday:
        seen = {s for s, found in evidence.everyday.items() if context.is_modelled(s, found)}
        return np.array([edge.everyday is not None and edge.source in seen for edge in edges])
    core = {s for s, found in evidence.headwords.items() if context.is_core(s, found)}
    return np.array([edge.source in core for edge in edges])
