"""Sparse weights by FTRL-Proximal (McMahan et al., 2013), which leaves most of them at 0."""

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.hashing import WEIGHT_UNIT

Floats = NDArray[np.float32]
Slots = NDArray[np.uint32]


class Ftrl:
    def __init__(self, size: int, rate: float, least: float, damping: float = 1.0) -> None:
        """A weight stays 0 until its summed gradient passes `least`, the L1 penalty."""
        self.weights: Floats = np.zeros(size, np.float32)
        self._rate, self._least, self._damping = rate, least, damping
        self._sums, self._squares, self._batch = np.zeros((3, size), np.float32)

    def scores(self, slots: Slots) -> Floats:
        sums: Floats = self.weights.take(slots).sum(axis=1)
        return sums

    def learn(self, slots: Slots, gradients: Floats) -> None:
        """One step for a batch, in which each row of `slots` has one gradient of the loss."""
        moving = np.abs(gradients) > 0.003
        flat = slots[moving].ravel().astype(np.intp)
        np.add.at(
            self._batch, flat, np.repeat(gradients[moving].astype(np.float32), slots.shape[1])
        )
        # A slot that recurs gets the same values each time, so it needs no sorting out.
        gradient, before = self._batch[flat], self._squares[flat]
        self._batch[flat] = 0
        self._squares[flat] = after = before + gradient**2
        pull = (np.sqrt(after) - np.sqrt(before)) / self._rate * self.weights[flat]
        self._sums[flat] = sums = self._sums[flat] + gradient - pull
        excess = np.sign(sums) * np.maximum(np.abs(sums) - self._least, 0)
        self.weights[flat] = -excess * self._rate / (self._damping + np.sqrt(after))


def quantised(weights: Floats, smallest: float) -> NDArray[np.int8]:
    """A slot none of whose weights reaches `smallest` becomes 0."""
    kept = np.abs(weights).reshape(len(weights), -1).max(axis=1) >= smallest
    steps = np.zeros(weights.shape, np.int8)
    steps[kept] = np.clip(np.round(weights[kept] / WEIGHT_UNIT), -127, 127)
    return steps
