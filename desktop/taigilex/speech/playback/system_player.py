"""Sound through a command-line player, for a Linux that lacks PortAudio."""

import contextlib
import shutil
import subprocess
import tempfile
import time
import wave
from pathlib import Path

from taigilex.errors import PlaybackError
from taigilex.paths import system_environment
from taigilex.speech.playback.output import TICK, Play, Watch, to_pcm
from taigilex.speech.sound import Samples

_PLAYERS = ("pw-play", "paplay", "aplay", "afplay")
_PATIENCE = 10.0  # seconds past the sound's end after which a player counts as stuck


class SystemPlayer:
    """Always plays on the system's default device."""

    def devices(self) -> list[str]:
        return []

    def connect(self, device: str | None) -> contextlib.AbstractContextManager[Play]:
        return contextlib.nullcontext(self._play)

    def _play(self, samples: Samples, rate: int, watch: Watch) -> None:
        programs = [found for name in _PLAYERS if (found := shutil.which(name))]
        if not programs:
            raise PlaybackError("no system player is installed")
        try:
            with tempfile.TemporaryDirectory(prefix="taigilex-") as folder:
                path = Path(folder) / "speech.wav"
                _save(path, samples, rate)
                if any(_run(program, path, len(samples) / rate, watch) for program in programs):
                    return
        except OSError as error:
            raise PlaybackError(str(error)) from error
        raise PlaybackError(" and ".join(Path(path).name for path in programs) + " could not play")


def _save(path: Path, samples: Samples, rate: int) -> None:
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, rate, 0, "NONE", ""))
        file.writeframes(to_pcm(samples).tobytes())


def _run(program: str, path: Path, duration: float, watch: Watch) -> bool:
    """False when the program fails, as pw-play does where PipeWire is not running."""
    quiet = subprocess.DEVNULL
    began = time.monotonic()
    with subprocess.Popen(
        [program, str(path)], stdin=quiet, stdout=quiet, stderr=quiet, env=system_environment()
    ) as process:
        try:
            while (elapsed := time.monotonic() - began) < duration + _PATIENCE:
                if not watch(elapsed):
                    return True
                with contextlib.suppress(subprocess.TimeoutExpired):
                    return process.wait(TICK) == 0
            return False
        finally:
            process.kill()
