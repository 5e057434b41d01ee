"""A list of dictionary entries: characters and reading, over what they mean."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics, QKeyEvent, QPainter
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from taigilex.gui.fonts import font, legible
from taigilex.gui.theme import colours

Index = QModelIndex | QPersistentModelIndex


class Listed(NamedTuple):
    title: str
    reading: str
    meaning: str


class EntryList(QListView):
    moved = Signal(int)
    """The current row changed."""
    chosen = Signal(int)
    """A row was clicked, or Enter was pressed on it."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self._model = _Model(self)
        self._delegate = _Delegate(self)
        self.setModel(self._model)
        self.setItemDelegate(self._delegate)
        self.setUniformItemSizes(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.clicked.connect(lambda index: self.chosen.emit(index.row()))

    @property
    def rows(self) -> Sequence[Listed]:
        return self._model.rows

    @property
    def current_row(self) -> int:
        """Or -1."""
        return self.currentIndex().row()

    def set_rows(self, rows: Sequence[Listed], scale: float = 1.0) -> None:
        self._delegate.scale = scale
        self._model.beginResetModel()
        self._model.rows = rows
        self._model.endResetModel()
        self.scrollToTop()

    def go_to(self, row: int) -> None:
        if 0 <= row < len(self.rows):
            self.setCurrentIndex(self._model.index(row))

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if current.isValid():
            self.moved.emit(current.row())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
        if event.key() in keys and self.current_row >= 0:
            self.chosen.emit(self.current_row)
        else:
            super().keyPressEvent(event)


class _Model(QAbstractListModel):
    rows: Sequence[Listed] = ()

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self.rows)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return ", ".join(filter(None, self.rows[index.row()]))
        return None


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: EntryList) -> None:
        super().__init__(view)
        self.scale = 1.0
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(80, round(4.3 * self._em()))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        view, em, palette = self._view, self._em(), colours()
        view.style().drawPrimitive(
            QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, view
        )
        title, reading, meaning = view.rows[index.row()]
        area = option.rect.adjusted(10, 0, -8, 0)

        def draw(text: str, size: float, colour: str, x: int, baseline: float) -> int:
            painter.setFont(font(size * self.scale))
            painter.setPen(QColor(colour))
            metrics = painter.fontMetrics()
            shown = metrics.elidedText(legible(text), Qt.TextElideMode.ElideRight, area.right() - x)
            painter.drawText(x, area.top() + round(baseline * em), shown)
            return x + metrics.horizontalAdvance(shown) + round(0.7 * em) * bool(shown)

        painter.save()
        first = 1.9 if meaning else 2.65
        after = draw(title, 1.35, palette.text, area.left(), first)
        draw(reading, 1.1, palette.accent, after, first - 0.05)
        draw(meaning, 0.98, palette.muted, area.left(), 3.5)
        painter.restore()

    def _em(self) -> int:
        return QFontMetrics(font(self.scale)).horizontalAdvance("一")
