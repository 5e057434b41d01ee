"""Lists the MOE's word recordings that may not say their headword, for a closer look.

python -m training.install.audit_words --sources MIRROR --recogniser FILE.py --cache FILE.json

The recogniser is a Python file whose `hear(samples, rate)` gives toneless Tâi-lô syllables. It
makes errors of its own, so a flag is no verdict: look at the spectrogram before adding a file to
install/data/words_left_out.tsv, and then raise `taigilex.speech.recordings.VERSION`.
"""

import argparse
import json
import re
import runpy
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile

from taigilex.install.manifest import pack_files
from taigilex.install.words.captions import caption_files
from taigilex.lexicon.importers.files import csv_rows
from taigilex.lexicon.importers.moe import headword_readings
from taigilex.lexicon.keys import syllables_of

_LEAST_LIKENESS = 0.6  # of the letters heard to those printed
_MOST_DEVIATIONS = 3.5  # of log duration, among words as long and as checked at the end


class Heard(NamedTuple):
    name: str
    han: str
    readings: list[str]
    seconds: float
    syllables: list[str]

    def likeness(self, *readings: str) -> float:
        printed = [each[:-1] for reading in readings for each in syllables_of(reading)]
        return SequenceMatcher(None, _letters(printed), _letters(self.syllables)).ratio()


def _letters(syllables: Sequence[str]) -> str:
    """The recogniser writes l for j, and no final -h."""
    return " ".join(re.sub("^j", "l", each).removesuffix("h") for each in syllables)


def listen(sources: Path, recogniser: Path, cache: Path) -> list[Heard]:
    known = json.loads(cache.read_text("utf-8")) if cache.exists() else {}
    hear = runpy.run_path(str(recogniser))["hear"]
    headwords = next(file for file in caption_files() if file.name == "詞目.csv")
    rows = {f"{row[5]}.mp3": row for row in csv_rows(headwords.inside(sources))}
    heard = []
    for file in pack_files("words"):
        if file.inside(sources).is_file():
            if file.name not in known:
                samples, rate = soundfile.read(file.inside(sources))
                known[file.name] = len(samples) / rate, hear(samples, rate)
            _, _, han, printed, *_ = rows[file.name]
            heard.append(Heard(file.name, han, headword_readings(printed), *known[file.name]))
    cache.write_text(json.dumps(known), "utf-8")
    return heard


def which_reading(word: Heard) -> str:
    first, second = word.readings[:2]
    scores = {
        "the first": word.likeness(first),
        "the second": word.likeness(second),
        "both": word.likeness(first, second),
    }
    best = [name for name, score in scores.items() if score == max(scores.values())]
    return best[0] if len(best) == 1 else "cannot tell"


def flags(heard: Sequence[Heard]) -> Iterator[tuple[Heard, str]]:
    alike = defaultdict(list)
    for word in heard:
        first = word.readings[0]
        alike[len(syllables_of(first)), first[-1] in "48"].append(word)
        if word.likeness(first) < _LEAST_LIKENESS:
            yield word, "heard otherwise"
        elif len(word.syllables) != len(syllables_of(first)):
            yield word, "another number of syllables"
        elif len(word.readings) > 1 and which_reading(word) in ("the second", "both"):
            yield word, f"heard as {which_reading(word)}"
    for words in alike.values():
        lengths = np.log([word.seconds for word in words])
        for word, length in zip(words, lengths, strict=True):
            if abs(length - lengths.mean()) > _MOST_DEVIATIONS * lengths.std():
                yield word, "odd length"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for option in ("--sources", "--recogniser", "--cache"):
        parser.add_argument(option, type=Path, required=True)
    options = parser.parse_args()
    heard = listen(options.sources, options.recogniser, options.cache)
    exact = sum(word.likeness(word.readings[0]) == 1 for word in heard)
    print(f"{len(heard)} recordings, {exact} heard exactly as printed")
    print("a/b:", dict(Counter(which_reading(word) for word in heard if len(word.readings) > 1)))
    for word, why in flags(heard):
        cells = word.name, word.han, word.readings[0], f"{word.seconds:.2f}"
        print(*cells, " ".join(word.syllables), why, sep="\t")


if __name__ == "__main__":
    main()
