"""Offers to join the lines of a paragraph that came with breaks in it."""

from functools import partial

from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QPlainTextEdit

from taigilex.documents.paragraphs import Paragraph
from taigilex.documents.wrapping import one_paragraph, wrapped_paragraphs
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.shell.notices import Offer


def offer_to_join(session: Session, editor: QPlainTextEdit) -> None:
    """Takes an earlier offer back if the text no longer needs it."""
    answer = tr("Join the lines")
    session.offer_withdrawn.emit(answer)
    if wrapped_paragraphs(_lines(editor)):
        text = tr("Some lines break off in mid-sentence, which gives their ends the wrong tone.")
        session.offered.emit(Offer(text, answer, partial(_join, editor)))


def _lines(editor: QPlainTextEdit) -> list[Paragraph]:
    return [Paragraph(line.strip()) for line in editor.toPlainText().split("\n")]


def _join(editor: QPlainTextEdit) -> None:
    """As one edit, so that the text box can undo it."""
    lines = _lines(editor)
    typed = editor.toPlainText().split("\n")
    for run in reversed(wrapped_paragraphs(lines)):
        typed[run.start : run.stop] = [one_paragraph(lines[run.start : run.stop]).text]
    cursor = editor.textCursor()
    cursor.select(QTextCursor.SelectionType.Document)
    cursor.insertText("\n".join(typed))
    editor.moveCursor(QTextCursor.MoveOperation.Start)
    editor.setFocus()
