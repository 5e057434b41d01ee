"""The user's own words, indexed in memory as the dictionary is so that one search serves both."""

import sqlite3
from collections.abc import Iterable

from taigilex.lexicon import schema
from taigilex.lexicon.database import Database
from taigilex.lexicon.entries import Entry, UserWord
from taigilex.lexicon.keys import Field, english_key, han_key, search_text, sound_key
from taigilex.lexicon.queries import tidy
from taigilex.phonology import parse_reading


class UserWordIndex:
    def __init__(self, words: Iterable[UserWord]) -> None:
        self.entries = [
            Entry(
                -number,
                word.han,
                _stored(word.reading),
                tuple(word.mandarin),
                tuple(word.english),
                (schema.Source.USER.value,),
            )
            for number, word in enumerate(words, 1)
        ]
        connection = sqlite3.connect(":memory:", check_same_thread=False)
        for table in ("terms", "entry_text"):
            connection.execute(schema.SQL_TABLES[table])
        for entry in self.entries:
            _index(connection, entry)
        connection.commit()
        self.database = Database(connection)


def _stored(reading: str) -> str:
    parsed = parse_reading(reading)
    return parsed.numbered if parsed else ""


def _index(connection: sqlite3.Connection, entry: Entry) -> None:
    han, mandarin, english = (
        tidy(entry.han),
        [*map(tidy, entry.mandarin)],
        [*map(tidy, entry.english)],
    )
    terms = [(Field.HEADWORD, han_key(han), ""), (Field.SOUND, *sound_key(entry.reading))]
    terms += [(Field.MANDARIN, han_key(text), "") for text in mandarin]
    terms += [(Field.ENGLISH, english_key(text), "") for text in english]
    connection.executemany(
        "INSERT OR IGNORE INTO terms VALUES (?, ?, ?, ?, 0)",
        [(field.value, term, tones, -entry.id) for field, term, tones in terms if term],
    )
    connection.execute(
        "INSERT INTO entry_text (rowid, han, sound, english) VALUES (?, ?, ?, ?)",
        (-entry.id, *search_text([han, *mandarin], [entry.reading], english)),
    )
