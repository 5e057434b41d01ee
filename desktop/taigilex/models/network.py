"""A small convolutional sequence labeller, run with NumPy. `training/models` makes its weights.

Each position has the same number of text features. A feature is known only by its CRC-32, and one
that training never saw counts for nothing.
"""

from collections.abc import Sequence
from functools import cache
from itertools import accumulate, chain, pairwise
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s, Indices
from taigilex.models.weights import Arrays, WeightsFile

_BLOCK = 500  # positions scored at once, few enough to stay in the processor's cache
_BUCKET_SHIFT = 14  # keys that differ only in this many low bits share a bucket

FeatureKeys = NDArray[np.uint32]


def feature_key(feature: str) -> int:
    return crc32(feature.encode("utf-8", "surrogatepass"))


def feature_keys(features: Sequence[str]) -> FeatureKeys:
    try:
        return np.fromiter(map(crc32, map(str.encode, features)), np.uint32, len(features))
    except UnicodeEncodeError:
        return np.fromiter(map(feature_key, features), np.uint32, len(features))


def dequantised(arrays: Arrays, name: str) -> Float32s:
    """A matrix that was stored as small integers with a scale for each row."""
    return np.multiply(arrays[name], arrays[f"{name}_scale"], dtype=np.float32)


def _linear(arrays: Arrays, name: str) -> tuple[Float32s, Float32s]:
    """A layer's weights as (input, output), and its bias."""
    return np.ascontiguousarray(dequantised(arrays, name).T), arrays[f"{name}_bias"]


def _gated(arrays: Arrays, name: str) -> tuple[Float32s, Float32s]:
    """A layer's weights as (value or gate, input, output), and its bias to match."""
    weights, bias = _linear(arrays, name)
    return np.stack(np.hsplit(weights, 2)), bias.reshape(2, 1, -1)


class Network:
    """Embeddings, then residual gated convolutions three positions wide, then a score a label."""

    def __init__(self, arrays: Arrays) -> None:
        self.labels: list[str] = arrays["labels"].tolist()
        # Sorted keys, not a dict: this stays in the processor's cache. Row 0 is for the unknown.
        self._keys = np.insert(arrays["keys"], 0, 0)
        sizes = np.bincount(self._keys >> _BUCKET_SHIFT, minlength=2**32 >> _BUCKET_SHIFT)
        self._buckets = (sizes.cumsum() - sizes).astype(np.int32)
        self._embeddings = dequantised(arrays, "embeddings")
        self._dilations: list[int] = arrays["dilations"].tolist()
        self._input, self._output = _linear(arrays, "input"), _linear(arrays, "output")
        self._layers = [_gated(arrays, f"layer{at}") for at in range(len(self._dilations))]
        self._columns = len(self._input[0]) // self._embeddings.shape[1]

    def score(self, features: Sequence[str]) -> Float32s:
        """One row of label scores a position, from all the positions' features laid end to end."""
        return self.score_all([features])[0]

    def score_all(self, sentences: Sequence[Sequence[str]]) -> list[Float32s]:
        """What `score` gives for each sentence, in less time."""
        keys = feature_keys(list(chain.from_iterable(sentences))).reshape(-1, self._columns)
        lengths = [len(features) // self._columns for features in sentences]
        scores = self.score_keys(keys, np.repeat(np.arange(len(lengths)), lengths))
        return [scores[start:end] for start, end in pairwise(accumulate(lengths, initial=0))]

    def score_keys(self, keys: FeatureKeys, owners: Indices) -> Float32s:
        """`keys` is (position, column), and `owners` numbers the sentence of each position."""
        table = self._rows(keys)
        scores = np.empty((len(table), len(self.labels)), dtype=np.float32)
        reach = sum(self._dilations)
        for start in range(0, len(table), _BLOCK):
            margin = min(start, reach)
            seen = slice(start - margin, start + _BLOCK + reach)
            block = self._score_block(table[seen], owners[seen])
            scores[start : start + _BLOCK] = block[margin : margin + _BLOCK]
        return scores

    def _rows(self, keys: FeatureKeys) -> Indices:
        """The embedding of each key. Most are the first of their bucket, and need no search."""
        rows: Indices = self._buckets.take(keys >> _BUCKET_SHIFT).astype(np.intp)
        further = self._keys.take(rows, mode="clip") < keys
        rows[further] = self._keys.searchsorted(keys[further])
        rows[self._keys.take(rows, mode="clip") != keys] = 0
        return rows

    def _score_block(self, table: Indices, owners: Indices) -> Float32s:
        count = len(table)
        weights, bias = self._input
        padded = np.zeros((count + 1, len(bias)), dtype=np.float32)
        state = padded[:count]
        np.dot(self._embeddings.take(table, axis=0).reshape(count, len(weights)), weights, state)
        state += bias
        windows = {step: _windows(owners, step) for step in set(self._dilations)}
        for step, (weights, bias) in zip(self._dilations, self._layers, strict=True):
            mixed = padded.take(windows[step], axis=0).reshape(count, -1) @ weights
            mixed += bias
            value, gate = mixed[0], mixed[1]
            # Adds value * (1 + tanh(gate)), in place.
            state += value
            value *= np.tanh(gate, gate)
            state += value
        weights, bias = self._output
        scores: Float32s = np.dot(state, weights) + bias
        return scores


def _windows(owners: Indices, step: int) -> Indices:
    """Each position between those `step` before and after it; -1 for one beyond its sentence."""
    positions = np.arange(len(owners))
    windows = np.full((len(owners), 3), -1)
    together = owners[step:] == owners[:-step]
    np.copyto(windows[step:, 0], positions[:-step], where=together)
    windows[:, 1] = positions
    np.copyto(windows[:-step, 2], positions[step:], where=together)
    return windows


@cache
def shipped_network(weights: WeightsFile) -> Network:
    return Network(weights.arrays())
