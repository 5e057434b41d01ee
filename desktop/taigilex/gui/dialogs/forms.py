"""Small forms that stay open, with what was typed, until it is accepted."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QWidget

from taigilex.documents import AmbiguousEncoding
from taigilex.errors import TaigilexError
from taigilex.gui.background import Worker
from taigilex.gui.failures import explained
from taigilex.gui.fonts import font
from taigilex.gui.i18n import tr
from taigilex.gui.widgets.basics import add, button, column, label, row

Content = TypeVar("Content")


class FormDialog(QDialog):
    """`submit` gets the fields' texts; a `TaigilexError` from it is shown in the form."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        fields: Mapping[str, str],
        submit: Callable[..., object],
        advice: str = "",
    ) -> None:
        super().__init__(parent.window())
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(22 * self.fontMetrics().height())
        self._submit = submit
        self.boxes = [QLineEdit(text) for text in fields.values()]
        form = QFormLayout(horizontalSpacing=12, verticalSpacing=8)
        for name, box in zip(fields, self.boxes, strict=True):
            box.setAccessibleName(name)
            box.setFont(font(1.15))
            form.addRow(name, box)
        self.problem = label(kind="warning", wrap=True)
        self.problem.hide()
        hint = label(advice, "muted", wrap=True)
        save = button(tr("Save"), self.accept, "primary")
        save.setDefault(True)
        buttons = row(None, button(tr("Cancel"), self.reject), save)
        self.setLayout(column(form, hint, self.problem, buttons, gap=12, margin=18))
        hint.setVisible(bool(advice))
        self.open()

    def accept(self) -> None:
        try:
            self._submit(*(box.text() for box in self.boxes))
        except TaigilexError as error:
            self.problem.setText(tr("Not saved: {reason}").format(reason=explained(error)))
            self.problem.show()
            self.adjustSize()
        else:
            super().accept()


def ask_name(parent: QWidget, title: str, name: str, submit: Callable[[str], object]) -> FormDialog:
    return FormDialog(parent, title, {tr("Name"): name}, submit)


class EncodingQuestion(QDialog):
    def __init__(
        self, parent: QWidget, name: str, previews: dict[str, str], chosen: Callable[[str], object]
    ) -> None:
        super().__init__(parent.window())
        self.setWindowTitle(tr("Which one reads right?"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        question = tr("{name} fits more than one encoding. Choose the line that reads right.")
        layout = column(label(question.format(name=name), wrap=True), gap=10, margin=18)
        self.answers = {}
        for encoding, preview in previews.items():
            answer = self.answers[encoding] = button(f"{preview}    ({encoding})")
            answer.setFont(font(1.2))
            answer.clicked.connect(self.accept)
            answer.clicked.connect(lambda _=False, encoding=encoding: chosen(encoding))
            add(layout, answer)
        add(layout, row(None, button(tr("Cancel"), self.reject)))
        self.setLayout(layout)
        self.open()


def read_file(
    parent: QWidget,
    worker: Worker,
    path: Path,
    read: Callable[[Path, str | None], Content],
    done: Callable[[Content], object],
    encoding: str | None = None,
) -> None:
    """Read in the background, and ask the user if the encoding is ambiguous."""

    def job(_: object) -> Content | AmbiguousEncoding:
        try:
            return read(path, encoding)
        except AmbiguousEncoding as doubt:
            return doubt

    def again(chosen: str) -> None:
        read_file(parent, worker, path, read, done, chosen)

    def finish(result: Content | AmbiguousEncoding) -> None:
        if isinstance(result, AmbiguousEncoding):
            EncodingQuestion(parent, path.name, result.previews, again)
        else:
            done(result)

    worker.run(job, finish)
