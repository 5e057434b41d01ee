"""A text to say, and the last recording of it, either of which plays on a click."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from PySide6.QtWidgets import QWidget

from taigilex.gui.recording.card import SyllableCard
from taigilex.gui.session import Session
from taigilex.gui.widgets.flow import Flow
from taigilex.practice.compare.comparison import Comparison, model_heights
from taigilex.sentence import Sentence
from taigilex.speech.audio import Audio, SyllableTime

_LONGEST_WORD = 3  # syllables
_AROUND = 0.03  # seconds played on each side of a syllable
_BETWEEN = 0.3  # seconds from the model's to the learner's


class AttemptPanel(QWidget):
    def __init__(self, session: Session, sentence: Sentence) -> None:
        super().__init__()
        self._session, self.sentence = session, sentence
        self.recording: Audio | None = None
        models = model_heights(sentence)
        self.is_word = len(models) <= _LONGEST_WORD
        self.cards = {
            (word, at): SyllableCard(session, syllable, models[word, at], roomy=self.is_word)
            for word, at, syllable in sentence.syllables()
            if (word, at) in models
        }
        for place, card in self.cards.items():
            card.clicked.connect(partial(self._play_syllable, place))
        self.setLayout(Flow(list(self.cards.values()), 6))

    def show_result(self, recording: Audio | None, comparison: Comparison | None) -> None:
        self.recording = recording
        compared = {one.time[:2]: one for one in comparison.syllables} if comparison else {}
        for place, card in self.cards.items():
            card.show_result(compared.get(place))

    def play_model(self) -> None:
        """Never a syllable at a time, which would undo the tone changes that are judged."""
        engine, voice, speed = self._session.engine, self._session.voice, self._speed
        self._session.speaker.play(engine.speak(one, speed, voice) for one in [self.sentence])

    def play_own(self) -> None:
        if self.recording:
            self._session.speaker.play([self.recording])

    @property
    def _speed(self) -> float:
        return self._session.settings.speed

    def _play_syllable(self, place: tuple[int, int]) -> None:
        engine, voice, speed = self._session.engine, self._session.voice, self._speed
        sentence, recording, compared = self.sentence, self.recording, self.cards[place].compared

        def both() -> Iterator[Audio]:
            model = engine.speak(sentence, speed, voice)
            yield from (_part(model, time) for time in model.times if time[:2] == place)
            if recording and compared:
                yield _part(recording, compared.time)

        self._session.speaker.play(both())


def _part(audio: Audio, time: SyllableTime) -> Audio:
    """Faded at both ends, so that it does not click."""
    corners = np.array([time.start - _AROUND, time.start, time.end, time.end + _AROUND])
    at = np.arange(round(corners[0] * audio.rate), round((corners[-1] + _BETWEEN) * audio.rate))
    gain = np.interp(at / audio.rate, corners, [0, 1, 1, 0])
    return Audio((audio.samples.take(at, mode="clip") * gain).astype(np.float32), audio.rate)
