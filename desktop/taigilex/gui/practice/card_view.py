"""One flashcard at a time: its question, then its answer and how well it was known."""

from datetime import timedelta
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QLabel, QLineEdit

from taigilex.engine.recordings import headword_recording
from taigilex.errors import DataError
from taigilex.gui.columns.spoken import HeadwordColumns
from taigilex.gui.columns.style import Row
from taigilex.gui.dictionary.meaning import english_origin, own_language_first
from taigilex.gui.fonts import font, legible
from taigilex.gui.i18n import locale, tr
from taigilex.gui.practice.marks import show_mark, signed
from taigilex.gui.recording.say_button import say_button
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import ScrollPage, button, column, label, row
from taigilex.lexicon import Entry
from taigilex.notebook import Item
from taigilex.notebook.flashcards import CardMode
from taigilex.practice.decks import entry_item, entry_of
from taigilex.practice.scheduling import Grade, Sitting, present_time
from taigilex.practice.typed_answers import Typing, mark_typing
from taigilex.sentence import Sentence
from taigilex.speech.recordings import Recording

_GO_ON = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)


def mode_names() -> dict[CardMode, str]:
    return {
        CardMode.LISTEN: tr("Hear it, and recall the meaning"),
        CardMode.SAY: tr("See the meaning, and say it"),
        CardMode.TYPE: tr("Hear it, and type the romanisation"),
    }


class _Prepared(NamedTuple):
    sentence: Sentence
    recording: Recording | None
    entry: Entry | None
    waits: dict[Grade, timedelta]


