"""A syllable's pitch on its own, beside its pitch in the sentence."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QPushButton

from taigilex.gui.contours import Contour, draw_contour, draw_staff
from taigilex.gui.fonts import font
from taigilex.gui.theme import colours


class PitchButton(QPushButton):
    def __init__(self, title: str, caption: str, contour: Contour, changed: bool) -> None:
        super().__init__()
        self.title, self.caption, self.contour, self._changed = title, caption, contour, changed
        self.setAccessibleName(f"{title}: {caption}")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setFixedHeight(round(5.1 * self.fontMetrics().height()))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        line, palette = self.fontMetrics().height(), colours()
        width = min(0.6 * self.width(), 4 * line)
        staff = QRectF((self.width() - width) / 2, 1.5 * line, width, 2 * line)
        colour = palette.changed if self._changed else palette.accent
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            draw_staff(painter, staff)
            draw_contour(painter, staff, self.contour, colour, 3)
            for text, top, size, ink in (
                (self.title, 0.15, 0.88, palette.muted),
                (self.caption, 3.7, 1.0, palette.text),
            ):
                painter.setFont(font(size))
                painter.setPen(QColor(ink))
                area = QRectF(0, top * line, self.width(), 1.2 * line)
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, text)
