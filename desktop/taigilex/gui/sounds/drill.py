"""A listening drill: hear a syllable, name its tone."""

import random
from collections import Counter
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from taigilex.engine.clips import lone_syllable
from taigilex.gui.i18n import tr
from taigilex.gui.names import tone_name, tone_shape
from taigilex.gui.session import Session
from taigilex.gui.sounds.tones import TONES, ToneButton, with_tone
from taigilex.gui.widgets.basics import action, button, column, label, row
from taigilex.phonology import Syllable, spell

# Initials and finals that make real words in nearly every tone.
_BASES = (
    ("k", "un"), ("t", "ong"), ("s", "i"), ("k", "au"), ("t", "an"), ("p", "e"), ("k", "im"),
    ("h", "uan"), ("t", "o"), ("s", "ing"), ("p", "ang"), ("ts", "ia"), ("t", "am"), ("p", "ua"),
)  # fmt: skip


class Drill(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.question: Syllable | None = None
        self._session = session
        self._answered = False
        self._asked = self._right = 0
        self._missed: Counter[int] = Counter()
        self.verdict = label(tr("Which tone do you hear?"), scale=1.6, wrap=True)
        advice = tr("Press Start, listen, then choose a tone or type its number.")
        self.advice = label(advice, "muted", 1.05, wrap=True)
        self.score = label(kind="muted")
        for text in (self.verdict, self.advice, self.score):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.answers = {tone: ToneButton(tone) for tone in TONES}
        for tone, key in self.answers.items():
            key.setEnabled(False)
            key.setMinimumWidth(key.sizeHint().width())
            key.clicked.connect(lambda _=False, tone=tone: self._answer(tone))
            action(self, tone_name(tone), partial(self._answer, tone), str(tone))
        self.next = button(tr("Start"), self._ask, "primary")
        self.again = button(tr("Hear it again"), self.play, icon="repeat")
        self.again.setEnabled(False)
        action(self, tr("Hear it again"), self.play, "R")
        action(self, tr("Next question"), self._ask, "Return", "Enter", "N")
        answers = row(None, *self.answers.values(), None)
        controls = row(None, self.again, self.next, None)
        items = None, self.verdict, self.advice, 14, answers, 14, controls, self.score, None
        self.setLayout(column(*items, gap=10))

    def _ask(self) -> None:
        # Tones that were missed come round more often.
        (tone,) = random.choices(TONES, [1 + self._missed[tone] for tone in TONES])
        self.question = with_tone(Syllable(*random.choice(_BASES), 1), tone)
        self._answered = False
        self.verdict.setText(tr("Which tone do you hear?"))
        self.advice.setText(tr("Choose a tone or type its number. R plays it again."))
        self.next.setText(tr("Next question"))
        self.next.setAccessibleName(tr("Next question"))
        self.again.setEnabled(True)
        for key in self.answers.values():
            key.setEnabled(True)
            key.set_caption("")
        self.play()

    def _answer(self, tone: int) -> None:
        question = self.question
        if question is None or (chosen := with_tone(question, tone)) is None:
            return
        if self._answered:
            self._session.speaker.say(lone_syllable(chosen))
            return
        self._answered = True
        right = tone == question.tone
        self._asked += 1
        self._right += right
        self._missed[question.tone] = 0 if right else self._missed[question.tone] + 1
        self._show_answer(question, tone)
        heard = [question] if right else [chosen, question]
        self._session.speaker.speak([lone_syllable(each) for each in heard])

    def _show_answer(self, question: Syllable, tone: int) -> None:
        settings = self._session.settings
        for number, key in self.answers.items():
            if partner := with_tone(question, number):
                key.set_caption(spell(partner, settings.spelling, settings.numbers))
        answer = f"{self.answers[question.tone].caption}, {tone_name(question.tone)}"
        if tone == question.tone:
            verdict = tr("Right: {answer}, {shape}")
        else:
            verdict = tr("Not {chosen}. It was {answer}, {shape}")
        shape = tone_shape(question.tone)
        self.verdict.setText(verdict.format(answer=answer, chosen=tone_name(tone), shape=shape))
        self.advice.setText(tr("Choose any tone to compare it. Enter goes on."))
        score = tr("{right} right out of {asked}")
        self.score.setText(score.format(right=self._right, asked=self._asked))

    def play(self) -> None:
        if self.question is not None:
            self._session.speaker.say(lone_syllable(self.question))
