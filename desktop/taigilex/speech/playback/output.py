"""What the player needs of a way to make sound."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from taigilex.speech.sound import Samples

TICK = 0.01
"""Seconds between looks at whether to stop, and at which syllable is sounding."""

Watch = Callable[[float], bool]
"""Told how many seconds have been heard; answers whether to go on."""

Play = Callable[[Samples, int, Watch], None]
"""Given samples and their rate. Returns when all is heard or `watch` says to stop.

Raises PlaybackError.
"""


class Output(Protocol):
    def devices(self) -> list[str]:
        """The names that `connect` accepts."""

    def connect(self, device: str | None) -> AbstractContextManager[Play]:
        """Lasts for a whole passage. The device is opened by the first sound, if there is one."""


def to_pcm(samples: Samples) -> NDArray[np.int16]:
    return np.asarray(np.rint(np.clip(samples, -1, 1) * 32767), np.int16)
