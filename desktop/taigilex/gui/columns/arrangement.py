"""Sentences stacked at one width: what is where, and what lies next to what."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt

from taigilex.gui.columns.layout import Block, Cell, ScreenLine
from taigilex.gui.columns.style import Row
from taigilex.sentence import Gap


class Place(NamedTuple):
    sentence: int
    word: int
    syllable: int


class Arrangement:
    """A paragraph's short sentences stand side by side; all others start a new row."""

    def __init__(self, blocks: Iterable[Block], width: float, margin: int) -> None:
        self.blocks = list(blocks)
        self.tops: list[float] = []
        self.lefts: list[float] = []
        self.labelled: set[int] = set()
        """The sentences whose rows are named: the first, and each that has other rows."""
        self._bottoms: list[float] = []
        self._margin = margin
        top = bottom = left = float(margin)
        before: Block | None = None
        for number, block in enumerate(self.blocks):
            if block.lines:
                beside = _left_beside(before, left, block) if before else None
                if beside is not None and beside + block.right <= width - margin:
                    left = beside
                else:
                    left, top = margin, bottom + (_gap(before, block) if before else 0)
                    if before is None or before.rows.keys() != block.rows.keys():
                        self.labelled.add(number)
                before, bottom = block, max(bottom, top + block.height)
            self.tops.append(top)
            self.lefts.append(left)
            self._bottoms.append(bottom)
        self.height = bottom + margin

    def between(self, top: float, bottom: float) -> range:
        """The sentences that reach into this band."""
        return range(bisect_left(self._bottoms, top), bisect_right(self.tops, bottom))

    def find(self, place: Place) -> tuple[Block, ScreenLine, Cell] | None:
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
        left, top = self.lefts[place.sentence] + cell.x, self.tops[place.sentence] + line.top
        if row is None:
            return QRectF(left, top, cell.width, block.rows_height)
        return QRectF(left, top + block.rows[row], cell.width, block.metrics.heights[row])

    def hit(self, point: QPointF) -> tuple[Place, Row | None] | None:
        """The syllable and row at `point`; no row for the labels, which stand for the sentence."""
        hits = (self._hit(number, point) for number in self.between(point.y(), point.y()))
        return next(filter(None, hits), None)

    def _hit(self, number: int, point: QPointF) -> tuple[Place, Row | None] | None:
        block, x = self.blocks[number], point.x() - self.lefts[number]
        if not block.lines:
            return None
        position, y = divmod(point.y() - self.tops[number], block.line_height)
        if position >= len(block.lines) or y > block.rows_height:
            return None
        if 0 <= point.x() - self._margin < block.metrics.gutter:
            return Place(number, 0, 0), None
        rows = [row for row, top in block.rows.items() if top <= y] or list(block.rows)[:1]
        for cell in block.lines[int(position)].cells:
            if rows and cell.syllable and cell.x <= x < cell.x + cell.width:
                return Place(number, cell.word, cell.index), rows[-1]
        return None

    def lines(self) -> list[list[Place]]:
        """The syllables of each line that has any."""
        by_top: defaultdict[float, list[Place]] = defaultdict(list)
        for number, block in enumerate(self.blocks):
            for line in block.lines:
                places = (Place(number, c.word, c.index) for c in line.cells if c.syllable)
                by_top[self.tops[number] + line.top] += places
        return list(filter(None, by_top.values()))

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


def _left_beside(before: Block, its_left: float, block: Block) -> float | None:
    """Where `block` would stand to carry on the line of the one before, if it may."""
    are_short = len(before.lines) == len(block.lines) == 1 and before.rows == block.rows
    cells = block.lines[0].cells
    if block.sentence.starts_paragraph or not (block.metrics.style.compact and are_short and cells):
        return None
    return its_left + before.right + block.metrics.unit - cells[0].x


def _gap(before: Block, block: Block) -> float:
    units = 0.25 if block.metrics.style.compact else 0.9
    if block.sentence.starts_block or before.sentence.gap_after == Gap.BLOCK:
        units += 1.2
    return units * block.metrics.unit
