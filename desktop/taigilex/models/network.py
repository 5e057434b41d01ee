"""A small convolutional sequence labeller, run with NumPy. `training/models` makes its weights.

Each position has the same number of text features. A feature is known only by its CRC-32, and one
that training never saw counts for nothing.
"""

from collections.abc import Sequence
from functools import cache
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.models.weights import Arrays, WeightsFile

_BLOCK = 2000  # positions scored at once, which bounds memory on text with no punctuation
_ONES = np.ones((2 * _BLOCK, 1), dtype=np.float32)


def feature_key(feature: str) -> int:
    return crc32(feature.encode("utf-8", "surrogatepass"))


def feature_keys(features: Sequence[str]) -> NDArray[np.uint32]:
    try:
        return np.fromiter(map(crc32, map(str.encode, features)), np.uint32, len(features))
    except UnicodeEncodeError:
        return np.fromiter(map(feature_key, features), np.uint32, len(features))


def _dequantised(arrays: Arrays, name: str) -> Float32s:
    """A matrix that was stored as small integers with a scale for each row."""
    return np.multiply(arrays[name], arrays[f"{name}_scale"], dtype=np.float32)


def _gated(arrays: Arrays, name: str) -> Float32s:
    """A layer as (value or gate, input, output), the bias being the last input's weight."""
    weights = np.column_stack((_dequantised(arrays, name), arrays[f"{name}_bias"]))
    return np.ascontiguousarray(weights.reshape(2, -1, weights.shape[1]).transpose(0, 2, 1))


class Network:
    """Embeddings, then residual gated convolutions three positions wide, then a score a label."""

    def __init__(self, arrays: Arrays) -> None:
        self.labels: list[str] = arrays["labels"].tolist()
        # Sorted keys, not a dict: this stays in the processor's cache. Row 0 is for the unknown.
        self._keys = np.insert(arrays["keys"], 0, 0)
        self._embeddings = _dequantised(arrays, "embeddings")
        self._dilations: list[int] = arrays["dilations"].tolist()
        self._input = np.ascontiguousarray(_dequantised(arrays, "input").T), arrays["input_bias"]
        self._output = np.ascontiguousarray(_dequantised(arrays, "output").T), arrays["output_bias"]
        self._layers = [_gated(arrays, f"layer{at}") for at in range(len(self._dilations))]
        self._columns = len(self._input[0]) // self._embeddings.shape[1]

    def score(self, features: Sequence[str]) -> Float32s:
        """One row of label scores a position, from all the positions' features laid end to end."""
        keys = feature_keys(features)
        rows = self._keys.searchsorted(keys)
        rows[self._keys.take(rows, mode="clip") != keys] = 0  # unknown features
        table = rows.reshape(-1, self._columns)
        if len(table) <= _BLOCK:
            return self._score_block(table)
        reach = sum(self._dilations)
        blocks = []
        for start in range(0, len(table), _BLOCK):
            margin = min(start, reach)
            scores = self._score_block(table[start - margin : start + _BLOCK + reach])
            blocks.append(scores[margin : margin + _BLOCK])
        return np.concatenate(blocks)

    def _score_block(self, table: NDArray[np.intp]) -> Float32s:
        count = len(table)
        weights, bias = self._input
        width, margin = len(bias), max(self._dilations)
        padded = np.zeros((count + 2 * margin, width), dtype=np.float32)
        state = padded[margin : margin + count]
        np.dot(self._embeddings.take(table, axis=0).reshape(count, len(weights)), weights, state)
        state += bias
        ones = _ONES[:count]
        for step, layer in zip(self._dilations, self._layers, strict=True):
            before = padded[margin - step : margin - step + count]
            after = padded[margin + step : margin + step + count]
            mixed = np.concatenate((before, state, after, ones), axis=1) @ layer
            value, gate = mixed[0], mixed[1]
            # Adds value * (1 + tanh(gate)), in place.
            state += value
            value *= np.tanh(gate, gate)
            state += value
        weights, bias = self._output
        scores: Float32s = np.dot(state, weights) + bias
        return scores


@cache
def shipped_network(weights: WeightsFile) -> Network:
    return Network(weights.arrays())
