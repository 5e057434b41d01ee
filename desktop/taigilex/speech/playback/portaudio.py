"""Sound through PortAudio, which lists the devices and the default only when it starts."""

import atexit
import contextlib
import math
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any

from taigilex.errors import PlaybackError
from taigilex.speech.playback.feeder import STALLED, DeviceLostError, Feeder
from taigilex.speech.playback.output import Play, Watch
from taigilex.speech.sound import Samples

_FRESH = 2.0  # seconds for which a device list is trusted; a rescan can take a tenth of a second
_LATENCY = 0.1  # a buffer that outlasts other threads' turns at the interpreter
_LONGEST_TURN = 4.0  # seconds to wait for another thread's call into PortAudio
_ATTEMPTS = 3


class PortAudio:
    """PortAudio's state belongs to the process, so all players share `PORTAUDIO`."""

    def __init__(self, library: Any = None) -> None:
        self._library = library
        self._lock = threading.Lock()
        self._streams: list[Any] = []
        self._stuck: set[int] = set()  # the devices of lost streams that would not close
        self._scanned = -math.inf

    def devices(self) -> list[str]:
        try:
            with self._turn():
                self._rescan()
                return list(self._indexes())
        except PlaybackError:
            return []

    @contextlib.contextmanager
    def connect(self, device: str | None) -> Iterator[Play]:
        connection = _Connection(self, device)
        try:
            yield connection.play
        finally:
            connection.hang_up(drain=True)

    def output_stream(
        self, device: str | None, rate: int
    ) -> contextlib.AbstractContextManager[Any]:
        return self.holding(lambda _: self._open(self._indexes().get(device or ""), rate))

    def forget_devices(self) -> None:
        """After one is lost."""
        self._stuck = {stream.device for stream in tuple(self._streams)}
        self._scanned = -math.inf

    @contextlib.contextmanager
    def holding(self, open_stream: Callable[[Any], Any]) -> Iterator[Any]:
        """The stream that `open_stream` makes with the library. No rescan cuts it off."""
        with self._turn():
            self._rescan()
            stream = open_stream(self._library)
            self._streams.append(stream)
        try:
            yield stream
        finally:
            stream.abort(ignore_errors=True)  # outside the lock, since it may never return
            with self._lock:
                stream.close(ignore_errors=True)
                self._streams.remove(stream)

    @contextlib.contextmanager
    def _turn(self) -> Iterator[None]:
        if not self._lock.acquire(timeout=_LONGEST_TURN):
            raise PlaybackError("the sound driver does not answer")
        try:
            yield
        finally:
            self._lock.release()

    def _rescan(self) -> None:
        """Restarts PortAudio, unless that would cut off a stream."""
        if self._streams or time.monotonic() - self._scanned < _FRESH:
            return
        try:
            if self._library is None:
                import sounddevice

                self._library = sounddevice
                atexit.register(self._leave_stuck_streams)  # runs before sounddevice's own
            else:
                with contextlib.suppress(self._library.PortAudioError):
                    self._library._terminate()
                self._library._initialize()
        except Exception as error:  # a failed import raises the library's own type, or OSError
            raise PlaybackError(str(error)) from error
        self._stuck, self._scanned = set(), time.monotonic()

    def _leave_stuck_streams(self) -> None:
        """At exit sounddevice shuts PortAudio down, which would wait for them for ever."""
        if not self._lock.acquire(timeout=STALLED) or self._streams:
            self._library._initialized = 0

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
        # A stuck stream prevents a rescan, so the lost device is still listed, even as the default.
        if (library.default.device[1] if index is None else index) in self._stuck:
            others = (other for other in self._indexes().values() if other not in self._stuck)
            index = next(others, index)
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


class _Connection:
    """One stream for all the sentences of a passage, replaced only when its device is lost."""

    def __init__(self, portaudio: PortAudio, device: str | None) -> None:
        self._portaudio, self._device = portaudio, device
        self._feeder: Feeder | None = None

    def play(self, samples: Samples, rate: int, watch: Watch) -> None:
        """When a device goes in mid-sound, carries on from there on whichever is left."""
        heard, cause = 0.0, ""

        def follow(seconds: float) -> bool:
            nonlocal heard
            heard = resumed + seconds
            return watch(heard)

        for attempt in range(1, _ATTEMPTS + 1):
            resumed = heard
            # A chosen device that is listed but busy gives way to the default in the end.
            device = self._device if attempt < _ATTEMPTS else None
            self._feeder = self._feeder or Feeder(self._portaudio.output_stream(device, rate))
            try:
                if not self._feeder.play(samples[int(resumed * rate) :], rate, follow):
                    self.hang_up(drain=False)
                return
            except DeviceLostError as error:
                cause = str(error)
                self.hang_up(drain=False)
                self._portaudio.forget_devices()
        raise PlaybackError(cause)

    def hang_up(self, drain: bool) -> None:
        if self._feeder:
            self._feeder.close(drain)
        self._feeder = None


PORTAUDIO = PortAudio()
