"""A printable A4 handout with the romanisation over the characters."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from PySide6.QtCore import QFile, QIODevice, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QFontMetricsF,
    QGuiApplication,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
)

from taigilex.exports.fonts import font_files
from taigilex.exports.style import LEGEND, AddSentence, Column, Style, unbreakable_groups
from taigilex.sentence import Sentence
from taigilex.speech.audio import Audio

_POINT = 10  # device units in a point
_MARGIN_MM = 18
_HAN, _ROMANISATION, _TITLE, _NOTE, _FOOTER = 19, 10.5, 20, 11, 8  # sizes in points
_ROW, _HAN_ROW, _LINE_GAP, _WORD_GAP, _FOOT = (n * _POINT for n in (15, 24, 13, 7, 24))
_INK, _SPOKEN_INK, _FAINT_INK = "#111111", "#1f5c8b", "#555555"


@contextmanager
def write_pdf(path: Path, style: Style) -> Iterator[AddSentence]:
    _application()
    file = QFile(str(path))
    if not file.open(QIODevice.OpenModeFlag.WriteOnly):
        raise OSError(file.errorString())
    try:
        handout = _Handout(file, style)
        try:
            yield handout.add
        finally:
            handout.finish()
        if not file.flush() or file.error() != QFile.FileError.NoError:
            raise OSError(file.errorString())
    finally:
        file.close()


@cache
def _application() -> object:
    """Qt lays out no text without an application; the command line has none, and no screen."""
    headless = ["-platform", "offscreen"] if sys.platform == "linux" else []
    return QGuiApplication.instance() or QGuiApplication(["taigilex", *headless])


def _families(path: Path) -> list[str]:
    return QFontDatabase.applicationFontFamilies(_font_number(path))[:1]


@cache
def _font_number(path: Path) -> int:
    return QFontDatabase.addApplicationFont(str(path))


class _Handout:
    def __init__(self, file: QFile, style: Style) -> None:
        self._style = style
        self._writer = QPdfWriter(file)
        self._writer.setResolution(72 * _POINT)
        self._writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        self._writer.setPageMargins(QMarginsF(*[_MARGIN_MM] * 4), QPageLayout.Unit.Millimeter)
        self._writer.setTitle(style.title)
        self._writer.setCreator("Taigilex")
        self._painter = QPainter(self._writer)
        self._width, self._height = self._writer.width(), self._writer.height() - _FOOT
        families = [family for path in font_files(style.fonts) for family in _families(path)]
        self._fonts = {}
        for size in (_HAN, _ROMANISATION, _TITLE, _NOTE, _FOOTER):
            self._fonts[size] = QFont(families)
            self._fonts[size].setPixelSize(round(size * _POINT))
        self._metrics = {size: QFontMetricsF(f, self._writer) for size, f in self._fonts.items()}
        self._above_han = _ROW * (2 if style.show_spoken else 1)
        self._x = self._y = 0.0
        self._page = 1
        if style.title:
            self._block(style.title, _TITLE, _INK)

    def add(self, sentence: Sentence, audio: Audio | None) -> None:
        if sentence.starts_paragraph and self._x:
            self._end_line()
            self._y += _LINE_GAP
        for group in unbreakable_groups(sentence, self._style):
            if self._x and self._x + sum(map(self._column_width, group)) > self._width:
                self._end_line()
            for column in group:
                self._place(column)
            self._x += _WORD_GAP
        if sentence.mandarin:
            self._end_line()
            self._block(sentence.mandarin, _NOTE, _FAINT_INK)

    def finish(self) -> None:
        self._footer()
        self._painter.end()

    def _place(self, column: Column) -> None:
        width = self._column_width(column)
        if width > self._width and len(column.han) > 1 and not column.romanisation:
            half = len(column.han) // 2  # an address or a rule too long for any line
            self._place(column._replace(han=column.han[:half]))
            self._place(column._replace(han=column.han[half:]))
            return
        if self._x and self._x + width > self._width:
            self._end_line()
        self._make_room(self._above_han + _HAN_ROW)
        self._painter.save()
        self._painter.translate(self._x, self._y)
        self._painter.scale(min(1, self._width / max(width, 1)), 1)
        self._draw_column(column, width)
        self._painter.restore()
        self._x += width

    def _draw_column(self, column: Column, width: float) -> None:
        left = (width - self._spoken_width(column)) / 2
        for piece, changed in column.spoken:
            right = left + self._measure(piece, _ROMANISATION)
            self._text(piece, _ROMANISATION, _SPOKEN_INK, left, _ROW * 0.75)
            if changed:
                rule = QRectF(left, _ROW * 0.9, right - left, _POINT / 2)
                self._painter.fillRect(rule, QColor(_SPOKEN_INK))
            left = right
        for text, size, baseline in (
            (column.romanisation, _ROMANISATION, self._above_han - _ROW * 0.2),
            (column.han, _HAN, self._above_han + _HAN_ROW * 0.8),
        ):
            self._text(text, size, _INK, (width - self._measure(text, size)) / 2, baseline)

    def _block(self, text: str, size: float, ink: str) -> None:
        flags = Qt.TextFlag.TextWordWrap
        box = QRectF(0, 0, self._width, self._height)
        height = self._metrics[size].boundingRect(box, flags, text).height()
        self._make_room(height)
        self._painter.setFont(self._fonts[size])
        self._painter.setPen(QColor(ink))
        self._painter.drawText(box.translated(0, self._y), flags, text)
        self._y += height + _LINE_GAP

    def _end_line(self) -> None:
        self._x, self._y = 0.0, self._y + self._above_han + _HAN_ROW + _LINE_GAP

    def _make_room(self, height: float) -> None:
        if self._y and self._y + height > self._height:
            self._footer()
            self._writer.newPage()
            self._page += 1
            self._y = 0.0

    def _footer(self) -> None:
        baseline, number = self._height + _FOOT * 0.8, str(self._page)
        self._text(LEGEND, _FOOTER, _FAINT_INK, 0, baseline)
        left = self._width - self._measure(number, _FOOTER)
        self._text(number, _FOOTER, _FAINT_INK, left, baseline)

    def _text(self, text: str, size: float, ink: str, left: float, baseline: float) -> None:
        self._painter.setFont(self._fonts[size])
        self._painter.setPen(QColor(ink))
        self._painter.drawText(QPointF(left, baseline), text)

    def _column_width(self, column: Column) -> float:
        written = self._measure(column.romanisation, _ROMANISATION)
        return max(self._measure(column.han, _HAN), written, self._spoken_width(column))

    def _spoken_width(self, column: Column) -> float:
        return sum(self._measure(piece, _ROMANISATION) for piece, _ in column.spoken)

    def _measure(self, text: str, size: float) -> float:
        return self._metrics[size].horizontalAdvance(text)
