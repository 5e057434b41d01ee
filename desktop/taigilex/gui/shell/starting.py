"""What the window shows while the data is opened or, on the first run, built."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLabel, QWidget

from taigilex.engine import Taigilex
from taigilex.errors import TaigilexError
from taigilex.gui.background import Worker
from taigilex.gui.building import build_apart
from taigilex.gui.failures import explained
from taigilex.gui.i18n import tr
from taigilex.gui.names import stage_name
from taigilex.gui.theme import pixmap
from taigilex.gui.widgets.basics import ProgressBar, button, column, label, paragraph, row
from taigilex.install.setup import ensure_data, is_ready
from taigilex.paths import Home
from taigilex.progress import Progress


def open_engine(home: Home, progress: Progress) -> Taigilex:
    repairs = () if is_ready(home) else build_apart(partial(ensure_data, home), progress).warnings
    engine = Taigilex(home, progress)
    engine.notebook.lists()  # opens it now, so that damage is reported with the other warnings
    by_message = {str(warning): warning for warning in (*repairs, *engine.warnings)}
    engine.warnings = tuple(by_message.values())
    return engine


class Starting(QWidget):
    ready = Signal(object)
    """With the engine."""

    def __init__(self, home: Home) -> None:
        super().__init__()
        self._home = home
        self.worker = Worker(self)
        logo = QLabel(scaledContents=True)
        logo.setPixmap(pixmap("taigilex", "", 192))
        logo.setFixedSize(72, 72)
        self.title = label("Taigilex", scale=1.6)
        self.detail = paragraph(kind="muted")
        for text in (self.title, self.detail):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.bar = ProgressBar()
        self.bar.setFixedWidth(320)
        self.retry = button(tr("Try again"), self.start, "primary")
        centred = [row(None, widget, None) for widget in (logo, self.bar, self.retry)]
        items = None, centred[0], self.title, self.detail, *centred[1:], None
        self.setLayout(column(*items, gap=12, margin=60))
        self.worker.progressed.connect(self._progress)
        self.worker.failed.connect(self._failed)
        self.worker.busy_changed.connect(self.retry.setHidden)

    def start(self) -> None:
        self.bar.hide()
        self.worker.run(partial(open_engine, self._home), self.ready.emit)

    def _progress(self, stage: str, share: float) -> None:
        self.title.setText(tr("Getting ready"))
        self.detail.setText(
            f"{tr('This happens once, and needs no network.')}\n{stage_name(stage)}"
        )
        self.bar.set_share(share)
        self.bar.show()

    def _failed(self, error: TaigilexError) -> None:
        self.title.setText(tr("Taigilex could not get its data ready"))
        self.detail.setText(explained(error))
        self.bar.hide()
