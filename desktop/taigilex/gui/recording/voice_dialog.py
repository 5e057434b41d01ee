"""Walks a teacher through recording their own voice, a syllable at a time."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from taigilex.errors import TaigilexError
from taigilex.gui.background import Errand, Worker
from taigilex.gui.dialogs.messages import ask
from taigilex.gui.i18n import tr
from taigilex.gui.recording.recorder import Recorder
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import (
    ProgressBar,
    add,
    button,
    column,
    frame,
    icon_button,
    label,
    paragraph,
    row,
)
from taigilex.phonology import Syllable
from taigilex.practice.voice_takes import VoiceTakes, syllables_to_record
from taigilex.progress import Progress
from taigilex.speech.audio import Audio
from taigilex.speech.voices import own_voice

_PAUSE = 0.5  # seconds of quiet that end a take


class VoiceDialog(QDialog):
    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Make your own voice"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._session, self._takes = session, VoiceTakes(session.home.takes)
        self._syllables: list[Syllable] = []
        self._at = 0
        self.recorder = Recorder(session, _PAUSE)
        self.recorder.recorded.connect(self._keep)
        self._worker, self._builder = Worker(self), Errand(self)
        self.prompt, self._count = label(scale=3.4), label(kind="muted")
        self.prompt.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._progress, self._outcome = ProgressBar(), paragraph(kind="accent")
        self._own = button(tr("Hear yourself"), self._play_own, "", "speaker")
        self.name = QLineEdit(session.settings.own_voice or tr("My voice"))
        self.name.setAccessibleName(tr("The voice's name"))
        self._make = button(tr("Make the voice"), self._confirm)
        self._lay_out()
        for worker in (self._worker, self._builder):
            worker.failed.connect(self.recorder.show_problem)
        self._builder.progressed.connect(lambda _, share: self._progress.set_share(share))
        self._builder.busy_changed.connect(lambda _: self._show())
        self.finished.connect(session.speaker.stop)
        self._show()
        lexicon = session.engine.lexicon
        self._worker.run(lambda _: syllables_to_record(lexicon), self._resume)

    def _lay_out(self) -> None:
        how = tr(
            "Press Record and say each syllable as it appears, slowly and steadily. The commonest "
            "come first. Every take is kept on this computer, so you can stop and go on later."
        )
        back = icon_button("back", tr("Previous syllable"), partial(self._step, -1))
        onward = icon_button("forward", tr("Next syllable"), partial(self._step, 1))
        stage = frame(row(back, None, self.prompt, None, onward, margin=16), "card")
        model = button(tr("Hear the model"), self._play_model, "", "speaker")
        add(self.recorder.controls, model, self._own)
        making = row(label(self.name.accessibleName()), self.name, self._make)
        parts = paragraph(how, "muted"), stage, self.recorder, self._progress, self._count
        rest = frame(kind="rule"), making, self._outcome, None
        self.setLayout(column(*parts, *rest, gap=10, margin=18))
        self.resize(34 * self.fontMetrics().height(), 19 * self.fontMetrics().height())

    def _resume(self, syllables: list[Syllable]) -> None:
        self._syllables = syllables
        self._go_to_unrecorded()
        self.recorder.button.setFocus()

    def _go_to_unrecorded(self) -> bool:
        recorded, count = self._takes.paths(), len(self._syllables)
        onwards = ((self._at + step) % count for step in range(count))
        left = [at for at in onwards if self._syllables[at].toneless not in recorded]
        self._at = left[0] if left else self._at
        self._show()
        return bool(left)

    def _step(self, by: int) -> None:
        self.recorder.worker.cancel()
        self._at = max(0, min(self._at + by, len(self._syllables) - 1))
        self._show()

    def _show(self) -> None:
        recorded, is_idle = self._takes.paths(), not self._builder.busy
        self.recorder.setEnabled(bool(self._syllables) and is_idle)
        self._make.setEnabled(bool(recorded) and is_idle)
        if not self._syllables:
            return
        syllable, total = self._syllables[self._at], len(self._syllables)
        done = sum(one.toneless in recorded for one in self._syllables)
        self.prompt.setText(self._session.spell(syllable.numbered))
        self._own.setEnabled(syllable.toneless in recorded)
        self._count.setText(tr("{done} of {total} recorded").format(done=done, total=total))
        self._progress.set_share(done / total)

    def _keep(self, recording: Audio) -> None:
        syllable, at = self._syllables[self._at], self._at

        def go_on(_: None) -> None:
            if at == self._at and self._go_to_unrecorded() and self.isVisible():
                self.recorder.start()

        self._worker.run(lambda _: self._takes.keep(syllable, recording), go_on)

    def _play_model(self) -> None:
        engine, reading = self._session.engine, self._syllables[self._at].numbered
        self._session.speaker.play(engine.speak(engine.headword("", one)) for one in [reading])

    def _play_own(self) -> None:
        self._session.speaker.play(map(self._takes.audio, [self._syllables[self._at]]))

    def _confirm(self) -> None:
        self.recorder.worker.cancel()
        name = self.name.text().strip()
        try:
            own_voice.check_name(name)
        except TaigilexError:
            self.recorder.problem.setText(tr("That cannot name a voice. Choose a plain name."))
            self.recorder.problem.show()
            return
        if (self._session.home.voices / name).exists() and name != self._session.settings.own_voice:
            warning = tr("There is already a voice named {name}.").format(name=name)
            ask(self, self.windowTitle(), warning, {tr("Replace"): partial(self._build, name)})
        else:
            self._build(name)

    def _build(self, name: str) -> None:
        session, folder = self._session, self._takes.folder
        self.recorder.problem.hide()

        def build(progress: Progress) -> own_voice.ImportedVoice:
            report = own_voice.build(folder, session.home.voices / name, progress)
            session.engine.reload()
            return report

        def use(report: own_voice.ImportedVoice) -> None:
            session.change(voice=name, own_voice=name)
            session.data_replaced()
            outcome = tr(
                "{name} now speaks for Taigilex: {recorded} syllables as recorded, and {joined} "
                "joined from their parts. Settings has the other voices."
            )
            counts = {"recorded": report.syllables, "joined": len(report.joined)}
            self._outcome.setText(outcome.format(name=name, **counts))

        self._builder.run(build, use)
