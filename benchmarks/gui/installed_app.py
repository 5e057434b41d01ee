"""An installed app's launch time and memory, seen from outside, on Linux or under Wine.

python -m benchmarks.gui.installed_app [--from-home DIR] [wine] PATH_TO_TAIGILEXW

It starts the app on a long lesson and has some spoken to no device, first in a new home, or a copy
of an older release's, and then again. It needs X11 (xvfb-run will do) and xdotool.
"""

import argparse
import os
import shutil
import signal
import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from benchmarks.gui.window import lesson

_TITLE = "long lesson"
_SILENT_ALSA = "pcm.!default { type null }\nctl.!default { type null }\n"
_LONGEST_WAIT = 300  # seconds
_IDLE_SECONDS = 2
_SPEAKING_SECONDS = 15


class Launch:
    """The app and the processes that it starts, known by the home in their environment."""

    def __init__(self, command: list[str], folder: Path) -> None:
        self._mark = f"TAIGILEX_HOME={folder / 'home'}".encode()
        settings = {"TAIGILEX_HOME": folder / "home", "ALSA_CONFIG_PATH": folder / "alsa.conf"}
        environment = os.environ | {name: str(path) for name, path in settings.items()}
        self.began = time.monotonic()
        self.process = subprocess.Popen([*command, folder / f"{_TITLE}.txt"], env=environment)
        self._cpu: dict[str, float] = {}
        self._running: list[int] = []
        self.peak_mb = 0.0
        """Of the processes that ran at one time, each counted at its own peak."""

    @property
    def cpu_seconds(self) -> float:
        return sum(self._cpu.values())

    def sample(self) -> None:
        if self.process.poll() is not None or time.monotonic() - self.began > _LONGEST_WAIT:
            raise SystemExit("the app ended, or hangs")
        kilobytes, self._running = 0, []
        for process in Path("/proc").glob("[0-9]*"):
            with suppress(OSError, IndexError):
                if b"taigilex" in (process / "comm").read_bytes() and self._is_ours(process):
                    self._running.append(int(process.name))
                    user, system = (process / "stat").read_text().split()[13:15]
                    self._cpu[process.name] = (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")
                    kilobytes += int((process / "status").read_text().split("VmHWM:")[1].split()[0])
        self.peak_mb = max(self.peak_mb, kilobytes * 1024 / 1e6)

    def window(self) -> str:
        while not (found := _xdotool("search", "--onlyvisible", "--name", _TITLE)):
            self.sample()
            time.sleep(0.1)
        self.sample()
        return found[0]

    def wait_until_idle(self) -> None:
        before = -1.0
        while self.cpu_seconds - before > 0.05 * _IDLE_SECONDS:
            before = self.cpu_seconds
            time.sleep(_IDLE_SECONDS)
            self.sample()

    def end(self) -> None:
        """Under Wine the process that was started is only a launcher."""
        self.process.kill()
        for number in self._running:
            with suppress(ProcessLookupError):
                os.kill(number, signal.SIGKILL)
        self.process.wait()
        while _xdotool("search", "--name", _TITLE):
            time.sleep(0.1)

    def _is_ours(self, process: Path) -> bool:
        return self._mark in (process / "environ").read_bytes().split(b"\0")


def _xdotool(*arguments: str) -> list[str]:
    done = subprocess.run(["xdotool", *arguments], capture_output=True, text=True, check=False)
    return done.stdout.split()


def measure(name: str, command: list[str], folder: Path) -> None:
    launch = Launch(command, folder)
    try:
        window = launch.window()
        opened = f"{time.monotonic() - launch.began:.1f} s ({launch.cpu_seconds:.1f} s of CPU)"
        launch.wait_until_idle()
        for other in _xdotool("search", "--onlyvisible", "--name", "Taigilex"):
            if other != window:  # the first start's question
                _xdotool("windowfocus", "--sync", other, "sleep", "0.5", "key", "Return")
        launch.wait_until_idle()
        before = launch.cpu_seconds
        _xdotool("windowfocus", "--sync", window, "sleep", "0.5", "key", "ctrl+shift+Return")
        time.sleep(_SPEAKING_SECONDS)
        launch.sample()
        speaking = launch.cpu_seconds - before
    finally:
        launch.end()
    print(f"{name}: open in {opened}; spoke for {speaking:.1f} s of CPU; {launch.peak_mb:.0f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--from-home", type=Path, help="an older release's; it is copied")
    parser.add_argument("command", nargs="+")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / f"{_TITLE}.txt").write_text(lesson(), "utf-8")
        (folder / "alsa.conf").write_text(_SILENT_ALSA, "utf-8")
        if arguments.from_home:
            shutil.copytree(arguments.from_home, folder / "home")
        measure("upgrade" if arguments.from_home else "first start", arguments.command, folder)
        measure("next start", arguments.command, folder)


if __name__ == "__main__":
    main()
