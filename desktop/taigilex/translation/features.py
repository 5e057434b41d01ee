"""Describes each edge by 80 named numbers, for the scorer.

The weights know a column by its place. After adding, moving or changing one, raise the version in
`weights.py` and tune again. The divisors and smoothing terms were chosen, to keep values near 1.
"""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.translation.context_features import context_features
from taigilex.translation.grammar.words import SourceWord
from taigilex.translation.lattice import StringEvidence, TranslationEdge
from taigilex.translation.records import (
    UNRANKED_GLOSS,
    Headword,
    Phrases,
    Rendering,
    TargetSense,
    WordOrigin,
)

_NO_SENSE = TargetSense("", 0, 0, 0, 0, 0, "", "")
_NO_RENDERING = Rendering("", 0, 0, b"", 0.0, "")
_NO_PHRASES = Phrases(0, 0, [])
_NO_HEADWORD = Headword("", 0, [])
_TRUSTED = int(WordOrigin.CORE | WordOrigin.MOE)

FeatureColumns = dict[str, NDArray[Any]]
"""By a feature's name, its value for each edge."""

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


def as_matrix(columns: FeatureColumns) -> Float32s:
    """One row an edge."""
    return np.ascontiguousarray(np.array(list(columns.values()), np.float32).T)


def edge_features(
    edges: Sequence[TranslationEdge],
    words: Sequence[SourceWord],
    evidence: StringEvidence,
    context_weights: NDArray[np.float16],
    fluency: Float32s,
) -> FeatureColumns:
    """`fluency` is each target's log probability out of context, under each language model."""
    everyday = [(evidence.everyday.get(edge.source), edge.everyday) for edge in edges]
    news = [(evidence.news.get(edge.source), edge.news) for edge in edges]
    return {
        **_shape(edges, words),
        **_dictionary(edges, evidence),
        **_roles(edges, words),
        **_counts("everyday", everyday),
        **_counts("news", news),
        **context_features(edges, words, evidence, context_weights),
        **_fluency(edges, fluency),
    }


def _shape(edges: Sequence[TranslationEdge], words: Sequence[SourceWord]) -> FeatureColumns:
    rows = [
        (
            edge.start,
            edge.end,
            len(edge.target),
            edge.source == edge.target,
            sum(map(edge.target.__contains__, edge.source)),
            edge.rule_rank,
        )
        for edge in edges
    ]
    start, end, target_length, is_copy, shared, rule_rank = np.array(rows).T
    source_length = end - start
    word_number = np.repeat(np.arange(len(words)), [len(word.text) for word in words])
    divides = np.zeros(len(word_number) + 1, bool)
    divides[list(accumulate((len(word.text) for word in words), initial=0))] = True
    word_count = word_number[end - 1] - word_number[start] + 1
    whole = divides[start] & divides[end]
    in_one_word = word_count == 1
    group = np.array([_GROUP_NUMBER.get(word.tag, -1) for word in words])[word_number[start]]
    return {
        "source length": source_length / 2,
        "target length": target_length / 2,
        "source is one symbol": source_length == 1,
        "source is two symbols": source_length == 2,
        "source is dropped": target_length == 0,
        "symbols gained": np.maximum(target_length - source_length, 0),
        "is a copy": is_copy,
        "length copied": is_copy * source_length / 2,
        "share of source symbols kept": shared / source_length,
        "starts inside a word": ~divides[start],
        "ends inside a word": ~divides[end],
        "is one whole word": whole & in_one_word,
        "straddles words": ~whole & (word_count > 1),
        "words touched": word_count / 2,
        "a rule's first choice": rule_rank == 1,
        "a rule's second choice": rule_rank == 2,
        "a rule's later choice": rule_rank > 2,
        **{
            f"within one {name}": (group == number) & in_one_word
            for number, name in enumerate(_TAG_GROUPS)
        },
    }


