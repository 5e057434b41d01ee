"""Getting the data packs. The window stays usable meanwhile, and this may be closed."""

import os
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QDialog, QWidget

from taigilex.errors import TaigilexError
from taigilex.gui.background import Errand
from taigilex.gui.building import build_apart
from taigilex.gui.dialogs.messages import choose_file
from taigilex.gui.failures import explained
from taigilex.gui.fonts import font
from taigilex.gui.i18n import locale, tr
from taigilex.gui.names import stage_name
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import ProgressBar, button, column, frame, label, paragraph, row
from taigilex.install.packs import DEFAULT_PACKS, PACKS, Pack, download_size
from taigilex.install.setup import SetupReport, run_setup
from taigilex.progress import Progress


def pack_title(pack: Pack) -> str:
    return pack.title_zh if locale() == "zh_TW" else pack.title


class PacksDialog(QDialog):
    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Dictionaries and voices"))
        self._session = session
        self.worker = Errand(self)
        self.boxes = {name: QCheckBox(pack_title(pack)) for name, pack in PACKS.items()}
        self._sizes = {name: label(kind="muted") for name in PACKS}
        self.status = paragraph(kind="muted")
        self.bar = ProgressBar()
        self.download = button(tr("Download"), self._download, "primary", "data")
        self.download.setDefault(True)
        self.from_folder = button(tr("From a folder…"), self._choose_folder)
        self.from_folder.setToolTip(tr("A copy of the packs' files, on a USB stick for example"))
        self.stop = button(tr("Stop"), self._stop)
        close = button(tr("Close"), self.close)
        buttons = row(self.from_folder, None, self.stop, close, self.download)
        cards = map(self._card, PACKS.values())
        self.setLayout(column(*cards, self.status, self.bar, buttons, gap=10, margin=18))
        self.setMinimumWidth(34 * self.fontMetrics().height())
        for name, box in self.boxes.items():
            box.setChecked(name in DEFAULT_PACKS)
            box.toggled.connect(self._refresh)
        self.worker.progressed.connect(self._progress)
        self.worker.busy_changed.connect(self._refresh)
        self.worker.failed.connect(self._failed)
        self._refresh()

    def install(self, sources: Path | None) -> None:
        engine, packs = self._session.engine, self._chosen()

        def job(progress: Progress) -> SetupReport:
            report = build_apart(partial(run_setup, engine.home, packs, sources), progress)
            engine.reload()
            return report

        self._progress("", 0)
        self.worker.run(job, self._done)

    def _card(self, pack: Pack) -> QWidget:
        self.boxes[pack.name].setFont(font(1.1))
        licences = tr("Licence: {names}").format(names=", ".join(pack.licences))
        texts = column(
            row(self.boxes[pack.name], None, self._sizes[pack.name]),
            paragraph(pack.summary_zh if locale() == "zh_TW" else pack.summary),
            paragraph(licences, "muted", 0.9),
            gap=3,
            margin=12,
        )
        return frame(texts, "card")

    def _chosen(self) -> list[str]:
        """Those that are ticked, and have something to add."""
        ticked = [name for name, box in self.boxes.items() if box.isChecked()]
        return [name for name in ticked if not self._is_complete(name)]

    def _is_complete(self, name: str) -> bool:
        """A pack of which a home may hold any part can always be added to."""
        return name in self._session.engine.data.packs and not PACKS[name].archive

    def _refresh(self) -> None:
        busy, installed = self.worker.busy, self._session.engine.data.packs
        for name, box in self.boxes.items():
            size = f"{download_size(name) / 1e6:.0f} MB"
            self._sizes[name].setText(
                f"{tr('Installed')}  ·  {size}" if name in installed else size
            )
            box.setChecked(box.isChecked() or self._is_complete(name))
            box.setEnabled(not busy and not self._is_complete(name))
        for control in (self.download, self.from_folder):
            control.setEnabled(not busy and bool(self._chosen()))
        if not busy:
            self.status.setText(tr("After this one download, everything works offline."))
        self.stop.setVisible(busy)
        self.bar.setVisible(busy)

    def _download(self) -> None:
        mirror = os.environ.get("TAIGILEX_SOURCES")
        self.install(Path(mirror) if mirror else None)

    def _choose_folder(self) -> None:
        choose_file(self, tr("The folder with the packs"), self._session.folder, "", self.install)

    def _progress(self, stage: str, share: float) -> None:
        self.bar.set_share(share)
        carry_on = tr("You can close this and keep working.")
        self.status.setText(f"{stage_name(stage)}  {share:.0%}\n{carry_on}")

    def _stop(self) -> None:
        self.worker.cancel()
        self.status.setText(tr("Stopped. What you had still works."))

    def _failed(self, error: TaigilexError) -> None:
        unfinished = tr("It could not finish. What you had still works.")
        self.status.setText(f"{unfinished}\n{explained(error)}")
        self.show()

    def _done(self, report: SetupReport) -> None:
        for name, box in self.boxes.items():
            box.setChecked(self._is_complete(name))
        ready = tr("Ready: {count} entries.").format(count=f"{report.entries:,}")
        self.status.setText("\n".join([ready, *map(explained, report.warnings)]))
        self._session.notice.emit(ready)
        self._session.data_replaced()
