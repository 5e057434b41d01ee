"""Messages and questions, and choosing a file."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from taigilex.errors import TaigilexError
from taigilex.gui.failures import explained
from taigilex.gui.i18n import tr
from taigilex.gui.widgets.basics import Handler

_ROLES = QMessageBox.ButtonRole


def message_box(parent: QWidget | None, title: str, text: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setWindowTitle(title)
    box.setTextFormat(Qt.TextFormat.PlainText)
    # All in the main text, the only part for which the format is sure to hold.
    box.setText(f"{title}\n\n{text}")
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def tell(parent: QWidget | None, title: str, text: str) -> QMessageBox:
    box = message_box(parent, title, text)
    box.open()
    return box


def tell_failure(parent: QWidget | None, error: TaigilexError) -> QMessageBox:
    return tell(parent, tr("That did not work"), explained(error))


def ask(parent: QWidget, title: str, text: str, answers: Mapping[str, Handler]) -> QMessageBox:
    """A button for each answer, the first being the default, and one to cancel."""
    box = message_box(parent, title, text)
    buttons = [box.addButton(name, _ROLES.AcceptRole) for name in answers]
    handlers: dict[object, Handler] = dict(zip(buttons, answers.values(), strict=True))
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(box.addButton(tr("Cancel"), _ROLES.RejectRole))
    box.finished.connect(lambda: handlers.get(box.clickedButton(), lambda: None)())
    box.open()
    return box


def choose_file(
    parent: QWidget,
    title: str,
    start: Path,
    kinds: str,
    chosen: Callable[[Path], object],
    saving: bool = False,
) -> None:
    """`kinds` is a filter such as "Text (*.txt)"; with none, a folder is chosen."""
    dialog = QFileDialog(parent, title, str(start.parent if saving else start), kinds)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    if saving:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(start.suffix.lstrip("."))
        dialog.selectFile(start.name)
    else:
        modes = QFileDialog.FileMode
        dialog.setFileMode(modes.ExistingFile if kinds else modes.Directory)

    def accept(name: str) -> None:
        path = Path(name)
        # The ending picks the format, so "Lesson 1.2" must still get one.
        if saving and path.suffix.lower() != start.suffix:
            path = path.with_name(path.name + start.suffix)
        chosen(path)

    dialog.accepted.connect(lambda: accept(dialog.selectedFiles()[0]))
    dialog.open()
