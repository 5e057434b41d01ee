"""Where data is built beside the old, by one process at a time, and how it is swapped in."""

import os
import shutil
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from taigilex.errors import Code, DataError, write_failure
from taigilex.paths import Home
from taigilex.progress import Progress

LONGEST_WAIT = 600  # seconds

_SQLITE_DISK_FAULTS = (sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_READONLY)


def workshop(home: Home) -> Path:
    return home.root / ".setup"


class DataSlot:
    """A file or folder of built data, which is replaced whole or not at all.

    New data is committed by one rename into the waiting folder, and moved to its proper place when
    that can be done. Until then it is used where it waits. So a kill between the two loses nothing,
    and neither does Windows refusing to replace what a program has open.
    """

    def __init__(self, home: Home, place: Path) -> None:
        self.place = place
        self._waiting = workshop(home) / "waiting"

    def _generations(self) -> list[Path]:
        found = self._waiting.glob(f"{self.place.name}.*")
        numbered = [path for path in found if path.suffix[1:].isdecimal()]
        return sorted(numbered, key=lambda path: int(path.suffix[1:]))

    @property
    def current(self) -> Path:
        return (self._generations() or [self.place])[-1]

    def install(self, built: Path) -> None:
        number = max((int(path.suffix[1:]) for path in self._generations()), default=0) + 1
        self._waiting.mkdir(parents=True, exist_ok=True)
        built.rename(self._waiting / f"{self.place.name}.{number}")
        self.settle()

    def settle(self) -> None:
        """Moves waiting data to its place, unless the old or the new is in use."""
        if not (generations := self._generations()):
            return
        with suppress(OSError):
            for older in generations[:-1]:
                self._discard(older)
            self.place.parent.mkdir(parents=True, exist_ok=True)
            if generations[-1].is_dir() or self.place.is_dir():
                self._discard(self.place)
            generations[-1].replace(self.place)

    def clear(self) -> None:
        with suppress(OSError):
            for path in (self.place, *self._generations()):
                self._discard(path)

    def _discard(self, path: Path) -> None:
        if path.is_dir():
            # Renamed first, so that no half-deleted folder keeps its name.
            rubbish = self._waiting.with_name("rubbish")
            shutil.rmtree(rubbish, ignore_errors=True)
            shutil.rmtree(path.rename(rubbish), ignore_errors=True)
        else:
            path.unlink(missing_ok=True)


def flush(built: Path) -> None:
    """Gets data onto the disk before it is swapped in, so that a power cut cannot empty it."""
    for path in built.rglob("*") if built.is_dir() else [built]:
        if path.is_file():
            with path.open("rb+") as file:
                os.fsync(file.fileno())


@contextmanager
def lock(home: Home, progress: Progress, wait: bool = True) -> Iterator[None]:
    """The system's own file lock, which holds between threads too, and dies with its process."""
    from filelock import FileLock, Timeout  # late, since an ordinary start takes no lock

    workshop(home).mkdir(parents=True, exist_ok=True)
    deadline = time.monotonic() + (LONGEST_WAIT if wait else 0)
    file_lock = FileLock(workshop(home) / "lock")
    while not file_lock.is_locked:
        try:
            file_lock.acquire(blocking=False)
        except Timeout:
            if time.monotonic() >= deadline:
                raise DataError(
                    f"Another setup is still running in {home.root}; let it finish.",
                    code=Code.SETUP_RUNNING,
                ) from None
            progress("Waiting for another setup", 0)
            time.sleep(0.1)
    try:
        yield
    finally:
        file_lock.release()


@contextmanager
def staging(home: Home) -> Iterator[Path]:
    """An empty folder to build in, for whoever holds the lock."""
    folder = workshop(home) / "staging"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def explaining_disk_faults(home: Home) -> Iterator[None]:
    full = f"The disk is full, so nothing in {home.root} was replaced. Free some space and retry."
    remedy = "Check the disk's free space and permissions, or choose another folder with --home."
    try:
        yield
    except (OSError, sqlite3.OperationalError) as error:
        code = write_failure(error)
        if code == Code.DISK_FULL:
            raise DataError(full, code=code) from error
        if isinstance(error, OSError):
            cause = f"Cannot use {error.filename or home.root}: {error.strerror or error}."
        elif getattr(error, "sqlite_errorcode", 0) & 0xFF in _SQLITE_DISK_FAULTS:
            cause = f"Cannot write in {home.root}: {error}."
        else:
            raise
        raise DataError(f"{cause} {remedy}", code=code) from error
