"""A list of dictionary entries: characters and reading, over what they mean."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFont, QFontMetrics, QKeyEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from taigilex.gui.fonts import font, legible
from taigilex.gui.theme import colours

Index = QModelIndex | QPersistentModelIndex
_LEFT, _RIGHT = 10, 8
_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignTop


class Listed(NamedTuple):
    title: str
    reading: str
    meaning: str
    """It wraps, and so is never cut off."""
    aside: str = ""
    """Follows the meaning, as far as its line has room."""
    tag: str = ""
    """Why it is in the list."""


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
        self._delegate.set_scale(scale)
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

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():  # the rows wrap afresh
            self.scheduleDelayedItemsLayout()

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


class _Type:
    """One size of type, which remembers what it has measured."""

    def __init__(self, chosen: QFont) -> None:
        self.font, self.metrics = chosen, QFontMetrics(chosen)
        self.em = self.metrics.horizontalAdvance("一")
        self.width = lru_cache(maxsize=4096)(self.metrics.horizontalAdvance)

    def extra_height(self, text: str, width: int) -> int:
        """What wrapping adds to one line."""
        if len(text) * self.em <= width or self.width(text) <= width:
            return 0
        wrapped = self.metrics.boundingRect(QRect(0, 0, width, 0), _WRAPPED, text)
        return max(0, wrapped.height() - self.metrics.height())


class _Piece(NamedTuple):
    text: str
    type: _Type
    colour: str
    """A field of `Colours`."""
    x: int
    baseline: float
    wraps: bool = True


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: EntryList) -> None:
        super().__init__(view)
        self._view = view
        self._font: QFont | None = None
        self.set_scale(1.0)

    def set_scale(self, scale: float) -> None:
        if font(scale) != self._font:
            self._font = font(scale)
            sizes = 1.35, 1.1, 1.0, 0.85
            self._title, self._reading, self._text, self._tag = (
                _Type(font(size * scale)) for size in sizes
            )

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(80, self._placed(self._view.rows[index.row()])[1])

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        view = self._view
        view.style().drawPrimitive(
            QStyle.PrimitiveElement.PE_PanelItemViewItem, option, painter, view
        )
        painter.save()
        for piece in self._placed(view.rows[index.row()])[0]:
            text, metrics, room = piece.text, piece.type.metrics, self._width() - piece.x
            if not piece.wraps:
                text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
            painter.setFont(piece.type.font)
            painter.setPen(QColor(getattr(colours(), piece.colour)))
            top = option.rect.top() + round(piece.baseline) - metrics.ascent()
            area = QRect(option.rect.left() + _LEFT + piece.x, top, room, option.rect.height())
            painter.drawText(area, _WRAPPED, text)
        painter.restore()

    def _placed(self, row: Listed) -> tuple[list[_Piece], int]:
        """Its texts, each in its place, and its height."""
        title, reading, meaning, aside, tag = map(legible, row)
        width, em = self._width(), self._text.em
        pieces = [_Piece(tag, self._tag, "warning", 0, 1.3 * em)] if tag else []
        y = (3.0 if tag else 1.9) * em
        pieces.append(_Piece(title, self._title, "text", 0, y))
        y += self._title.extra_height(title, width)
        after = self._title.width(title) + round(0.7 * em) * bool(title)
        if reading and after + self._reading.width(reading) > width:
            after, y = 0, y + 1.6 * em
        pieces.append(_Piece(reading, self._reading, "accent", after, y))
        y += self._reading.extra_height(reading, width)
        if meaning:
            y += 1.6 * em
            pieces.append(_Piece(meaning, self._text, "text", 0, y))
            after = self._text.width(meaning) + em
            if after + 3 * em <= width:
                pieces.append(_Piece(aside, self._text, "muted", after, y, wraps=False))
            y += self._text.extra_height(meaning, width)
        return pieces, round(y + 0.8 * em)

    def _width(self) -> int:
        return max(40, self._view.viewport().width() - _LEFT - _RIGHT)
