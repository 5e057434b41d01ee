"""Text in; aligned columns out, to be heard, corrected, shown to a class and exported."""

from functools import partial
from typing import Self

from PySide6.QtCore import QCoreApplication, QEvent, QMimeData, Qt
from PySide6.QtGui import QAction, QTextCursor
from PySide6.QtWidgets import QLayout, QPlainTextEdit, QStackedWidget

from taigilex.engine.doubts import count_unchecked
from taigilex.gui.columns.arrangement import Place
from taigilex.gui.columns.copying import copy
from taigilex.gui.columns.spoken import SpokenColumns
from taigilex.gui.columns.style import ColumnStyle, Row
from taigilex.gui.english.cantonese import CantonesePage, not_spoken
from taigilex.gui.english.card import EnglishCard
from taigilex.gui.fonts import font
from taigilex.gui.i18n import tr
from taigilex.gui.sentences.analysis import sentence_at, word_before
from taigilex.gui.sentences.classroom import Classroom
from taigilex.gui.sentences.files import LessonFiles, too_long
from taigilex.gui.sentences.inspector import Inspector
from taigilex.gui.sentences.joining import offer_to_join
from taigilex.gui.sentences.open_lesson import MOST_CHARACTERS, OpenLesson
from taigilex.gui.sentences.panes import Panes
from taigilex.gui.sentences.remarks import silence_remark
from taigilex.gui.sentences.review import Review
from taigilex.gui.sentences.similar import SimilarExamples
from taigilex.gui.sentences.steps import steps_of
from taigilex.gui.sentences.toolbar import Toolbar
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import ScrollPage, action, button, column, frame, pause_timer
from taigilex.gui.widgets.empty import empty_state
from taigilex.gui.widgets.tab import Tab
from taigilex.sentence import Language

_TYPING_MS = 120
_DRAFT_MS = 3000
_MOST_TYPED = 40  # characters at one go; more is a paste, which is read from its top
_EDITOR_SCALE = 1.2
_MOST_LARGE = 2  # sentences; more are a lesson, which is set more closely
_SUGGESTIONS = (
    "他今天心情很好。",
    "咱明仔載做伙去學校。",
    "Goá chin ài tha̍k chheh.",
    "Where is the station?",
)


class Editor(QPlainTextEdit):
    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        """A dropped file is left to the window, which opens it."""
        return not any(url.isLocalFile() for url in source.urls()) and source.hasText()


