"""Runs the two small networks of this package, and names their weights."""

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.models.weights import Arrays, WeightsFile
from taigilex.paths import shipped

_DATA = shipped("practice")
SOUND_WEIGHTS = WeightsFile(_DATA / "sounds.npz", 1)
TONE_WEIGHTS = WeightsFile(_DATA / "tones.npz", 1)


class Perceptron:
    """Dense layers with ReLU between them, from the arrays weights0, bias0, weights1 and so on."""

    def __init__(self, arrays: Arrays) -> None:
        self._layers = [
            (arrays[f"weights{n}"].astype(np.float32), arrays[f"bias{n}"].astype(np.float32))
            for n in range(len(arrays) // 2)
        ]

    def scores(self, rows: Float32s) -> Float32s:
        """The log odds of each class, a row for each row."""
        for weights, bias in self._layers[:-1]:
            rows = np.maximum(rows @ weights + bias, 0)
        weights, bias = self._layers[-1]
        return np.asarray(rows @ weights + bias, np.float32)
