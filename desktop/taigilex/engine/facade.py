"""`Taigilex`: the whole product without a window."""

import os
import threading
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Self, TypeVar

from taigilex.documents.document import Document
from taigilex.documents.paragraphs import Paragraph, paragraphs_of_text
from taigilex.documents.structure import plain_document, structured_document
from taigilex.engine.directions import Method, check_target, translation_choices
from taigilex.engine.examples import example_sentence, headword_sentence
from taigilex.engine.languages import Choices, Languages
from taigilex.engine.voices import Voices
from taigilex.errors import Code, DataError, InputError
from taigilex.install.health import recheck
from taigilex.install.packs import DEFAULT_PACKS
from taigilex.install.setup import Data, SetupReport, ensure_data, run_setup
from taigilex.lexicon import Entry, Lexicon
from taigilex.notebook import Notebook
from taigilex.paths import Home
from taigilex.phonology import Accent, Sandhi
from taigilex.progress import Progress, no_progress
from taigilex.sentence import (
    Alternative,
    Language,
    Register,
    Sentence,
    join_sentences,
)
from taigilex.speech.recordings import Recordings
from taigilex.text.cleaning import clean_text

if TYPE_CHECKING:
    from taigilex.exports import Style
    from taigilex.speech.audio import Audio
    from taigilex.speech.synthesiser import Synthesiser

_Choice = TypeVar("_Choice", bound=StrEnum)
_PathLike = str | os.PathLike[str]


