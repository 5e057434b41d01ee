"""The columns that the context model adds to an edge's features."""

from collections.abc import Sequence
from itertools import compress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.translation import context
from taigilex.translation.grammar.words import SourceWord
from taigilex.translation.lattice import StringEvidence, TranslationEdge
from taigilex.translation.segmenter import Segment


def context_features(
    edges: Sequence[TranslationEdge],
    words: Sequence[SourceWord],
    evidence: StringEvidence,
    weights: NDArray[np.float16],
) -> dict[str, NDArray[Any]]:
    """The context model's view of each edge, with and without the chance of NOT_PAIRED."""
    modelled = np.array([_is_modelled(edge, evidence) for edge in edges])
    overall, among = np.zeros(len(edges), np.float32), np.zeros(len(edges), np.float32)
    if modelled.any():
        chosen = list(compress(edges, modelled))
        overall[modelled], among[modelled] = _log_chances(chosen, words, weights)
    return {
        "context: is modelled": modelled,
        "context: log chance": overall / 2,
        "context: chance": np.where(modelled, np.exp(overall), 0),
        "context: log chance among translations": among / 2,
        "context: chance among translations": np.where(modelled, np.exp(among), 0),
    }


def _log_chances(
    edges: Sequence[TranslationEdge], words: Sequence[SourceWord], weights: NDArray[np.float16]
) -> tuple[Float32s, Float32s]:
    """Of each edge among all of its span's outcomes, and among its translations only."""
    spans: dict[tuple[int, int, str], int] = {}
    groups = np.array([spans.setdefault((e.start, e.end, e.source), len(spans)) for e in edges])
    starts, ends = np.array([(start, end) for start, end, _ in spans]).T
    around = context.surroundings([Segment(word.text, word.tags) for word in words], starts, ends)
    outcomes = [(edge.source, edge.target) for edge in edges]
    outcomes += [(source, context.NOT_PAIRED) for _, _, source in spans]
    all_groups = np.append(groups, np.arange(len(spans)))
    slots = context.slots(context.pair_keys(outcomes), around[all_groups])
    logits = weights[slots].sum(axis=1, dtype=np.float32)
    overall = context.log_softmax(logits, all_groups)[: len(edges)]
    return overall, context.log_softmax(logits[: len(edges)], groups)


def _is_modelled(edge: TranslationEdge, evidence: StringEvidence) -> bool:
    if evidence.everyday:
        return bool(edge.everyday) and context.is_modelled(
            edge.source, evidence.everyday[edge.source]
        )
    headword = evidence.headwords.get(edge.source)
    return headword is not None and context.is_core(edge.source, headword)
