"""`read`, `translate` and `say`."""

import sys
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from taigilex.cli.console import progress_bar, warn
from taigilex.cli.options import device_option, given_text, open_engine, sentence_options
from taigilex.cli.playing import play
from taigilex.cli.printing import Columns, JsonLines
from taigilex.errors import InputError
from taigilex.phonology import Spelling
from taigilex.sentence import Language, Sentence

if TYPE_CHECKING:
    from taigilex.speech.audio import Audio

_LANGUAGES = click.Choice([language.value for language in Language])


@click.command()
@sentence_options
@click.option("--segmented", is_flag=True, help="Keep the words exactly as spaces divide them.")
def read(**options: Any) -> None:
    """Read Taiwanese in characters, POJ, Tâi-lô or any mix."""
    _Job(language=Language.TAIWANESE, **options).run()


@click.command()
@sentence_options
@click.option("--to", type=_LANGUAGES, default="taiwanese")
def translate(to: str, **options: Any) -> None:
    """Translate Mandarin into Taiwanese, or back."""
    from taigilex.engine import source_language

    _Job(language=source_language(Language(to)), to=to, **options).run()


@click.command()
@sentence_options
@click.option("--language", type=_LANGUAGES, help="The text's language, if it is told wrongly.")
@device_option
def say(**options: Any) -> None:
    """Speak a text, translating what is Mandarin. With --out, save it instead."""
    _Job(speaks=True, **options).run()


@dataclass
class _Job:
    text: str | None
    file: Path | None
    encoding: str | None
    as_json: bool
    accent: str
    reading: str
    spelling: str
    numbers: bool
    out: tuple[Path, ...]
    title: str
    speed: float
    voice: str | None
    by_syllable: bool
    language: str | None
    to: str = "taiwanese"
    segmented: bool = False
    speaks: bool = False
    device: str | None = None

    def run(self) -> None:
        text = given_text(self.text, self.file, self.encoding)
        if not text.strip() and (self.out or self.speaks):
            raise InputError("the text is empty")
        audio = self._results(text)
        if self.speaks and not self.out:
            play(audio, self.device, "speech.wav")
        else:
            for _ in audio:
                pass

    def _results(self, text: str) -> Iterator["Audio"]:
        """Prints and exports each sentence in turn, and yields its audio if there is any."""
        from taigilex.exports import Style, needs_audio, open_export

        timed = any([needs_audio(path) for path in self.out]) or self.speaks  # noqa: C419
        if self.file and any(path.resolve() == self.file.resolve() for path in self.out):
            raise InputError(f"--out would overwrite the input, {self.file}")
        engine = open_engine()
        if timed or self.voice:
            engine.synthesiser(self.voice)
        style = Style(Spelling(self.spelling), self.numbers, True, self.title, engine.data.fonts)
        printer = JsonLines() if self.as_json else Columns(style.spelling, style.numbers)
        sentences = engine.passage(
            text,
            self.language,
            to=self.to,
            accent=self.accent,
            reading=self.reading,
            segmented=self.segmented,
        )

        def results() -> Iterator["Audio"]:
            elapsed = 0.0
            silent: set[str] = set()
            with ExitStack() as stack:
                exports = [stack.enter_context(open_export(path, style)) for path in self.out]
                for sentence in self._with_progress(sentences, len(text)):
                    audio = None
                    if timed:
                        audio = engine.speak(sentence, self.speed, self.voice, self.by_syllable)
                    for add in exports:
                        add(sentence, audio)
                    times = audio.times if audio else ()
                    printer.add(
                        sentence,
                        {(t.word, t.syllable): (elapsed + t.start, elapsed + t.end) for t in times},
                    )
                    if audio:
                        elapsed += audio.duration
                        silent.update(audio.missing)
                        yield audio
            printer.finish()
            if silent:
                warn(f"left silent, as the voice has no sound for them: {' '.join(sorted(silent))}")

        return results()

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
