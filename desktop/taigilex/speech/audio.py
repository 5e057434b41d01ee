"""Speech as samples, with the time of each syllable."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class SyllableTime(NamedTuple):
    word: int
    """The index in `Sentence.words`."""
    syllable: int
    """The index in that word's syllables."""
    start: float
    """Seconds into the audio."""
    end: float


@dataclass(frozen=True, eq=False)
class Audio:
    samples: NDArray[np.float32]
    """Mono, between -1 and 1."""
    rate: int
    """Samples a second."""
    times: tuple[SyllableTime, ...] = ()
    """In order; a syllable with no known reading is not spoken and has none."""
    missing: tuple[str, ...] = ()
    """Toneless syllables left silent because the voice has no recording of one of their sounds."""

    @property
    def duration(self) -> float:
        """In seconds."""
        return len(self.samples) / self.rate
