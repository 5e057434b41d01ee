"""Getting the data packs. The window stays usable meanwhile, and this may be closed."""

import os
from collections.abc import Sequence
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
from taigilex.gui.widgets.basics import (
    ProgressBar,
    ScrollPage,
    button,
    column,
    frame,
    label,
    paragraph,
    row,
)
from taigilex.install.pack_bundle import packs_in_bundle, save_bundle
from taigilex.install.packs import DEFAULT_PACKS, PACKS, Pack, download_size
from taigilex.install.setup import SetupReport, run_setup
from taigilex.progress import Progress

_ZIP_FILES = "Zip (*.zip)"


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
        self.from_file = button(tr("From a file…"), self._choose_bundle)
        self.from_file.setToolTip(tr("A file of packs that another computer saved"))
        self.save = button(tr("Save as a file…"), self._choose_where_to_save)
        self.save.setToolTip(tr("One file, from which other computers install with no download"))
        self.stop = button(tr("Stop"), self._stop)
        close = button(tr("Close"), self.close)
        buttons = row(
            self.from_folder, self.from_file, self.save, None, self.stop, close, self.download
        )
        cards = ScrollPage(tr("Dictionaries and voices"))
        cards.set_content(column(*map(self._card, PACKS.values()), None, gap=10))
        self.setLayout(column(cards, self.status, self.bar, buttons, gap=10, margin=18))
        self.setMinimumWidth(34 * self.fontMetrics().height())
        tallest = self.screen().availableGeometry().height() * 9 // 10
        self.resize(self.minimumWidth(), min(42 * self.fontMetrics().height(), tallest))
        for name, box in self.boxes.items():
            box.setChecked(name in DEFAULT_PACKS)
            box.toggled.connect(self._refresh)
        self.worker.progressed.connect(self._progress)
        self.worker.busy_changed.connect(self._refresh)
        self.worker.failed.connect(self._failed)
        self._refresh()

    def install(self, sources: Path | None, packs: Sequence[str] = ()) -> None:
        """Without `packs`, those that are ticked."""
        engine, packs = self._session.engine, packs or self._chosen()

        def job(progress: Progress) -> SetupReport:
            report = build_apart(partial(run_setup, engine.home, packs, sources), progress)
            engine.reload()
            return report

        self._progress("", 0)
        self.worker.run(job, self._done)

    def install_bundle(self, path: Path) -> None:
        """All that it holds. Any other zip is taken for recordings from the MOE's site."""
        try:
            held = packs_in_bundle(path) or ("words",)
        except TaigilexError as error:
            self._failed(error)
            return
        if new := [name for name in held if not self._is_complete(name)]:
            self.install(path, new)
        else:
            self.status.setText(tr("You already have the packs in that file."))

    def save_bundle(self, path: Path) -> None:
        def done(_: object) -> None:
            self.status.setText(tr("Saved {name}").format(name=path.name))

        self._progress("Checking the files", 0)
        self.worker.run(partial(save_bundle, self._session.engine.home, path), done)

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
        self.from_file.setEnabled(not busy)
        self.save.setEnabled(not busy and bool(installed))
        if not busy:
            self.status.setText(tr("After this one download, everything works offline."))
        self.stop.setVisible(busy)
        self.bar.setVisible(busy)

    def _download(self) -> None:
        mirror = os.environ.get("TAIGILEX_SOURCES")
        self.install(Path(mirror) if mirror else None)

    def _choose_folder(self) -> None:
        choose_file(self, tr("The folder with the packs"), self._session.folder, "", self.install)

    def _choose_bundle(self) -> None:
        folder = self._session.folder
        choose_file(self, tr("The file with the packs"), folder, _ZIP_FILES, self.install_bundle)

    def _choose_where_to_save(self) -> None:
        start = self._session.folder / "Taigilex-packs.zip"
        choose_file(self, tr("Save"), start, _ZIP_FILES, self.save_bundle, saving=True)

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
