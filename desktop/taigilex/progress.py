"""How slow work reports its progress."""

from collections.abc import Callable

Progress = Callable[[str, float], None]
"""Called with the stage's name and the share done, 0 to 1. Raising from it cancels the work."""


def no_progress(stage: str, done: float) -> None:
    """The default reporter, which shows nothing."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """A reporter whose 0 to 1 covers only `start` to `end` of the whole job."""
    return lambda stage, done: progress(stage, start + (end - start) * done)
