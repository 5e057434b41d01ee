import os
import threading
from functools import partial

import pytest
from PySide6.QtCore import QObject

from taigilex.errors import DataError
from taigilex.gui.background import Worker
from taigilex.gui.building import build_apart
from taigilex.progress import no_progress


def test_a_superseded_job_is_cancelled_and_only_the_last_result_arrives(qtbot):
    owner = QObject()
    worker, results, started, superseded = Worker(owner), [], threading.Event(), threading.Event()

    def slow(progress):
        started.set()
        superseded.wait(60)
        progress("on", 0.5)
        results.append("went on")

    worker.run(slow, results.append)
    started.wait(60)
    worker.run(lambda _: threading.current_thread(), results.append)
    superseded.set()
    qtbot.waitUntil(lambda: not worker.busy, timeout=60_000)
    (thread,) = results
    assert thread is not threading.main_thread()


def die(code, progress):
    os._exit(code)


def test_a_build_that_dies_is_reported():
    with pytest.raises(DataError, match="cut short"):
        build_apart(partial(die, 9), no_progress)
