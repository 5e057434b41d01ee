"""`sing`: lyrics to a melody."""

import os
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

import click

from taigilex.cli.console import warn
from taigilex.cli.options import (
    PATH,
    accent_option,
    device_option,
    given_text,
    json_option,
    open_engine,
    reading_option,
    text_options,
    voice_option,
)
from taigilex.cli.playing import play
from taigilex.cli.printing import Columns, JsonLines
from taigilex.documents import read_text
from taigilex.errors import InputError
from taigilex.phonology import Spelling
from taigilex.sentence import Sentence

if TYPE_CHECKING:
    from taigilex.speech.audio import Audio
    from taigilex.speech.singing import Melody

_MIDI_ENDINGS = (".mid", ".midi", ".kar")


@click.command()
@text_options
@click.option(
    "--melody",
    required=True,
    metavar="NOTES|FILE",
    help='Numbered notation such as "1=C 1 2 3 5 -", a text file of it, or a MIDI file.',
)
@click.option("--track", type=click.IntRange(1), help="The MIDI track with the tune, from 1.")
@click.option("--tempo", type=click.IntRange(20, 400), help="Beats a minute.")
@click.option(
    "--transpose",
    type=click.IntRange(-48, 48),
    help="Semitones up or down; without it, a tune out of the voice's reach moves by octaves.",
)
@accent_option
@reading_option
@voice_option
@json_option
@click.option("--out", type=PATH, multiple=True, help="Write a .wav or .mp3 file.")
@device_option
def sing(
    text: str | None,
    file: Path | None,
    encoding: str | None,
    melody: str,
    track: int | None,
    tempo: int | None,
    transpose: int | None,
    accent: str,
    reading: str,
    voice: str | None,
    as_json: bool,
    out: tuple[Path, ...],
    device: str | None,
) -> None:
    """Sing Taiwanese lyrics to a melody in numbered notation (簡譜) or a MIDI file."""
    from taigilex.speech import singing

    words = given_text(text, file, encoding)
    notes = _melody(melody, track, tempo, encoding)
    for path in out:
        if path.suffix.lower() not in (".wav", ".mp3"):
            raise InputError(f"cannot write {path}: its name must end in .wav or .mp3")
    engine = open_engine()
    synthesiser = engine.synthesiser(voice)
    moved = (
        0 if transpose is not None else singing.octaves_to_fit(notes, synthesiser.voicebank.pitch)
    )
    lyrics = engine.read(words, accent=accent, reading=reading)
    audio = singing.sing(synthesiser, lyrics, singing.transposed(notes, transpose or 12 * moved))
    if moved:
        warn(f"moved by {12 * moved:+} semitones to suit the voice; --transpose 0 keeps the key")
    _save(lyrics, audio, out)
    printer = JsonLines() if as_json else Columns(Spelling.POJ, False)
    printer.add(lyrics, {(t.word, t.syllable): (t.start, t.end) for t in audio.times})
    printer.finish()
    if not out:
        play([audio], device, "song.wav")


def _melody(given: str, track: int | None, tempo: int | None, encoding: str | None) -> "Melody":
    from taigilex.speech.singing import parse_numbered, read_midi

    path = Path(given)
    if path.suffix.lower() in _MIDI_ENDINGS:
        return read_midi(path, track, tempo)
    if track is not None:
        raise InputError("--track is for a MIDI file")
    is_file = path.suffix.lower() == ".txt" or os.path.isfile(given)  # noqa: PTH113 - never raises
    return parse_numbered(read_text(path, encoding) if is_file else given, tempo)


def _save(lyrics: Sentence, audio: "Audio", paths: tuple[Path, ...]) -> None:
    from taigilex.exports import Style, open_export

    with ExitStack() as stack:
        for path in paths:
            stack.enter_context(open_export(path, Style()))(lyrics, audio)
