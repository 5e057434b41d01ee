"""Makers of labels, buttons and boxes in the window's style."""

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMenu,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QStyledItemDelegate,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from taigilex.gui.fonts import font, legible
from taigilex.gui.i18n import tr
from taigilex.gui.sizing import icon_size
from taigilex.gui.theme import set_icon

Value = TypeVar("Value")
Box = TypeVar("Box", bound=QBoxLayout)
BoxContent = QWidget | QLayout | int | None
"""Of a row or column. A number is a gap, and None takes up the slack."""
Handler = Callable[[], object]


def label(text: str = "", kind: str = "", scale: float = 1.0, wrap: bool = False) -> QLabel:
    """A label whose text is never taken for markup."""
    result = QLabel()
    result.setTextFormat(Qt.TextFormat.PlainText)
    result.setText(legible(text))
    result.setProperty("kind", kind)
    result.setWordWrap(wrap)
    result.setFont(font(scale))
    return result


def paragraph(text: str = "", kind: str = "", scale: float = 1.0) -> QLabel:
    """Text that wraps and can be copied."""
    result = label(text, kind, scale, wrap=True)
    result.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    result.setMinimumWidth(1)  # a long unbroken word must not widen the page
    return result


def heading(text: str) -> QLabel:
    result = label(text, "heading")
    result.setFont(font(0.95, bold=text.isascii()))
    return result


def literal(text: str) -> str:
    """`text` for a button or menu, where a lone & would mark a shortcut."""
    return legible(text).replace("&", "&&")


def button(
    text: str, clicked: Handler | None = None, kind: str = "", icon: str = "", scale: float = 1.0
) -> QPushButton:
    result = QPushButton(literal(f" {text}" if icon and text else text))
    result.setAccessibleName(text)
    result.setProperty("kind", kind)
    result.setFont(font(scale))
    result.setAutoDefault(False)
    result.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    result.setCursor(Qt.CursorShape.PointingHandCursor)
    if icon:
        result.setIconSize(icon_size(18))
        set_icon(result, icon)
    if clicked is not None:
        result.clicked.connect(lambda: clicked())
    return result


def icon_button(icon: str, name: str, clicked: Handler | None = None) -> QPushButton:
    result = button("", clicked, "quiet", icon)
    result.setAccessibleName(name)
    result.setToolTip(name)
    return result


def action(parent: QWidget, text: str, triggered: Handler, *keys: str) -> QAction:
    """An action of `parent`; in a menu, it is also listed."""
    result = QAction(text, parent)
    result.setShortcuts([QKeySequence(key) for key in keys])
    result.triggered.connect(lambda: triggered())
    parent.addAction(result)
    return result


def pause_timer(parent: QWidget, milliseconds: int, elapsed: Handler) -> QTimer:
    """Restart it at each keystroke, and it fires once the typing pauses."""
    timer = QTimer(parent, singleShot=True, interval=milliseconds)
    timer.timeout.connect(elapsed)
    return timer


def attach_menu(to: QPushButton, fill: Callable[[QMenu], object]) -> QMenu:
    """Give a button a menu that is filled afresh each time it opens."""
    menu = QMenu(to)

    def refill() -> None:
        menu.clear()
        fill(menu)

    menu.aboutToShow.connect(refill)
    to.setMenu(menu)
    return menu


class ProgressBar(QProgressBar):
    def __init__(self) -> None:
        super().__init__(maximum=1000, textVisible=False)
        self.setAccessibleName(tr("Progress"))

    def set_share(self, done: float) -> None:
        self.setValue(round(done * self.maximum()))


class Choice(QComboBox):
    """A drop-down list of values."""

    def __init__(
        self, name: str, options: Mapping[Value, str], chosen: Callable[[Value], object]
    ) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setToolTip(name)
        self.setItemDelegate(QStyledItemDelegate(self))  # the default one ignores the style sheet
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setMaxVisibleItems(16)
        self._values: list[Any] = []
        self.set_options(options)
        self.currentIndexChanged.connect(self.updateGeometry)
        self.activated.connect(lambda index: chosen(self._values[index]))

    def set_options(self, options: Mapping[Value, str]) -> None:
        self._values = list(options)
        self.clear()
        self.addItems(list(options.values()))

    def sizeHint(self) -> QSize:
        """One with no border is as wide as its choice, or its arrow would seem the next one's."""
        size = super().sizeHint()
        if self.property("kind") == "quiet":
            size.setWidth(self.fontMetrics().horizontalAdvance(self.currentText()) + 36)
        return size

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(super().sizeHint().width())
        super().showPopup()

    def show_value(self, value: object) -> None:
        if value in self._values:
            self.setCurrentIndex(self._values.index(value))


def row(*items: BoxContent, gap: int = 8, margin: int = 0) -> QHBoxLayout:
    return _fill(QHBoxLayout(), items, gap, margin)


def column(*items: BoxContent, gap: int = 8, margin: int = 0) -> QVBoxLayout:
    return _fill(QVBoxLayout(), items, gap, margin)


def grid(across: int, down: int) -> QGridLayout:
    """With these gaps, and a second column that takes up the slack."""
    result = QGridLayout()
    result.setHorizontalSpacing(across)
    result.setVerticalSpacing(down)
    result.setColumnStretch(1, 1)
    return result


def _fill(box: Box, items: tuple[BoxContent, ...], gap: int, margin: int) -> Box:
    box.setSpacing(gap)
    box.setContentsMargins(margin, margin, margin, margin)
    add(box, *items)
    return box


def add(box: QBoxLayout, *items: BoxContent) -> None:
    for item in items:
        if item is None:
            box.addStretch(1)
        elif isinstance(item, int):
            box.addSpacing(item)
        elif isinstance(item, QLayout):
            box.addLayout(item)
        else:
            box.addWidget(item)


def frame(layout: QLayout | None = None, kind: str = "") -> QFrame:
    result = QFrame()
    result.setProperty("kind", kind)
    if layout is not None:
        result.setLayout(layout)
    return result


def tabbed(name: str, pages: Mapping[str, QWidget]) -> QTabWidget:
    result = QTabWidget()
    result.tabBar().setAccessibleName(name)
    for title, page in pages.items():
        padded = column(page)
        padded.setContentsMargins(0, 12, 0, 0)
        result.addTab(frame(padded), title)
    return result


class ScrollPage(QScrollArea):
    """Scrolls up and down through content that is replaced whole."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def set_content(self, content: QWidget | QLayout) -> None:
        # Deleted later, because a button of the old content is often what asked for the new.
        if (old := self.takeWidget()) is not None:
            old.setParent(self)
            old.hide()
            old.deleteLater()
        widget = frame(content) if isinstance(content, QLayout) else content
        self.setWidget(widget)
        widget.setAutoFillBackground(False)
        widget.show()
        _tab_through_in_place(self, widget)


def _tab_through_in_place(page: QWidget, content: QWidget) -> None:
    """New widgets join the end of the window's Tab order; move them to where they are seen."""
    previous = page
    for widget in content.findChildren(QWidget):
        if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and widget.window() is page.window():
            QWidget.setTabOrder(previous, widget)
            previous = widget
