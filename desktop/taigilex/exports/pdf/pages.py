"""What is on a sheet of paper, and the filling of sheets. Lengths are points from the top left."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from taigilex.exports.pdf.typeface import Typeface
from taigilex.exports.rows import FAINT_INK, INK

PAGE_WIDTH, PAGE_HEIGHT = 595.28, 841.89
LEFT, RIGHT = 45.0, PAGE_WIDTH - 45.0
_TOP, _BOTTOM = 42.0, PAGE_HEIGHT - 60.0
_FOOTER_SIZE = 7.0


class Lettering(NamedTuple):
    x: float
    y: float
    """Of the baseline."""
    text: str
    size: float
    ink: str = INK


class Findable(NamedTuple):
    """Unseen text over the lettering, to search and copy. It fills the gaps between columns,
    which a PDF reader would take for spaces."""

    x: float
    y: float
    text: str
    size: float
    width: float


class Stroke(NamedTuple):
    """A level line."""

    x: float
    y: float
    width: float
    ink: str = INK


PageMark = Lettering | Findable | Stroke
Paper = list[PageMark]
"""One page."""


class Strip(NamedTuple):
    """Marks that stay together, measured from their own top."""

    marks: list[PageMark]
    height: float
    space_before: float = 0.0
    keeps_next: bool = False
    legend: tuple[str, ...] = ()
    """What the foot of its page must explain."""


def written(
    face: Typeface, x: float, y: float, text: str, size: float, ink: str = INK
) -> list[PageMark]:
    return [Lettering(x, y, text, size, ink), Findable(x, y, text, size, face.width(text, size))]


def wrapped_strips(
    face: Typeface, text: str, size: float, ink: str = INK, left: float = LEFT
) -> list[Strip]:
    lines = face.wrapped(text, size, RIGHT - left)
    return [Strip(written(face, left, size * 1.1, line, size, ink), size * 1.5) for line in lines]


class Paginator:
    def __init__(self, face: Typeface, take: Callable[[Paper], object]) -> None:
        self._face, self._take = face, take
        self._marks: Paper = []
        self._legend: dict[str, None] = {}
        self._waiting: list[Strip] = []
        self._y = _TOP
        self._number = 1

    def add(self, strips: Iterable[Strip]) -> None:
        for strip in strips:
            self._waiting.append(strip)
            if not strip.keeps_next or self._waiting_height() > (_BOTTOM - _TOP) * 0.7:
                self._place_waiting()

    def end_page(self) -> None:
        self._place_waiting()
        self._turn()

    def _waiting_height(self) -> float:
        return sum(strip.space_before + strip.height for strip in self._waiting)

    def _place_waiting(self) -> None:
        if self._marks and self._y + self._waiting_height() > _BOTTOM:
            self._turn()
        for strip in self._waiting:
            self._y += strip.space_before if self._marks else 0
            self._marks += (mark._replace(y=mark.y + self._y) for mark in strip.marks)
            self._legend |= dict.fromkeys(strip.legend)
            self._y += strip.height
        self._waiting = []

    def _turn(self) -> None:
        face, size, y = self._face, _FOOTER_SIZE, _BOTTOM + 16
        number = str(self._number)
        self._marks += written(face, RIGHT - face.width(number, 9), y, number, 9, FAINT_INK)
        for line in face.wrapped("  ·  ".join(self._legend), size, RIGHT - LEFT - 30):
            self._marks += written(face, LEFT, y, line.strip(), size, FAINT_INK)
            y += size * 1.4
        self._take(self._marks)
        self._marks, self._legend, self._y = [], {}, _TOP
        self._number += 1
