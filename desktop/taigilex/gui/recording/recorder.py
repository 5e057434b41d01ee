"""The Record button with its level meter, and the line that says what went wrong."""

import threading

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QWidget

from taigilex.errors import TaigilexError
from taigilex.gui.background import Worker
from taigilex.gui.failures import advice_for, explained
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.theme import set_icon
from taigilex.gui.widgets.basics import ProgressBar, button, column, label, row
from taigilex.progress import Progress
from taigilex.speech.audio import Audio


class Recorder(QWidget):
    """It stops by itself after `pause` seconds of quiet, and never listens while hidden."""

    recorded = Signal(Audio)

    def __init__(self, session: Session, pause: float) -> None:
        super().__init__()
        self._session, self._pause = session, pause
        self._enough = threading.Event()
        self.worker = Worker(self)
        self.button = button(tr("Record"), self.toggle, "primary", "microphone")
        self.button.setMinimumWidth(self.button.sizeHint().width() + 12)
        self._meter = ProgressBar()
        self._meter.setAccessibleName(tr("Microphone level"))
        self._meter.setFixedWidth(6 * self.fontMetrics().height())
        self._state = label(kind="muted")
        self.problem = label(kind="warning", wrap=True)
        self.controls = row(self.button, self._meter, self._state, None)
        self.setLayout(column(self.problem, self.controls))
        self.problem.hide()
        self._show_listening(False)
        self.worker.busy_changed.connect(self._show_listening)
        self.worker.progressed.connect(lambda _, peak: self._meter.set_share(min(peak, 1) ** 0.5))
        self.worker.failed.connect(self.show_problem)
        session.speaker.playing_changed.connect(self._give_way)

    def start(self) -> None:
        self._session.speaker.stop()
        self.problem.hide()
        microphone, pause = self._session.microphone, self._pause
        enough = self._enough = threading.Event()

        def record(report: Progress) -> Audio:
            def listener(peak: float) -> bool:
                report("", peak)
                return not enough.is_set()

            return microphone.record(pause, listener)

        self.worker.run(record, self.recorded.emit)

    def toggle(self) -> None:
        if self.worker.busy:
            self._enough.set()
        else:
            self.start()

    def show_problem(self, error: TaigilexError) -> None:
        self.problem.setText(advice_for(error) or explained(error))
        self.problem.show()

    def hideEvent(self, event: QHideEvent) -> None:
        self.worker.cancel()

    def _give_way(self, playing: bool) -> None:
        """Or the loudspeaker would be taken for the learner."""
        if playing:
            self.worker.cancel()

    def _show_listening(self, listening: bool) -> None:
        name = tr("Stop") if listening else tr("Record")
        self.button.setText(f" {name}")
        self.button.setAccessibleName(name)
        set_icon(self.button, "stop" if listening else "microphone")
        self._state.setText(tr("Listening…") if listening else "")
        self._meter.set_share(0)
        self._meter.setVisible(listening)
