"""`read`, `translate` and `say`."""

import atexit
import gc
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from taigilex.cli.console import progress_bar, warn
from taigilex.cli.lessons import GivenLesson, given_lesson, lesson_sentences, was_typed
from taigilex.cli.options import device_option, open_engine, sentence_options
from taigilex.cli.playing import play
from taigilex.cli.printing import Columns, JsonLines
from taigilex.cli.report import Report
from taigilex.engine.directions import TARGETS, Method, translation_choices, usual_target
from taigilex.engine.languages import LONG_BATCH, SHORT_BATCH, Choices
from taigilex.errors import Code, InputError
from taigilex.phonology import Accent, Spelling
from taigilex.sentence import Language, Register, Sentence

if TYPE_CHECKING:
    from taigilex.speech.audio import Audio

_SOURCES = click.Choice([language.value for language in Language])
_TARGETS = click.Choice([language.value for language in TARGETS])
# Python's own 700 spends an eighth of a long text's time on searching words for cycles.
_OBJECTS_BETWEEN_COLLECTIONS = 500_000


@click.command()
@sentence_options
@click.option("--segmented", is_flag=True, help="Keep the words exactly as spaces divide them.")
def read(**options: Any) -> None:
    """Read Taiwanese in characters, POJ, Tâi-lô or any mix."""
    _Job(language=Language.TAIWANESE, **options).run()


@click.command()
@sentence_options
@click.option("--from", "source", type=_SOURCES, help="The text's language.")
@click.option(
    "--to", type=_TARGETS, default="taiwanese", help="Taiwanese, unless --from calls for another."
)
@click.option(
    "--method",
    type=click.Choice([method.value for method in Method]),
    default=Method.PHRASES.value,
    help="With --to english, examples runs Wu and Liu's engine alone.",
)
def translate(source: str | None, to: str, method: str, **options: Any) -> None:
    """Translate between Mandarin, Taiwanese and English, or Cantonese into English."""
    given = Language(source) if source else None
    target = Language(to) if was_typed("to") else usual_target(given)
    asked = translation_choices(given, target, Method(method))
    _Job(language=asked.language, to=asked.to, by_examples=asked.by_examples, **options).run()


@click.command()
@sentence_options
@click.option("--language", type=_TARGETS, help="The text's language, if it is told wrongly.")
@device_option
def say(**options: Any) -> None:
    """Speak a text, translating Mandarin and English. With --out, save it instead."""
    _Job(speaks=True, **options).run()


@dataclass
class _Job:
    text: str | None
    file: Path | None
    encoding: str | None
    plain: bool
    join_lines: bool
    as_json: bool
    english: bool
    accent: str
    reading: str
    spelling: str
    numbers: bool
    out: tuple[Path, ...]
    title: str
    without: tuple[str, ...]
    speed: float
    voice: str | None
    by_syllable: bool
    language: str | None
    to: str = "taiwanese"
    segmented: bool = False
    by_examples: bool = False
    speaks: bool = False
    device: str | None = None

    def run(self) -> None:
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        atexit.register(gc.freeze)  # or Python would search them all once more as it exits
        audio = self._results(given_lesson(self.text, self.file, self.encoding, self.join_lines))
        if self.speaks and not self.out:
            play(audio, self.device, "speech.wav")
        else:
            for _ in audio:
                pass

    def _results(self, given: GivenLesson) -> Iterator["Audio"]:
        """Prints and exports each sentence in turn, and yields its audio if there is any."""
        from taigilex.exports import Style, export_format
        from taigilex.exports.rows import rows_named

        length = sum(len(paragraph.text) for paragraph in given.paragraphs)
        if not length and (self.out or self.speaks):
            raise InputError("the text is empty", code=Code.NOTHING_TO_SPEAK)
        for path in self.out:
            export_format(path)
            if self.file and path.resolve() == self.file.resolve():
                raise InputError(f"--out would overwrite the input, {self.file}")
        left_out = rows_named(self.without)
        style = Style(
            Spelling(self.spelling), self.numbers, left_out, self.title, glossed=self.english
        )
        engine = open_engine()
        if self.speaks or self.voice:
            engine.synthesiser(self.voice)
        language = Language(self.language) if self.language else None
        how = Accent(self.accent), Register(self.reading), self.segmented, self.by_examples
        glosses = self.as_json or self.english or self.to == Language.ENGLISH
        batch = SHORT_BATCH if self.speaks else LONG_BATCH
        second_thoughts = bool(self.as_json or self.out or given.saved)
        choices = Choices(language, Language(self.to), *how, glosses, batch, second_thoughts)
        sentences = self._with_progress(
            lesson_sentences(engine, given, choices, self.plain), length
        )
        voicing = self.speed, self.voice, self.by_syllable
        return self._printed(engine.perform(sentences, self.out, style, *voicing, self.speaks))

    def _printed(self, performed: Iterator[tuple[Sentence, "Audio | None"]]) -> Iterator["Audio"]:
        columns = Columns(Spelling(self.spelling), self.numbers, self.english)
        printer = JsonLines() if self.as_json else columns
        report = Report(Spelling(self.spelling), self.numbers, exporting=bool(self.out))
        elapsed = 0.0
        fell_silent = False
        for sentence, audio in performed:
            report.add(sentence, audio)
            if audio is None:
                fell_silent = elapsed > 0
                printer.add(sentence, None)
                continue
            times = {
                (t.word, t.syllable): (elapsed + t.start, elapsed + t.end) for t in audio.times
            }
            printer.add(sentence, times)
            elapsed += audio.duration
            yield audio
        printer.finish()
        report.finish()
        if fell_silent:
            warn(f"the web page speaks only its first {elapsed / 60:.0f} minutes, to stay small")

    def _with_progress(self, sentences: Iterator[Sentence], length: int) -> Iterator[Sentence]:
        # On a terminal the results themselves show how far it is, as playback does.
        if sys.stdout.isatty() or (self.speaks and not self.out) or length < 5000:
            yield from sentences
            return
        done = 0
        with progress_bar() as progress:
            for sentence in sentences:
                yield sentence
                done += len(sentence.input) + sentence.starts_paragraph
                progress("of the text", min(1.0, done / length))
