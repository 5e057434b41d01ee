"""The one way in which the window does slow work.

The threading rule: a job runs on another thread and must not touch a widget; it gets what it needs
as values, captured before it starts. Its callbacks run on the window's thread.
"""

import sys
import threading
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from taigilex.errors import TaigilexError
from taigilex.progress import Progress

Result = TypeVar("Result")


class Cancelled(Exception):
    """Raised inside a job, by its progress reporter, when its result is no longer wanted."""


class Worker(QObject):
    """Runs one job at a time. A new job supersedes the last, whose result is dropped."""

    failed = Signal(object)
    """A `TaigilexError`. Any other exception goes to `sys.excepthook`."""
    progressed = Signal(str, float)
    busy_changed = Signal(bool)
    _arrived = Signal(int, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.busy = False
        self._latest = 0
        self._running = threading.Lock()
        self._arrived.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def run(self, job: Callable[[Progress], Result], done: Callable[[Result], object]) -> None:
        self._latest += 1
        self._set_busy(True)
        # Daemons, so that quitting never waits for a download; what they write is swapped in whole.
        threading.Thread(target=self._work, args=(self._latest, job, done), daemon=True).start()

    def cancel(self) -> None:
        self._latest += 1
        self._set_busy(False)

    def wait(self, seconds: float) -> None:
        """Give the running job this long to end."""
        if self._running.acquire(timeout=seconds):
            self._running.release()

    def _work(
        self, number: int, job: Callable[[Progress], Result], done: Callable[[Result], object]
    ) -> None:
        def report(stage: str, share: float) -> None:
            if number != self._latest:
                raise Cancelled
            self._send(number, partial(self.progressed.emit, stage, share))

        with self._running:
            if number != self._latest:
                return
            outcome: Callable[[], object]
            try:
                outcome = partial(done, job(report))
            except Cancelled:
                return
            except Exception as error:
                outcome = partial(self._fail, error)
            self._send(number, partial(self._finish, outcome))

    def _send(self, number: int, callback: Callable[[], object]) -> None:
        try:
            self._arrived.emit(number, callback)
        except RuntimeError:  # the widget that owned this worker has gone
            self._latest += 1

    def _deliver(self, number: int, callback: Callable[[], object]) -> None:
        if number == self._latest:
            callback()

    def _finish(self, outcome: Callable[[], object]) -> None:
        self._set_busy(False)
        outcome()

    def _fail(self, error: Exception) -> None:
        if isinstance(error, TaigilexError):
            self.failed.emit(error)
        else:
            sys.excepthook(type(error), error, error.__traceback__)

    def _set_busy(self, busy: bool) -> None:
        if busy != self.busy:
            self.busy = busy
            self.busy_changed.emit(busy)


class Errand(Worker):
    """A worker whose job the user is waiting for, so that quitting must ask before it drops it."""
