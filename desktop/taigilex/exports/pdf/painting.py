"""Paints a page on a screen or a printer, from the same outlines that a PDF holds."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from taigilex.exports.pdf.file import STROKE_THICKNESS
from taigilex.exports.pdf.pages import Lettering, Paper, Stroke
from taigilex.exports.pdf.typeface import EM, Typeface


def paint_page(painter: QPainter, page: Paper, face: Typeface) -> None:
    """One unit of the painter is a point."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for mark in page:
        if isinstance(mark, Stroke):
            painter.fillRect(QRectF(mark.x, mark.y, mark.width, STROKE_THICKNESS), QColor(mark.ink))
        elif isinstance(mark, Lettering):
            for shape, offset in face.shapes(mark.text, mark.size):
                painter.save()
                painter.translate(mark.x + offset, mark.y)
                painter.scale(mark.size / EM, mark.size / EM)
                painter.fillPath(face.outline(shape), QColor(mark.ink))
                painter.restore()
