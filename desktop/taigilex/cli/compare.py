"""`compare`: judges the tones of a recording."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from taigilex.cli.console import say, warn
from taigilex.cli.options import (
    PATH,
    accent_option,
    json_option,
    open_engine,
    reading_option,
    spelling_options,
)
from taigilex.errors import InputError
from taigilex.phonology import Spelling
from taigilex.sentence import Sentence, romanise_syllable, to_json
from taigilex.sentence.json_form import dumps

if TYPE_CHECKING:
    from taigilex.practice.compare.comparison import Comparison

_LOWEST, _HIGHEST = 30, 1000  # hertz


@click.command()
@click.argument("text")
@click.argument("recording", type=PATH)
@click.option("--range", "hertz", metavar="LOW-HIGH", help="The speaker's pitch range, in hertz.")
@json_option
@accent_option
@reading_option
@spelling_options
def compare(
    text: str,
    recording: Path,
    hertz: str | None,
    as_json: bool,
    accent: str,
    reading: str,
    spelling: str,
    numbers: bool,
) -> None:
    """Say whether each tone in a recording of a Taiwanese text is right."""
    from taigilex.practice.compare import comparison
    from taigilex.practice.compare.intake import read_recording
    from taigilex.practice.compare.pitch import SpeakerRange

    speaker = None if hertz is None else SpeakerRange(*_two_pitches(hertz))
    audio = read_recording(recording)
    sentence = open_engine().read(text, accent=accent, reading=reading)
    result = comparison.compare(sentence, audio, speaker)
    if result.outside_range:
        warn(f"this voice lies far outside {hertz} Hz, so that range was not used")
    if as_json:
        say(dumps(_record(sentence, result)))
    else:
        _describe(sentence, result, Spelling(spelling), numbers)


def _two_pitches(text: str) -> tuple[float, float]:
    match = re.fullmatch(r"\s*(\d+(?:\.\d+)?)\s*[-–]\s*(\d+(?:\.\d+)?)\s*", text)
    if not match or not _LOWEST <= float(match[1]) < float(match[2]) <= _HIGHEST:
        raise InputError(
            f"--range takes a lower and a higher pitch from {_LOWEST} to {_HIGHEST} hertz, "
            f"such as 90-180, not {text!r}"
        )
    return float(match[1]), float(match[2])


def _record(sentence: Sentence, result: "Comparison") -> dict[str, Any]:
    compared = {one.time[:2]: one for one in result.syllables}
    record = to_json(sentence, {place: one.time[2:] for place, one in compared.items()})
    for word, index, _ in sentence.syllables():
        one = compared.get((word, index))
        record["words"][word]["syllables"][index] |= {
            "verdict": one.verdict.value if one else "unclear",
            "heard": one.heard if one else None,
            "hint": one.hint.value if one and one.hint else None,
        }
    return record


def _describe(sentence: Sentence, result: "Comparison", spelling: Spelling, numbers: bool) -> None:
    for one in result.syllables:
        syllable = sentence.words[one.time.word].syllables[one.time.syllable]
        written = romanise_syllable(syllable, spelling, numbers)
        spoken = romanise_syllable(syllable, spelling, numbers=True, spoken=True)
        heard = "" if one.heard is None else f"heard {one.heard}"
        say("\t".join((syllable.han, written, spoken, one.verdict, heard, one.hint)).rstrip())
