"""Builds data in a process of its own, so that the window neither stutters nor keeps the memory.

The child imports this module, so it must not import Qt. A frozen program must call
`multiprocessing.freeze_support` first of all.
"""

import multiprocessing
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

from taigilex.errors import Code, DataError, TaigilexError
from taigilex.progress import Progress

Result = TypeVar("Result")
_HEARTBEAT_SECONDS = 0.3


def build_apart(build: Callable[[Progress], Result], progress: Progress) -> Result:
    """Waits for `build`, which must pickle. Raising from `progress` kills it, as builds allow."""
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    child = context.Process(target=_build, args=(build, sender), daemon=True)
    child.start()
    sender.close()
    try:
        return cast(Result, _follow(receiver, progress))
    except EOFError:
        raise DataError(
            "the build was cut short, perhaps for lack of memory; try again",
            code=Code.BUILD_CUT_SHORT,
        ) from None
    finally:
        child.kill()
        child.join()
        receiver.close()


def _follow(receiver: Any, progress: Progress) -> object:
    latest = "", 0.0
    while True:
        message: tuple[str, Any] = "progress", latest  # repeated, so that it can be cancelled
        kind, value = receiver.recv() if receiver.poll(_HEARTBEAT_SECONDS) else message
        if kind == "done":
            return value
        if kind == "error":
            raise value
        latest = value
        progress(*latest)


def _build(build: Callable[[Progress], object], sender: Any) -> None:
    outcome: tuple[str, object]
    try:
        outcome = "done", build(lambda *report: sender.send(("progress", report)))
    except TaigilexError as error:
        outcome = "error", DataError(str(error), code=error.code)
    except Exception:
        outcome = "error", RuntimeError(traceback.format_exc())
    with suppress(BrokenPipeError):  # the window was killed, which also ends the build
        sender.send(outcome)
