"""Classroom mode: one large step of a lesson at a time, worked by keys or a presenter's clicker."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QCloseEvent, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QPushButton, QWidget

from taigilex.gui.columns.arranger import Arranger
from taigilex.gui.columns.spoken import SpokenColumns
from taigilex.gui.columns.style import ColumnStyle, Metrics, Row, row_names
from taigilex.gui.fonts import legible
from taigilex.gui.i18n import tr
from taigilex.gui.sentences.steps import Step
from taigilex.gui.speaker import Speaker
from taigilex.gui.widgets.basics import Handler, ScrollPage, button, column, label
from taigilex.gui.widgets.flow import Flow

_SLOWEST, _FASTEST, _SPEED_STEP = 0.5, 1.5, 0.15
_SCALES = (5.0, 4.5, 4.0, 3.6, 3.2, 2.8, 2.4, 2.1, 1.8, 1.5, 1.2, 1.0)
_HIDDEN_IN_TURN = (Row.SPOKEN, Row.CITATION, Row.SOURCE, Row.ENGLISH)


class Classroom(QWidget):
    def __init__(
        self,
        parent: QWidget,
        speaker: Speaker,
        steps: Sequence[Step],
        style: ColumnStyle,
        speed: float,
    ) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Classroom"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.position = 0
        self._speaker, self._steps, self._usual_speed = speaker, steps, speed
        self._style = replace(style, labels=False, centred=True, compact=False, doubts=False)
        self._repeated = False
        self._hidden_in_turn = [r for r in _HIDDEN_IN_TURN if r != Row.ENGLISH or r in style.rows]
        self._keys: dict[int, Handler] = {}
        self.columns = SpokenColumns(speaker, self._style)
        self.columns.speed = speed
        self.columns.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.columns.selected.connect(self._drop_selection)
        self._page = ScrollPage(tr("Classroom"))
        self._page.set_content(column(None, self.columns, None))
        self._page.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.status = label(kind="muted", scale=1.2)
        self.status.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.heading = label(kind="accent", scale=2.0, wrap=True)
        self.heading.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._row_buttons = {row: self._row_button(n, row) for n, row in enumerate(Row, 1)}
        controls = Flow([*self._commands(), *self._row_buttons.values()], centred=True)
        self.setLayout(column(self.status, self.heading, self._page, controls, gap=12, margin=28))
        # A clicker sends Page Up and Page Down, F5 from its start button and B or . from its blank.
        self._bind(self._repeat_ever_slower, "F5")
        self._bind(self._hide_next_row, "B", ".")

    def go_to(self, position: int) -> None:
        if 0 <= position < len(self._steps):
            self.position = position
            if self._repeated:
                self.columns.speed, self._repeated = self._usual_speed, False
            self.heading.setText(legible(self._steps[position].heading))
            self.columns.set_sentences(self._steps[position].sentences)
            self._fit()
            self._repeat()

    def event(self, event: QEvent) -> bool:
        # On macOS the main window's menu shortcuts, Esc and F5 among them, reach every window.
        asked = event.type() == QEvent.Type.ShortcutOverride
        if asked and isinstance(event, QKeyEvent) and event.key() in self._keys:
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if handler := self._keys.get(event.key()):
            handler()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._speaker.stop()

    def _bind(self, handler: Handler, *keys: str) -> None:
        for key in keys:
            self._keys[QKeySequence(key)[0].key()] = handler  # type: ignore[index]

    def _commands(self) -> list[QPushButton]:
        forward, back = ("Right", "Down", "PgDown"), ("Left", "Up", "PgUp", "Backspace")
        commands = [
            (tr("Previous"), "←", lambda: self.go_to(self.position - 1), back),
            (tr("Next"), "→", lambda: self.go_to(self.position + 1), forward),
            (tr("Repeat"), tr("Space"), self._repeat, ("Space", "R", "Return")),
            (tr("Slower"), "S", lambda: self._change_speed(-_SPEED_STEP), ("S", "-")),
            (tr("Faster"), "F", lambda: self._change_speed(_SPEED_STEP), ("F", "+", "=")),
            (tr("Leave"), "Esc", self.close, ("Esc",)),
        ]
        for _, _, handler, keys in commands:
            self._bind(handler, *keys)
        return [_unfocused(button(f"{name}  {key}", do, "quiet")) for name, key, do, _ in commands]

    def _row_button(self, number: int, row: Row) -> QPushButton:
        name = row_names(self._style.spelling)[row]
        toggle = partial(self._toggle, row)
        self._bind(toggle, str(number))
        result = _unfocused(button(f"{name}  {number}", toggle, "quiet"))
        result.setCheckable(True)
        result.setChecked(row in self._style.rows)
        return result

    def _repeat(self) -> None:
        self.status.setText(
            tr("{number} of {count}  ·  speed {speed}×").format(
                number=self.position + 1, count=len(self._steps), speed=self.columns.speed
            )
        )
        self.columns.play_from(0)

    def _repeat_ever_slower(self) -> None:
        """One clicker button both repeats and, when pressed again, slows this sentence down."""
        if self._repeated:
            self.columns.speed = _stepped(self.columns.speed or 1.0, -_SPEED_STEP)
        self._repeated = True
        self._repeat()

    def _change_speed(self, step: float) -> None:
        self.columns.speed = self._usual_speed = _stepped(self.columns.speed or 1.0, step)
        self._repeat()

    def _toggle(self, row: Row) -> None:
        self._show_rows(self._style.rows ^ {row})

    def _hide_next_row(self) -> None:
        shown = [row for row in self._hidden_in_turn if row in self._style.rows]
        rows = self._style.rows
        self._show_rows(rows - {shown[0]} if shown else rows.union(self._hidden_in_turn))

    def _show_rows(self, rows: frozenset[Row]) -> None:
        self._style = replace(self._style, rows=rows)
        for row, toggle in self._row_buttons.items():
            toggle.setChecked(row in rows)
        self._fit()

    def _fit(self) -> None:
        """The largest size at which the whole step is in sight."""
        room, sentences = self._page.size(), self._steps[self.position].sentences
        for scale in _SCALES:
            style = replace(self._style, scale=scale)
            arranger = Arranger(Metrics(style), margin=0)
            arranger.set_sentences(sentences)
            if arranger.at(room.width()).height < room.height() - 8:
                break
        self.columns.set_style(style)

    def _drop_selection(self) -> None:
        self.columns.selection = None


def _stepped(speed: float, step: float) -> float:
    return round(min(_FASTEST, max(_SLOWEST, speed + step)), 2)


def _unfocused(control: QPushButton) -> QPushButton:
    control.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # each has a key of its own
    return control
