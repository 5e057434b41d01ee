"""Reads the samples as the product would, for the models that learn from its paths."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.context import context_scores
from taigilex.reader.paths import BestPath, best_path
from training.reader.samples import LatticeSample

DecodedSample = tuple[LatticeSample, BestPath]


def decode(samples: Sequence[LatticeSample], context: NDArray[np.int8]) -> Iterator[DecodedSample]:
    for first in range(0, len(samples), 256):
        some = samples[first : first + 256]
        scores = context_scores([sample.choices for sample in some], context)
        for sample, own in zip(some, scores, strict=True):
            yield sample, best_path(sample.choices.lattice, own, sample.opening)
