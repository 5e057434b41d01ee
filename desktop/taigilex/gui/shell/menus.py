"""The menu bar, which holds the window's shortcuts."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import SignalInstance
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMainWindow, QMenu

from taigilex.gui.dialogs.about import show_about, show_keys
from taigilex.gui.exporting import export_kinds
from taigilex.gui.handouts.dialogs import paper_actions
from taigilex.gui.i18n import tr
from taigilex.gui.sentences.tab import SentencesTab
from taigilex.gui.session import Session
from taigilex.gui.settings import SPEEDS, TEXT_SIZES
from taigilex.gui.shell.rail import tab_names
from taigilex.gui.widgets.basics import Handler, action


class Commands(NamedTuple):
    """What the menus ask of the window."""

    lesson: Callable[[], SentencesTab]
    """Brings the Sentences tab forward."""
    lesson_shown: SignalInstance
    show_tab: Callable[[str], object]
    search: Handler
    play: Handler
    show_packs: Handler
    show_preferences: Handler


def add_menus(window: QMainWindow, session: Session, commands: Commands) -> None:
    for title, fill in (
        (tr("&File"), partial(_file, window, commands)),
        (tr("&Edit"), partial(_edit, commands)),
        (tr("&View"), partial(_view, session, commands)),
        (tr("&Speech"), partial(_speech, window, session, commands)),
        (tr("&Help"), partial(_help, window, session)),
    ):
        menu = QMenu(title, window.menuBar())
        fill(menu)
        window.menuBar().addMenu(menu)


def _file(window: QMainWindow, commands: Commands, menu: QMenu) -> None:
    lesson = commands.lesson
    action(menu, tr("New lesson"), lambda: lesson().files.new(), "Ctrl+N")
    action(menu, tr("Open a file…"), lambda: lesson().files.choose(), "Ctrl+O")
    action(menu, tr("Save the lesson"), lambda: lesson().files.save(), "Ctrl+S")
    action(menu, tr("Save as a lesson…"), lambda: lesson().files.save_as(), "Ctrl+Shift+S")
    exports = QMenu(tr("Export"), menu)
    menu.addMenu(exports)
    for text, show in paper_actions().items():
        action(exports, text, partial(lambda chosen: lesson().files.put_on_paper(chosen), show))
    for suffix, kind in export_kinds().items():
        export = partial(lambda chosen: lesson().files.export(chosen), suffix)
        action(exports, f"{kind} ({suffix[1:].upper()})…", export)
    menu.addSeparator()
    action(menu, tr("Dictionaries and voices…"), commands.show_packs)
    settings = action(menu, tr("Settings…"), commands.show_preferences, "Ctrl+,")
    settings.setMenuRole(QAction.MenuRole.PreferencesRole)
    menu.addSeparator()
    action(menu, tr("Quit"), window.close, "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)


def _edit(commands: Commands, menu: QMenu) -> None:
    lesson = commands.lesson
    action(menu, tr("Undo the correction"), lambda: lesson().open_lesson.step(-1), "Ctrl+Z")
    redo = tr("Redo the correction")
    action(menu, redo, lambda: lesson().open_lesson.step(1), "Ctrl+Shift+Z", "Ctrl+Y")
    boundary = tr("Move the tone-group boundary")
    action(menu, boundary, lambda: lesson().inspector.move_boundary(), "Ctrl+B")
    action(menu, tr("Check the next doubtful place"), lambda: lesson().review.step(), "F7")
    previous = tr("Check the previous doubtful place")
    action(menu, previous, lambda: lesson().review.step(backwards=True), "Shift+F7")
    # Unseen corrections must not be undone from another tab.
    for each in menu.actions():
        each.setEnabled(False)
        commands.lesson_shown.connect(each.setEnabled)
    menu.addSeparator()
    action(menu, tr("Search"), commands.search, "Ctrl+F", "Ctrl+L")


def _view(session: Session, commands: Commands, menu: QMenu) -> None:
    for number, (key, name) in enumerate(tab_names().items(), 1):
        action(menu, name, partial(commands.show_tab, key), f"Ctrl+{number}")
    menu.addSeparator()
    resize = partial(_step, session, "text_size", TEXT_SIZES)
    action(menu, tr("Larger text"), partial(resize, 1), "Ctrl++", "Ctrl+=")
    action(menu, tr("Smaller text"), partial(resize, -1), "Ctrl+-")
    action(menu, tr("Normal text"), partial(session.change, text_size=100), "Ctrl+0")
    menu.addSeparator()
    lesson = commands.lesson
    editor, panel = tr("Fold or unfold the text box"), tr("Fold or unfold the side panel")
    action(menu, editor, lambda: lesson().panes.with_editor.trigger(), "F8")
    action(menu, panel, lambda: lesson().panes.with_panel.trigger(), "F9")
    action(menu, tr("Classroom"), lambda: lesson().open_classroom(), "F5")


def _speech(window: QMainWindow, session: Session, commands: Commands, menu: QMenu) -> None:
    action(menu, tr("Play"), commands.play, "Ctrl+Return", "Ctrl+Enter")
    onwards = tr("Play from the selected sentence")
    action(menu, onwards, lambda: commands.lesson().play_onwards(), "Ctrl+Shift+Return")
    action(menu, tr("Stop"), session.speaker.stop, "Esc")
    menu.addSeparator()
    action(menu, tr("Slower"), partial(_step, session, "speed", SPEEDS, -1), "Ctrl+[")
    action(menu, tr("Faster"), partial(_step, session, "speed", SPEEDS, 1), "Ctrl+]")
    menu.addSeparator()
    action(menu, tr("Make your own voice") + "…", partial(_make_voice, window, session))


def _make_voice(window: QMainWindow, session: Session) -> None:
    from taigilex.gui.recording.voice_dialog import VoiceDialog

    VoiceDialog(window, session).open()


def _help(window: QMainWindow, session: Session, menu: QMenu) -> None:
    action(menu, tr("Keys"), partial(show_keys, window), "F1")
    about = action(menu, tr("About Taigilex"), partial(show_about, window, session))
    about.setMenuRole(QAction.MenuRole.AboutRole)


def _step(session: Session, key: str, values: Sequence[float], step: int) -> None:
    at = values.index(getattr(session.settings, key)) + step
    session.change(**{key: values[min(max(at, 0), len(values) - 1)]})
