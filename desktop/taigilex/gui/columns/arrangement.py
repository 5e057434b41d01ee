"""Sentences stacked at one width: what is where, and what lies next to what."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt

from taigilex.gui.columns.layout import Block, Cell, Line
from taigilex.gui.columns.style import Metrics, Row


class Place(NamedTuple):
    sentence: int
    word: int
    syllable: int


class Arrangement:
    def __init__(self, blocks: Iterable[Block], metrics: Metrics, margin: int) -> None:
        self.blocks = list(blocks)
        self._metrics, self._margin = metrics, margin
        gap = 0.9 * metrics.unit
        *self.tops, end = accumulate((b.height + gap for b in self.blocks), initial=float(margin))
        self.height = end + margin - gap * bool(self.blocks)

    def between(self, top: float, bottom: float) -> range:
        """The sentences that reach into this band."""
        return range(max(0, bisect_right(self.tops, top) - 1), bisect_right(self.tops, bottom))

    def find(self, place: Place) -> tuple[Block, Line, Cell] | None:
        for block in self.blocks[place.sentence : place.sentence + 1]:
            for line in block.lines:
                for cell in line.cells:
                    if (cell.word, cell.index) == (place.word, place.syllable):
                        return block, line, cell
        return None

    def area(self, place: Place, row: Row | None = None) -> QRectF:
        found = self.find(place)
        if found is None:
            return QRectF()
        block, line, cell = found
        left, top = self._margin + cell.x, self.tops[place.sentence] + line.top
        if row is None:
            return QRectF(left, top, cell.width, block.rows_height)
        return QRectF(left, top + block.rows[row], cell.width, self._metrics.heights[row])

    def hit(self, point: QPointF) -> tuple[Place, Row | None] | None:
        """The syllable and row at `point`; no row for the labels, which stand for the sentence."""
        number = bisect_right(self.tops, point.y()) - 1
        if number < 0:
            return None
        block, x = self.blocks[number], point.x() - self._margin
        position, y = divmod(point.y() - self.tops[number], block.line_height)
        if position >= len(block.lines) or y > block.rows_height:
            return None
        if 0 <= x < self._metrics.gutter:
            return Place(number, 0, 0), None
        rows = [row for row, top in block.rows.items() if top <= y] or list(block.rows)[:1]
        for cell in block.lines[int(position)].cells:
            if rows and cell.syllable and cell.x <= x < cell.x + cell.width:
                return Place(number, cell.word, cell.index), rows[-1]
        return None

    def lines(self) -> list[list[Place]]:
        """Those that have a syllable."""
        return [
            [Place(number, cell.word, cell.index) for cell in line.cells if cell.syllable]
            for number, block in enumerate(self.blocks)
            for line in block.lines
            if any(cell.syllable for cell in line.cells)
        ]

    def moved(self, place: Place, key: int) -> Place | None:
        """Where an arrow, Home or End leads."""
        lines = self.lines()
        at = next((number for number, line in enumerate(lines) if place in line), None)
        if at is None:
            return None
        if key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            nearby = [each for line in lines[max(0, at - 1) : at + 2] for each in line]
            step = nearby.index(place) + (1 if key == Qt.Key.Key_Right else -1)
            return nearby[min(max(step, 0), len(nearby) - 1)]
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            at += 1 if key == Qt.Key.Key_Down else -1
            x = self.area(place).center().x()
            line = lines[at] if 0 <= at < len(lines) else []
            return min(line, key=lambda each: abs(self.area(each).center().x() - x), default=None)
        ends: dict[int, Place] = {Qt.Key.Key_Home: lines[0][0], Qt.Key.Key_End: lines[-1][-1]}
        return ends.get(key)
