"""What the tabs share: the engine, the settings, the speaker, and signals between them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QStandardPaths, Signal

from taigilex.engine import Taigilex
from taigilex.engine.recordings import headword_recording
from taigilex.errors import DataError
from taigilex.exports import Style
from taigilex.gui.background import Worker
from taigilex.gui.columns.style import ColumnStyle, Row
from taigilex.gui.dictionary.meaning import as_listed, as_tooltip
from taigilex.gui.failures import advice_for
from taigilex.gui.handouts.rows import with_rows
from taigilex.gui.i18n import locale, tr
from taigilex.gui.settings import Settings, load_settings
from taigilex.gui.sizing import control_scale, scale_controls
from taigilex.gui.speaker import Speaker
from taigilex.gui.widgets.entry_list import Listed
from taigilex.lexicon import Entry
from taigilex.notebook.settings import SettingsFile
from taigilex.paths import Home
from taigilex.phonology import Spelling, convert, parse_reading
from taigilex.practice.microphone import Microphone
from taigilex.sentence import Sentence, Word, word_reading
from taigilex.speech.audio import Audio
from taigilex.speech.playback import Player
from taigilex.speech.recordings import Recording

_LOOK = {"spelling", "numbers", "accent", "text_size"}


class Session(QObject):
    settings_changed = Signal()
    restyled = Signal()
    """Words must be shown afresh: the spelling, accent, size or data changed."""
    reread = Signal()
    """Text must be analysed afresh: the accent, the data or the user's own words changed."""
    data_changed = Signal()
    language_changed = Signal()
    notebook_changed = Signal()
    lesson_changed = Signal()
    notice = Signal(str)
    offered = Signal(object)
    """An `Offer` for the banner."""
    offer_withdrawn = Signal(str)
    """The answer of one that no longer applies."""
    failed = Signal(object)
    """A `TaigilexError` to show."""
    entry_wanted = Signal(Entry)
    query_wanted = Signal(str)
    topic_wanted = Signal(str)
    text_wanted = Signal(str)
    sentence_wanted = Signal(Sentence)
    packs_wanted = Signal()

    engine: Taigilex
    """Set once the data is ready, which is before any tab is made."""

    def __init__(self, home: Home, player: Player | None = None) -> None:
        super().__init__()
        self.home = home
        self.lesson: Sequence[Sentence] = ()
        """What the Sentences tab shows."""
        self.is_first_run = not home.settings.exists()
        self.settings_file = SettingsFile(home.settings)
        self.settings: Settings = load_settings(self.settings_file)
        self.speaker = Speaker(self, player or Player(), self._render)
        self.speaker.failed.connect(self.failed)
        self.microphone = Microphone()
        self._refresher, self._word_reader = self.worker(self), self.worker(self)
        self._set_up_player()

    def change(self, **choices: Any) -> None:
        """Apply and remember settings."""
        changed = {key for key, value in choices.items() if getattr(self.settings, key) != value}
        self.settings = replace(self.settings, **choices)
        self._set_up_player()
        try:
            for key in changed:
                self.settings_file.set(key, choices[key])
        except DataError as error:
            self.notice.emit(advice_for(error) or str(error))
        if "text_size" in changed:
            scale_controls(self.settings.text_size)
        self.settings_changed.emit()
        if changed & _LOOK:
            self.restyled.emit()
        if "accent" in changed:
            self.reread.emit()
        if "language" in changed:
            self.language_changed.emit()

    def successor(self) -> "Session":
        """One with the same settings and player, and nothing connected to its signals."""
        session = Session(self.home, self.speaker.player)
        session.settings = self.settings  # which a full disk may have kept out of the file
        session._set_up_player()
        return session

    def worker(self, owner: QObject) -> Worker:
        """One whose failures are shown to the user."""
        worker = Worker(owner)
        worker.failed.connect(self.failed)
        return worker

    def data_replaced(self) -> None:
        for signal in (self.data_changed, self.restyled, self.reread):
            signal.emit()

    def show_lesson(self, sentences: Sequence[Sentence]) -> None:
        self.lesson = tuple(sentences)
        self.lesson_changed.emit()

    def own_words_changed(self) -> None:
        self.notebook_changed.emit()
        self._refresher.run(
            lambda _: self.engine.refresh_user_words(), lambda _: self.reread.emit()
        )

    @property
    def scale(self) -> float:
        """Of the text, relative to the controls' font."""
        return self.settings.text_size / 100 / control_scale(self.settings.text_size)

    @property
    def voice(self) -> str:
        voices = self.engine.voices
        return self.settings.voice if self.settings.voice in voices else voices[0]

    @property
    def folder(self) -> Path:
        """Where file dialogs begin."""
        documents = QStandardPaths.StandardLocation.DocumentsLocation
        known = (self.settings.folder, QStandardPaths.writableLocation(documents))
        return next((Path(each) for each in known if each and Path(each).is_dir()), Path.home())

    @property
    def shown_rows(self) -> frozenset[Row]:
        chosen = {"shown": True, "hidden": False}.get(self.settings.english_row)
        english = locale() == "en" if chosen is None else chosen
        hidden = self.settings.hidden_rows.split()
        return frozenset(r for r in Row if (english if r == Row.ENGLISH else r not in hidden))

    def toggle_row(self, row: Row) -> None:
        shown = self.shown_rows ^ {row}
        if row == Row.ENGLISH:
            self.change(english_row="shown" if row in shown else "hidden")
        else:
            self.change(hidden_rows=" ".join(sorted(set(Row) - shown - {Row.ENGLISH})))

    def column_style(self, **fields: Any) -> ColumnStyle:
        style = ColumnStyle(self.settings.spelling, self.settings.numbers, self.scale)
        return replace(style, **fields)

    def export_style(self, title: str) -> Style:
        style = Style(self.settings.spelling, self.settings.numbers, title=title)
        return with_rows(style, self.shown_rows)

    def spell(self, romanised: str) -> str:
        """A stored reading, or running text in POJ or Tâi-lô, in the user's spelling."""
        spelling, numbers = self.settings.spelling, self.settings.numbers
        if romanised.islower() and (reading := parse_reading(romanised)):
            return reading.spell(spelling, numbers)
        return convert(romanised, Spelling.TAILO, spelling, numbers)

    def spell_for_typing(self, reading: str) -> str:
        """In one of the two spellings that forms read back."""
        spelling = Spelling.POJ if self.settings.spelling == Spelling.POJ else Spelling.TAILO
        return convert(reading, Spelling.TAILO, spelling, self.settings.numbers)

    def listed(self, entry: Entry) -> Listed:
        return as_listed(entry, self.spell(entry.reading))

    def word_tooltip(self, word: Word) -> str:
        """Its entry in brief; empty if it has none."""
        reading = word_reading(word)
        entries = self.engine.lexicon.find(word.han, reading.numbered if reading else "")
        return as_tooltip(entries[0], self.spell(entries[0].reading)) if entries else ""

    def headword(self, han: str, reading: str) -> Sentence:
        """A phrase goes through the reader, so call this from a worker unless it is one word."""
        return self.engine.headword(han, reading, self.settings.accent)

    def recorded_headword(self, han: str, reading: str) -> tuple[Sentence, Recording | None]:
        """`headword`, and a person's recording if there is one in the chosen accent."""
        sentence = self.headword(han, reading)
        return sentence, headword_recording(self.engine, han, reading, sentence)

    def say_word(self, han: str, reading: str, recorded: bool = True) -> None:
        def say(found: tuple[Sentence, Recording | None]) -> None:
            sentence, recording = found
            self.speaker.speak([sentence], None, None, recording if recorded else None)
            if recorded and recording and self._suits_recordings():  # no page says whose it is
                self.notice.emit(tr("Recorded by the Ministry of Education"))

        self._word_reader.run(lambda _: self.recorded_headword(han, reading), say)

    def say_entry(self, entry: Entry) -> None:
        self.say_word(entry.han, entry.reading)

    def unsaid(self, syllables: Sequence[str]) -> str:
        silent = tr("This voice has no recording for {syllables}")
        return silent.format(syllables=", ".join(syllables))

    def _render(
        self, sentences: Sequence[Sentence], speed: float | None, recording: Recording | None
    ) -> Iterator[Audio]:
        """A generator, so that the voice is loaded and run on the player's thread."""
        settings = self.settings
        if recording and self._suits_recordings(speed):
            yield recording.audio()
            return
        if recording:
            self.notice.emit(tr("Synthesised: the recording plays only at normal speed"))
        if self.voice == "builtin" and not self.engine.data.voices["builtin"].exists():
            self.notice.emit(tr("Making the voice"))
        for audio in self.engine.stream(
            sentences,
            speed=speed or settings.speed,
            voice=self.voice,
            by_syllable=settings.by_syllable,
        ):
            if audio.missing:
                self.notice.emit(self.unsaid(audio.missing))
            yield audio

    def _suits_recordings(self, speed: float | None = None) -> bool:
        return (speed or self.settings.speed) == 1 and not self.settings.by_syllable

    def _set_up_player(self) -> None:
        self.speaker.player.device = self.settings.device or None
        self.speaker.player.lead_in = self.settings.lead_in
