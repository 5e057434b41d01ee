"""Writes the gathered lexicon into SQLite."""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence

from taigilex.lexicon import schema
from taigilex.lexicon.importers.collection import Collection, Draft
from taigilex.lexicon.importers.romanisation import is_han
from taigilex.lexicon.importers.search_index import SearchIndex
from taigilex.lexicon.keys import syllables_of
from taigilex.progress import Progress, part_of

_PROGRESS_EVERY = 5000  # entries


def store(collection: Collection, connection: sqlite3.Connection, progress: Progress) -> None:
    connection.executescript(schema.TABLES)
    _store_entries(collection, connection, part_of(progress, 0, 0.3))
    _store_search_index(collection, connection, part_of(progress, 0.3, 1))
    for table, column in schema.INDEXES:
        connection.execute(f"CREATE INDEX {table}_{column} ON {table} ({column})")
    connection.commit()


def _store_entries(
    collection: Collection, connection: sqlite3.Connection, progress: Progress
) -> None:
    drafts = collection.drafts
    reported = _reporting(drafts, "Storing the entries", progress)
    _insert(connection, "entries", map(_entry_row, drafts))
    _insert(connection, "readings", ((each.id, *row) for each in drafts for row in each.others))
    _insert(connection, "spellings", ((each.id, *row) for each in drafts for row in each.spellings))
    _insert(connection, "glosses", (row for draft in reported for row in _gloss_rows(draft)))
    _insert(connection, "rejects", ((*key, count) for key, count in collection.rejects.items()))
    for table, rows in collection.rows.items():
        repeats = table in ("topics", "names", "classifiers", "relations", "local_readings")
        _insert(connection, table, dict.fromkeys(rows) if repeats else rows)
    used = {source for draft in drafts for source in draft.sources}
    used |= {schema.Source.ICORPUS} if collection.rows.get("news") else set()
    sources = ",".join(source for source in schema.Source if source in used)
    connection.execute("INSERT INTO meta VALUES ('sources', ?)", (sources,))


def _store_search_index(
    collection: Collection, connection: sqlite3.Connection, progress: Progress
) -> None:
    index, stage = SearchIndex(collection), "Indexing for search"
    terms = index.terms(_reporting(collection.drafts, stage, part_of(progress, 0, 0.6)))
    # SQLite sorts them far faster than it inserts them out of order.
    connection.execute("CREATE TEMP TABLE unsorted AS SELECT * FROM terms")
    _insert(connection, "unsorted", terms)
    connection.execute("INSERT INTO terms SELECT * FROM unsorted ORDER BY 1, 2, 3, 4")
    connection.execute("DROP TABLE unsorted")
    connection.execute(
        f"CREATE INDEX terms_common ON terms (field, term, score) WHERE {schema.COMMON_TERMS}"
    )
    connection.executemany(
        "INSERT INTO entry_text (rowid, han, sound, english) VALUES (?, ?, ?, ?)",
        index.texts(_reporting(collection.drafts, stage, part_of(progress, 0.6, 1))),
    )
    connection.execute("INSERT INTO entry_text (entry_text) VALUES ('optimize')")


def _reporting(drafts: list[Draft], stage: str, progress: Progress) -> Iterator[Draft]:
    for start in range(0, len(drafts), _PROGRESS_EVERY):
        progress(stage, start / len(drafts))
        yield from drafts[start : start + _PROGRESS_EVERY]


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
