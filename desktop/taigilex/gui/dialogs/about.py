"""Credits, and the list of keys."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QFormLayout, QLayout, QWidget

from taigilex.gui.dictionary.words import source_title
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import (
    ScrollPage,
    add,
    button,
    column,
    heading,
    label,
    paragraph,
    row,
)
from taigilex.install.packs import PACKS, credits_beside_the_lexicon
from taigilex.lexicon import CREDITS
from taigilex.version import __version__


def show_about(parent: QWidget, session: Session) -> None:
    page = column(
        label(f"Taigilex {__version__}", scale=1.6),
        paragraph(tr("An offline talking dictionary and sentence translator for Taiwanese.")),
        paragraph(tr("Translations and tones are worked out by machine, and can be wrong.")),
        paragraph(tr("Your data is in {path}").format(path=session.home.root), "muted"),
        8,
        heading(tr("Credits")),
    )
    sources = [CREDITS[key] for key in session.engine.lexicon.sources() if key in CREDITS]
    sources += credits_beside_the_lexicon(session.engine.data.packs)
    for source in (*sources, *PACKS["voice"].credits):  # the built-in voice is averaged from it too
        if source.licence:
            add(page, paragraph(f"{source_title(source)}\n{source.authors}  ·  {source.licence}"))
    add(page, paragraph("Taigilex: MIT  ·  Qt: LGPL 3  ·  Noto Sans, Tauhu Oo: OFL 1.1"), None)
    _show(parent, tr("About Taigilex"), page)


def show_keys(parent: QWidget) -> None:
    form = QFormLayout(horizontalSpacing=20, verticalSpacing=5)
    for keys, meaning in {
        "Ctrl+1; Ctrl+2; Ctrl+3; Ctrl+4; Ctrl+5": tr("Go to a tab"),
        "Ctrl+F": tr("Search"),
        "Ctrl+Return": tr("Play"),
        "Esc": tr("Stop"),
        "Ctrl+[; Ctrl+]": tr("Slower, faster"),
        "Ctrl+-; Ctrl++": tr("Smaller, larger text"),
        "Space": tr("Play the selected syllable"),
        "Shift+Space": tr("Play it in its dictionary tone"),
        "Return": tr("Play its word"),
        "Shift+Return": tr("Play its sentence"),
        "Ctrl+Shift+Return": tr("Play from its sentence on"),
        "Ctrl+B": tr("Move the tone-group boundary"),
        "Ctrl+C": tr("Copy the selected words"),
        "F7": tr("Check the next doubtful place"),
        "1; 2": tr("Pick a version of it"),
        "F8": tr("Fold or unfold the text box"),
        "F9": tr("Fold or unfold the side panel"),
        "F5": tr("Classroom"),
    }.items():
        native = QKeySequence.SequenceFormat.NativeText
        names = "  ".join(QKeySequence(key).toString(native) for key in keys.split("; "))
        form.addRow(label(meaning), label(names, "accent"))
    _show(parent, tr("Keys"), form)


def _show(parent: QWidget, title: str, content: QLayout) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    page = ScrollPage(title)
    page.set_content(content)
    close = button(tr("Close"), dialog.accept, "primary")
    dialog.setLayout(column(page, row(None, close), margin=20))
    line = dialog.fontMetrics().height()
    dialog.resize(30 * line, 26 * line)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
