"""Check the core, classifier and sense tables' characters and readings against the MOE data.

    python -m training.lexicon.check_core --sources DIR [--list characters]

Exits 1 if any row is malformed, repeated, unconfirmed or in disagreement with the dictionary.
"""

import argparse
import csv
import re
import sys
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from enum import StrEnum
from itertools import accumulate, groupby, pairwise
from pathlib import Path
from typing import NamedTuple

from taigilex.paths import shipped
from taigilex.phonology import Reading, parse_reading
from taigilex.text.han import (
    han_characters,
)
from taigilex.translation.grammar.senses import sense_rows
from training.corpora.options import add_sources

MOE_FOLDER = Path("tddschn/moe-hokkien-sutian-data/out")
_MARK = re.compile("【.】")
_PUNCTUATION = re.compile(r"[,.!?;:\"“”‘’()…─—]")


class CheckedRow(NamedTuple):
    file: str
    key: str
    """The Mandarin word, or the noun in the classifier table."""
    han: str
    tailo: str


class Confirmation(StrEnum):
    """What confirms a row, strongest first."""

    HEADWORD = "headword"
    EXAMPLE = "example"
    CHARACTERS = "characters"


class DisagreementError(Exception):
    """The MOE data contradicts a word, or does not confirm it."""


def read_rows(path: Path, key: str, han: str) -> list[CheckedRow]:
    with path.open(encoding="utf-8", newline="") as file:
        return [
            CheckedRow(path.name, row[key], row[han], row["tailo"])
            for row in csv.DictReader(file, delimiter="\t")
        ]


def core_rows() -> list[CheckedRow]:
    files = sorted((shipped("lexicon") / "core").glob("*.tsv"))
    return [row for path in files for row in read_rows(path, "mandarin", "han")]


def classifier_rows() -> list[CheckedRow]:
    return read_rows(shipped("translation") / "classifiers.tsv", "noun", "classifier")


def sense_choices() -> list[CheckedRow]:
    """Each Taiwanese word of `senses.tsv`, with spaces in its characters as in its reading."""
    rows = []
    for mandarin, senses in sense_rows().items():
        for choice in dict.fromkeys(c[:2] for sense in senses for c in sense.choices if c.target):
            bounds = pairwise(accumulate(_word_lengths(choice[1]), initial=0))
            han = " ".join(choice[0][start:end] for start, end in bounds)
            rows.append(CheckedRow("senses.tsv", mandarin, han, choice[1]))
    return rows


def form_faults(rows: list[CheckedRow]) -> Iterator[tuple[CheckedRow, str]]:
    """The faults that can be found without the dictionary."""
    for row in rows:
        reading = parse_reading(row.tailo)
        if reading is None or reading.numbered != row.tailo:
            yield row, "not lower-case Tâi-lô with a digit on every syllable"
        elif [len(word) for word in row.han.split(" ")] != _word_lengths(row.tailo):
            yield row, "characters and syllables differ in number"
    finished: set[str] = set()
    for key, group in groupby(rows, lambda row: row.key):
        together = list(group)
        if key in finished:
            yield together[0], "stands apart from the word's other rows"
        if len({(row.han, row.tailo) for row in together}) < len(together):
            yield together[0], "duplicate"
        finished.add(key)


def _word_lengths(tailo: str) -> list[int]:
    return [sum(map(str.isdigit, word)) for word in tailo.split(" ")]


def _sounds(reading: Reading) -> tuple[str, ...]:
    """Syllables with their neutral-tone marks. A first syllable's mark depends on its context."""
    return tuple(
        ("--" if index and "--" in join else "") + syllable.numbered
        for index, (syllable, join) in enumerate(zip(*reading, strict=True))
    )


def _words(han: str, tailo: str) -> Iterator[tuple[str, Reading]]:
    """Pair each space-separated word with its characters; nothing if they do not line up."""
    characters = "".join(han_characters(han))
    readings = [parse_reading(word) for word in _PUNCTUATION.sub(" ", tailo).split()]
    parsed = [reading for reading in readings if reading]
    if len(parsed) < len(readings) or sum(len(r.syllables) for r in parsed) != len(characters):
        return
    start = 0
    for reading in parsed:
        end = start + len(reading.syllables)
        yield characters[start:end], reading
        start = end


