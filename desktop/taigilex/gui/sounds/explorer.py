"""Beside the chart: one syllable, typed or picked, in every spelling and in words."""

from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from taigilex.engine.clips import lone_syllable
from taigilex.gui.i18n import tr
from taigilex.gui.names import spelling_names, tone_name, tone_shape
from taigilex.gui.session import Session
from taigilex.gui.sounds.chart import Chart
from taigilex.gui.widgets.basics import (
    Choice,
    button,
    column,
    frame,
    grid,
    heading,
    icon_button,
    label,
    paragraph,
    pause_timer,
    row,
)
from taigilex.gui.widgets.entry_list import EntryList
from taigilex.gui.widgets.recorded import RecordedNote
from taigilex.lexicon import Entry
from taigilex.phonology import Spelling, Syllable, parse_syllable, spell
from taigilex.text.cleaning import clean_text

_PAUSE_MS = 450


class Explorer(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.syllable = Syllable("", "a", 1)
        self._session = session
        self._typed_in: Spelling | None = None
        self._entries: list[Entry] = []
        self._worker = session.worker(self)
        self.chart = Chart()
        self.box = QLineEdit(placeholderText=tr("Type a syllable"))
        self.box.setAccessibleName(tr("Type a syllable"))
        self._pause = pause_timer(self, _PAUSE_MS, self.play)
        self.note = label(kind="muted", wrap=True)
        self.recorded = RecordedNote(self._play_synthesised)
        self.title = label(scale=2.2)
        self.spellings = {spelling: paragraph(scale=1.15) for spelling in Spelling}
        self.words = EntryList(tr("Words with this syllable"))
        self._words_heading = heading("")
        self._open = button(tr("Open entry"), self._open_entry, "link")
        card = frame(self._card(), "card")
        card.setMaximumWidth(19 * self.fontMetrics().height())
        layout = row(gap=10)
        for half in (self.chart, card):  # with large text, the card gives way to the chart
            layout.addWidget(half, 1)
        self.setLayout(layout)
        self.box.textEdited.connect(self._read_typing)
        self.box.returnPressed.connect(self.play)
        self.chart.picked.connect(self._pick)
        self.words.chosen.connect(lambda number: session.say_entry(self._entries[number]))
        self.words.moved.connect(lambda: self._open.setEnabled(True))
        session.restyled.connect(self._refresh)
        self._refresh()

    def play(self) -> None:
        self._pause.stop()
        recording = self._session.engine.recordings.of_syllable(self.syllable)
        self._session.speaker.speak([lone_syllable(self.syllable)], None, None, recording)

    def _play_synthesised(self) -> None:
        self._pause.stop()
        self._session.speaker.say(lone_syllable(self.syllable))

    def _card(self) -> QVBoxLayout:
        options: dict[Spelling | None, str] = {None: tr("Any spelling")}
        options.update(spelling_names().items())
        typed_in = Choice(tr("The spelling that you type in"), options, self._choose_spelling)
        table = grid(10, 2)
        table.setColumnStretch(3, 1)
        for number, (spelling, name) in enumerate(spelling_names().items()):
            line, side = divmod(number, 2)
            table.addWidget(label(name, "muted", 0.9), line, 2 * side)
            table.addWidget(self.spellings[spelling], line, 2 * side + 1)
        return column(
            row(self.box, typed_in),
            row(self.title, None, icon_button("speaker", tr("Play"), self.play)),
            self.note,
            self.recorded,
            table,
            frame(kind="rule"),
            row(self._words_heading, None, self._open),
            self.words,
            gap=6,
            margin=14,
        )

    def _choose_spelling(self, spelling: Spelling | None) -> None:
        self._typed_in = spelling
        self._read_typing(self.box.text())

    def _read_typing(self, text: str) -> None:
        self._pause.stop()
        text = clean_text(text).strip()
        # The same letters can be syllables in two spellings, so the user's own is tried first.
        tried = [self._typed_in] if self._typed_in else [self._session.settings.spelling, *Spelling]
        for spelling in tried:
            if syllable := parse_syllable(text, spelling):
                self.syllable = syllable
                self._refresh()
                if spelling not in (Spelling.POJ, Spelling.TAILO):
                    read_as = tr("read as {spelling}").format(spelling=spelling_names()[spelling])
                    self.note.setText(f"{self.note.text()}  ·  {read_as}")
                self._pause.start()
                return
        if text:
            self.note.setText(tr("That is not a Taiwanese syllable. Try tsiah8 or chia̍h."))

    def _pick(self, syllable: Syllable) -> None:
        self.syllable = syllable
        self.box.clear()
        self._refresh()
        self.play()

    def _refresh(self) -> None:
        settings, syllable = self._session.settings, self.syllable
        self.chart.show_syllable(syllable, settings.spelling, settings.numbers)
        self.title.setText(spell(syllable, settings.spelling, settings.numbers))
        self.note.setText(f"{tone_name(syllable.tone)}  ·  {tone_shape(syllable.tone)}")
        for spelling, text in self.spellings.items():
            text.setText(spell(syllable, spelling))
        self.recorded.setVisible(bool(self._session.engine.recordings.of_syllable(syllable)))
        lexicon = self._session.engine.lexicon
        self._worker.run(lambda _: lexicon.with_syllable(syllable), self._show_words)

    def _show_words(self, entries: list[Entry]) -> None:
        self._entries = entries
        self._open.setEnabled(False)
        found, none = tr("Words with this syllable"), tr("No word has this syllable")
        self._words_heading.setText(found if entries else none)
        self.words.set_rows([self._session.listed(each) for each in entries], self._session.scale)

    def _open_entry(self) -> None:
        self._session.entry_wanted.emit(self._entries[self.words.current_row])
