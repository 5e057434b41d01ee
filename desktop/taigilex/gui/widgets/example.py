"""An example sentence as its source prints it. A click speaks it and unfolds its tones."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QWidget

from taigilex.engine.recordings import example_recording
from taigilex.gui.columns.spoken import SpokenColumns
from taigilex.gui.columns.style import Row
from taigilex.gui.i18n import tr
from taigilex.gui.recording.say_button import say_button
from taigilex.gui.session import Session
from taigilex.gui.widgets.basics import column, icon_button, label, row
from taigilex.gui.widgets.recorded import RecordedNote
from taigilex.sentence import Sentence
from taigilex.speech.recordings import Recording


class ExampleRow(QWidget):
    def __init__(self, session: Session, han: str, reading: str, meaning: str) -> None:
        super().__init__()
        self.columns: SpokenColumns | None = None
        self._session, self._han, self._reading = session, han, reading
        self._worker = session.worker(self)
        texts = (han, "", 1.2), (session.spell(reading), "accent", 1.05), (meaning, "muted", 1.0)
        self._lines = [label(text, kind, size * session.scale, True) for text, kind, size in texts]
        self._body = column(*self._lines, gap=0)
        for line in self._lines:
            line.setMinimumWidth(1)
            if not line.text():  # never shown here: with no parent yet, it would open as a window
                line.hide()
        name = tr("Play {text}").format(text=han or reading)
        self.play_button = icon_button("speaker", name, self.play)
        self.play_button.setToolTip(tr("Play"))
        layout = row(self.play_button, gap=4)
        layout.setAlignment(self.play_button, Qt.AlignmentFlag.AlignTop)
        layout.addLayout(self._body, 1)
        self.say_button = say_button(
            session, lambda: session.engine.example(han, reading, session.settings.accent)
        )
        layout.addWidget(self.say_button, 0, Qt.AlignmentFlag.AlignTop)
        self.setLayout(layout)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def play(self) -> None:
        if self.columns is not None:
            self.columns.play_from(0)
            return
        engine, accent = self._session.engine, self._session.settings.accent
        han, reading = self._han, self._reading

        def read(_: object) -> tuple[Sentence, Recording | None]:
            sentence = engine.example(han, reading, accent)
            return sentence, example_recording(engine, han, reading, sentence)

        self._worker.run(read, lambda found: self._unfold(*found))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.play()

    def _unfold(self, sentence: Sentence, recording: Recording | None) -> None:
        rows = {Row.CITATION, Row.SPOKEN} | ({Row.HAN} if self._han else set())
        rows |= self._session.shown_rows & {Row.ENGLISH}
        style = self._session.column_style(
            rows=frozenset(rows), labels=False, scale=0.88 * self._session.scale, han_scale=1.55
        )
        self.columns = SpokenColumns(self._session.speaker, style)
        self.columns.shows_selection = False
        self.columns.tooltip_of = self._session.word_tooltip
        self.columns.set_sentences([sentence])
        for line in self._lines[:2]:
            line.hide()
        self._body.insertWidget(0, self.columns)
        self.columns.recording = recording
        if recording:
            self._body.addWidget(RecordedNote(self.columns.play_synthesised))
        QWidget.setTabOrder(self.play_button, self.columns)
        self.columns.play_from(0)
