"""The listening drills: hear something, and choose its tone or its word."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QSizePolicy, QWidget

from taigilex.engine.clips import lone_syllable
from taigilex.gui.i18n import tr
from taigilex.gui.practice.drill_wording import DrillWording, drill_names
from taigilex.gui.practice.marks import show_mark, signed
from taigilex.gui.session import Session
from taigilex.gui.sounds.tones import ToneButton
from taigilex.gui.widgets.basics import Choice, action, button, column, label, literal, row
from taigilex.practice.drills import DrillKind, Question, Quiz
from taigilex.practice.recited_tones import TONES
from taigilex.sentence import Sentence


class Drill(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.question: Question | None = None
        self._session, self._wording = session, DrillWording(session)
        self._kind, self._chosen = DrillKind.SYLLABLES, 0
        self._worker = session.worker(self)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.kind = Choice(tr("Exercise"), drill_names(), self._choose_kind)
        self.verdict, self.about = label(scale=1.6, wrap=True), label(scale=1.3, wrap=True)
        self.advice, self.score = label("", "muted", 1.05, wrap=True), label(kind="muted")
        for text in (self.verdict, self.about, self.advice, self.score):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.tones = {tone: ToneButton(tone) for tone in TONES}
        self.words = {number: button("", scale=1.25) for number in (1, 2)}
        for number, key in (*self.tones.items(), *self.words.items()):
            key.clicked.connect(lambda _=False, number=number: self._answer(number))
        for tone, key in self.tones.items():
            key.setMinimumWidth(key.sizeHint().width())
            action(self, key.accessibleName(), partial(self._answer, tone), str(tone))
        for choice in self.words.values():
            choice.setMinimumWidth(12 * self.fontMetrics().height())
            choice.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Minimum)
        self.next = button("", self._ask, "primary")
        self.again = button(tr("Hear it again"), self.play, icon="repeat")
        action(self, tr("Hear it again"), self.play, "R")
        action(self, tr("Next question"), self._ask, "Return", "Enter", "N")
        texts = self.verdict, self.about, self.advice
        answers = row(None, *self.tones.values(), *self.words.values(), None)
        controls = row(None, self.again, self.next, None)
        items = None, *texts, 14, answers, 14, controls, self.score, None
        self.setLayout(column(row(None, self.kind, None), *items, gap=10))
        session.reread.connect(self._start_afresh)
        session.restyled.connect(self._show)
        self._start_afresh()

    def play(self) -> None:
        if question := self.question:
            is_alone = question.kind == DrillKind.CHANGES and not self._chosen
            is_alone |= not question.words
            self._session.speaker.say(
                lone_syllable(question.syllable) if is_alone else question.word.said
            )

    def _start_afresh(self) -> None:
        self._worker.cancel()
        self._quiz = Quiz(self._session.engine.lexicon, self._session.headword)
        self.question, self._chosen = None, 0
        self._show()

    def _choose_kind(self, kind: DrillKind) -> None:
        self._kind = kind
        self._start_afresh()
        self.setFocus()

    def _ask(self) -> None:
        def show(question: Question) -> None:
            self.question, self._chosen = question, 0
            self._show()
            self.play()

        quiz, kind = self._quiz, self._kind
        self.setFocus()
        self._worker.run(lambda _: quiz.ask(kind), show)

    def _answer(self, number: int) -> None:
        question = self.question
        if question is None or (question.kind == DrillKind.PAIRS and number not in self.words):
            return
        heard = _sound_of(question, number)
        if not self._chosen:
            self._chosen = number
            is_right = self._quiz.answer(question, number)
            right = [question.word.said] if question.words else [lone_syllable(question.syllable)]
            heard = right if is_right else [*heard, *right]
            self._show()
        if heard:
            self._session.speaker.speak(heard)

    def _show(self) -> None:
        question, chosen, wording = self.question, self._chosen, self._wording
        is_right = chosen in question.right if question and chosen else None
        verdict = wording.verdict(question, chosen) if question and chosen else ""
        self.verdict.setText(signed(verdict or wording.task(self._kind), is_right))
        show_mark(self.verdict, is_right)
        self.about.setText(wording.about(question, bool(chosen)) if question else "")
        self.about.setHidden(self._kind == DrillKind.PAIRS)
        self.advice.setText(wording.advice(question, bool(chosen)))
        self.next.setText(tr("Next question") if question else tr("Start"))
        self.next.setAccessibleName(self.next.text())
        self.again.setEnabled(question is not None)
        score = tr("{right} right out of {asked}")
        quiz = self._quiz
        self.score.setText(score.format(right=quiz.right, asked=quiz.asked) if quiz.asked else "")
        self._show_answers()

    def _show_answers(self) -> None:
        question, is_pair = self.question, self._kind == DrillKind.PAIRS
        for unused in self.tones.values() if is_pair else self.words.values():
            unused.hide()  # first, or the window would widen to hold both kinds
        for tone, key in self.tones.items():
            key.setHidden(is_pair)
            key.setEnabled(question is not None)
            syllable = question.in_tone(tone) if question and self._chosen else None
            key.set_caption(self._wording.spelt(syllable) if syllable else "")
            key.title = self._marked(key, tone)
        for number, choice in self.words.items():
            choice.setVisible(is_pair and question is not None)
            if question and is_pair:
                lines = self._wording.word_lines(question.words[number - 1])
                choice.setText(literal("\n".join((self._marked(choice, number), *lines))))
                choice.setAccessibleName(" ".join(choice.text().split()))

    def _marked(self, key: QPushButton, number: int) -> str:
        """Marks the right answer and a wrong choice, and returns the key's title."""
        is_right = None
        if self.question and self._chosen and number in (self._chosen, self.question.right[0]):
            is_right = number in self.question.right
        show_mark(key, is_right)
        return signed(str(number), is_right)


def _sound_of(question: Question, number: int) -> Sequence[Sentence]:
    if question.kind == DrillKind.PAIRS:
        return [question.words[number - 1].said]
    syllable = question.in_tone(number)
    return [lone_syllable(syllable)] if syllable else []
