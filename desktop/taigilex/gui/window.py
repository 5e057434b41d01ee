"""The main window: it holds the tabs, and passes requests between them."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QByteArray, QEvent, QMimeData, QSize, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QDialog, QMainWindow, QMenu, QStackedWidget

from taigilex.engine import Taigilex
from taigilex.errors import PlaybackError
from taigilex.gui.background import Errand, Worker
from taigilex.gui.dialogs.messages import ask, tell_failure
from taigilex.gui.dialogs.packs import PacksDialog
from taigilex.gui.dialogs.preferences import Preferences
from taigilex.gui.dictionary.tab import DictionaryTab
from taigilex.gui.exporting import export_sentences
from taigilex.gui.failures import advice_for, explained
from taigilex.gui.fonts import install_fonts
from taigilex.gui.i18n import install_language, tr
from taigilex.gui.notebook.tab import NotebookTab
from taigilex.gui.notebook.transfer import SPREADSHEETS
from taigilex.gui.practice.tab import PracticeTab
from taigilex.gui.sentences.files import LessonFiles
from taigilex.gui.sentences.tab import SentencesTab
from taigilex.gui.session import Session
from taigilex.gui.shell.first_run import FirstRun
from taigilex.gui.shell.menus import Commands, add_menus
from taigilex.gui.shell.notices import Banner, Offer, Toast
from taigilex.gui.shell.rail import Rail
from taigilex.gui.shell.starting import Starting
from taigilex.gui.shell.status import Status
from taigilex.gui.sounds.tab import SoundsTab
from taigilex.gui.theme import apply_theme
from taigilex.gui.widgets.basics import Handler, column, frame, pause_timer, row
from taigilex.gui.widgets.tab import Tab
from taigilex.sentence import Sentence

Kind = TypeVar("Kind", bound=Tab)
_TABS: dict[str, Callable[[Session], Tab]] = {
    "dictionary": DictionaryTab,
    "sentences": SentencesTab,
    "sounds": SoundsTab,
    "notebook": NotebookTab,
    "practice": PracticeTab,
}
_WARM_UP_MS = 400


class MainWindow(QMainWindow):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.setWindowTitle("Taigilex")
        self.ready = False
        self._may_close = False
        self._file_to_open: Path | None = None
        self.toast = Toast(self)
        self._lay_out(session)
        self.starting = Starting(session.home)
        self._stack.addWidget(self.starting)
        if not self.restoreGeometry(QByteArray.fromBase64(session.settings.geometry.encode())):
            self.resize((self.screen().availableSize() * 0.94).boundedTo(QSize(1180, 760)))
        self.starting.ready.connect(self._begin)
        self.starting.start()
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_theme)

    def show_tab(self, key: str) -> Tab:
        """Each tab is made when it is first shown, which keeps the launch short."""
        if key not in self._tabs:
            tab = self._tabs[key] = _TABS[key](self.session)
            self._stack.addWidget(tab)
            if isinstance(tab, SentencesTab):
                for signal in (tab.files.renamed, tab.open_lesson.changed):
                    signal.connect(partial(self._retitle, tab.files))
        tab = self._tabs[key]
        self.rail.tabs[key].setChecked(True)
        if self._stack.currentWidget() is not tab:
            self._stack.setCurrentWidget(tab)
            if not self.rail.tabs[key].hasFocus():
                tab.first.setFocus()
        return tab

    def dictionary(self) -> DictionaryTab:
        return self._shown("dictionary", DictionaryTab)

    def sentences(self) -> SentencesTab:
        tab = self._shown("sentences", SentencesTab)
        tab.catch_up()
        return tab

    def sounds(self) -> SoundsTab:
        return self._shown("sounds", SoundsTab)

    def notebook(self) -> NotebookTab:
        return self._shown("notebook", NotebookTab)

    def practice(self) -> PracticeTab:
        return self._shown("practice", PracticeTab)

    def search(self) -> None:
        box = self.dictionary().box
        box.setFocus()
        box.selectAll()

    def play(self) -> None:
        tab = self._stack.currentWidget()
        if isinstance(tab, Tab):
            tab.play()

    def open_file(self, path: Path) -> None:
        if not self.ready:
            self._file_to_open = path
        elif path.suffix.lower() in SPREADSHEETS:
            self.notebook().transfer.import_file(path, path.stem)
        else:
            self.sentences().files.open(path)

    @cached_property
    def packs(self) -> PacksDialog:
        """Kept when closed, since its download goes on."""
        dialog = PacksDialog(self, self.session)
        dialog.worker.progressed.connect(self.status.show_setup)
        dialog.worker.busy_changed.connect(self.status.refresh)
        return dialog

    def show_packs(self) -> None:
        self.banner.withdraw(tr("Get them…"))
        self.packs.show()
        self.packs.raise_()

    def show_preferences(self) -> Preferences:
        dialog = Preferences(self, self.session)
        dialog.open()
        return dialog

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_file(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _dropped_file(event.mimeData()):
            event.acceptProposedAction()
            self.open_file(path)

    def changeEvent(self, event: QEvent) -> None:
        """Coming back to this window takes up what another one wrote in the notebook."""
        back = event.type() == QEvent.Type.ActivationChange and self.isActiveWindow()
        if back and self.ready and self.session.engine.notebook.changed_elsewhere():
            self.session.own_words_changed()
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        lesson, unsaved = self._tabs.get("sentences"), False
        if isinstance(lesson, SentencesTab):
            lesson.catch_up()
            unsaved = not lesson.files.keep_draft() or lesson.files.unsaved
        if not self._may_close and (unsaved or self._errands()):
            event.ignore()
            self._ask_before_closing(unsaved)
            return
        if self.ready or not self.session.is_first_run:  # else its question is still to come
            self.session.change(geometry=bytes(self.saveGeometry().toBase64().data()).decode())
        self.ready = False
        self._stop_work()

    def close_without_asking(self) -> None:
        self._may_close = True
        self.close()

    def _shown(self, key: str, kind: type[Kind]) -> Kind:
        tab = self.show_tab(key)
        assert isinstance(tab, kind)
        return tab

    def _lay_out(self, session: Session) -> None:
        self.session = session
        self._tabs: dict[str, Tab] = {}
        self.rail, self.banner, self._stack = Rail(), Banner(), QStackedWidget()
        self.rail.hide()
        body = column(self.banner, gap=0)
        body.addWidget(self._stack, 1)
        self.setCentralWidget(frame(row(self.rail, body, gap=0)))

    def _begin(self, engine: Taigilex) -> None:
        self._furnish(engine)
        self.setAcceptDrops(True)
        self.search()
        if self.session.is_first_run:
            self._ask_first_choices()
        else:
            self._greet()
        self.ready = True
        if self._file_to_open:
            self.open_file(self._file_to_open)
        self._warmer = self.session.worker(self)
        pause_timer(self, _WARM_UP_MS, self._warm_up).start()

    def _furnish(self, engine: Taigilex) -> None:
        self.session.engine = engine
        self._take_fonts()
        self.status = Status(self.session)
        self.setStatusBar(self.status)
        commands = Commands(
            lesson=self.sentences,
            lesson_shown=self.rail.tabs["sentences"].toggled,
            show_tab=self.show_tab,
            search=self.search,
            play=self.play,
            show_packs=self.show_packs,
            show_preferences=self.show_preferences,
        )
        add_menus(self, self.session, commands)
        self._connect()
        self.rail.show()

    def _change_language(self) -> None:
        """Every widget is made anew, around the same engine, lesson and search."""
        if self._errands():
            self.toast.say(tr("Work is going on, so the language changes at the next start."))
            return
        old, tabs = self.session, self._tabs
        shown = next(key for key, tab in tabs.items() if tab is self._stack.currentWidget())
        is_first_run = any(dialog.isVisible() for dialog in self.findChildren(FirstRun))
        self._stop_work()
        for part in (*self.findChildren(QDialog), *self.menuBar().findChildren(QMenu)):
            part.hide()
            part.deleteLater()
        self.menuBar().clear()
        vars(self).pop("packs", None)
        install_language(old.settings.language)
        self._lay_out(old.successor())
        self._furnish(old.engine)
        for key, tab in tabs.items():
            self.show_tab(key).take_over(tab)
        self.show_tab(shown)
        old.deleteLater()
        if is_first_run:
            self._ask_first_choices()
        else:
            self.show_preferences().choices["language"].setFocus()

    def _ask_first_choices(self) -> None:
        dialog = FirstRun(self, self.session)
        dialog.finished.connect(self._greet)
        dialog.open()

    def _errands(self) -> bool:
        return any(errand.busy for errand in self.findChildren(Errand))

    def _ask_before_closing(self, unsaved: bool) -> None:
        then: Handler = self.close_without_asking
        if unsaved:
            then = partial(self.sentences().files.ask_to_save, then)
        if self._errands():
            text = tr("Data is being installed, or a file saved. Quitting stops that.")
            ask(self, tr("Quit now?"), text, {tr("Quit"): then})
        else:
            then()

    def _stop_work(self) -> None:
        self.session.speaker.stop()
        self.session.speaker.player.close()
        workers = [*self.findChildren(Worker), *self.session.findChildren(Worker)]
        for worker in workers:
            worker.cancel()
        for worker in workers:
            worker.wait(1.0)

    def _connect(self) -> None:
        session = self.session
        for key, tab in self.rail.tabs.items():
            tab.clicked.connect(lambda _=False, key=key: self.show_tab(key))
        self.rail.data.clicked.connect(self.show_packs)
        self.rail.settings.clicked.connect(self.show_preferences)
        session.notice.connect(self.toast.say)
        session.offered.connect(self.banner.offer)
        session.offer_withdrawn.connect(self.banner.withdraw)
        session.failed.connect(partial(tell_failure, self))
        session.entry_wanted.connect(lambda entry: self.dictionary().show_entry(entry))
        session.query_wanted.connect(lambda query: self.dictionary().look_up(query))
        session.topic_wanted.connect(lambda topic: self.dictionary().show_topic(topic))
        session.text_wanted.connect(lambda text: self.sentences().files.new(text))
        session.sentence_wanted.connect(lambda one: self.sentences().files.new(one.input, (one,)))
        session.packs_wanted.connect(self.show_packs)
        session.data_changed.connect(self._take_fonts)
        session.speaker.no_output.connect(self._offer_to_save)
        session.settings_changed.connect(self._follow_theme)
        # Queued, because the change is made in a dialog that is about to be replaced.
        session.language_changed.connect(self._change_language, Qt.ConnectionType.QueuedConnection)

    def _greet(self) -> None:
        session = self.session
        if not session.engine.data.packs and not session.settings.packs_offered:
            session.change(packs_offered=True)
            text = tr(
                "This is the built-in data. The full dictionary and a recorded voice are free."
            )
            self.banner.offer(Offer(text, tr("Get them…"), self.show_packs))
        if kept := session.settings_file.set_aside:
            text = tr("The settings were damaged, and are kept as {path}")
            self.banner.offer(Offer(text.format(path=kept)))
        for warning in session.engine.warnings:
            self.banner.offer(Offer(explained(warning)))

    def _warm_up(self) -> None:
        if self.ready:
            self._warmer.run(lambda _: self._load_ahead(), lambda _: None)

    def _load_ahead(self) -> None:
        self.session.engine.warm_up()
        self.session.speaker.player.warm_up()

    def _take_fonts(self) -> None:
        install_fonts(self.session.engine.data.fonts)

    def _follow_theme(self) -> None:
        apply_theme(self.session.settings.theme)

    def _retitle(self, files: LessonFiles) -> None:
        name = files.path.stem if files.path else files.title
        self.setWindowTitle(f"{name}{' •' * files.unsaved} – Taigilex" if name else "Taigilex")

    def _offer_to_save(self, error: PlaybackError, sentences: Sequence[Sentence]) -> None:
        if not sentences:
            self.session.failed.emit(error)
            return
        save = partial(export_sentences, self, self.session, sentences, ".wav")
        text = advice_for(error) or str(error)
        self.banner.offer(Offer(text, tr("Save as WAV…"), save))


def _dropped_file(dropped: QMimeData) -> Path | None:
    return next((Path(url.toLocalFile()) for url in dropped.urls() if url.isLocalFile()), None)