class SentencesTab(Tab):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.open_lesson = OpenLesson(session, self)
        self.files = LessonFiles(self, session, self.open_lesson)
        self.editor = Editor(tabChangesFocus=True)
        self.editor.setFont(font(_EDITOR_SCALE * session.scale))
        self.editor.setAccessibleName(tr("Text"))
        self.editor.setPlaceholderText(tr("Type or paste Mandarin, Taiwanese or English"))
        self.panes = Panes()
        self.structure = QAction(tr("Titles, lists and other structure"), self, checkable=True)
        self.english, self.cantonese = EnglishCard(session), CantonesePage(session)
        switches = (
            self.english.switch,
            self.structure,
            self.panes.with_editor,
            self.panes.with_panel,
        )
        self.toolbar = Toolbar(session, self.open_lesson, self.files, switches)
        self.columns = SpokenColumns(session.speaker, session.column_style(), margin=12)
        self.columns.tooltip_of = session.word_tooltip
        # Being opaque lets Qt scroll by moving pixels, and paint only the strip that appears.
        self.columns.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.page = ScrollPage(tr("Sentences"))
        self.page.set_content(self.columns)
        self.page.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.review = Review(session, self.open_lesson, self.columns)
        self.inspector = Inspector(session, self.open_lesson, self.review)
        self.similar = SimilarExamples(session)
        self._typing = pause_timer(self, _TYPING_MS, self._take_text)
        self._draft = pause_timer(self, _DRAFT_MS, self.files.keep_draft)
        self._caret: str | None = None
        self._current, self._to_reveal = 0, Place(0, 0, 0)
        self._revealer = pause_timer(self, 20, self._reveal)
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
        self.english.switch.setChecked(other.english.switch.isChecked())
        self.panes.with_editor.setChecked(other.panes.with_editor.isChecked())
        self.panes.with_panel.setChecked(other.panes.with_panel.isChecked())

    def play(self) -> None:
        """Read it all aloud, or stop."""
        self.catch_up()
        if self.columns.playing:
            self._session.speaker.stop()
        else:
            self.open_lesson.when_ready(self._play_all)

    def play_onwards(self) -> None:
        self.columns.play_from(self.columns.selection.sentence if self.columns.selection else 0)

    def open_classroom(self) -> None:
        self.catch_up()
        self.open_lesson.when_ready(self._open_classroom)

    def copy(self, row: Row) -> None:
        copy(self.open_lesson.sentences, self.columns.column_style, row)
        self._session.notice.emit(tr("Copied"))

    def _lay_out(self) -> None:
        self._results = QStackedWidget()
        self._results.addWidget(frame(self._welcome()))
        self._results.addWidget(frame(column(self.page, margin=4)))
        self._results.addWidget(frame(column(self.cantonese, margin=4)))
        self.panes.fill(self.editor, self.toolbar, self._results, self.inspector, self.similar)
        self.panes.add_below_columns(self.english)
        self.setLayout(column(self.panes, margin=14))
        self.first = self.editor

    def _connect(self) -> None:
        self.editor.textChanged.connect(self._typing.start)
        self.open_lesson.changed.connect(self._show)
        self.open_lesson.changed.connect(
            lambda: self._session.show_lesson(self.open_lesson.sentences)
        )
        self.english.unfolded.connect(self._show)
        self.english.unfolded.connect(self.panes.make_room_for_card)
        self.english.appeared.connect(self.panes.make_room_for_card)
        self.english.switch.toggled.connect(self._show)
        self.files.loaded.connect(self._loaded)
        self.columns.selected.connect(self._selected)
        self.inspector.edited.connect(self.columns.setFocus)
        self.toolbar.play.clicked.connect(self.play)
        self.toolbar.classroom.clicked.connect(self.open_classroom)
        self.toolbar.copy_wanted.connect(self.copy)
        self.toolbar.unchecked.clicked.connect(lambda: self.review.step())
        self.review.arrived.connect(self._show_mark)
        for version, key in enumerate("12"):
            pick = action(self.columns, "", partial(self.review.pick, version), key)
            pick.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.structure.triggered.connect(lambda shown: self.open_lesson.set_plain(not shown))
        self.panes.with_editor.toggled.connect(self._move_focus)
        self._session.settings_changed.connect(self._restyle)
        self._session.speaker.playing_changed.connect(self._show_playing)

    def _move_focus(self) -> None:
        self.first = self.editor if self.panes.with_editor.isChecked() else self.columns
        self.first.setFocus(Qt.FocusReason.MouseFocusReason)  # any other selects a syllable

    def _welcome(self) -> QLayout:
        starters = [
            button(text, partial(self.editor.setPlainText, text), "chip", scale=1.15)
            for text in _SUGGESTIONS
        ]
        starters.append(button(tr("Open a file…"), self.files.choose, "chip", "open", 1.1))
        advice = tr(
            "Mandarin and English are translated; Taiwanese is read, however it is written.\n"
            "You can also drop a text or Word file here."
        )
        return empty_state(tr("See and hear how a sentence is really said"), advice, starters)

    def _take_text(self) -> None:
        self._typing.stop()
        text = self.editor.toPlainText()
        if len(text) > MOST_CHARACTERS:
            self._session.notice.emit(too_long())
        if text != self.open_lesson.text:
            typed = abs(len(text) - len(self.open_lesson.text)) <= _MOST_TYPED
            self._caret = self._before_caret() if typed else None
            self._current = 0
            self.english.fold()
            self.open_lesson.set_text(text)
            if not typed:
                offer_to_join(self._session, self.editor)
        self._draft.start()

    def _before_caret(self) -> str:
        cursor = self.editor.textCursor()
        cursor.movePosition(QTextCursor.MoveOperation.Start, QTextCursor.MoveMode.KeepAnchor)
        return cursor.selection().toPlainText()[:MOST_CHARACTERS]

    def _follow_caret(self) -> None:
        """What was just typed comes into sight, with its own language and examples."""
        sentences = self.open_lesson.sentences
        if self._caret is None or self.open_lesson.worker.busy:
            return
        (number, offset), self._caret = sentence_at(self.open_lesson.utterances, self._caret), None
        if number < len(sentences):
            while number and not sentences[number].role.is_spoken:  # to the line that it reads
                number -= 1
            self._current = number
            if self.columns.selection and self.columns.selection.sentence != number:
                self.columns.selection = None
            self._to_reveal = Place(number, word_before(sentences[number], offset), 0)
            self._revealer.start()

    def _show_mark(self, place: Place) -> None:
        self.panes.with_panel.setChecked(True)
        self._to_reveal = place
        self._revealer.start()

    def _reveal(self) -> None:
        # The page must first grow to hold the new lines.
        QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        self.columns.reveal(self._to_reveal)

    def _loaded(self) -> None:
        self.columns.selection, self._caret, self._current = None, None, 0
        self.editor.setPlainText(self.open_lesson.text)
        self._typing.stop()  # the editor alters some spaces, which is no change by the user
        self._draft.start()
        self.page.verticalScrollBar().setValue(0)
        offer_to_join(self._session, self.editor)

    def _show(self) -> None:
        self._follow_caret()
        sentences = self.english.folded(self.open_lesson.sentences)
        selection = self.columns.selection
        if is_cantonese := self._is_cantonese():
            self.cantonese.show_sentences(sentences)
        if self._style() != self.columns.column_style:
            self.columns.set_style(self._style())
        self.columns.set_sentences(sentences)
        if selection and not self.columns.selection and self.columns.hasFocus():
            self.columns.selection = selection._replace(syllable=0)  # a shorter word was chosen
            self.columns.set_sentences(sentences)
        self._results.setCurrentIndex(2 if is_cantonese else bool(sentences))
        all_folded = bool(sentences) and all(
            map(self.english.is_folded, self.open_lesson.sentences)
        )
        self.panes.show_columns(not all_folded)
        has_syllables = not (is_cantonese or all_folded)
        self.panes.show_text(bool(sentences), self.columns.column_style.compact, has_syllables)
        self.structure.setChecked(not self.open_lesson.plain)
        self.toolbar.show_unchecked(count_unchecked(sentences))
        self._selected(self.columns.selection)

    def _selected(self, place: Place | None) -> None:
        sentences = self.open_lesson.sentences
        number = place.sentence if place else min(self._current, len(sentences) - 1)
        self.inspector.show_place(place)
        self.toolbar.show_sentence(number)
        self.english.show_sentence(sentences[number] if sentences else None)
        has_room = sentences and not self.english.switch.isChecked()
        self.similar.show_examples(sentences[number].examples if has_room else ())

    def _is_cantonese(self) -> bool:
        return any(each.language == Language.CANTONESE for each in self.open_lesson.sentences)

    def _style(self) -> ColumnStyle:
        shown = sum(sentence.role.is_spoken for sentence in self.open_lesson.sentences)
        rows = self._session.shown_rows
        return self._session.column_style(rows=rows, doubts=True, compact=shown > _MOST_LARGE)

    def _restyle(self) -> None:
        style = self._style()
        self.editor.setFont(font(_EDITOR_SCALE * self._session.scale))
        if style != self.columns.column_style:
            self.columns.set_style(style)
            self.inspector.show_place(self.columns.selection)

    def _show_playing(self) -> None:
        self.toolbar.show_playing(self.columns.playing)

    def _play_all(self) -> None:
        sentences = self.open_lesson.sentences
        remark = silence_remark(sentences)
        self.english.unfold()
        if self._is_cantonese():
            remark = not_spoken()
        elif any(s.spoken for one in sentences if one.role.is_spoken for *_, s in one.syllables()):
            self.columns.play_from(0)
        else:
            remark = f"{tr('This text has no Taiwanese to speak.')} {remark}".strip()
        if remark:
            self._session.notice.emit(remark)

    def _open_classroom(self) -> None:
        if not (steps := steps_of(self.open_lesson.sentences)):
            self._session.notice.emit(tr("This text has no Taiwanese to speak."))
            return
        session, style = self._session, self.columns.column_style
        selected = self.columns.selection.sentence if self.columns.selection else 0
        classroom = Classroom(self, session.speaker, steps, style, session.settings.speed)
        classroom.showFullScreen()
        classroom.activateWindow()
        classroom.go_to(max(0, sum(step.start <= selected for step in steps) - 1))
