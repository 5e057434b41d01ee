"""Back and forward."""

from typing import NamedTuple

from taigilex.lexicon import Entry


class Visit(NamedTuple):
    query: str = ""
    topic: str | None = None
    """Empty for the list of all topics."""
    entry: Entry | None = None
    """The one that was being read."""


class Trail:
    def __init__(self) -> None:
        self._visits = [Visit()]
        self._at = 0

    @property
    def current(self) -> Visit:
        return self._visits[self._at]

    def can_go(self, step: int) -> bool:
        return 0 <= self._at + step < len(self._visits)

    def go(self, step: int) -> None:
        if self.can_go(step):
            self._at += step

    def push(self, visit: Visit) -> None:
        if visit != self.current:
            self._at += 1
            self._visits[self._at :] = [visit]

    def amend(self, visit: Visit) -> None:
        self._visits[self._at] = visit
