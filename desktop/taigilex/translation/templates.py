"""Uses a close example as a template: its translation stands wherever the words are the same,
and the decoder fills in the words that differ (Wu and Liu, 1999).

Nothing here depends on the languages.
"""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.translation.edges import TranslationEdge
from taigilex.translation.examples import Similar

LEAST_SIMILARITY = 0.8
"""Tuned on the MOE dev slice: below it the decoder does better."""


def agreement(edges: Sequence[TranslationEdge], similar: Sequence[Similar]) -> Float32s:
    """For each edge, the similarity of the closest example that has its source and its target,
    less that of the closest that has its source alone. `similar` is best first."""
    agrees, differs = np.zeros((2, len(edges)), np.float32)
    for similarity, example, _ in reversed(similar):
        text = "".join(example.words)
        for at in [at for at, edge in enumerate(edges) if edge.source in text and edge.target]:
            (agrees if edges[at].target in example.target else differs)[at] = similarity
    balance: Float32s = agrees - differs
    return balance


def template_edges(
    words: Sequence[str], similar: Similar, edges: Sequence[TranslationEdge]
) -> list[int]:
    """The numbers of the edges that translate the shared words as the example does.

    Only the lattice's own edges are used, so a template can break no rule of grammar.
    """
    example = similar.example
    starts = list(accumulate(map(len, words), initial=0))
    example_starts = list(accumulate(map(len, example.words), initial=0))
    places = {
        example_starts[there] + offset: starts[here] + offset
        for here, there in similar.shared(words)
        for offset in range(len(words[here]))
    }
    pairings = []
    done = target_done = 0
    for length, target_length in zip(example.cuts[::2], example.cuts[1::2], strict=True):
        covered = [places.get(done + offset, -1) for offset in range(length)]
        if min(covered, default=-1) >= 0 and covered[-1] - covered[0] == length - 1:
            target = example.target[target_done : target_done + target_length]
            pairings.append((covered[0], covered[0] + length, target))
        done, target_done = done + length, target_done + target_length
    wanted = set(pairings)
    return [
        number
        for number, edge in enumerate(edges)
        if (edge.start, edge.end, edge.target) in wanted or wanted.issuperset(edge.pairings())
    ]
