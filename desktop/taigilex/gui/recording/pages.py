"""The two pages of "Say it and compare": finding the learner's range, and comparing."""

from collections import Counter
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from taigilex.gui.background import Worker
from taigilex.gui.dialogs.messages import choose_file
from taigilex.gui.i18n import tr
from taigilex.gui.recording.attempt import AttemptPanel
from taigilex.gui.recording.recorder import Recorder
from taigilex.gui.recording.wording import hint_texts
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import ScrollPage, add, button, column, label, paragraph, row
from taigilex.practice.compare.comparison import Comparison, compare, find_range
from taigilex.practice.compare.intake import save_recording
from taigilex.practice.compare.pitch import SpeakerRange
from taigilex.practice.compare.tone_judge import ToneVerdict
from taigilex.sentence import Sentence
from taigilex.speech.audio import Audio

_PAUSE_AFTER_WORD, _PAUSE_IN_SENTENCE = 0.7, 1.4  # seconds of quiet that end a recording
_MOST_HINTS = 4  # more would crowd out the syllables, and be more than one try can mend


class _SayingPage(QWidget):
    """Records the sentence. What is done with the recording is left to `_take`."""

    def __init__(self, session: Session, sentence: Sentence) -> None:
        super().__init__()
        self._session = session
        self.attempt = AttemptPanel(session, sentence)
        pause = _PAUSE_AFTER_WORD if self.attempt.is_word else _PAUSE_IN_SENTENCE
        self.recorder = Recorder(session, pause)
        self.recorder.recorded.connect(self._take)
        model = button(tr("Hear the model"), self.attempt.play_model, "", "speaker")
        add(self.recorder.controls, model)
        self._worker = Worker(self)
        self._worker.failed.connect(self.recorder.show_problem)
        self._scrolled = ScrollPage(tr("Syllables"))

    def _take(self, recording: Audio) -> None:
        raise NotImplementedError


class RangePage(_SayingPage):
    finished = Signal()

    def __init__(self, session: Session, exercise: Sentence) -> None:
        super().__init__(session, exercise)
        add(self.recorder.controls, button(tr("Skip"), self._skip))
        why = tr(
            "High and low differ from voice to voice. Hear these five words, then record "
            "yourself saying them in your everyday voice."
        )
        self._scrolled.set_content(column(self.attempt, None))
        title = label(tr("First, find your range"), scale=1.3)
        self.setLayout(column(title, paragraph(why, "muted"), self._scrolled, self.recorder))

    def _take(self, recording: Audio) -> None:
        sentence = self.attempt.sentence
        self._worker.run(lambda _: find_range(sentence, recording), self._keep)

    def _keep(self, found: SpeakerRange) -> None:
        low, high = (round(hertz, 1) for hertz in found)
        self._session.change(pitch_low=low, pitch_high=high, range_offered=True)
        self.finished.emit()

    def _skip(self) -> None:
        self._session.change(range_offered=True)
        self.finished.emit()


class ComparePage(_SayingPage):
    range_wanted = Signal()

    def __init__(self, session: Session, sentence: Sentence) -> None:
        super().__init__(session, sentence)
        self._own = button(tr("Hear yourself"), self.attempt.play_own, "", "speaker")
        self._save = button(tr("Save the recording…"), self._choose_file, "link", scale=0.92)
        self._range = button("", self.range_wanted.emit, "link", scale=0.92)
        add(self.recorder.controls, self._own)
        self._summary, self._hints = label(scale=1.3, wrap=True), paragraph(scale=session.scale)
        key = tr(
            "The wide grey line is the model's pitch, and the thin one yours. "
            "Click a syllable to hear both."
        )
        self._scrolled.set_content(column(self.attempt, None))
        links = row(self._range, None, self._save)
        head = self._summary, paragraph(key, "muted")
        self.setLayout(column(*head, self._scrolled, self._hints, self.recorder, links))
        session.settings_changed.connect(self._show_range)
        self._show_range()
        self._show(None, None)

    @property
    def _speaker(self) -> SpeakerRange | None:
        low, high = self._session.settings.pitch_low, self._session.settings.pitch_high
        return SpeakerRange(low, high) if 0 < low < high else None

    def _show_range(self) -> None:
        text = tr("Find your range, to have high and low judged better")
        if speaker := self._speaker:
            text = tr("Your range is {low}–{high} Hz. Find it again")
            text = text.format(low=round(speaker.low), high=round(speaker.high))
        self._range.setText(text)
        self._range.setAccessibleName(text)

    def _take(self, recording: Audio) -> None:
        sentence, speaker = self.attempt.sentence, self._speaker
        self._show(recording, None)
        self._worker.run(
            lambda _: compare(sentence, recording, speaker),
            lambda comparison: self._show(recording, comparison),
        )

    def _show(self, recording: Audio | None, comparison: Comparison | None) -> None:
        self.attempt.show_result(recording, comparison)
        for control in (self._own, self._save):
            control.setEnabled(recording is not None)
        self._summary.setText(_summary(comparison) if comparison else tr("Say this"))
        self._hints.setText("\n".join(self._advice(comparison)) if comparison else "")

    def _advice(self, comparison: Comparison) -> list[str]:
        line, texts = tr("{syllable}: {hint}"), hint_texts()
        lines = [
            line.format(syllable=card.accessibleName(), hint=texts[card.compared.hint])
            for card in self.attempt.cards.values()
            if card.compared and card.compared.hint
        ]
        if len(lines) > _MOST_HINTS:
            lines[_MOST_HINTS:] = [tr("Point at a syllable for its hint.")]
        if comparison.outside_range:
            lines.append(tr("This voice is far from your range. Is it someone else's turn?"))
        return lines

    def _choose_file(self) -> None:
        recording, start = self.attempt.recording, self._session.folder / f"{tr('My voice')}.wav"
        assert recording is not None

        def save(path: Path) -> None:
            self._worker.run(lambda _: save_recording(recording, path), lambda _: None)

        choose_file(self, tr("Save the recording…"), start, "WAV (*.wav)", save, saving=True)


def _summary(comparison: Comparison) -> str:
    counts = Counter(one.verdict for one in comparison.syllables)
    if counts[ToneVerdict.MATCHES] == counts.total():
        return tr("Every tone matches")
    parts = {
        ToneVerdict.MATCHES: tr("Matching: {count}"),
        ToneVerdict.DIFFERS: tr("Different: {count}"),
        ToneVerdict.UNCLEAR: tr("Unclear: {count}"),
    }
    return "  ·  ".join(text.format(count=counts[v]) for v, text in parts.items() if counts[v])
