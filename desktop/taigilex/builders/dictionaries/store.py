"""Writes the gathered lexicon into SQLite."""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence

from taigilex.builders.dictionaries.collection import Collection, Draft
from taigilex.builders.dictionaries.romanisation import is_han
from taigilex.builders.dictionaries.search_index import SearchIndex
from taigilex.lexicon import schema
from taigilex.lexicon.keys import syllables_of
from taigilex.progress import Progress


def store(collection: Collection, connection: sqlite3.Connection, progress: Progress) -> None:
    drafts = collection.drafts
    connection.executescript(schema.TABLES)
    progress("Storing the entries", 0)
    _insert(connection, "entries", map(_entry_row, drafts))
    _insert(connection, "readings", ((each.id, *row) for each in drafts for row in each.others))
    _insert(connection, "spellings", ((each.id, *row) for each in drafts for row in each.spellings))
    _insert(connection, "glosses", (row for draft in drafts for row in _gloss_rows(draft)))
    _insert(connection, "rejects", ((*key, count) for key, count in collection.rejects.items()))
    for table, rows in collection.rows.items():
        repeats = table in ("topics", "names", "classifiers", "relations", "local_readings")
        _insert(connection, table, dict.fromkeys(rows) if repeats else rows)
    used = {source for draft in drafts for source in draft.sources}
    used |= {schema.Source.ICORPUS} if collection.rows.get("news") else set()
    sources = ",".join(source for source in schema.Source if source in used)
    connection.execute("INSERT INTO meta VALUES ('sources', ?)", (sources,))
    progress("Indexing for search", 0.35)
    index = SearchIndex(collection)
    # SQLite sorts them far faster than it inserts them out of order.
    connection.execute("CREATE TEMP TABLE unsorted AS SELECT * FROM terms")
    _insert(connection, "unsorted", index.terms())
    connection.execute("INSERT INTO terms SELECT * FROM unsorted ORDER BY 1, 2, 3, 4")
    connection.execute("DROP TABLE unsorted")
    progress("Indexing for search", 0.7)
    connection.executemany(
        "INSERT INTO entry_text (rowid, han, sound, english) VALUES (?, ?, ?, ?)", index.texts()
    )
    connection.execute("INSERT INTO entry_text (entry_text) VALUES ('optimize')")
    for table, column in schema.INDEXES:
        connection.execute(f"CREATE INDEX {table}_{column} ON {table} ({column})")
    connection.commit()


def _insert(connection: sqlite3.Connection, table: str, rows: Iterable[Sequence[object]]) -> None:
    width = len(connection.execute(f"PRAGMA table_info({table})").fetchall())
    connection.executemany(f"INSERT INTO {table} VALUES ({', '.join('?' * width)})", rows)


def _entry_row(draft: Draft) -> tuple[object, ...]:
    aligned = len(draft.han) == len(syllables_of(draft.reading)) and is_han(draft.han)
    return (
        draft.id, draft.han, draft.reading, int(aligned), str(draft.kind), ",".join(draft.pos),
        draft.register, int(draft.proper), draft.commonness, ",".join(draft.sources),
    )  # fmt: skip


def _gloss_rows(draft: Draft) -> Iterator[tuple[object, ...]]:
    for language, glosses in (("mandarin", draft.mandarin), ("english", draft.english)):
        ranks: dict[str, int] = {}
        for text, source, pos in glosses:
            rank = ranks[source] = ranks.get(source, -1) + 1
            yield draft.id, language, text, str(source), rank, pos
