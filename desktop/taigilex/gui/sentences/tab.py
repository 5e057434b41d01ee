"""Text in; aligned columns out, to be heard, corrected, shown to a class and exported."""

from functools import partial
from typing import Self

from PySide6.QtCore import QMimeData, Qt
from PySide6.QtGui import QGuiApplication, QTextCursor
from PySide6.QtWidgets import QLayout, QPlainTextEdit, QSplitter, QStackedWidget, QWidget

from taigilex.gui.columns.arrangement import Place
from taigilex.gui.columns.spoken import SpokenColumns
from taigilex.gui.fonts import font
from taigilex.gui.i18n import tr
from taigilex.gui.sentences.analysis import sentence_at, word_before
from taigilex.gui.sentences.classroom import Classroom
from taigilex.gui.sentences.document import MOST_CHARACTERS, OpenLesson
from taigilex.gui.sentences.files import LessonFiles, too_long
from taigilex.gui.sentences.inspector import Inspector
from taigilex.gui.sentences.similar import SimilarExamples
from taigilex.gui.sentences.toolbar import Toolbar
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import Page, button, column, frame, pause_timer
from taigilex.gui.widgets.empty import empty_state
from taigilex.gui.widgets.tab import Tab
from taigilex.sentence import romanise

_TYPING_MS = 120
_DRAFT_MS = 3000
_MOST_TYPED = 40  # characters at one go; more is a paste, which is read from its top
_SUGGESTIONS = ("他今天心情很好。", "咱明仔載做伙去學校。", "Goá chin ài tha̍k chheh.")


class Editor(QPlainTextEdit):
    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        """A dropped file is left to the window, which opens it."""
        return not any(url.isLocalFile() for url in source.urls()) and source.hasText()


