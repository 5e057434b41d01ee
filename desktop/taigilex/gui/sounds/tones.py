"""The tones as textbooks draw them, and a button that shows one."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy

from taigilex.gui.contours import Contour, draw_contour, draw_staff
from taigilex.gui.fonts import font
from taigilex.gui.names import tone_name, tone_shape
from taigilex.gui.theme import colours

# On the usual scale of five, where 5 is high.
_LEVELS = {1: (4, 4), 2: (5, 3), 3: (2, 1), 4: (3, 2), 5: (2, 4), 7: (3, 3), 8: (4, 4), 9: (3, 5)}


def textbook_contour(tone: int) -> Contour:
    start, end = ((level - 1) / 4 for level in _LEVELS[tone])
    return ((0.3, start), (0.7, end)) if tone in (4, 8) else ((0.0, start), (1.0, end))


class ToneButton(QPushButton):
    def __init__(self, tone: int) -> None:
        super().__init__()
        self.tone = tone
        self.title, self.caption = str(tone), ""
        self.setAccessibleName(f"{tone_name(tone)}, {tone_shape(tone)}")
        self.setToolTip(self.accessibleName())
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def set_caption(self, caption: str) -> None:
        self.caption = caption
        self.setAccessibleDescription(caption)
        self.update()

    def sizeHint(self) -> QSize:
        line = self.fontMetrics().height()
        return QSize(round(4.2 * line), round(4.9 * line))

    def minimumSizeHint(self) -> QSize:
        return QSize(44, self.sizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        line, palette, enabled = self.fontMetrics().height(), colours(), self.isEnabled()
        staff = QRectF((self.width() - 2 * line) / 2, 1.6 * line, 2 * line, 1.5 * line)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            draw_staff(painter, staff)
            colour = palette.accent if enabled else palette.faint
            draw_contour(painter, staff, textbook_contour(self.tone), colour, 3)
            painter.setPen(QColor(palette.text if enabled else palette.faint))
            for text, top, chosen in (
                (self.title, 0.2, font(1.0, bold=True)),
                (self.caption, 3.35, font(1.1)),
            ):
                painter.setFont(chosen)
                area = QRectF(0, top * line, self.width(), 1.25 * line)
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, text)
