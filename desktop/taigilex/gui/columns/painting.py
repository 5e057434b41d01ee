"""Draws laid-out sentences. Every mark has a shape of its own as well as a colour."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from taigilex.gui.columns.layout import HANGING, WRAPPED, Block, Cell, ScreenLine, silent_face
from taigilex.gui.columns.style import Face, Row
from taigilex.gui.contours import draw_contour, draw_staff, sentence_contours
from taigilex.gui.theme import colours
from taigilex.phonology import Sandhi
from taigilex.sentence import Language, Role, Use, Word, WordKind


class BlockPainter:
    """Paints one block, with the painter's origin at its top left."""

    def __init__(self, painter: QPainter, block: Block, labelled: bool) -> None:
        self._painter = painter
        self._metrics = block.metrics
        self._labelled = labelled and block.metrics.style.labels
        self._block = block
        self._colours = colours()
        self._stroke = max(1.2, block.metrics.unit / 14)

    def highlight(self, line: ScreenLine, cells: Sequence[Cell], fill: str, outline: str) -> None:
        """An outline is a syllable's, and keeps clear of the meanings that span its word."""
        area = QRectF(cells[0].x, line.top, _right(cells) - cells[0].x, self._block.rows_height)
        if outline and Row.SOURCE in self._block.rows and len(self._block.rows) > 1:
            area.setTop(line.top + self._block.rows[Row.SOURCE] + self._metrics.heights[Row.SOURCE])
        if outline and self._block.rows.keys() > {Row.ENGLISH}:
            area.setBottom(line.top + self._block.rows[Row.ENGLISH] + 0.1 * self._metrics.unit)
        pen = QPen(QColor(outline), min(self._stroke, 2))
        self._painter.setPen(pen if outline else Qt.PenStyle.NoPen)
        self._painter.setBrush(QColor(fill) if fill else Qt.BrushStyle.NoBrush)
        radius = 0.35 * self._metrics.unit
        self._painter.drawRoundedRect(area.adjusted(1, 1, -1, -1), radius, radius)
        self._painter.setBrush(Qt.BrushStyle.NoBrush)

    def line(self, line: ScreenLine) -> None:
        if self._labelled and line is self._block.lines[0]:
            for row in self._block.rows:
                self._label(row, self._middle(line, row))
        for number, cells in _runs(line.cells, "word"):
            word = self._block.sentence.words[number]
            if word.syllables:
                self._word(line, word, cells)
            else:
                self._unspoken(line, word, cells[0])
        self._sources(line)
        if self._metrics.style.brackets:
            for group, cells in _runs([cell for cell in line.cells if cell.syllable], "group"):
                self._bracket(line, group, cells)
        for cell in line.cells if self._metrics.style.doubts else ():
            if cell.syllable and cell.syllable.open_doubt:
                self._doubt(line, cell)

    def caption(self) -> None:
        area, face = self._block.caption_area, self._metrics.faces[Row.SOURCE]
        if not self._block.caption:
            return
        is_mandarin = self._block.sentence.language != Language.ENGLISH
        if self._labelled and is_mandarin and area.top() > self._block.rows_height:
            self._label(Row.SOURCE, area.top() + 0.72 * face.em)
        centred = self._metrics.style.centred
        align = Qt.AlignmentFlag.AlignHCenter if centred else Qt.AlignmentFlag.AlignLeft
        self._painter.setFont(face.font)
        self._painter.setPen(QColor(self._colours.muted))
        self._painter.drawText(area, WRAPPED | align, self._block.caption)

    def _sources(self, line: ScreenLine) -> None:
        """Words that share one piece of Mandarin have it once, over them all."""
        words = self._block.sentence.words
        spoken = (cell for cell in line.cells if cell.syllable and not words[cell.word].use)
        for _, run in groupby(spoken, lambda cell: words[cell.word].spans or cell.word):
            cells = list(run)
            if cells[0].index == 0:
                source, centre = words[cells[0].word].source, (cells[0].x + _right(cells)) / 2
                self._text(line, Row.SOURCE, source, centre, self._colours.muted)

    def _word(self, line: ScreenLine, word: Word, cells: list[Cell]) -> None:
        stands_out = word.use in HANGING or self._block.sentence.role in (Role.TITLE, Role.HEADING)
        for cell in cells:
            self._syllable(line, cell, self._colours.accent if stands_out else self._colours.text)
        for before, cell in zip([None, *cells], cells, strict=False):
            if cell.join:
                self._join(line, before, cell)
        if cells[0].index == 0:
            centre = (cells[0].x + _right(cells)) / 2
            self._text(line, Row.ENGLISH, word.english, centre, self._colours.muted)
        if word.guess and not all(cell.unknown for cell in cells):
            self._guess(line, cells)

    def _syllable(self, line: ScreenLine, cell: Cell, han_colour: str) -> None:
        centre, palette = cell.x + cell.width / 2, self._colours
        reading = palette.warning if cell.unknown else palette.text
        self._text(line, Row.HAN, cell.texts[Row.HAN], centre, han_colour)
        self._text(line, Row.CITATION, cell.texts[Row.CITATION], centre, reading)
        if cell.changed and not cell.unknown:
            self._changed(line, cell)
        else:
            self._text(line, Row.SPOKEN, cell.texts[Row.SPOKEN], centre, reading)
        if cell.unknown:
            self._pen(palette.warning, Qt.PenStyle.DashLine)
            area = QRectF(cell.x, line.top, cell.width, self._block.rows_height)
            self._painter.drawRoundedRect(area.adjusted(2, 2, -2, -2), 4, 4)
        elif Row.PITCH in self._block.rows:
            self._pitch(line, cell)

    def _doubt(self, line: ScreenLine, cell: Cell) -> None:
        """A small ring under the column, threaded on its tone group's bracket."""
        radius = 0.22 * self._metrics.unit
        self._pen(self._colours.warning)
        self._painter.setBrush(QColor(self._colours.surface))
        self._painter.drawEllipse(
            QPointF(cell.x + cell.width / 2, self._foot(line)), radius, radius
        )
        self._painter.setBrush(Qt.BrushStyle.NoBrush)

    def _changed(self, line: ScreenLine, cell: Cell) -> None:
        if Row.SPOKEN not in self._block.rows or cell.syllable is None:
            return
        face, text, centre = self._metrics.changed, cell.texts[Row.SPOKEN], cell.x + cell.width / 2
        self._text(line, Row.SPOKEN, text, centre, self._colours.changed, face)
        neutral = cell.syllable.sandhi != Sandhi.CHANGED
        self._pen(self._colours.changed, Qt.PenStyle.DotLine if neutral else Qt.PenStyle.SolidLine)
        half, y = face.width(text) / 2, self._middle(line, Row.SPOKEN) + 0.72 * face.em
        self._painter.drawLine(QLineF(centre - half, y, centre + half, y))

    def _join(self, line: ScreenLine, before: Cell | None, cell: Cell) -> None:
        for row in (Row.CITATION, Row.SPOKEN):
            width = self._metrics.faces[row].width
            right = cell.x + (cell.width - width(cell.texts[row])) / 2
            left = right - width(cell.join) - 0.2 * self._metrics.unit
            if before is not None:
                left = before.x + (before.width + width(before.texts[row])) / 2
            self._text(line, row, cell.join, (left + right) / 2, self._colours.muted)

    def _unspoken(self, line: ScreenLine, word: Word, cell: Cell) -> None:
        rows = self._block.rows
        row = next((row for row in (Row.HAN, Row.CITATION, Row.SPOKEN) if row in rows), Row.SOURCE)
        if word.use == Use.BLANK and row in rows:
            y = line.top + rows[row] + 0.9 * self._metrics.heights[row]
            self._pen(self._colours.text)
            self._painter.drawLine(QLineF(cell.x, y, cell.x + cell.width, y))
            return
        face = silent_face(word, self._metrics) if row == Row.HAN else None
        colour = self._colours.accent if word.use in HANGING else self._colours.muted
        centre = cell.x + cell.width / 2
        self._text(line, row, word.han, centre, colour, face)
        if word.kind != WordKind.PUNCTUATION and not word.use and row == Row.HAN:
            # A dash where its reading would be: not spoken.
            for below in (Row.CITATION, Row.SPOKEN):
                self._text(line, below, "–", centre, self._colours.faint)

    def _guess(self, line: ScreenLine, cells: list[Cell]) -> None:
        row = next((row for row in (Row.HAN, Row.CITATION) if row in self._block.rows), Row.SPOKEN)
        if row not in self._block.rows:
            return
        unit, right = self._metrics.unit, _right(cells)
        y = line.top + self._block.rows[row] + self._metrics.heights[row] - 0.05 * unit
        self._pen(self._colours.warning, Qt.PenStyle.DashLine)
        self._painter.drawLine(QLineF(cells[0].x + 0.2 * unit, y, right - 0.2 * unit, y))
        self._painter.setFont(self._metrics.faces[Row.SOURCE].font)
        top = line.top + self._block.rows[row] + 0.75 * unit
        self._painter.drawText(QPointF(right - 0.1 * unit, top), "?")

    def _bracket(self, line: ScreenLine, group: int, cells: list[Cell]) -> None:
        unit = self._metrics.unit
        y = self._foot(line)
        left, right = cells[0].x + 0.15 * unit, _right(cells) - 0.15 * unit
        points = [QPointF(left, y), QPointF(right, y)]
        position = round(line.top / self._block.line_height)
        earlier = self._block.lines[position - 1].cells if position else []
        if not any(cell.group == group for cell in earlier):
            points.insert(0, QPointF(left, y - 0.3 * unit))
        if cells[-1].syllable and cells[-1].syllable.ends_group:
            points.append(QPointF(right, y - 0.3 * unit))
        self._pen(self._colours.faint)
        self._painter.drawPolyline(points)

    def _pitch(self, line: ScreenLine, cell: Cell) -> None:
        contour = sentence_contours(self._block.sentence).get((cell.word, cell.index))
        if contour:
            top, height = line.top + self._block.rows[Row.PITCH], self._metrics.heights[Row.PITCH]
            area, inset = QRectF(cell.x, top, cell.width, height), 0.25 * self._metrics.unit
            draw_staff(self._painter, area.adjusted(0, inset, 0, -inset / 2), levels=3)
            area.adjust(inset, inset, -inset, -inset / 2)
            draw_contour(self._painter, area, contour, self._colours.accent, 1.7 * self._stroke)

    def _label(self, row: Row, middle: float) -> None:
        face = self._metrics.label
        self._painter.setFont(face.font)
        self._painter.setPen(QColor(self._colours.muted))
        self._painter.drawText(QPointF(0, middle + 0.36 * face.em), self._metrics.names[row])

    def _text(
        self,
        line: ScreenLine,
        row: Row,
        text: str,
        centre: float,
        colour: str,
        face: Face | None = None,
    ) -> None:
        if row in self._block.rows:
            face = face or self._metrics.faces[row]
            self._painter.setFont(face.font)
            self._painter.setPen(QColor(colour))
            baseline = self._middle(line, row) + 0.38 * face.em
            self._painter.drawText(QPointF(centre - face.width(text) / 2, baseline), text)

    def _foot(self, line: ScreenLine) -> float:
        return line.top + self._block.rows_height + 0.38 * self._metrics.unit

    def _middle(self, line: ScreenLine, row: Row) -> float:
        return line.top + self._block.rows[row] + self._metrics.heights[row] / 2

    def _pen(self, colour: str, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> None:
        self._painter.setPen(QPen(QColor(colour), self._stroke, style))


def _right(cells: Sequence[Cell]) -> float:
    return cells[-1].x + cells[-1].width


def _runs(cells: list[Cell], shared: str) -> Iterator[tuple[int, list[Cell]]]:
    for value, run in groupby(cells, lambda cell: getattr(cell, shared)):
        yield value, list(run)
