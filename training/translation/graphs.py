"""Search graphs whose arcs know how many n-grams of the reference they match."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.translation.decoder import TranslationLattice
from taigilex.translation.language_model import BITS, MASKS, ORDER, windows_of
from taigilex.translation.search import Arcs, rank
from taigilex.translation.symbols import Codes, Indices, encode

_MARGIN = 9.0
"""Arcs on no path within this of the best are dropped; chosen."""
_OLDEST_FIRST = np.arange(ORDER - 1, dtype=np.uint64)[::-1] * BITS
"""The shifts that unpack a history."""


class Graph(NamedTuple):
    """Node 0 is the start and the last node is the end. Arcs are in order of level."""

    sources: Indices
    nodes: Indices
    levels: Indices
    edges: Indices
    fluency: Float32s
    gains: Float32s
    """Matches of each order, then length."""
    features: NDArray[np.float16]
    reference_length: int


def make_graph(lattice: TranslationLattice, arcs: Arcs, reference: str) -> Graph:
    kept = np.array(rank(arcs).regrets) < _MARGIN
    sources, nodes = np.array(arcs.sources)[kept], np.array(arcs.nodes)[kept]
    nodes[nodes == 1] = nodes.max() + 1
    _, numbers = np.unique(np.append(sources, nodes), return_inverse=True)
    used, edges = np.unique(np.array(arcs.edges)[kept], return_inverse=True)
    targets = [lattice.edges[number].target for number in used]
    return Graph(
        numbers[: len(edges)],
        numbers[len(edges) :],
        np.array([lattice.edges[number].end for number in used])[edges],
        edges,
        arcs.fluency[kept],
        _gains(targets, edges, arcs.histories[kept], reference),
        lattice.features[used].astype(np.float16),
        len(reference),
    )


def _gains(targets: Sequence[str], edges: Indices, histories: Codes, reference: str) -> Float32s:
    width = max(map(len, targets))
    codes = encode("".join(target.ljust(width, "\0") for target in targets)).reshape(-1, width)
    before = histories[:, None] >> _OLDEST_FIRST & MASKS[0]
    windows = windows_of(np.hstack([before, codes[edges]]))[:, ORDER - 1 :]
    wanted = np.sort((windows_of(encode(reference))[:, None] & MASKS).ravel())
    grams = windows[..., None] & MASKS
    matches = wanted[wanted.searchsorted(grams, "right") - 1] == grams
    lengths = np.array([len(target) for target in targets])[edges]
    return np.hstack([matches.sum(axis=1), lengths[:, None]]).astype(np.float32)
