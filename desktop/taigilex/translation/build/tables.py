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
from taigilex.translation.build.aligner import LinkKind, Pairing
from taigilex.translation.build.corpus import AlignedExample
from taigilex.translation.build.phrases import cuts_of
from taigilex.translation.records import Shelf, StoredExample, other

_SHORTEST_EXAMPLE = 3
"""In words; chosen."""

# Everything known about one string of the source language.
_STRINGS = {
    "language": str,  # the first letter of the string's Language
    "shelf": int,  # a Shelf, which says what the data is
    "string": str,
    "data": bytes,  # MessagePack
}
# Language models, context weights and the like.
_ARRAYS = {
    "name": str,
    "data": bytes,  # NumPy's .npy format
}
# One row for each example and source language.
_EXAMPLES = {
    "language": str,
    "number": int,
    "data": bytes,  # a StoredExample, as MessagePack
}


def make_tables(db: Database) -> None:
    _make_clustered(db, "translation_strings", _STRINGS, ("language", "shelf", "string"))
    _make_clustered(db, "translation_examples", _EXAMPLES, ("language", "number"))
    db.create_table("translation_arrays", _ARRAYS, pk="name", not_null=["data"], replace=True)


def _make_clustered(db: Database, name: str, columns: dict[str, Any], key: tuple[str, ...]) -> None:
    """WITHOUT ROWID, for which sqlite-utils has no option, stores each key once and not twice."""
    db.table(name).drop(ignore=True)
    statement = db.create_table_sql(name, columns, pk=key, not_null=list(columns))
    db.execute(statement.strip().removesuffix(";") + " WITHOUT ROWID")


def write_shelf(db: Database, language: Language, shelf: Shelf, records: Mapping[str, Any]) -> None:
    letter, number = language[0], int(shelf)
    pack = msgpack.Packer().pack
    db.table("translation_strings").delete_where("language = ? AND shelf = ?", (letter, number))
    # A build writes up to 700,000 of these rows, which takes `insert_all` three times as long.
    db.conn.executemany(
        "INSERT INTO translation_strings (language, shelf, string, data) VALUES (?, ?, ?, ?)",
        ((letter, number, string, pack(records[string])) for string in sorted(records)),
    )


def write_array(db: Database, name: str, array: NDArray[Any]) -> None:
    buffer = io.BytesIO()
    np.save(buffer, array)
    db.table("translation_arrays").insert({"name": name, "data": buffer.getvalue()}, replace=True)


def write_examples(
    db: Database, language: Language, aligned: Sequence[tuple[AlignedExample, Sequence[Pairing]]]
) -> None:
    """Stores the examples with an index from each word to those that have it."""
    stored = [
        _stored(example, pairings, language)
        for example, pairings in aligned
        if len(example.words[language]) >= _SHORTEST_EXAMPLE
    ]
    postings = defaultdict(list)
    for number, example in enumerate(stored):
        for word in set(example.words):
            postings[word].append(number)
    table = db.table("translation_examples")
    table.delete_where("language = ?", (language[0],))
    table.insert_all(
        {"language": language[0], "number": number, "data": msgpack.packb(example)}
        for number, example in enumerate(stored)
    )
    packed = {word: np.array(numbers, "<i4").tobytes() for word, numbers in postings.items()}
    write_shelf(db, language, Shelf.POSTINGS, packed)
    if stored:
        lengths = np.array([len(example.words) for example in stored], np.int16)
        write_array(db, f"{language}-example-lengths", lengths)


def _stored(
    example: AlignedExample, pairings: Sequence[Pairing], language: Language
) -> StoredExample:
    words = example.words[language]
    faithful = all(pairing.link is not LinkKind.BROKEN for pairing in pairings)
    return StoredExample(
        example.example_id,
        [word.text for word in words],
        "".join(word.tags[0] for word in words),
        example.text(other(language)),
        cuts_of(pairings) if faithful else b"",
    )
