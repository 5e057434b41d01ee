"""The search box, its results and the entry."""

from functools import partial
from typing import Self

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QLayout, QLineEdit, QMenu, QSplitter

from taigilex.gui.dictionary import pages, words
from taigilex.gui.dictionary.entry import EntryPage
from taigilex.gui.dictionary.finding import MOST_RESULTS, Found, find, seems_a_sentence
from taigilex.gui.dictionary.trail import Trail, Visit
from taigilex.gui.fonts import font
from taigilex.gui.i18n import tr
from taigilex.gui.session import Session
from taigilex.gui.theme import LIGHT, icon
from taigilex.gui.widgets import basics
from taigilex.gui.widgets.basics import (
    ScrollPage,
    action,
    button,
    column,
    frame,
    icon_button,
    label,
    row,
)
from taigilex.gui.widgets.entry_list import EntryList
from taigilex.gui.widgets.tab import Tab
from taigilex.lexicon import Entry, EntryDetails, Match, Topic
from taigilex.sentence import Sentence
from taigilex.speech.recordings import Recording

_HISTORY_SHOWN = 20
_SETTLE_MS = 2500
_STEPS: dict[int, int] = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}


class DictionaryTab(Tab):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.entries: list[Entry] = []
        self.entry_page: EntryPage | None = None
        self._session = session
        self._trail = Trail()
        self._typing = False
        self._play_when_shown = False
        self._searcher, self._reader = session.worker(self), session.worker(self)
        self._settle_timer = basics.pause_timer(self, _SETTLE_MS, self._settle)
        self.box = self._search_box()
        self.back = icon_button("back", tr("Back"), partial(self.go, -1))
        self.forward = icon_button("forward", tr("Forward"), partial(self.go, 1))
        action(self, tr("Back"), partial(self.go, -1), "Alt+Left")
        action(self, tr("Forward"), partial(self.go, 1), "Alt+Right")
        self.history = button(tr("History"), None, "quiet", "history")
        basics.attach_menu(self.history, self._fill_history)
        self.topics = button(tr("Topics"), partial(self.show_topic, ""), "quiet", "topics")
        self.summary = label(kind="muted", scale=0.92, wrap=True)
        self.summary.setIndent(10)
        self.as_sentence = button(
            tr("Read it as a sentence"), self._read_as_sentence, "", "sentences"
        )
        self.results = EntryList(tr("Results"))
        self.page = ScrollPage(tr("Entry"))
        self._lay_out()
        self.results.moved.connect(self._read)
        self.results.chosen.connect(self._choose)
        for signal in (session.restyled, session.reread):
            signal.connect(self._show)
        self._show()

    def look_up(self, query: str) -> None:
        self._visit(Visit(query))
        self._session.engine.notebook.add_history(query)

    def show_entry(self, entry: Entry) -> None:
        self._visit(Visit(entry.han or self._session.spell(entry.reading), entry=entry))

    def show_topic(self, name: str) -> None:
        self._visit(Visit(topic=name))

    def go(self, step: int) -> None:
        self._settle()
        self._trail.go(step)
        self.box.setText(self._trail.current.query)
        self._show()

    def take_over(self, other: Self) -> None:
        self._trail = other._trail
        self.go(0)

    def play(self) -> None:
        if self._searcher.busy or self._reader.busy:
            self._play_when_shown = True
        elif self.entry_page is not None:
            self.entry_page.play()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Up and Down in the box move through the results, so that hands stay where they are."""
        pressed = event.type() == QEvent.Type.KeyPress
        if pressed and isinstance(event, QKeyEvent) and event.key() in _STEPS:
            self.results.go_to(self.results.current_row + _STEPS[event.key()])
            return True
        return False

    def mousePressEvent(self, event: QMouseEvent) -> None:
        steps = {Qt.MouseButton.BackButton: -1, Qt.MouseButton.ForwardButton: 1}
        if event.button() in steps:
            self.go(steps[event.button()])

    def _search_box(self) -> QLineEdit:
        box = QLineEdit(placeholderText=tr("Mandarin, Taiwanese, romanisation or English"))
        box.setAccessibleName(tr("Search"))
        box.setProperty("kind", "large")
        box.setFont(font(1.25))
        box.addAction(icon("search", LIGHT.faint), QLineEdit.ActionPosition.LeadingPosition)
        box.installEventFilter(self)
        box.textEdited.connect(self._typed)
        box.returnPressed.connect(self._settle)
        box.returnPressed.connect(self.play)
        return box

    def _lay_out(self) -> None:
        self._side = frame(column(self.as_sentence, self.summary, self.results, gap=4))
        self._side.setMinimumWidth(200)
        splitter = QSplitter(childrenCollapsible=False, handleWidth=8)
        splitter.addWidget(self._side)
        splitter.addWidget(frame(column(self.page, margin=2), "card"))
        splitter.setSizes([3000, 7000])
        bar = row(self.back, self.forward, 4, self.box, 4, self.history, self.topics, gap=2)
        layout = column(bar, gap=12, margin=14)
        layout.addWidget(splitter, 1)
        self.setLayout(layout)
        self.first = self.box

    def _typed(self, text: str) -> None:
        (self._trail.amend if self._typing else self._trail.push)(Visit(text))
        self._typing, self._play_when_shown = True, False
        self._settle_timer.start()
        self._show()

    def _settle(self) -> None:
        """A search that the user dwelt on, or used, becomes a stop for Back, and history."""
        self._settle_timer.stop()
        typed, self._typing = self._typing, False
        found = self.entries and self.entries[0].match != Match.NEAR
        if typed and (found or self._searcher.busy):
            self._session.engine.notebook.add_history(self._trail.current.query)

    def _visit(self, visit: Visit) -> None:
        self._settle()
        self._trail.push(visit)
        self.box.setText(visit.query)
        self.box.setFocus()
        self._show()

    def _show(self) -> None:
        visit, session = self._trail.current, self._session
        self.back.setEnabled(self._trail.can_go(-1))
        self.forward.setEnabled(self._trail.can_go(1))
        self._reader.cancel()
        if visit.topic == "":
            self._searcher.run(lambda _: session.engine.lexicon.topics(), self._show_topics)
        elif visit.topic or visit.query.strip():
            self._searcher.run(lambda _: find(session.engine, visit), self._show_found)
        else:
            self._searcher.cancel()
            self._show_instead(pages.welcome(session))

    def _show_topics(self, topics: list[Topic]) -> None:
        self._show_instead(pages.topic_index(self._session, topics))

    def _show_instead(self, content: QLayout) -> None:
        self.entries, self.entry_page, self._play_when_shown = [], None, False
        self.results.set_rows([])
        self._side.hide()
        self.page.set_content(content)

    def _show_found(self, found: Found) -> None:
        if not found.entries:
            self._show_instead(pages.nothing_found(self._session, self._trail.current.query))
            return
        self.entries = found.entries
        self.summary.setText(self._summary())
        self.as_sentence.setVisible(seems_a_sentence(self._trail.current.query, self.entries))
        self._side.show()
        self.results.set_rows(list(map(self._session.listed, self.entries)), self._session.scale)
        self.results.go_to(found.current)

    def _read_as_sentence(self) -> None:
        self._session.text_wanted.emit(self._trail.current.query)

    def _summary(self) -> str:
        count = len(self.entries)
        if topic := self._trail.current.topic:
            return f"{words.topic_name(topic)}  ·  {count}"
        if self.entries[0].match in (Match.NEAR, Match.EAR):
            return tr("No exact match. These come close:")
        if count >= MOST_RESULTS:
            return tr("The best {count} results").format(count=count)
        return tr("1 result") if count == 1 else tr("{count} results").format(count=count)

    def _read(self, number: int) -> None:
        entry, session = self.entries[number], self._session

        def read(_: object) -> tuple[EntryDetails, Sentence, Recording | None]:
            details = session.engine.lexicon.details(entry)
            return details, *session.recorded_headword(entry.han, entry.reading)

        self._trail.amend(self._trail.current._replace(entry=entry))
        self._reader.run(read, lambda found: self._show_details(*found))

    def _choose(self) -> None:
        self._settle()
        self.play()

    def _show_details(
        self, details: EntryDetails, headword: Sentence, recording: Recording | None
    ) -> None:
        self.entry_page = EntryPage(self._session, details, headword, recording)
        self.page.set_content(self.entry_page)
        if self._play_when_shown:
            self._play_when_shown = False
            self.entry_page.play()

    def _fill_history(self, menu: QMenu) -> None:
        self._settle()
        notebook = self._session.engine.notebook
        queries = notebook.history(_HISTORY_SHOWN)
        for query in queries:
            action(menu, basics.literal(query[:40]), partial(self.look_up, query))
        menu.addSeparator()
        action(menu, tr("Clear history"), notebook.clear_history).setEnabled(bool(queries))
