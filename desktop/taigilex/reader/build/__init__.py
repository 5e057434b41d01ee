"""The reader's tables: tokens with their n-gram scores, accents, literary readings and surnames."""

from collections import Counter
from collections.abc import Iterable, Mapping

import sqlite_utils

from taigilex.progress import Progress, no_progress
from taigilex.reader.build.accents import accent_rows
from taigilex.reader.build.characters import character_rows, surname_rows
from taigilex.reader.build.corpus import ExampleClause, example_clauses
from taigilex.reader.build.listing import Listing, WordKey, list_words
from taigilex.reader.build.ngrams import (
    Counts,
    count_tokens,
    shipped_counts,
    shipped_usage,
    token_rows,
)
from taigilex.reader.tables import PROSE

_STAGE = "Learning readings"


def build(db: sqlite_utils.Database, progress: Progress = no_progress) -> None:
    connection = db.conn
    progress(_STAGE, 0.0)
    listing = list_words(connection)
    progress(_STAGE, 0.3)
    rows = connection.execute("SELECT han, reading FROM examples WHERE source = 'moe'")
    clauses: list[ExampleClause] = [clause for row in rows for clause in example_clauses(*row)]
    counts = count_tokens(clauses, listing) if clauses else shipped_usage(listing)
    progress(_STAGE, 0.5)
    write_tokens(db, listing, counts, shipped_counts(PROSE, listing))
    progress(_STAGE, 0.8)
    write_varieties(db)
    connection.commit()
    progress(_STAGE, 1.0)


def write_tokens(
    db: sqlite_utils.Database, listing: Listing, counts: Counts, prose: Counter[WordKey]
) -> None:
    """Tokens by their first character, and again by their first toneless syllable.

    `tokens` has one a line, in order of their second character: surface, reading, score, origin,
    class, the MOE's characters if they differ, and bigrams. Under a syllable, a word's second
    reading may add its first, whose bigrams and weights it then shares.
    """
    columns = {"head": str, "tokens": str}
    _write(db, "reader_tokens", columns, token_rows(listing, counts, prose), key="head")


def write_varieties(db: sqlite_utils.Database) -> None:
    """Syllables in these tables are numbered Tâi-lô, divided by spaces."""
    accents = {"han": str, "accent": str, "sounds": str, "moved": str}
    _write(db, "reader_accents", accents, accent_rows(db.conn), key=("han", "accent", "sounds"))
    characters = {"han": str, "literary": str, "given": str}
    _write(db, "reader_characters", characters, character_rows(db.conn), key="han")
    surnames = {"han": str, "reading": str, "score": float}
    _write(db, "reader_surnames", surnames, surname_rows(db.conn))


def _write(
    db: sqlite_utils.Database,
    name: str,
    columns: Mapping[str, type],
    rows: Iterable[tuple[object, ...]],
    key: str | tuple[str, ...] | None = None,
) -> None:
    table = db.create_table(name, dict(columns), pk=key, not_null=set(columns), replace=True)
    table.insert_all(dict(zip(columns, row, strict=True)) for row in rows)