class SentencesTab(Tab):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.document = OpenLesson(session, self)
        self.files = LessonFiles(self, session, self.document)
        self.editor = Editor(tabChangesFocus=True)
        self.editor.setAccessibleName(tr("Text"))
        self.editor.setPlaceholderText(tr("Type or paste Mandarin or Taiwanese"))
        self.toolbar = Toolbar(session, self.document, self.files)
        self.columns = SpokenColumns(session.speaker, session.column_style(), margin=12)
        # Being opaque lets Qt scroll by moving pixels, and paint only the strip that appears.
        self.columns.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.page = Page(tr("Sentences"))
        self.page.set_content(self.columns)
        self.page.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.inspector = Inspector(session, self.document)
        self.similar = SimilarExamples(session)
        self._typing = pause_timer(self, _TYPING_MS, self._take_text)
        self._draft = pause_timer(self, _DRAFT_MS, self.files.keep_draft)
        self._caret: str | None = None
        self._current, self._to_reveal = 0, Place(0, 0, 0)
        # The page must first grow to hold the new lines.
        self._revealer = pause_timer(self, 20, lambda: self.columns.reveal(self._to_reveal))
        self._lay_out()
        self._connect()
        self._restyle()
        self._show()
        self.editor.setPlainText(self.files.draft.restore())

    def catch_up(self) -> None:
        """Take in what was typed within the last moment."""
        if self._typing.isActive():
            self._take_text()

    def take_over(self, other: Self) -> None:
        other.catch_up()
        self.files.take_over(other.files)

    def play(self) -> None:
        """Read it all aloud, or stop."""
        self.catch_up()
        if self.columns.playing:
            self._session.speaker.stop()
        else:
            self.document.when_ready(partial(self.columns.play_from, 0))

    def play_onwards(self) -> None:
        self.columns.play_from(self.columns.selection.sentence if self.columns.selection else 0)

    def open_classroom(self) -> None:
        self.catch_up()
        self.document.when_ready(self._open_classroom)

    def copy(self, what: str) -> None:
        """`what` is "han", "citation" or "spoken"."""
        settings, pieces = self._session.settings, []
        for sentence in self.document.sentences:
            written = romanise(sentence, settings.spelling, settings.numbers, what == "spoken")
            between = "\n" if sentence.starts_paragraph else "" if what == "han" else " "
            pieces += [between, sentence.han if what == "han" else written]
        QGuiApplication.clipboard().setText("".join(pieces).strip())
        self._session.notice.emit(tr("Copied"))

    def _lay_out(self) -> None:
        self._results = QStackedWidget()
        self._results.addWidget(frame(self._welcome()))
        self._results.addWidget(frame(column(self.page, margin=4)))
        left = _splitter(
            Qt.Orientation.Vertical, frame(column(self._results), "card"), self.similar
        )
        left.setCollapsible(1, True)
        left.setSizes([7200, 2800])
        self._side = frame(column(self.inspector, margin=2), "card")
        self._side.setMinimumWidth(15 * self.fontMetrics().height())
        panes = _splitter(Qt.Orientation.Horizontal, left, self._side)
        panes.setSizes([7500, 2500])
        below = column(self.toolbar)
        below.addWidget(panes, 1)
        self.editor.setMinimumHeight(3 * self.fontMetrics().height())
        whole = _splitter(Qt.Orientation.Vertical, self.editor, frame(below))
        whole.setSizes([1350, 8650])
        self.setLayout(column(whole, margin=14))
        self.first = self.editor

    def _connect(self) -> None:
        self.editor.textChanged.connect(self._typing.start)
        self.document.changed.connect(self._show)
        self.files.loaded.connect(self._loaded)
        self.columns.selected.connect(self._selected)
        self.inspector.edited.connect(self.columns.setFocus)
        self.toolbar.play.clicked.connect(self.play)
        self.toolbar.classroom.clicked.connect(self.open_classroom)
        self.toolbar.copy_wanted.connect(self.copy)
        self._session.settings_changed.connect(self._restyle)
        self._session.speaker.playing_changed.connect(self._show_playing)

    def _welcome(self) -> QLayout:
        starters = [
            button(text, partial(self.editor.setPlainText, text), "chip", scale=1.15)
            for text in _SUGGESTIONS
        ]
        starters.append(button(tr("Open a file…"), self.files.choose, "chip", "open", 1.1))
        advice = tr(
            "Mandarin is translated; Taiwanese is read, in characters, romanisation or a mix.\n"
            "You can also drop a text or Word file here."
        )
        return empty_state(tr("See and hear how a sentence is really said"), advice, starters)

    def _take_text(self) -> None:
        self._typing.stop()
        text = self.editor.toPlainText()
        if len(text) > MOST_CHARACTERS:
            self._session.notice.emit(too_long())
        if text != self.document.text:
            typed = abs(len(text) - len(self.document.text)) <= _MOST_TYPED
            self._caret = self._before_caret() if typed else None
            self._current = 0
            self.document.set_text(text)
        self._draft.start()

    def _before_caret(self) -> str:
        cursor = self.editor.textCursor()
        cursor.movePosition(QTextCursor.MoveOperation.Start, QTextCursor.MoveMode.KeepAnchor)
        return cursor.selection().toPlainText()[:MOST_CHARACTERS]

    def _follow_caret(self) -> None:
        """What was just typed comes into sight, with its own language and examples."""
        sentences = self.document.sentences
        if self._caret is None or self.document.worker.busy:
            return
        (number, offset), self._caret = sentence_at(self.document.utterances, self._caret), None
        if number < len(sentences):
            self._current = number
            if self.columns.selection and self.columns.selection.sentence != number:
                self.columns.selection = None
            self._to_reveal = Place(number, word_before(sentences[number], offset), 0)
            self._revealer.start()

    def _loaded(self) -> None:
        self.columns.selection, self._caret, self._current = None, None, 0
        self.editor.setPlainText(self.document.text)
        self._typing.stop()  # the editor alters some spaces, which is no change by the user
        self._draft.start()
        self.page.verticalScrollBar().setValue(0)

    def _show(self) -> None:
        self._follow_caret()
        sentences, selection = self.document.sentences, self.columns.selection
        self.columns.set_sentences(sentences)
        if selection and not self.columns.selection and self.columns.hasFocus():
            self.columns.selection = selection._replace(syllable=0)  # a shorter word was chosen
            self.columns.set_sentences(sentences)
        self._results.setCurrentIndex(bool(sentences))
        self._side.setVisible(bool(sentences))
        self._selected(self.columns.selection)

    def _selected(self, place: Place | None) -> None:
        sentences = self.document.sentences
        number = place.sentence if place else min(self._current, len(sentences) - 1)
        self.inspector.show_place(place)
        self.toolbar.show_sentence(number)
        self.similar.show_examples(sentences[number].examples if sentences else ())

    def _restyle(self) -> None:
        style = self._session.column_style(rows=self._session.shown_rows)
        self.editor.setFont(font(1.2 * self._session.scale))
        if style != self.columns.column_style:
            self.columns.set_style(style)
            self.inspector.show_place(self.columns.selection)

    def _show_playing(self) -> None:
        self.toolbar.show_playing(self.columns.playing)

    def _open_classroom(self) -> None:
        if sentences := self.document.sentences:
            session, style = self._session, self.columns.column_style
            classroom = Classroom(self, session.speaker, sentences, style, session.settings.speed)
            classroom.showFullScreen()
            classroom.activateWindow()
            classroom.go_to(self.columns.selection.sentence if self.columns.selection else 0)


def _splitter(orientation: Qt.Orientation, *panes: QWidget) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False, handleWidth=8)
    for pane in panes:
        splitter.addWidget(pane)
    return splitter
