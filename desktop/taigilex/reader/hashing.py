"""Features as slots in a table of weights, found by hashing, so that the tables hold no words.

What a model sees is a row of codes, one to a named column. A feature is a few of those columns.
"""

import zlib
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

Codes = NDArray[np.uint32]

WEIGHT_UNIT = 0.1
"""Nats in one step of a stored weight."""

_BLOCK = 512  # rows hashed at once, few enough to stay in the processor's cache


@lru_cache(maxsize=1 << 14)
def code(text: str) -> int:
    """Never 0 for the empty text, so that each feature of it has a slot of its own."""
    return zlib.crc32(text.encode(errors="replace"), 1)


def code_rows(packed: Sequence[bytes], columns: int) -> Codes:
    """Joining packed rows is many times quicker than making an array of tuples."""
    return np.frombuffer(b"".join(packed), np.uint32).reshape(-1, columns)


class HashedFeatures:
    """The shipped weights are placed by the features' text: changing it means training again."""

    def __init__(self, columns: Sequence[str], features: Sequence[str], bits: int) -> None:
        """Each of `features` is some of `columns`, divided by spaces."""
        self.size = 1 << bits
        self._shift = np.uint32(32 - bits)
        # A row for the features' first columns, one for their second, and so on; the rest count 0.
        shape = max(len(feature.split()) for feature in features), len(features)
        self._columns = np.zeros(shape, np.intp)
        self._multipliers = np.zeros((*shape, 1), np.uint32)
        for index, feature in enumerate(features):
            for place, column in enumerate(feature.split()):
                # Cubing breaks up the likeness between the checksums of similar texts.
                mixed = code(f"{feature}/{column}") ** 3 >> 24
                self._columns[place, index] = columns.index(column)
                self._multipliers[place, index] = mixed % 2**32 | 1

    def slots(self, rows: Codes) -> Codes:
        """For each row, the slot of each feature."""
        slots = np.empty((len(rows), self._columns.shape[1]), np.uint32)
        for start in range(0, len(rows), _BLOCK):
            by_column = np.ascontiguousarray(rows[start : start + _BLOCK].T)
            parts = by_column[self._columns]
            parts *= self._multipliers
            slots[start : start + _BLOCK] = (parts.sum(axis=0, dtype=np.uint32) >> self._shift).T
        return slots
