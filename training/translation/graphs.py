"""Search graphs whose arcs know what they would add to a sentence's BLEU."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s, Float64s
from taigilex.translation.build.aligner import Pairing
from taigilex.translation.edges import TranslationEdge
from taigilex.translation.grammar.words import SourceWord
from taigilex.translation.language_model import BITS, MASKS, ORDER, windows_of
from taigilex.translation.search import Arcs, TranslationLattice
from taigilex.translation.symbols import BREAK, START, Codes, Indices, encode

_MATCH_WORTH = np.array([0.6, 0.8, 1.0, 1.2])
_SYMBOL_COST = 1.8
"""With `_MATCH_WORTH`, the slopes of log BLEU near a score of 50, up to a factor."""
_REACH = 4
"""How far from its aligned place a symbol of the reference still counts as matched; chosen."""
_OLDEST_FIRST = np.arange(ORDER - 1, dtype=np.uint64)[::-1] * BITS
"""The shifts that unpack a history."""


class Reference(NamedTuple):
    text: str
    bounds: Indices
    """[symbol of the source, 2]: where in the text its translation starts and ends."""

    @classmethod
    def of(cls, pairings: Sequence[Pairing], words: Sequence[SourceWord]) -> "Reference":
        """In step with the words, which the grammar may have moved, and given a final mark."""
        text, bounds = "", []
        for source, target, _ in pairings:
            bounds += [(len(text), len(text) + len(target))] * len(source)
            text += target
        own = [bounds[min(start, len(bounds) - 1)] for word in words for start, _ in word.spans]
        if not words[-1].spans:
            own.append((len(text), len(text) + 1))
            text += words[-1].text
        return cls(text, np.array(own))


class Graph(NamedTuple):
    """Node 0 is the start and the last node is the end. Arcs are in order of level."""

    sources: Indices
    nodes: Indices
    levels: Indices
    edges: Indices
    fluency: Float32s
    gains: Float64s
    features: NDArray[np.float16]


def make_graph(lattice: TranslationLattice, arcs: Arcs, reference: Reference) -> Graph:
    nodes = np.array(arcs.nodes)
    nodes[nodes == 1] = nodes.max() + 1
    used, edges = np.unique(arcs.edges, return_inverse=True)
    taken = [lattice.edges[number] for number in used]
    return Graph(
        np.array(arcs.sources),
        nodes,
        np.array([edge.end for edge in taken])[edges],
        edges,
        arcs.fluency,
        _gains(taken, edges, arcs.histories, reference),
        lattice.features[used].astype(np.float16),
    )


def _gains(
    taken: Sequence[TranslationEdge], edges: Indices, histories: Codes, reference: Reference
) -> Float64s:
    """An n-gram counts if the reference has it nearby, and the arc does not say it too often."""
    lengths = np.array([len(edge.target) for edge in taken])[edges]
    width = lengths.max()
    codes = encode("".join(edge.target.ljust(width, "\0") for edge in taken)).reshape(-1, width)
    before = histories[:, None] >> _OLDEST_FIRST & MASKS[0]
    grams = windows_of(np.hstack([before, codes[edges]]))[..., None] & MASKS
    arcs, places = np.nonzero(np.arange(width) < lengths[:, None])
    places += ORDER - 1
    own = grams[arcs, places][:, None]
    same = own == windows_of(encode(BREAK + START + reference.text))[2:, None] & MASKS
    ends = reference.bounds[[(edge.start, edge.end - 1) for edge in taken], :][edges[arcs]]
    positions = np.arange(len(reference.text))
    near = positions >= ends.min(axis=(1, 2))[:, None] - _REACH
    near &= positions < ends.max(axis=(1, 2))[:, None] + _REACH
    is_earlier = np.arange(grams.shape[1]) < places[:, None]
    said = ((grams[arcs] == own) & is_earlier[..., None]).sum(axis=1)
    matches = (same & near[..., None]).any(axis=1) & (said < same.sum(axis=1))
    return np.bincount(arcs, matches @ _MATCH_WORTH - _SYMBOL_COST, len(edges)).astype(float)
