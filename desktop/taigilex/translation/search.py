"""Beam search through a lattice under the language models, one source position at a time."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.translation.language_model import (
    BITS,
    HISTORY_MASK,
    ORDER,
    LanguageModels,
    windows_of,
)
from taigilex.translation.lattice import TranslationEdge
from taigilex.translation.symbols import BREAK, START, Codes, Indices, encode

BEAM = 12
"""The hypotheses kept at each position; chosen."""
_EXTENSIONS = 60
"""The hypotheses scored in full at each position; chosen."""
_HEAD = ORDER - 1
"""How many of a target's first symbols have a probability that depends on what came before."""
_SHIFTS = np.arange(ORDER, dtype=np.uint64) * BITS
_FIRST_STATE = windows_of(encode(BREAK + START))[-1]


class Targets(NamedTuple):
    """All that the language models can say about the edges' targets before the search."""

    heads: Codes
    """The first none, one, two and three symbols of each, packed."""
    lengths: Indices
    endings: Codes
    alone: Float32s
    """Log probabilities [edge, model] out of context."""
    tails: Float32s
    """The part of `alone` that no context can change."""


class Arcs(NamedTuple):
    """The extensions tried at one position. A node is position × BEAM + place in the beam."""

    sources: Indices
    nodes: Indices
    """-1 where the result fell out of the beam."""
    edges: Indices
    histories: Codes
    fluency: Float32s
    scores: Float32s


def measure_targets(edges: Sequence[TranslationEdge], models: LanguageModels) -> Targets:
    lengths = np.array([len(edge.target) for edge in edges])
    codes = encode("\0" + "\0".join(edge.target for edge in edges) + "\0" * ORDER)
    before = (lengths + 1).cumsum() - lengths - 1
    windows = windows_of(codes)
    totals = np.vstack([np.zeros(models.values.shape[2]), models.score(windows[None])[0]]).cumsum(0)
    head_lengths = np.minimum(lengths, _HEAD)
    masks = (np.uint64(1) << _SHIFTS) - np.uint64(1)
    return Targets(
        windows[before[:, None] + np.arange(ORDER)] & masks,
        lengths,
        windows[before + lengths] & masks[head_lengths],
        (totals[before + lengths] - totals[before]).astype(np.float32),
        (totals[before + lengths] - totals[before + head_lengths]).astype(np.float32),
    )


def search(
    edges: Sequence[TranslationEdge],
    scores: Float32s,
    targets: Targets,
    models: LanguageModels,
    shares: Float32s,
) -> list[Arcs]:
    """The arcs into each position, best first. `edges` are in order of their end."""
    size = edges[-1].end
    starts = np.array([edge.start for edge in edges])
    bounds = np.searchsorted([edge.end for edge in edges], np.arange(1, size + 2))
    estimates = scores + targets.alone @ shares
    head_lengths = np.minimum(targets.lengths, _HEAD)
    in_head = (np.arange(_HEAD) < head_lengths[:, None])[..., None]
    best = np.full((size + 1) * BEAM, -np.inf, np.float32)
    states = np.zeros(len(best), np.uint64)
    best[0], states[0] = 0, _FIRST_STATE
    columns = []
    for position in range(1, size + 1):
        first, last = bounds[position - 1 : position + 1]
        hopes = (best.reshape(-1, BEAM)[starts[first:last]] + estimates[first:last, None]).ravel()
        tried = np.argsort(-hopes, kind="stable")[:_EXTENSIONS]
        tried = tried[hopes[tried] > -np.inf]
        taken = first + tried // BEAM
        sources = starts[taken] * BEAM + tried % BEAM
        histories = states[sources]
        heads = models.score(histories[:, None] << _SHIFTS | targets.heads[taken])
        fluency = (heads * in_head[taken]).sum(axis=1) + targets.tails[taken]
        totals = best[sources] + scores[taken] + fluency @ shares
        order = np.argsort(-totals, kind="stable")
        reached = (
            histories << _SHIFTS[head_lengths[taken]] | targets.endings[taken]
        ) & HISTORY_MASK
        nodes = _recombine(reached[order], totals[order], position * BEAM, best, states)
        columns.append(
            Arcs(
                sources[order], nodes, taken[order], histories[order], fluency[order], totals[order]
            )
        )
    return columns


def _recombine(
    reached: Codes, totals: Float32s, base: int, best: Float32s, states: Codes
) -> Indices:
    """Gives hypotheses with the same last symbols one node, which keeps the best of them."""
    places: dict[int, int] = {}
    nodes = []
    for index, state in enumerate(reached.tolist()):
        if state not in places and len(places) < BEAM:
            node = places[state] = base + len(places)
            best[node], states[node] = totals[index], state
        nodes.append(places.get(state, -1))
    return np.array(nodes, np.intp)


def best_path(columns: Sequence[Arcs]) -> list[int]:
    """The numbers of its edges, in order."""
    path = []
    node = len(columns) * BEAM
    while node:
        arcs = columns[node // BEAM - 1]
        arc = int((arcs.nodes == node).argmax())
        path.append(int(arcs.edges[arc]))
        node = int(arcs.sources[arc])
    return path[::-1]
