"""Sound through PortAudio, which lists the devices and the default only when it starts."""

import contextlib
import math
import threading
import time
from collections.abc import Iterator
from typing import Any

import numpy as np

from taigilex.errors import PlaybackError
from taigilex.speech.filters import load_resampler, resample
from taigilex.speech.playback.output import TICK, Watch, to_pcm
from taigilex.speech.sound import Samples

_FRESH = 2.0  # seconds for which a device list is trusted; a rescan can take a tenth of a second
_LATENCY = 0.1  # a buffer that outlasts other threads' turns at the interpreter
_BLOCK = 0.02
_AHEAD = 0.2  # how far writing may lead the buffer, for devices that never make us wait
_ATTEMPTS = 3


class PortAudio:
    """PortAudio's state belongs to the process, so all players share `PORTAUDIO`."""

    def __init__(self, library: Any = None) -> None:
        self._library = library
        self._lock = threading.Lock()
        self._streams = 0
        self._scanned = -math.inf

    def devices(self) -> list[str]:
        with self._lock:
            try:
                self._rescan()
            except PlaybackError:
                return []
            return list(self._indexes())

    def warm_up(self, rate: int, device: str | None) -> None:
        """Loads the resampler, which is large, only for a device that refuses this rate."""
        with self._lock:
            try:
                self._rescan()
                stream = self._open(self._indexes().get(device or ""), rate)
            except Exception:  # `play` meets the same fault, and reports it
                return
            refused = round(stream.samplerate) != rate
            stream.close(ignore_errors=True)
        if refused:
            load_resampler()

    def play(self, samples: Samples, rate: int, device: str | None, watch: Watch) -> None:
        """When a device goes in mid-sound, carries on from there on whichever is left."""
        heard, cause = 0.0, ""

        def follow(seconds: float) -> bool:
            nonlocal heard
            heard = resumed + seconds
            return watch(heard)

        for attempt in range(1, _ATTEMPTS + 1):
            resumed = heard
            try:
                # A chosen device that is listed but busy gives way to the default in the end.
                with self._stream(device if attempt < _ATTEMPTS else None, rate) as stream:
                    rest = resample(samples[int(resumed * rate) :], rate, round(stream.samplerate))
                    _write(stream, rest, follow)
                return
            except PlaybackError:
                raise
            except self._library.PortAudioError as error:
                cause, self._scanned = str(error), -math.inf
        raise PlaybackError(cause)

    @contextlib.contextmanager
    def _stream(self, device: str | None, rate: int) -> Iterator[Any]:
        with self._lock:
            self._rescan()
            stream = self._open(self._indexes().get(device or ""), rate)
            self._streams += 1
        try:
            yield stream
        finally:
            with self._lock:
                self._streams -= 1
                stream.abort(ignore_errors=True)
                stream.close(ignore_errors=True)

    def _rescan(self) -> None:
        """Restarts PortAudio, unless that would cut off a stream."""
        if self._streams or time.monotonic() - self._scanned < _FRESH:
            return
        try:
            if self._library is None:
                import sounddevice

                self._library = sounddevice
            else:
                with contextlib.suppress(self._library.PortAudioError):
                    self._library._terminate()
                self._library._initialize()
        except Exception as error:  # a failed import raises the library's own type, or OSError
            raise PlaybackError(str(error)) from error
        self._scanned = time.monotonic()

    def _indexes(self) -> dict[str, int]:
        """Outputs of the default host interface only: Windows lists each speaker four times."""
        host = self._library.default.hostapi
        return {
            device["name"]: device["index"]
            for device in self._library.query_devices()
            if device["max_output_channels"] > 0 and device["hostapi"] == host
        }

    def _open(self, index: int | None, rate: int) -> Any:
        library = self._library
        if index is None and library.default.device[1] < 0:
            raise library.PortAudioError("PortAudio finds no output device")
        native = library.query_devices(index, "output")["default_samplerate"]
        refusals = []
        for tried_rate in dict.fromkeys((rate, round(native), 48000, 44100)):
            for channels in (1, 2):
                try:
                    return library.OutputStream(
                        samplerate=tried_rate,
                        device=index,
                        channels=channels,
                        dtype="int16",
                        latency=_LATENCY,
                    )
                except library.PortAudioError as error:
                    refusals.append(error)
        raise refusals[0]


def _write(stream: Any, samples: Samples, watch: Watch) -> None:
    rate, latency = stream.samplerate, stream.latency
    # The silence pushes the last samples out of a buffer that plays only whole periods.
    pcm = np.pad(to_pcm(samples), (0, int(latency * rate)))
    frames = np.repeat(pcm[:, None], stream.channels, 1)
    block, written = int(_BLOCK * rate), 0
    stream.start()
    began = time.monotonic()
    while True:
        # After an underrun the clock has run on without the sound.
        began = max(began, time.monotonic() - written / rate)
        heard = time.monotonic() - began
        if not watch(heard):
            return
        if written == len(frames) and heard * rate >= len(samples):
            break
        if written < len(frames) and written / rate - heard < latency + _AHEAD:
            stream.write(frames[written : written + block])
            written = min(written + block, len(frames))
        else:
            time.sleep(TICK)
    stream.stop(ignore_errors=True)


PORTAUDIO = PortAudio()
