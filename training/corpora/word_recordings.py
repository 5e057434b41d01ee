"""The MOE's recordings of its headwords in a mirror. They may be measured, and never cut up."""

from pathlib import Path
from typing import NamedTuple

import soundfile

from taigilex.lexicon.importers.files import csv_rows
from taigilex.phonology import Syllable, parse_reading
from taigilex.speech.filters import resample
from taigilex.speech.sound import Samples
from training.corpora.builds import mirror_files

RATE = 14700  # a third of the files' own
FOLDER = "yazelin/mandarin-taigi/assets/audio"


class RecordedWord(NamedTuple):
    path: Path
    reading: str
    syllables: tuple[Syllable, ...]
    """In their citation tones."""

    def samples(self) -> Samples:
        samples, rate = soundfile.read(self.path, dtype="float32", always_2d=True)
        return resample(samples[:, 0], rate, RATE)


def recorded_words(sources: Path, length: int) -> list[RecordedWord]:
    """Those of `length` syllables, none of them neutral. A file says its word's first reading."""
    words = []
    for *_, readings, _, name in csv_rows(mirror_files(["dictionary"], sources)["詞目.csv"]):
        text, path = readings.split("/")[0].split("】")[-1], sources / FOLDER / f"{name}.mp3"
        reading = parse_reading(text) if "--" not in text and path.is_file() else None
        if reading and len(reading.syllables) == length:
            words.append(RecordedWord(path, text, reading.syllables))
    return words