class Taigilex:
    """Looks up, reads, translates and speaks. Safe to share between threads.

    The first use of a home builds the built-in data, reporting to `progress`.
    """

    def __init__(
        self, home: Home | _PathLike | None = None, progress: Progress = no_progress
    ) -> None:
        self.home = home if isinstance(home, Home) else Home.find(home)
        self._notebook: Notebook | None = None
        self._notebook_lock = threading.Lock()
        self._use(ensure_data(self.home, progress))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def close(self) -> None:
        self.languages.close()
        if self._notebook:
            self._notebook.close()

    @property
    def lexicon(self) -> Lexicon:
        return self.languages.lexicon

    @property
    def voices(self) -> tuple[str, ...]:
        """Their names; the first is the default."""
        return self._voices.names

    @property
    def notebook(self) -> Notebook:
        with self._notebook_lock:
            if self._notebook is None:
                self._notebook = Notebook(self.home.notebook)
                if self._notebook.set_aside:
                    kept = self._notebook.set_aside
                    message = f"the notebook was damaged; it is kept as {kept}"
                    self.warnings += (DataError(message, code=Code.NOTEBOOK_DAMAGED),)
            return self._notebook

    def setup(
        self,
        packs: Sequence[str] = DEFAULT_PACKS,
        sources: _PathLike | None = None,
        progress: Progress = no_progress,
    ) -> SetupReport:
        """Builds packs from a mirror, or by download, and goes over to them."""
        report = run_setup(self.home, packs, Path(sources) if sources else None, progress)
        self._use(report.data)
        return report

    def reload(self) -> None:
        """Takes up data and voices that were built since this was opened."""
        self._use(ensure_data(self.home))

    def refresh_user_words(self) -> None:
        self.languages.set_user_words([word.as_user_word() for word in self.notebook.own_words()])

    def warm_up(self) -> None:
        """Loads every model, so that the first real request is as quick as the rest."""
        self.speak(self.analyse("你好"))
        self.translate("你好")
        self.lookup("li ho")
        self.lookup("医院")

    def lookup(self, query: str, limit: int = 50) -> list[Entry]:
        """Entries for Mandarin, Taiwanese, English or romanisation, best first."""
        from taigilex.english.number_entries import with_number

        text = clean_text(query).strip()
        return with_number(self.lexicon, text, self.lexicon.search(text, limit))[: max(limit, 0)]

    def read(
        self,
        text: str,
        *,
        accent: str = "common",
        reading: str = "colloquial",
        segmented: bool = False,
    ) -> Sentence:
        """Taiwanese in characters, romanisation or a mix."""
        sentences = self.passage(
            text, language="taiwanese", accent=accent, reading=reading, segmented=segmented
        )
        return _joined(sentences, Language.TAIWANESE)

    def translate(
        self,
        text: str,
        *,
        to: str = "taiwanese",
        accent: str = "common",
        reading: str = "colloquial",
        source: str | None = None,
        method: str = "phrases",
    ) -> Sentence:
        """`source` is the text's language; by default, Mandarin or Taiwanese."""
        choices = translation_choices(
            _choice(Language, source) if source else None,
            _choice(Language, to),
            _choice(Method, method),
        )._replace(accent=_choice(Accent, accent), register=_choice(Register, reading))
        sentences = self.sentences(self.document(text), choices)
        return _joined(sentences, choices.language or Language.TAIWANESE)

    def analyse(
        self,
        text: str,
        *,
        language: str | None = None,
        accent: str = "common",
        reading: str = "colloquial",
    ) -> Sentence:
        """Reads what is Taiwanese and translates what is Mandarin, sentence by sentence."""
        sentences = self.passage(text, language=language, accent=accent, reading=reading)
        return _joined(sentences, _choice(Language, language or "taiwanese"))

    def document(self, text: str | Iterable[Paragraph], plain: bool = False) -> Document:
        """What each line is. With `plain`, every line is just text."""
        paragraphs = paragraphs_of_text(text) if isinstance(text, str) else text
        return (
            plain_document(paragraphs) if plain else structured_document(paragraphs, self.languages)
        )

    def passage(
        self,
        text: str,
        language: str | None = None,
        *,
        to: str = "taiwanese",
        accent: str = "common",
        reading: str = "colloquial",
        segmented: bool = False,
        plain: bool = False,
    ) -> Iterator[Sentence]:
        """One Sentence for each sentence of `text`, worked out as it is asked for."""
        choices = Choices(
            _choice(Language, language) if language else None,
            _choice(Language, to),
            _choice(Accent, accent),
            _choice(Register, reading),
            segmented,
        )
        yield from self.sentences(self.document(text, plain or segmented), choices)

    def sentences(
        self, document: Document, choices: Choices, stored: Sequence[Sentence] = ()
    ) -> Iterator[Sentence]:
        """`stored` are a saved lesson's, which hold its corrections."""
        check_target(choices.to)
        if stored:
            from taigilex.engine.stored_lessons import stored_sentences

            yield from stored_sentences(self.languages, document, choices, stored)
        else:
            told = self.languages.told(document, choices.language)
            yield from self.languages.analyse_all(told, choices)

    def headword(self, han: str, reading: str, accent: str = "common") -> Sentence:
        """A dictionary word said on its own, in exactly this reading."""
        return headword_sentence(self.languages, han, reading, Accent(accent))

    def example(self, han: str, romanisation: str, accent: str = "common") -> Sentence:
        """A sentence whose characters and romanisation are both given, or either one."""
        return example_sentence(self.languages, han, romanisation, Accent(accent))

    def choose(self, sentence: Sentence, index: int, choice: Alternative) -> Sentence:
        """The sentence with another word or reading at `index`."""
        from taigilex.engine import edits

        with self.languages.reader() as reader:
            return self.languages.glossed(edits.choose(reader, sentence, index, choice))

    def pin(self, sentence: Sentence, index: int, syllable: int, label: Sandhi | None) -> Sentence:
        """The sentence with one syllable's tone decided by the teacher."""
        from taigilex.engine import edits

        with self.languages.reader():
            return edits.pin(sentence, index, syllable, label)

    def remember(self, sentence: Sentence, index: int) -> None:
        """From now on, uses the word at `index` wherever its source comes up."""
        from taigilex.engine import edits

        self.notebook.add_own_word(edits.as_correction(sentence, index))
        self.refresh_user_words()

    def synthesiser(self, voice: str | None = None) -> "Synthesiser":
        return self._voices.synthesiser(voice)

    def speak(
        self,
        sentence: Sentence,
        speed: float = 1.0,
        voice: str | None = None,
        by_syllable: bool = False,
    ) -> "Audio":
        return self.synthesiser(voice).speak(sentence, speed=speed, by_syllable=by_syllable)

    def stream(
        self,
        sentences: Iterable[Sentence],
        speed: float = 1.0,
        voice: str | None = None,
        by_syllable: bool = False,
    ) -> Iterator["Audio"]:
        """One Audio for each sentence, made as it is asked for."""
        return self.synthesiser(voice).stream(sentences, speed=speed, by_syllable=by_syllable)

    def export(
        self,
        sentences: Iterable[Sentence],
        path: _PathLike,
        style: "Style | None" = None,
        speed: float = 1.0,
        voice: str | None = None,
        by_syllable: bool = False,
    ) -> tuple[str, ...]:
        """Writes audio, a handout or subtitles, as the ending of `path` says.

        Returns the syllables that are silent because the voice has no recording for them.
        """
        performed = self.perform(sentences, [path], style, speed, voice, by_syllable)
        return tuple({name: None for _, audio in performed if audio for name in audio.missing})

    def perform(
        self,
        sentences: Iterable[Sentence],
        paths: Sequence[_PathLike] = (),
        style: "Style | None" = None,
        speed: float = 1.0,
        voice: str | None = None,
        by_syllable: bool = False,
        aloud: bool = False,
    ) -> Iterator[tuple[Sentence, "Audio | None"]]:
        """Each sentence once it is in every file, with audio if a file or `aloud` needs that."""
        from taigilex.engine.performing import perform
        from taigilex.exports import Style, needs_audio

        timed = [path for path in paths if needs_audio(path)] or aloud
        stream = partial(self.stream, speed=speed, voice=voice, by_syllable=by_syllable)
        style = (style or Style())._replace(fonts=self.data.fonts)
        return perform(sentences, stream, paths, style, needs_speech=bool(timed))

    def _use(self, data: Data) -> None:
        # The old lexicon is left to close itself, since another thread may be reading it.
        self.data = data
        self.warnings: tuple[DataError, ...] = data.warnings
        self.languages = Languages(Lexicon(data.lexicon), data.english)
        self._voices = Voices(self.home, data.voices)
        self.recordings = Recordings(data.words, partial(recheck, self.home))
        if self.home.notebook.exists():
            try:
                self.refresh_user_words()
            except DataError as error:
                self.warnings += (error,)


def _choice(kind: type[_Choice], value: str) -> _Choice:
    try:
        return kind(value)
    except ValueError:
        raise InputError(f"{value!r} is not one of {', '.join(kind)}") from None


def _joined(sentences: Iterable[Sentence], language: Language) -> Sentence:
    return join_sentences(list(sentences) or [Sentence("", language, ())])
