"""The handout's preview, with its rows to tick, and the worksheet's, with its kind to choose."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QSpinBox, QWidget

from taigilex.exports import Style
from taigilex.exports.pdf.handout import handout_pages
from taigilex.exports.pdf.worksheet import worksheet_pages
from taigilex.exports.worksheets import Exercise, make_sheet, save_worksheet
from taigilex.gui.columns.style import row_names
from taigilex.gui.exporting import counted, save_as, save_sentences
from taigilex.gui.handouts.paper_dialog import LayOut, PaperDialog
from taigilex.gui.handouts.rows import HANDOUT_ROWS, with_rows
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import Choice, add, label
from taigilex.progress import Progress
from taigilex.sentence import Sentence

ShowPaper = Callable[[QWidget, Session, Sequence[Sentence], str], None]


def paper_actions() -> dict[str, ShowPaper]:
    """For the menus that export."""
    return {tr("Preview and print…"): preview_handout, tr("Make a worksheet…"): make_worksheet}


def preview_handout(
    parent: QWidget, session: Session, sentences: Sequence[Sentence], title: str
) -> None:
    HandoutPreview(parent, session, sentences, title).open()


def make_worksheet(
    parent: QWidget, session: Session, sentences: Sequence[Sentence], title: str
) -> None:
    WorksheetPreview(parent, session, sentences, title).open()


class HandoutPreview(PaperDialog):
    def __init__(
        self, parent: QWidget, session: Session, sentences: Sequence[Sentence], title: str
    ) -> None:
        super().__init__(parent, session, tr("Handout"), sentences, title)
        self.ticks: dict[str, QCheckBox] = {}
        names = row_names(session.settings.spelling)
        add(self.choices, label(tr("Rows"), "muted"))
        for row, name in HANDOUT_ROWS.items():
            tick = self.ticks[name] = QCheckBox(names[row])
            tick.setChecked(row in session.shown_rows)
            tick.clicked.connect(self.refresh)
            add(self.choices, tick)
        self.refresh()

    def chosen_style(self) -> Style:
        ticked = {row for row, name in HANDOUT_ROWS.items() if self.ticks[name].isChecked()}
        return with_rows(super().chosen_style(), ticked)

    def lay_out(self) -> LayOut:
        sentences, style = self._sentences, self.chosen_style()
        return lambda face, progress: handout_pages(counted(sentences, progress), style, face)

    def save(self, suffix: str) -> None:
        save_sentences(self, self.session, self._sentences, suffix, self.chosen_style())


class WorksheetPreview(PaperDialog):
    def __init__(
        self, parent: QWidget, session: Session, sentences: Sequence[Sentence], title: str
    ) -> None:
        super().__init__(parent, session, tr("Worksheet"), sentences, title)
        self._exercise = Exercise.CLOZE
        kinds = {
            Exercise.CLOZE: tr("Fill in the blanks"),
            Exercise.ROMANISE: tr("Write the romanisation"),
            Exercise.TONES: tr("Mark the tones"),
            Exercise.MATCHING: tr("Matching"),
            Exercise.DICTATION: tr("Dictation"),
        }
        self.kind = Choice(tr("Exercise"), kinds, self._choose)
        self.count = QSpinBox(minimum=1, maximum=200)
        self.count.setSpecialValueText(tr("Automatic"))
        self.count.setAccessibleName(tr("Most questions"))
        self.count.valueChanged.connect(lambda _: self.refresh())
        add(self.choices, label(tr("Exercise"), "muted"), self.kind)
        add(self.choices, 6, label(tr("Most questions"), "muted"), self.count)
        self.refresh()

    def lay_out(self) -> LayOut:
        choices = self._choices()
        return lambda face, _: worksheet_pages(make_sheet(*choices), face)

    def save(self, suffix: str) -> None:
        choices, style, warning = self._choices(), self.chosen_style(), self.unchecked.text()

        def write(path: Path, progress: Progress) -> str:
            save_worksheet(make_sheet(*choices), path, style)
            return warning

        name = f"{style.title} {self.kind.currentText()}".strip()
        save_as(self, self.session, name, suffix, tr("Worksheet"), write)

    def _choices(self) -> tuple[Sequence[Sentence], Exercise, Style, int | None]:
        count = self.count.value() if self.count.value() > self.count.minimum() else None
        return self._sentences, self._exercise, self.chosen_style(), count

    def _choose(self, exercise: Exercise) -> None:
        self._exercise = exercise
        self.refresh()