class Dictionary:
    """The MOE's words and readings, without the examples of the test split."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.headwords: defaultdict[str, set[tuple[str, ...]]] = defaultdict(set)
        self.examples: defaultdict[str, set[tuple[str, ...]]] = defaultdict(set)
        self.syllables: defaultdict[str, set[str]] = defaultdict(set)
        for row in self._table("詞目"):
            first = _MARK.sub("", row["羅馬字"]).split("/")[0]
            han = _MARK.sub("", row["漢字"])
            reading = parse_reading(first)
            if reading and len(reading.syllables) == len(han):
                self._add(self.headwords, han, reading)
            else:
                self._add_text(han, first)
        for row in self._table("例句"):
            if zlib.crc32(row["漢字"].encode()) % 10:
                self._add_text(row["漢字"], row["羅馬字"])
        self.variants = {row["異用字"]: row["漢字"] for row in self._table("異用字")}

    def _table(self, name: str) -> list[dict[str, str]]:
        with (self._folder / f"{name}.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def _add_text(self, han: str, tailo: str) -> None:
        for word, reading in _words(han, tailo):
            self._add(self.examples, word, reading)

    def _add(self, words: dict[str, set[tuple[str, ...]]], han: str, reading: Reading) -> None:
        words[han].add(_sounds(reading))
        for character, syllable in zip(han, reading.syllables, strict=True):
            self.syllables[character].add(syllable.numbered)

    def confirm(self, han: str, tailo: str) -> Confirmation:
        """The evidence for a row as a whole, else the weakest evidence for any of its words."""
        whole, reading = han.replace(" ", ""), parse_reading(tailo)
        if reading and _sounds(reading) in self.headwords.get(whole, ()):
            return Confirmation.HEADWORD
        found = [self._confirm_word(*word) for word in _words(han, tailo)]
        if not found:
            raise DisagreementError("cannot be paired with its characters")
        return max(found, key=list(Confirmation).index)

    def _confirm_word(self, han: str, reading: Reading) -> Confirmation:
        headword, example = self.headwords.get(han, set()), self.examples.get(han, set())
        if _sounds(reading) in headword:
            return Confirmation.HEADWORD
        if _sounds(reading) in example:
            return Confirmation.EXAMPLE
        if len(han) > 1 and (headword or example):
            known = sorted("-".join(sounds).replace("---", "--") for sounds in headword or example)
            raise DisagreementError(f"the MOE reads {han} as {' or '.join(known)}")
        if len(han) > 1 and han in self.variants:
            raise DisagreementError(f"the MOE writes {han} as {self.variants[han]}")
        for character, syllable in zip(han, reading.syllables, strict=True):
            if syllable.numbered not in (known_syllables := self.syllables.get(character, set())):
                others = " or ".join(sorted(known_syllables)) or "nothing"
                raise DisagreementError(f"the MOE reads {character} as {others}")
        return Confirmation.CHARACTERS


def check(
    rows: Iterable[CheckedRow], dictionary: Dictionary
) -> tuple[dict[CheckedRow, Confirmation], list[tuple[CheckedRow, str]]]:
    """The rows that the dictionary confirms, and the others, each with its reason."""
    confirmed, faults = {}, []
    for row in rows:
        try:
            confirmed[row] = dictionary.confirm(row.han, row.tailo)
        except DisagreementError as reason:
            faults.append((row, str(reason)))
    return confirmed, faults


def report(name: str, rows: list[CheckedRow], dictionary: Dictionary, listed: str | None) -> int:
    """Print one table's faults and counts, and return the number of faults."""
    confirmed, faults = check(rows, dictionary)
    faults += form_faults(rows)
    notes = [(row, str(evidence)) for row, evidence in confirmed.items() if evidence == listed]
    for row, reason in notes + faults:
        print(*row, reason, sep="\t")
    counts = Counter(confirmed.values())
    evidence = ", ".join(f"{counts[kind]} by {kind}" for kind in Confirmation)
    words = len({row.key for row in rows})
    print(f"{name}: {words} words, {len(rows)} rows; confirmed {evidence}; {len(faults)} faults")
    return len(faults)


def run_check(description: str, tables: Mapping[str, list[CheckedRow]]) -> int:
    """A checker's whole command line. Returns its exit status."""
    parser = argparse.ArgumentParser(description=description.splitlines()[0])
    add_sources(parser)
    parser.add_argument(
        "--list", choices=list(Confirmation), help="print the rows with this evidence"
    )
    options = parser.parse_args()
    folder = options.sources / MOE_FOLDER
    if not folder.is_dir():
        parser.error(f"the MOE dictionary is not in {folder}; give --sources")
    dictionary = Dictionary(folder)
    faults = sum(report(name, rows, dictionary, options.list) for name, rows in tables.items())
    return 1 if faults else 0


def main() -> int:
    tables = {"core": core_rows(), "classifiers": classifier_rows(), "senses": sense_choices()}
    return run_check(__doc__, tables)


if __name__ == "__main__":
    sys.exit(main())
