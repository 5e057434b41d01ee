"""Writes the translator's tables."""

import io
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import msgpack
import numpy as np
from numpy.typing import NDArray
from sqlite_utils import Database

from taigilex.sentence.model import Language
from taigilex.translation.build.aligner import Link, Unit
from taigilex.translation.build.corpus import Example
from taigilex.translation.build.phrases import cuts_of
from taigilex.translation.records import TABLE_NAMES, TABLES, Shelf, StoredExample, other

_SHORTEST_EXAMPLE = 3


def make_tables(db: Database) -> None:
    for name in TABLE_NAMES:
        db.execute(f"DROP TABLE IF EXISTS {name}")
    db.executescript(TABLES)


def write_shelf(db: Database, language: Language, shelf: Shelf, records: Mapping[str, Any]) -> None:
    key = language[0], int(shelf)
    pack = msgpack.Packer().pack
    db.execute("DELETE FROM translation_strings WHERE language = ? AND shelf = ?", key)
    db.conn.executemany(
        "INSERT INTO translation_strings VALUES (?, ?, ?, ?)",
        ((*key, string, pack(records[string])) for string in sorted(records)),
    )


def write_array(db: Database, name: str, array: NDArray[Any]) -> None:
    buffer = io.BytesIO()
    np.save(buffer, array)
    db.execute("INSERT OR REPLACE INTO translation_arrays VALUES (?, ?)", (name, buffer.getvalue()))


def write_examples(
    db: Database, language: Language, aligned: Sequence[tuple[Example, Sequence[Unit]]]
) -> None:
    """Stores the examples with an index from each word to those that have it."""
    stored = [
        _stored(example, units, language)
        for example, units in aligned
        if len(example.words[language]) >= _SHORTEST_EXAMPLE
    ]
    postings = defaultdict(list)
    for number, example in enumerate(stored):
        for word in set(example.words):
            postings[word].append(number)
    db.execute("DELETE FROM translation_examples WHERE language = ?", (language[0],))
    db.conn.executemany(
        "INSERT INTO translation_examples VALUES (?, ?, ?)",
        ((language[0], number, msgpack.packb(example)) for number, example in enumerate(stored)),
    )
    packed = {word: np.array(numbers, "<i4").tobytes() for word, numbers in postings.items()}
    write_shelf(db, language, Shelf.POSTINGS, packed)
    if stored:
        lengths = np.array([len(example.words) for example in stored], np.int16)
        write_array(db, f"{language}-example-lengths", lengths)


def _stored(example: Example, units: Sequence[Unit], language: Language) -> StoredExample:
    words = example.words[language]
    faithful = all(unit.link is not Link.BROKEN for unit in units)
    return StoredExample(
        example.example_id,
        [word.text for word in words],
        "".join(word.tags[0] for word in words),
        example.text(other(language)),
        cuts_of(units) if faithful else b"",
    )
