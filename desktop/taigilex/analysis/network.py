"""A small convolutional sequence labeller, run with NumPy. `training/network` makes its weights.

Each position has the same number of text features. A feature is known only by its CRC-32, and one
that training never saw counts for nothing.
"""

import zipfile
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from taigilex.errors import DataError
from taigilex.paths import RESOURCES

Matrix = NDArray[np.float32]
Arrays = Mapping[str, NDArray[Any]]

MODELS = RESOURCES / "models"
_BLOCK = 2000  # positions scored at once, which bounds memory on text with no punctuation


def feature_key(feature: str) -> int:
    return crc32(feature.encode("utf-8", "surrogatepass"))


def load_arrays(name: str) -> Arrays:
    """The arrays of one of the shipped weight files."""
    path = MODELS / f"{name}.npz"
    try:
        with np.load(path) as archive:
            return dict(archive)
    except (OSError, ValueError, EOFError, zipfile.BadZipFile) as error:
        raise DataError(f"{path} is missing or damaged; install Taigilex again.") from error


def _real(arrays: Arrays, name: str) -> Matrix:
    """A matrix that was stored as small integers with a scale for each row."""
    return np.multiply(arrays[name], arrays[f"{name}_scale"], dtype=np.float32)


class Network:
    """Embeddings, then residual gated convolutions three positions wide, then a score a label."""

    def __init__(self, arrays: Arrays) -> None:
        self.labels: list[str] = arrays["labels"].tolist()
        self._rows = {key: row for row, key in enumerate(arrays["keys"].tolist(), start=1)}
        self._embeddings = _real(arrays, "embeddings")
        self._dilations: list[int] = arrays["dilations"].tolist()
        names = ["input", *(f"layer{number}" for number in range(len(self._dilations))), "output"]
        self._input, *self._layers, self._output = [
            (np.ascontiguousarray(_real(arrays, name).T), arrays[f"{name}_bias"]) for name in names
        ]
        self._slots = len(self._input[0]) // self._embeddings.shape[1]

    def score(self, features: Sequence[str]) -> Matrix:
        """One row of label scores a position, from all the positions' features laid end to end."""
        row_of = self._rows.get
        rows = [row_of(crc32(each.encode("utf-8", "surrogatepass")), 0) for each in features]
        table = np.array(rows, dtype=np.intp).reshape(-1, self._slots)
        if len(table) <= _BLOCK:
            return self._score_block(table)
        reach = sum(self._dilations)
        blocks = []
        for start in range(0, len(table), _BLOCK):
            margin = min(start, reach)
            scores = self._score_block(table[start - margin : start + _BLOCK + reach])
            blocks.append(scores[margin : margin + _BLOCK])
        return np.concatenate(blocks)

    def _score_block(self, table: NDArray[np.intp]) -> Matrix:
        count = len(table)
        weights, bias = self._input
        width, margin = len(bias), max(self._dilations)
        padded = np.zeros((count + 2 * margin, width), dtype=np.float32)
        state = padded[margin : margin + count]
        np.dot(self._embeddings.take(table, axis=0).reshape(count, len(weights)), weights, state)
        state += bias
        for step, (weights, bias) in zip(self._dilations, self._layers, strict=True):
            before = padded[margin - step : margin - step + count]
            after = padded[margin + step : margin + step + count]
            mixed = np.dot(np.concatenate((before, state, after), axis=1), weights)
            mixed += bias
            gate = np.tanh(mixed[:, width:])
            gate += 1
            gate *= mixed[:, :width]
            state += gate
        weights, bias = self._output
        scores: Matrix = np.dot(state, weights) + bias
        return scores


@cache
def shipped_network(name: str) -> Network:
    return Network(load_arrays(name))
