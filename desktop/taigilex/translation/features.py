"""Describes a source and its target by named numbers, for the scorer; see also `context_features`.

The weights know a feature by its name, and ignore one that they were not tuned with. After changing
what one means, tune again. The divisors and smoothing terms were chosen, to keep values near 1.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.sentence.model import Language
from taigilex.translation.edges import StringEvidence, TranslationEdge
from taigilex.translation.fluency import MODELS
from taigilex.translation.records import (
    UNRANKED_GLOSS,
    Headword,
    Phrases,
    Rendering,
    TargetSense,
    WordOrigin,
    other,
)

_NO_SENSE = TargetSense("", 0, 0, 0, 0, 0, "", "")
_NO_RENDERING = Rendering("", 0, 0, b"", 0.0, "")
_NO_PHRASES = Phrases(0, 0, [])
_NO_HEADWORD = Headword("", 0, [])
_TRUSTED = int(WordOrigin.CORE | WordOrigin.MOE)

FeatureColumns = dict[str, NDArray[Any]]
"""By a feature's name, its value for each edge."""

_PAIR, _SOURCE, _TARGET = range(3)
_ORIGINS = {
    "pair is in the core table": (_PAIR, WordOrigin.CORE),
    "pair is in the MOE": (_PAIR, WordOrigin.MOE),
    "pair is in Taihoa": (_PAIR, WordOrigin.TAIHOA),
    "pair is in iTaigi": (_PAIR, WordOrigin.CROWD),
    "pair is in another dictionary": (_PAIR, WordOrigin.OTHER),
    "pair is spelt alike": (_PAIR, WordOrigin.SAME_SPELLING),
    "pair is only from a definition": (_PAIR, WordOrigin.DEFINITION),
    "a definition has the Mandarin": (_PAIR, WordOrigin.MENTIONED),
    "the first definition has the Mandarin": (_PAIR, WordOrigin.FIRST_SENSE),
    "a definition opens with the Mandarin": (_PAIR, WordOrigin.OPENING),
    "source is in the core table": (_SOURCE, WordOrigin.CORE),
    "source is in the MOE": (_SOURCE, WordOrigin.MOE),
    "source is in Taihoa": (_SOURCE, WordOrigin.TAIHOA),
    "source is in a word list": (_SOURCE, WordOrigin.WORD_LIST),
    "source is shared with Mandarin": (_SOURCE, WordOrigin.SHARED),
    "target is in the core table": (_TARGET, WordOrigin.CORE),
    "target is in the MOE": (_TARGET, WordOrigin.MOE),
    "target is in Taihoa": (_TARGET, WordOrigin.TAIHOA),
    "target is in iTaigi": (_TARGET, WordOrigin.CROWD),
    "target is in a word list": (_TARGET, WordOrigin.WORD_LIST),
    "target is shared with Mandarin": (_TARGET, WordOrigin.SHARED),
}
_WHOSE = np.array([whose for whose, _ in _ORIGINS.values()])
_ORIGIN_BITS = np.array([[int(origin)] for _, origin in _ORIGINS.values()])
_FUNCTION_SYMBOLS = {
    Language.MANDARIN: "的了就是個一子得要會在到都著很不有來去上也人候還",
    Language.TAIWANESE: "有共咧去來仔就是較閣的著人伊矣欲愛會攏甲予一無時",
}
"""Those whose adding or dropping is a feature; chosen from the commonest."""
_SOURCES = int(WordOrigin.CORE | WordOrigin.MOE | WordOrigin.TAIHOA | WordOrigin.CROWD)
_SOURCES |= int(WordOrigin.OTHER | WordOrigin.WORD_LIST)


def as_matrix(columns: FeatureColumns) -> Float32s:
    """One row an edge."""
    return np.ascontiguousarray(np.array(list(columns.values()), np.float32).T)


def pair_features(
    language: Language,
    edges: Sequence[TranslationEdge],
    evidence: StringEvidence,
    fluency: Float32s,
    reads_news: bool,
) -> FeatureColumns:
    """`language` is the sources'. `fluency` is each target's log probability under each model."""
    everyday = [(evidence.everyday.get(edge.source), edge.everyday) for edge in edges]
    news = [(evidence.news.get(edge.source), edge.news) for edge in edges]
    return {
        **_shape(edges, language),
        **_dictionary(edges, evidence),
        **_counts("everyday", everyday),
        **(_counts("news", news) if reads_news else {}),
        **_fluency(edges, fluency, reads_news),
    }


def _shape(edges: Sequence[TranslationEdge], language: Language) -> FeatureColumns:
    added, dropped = _FUNCTION_SYMBOLS[other(language)], _FUNCTION_SYMBOLS[language]
    added_bits = {symbol: 1 << at for at, symbol in enumerate(added)}
    dropped_bits = {symbol: 1 << at for at, symbol in enumerate(dropped, len(added))}
    rows = []
    for edge in edges:
        source, target = edge.source, edge.target
        lost = [dropped_bits.get(symbol, 0) for symbol in source if symbol not in target]
        gained = {added_bits.get(symbol, 0) for symbol in target if symbol not in source}
        changes = sum(gained.union(lost))
        same_ends = (source[0] == target[:1]) + 2 * (source[-1] == target[-1:])
        rows.append((len(source), len(target), source == target, len(lost), changes, same_ends))
    source_length, target_length, is_copy, lost_count, bits, ends = np.array(rows).T
    names = [*(f"adds {symbol}" for symbol in added), *(f"drops {symbol}" for symbol in dropped)]
    return {
        "source length": source_length / 2,
        "target length": target_length / 2,
        "source is one symbol": source_length == 1,
        "source is two symbols": source_length == 2,
        "source is dropped": target_length == 0,
        "symbols gained": np.maximum(target_length - source_length, 0),
        "is a copy": is_copy,
        "length copied": is_copy * source_length / 2,
        "share of source symbols kept": 1 - lost_count / source_length,
        "starts alike": ends & 1,
        "ends alike": ends >> 1,
        **dict(zip(names, bits >> np.arange(len(names))[:, None] & 1, strict=True)),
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
        (s.origin, s.core_rank, s.gloss_rank, s.target_origin, s.target_senses, s.definitions)
        for s in [edge.sense or _NO_SENSE for edge in edges]
    ]
    pair_origin, core_rank, gloss_rank, target_origin, target_senses, definitions = np.array(rows).T
    is_alike = pair_origin & WordOrigin.SAME_SPELLING > 0
    origins = np.array([pair_origin, source_origin, target_origin])
    return {
        **dict(zip(_ORIGINS, origins[_WHOSE] & _ORIGIN_BITS > 0, strict=True)),
        "pair is in any dictionary": pair_origin > 0,
        "pair is a copy that the MOE has": is_alike & (target_origin & WordOrigin.MOE > 0),
        "dictionaries with the target": np.bitwise_count(target_origin & _SOURCES) / 3,
        "the Taiwanese is defined": definitions > 0,
        "log definitions of the Taiwanese": np.log1p(definitions),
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


def _fluency(
    edges: Sequence[TranslationEdge], fluency: Float32s, reads_news: bool
) -> FeatureColumns:
    lengths = np.array([len(edge.target) for edge in edges], np.float32)[:, None]
    by_model = dict(zip(MODELS, (fluency / np.maximum(lengths, 1) / 5).T, strict=True))
    if not reads_news:
        del by_model["news"]
    return {
        **{f"fluency a symbol, by the {model}": column for model, column in by_model.items()},
        f"log chance of the target, by the {MODELS[-1]}": fluency[:, -1] / 10,
    }