def _dictionary(edges: Sequence[TranslationEdge], evidence: StringEvidence) -> FeatureColumns:
    counted = {
        source: _origin_and_sense_counts(evidence.headwords.get(source, _NO_HEADWORD))
        for source in {edge.source for edge in edges}
    }
    source_origin, senses, trusted_senses, core_senses = np.array(
        [counted[edge.source] for edge in edges]
    ).T
    rows = [
        (sense.origin, sense.core_rank, sense.gloss_rank, sense.target_origin, sense.target_senses)
        for sense in [edge.sense or _NO_SENSE for edge in edges]
    ]
    pair_origin, core_rank, gloss_rank, target_origin, target_senses = np.array(rows).T
    return {
        "pair is in the core table": _has(pair_origin, WordOrigin.CORE),
        "pair is in the MOE": _has(pair_origin, WordOrigin.MOE),
        "pair is in Taihoa": _has(pair_origin, WordOrigin.TAIHOA),
        "pair is in iTaigi": _has(pair_origin, WordOrigin.CROWD),
        "pair is in another dictionary": _has(pair_origin, WordOrigin.OTHER),
        "pair is spelt alike": _has(pair_origin, WordOrigin.SAME_SPELLING),
        "source is in the core table": _has(source_origin, WordOrigin.CORE),
        "source is in the MOE": _has(source_origin, WordOrigin.MOE),
        "source is in Taihoa": _has(source_origin, WordOrigin.TAIHOA),
        "source is in a word list": _has(source_origin, WordOrigin.WORD_LIST),
        "source is shared with Mandarin": _has(source_origin, WordOrigin.SHARED),
        "target is in the core table": _has(target_origin, WordOrigin.CORE),
        "target is in the MOE": _has(target_origin, WordOrigin.MOE),
        "target is in Taihoa": _has(target_origin, WordOrigin.TAIHOA),
        "target is in iTaigi": _has(target_origin, WordOrigin.CROWD),
        "target is in a word list": _has(target_origin, WordOrigin.WORD_LIST),
        "target is shared with Mandarin": _has(target_origin, WordOrigin.SHARED),
        "pair is in any dictionary": pair_origin > 0,
        "the core table's first": core_rank == 1,
        "the core table's second": core_rank == 2,
        "log gloss rank": np.log1p(np.where(gloss_rank < UNRANKED_GLOSS, gloss_rank, 0)),
        "log senses of the source": np.log1p(senses),
        "log trusted senses of the source": np.log1p(trusted_senses),
        "log core senses of the source": np.log1p(core_senses),
        "log senses of the target": np.log1p(target_senses),
    }


def _origin_and_sense_counts(headword: Headword) -> tuple[int, int, int, int]:
    senses = headword.senses
    trusted = len([sense for sense in senses if sense.origin & _TRUSTED])
    core = len([sense for sense in senses if sense.core_rank])
    return headword.origin, len(senses), trusted, core


def _has(origins: NDArray[np.intp], origin: WordOrigin) -> NDArray[np.bool_]:
    return (origins & int(origin)).astype(bool)


def _roles(edges: Sequence[TranslationEdge], words: Sequence[SourceWord]) -> FeatureColumns:
    """Whether a sense's part of speech suits its place, as 工作 is a verb after 要."""
    starts = list(accumulate((len(word.text) for word in words), initial=0))
    roles = {(starts[at], starts[at + 1]): word.role for at, word in enumerate(words)}
    suits, clashes = np.zeros(len(edges), bool), np.zeros(len(edges), bool)
    for index, edge in enumerate(edges):
        if edge.sense and edge.sense.tags and (role := roles.get((edge.start, edge.end))):
            clashes[index] = set(role).isdisjoint(edge.sense.tags)
            suits[index] = not clashes[index]
    return {"suits its role": suits, "clashes with its role": clashes}


def _counts(
    corpus: str, pairs: Sequence[tuple[Phrases | None, Rendering | None]]
) -> FeatureColumns:
    rows = []
    for phrases, found in pairs:
        occurrences, changed, _ = phrases or _NO_PHRASES
        _, times, target_times, cuts, weakest, _ = found or _NO_RENDERING
        rows.append((occurrences, changed, times, target_times, len(cuts) // 2, weakest))
    total, changes, count, target_count, pairings, lowest = np.array(rows, np.float32).T
    return {
        f"{corpus}: pair was seen": count > 0,
        f"{corpus}: pair was seen once": count == 1,
        f"{corpus}: log count of the pair": np.log1p(count) / 2,
        f"{corpus}: log count of the source": np.log1p(total) / 3,
        f"{corpus}: log chance of target": np.log((count + 0.2) / (total + 0.6)) * (total > 0) / 2,
        f"{corpus}: chance of target": count / (total + 0.5),
        f"{corpus}: log chance of source": np.log((count + 0.3) / (target_count + 0.3)) / 2,
        f"{corpus}: chance that the source changes": changes / (total + 0.5),
        f"{corpus}: has several pairings": pairings > 1,
        f"{corpus}: log chance of its weakest pairing": lowest / 3,
    }


def _fluency(edges: Sequence[TranslationEdge], fluency: Float32s) -> FeatureColumns:
    lengths = np.array([len(edge.target) for edge in edges], np.float32)[:, None]
    by_examples, by_words, by_news = (fluency / np.maximum(lengths, 1) / 5).T
    return {
        "fluency a symbol, by the examples": by_examples,
        "fluency a symbol, by the word lists": by_words,
        "fluency a symbol, by the news": by_news,
    }
