"""Records one utterance from the system's default input, into memory.

A sound driver may hang in any call, so a thread of its own makes them all, and whoever waits for
that thread waits only so long.
"""

import queue
import threading
import time
from collections.abc import Callable
from typing import Any

import numpy as np

from taigilex.errors import Code, MicrophoneError, PlaybackError
from taigilex.speech.audio import Audio
from taigilex.speech.playback.portaudio import PORTAUDIO, PortAudio
from taigilex.speech.sound import Samples

Listener = Callable[[float], bool]
"""Told the latest peak, from 0 to 1; answers whether to go on."""

LONGEST = 30.0
"""Seconds."""
# All chosen, not tuned. Times are in seconds.
_BLOCK = 0.03
_LATENCY = 0.2  # a buffer that outlasts other threads' turns at the interpreter
_STALLED = 1.0
_OPENING = 20.0  # the system may be asking the user for permission
_WAIT_FOR_SPEECH = 6.0
_LEAST_SPEECH = 0.12
_ABOVE_ROOM, _BELOW_PEAK, _FAINTEST = 3.0, 0.08, 0.001  # what counts as speech, by amplitude


class Microphone:
    def __init__(self, portaudio: PortAudio = PORTAUDIO) -> None:
        self._portaudio = portaudio

    def record(self, pause: float, listener: Listener = lambda _: True) -> Audio:
        """Until speech is followed by `pause` seconds of quiet, or `listener` says to stop."""
        arrivals: queue.SimpleQueue[Audio | Exception] = queue.SimpleQueue()
        finished = threading.Event()
        thread = threading.Thread(
            target=self._capture, args=(arrivals, finished), name="microphone", daemon=True
        )
        thread.start()
        try:
            blocks = _gather(arrivals, pause, listener)
        finally:
            finished.set()
            thread.join(_STALLED)
        if not blocks:
            raise MicrophoneError("it was stopped before it began", code=Code.SILENT_RECORDING)
        audio = Audio(np.concatenate([block.samples for block in blocks]), blocks[0].rate)
        # A real room is never wholly silent. This is how macOS refuses.
        if audio.duration > _STALLED and not audio.samples.any():
            raise _refused("it gives no sound at all")
        return audio

    def _capture(
        self, arrivals: "queue.SimpleQueue[Audio | Exception]", finished: threading.Event
    ) -> None:
        has_begun = False
        try:
            with self._portaudio.holding(_open_input) as stream:
                rate = round(stream.samplerate)
                size, spare = round(_BLOCK * rate), np.zeros(0, np.float32)
                stream.start()
                has_begun = True
                arrivals.put(Audio(spare, rate))
                while not finished.wait(_BLOCK / 2) and threading.main_thread().is_alive():
                    # Just what has arrived, so that the read cannot block.
                    if (count := stream.read_available) > 0:
                        spare = np.append(spare, stream.read(count)[0].mean(1))
                    while len(spare) >= size:
                        arrivals.put(Audio(spare[:size], rate))
                        spare = spare[size:]
        except MicrophoneError as error:
            arrivals.put(error)
        except PlaybackError as error:
            arrivals.put(_missing(str(error)))
        except Exception as error:  # the library's own type
            arrivals.put(_lost() if has_begun else _refused(str(error)))


def _open_input(library: Any) -> Any:
    if library.default.device[0] < 0:
        raise _missing("the system lists none")
    device = library.query_devices(kind="input")
    refusals = []
    for rate in dict.fromkeys((round(device["default_samplerate"]), 48000, 16000)):
        for channels in (1, 2):
            try:
                return library.InputStream(
                    samplerate=rate, channels=channels, dtype="float32", latency=_LATENCY
                )
            except library.PortAudioError as error:
                refusals.append(error)
    raise refusals[0]


def _gather(
    arrivals: "queue.SimpleQueue[Audio | Exception]", pause: float, listener: Listener
) -> list[Audio]:
    blocks: list[Audio] = []
    levels: list[float] = []
    due, peak = time.monotonic() + _OPENING, 0.0
    while listener(peak):
        try:
            arrived = arrivals.get(timeout=_BLOCK)
        except queue.Empty:
            if time.monotonic() > due:
                raise _lost() from None
            continue
        if isinstance(arrived, Exception):
            raise arrived
        due = time.monotonic() + _STALLED
        if len(arrived.samples):
            blocks.append(arrived)
            levels.append(float(arrived.samples.std()))
            peak = float(np.abs(arrived.samples).max())
            if _has_ended(np.array(levels, np.float32), pause):
                break
    return blocks


def _has_ended(levels: Samples, pause: float) -> bool:
    # A device that is still waking gives zeros, which are not the room's level.
    room = np.percentile(levels[levels > 0], 10) if levels.any() else 0
    speech = np.flatnonzero(levels > max(_ABOVE_ROOM * room, _BELOW_PEAK * levels.max(), _FAINTEST))
    seconds = len(levels) * _BLOCK
    if len(speech) * _BLOCK < _LEAST_SPEECH:
        return seconds >= _WAIT_FOR_SPEECH
    return bool(seconds >= LONGEST or seconds - speech[-1] * _BLOCK > pause)


def _missing(cause: str) -> MicrophoneError:
    message = f"no microphone was found ({cause}). Connect one and try again."
    return MicrophoneError(message, code=Code.NO_MICROPHONE)


def _refused(cause: str) -> MicrophoneError:
    return MicrophoneError(
        f"the microphone is not allowed, or is muted or busy ({cause}). "
        "Allow Taigilex to use it in the system's privacy settings.",
        code=Code.MICROPHONE_REFUSED,
    )


def _lost() -> MicrophoneError:
    message = "the microphone stopped answering. Plug it in again, and try once more."
    return MicrophoneError(message, code=Code.MICROPHONE_LOST)
