"""Lists in and out: spreadsheets and Anki."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from taigilex.engine.importing import import_word_list
from taigilex.errors import InputError
from taigilex.gui.dialogs.forms import read_file
from taigilex.gui.dialogs.messages import choose_file, tell
from taigilex.gui.exporting import counted, save_as
from taigilex.gui.failures import advice_for
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.notebook import Item
from taigilex.notebook.word_lists import export_words
from taigilex.progress import Progress

SPREADSHEETS = (".csv", ".tsv", ".xlsx")
_PROBLEMS_SHOWN = 12


class Transfer(QObject):
    imported = Signal(int)
    """The list that took the words; 0 for the user's own."""

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent)
        self._parent, self._session = parent, session
        self._worker = session.worker(self)

    def choose_import(self, list_name: str | None) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in SPREADSHEETS)
        kinds = f"{tr('Spreadsheet')} ({patterns});;{tr('All files')} (*)"
        chosen = partial(self.import_file, list_name=list_name)
        choose_file(self._parent, tr("Import"), self._session.folder, kinds, chosen)

    def import_file(self, path: Path, list_name: str | None) -> None:
        engine = self._session.engine

        def read(path: Path, encoding: str | None) -> tuple[int, list[InputError]]:
            return import_word_list(engine, path, list_name, encoding)

        def done(result: tuple[int, list[InputError]]) -> None:
            self._session.own_words_changed()
            self.imported.emit(engine.notebook.add_list(list_name) if list_name else 0)
            self._report(*result)

        read_file(self._parent, self._worker, path, read, done)

    def export_csv(self, name: str, items: Sequence[Item]) -> None:
        def write(path: Path, progress: Progress) -> None:
            export_words(counted(items, progress), path)

        save_as(self._parent, self._session, name, ".csv", tr("Spreadsheet"), write)

    def export_anki(self, name: str, items: Sequence[Item]) -> None:
        session = self._session
        options = session.export_style(name), session.voice, session.settings.accent

        def write(path: Path, progress: Progress) -> None:
            session.engine.export_anki(counted(items, progress), path, name, *options)

        save_as(self._parent, session, name, ".apkg", tr("Anki deck"), write)

    def _report(self, added: int, problems: list[InputError]) -> None:
        summary = tr("Rows imported: {count}").format(count=added)
        if problems:
            left_out = tr("Rows left out: {count}").format(count=len(problems))
            shown = problems[:_PROBLEMS_SHOWN]
            kinds = dict.fromkeys(filter(None, map(advice_for, shown)))
            tell(self._parent, summary, "\n".join([left_out, *kinds, "", *map(str, shown)]))
        else:
            self._session.notice.emit(summary)
