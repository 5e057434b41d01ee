"""The layout of english.db. Light to import, since every start checks the version."""

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from taigilex.errors import DataError
from taigilex.lexicon.database import Database

VERSION = 2
"""Raise it with any change to the tables, the tokens or the model-written data behind them."""

TABLES = """
CREATE TABLE meta (key TEXT PRIMARY KEY, value);
CREATE TABLE words (
    language TEXT, word TEXT, frequency INT, tag TEXT, english TEXT, mandarin TEXT,
    PRIMARY KEY (language, word)) WITHOUT ROWID;
CREATE TABLE english_words (word TEXT PRIMARY KEY, mandarin TEXT) WITHOUT ROWID;
CREATE TABLE basic_words (sounds TEXT PRIMARY KEY, english TEXT) WITHOUT ROWID;
CREATE TABLE classifiers (noun TEXT PRIMARY KEY, classifier TEXT) WITHOUT ROWID;
CREATE TABLE pinyin (character TEXT PRIMARY KEY, syllable TEXT) WITHOUT ROWID;
CREATE TABLE phrases_to_english (source TEXT PRIMARY KEY, targets BLOB) WITHOUT ROWID;
CREATE TABLE phrases_to_mandarin (source TEXT PRIMARY KEY, targets BLOB) WITHOUT ROWID;
CREATE TABLE pairs (
    id INTEGER PRIMARY KEY, corpus INT, chinese TEXT, english TEXT, credit TEXT, aligned BLOB);
CREATE TABLE postings (side TEXT, word TEXT, pairs BLOB, PRIMARY KEY (side, word)) WITHOUT ROWID;
"""


def is_current(path: Path) -> bool:
    with suppress(DataError, sqlite3.Error), closing(Database.open(path)) as database:
        return database.query("SELECT value FROM meta WHERE key = 'version'") == [(VERSION,)]
    return False
