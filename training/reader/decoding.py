"""Reads the samples as the product would, for the models that learn from its paths."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.context import context_scores
from taigilex.reader.edges import EdgeTable
from taigilex.reader.paths import BestPath, best_paths
from training.reader.samples import LatticeSample

DecodedSample = tuple[LatticeSample, BestPath]


def decode(samples: Sequence[LatticeSample], context: NDArray[np.int8]) -> Iterator[DecodedSample]:
    for first in range(0, len(samples), 256):
        some = samples[first : first + 256]
        edges = EdgeTable([sample.choices.lattice for sample in some])
        scores = context_scores([sample.choices for sample in some], edges, context)
        paths = best_paths(edges, scores, [sample.opening for sample in some])
        yield from zip(some, paths, strict=True)
