"""Lists in and out: spreadsheets and Anki."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from taigilex.engine.decks import export_anki
from taigilex.engine.importing import Imported, import_word_list
from taigilex.engine.listing import listed_sentences
from taigilex.gui.dialogs.forms import read_file
from taigilex.gui.dialogs.messages import choose_file, message_box
from taigilex.gui.exporting import counted, save_as
from taigilex.gui.handouts.dialogs import ShowPaper
from taigilex.gui.i18n import tr
from taigilex.gui.notebook.import_report import report_lines
from taigilex.gui.session import Session
from taigilex.notebook import Item
from taigilex.notebook.word_lists import export_words
from taigilex.progress import Progress

SPREADSHEETS = (".csv", ".tsv", ".xlsx")
_LINES_SHOWN = 24


class Transfer(QObject):
    imported = Signal(int)
    """The list that took the words; 0 for the user's own."""

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent)
        self._parent, self._session = parent, session
        self._worker, self._lister = session.worker(self), session.worker(self)

    def choose_import(self, list_name: str | None) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in SPREADSHEETS)
        kinds = f"{tr('Spreadsheet')} ({patterns});;{tr('All files')} (*)"
        chosen = partial(self.import_file, list_name=list_name)
        choose_file(self._parent, tr("Import"), self._session.folder, kinds, chosen)

    def import_file(self, path: Path, list_name: str | None) -> None:
        engine = self._session.engine

        def read(path: Path, encoding: str | None) -> Imported:
            return import_word_list(engine, path, list_name, encoding)

        def done(result: Imported) -> None:
            self._session.own_words_changed()
            self.imported.emit(engine.notebook.add_list(list_name) if list_name else 0)
            self._report(result)

        read_file(self._parent, self._worker, path, read, done)

    def export_csv(self, name: str, items: Sequence[Item]) -> None:
        def write(path: Path, progress: Progress) -> None:
            export_words(counted(items, progress), path)

        save_as(self._parent, self._session, name, ".csv", tr("Spreadsheet"), write)

    def export_anki(self, name: str, items: Sequence[Item]) -> None:
        session = self._session
        options = session.export_style(name), session.voice, session.settings.accent

        def write(path: Path, progress: Progress) -> None:
            export_anki(session.engine, counted(items, progress), path, name, *options)

        save_as(self._parent, session, name, ".apkg", tr("Anki deck"), write)

    def put_on_paper(self, show: ShowPaper, name: str, items: Sequence[Item]) -> None:
        session, accent = self._session, self._session.settings.accent
        self._lister.run(
            lambda _: list(listed_sentences(session.engine, items, accent)),
            lambda sentences: show(self._parent, session, sentences, name),
        )

    def _report(self, imported: Imported) -> None:
        summary = tr("Rows imported: {count}").format(count=imported.added)
        lines = list(report_lines(imported))
        if not lines:
            self._session.notice.emit(summary)
            return
        is_long = len(lines) > _LINES_SHOWN
        shown = [line for line in lines if not (is_long and line[:1] in ("", " "))]
        box = message_box(self._parent, summary, "\n".join(shown).strip())
        if is_long:
            box.setDetailedText("\n".join(lines))
        box.open()
