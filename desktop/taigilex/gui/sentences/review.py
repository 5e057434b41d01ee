"""Steps through a lesson's marks, playing two versions of each for the teacher to pick by ear."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFrame
from shiboken6 import isValid

from taigilex.engine.doubts import Mark, mark_at, marks, stretch_around, versions
from taigilex.gui.columns.arrangement import Place
from taigilex.gui.columns.view import ColumnsView
from taigilex.gui.i18n import tr
from taigilex.gui.sentences.open_lesson import OpenLesson
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import add, button, column, icon_button, paragraph, row
from taigilex.sentence import Doubt, Sentence, romanise_word

_BEFORE_ALL = Place(-1, 0, 0)


class Review(QObject):
    arrived = Signal(Place)
    """At a mark, whose versions should come into sight."""
    hearing = Signal(int)
    """Which version is being played; -1 for neither."""

    def __init__(self, session: Session, lesson: OpenLesson, columns: ColumnsView) -> None:
        super().__init__(lesson)
        self._session, self._lesson, self._columns = session, lesson, columns
        self._worker = session.worker(self)

    def step(self, backwards: bool = False) -> None:
        """To the next mark, going round at the end."""
        self._lesson.when_ready(
            lambda: self._go_past(self._columns.selection or _BEFORE_ALL, backwards)
        )

    def pick(self, version: int) -> None:
        """Checks the selected mark by taking that version, and goes on to the next."""
        place, engine = self._columns.selection, self._session.engine
        if place is None:
            return
        mark = mark_at(self._lesson.sentences[place.sentence], place.word, place.syllable)
        if mark is None:
            return

        def edit(sentence: Sentence) -> Sentence:
            offered = versions(engine, sentence, mark) if mark in marks(sentence) else []
            return offered[version] if version < len(offered) else sentence

        def go_on() -> None:
            if Place(place.sentence, mark.word, mark.syllable) not in self._places():
                self._go_past(place)

        self._columns.setFocus()
        self._lesson.correct(place.sentence, edit)
        self._lesson.when_ready(go_on)

    def play(self, offered: Sequence[Sentence], mark: Mark, first: int = 0) -> None:
        def follow(place: Place | None) -> None:
            if isValid(self):
                self.hearing.emit(first + place.sentence if place else -1)

        self._session.speaker.speak([stretch_around(each, mark) for each in offered], follow)

    def _places(self) -> list[Place]:
        return [
            Place(number, mark.word, mark.syllable)
            for number, sentence in enumerate(self._lesson.sentences)
            for mark in marks(sentence)
        ]

    def _go_past(self, here: Place, backwards: bool = False) -> None:
        places = sorted(self._places(), reverse=backwards)
        if not places:
            self._session.speaker.stop()
            self._session.notice.emit(tr("Nothing is left to check."))
            return
        onwards = [each for each in places if (each < here if backwards else each > here)]
        place = (onwards or places)[0]
        sentence, engine = self._lesson.sentences[place.sentence], self._session.engine
        self.arrived.emit(place)
        self._columns.select(place)
        self._columns.setFocus()
        if mark := mark_at(sentence, place.word, place.syllable):
            play = partial(self.play, mark=mark)
            self._worker.run(lambda _: versions(engine, sentence, mark), play)


class VersionsCard(QFrame):
    """The question that a mark asks, and a button for each answer."""

    def __init__(
        self, session: Session, review: Review, mark: Mark, offered: Sequence[Sentence]
    ) -> None:
        super().__init__()
        questions = {
            Doubt.TONE: tr("Which tone sounds right?"),
            Doubt.READING: tr("Which reading is right?"),
            Doubt.WORD: tr("Which word is right?"),
        }
        question = questions[mark.doubt] if len(offered) > 1 else tr("Is this right?")
        layout = column(paragraph(question, "warning", 1.1), gap=5)
        settings = session.settings
        self.answers = []
        for number, version in enumerate(offered):
            word, spoken = version.words[mark.word], mark.doubt == Doubt.TONE
            written = romanise_word(word, settings.spelling, settings.numbers, spoken)
            answer = button(f"{number + 1}   {word.han} {written}", partial(review.pick, number))
            answer.setProperty("kind", "answer")
            answer.setCheckable(True)
            answer.setMinimumWidth(1)
            hear = partial(review.play, [version], mark, number)
            line = row(icon_button("speaker", tr("Play"), hear), gap=2)
            line.insertWidget(0, answer, 1)
            add(layout, line)
            self.answers.append(answer)
        keys = tr("Press 1 or 2 to pick, or F7 to skip.")
        if len(offered) == 1:
            keys = tr("Press 1 if it is, or correct it below.")
        add(layout, paragraph(keys, "muted", 0.92))
        self.setLayout(layout)
        review.hearing.connect(self._show_heard)

    def _show_heard(self, version: int) -> None:
        for number, answer in enumerate(self.answers):
            answer.setChecked(number == version)
