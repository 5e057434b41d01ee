"""Finds a lattice's best path under the language models, and how far each edge falls behind it.

A first pass scores each edge out of context and keeps the hopeful ones. Those are unfolded by the
symbols that can come before them, so that the language models score a whole sentence at once.
"""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.translation.edges import TranslationEdge
from taigilex.translation.fluency import MODELS, Fluency, blended
from taigilex.translation.language_model import (
    BITS,
    HISTORY_MASK,
    MASKS,
    ORDER,
    windows_of,
)
from taigilex.translation.symbols import BREAK, START, Codes, encode

MARGIN = 4.0
"""How far behind the best a path may be out of context; tuned on the MOE dev slice."""
_BEAM = 8
"""The histories kept at each position; chosen."""
_HEAD = ORDER - 1
"""How many of a target's first symbols have a probability that depends on what came before."""
_SHIFTS = np.arange(ORDER, dtype=np.uint64) * BITS
_FIRST_HISTORY = int(windows_of(encode(BREAK + START))[-1])


class Targets(NamedTuple):
    """All that the language models can say about the edges' targets before the search."""

    heads: Codes
    """The first none, one, two and three symbols of each, packed."""
    endings: Codes
    """The last three symbols of each, packed."""
    alone: Float32s
    """Log probabilities [edge, model] out of context."""
    tails: Float32s
    """The part of `alone` that no context can change."""

    def part(self, rows: slice) -> "Targets":
        return Targets(self.heads[rows], self.endings[rows], self.alone[rows], self.tails[rows])


class TranslationLattice(NamedTuple):
    edges: list[TranslationEdge]
    """In order of their end."""
    features: Float32s
    """One row an edge."""
    feature_names: tuple[str, ...]
    targets: Targets


class Arcs(NamedTuple):
    """Each edge after each history, in order of the edges. Node 0 is the start and 1 the end."""

    sources: list[int]
    nodes: list[int]
    edges: list[int]
    histories: Codes
    fluency: Float32s
    scores: list[float]


class Ranking(NamedTuple):
    path: list[int]
    """The numbers of the best path's edges, in order."""
    regrets: list[float]
    """For each arc, how far the best path through it falls behind the best of all."""


def measure_targets(targets: Sequence[str], models: Fluency) -> Targets:
    lengths = np.array([len(target) for target in targets])
    codes = encode("\0" + "\0".join(targets) + "\0" * ORDER)
    before = (lengths + 1).cumsum() - lengths - 1
    windows = windows_of(codes)
    totals = np.vstack([np.zeros(len(MODELS)), models.score(windows[None])[0]]).cumsum(0)
    head_lengths = np.minimum(lengths, _HEAD)
    masks = (np.uint64(1) << _SHIFTS) - np.uint64(1)
    return Targets(
        windows[before[:, None] + np.arange(ORDER)] & masks,
        windows[before + lengths] & masks[head_lengths],
        (totals[before + lengths] - totals[before]).astype(np.float32),
        (totals[before + lengths] - totals[before + head_lengths]).astype(np.float32),
    )


def search(
    lattices: Sequence[TranslationLattice],
    scores: Sequence[Float32s],
    shares: Sequence[Float32s],
    models: Fluency,
    margin: float = MARGIN,
) -> list[Arcs]:
    """For each lattice, `scores` has those of its edges and `shares` those of the models."""
    unfolded, heads = [], []
    for (edges, _, _, targets), own, share in zip(lattices, scores, shares, strict=True):
        estimates = (own + blended(targets.alone, share)).tolist()
        unfolded.append(_unfold(edges, estimates, targets.endings.tolist(), margin))
        heads.append(targets.heads[unfolded[-1][2]])
    histories = np.array([one for *_, packed in unfolded for one in packed], np.uint64)
    beginnings = _score_heads(histories, np.concatenate(heads), models)
    found, done = [], 0
    for at, (sources, nodes, numbers, _) in enumerate(unfolded):
        part, taken = slice(done, done + len(numbers)), np.array(numbers)
        fluency = beginnings[part] + lattices[at].targets.tails[taken]
        totals = scores[at][taken] + blended(fluency, shares[at])
        found.append(Arcs(sources, nodes, numbers, histories[part], fluency, totals.tolist()))
        done = part.stop
    return found


def _score_heads(histories: Codes, heads: Codes, models: Fluency) -> Float32s:
    """The log probability [arc, model] of the first symbols of a target after a history."""
    in_head = (heads[:, 1:] & MASKS[0]).cumprod(axis=1) > 0
    # Rival arcs have many windows in common.
    windows, places = np.unique(
        (histories[:, None] << _SHIFTS | heads)[:, 1:][in_head], return_inverse=True
    )
    chances = np.zeros((*in_head.shape, len(MODELS)), np.float32)
    chances[in_head] = models.score(np.column_stack([windows >> BITS, windows]))[places, 0]
    totals: Float32s = chances.sum(axis=1)
    return totals


def _unfold(
    edges: Sequence[TranslationEdge], estimates: list[float], endings: list[int], margin: float
) -> tuple[list[int], list[int], list[int], list[int]]:
    """The source node, node, edge and history of each arc that is within `margin` of the best."""
    size, mask, bits = edges[-1].end, int(HISTORY_MASK), int(BITS)
    to_come = [-inf] * size + [0.0]
    for edge, estimate in zip(reversed(edges), reversed(estimates), strict=True):
        if estimate + to_come[edge.end] > to_come[edge.start]:
            to_come[edge.start] = estimate + to_come[edge.end]
    floor = to_come[0] - margin
    hopes = [0.0, -inf]
    reached: list[dict[int, int]] = [{_FIRST_HISTORY: 0}, *({} for _ in range(size))]
    beams: dict[int, list[tuple[float, int, int]]] = {}
    arcs = []
    for number, edge in enumerate(edges):
        start, end, estimate = edge.start, edge.end, estimates[number]
        if start not in beams:
            found = [(hopes[node], node, history) for history, node in reached[start].items()]
            beams[start] = sorted(found, reverse=True)[:_BEAM]
        needed = floor - estimate - to_come[end]
        for hope, source, history in beams[start]:
            if hope < needed:
                break
            after = (history << bits * len(edge.target) | endings[number]) & mask
            node = 1 if end == size else reached[end].setdefault(after, len(hopes))
            if node == len(hopes):
                hopes.append(hope + estimate)
            elif hope + estimate > hopes[node]:
                hopes[node] = hope + estimate
            arcs.append((source, node, number, history))
    sources, nodes, numbers, histories = map(list, zip(*arcs, strict=True))
    return sources, nodes, numbers, histories


def rank(arcs: Arcs) -> Ranking:
    steps = list(zip(arcs.sources, arcs.nodes, arcs.scores, strict=True))
    so_far = [0.0] + [-inf] * max(arcs.nodes)
    to_come = [-inf] * len(so_far)
    to_come[1] = 0.0
    best_arcs = [0] * len(so_far)
    for arc, (source, node, score) in enumerate(steps):
        if so_far[source] + score > so_far[node]:
            so_far[node], best_arcs[node] = so_far[source] + score, arc
    for source, node, score in reversed(steps):
        if to_come[node] + score > to_come[source]:
            to_come[source] = to_come[node] + score
    path, node, best = [], 1, so_far[1]
    while node:
        path.append(arcs.edges[best_arcs[node]])
        node = arcs.sources[best_arcs[node]]
    return Ranking(
        path[::-1], [best - so_far[one] - score - to_come[two] for one, two, score in steps]
    )
