"""Keeps one PortAudio stream fed, on a thread that nobody waits for without a limit.

When a device is unplugged, PortAudio 19.7 raises nothing on CoreAudio or MME: its buffer stops
emptying, and a write that needs room blocks for ever. So this writes only what fits, and treats
any call that does not return as a lost device too.
"""

import threading
import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from taigilex.speech.filters import resample
from taigilex.speech.playback.output import TICK, Watch, to_pcm
from taigilex.speech.sound import Samples

STALLED = 1.0
"""Seconds without progress after which a device counts as lost."""
OPENING = 5.0
"""The same while it opens, since a Bluetooth speaker may have to wake."""
_BLOCK = 0.02
_AHEAD = 0.2  # how far writing may lead the buffer, for devices that never fill


class DeviceLostError(Exception):
    """The device failed, or stopped taking sound."""


@dataclass
class _Sound:
    pcm: NDArray[np.int16]
    written: int = 0
    began: float | None = None
    """When its first sample is heard."""


class Feeder:
    """Between sounds it feeds silence, so that the stream runs until `close`."""

    def __init__(self, opening: AbstractContextManager[Any]) -> None:
        self._stream: Any = None
        self._rate, self._latency = 0, 0.0
        self._sound: _Sound | None = None
        self._failure: Exception | None = None
        self._beats = 0  # rises whenever the device takes something
        self._closing = threading.Event()
        self._drain = False
        self._thread = threading.Thread(target=self._run, args=[opening], name="feeder")
        self._thread.daemon = True
        self._thread.start()

    def play(self, samples: Samples, rate: int, watch: Watch) -> bool:
        """True when all was heard, and False when `watch` said to stop."""
        if not self._rate and not self._wait(lambda: self._rate > 0, lambda: watch(0)):
            return False
        sound = self._sound = _Sound(to_pcm(resample(samples, rate, self._rate)))
        return self._wait(
            lambda: self._heard(sound) >= len(sound.pcm) / self._rate,
            lambda: watch(self._heard(sound)),
        )

    def close(self, drain: bool) -> None:
        """`drain` lets the device play what it has buffered."""
        self._drain = drain
        self._closing.set()
        self._thread.join(STALLED + drain * 2 * self._latency)

    def _heard(self, sound: _Sound) -> float:
        if sound.began is None:
            return 0.0
        return max(0.0, min(time.monotonic() - sound.began, sound.written / self._rate))

    def _wait(self, is_done: Callable[[], bool], is_wanted: Callable[[], bool]) -> bool:
        beats, idle = self._beats, 0.0
        while is_wanted():
            if is_done():
                return True
            if self._failure:
                raise DeviceLostError(str(self._failure)) from self._failure
            if idle > (STALLED if self._beats else OPENING):
                raise DeviceLostError("the device stopped taking sound")
            before = time.monotonic()
            time.sleep(TICK)
            # Time in which this thread did not run either is not the device's fault.
            idle += min(time.monotonic() - before, 5 * TICK)
            if beats != self._beats:
                beats, idle = self._beats, 0.0
        return False

    def _run(self, opening: AbstractContextManager[Any]) -> None:
        try:
            with opening as self._stream:
                self._latency, self._rate = self._stream.latency, round(self._stream.samplerate)
                while self._sound is None:
                    if self._closing.wait(TICK / 5):
                        return
                self._stream.start()
                self._feed()
                if self._drain:
                    self._play_out()
        except Exception as error:  # the library's own type
            self._failure = error

    def _feed(self) -> None:
        while not self._closing.is_set():
            sound = self._sound
            assert sound is not None
            if sound.written == len(sound.pcm):
                self._write(self._silence(_BLOCK))
                self._closing.wait(TICK)
            elif not self._write_next(sound):
                self._closing.wait(TICK)

    def _write_next(self, sound: _Sound) -> int:
        now, sent = time.monotonic(), sound.written / self._rate
        if sound.began is None:  # a running stream has a buffer of silence to play first
            sound.began = now + (self._latency if self._beats else 0)
        sound.began = max(sound.began, now - sent)  # in an underrun, the clock ran on alone
        if sent - (now - sound.began) > self._latency + _AHEAD:
            return 0
        count = self._write(sound.pcm[sound.written : sound.written + int(_BLOCK * self._rate)])
        sound.written += count
        return count

    def _play_out(self) -> None:
        """The silence pushes the last samples out of a buffer that plays only whole periods."""
        rest, end = self._silence(self._latency), time.monotonic() + self._latency + STALLED / 2
        while len(rest := rest[self._write(rest) :]):
            if time.monotonic() > end:
                return
            time.sleep(TICK)
        self._stream.stop(ignore_errors=True)

    def _silence(self, seconds: float) -> NDArray[np.int16]:
        return np.zeros(int(seconds * self._rate), np.int16)

    def _write(self, pcm: NDArray[np.int16]) -> int:
        """As much as there is room for. Returns how many samples that was."""
        count: int = min(len(pcm), self._stream.write_available)
        if count > 0:
            self._stream.write(np.repeat(pcm[:count, None], self._stream.channels, 1))
            self._beats += 1
        return count
