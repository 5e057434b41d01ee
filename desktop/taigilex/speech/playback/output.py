"""What the player needs of a way to make sound."""

from collections.abc import Callable
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from taigilex.speech.sound import Samples

TICK = 0.01
"""Seconds between looks at whether to stop, and at which syllable is sounding."""

Watch = Callable[[float], bool]
"""Told how many seconds have been heard; answers whether to go on."""


class Output(Protocol):
    def devices(self) -> list[str]:
        """The names that `play` accepts."""

    def warm_up(self, rate: int, device: str | None) -> None:
        """Loads whatever `play` would otherwise load at its first call. Never raises."""

    def play(self, samples: Samples, rate: int, device: str | None, watch: Watch) -> None:
        """Returns when all is heard or `watch` says to stop. Raises PlaybackError."""


def to_pcm(samples: Samples) -> NDArray[np.int16]:
    return np.asarray(np.rint(np.clip(samples, -1, 1) * 32767), np.int16)
