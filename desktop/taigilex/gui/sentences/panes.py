"""Where the editor, the columns and the side panel stand, and which are folded away."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSplitter, QWidget

from taigilex.gui.i18n import tr
from taigilex.gui.widgets.basics import column, frame


class Panes(QSplitter):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=8)
        self.with_editor = QAction(tr("Text box"), self, checkable=True, checked=True)
        self.with_panel = QAction(tr("Side panel"), self, checkable=True, checked=True)
        self._has_sentences = self._is_lesson = False
        self._has_syllables = True
        for switch in (self.with_editor, self.with_panel):
            switch.toggled.connect(self._refresh)

    def fill(
        self, editor: QWidget, toolbar: QWidget, results: QWidget, panel: QWidget, examples: QWidget
    ) -> None:
        line = self.fontMetrics().height()
        self._editor, self._examples = editor, examples
        self._columns = frame(column(results), "card")
        self._left = _splitter(Qt.Orientation.Vertical, self._columns)
        self._side = _splitter(Qt.Orientation.Vertical, frame(column(panel, margin=2), "card"))
        self._side.setMinimumWidth(13 * line)
        across = _splitter(Qt.Orientation.Horizontal, self._left, self._side)
        across.setSizes([7300, 2700])
        below = column(toolbar)
        below.addWidget(across, 1)
        editor.setMinimumHeight(3 * line)
        self.addWidget(editor)
        self.addWidget(frame(below))
        self.setSizes([1350, 8650])
        self._refresh()

    def add_below_columns(self, card: QWidget) -> None:
        self._left.addWidget(card)

    def make_room_for_card(self) -> None:
        """It gets as much of the height as the columns do."""
        panes = map(self._left.widget, range(self._left.count()))
        self._left.setSizes([1500 if pane is self._examples else 4000 for pane in panes])

    def show_columns(self, shown: bool) -> None:
        self._columns.setVisible(shown)

    def show_text(self, has_sentences: bool, is_lesson: bool, has_syllables: bool) -> None:
        self._has_syllables = has_syllables
        self._has_sentences, self._is_lesson = has_sentences, is_lesson
        self.with_editor.setEnabled(has_sentences)
        if not has_sentences:  # or there would be nowhere to type
            self.with_editor.setChecked(True)
        self._refresh()

    def _refresh(self) -> None:
        with_panel = self.with_panel.isChecked()
        self._editor.setVisible(self.with_editor.isChecked())
        self._side.setVisible(with_panel and self._has_sentences and self._has_syllables)
        # A lesson needs the columns' whole height, so its examples go with the side panel.
        host = self._side if self._is_lesson or not with_panel else self._left
        if host.indexOf(self._examples) < 0:
            host.addWidget(self._examples)
            host.setCollapsible(1, True)
            host.setSizes([7200, 2800])


def _splitter(orientation: Qt.Orientation, *panes: QWidget) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False, handleWidth=8)
    for pane in panes:
        splitter.addWidget(pane)
    return splitter
