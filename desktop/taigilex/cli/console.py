"""Writing to whatever the terminal is: any code page, a pipe, or nothing at all."""

import io
import os
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from taigilex.progress import Progress

_QUIET_SECONDS = 1.0  # work this short shows no progress
_SECONDS_BETWEEN = {True: 0.1, False: 3.0}  # reports on a terminal, and in a log


def prepare_streams() -> None:
    """Makes output UTF-8, since neither cp950 nor cp1252 can hold POJ.

    A Windows console takes Unicode whatever its code page; a windowed process has no streams.
    """
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def say(line: str = "") -> None:
    sys.stdout.write(line + "\n")


def warn(message: str | Exception) -> None:
    """One line on standard error."""
    sys.stderr.write(f"taigilex: {' '.join(str(message).split())}\n")


@contextmanager
def progress_bar(quiet_for: float = _QUIET_SECONDS) -> Iterator[Progress]:
    """Reports on standard error: one line redrawn on a terminal, occasional lines elsewhere."""
    live = sys.stderr.isatty()
    due = time.monotonic() + quiet_for
    drawn = 0

    def report(stage: str, done: float) -> None:
        nonlocal due, drawn
        if time.monotonic() < due:
            return
        due = time.monotonic() + _SECONDS_BETWEEN[live]
        line = f"{done:4.0%} {stage}"
        if live:
            line = line[: shutil.get_terminal_size().columns - 10]
            sys.stderr.write("\r" + line.ljust(drawn))
            drawn = len(line) + sum(not character.isascii() for character in line)
        else:
            sys.stderr.write(line + "\n")
        sys.stderr.flush()

    try:
        yield report
    finally:
        if drawn:
            sys.stderr.write("\r" + " " * drawn + "\r")
