"""A stretch of speech with its pitch marks: what a voicebank stores and PSOLA reshapes."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s, Float64s

Samples = Float32s
"""Sound, as opposed to any other array."""


class Sound(NamedTuple):
    samples: Samples
    """Mono, full scale at 1."""
    marks: Float64s
    """Ascending positions in samples: one a period where voiced, evenly spaced elsewhere."""
    voiced: NDArray[np.bool_]
    """For each mark, whether it is a glottal pulse."""

    def pitch(self, rate: int) -> tuple[Float64s, Float64s]:
        """The middle of each voiced period in samples, and its pitch in hertz."""
        inside = self.voiced[1:] & self.voiced[:-1]
        periods = np.diff(self.marks)[inside]
        return self.marks[:-1][inside] + periods / 2, rate / periods

    def cut(self, start: int, end: int) -> "Sound":
        """The samples from `start` to `end`, with the marks that lie among them."""
        kept = (self.marks >= start) & (self.marks < end)
        return Sound(self.samples[start:end], self.marks[kept] - start, self.voiced[kept])