class CardView(QFrame):
    ended = Signal()
    sitting: Sitting

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.setProperty("kind", "card")
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self._session, self._worker = session, session.worker(self)
        self._prepared: _Prepared | None = None
        self._suggested: Grade | None = None
        """What Enter would answer; None while the card is face down."""
        self.left = label(kind="muted")
        self.task, self.meaning = _centred("muted", 1.15), _centred("", 1.7)
        self.note, self.verdict = _centred("muted", 1.0), _centred("", 1.15)
        self.columns = HeadwordColumns(session.speaker, session.column_style())
        self.columns.shows_selection = False
        self.columns.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.box = QLineEdit(placeholderText=tr("With tone marks or digits"))
        self.box.setAccessibleName(tr("Romanisation"))
        self.box.setFont(font(1.3))
        self.again = button(tr("Hear it again"), self.play, icon="repeat")
        self.microphone = say_button(session, self._answer_to_say)
        self.turn = button(tr("Show the answer"), self._turn_over, "primary")
        self.grades = {grade: button("", partial(self._answer, grade)) for grade in Grade}
        self._lay_out()
        session.restyled.connect(self._restyle)
        self._restyle()

    def begin(self, sitting: Sitting) -> None:
        self.sitting = sitting
        self._next()

    def play(self) -> None:
        if self._prepared and (self._suggested or self.sitting.card.mode != CardMode.SAY):
            self.columns.play_from(0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        grades = {str(grade.value): grade for grade in Grade}
        if event.isAutoRepeat():  # a key that is held would answer cards unseen
            return
        if event.key() in _GO_ON and self._suggested:
            self._answer(self._suggested)
        elif event.key() in _GO_ON:
            self._turn_over()
        elif event.text() in grades:
            self._answer(grades[event.text()])
        elif event.key() == Qt.Key.Key_R:
            self.play()
        else:
            super().keyPressEvent(event)

    def _answer_to_say(self) -> Sentence:
        return self._prepared.sentence if self._prepared else self._session.engine.read("")

    def _lay_out(self) -> None:
        face = self.task, self.meaning, self.note, self.columns, self.box
        middle = row(None, None)
        middle.insertLayout(1, column(None, *face, None, gap=10), 4)
        page = ScrollPage(tr("Review"))
        page.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        page.set_content(middle)
        head = row(self.left, None, button(tr("Finish"), self._end, "quiet", "close"))
        controls = row(None, self.again, self.microphone, self.turn, *self.grades.values(), None)
        self.setLayout(column(head, page, self.verdict, controls, margin=16))

    def _restyle(self) -> None:
        rows = frozenset({Row.HAN, Row.CITATION, Row.SPOKEN})
        scale = 1.2 * self._session.scale
        style = self._session.column_style(rows=rows, centred=True, scale=scale, brackets=False)
        self.columns.set_style(style)

    def _next(self) -> None:
        self._prepared = self._suggested = None
        if not self.sitting.waiting:
            self._end()
            return
        session, sitting, item = self._session, self.sitting, self.sitting.card.item

        def prepare(_: object) -> _Prepared:
            sentence = item.sentence or session.headword(item.han, item.reading)
            recording = headword_recording(session.engine, item.han, item.reading, sentence)
            entry = entry_of(item, session.engine.lexicon)
            return _Prepared(sentence, recording, entry, sitting.waits(present_time()))

        self.box.clear()
        self._show()
        self._worker.run(prepare, self._ask)

    def _ask(self, prepared: _Prepared) -> None:
        self._prepared = prepared
        self.columns.set_sentences([prepared.sentence])
        self.columns.recording = prepared.recording
        self._show()
        self.play()

    def _show(self) -> None:
        card, is_up = self.sitting.card, self._suggested is not None
        self.left.setText(tr("{count} to go").format(count=len(self.sitting.waiting)))
        self.task.setText(tr("How well did you know it?") if is_up else mode_names()[card.mode])
        meaning, other = own_language_first(card.item.mandarin, card.item.english)
        self.meaning.setText(legible(meaning))
        self.meaning.setVisible(is_up or card.mode != CardMode.LISTEN)
        self.note.setText(legible("\n".join(filter(None, (other, *self._notes(card.item))))))
        self.turn.setHidden(is_up)
        for widget in (self.note, self.columns, self.microphone, *self.grades.values()):
            widget.setVisible(is_up)
        self.box.setVisible(card.mode == CardMode.TYPE)
        self.box.setEnabled(not is_up)
        self.verdict.setVisible(is_up and card.mode == CardMode.TYPE)
        self.again.setVisible(is_up or card.mode != CardMode.SAY)
        self.setFocusProxy(self.box if card.mode == CardMode.TYPE and not is_up else None)  # type: ignore[arg-type]
        if self.isVisible():
            self.setFocus()

    def _notes(self, item: Item) -> list[str]:
        if self._prepared is None:
            return []
        entry, sources = self._prepared.entry, []
        if entry and item.english == entry_item(entry).english:
            sources.append(english_origin(entry))
        if self._prepared.recording:
            sources.append(tr("Recorded by the Ministry of Education"))
        note = entry.note if entry and locale() == "en" else ""
        return [note, "  ·  ".join(filter(None, sources))]

    def _turn_over(self) -> None:
        if self._prepared is None:
            return
        self._suggested = Grade.GOOD
        if self.sitting.card.mode == CardMode.TYPE:
            self._suggested = self._mark_typing(self._prepared.sentence)
        for grade, key in self.grades.items():
            name = _grade_names()[grade]
            key.setText(f"{name}  {grade.value}\n{_wait_name(self._prepared.waits[grade])}")
            key.setAccessibleName(name)
            key.setProperty("kind", "primary" if grade == self._suggested else "")
            show_mark(key, None)  # which restyles it
        self._show()
        self.play()

    def _mark_typing(self, answer: Sentence) -> Grade:
        mark = mark_typing(self.box.text(), answer, self._session.settings.spelling)
        verdict = {
            Typing.RIGHT: tr("Right."),
            Typing.AS_SPOKEN: tr("Well heard, but it is written in the tones before they change."),
            Typing.WRONG_TONE: tr("The letters are right, but not every tone."),
            Typing.WRONG: tr("Not quite. Compare it with the answer."),
        }[mark]
        self.verdict.setText(signed(verdict, mark == Typing.RIGHT))
        show_mark(self.verdict, mark == Typing.RIGHT)
        return Grade.GOOD if mark == Typing.RIGHT else Grade.AGAIN

    def _answer(self, grade: Grade) -> None:
        if self._suggested is None:
            return
        try:
            self.sitting.answer(grade, present_time())
        except DataError as error:
            self._session.failed.emit(error)
        else:
            self._next()

    def _end(self) -> None:
        self._worker.cancel()
        self._session.speaker.stop()
        if count := self.sitting.finished:
            self._session.notice.emit(tr("Cards done: {count}").format(count=count))
        self.ended.emit()


def _centred(kind: str, scale: float) -> QLabel:
    result = label("", kind, scale, wrap=True)
    result.setAlignment(Qt.AlignmentFlag.AlignCenter)
    result.setMinimumWidth(1)
    return result


def _grade_names() -> dict[Grade, str]:
    return {
        Grade.AGAIN: tr("Forgot"),
        Grade.HARD: tr("Hard"),
        Grade.GOOD: tr("Knew it"),
        Grade.EASY: tr("Easy"),
    }


def _wait_name(wait: timedelta) -> str:
    if wait.days == 0:
        return tr("again soon")
    return tr("tomorrow") if wait.days == 1 else tr("in {count} days").format(count=wait.days)
