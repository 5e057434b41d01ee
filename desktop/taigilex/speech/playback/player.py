"""The one queue of sound: whatever is played last stops what came before."""

import bisect
import contextlib
import queue
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from taigilex.errors import Code, PlaybackError
from taigilex.speech.audio import Audio, SyllableTime
from taigilex.speech.playback.output import TICK, Output, Play
from taigilex.speech.playback.portaudio import PORTAUDIO
from taigilex.speech.playback.system_player import SystemPlayer

_LONGEST_JOIN = 2.0  # seconds; an output gives a lost device up sooner


class Position(NamedTuple):
    index: int  # type: ignore[assignment]  # shadows tuple.index, which nobody needs here
    """Which Audio of those given to `play` is sounding."""
    time: SyllableTime | None
    """The syllable being heard; None in a pause."""


OnPosition = Callable[[Position], object]
OnEnd = Callable[[Exception | None], object]


class Playback:
    """One call of `Player.play`."""

    def __init__(self) -> None:
        self.position: Position | None = None
        self.error: Exception | None = None
        self.stopped = False
        """True when it was cut short by `stop` or by a later sound."""
        self._ended = threading.Event()

    @property
    def done(self) -> bool:
        return self._ended.is_set()

    def stop(self) -> None:
        if not self.done:
            self.stopped = True

    def wait(self, timeout: float | None = None) -> bool:
        """Whether it has ended within `timeout` seconds. Raises the error that ended it."""
        if timeout is None:
            while not self._ended.wait(0.1):  # an endless wait ignores Ctrl-C on Windows
                pass
        elif not self._ended.wait(timeout):
            return False
        if self.error:
            raise self.error
        return True

    def _wanted(self) -> bool:
        """Sound also ends with the program, before PortAudio is shut down beneath it."""
        return not (self.stopped or self.done) and threading.main_thread().is_alive()


class Player:
    """Any thread may call it. Callbacks arrive on the player's own thread, and must be quick."""

    def __init__(
        self,
        device: str | None = None,
        lead_in: float = 0.0,
        outputs: Sequence[Output] | None = None,
    ) -> None:
        self.device = device
        """A name from `devices`. None, or one that is unplugged, means the system's default."""
        self.lead_in = lead_in
        """Seconds of silence first, for speakers that swallow the start of a sound."""
        self._outputs = (PORTAUDIO, SystemPlayer()) if outputs is None else outputs
        self._lock = threading.Lock()
        self._current: Playback | None = None
        self._thread: threading.Thread | None = None

    def devices(self) -> list[str]:
        return [name for output in self._outputs for name in output.devices()]

    def warm_up(self) -> None:
        """Loads PortAudio, which the first sound would wait for. Use a worker."""
        self.devices()

    def play(
        self,
        audios: Iterable[Audio] | Audio,
        on_position: OnPosition | None = None,
        on_end: OnEnd | None = None,
    ) -> Playback:
        """Returns at once. `audios` is drawn on another thread, a little ahead of the sound.

        `on_end` is called exactly once, before any callback of a later sound.
        """
        playback = Playback()
        source = [audios] if isinstance(audios, Audio) else audios
        with self._lock:
            self.stop()
            arguments = (self._thread, playback, source, on_position, on_end)
            thread = threading.Thread(target=self._run, args=arguments, name="playback")
            thread.start()
            self._current, self._thread = playback, thread
        return playback

    def stop(self) -> None:
        if self._current:
            self._current.stop()

    def close(self) -> None:
        """Stops, and waits until the device is released, but never for long."""
        self.stop()
        if self._thread and self._thread is not threading.current_thread():
            self._thread.join(_LONGEST_JOIN)

    def _run(
        self,
        previous: threading.Thread | None,
        playback: Playback,
        audios: Iterable[Audio],
        on_position: OnPosition | None,
        on_end: OnEnd | None,
    ) -> None:
        if previous:
            previous.join(_LONGEST_JOIN)
        try:
            with contextlib.ExitStack() as held:
                plays = [held.enter_context(each.connect(self.device)) for each in self._outputs]
                for index, audio in enumerate(_ahead(audios, playback._wanted)):
                    self._sound(plays, playback, index, audio, on_position)
        except Exception as error:
            playback.error = error
        try:
            if on_end:
                on_end(playback.error)
        finally:
            playback._ended.set()

    def _sound(
        self,
        plays: Sequence[Play],
        playback: Playback,
        index: int,
        audio: Audio,
        on_position: OnPosition | None,
    ) -> None:
        if not len(audio.samples):
            return
        lead_in = max(self.lead_in, 0.0) if playback.position is None else 0.0
        starts = [time.start for time in audio.times]

        def watch(seconds: float) -> bool:
            if not playback._wanted():
                return False
            seconds -= lead_in
            latest = bisect.bisect(starts, seconds) - 1
            sounding = latest >= 0 and seconds < audio.times[latest].end
            position = Position(index, audio.times[latest] if sounding else None)
            if position != playback.position:
                playback.position = position
                if on_position:
                    on_position(position)
            return True

        samples = np.pad(audio.samples, (round(lead_in * audio.rate), 0))
        causes = []
        for play in plays:
            try:
                play(samples, audio.rate, watch)
                return
            except PlaybackError as error:
                causes.append(str(error))
        remedy = "Connect a speaker or headphones"
        if sys.platform == "linux":
            remedy += " and check that libportaudio2 is installed"
        raise PlaybackError(
            f"No sound output works ({'; '.join(causes)}). {remedy}", code=Code.NO_SOUND_OUTPUT
        )


def _ahead(audios: Iterable[Audio], wanted: Callable[[], bool]) -> Iterator[Audio]:
    """Draws `audios` on a thread of its own, so that slow synthesis never delays a stop."""
    ready: queue.Queue[Audio | Exception | None] = queue.Queue(1)

    def offer(item: Audio | Exception | None) -> bool:
        while wanted():
            with contextlib.suppress(queue.Full):
                ready.put(item, timeout=0.1)
                return True
        return False

    def draw() -> None:
        try:
            if wanted() and all(map(offer, audios)):
                offer(None)
        except Exception as error:
            offer(error)

    threading.Thread(target=draw, name="synthesis", daemon=True).start()
    while wanted():
        try:
            item = ready.get(timeout=TICK)
        except queue.Empty:
            continue
        if item is None:
            return
        if isinstance(item, Exception):
            raise item
        yield item
