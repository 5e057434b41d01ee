"""Pages one under another, as they will print."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from taigilex.exports.pdf.pages import PAGE_HEIGHT, PAGE_WIDTH, Paper
from taigilex.exports.pdf.painting import paint_page
from taigilex.exports.pdf.typeface import Typeface
from taigilex.gui.i18n import tr

_DESK = 14  # points of it around each page
_STEP = PAGE_HEIGHT + _DESK


class PaperView(QAbstractScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.pages: Sequence[Paper] = ()
        self.face: Typeface | None = None
        self.setAccessibleName(tr("Preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(30)

    def show_pages(self, pages: Sequence[Paper], face: Typeface | None) -> None:
        self.pages, self.face = pages, face
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor("#8a8f94"))
            painter.scale(self._zoom, self._zoom)
            top = self.verticalScrollBar().value()
            first, last = int(top // _STEP), int((top + self._seen) // _STEP)
            painter.translate(_DESK, _DESK + first * _STEP - top)
            for page in self.pages[first : last + 1]:
                painter.fillRect(QRectF(0, 0, PAGE_WIDTH, PAGE_HEIGHT), QColor("white"))
                if self.face:
                    paint_page(painter, page, self.face)
                painter.translate(0, _STEP)

    @property
    def _zoom(self) -> float:
        return max(self.viewport().width(), 1) / (PAGE_WIDTH + 2 * _DESK)

    @property
    def _seen(self) -> int:
        """The view's height in points, which is what the scroll bar counts."""
        return round(self.viewport().height() / self._zoom)

    def _fit(self) -> None:
        bar = self.verticalScrollBar()
        bar.setRange(0, max(0, round(len(self.pages) * _STEP + _DESK - self._seen)))
        bar.setPageStep(self._seen)
        self.viewport().update()
