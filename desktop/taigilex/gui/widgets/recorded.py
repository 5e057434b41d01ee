"""Says whose voice a recording is, and keeps the synthesised form one click away."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from taigilex.gui.i18n import tr
from taigilex.gui.widgets.basics import button, label
from taigilex.gui.widgets.flow import Flow
from taigilex.speech.recordings import CREDIT


class RecordedNote(QWidget):
    def __init__(self, play_synthesised: Callable[[], None]) -> None:
        super().__init__()
        whose = label(tr("Recorded by the Ministry of Education"), "muted", 0.9)
        whose.setToolTip(CREDIT.licence)
        self.synthesised = button(tr("Hear it synthesised"), play_synthesised, "link", scale=0.9)
        whose.setMinimumHeight(self.synthesised.sizeHint().height())
        self.setLayout(Flow([whose, self.synthesised], 6))
