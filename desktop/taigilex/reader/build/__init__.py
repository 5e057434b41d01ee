"""The reader's tables: tokens with their n-gram scores, accents, literary readings and surnames."""

import sqlite3

import sqlite_utils

from taigilex.progress import Progress, no_progress
from taigilex.reader.build.accents import accent_rows
from taigilex.reader.build.characters import character_rows, surname_rows
from taigilex.reader.build.corpus import Clause, example_clauses
from taigilex.reader.build.listing import Listing, list_words
from taigilex.reader.build.ngrams import Counts, count_tokens, shipped_usage, token_rows

_STAGE = "Learning readings"
TOKEN_TABLE = """
-- Tokens by their first character, and again by their first toneless syllable. One a line, in
-- order of their second character: surface, reading, score, origin, class, the MOE's characters
-- if they differ, and bigrams.
CREATE TABLE reader_tokens (head TEXT PRIMARY KEY, tokens TEXT NOT NULL);
"""
OTHER_TABLES = """
-- Syllables are numbered Tâi-lô, divided by spaces.
CREATE TABLE reader_accents (
    han TEXT, accent TEXT, sounds TEXT, moved TEXT NOT NULL, PRIMARY KEY (han, accent, sounds)
) WITHOUT ROWID;
CREATE TABLE reader_characters (
    han TEXT PRIMARY KEY, literary TEXT NOT NULL, given TEXT NOT NULL
) WITHOUT ROWID;
CREATE TABLE reader_surnames (han TEXT NOT NULL, reading TEXT NOT NULL, score REAL NOT NULL);
"""


def build(db: sqlite_utils.Database, progress: Progress = no_progress) -> None:
    connection = db.conn
    progress(_STAGE, 0.0)
    listing = list_words(connection)
    progress(_STAGE, 0.3)
    rows = connection.execute("SELECT han, reading FROM examples WHERE source = 'moe'")
    clauses: list[Clause] = [clause for row in rows for clause in example_clauses(*row)]
    counts = count_tokens(clauses, listing) if clauses else shipped_usage(listing)
    progress(_STAGE, 0.5)
    write_tokens(connection, listing, counts)
    progress(_STAGE, 0.8)
    write_varieties(connection)
    connection.commit()
    progress(_STAGE, 1.0)


def write_tokens(connection: sqlite3.Connection, listing: Listing, counts: Counts) -> None:
    connection.executescript("DROP TABLE IF EXISTS reader_tokens;" + TOKEN_TABLE)
    connection.executemany("INSERT INTO reader_tokens VALUES (?, ?)", token_rows(listing, counts))


def write_varieties(connection: sqlite3.Connection) -> None:
    for table in ("accents", "characters", "surnames"):
        connection.execute(f"DROP TABLE IF EXISTS reader_{table}")
    connection.executescript(OTHER_TABLES)
    insert = connection.executemany
    insert("INSERT INTO reader_accents VALUES (?, ?, ?, ?)", accent_rows(connection))
    insert("INSERT INTO reader_characters VALUES (?, ?, ?)", character_rows(connection))
    insert("INSERT INTO reader_surnames VALUES (?, ?, ?)", surname_rows(connection))
