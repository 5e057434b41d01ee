"""A preview of pages, with choices beside it, from which they are saved or printed."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from taigilex.errors import TaigilexError
from taigilex.exports import Style
from taigilex.exports.pdf.pages import Paper
from taigilex.exports.pdf.typeface import Typeface
from taigilex.gui.background import Worker
from taigilex.gui.exporting import printed_title
from taigilex.gui.failures import explained
from taigilex.gui.handouts.paper_view import PaperView
from taigilex.gui.handouts.printing import ask_to_print
from taigilex.gui.i18n import tr
from taigilex.gui.sentences.remarks import unchecked_warning
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import add, button, column, frame, label, pause_timer, row
from taigilex.progress import Progress
from taigilex.sentence import Sentence

LayOut = Callable[[Typeface, Progress], list[Paper]]


class PaperDialog(QDialog):
    """A subclass adds its controls to `choices`, and calls `refresh` when they change."""

    def __init__(
        self,
        parent: QWidget,
        session: Session,
        heading: str,
        sentences: Sequence[Sentence],
        name: str,
    ) -> None:
        super().__init__(parent.window())
        self.session, self._sentences = session, tuple(sentences)
        self.setWindowTitle(heading)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.view = PaperView()
        self.title = QLineEdit(printed_title(sentences, name))
        self.title.setAccessibleName(tr("Title"))
        self.title.textEdited.connect(self._after_typing)
        self._typing = pause_timer(self, 180, self.refresh)
        self.choices = column(gap=6)
        self.status = label(wrap=True)
        self.unchecked = label(unchecked_warning(sentences), "warning", wrap=True)
        self._worker = Worker(self)
        self._worker.failed.connect(self._show_failure)
        self.finished.connect(self._worker.cancel)
        session.notice.connect(self.status.setText)  # the window's own is hidden behind this
        saves = {
            ".pdf": tr("Save as PDF…"),
            ".docx": tr("Save for Word…"),
            ".html": tr("Save as a web page…"),
        }
        self._outputs = [button(tr("Print…"), self._print, "primary")]
        self._outputs += (button(text, partial(self.save, end)) for end, text in saves.items())
        side = column(label(tr("Title"), "muted"), self.title, 6, self.choices, 6, self.status)
        add(side, None, self.unchecked, *self._outputs, button(tr("Close"), self.reject))
        panel = frame(side)
        panel.setFixedWidth(12 * self.fontMetrics().height())
        self.setLayout(row(self.view, panel, gap=14, margin=14))
        self.resize(parent.window().size() * 0.94)

    def chosen_style(self) -> Style:
        style = self.session.export_style(self.title.text().strip())
        return style._replace(fonts=self.session.engine.data.fonts)

    def lay_out(self) -> LayOut:
        """The job that makes the pages, with the present choices in it."""
        raise NotImplementedError

    def save(self, suffix: str) -> None:
        raise NotImplementedError

    def refresh(self) -> None:
        lay_out, fonts = self.lay_out(), self.chosen_style().fonts

        def job(progress: Progress) -> tuple[list[Paper], Typeface]:
            face = Typeface(fonts)
            return lay_out(face, progress), face

        self._outputs[0].setEnabled(False)
        self._worker.run(job, lambda result: self._show(*result))

    def _after_typing(self) -> None:
        self._typing.start()

    def _show(self, pages: list[Paper], face: Typeface | None) -> None:
        self.view.show_pages(pages, face)
        self.status.setText(tr("Pages: {count}").format(count=len(pages)))
        for each in self._outputs:
            each.setEnabled(bool(pages))

    def _show_failure(self, error: TaigilexError) -> None:
        self._show([], None)
        self.status.setText(explained(error))

    def _print(self) -> None:
        if self.view.face:
            ask_to_print(self, self.view.pages, self.view.face, self.title.text())
