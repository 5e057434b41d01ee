"""Writes the gathered lexicon into SQLite."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from sqlite_utils import Database

from taigilex.lexicon import schema
from taigilex.lexicon.importers.collection import Collection, EntryDraft
from taigilex.lexicon.importers.search_index import SearchIndex
from taigilex.lexicon.keys import syllables_of
from taigilex.progress import Progress, part_of
from taigilex.text.han import (
    is_han,
)

_PROGRESS_EVERY = 5000  # entries
_ROWS_AT_ONCE = 500  # sqlite-utils lowers it to what one statement can hold
# `insert_all` takes six times as long over a row as sqlite3 does, which for these tables and the
# search rows would add seconds to the first run.
_LONGEST_TABLES = ("entries", "spellings", "glosses", "mandarin_words")


def create_tables(db: Database) -> None:
    """The dictionary's tables, empty and not yet indexed."""
    for name, layout in schema.TABLES.items():
        required = set(layout.columns) - {layout.key, *layout.nullable}
        db.create_table(name, layout.columns, pk=layout.key, not_null=required)
    for statement in schema.SQL_TABLES.values():
        db.execute(statement)


def store(collection: Collection, db: Database, progress: Progress) -> None:
    create_tables(db)
    _store_entries(collection, db, part_of(progress, 0, 0.3))
    _store_search_index(collection, db, part_of(progress, 0.3, 1))
    for name, layout in schema.TABLES.items():
        for column in layout.indexed:
            db.table(name).create_index([column], f"{name}_{column}")
    db.table("topics").create_index(["entry_id"], "topics_entry_id")
    db.conn.commit()


def _store_entries(collection: Collection, db: Database, progress: Progress) -> None:
    drafts = collection.drafts
    reported = _reporting(drafts, "Storing the entries", progress)
    _insert(db, "entries", map(_entry_row, drafts))
    _insert(db, "readings", ((each.id, *row) for each in drafts for row in each.others))
    _insert(db, "spellings", ((each.id, *row) for each in drafts for row in each.spellings))
    _insert(db, "glosses", (row for draft in reported for row in _gloss_rows(draft)))
    _insert(db, "rejects", ((*key, count) for key, count in collection.rejects.items()))
    for table, rows in collection.rows.items():
        repeats = table in ("topics", "names", "classifiers", "relations", "local_readings")
        _insert(db, table, dict.fromkeys(rows) if repeats else rows)
    used = {source for draft in drafts for source in draft.sources}
    used |= {schema.Source.ICORPUS} if collection.rows.get("news") else set()
    sources = ",".join(source for source in schema.Source if source in used)
    db.table("meta").insert({"key": "sources", "value": sources})


def _store_search_index(collection: Collection, db: Database, progress: Progress) -> None:
    index, stage = SearchIndex(collection), "Indexing for search"
    terms = index.terms(_reporting(collection.drafts, stage, part_of(progress, 0, 0.6)))
    # SQLite sorts them far faster than it inserts them out of order.
    db.execute("CREATE TEMP TABLE unsorted AS SELECT * FROM terms")
    db.conn.executemany("INSERT INTO unsorted VALUES (?, ?, ?, ?, ?)", terms)
    db.execute("INSERT INTO terms SELECT * FROM unsorted ORDER BY 1, 2, 3, 4")
    db.execute("DROP TABLE unsorted")
    # sqlite-utils cannot make a partial index.
    db.execute(
        f"CREATE INDEX terms_common ON terms (field, term, score) WHERE {schema.COMMON_TERMS}"
    )
    db.conn.executemany(
        "INSERT INTO entry_text (rowid, han, sound, english) VALUES (?, ?, ?, ?)",
        index.texts(_reporting(collection.drafts, stage, part_of(progress, 0.6, 1))),
    )
    db.execute("INSERT INTO entry_text (entry_text) VALUES ('optimize')")


def _reporting(drafts: list[EntryDraft], stage: str, progress: Progress) -> Iterator[EntryDraft]:
    for start in range(0, len(drafts), _PROGRESS_EVERY):
        progress(stage, start / len(drafts))
        yield from drafts[start : start + _PROGRESS_EVERY]


def _insert(db: Database, name: str, rows: Iterable[Sequence[object]]) -> None:
    table = db.table(name)
    columns = list(table.columns_dict)
    if name in _LONGEST_TABLES:
        db.conn.executemany(f"INSERT INTO {name} VALUES ({', '.join('?' * len(columns))})", rows)
    else:
        # Tuples after a header spare making a dict of each row.
        table.insert_all(chain([columns], rows), batch_size=_ROWS_AT_ONCE)


def _entry_row(draft: EntryDraft) -> tuple[object, ...]:
    aligned = len(draft.han) == len(syllables_of(draft.reading)) and is_han(draft.han)
    return (
        draft.id, draft.han, draft.reading, int(aligned), str(draft.kind), ",".join(draft.pos),
        draft.register, int(draft.proper), draft.commonness, ",".join(draft.sources),
    )  # fmt: skip


def _gloss_rows(draft: EntryDraft) -> Iterator[tuple[object, ...]]:
    for language, glosses in (("mandarin", draft.mandarin), ("english", draft.english)):
        ranks: dict[str, int] = {}
        for text, source, pos in glosses:
            rank = ranks[source] = ranks.get(source, -1) + 1
            yield draft.id, language, text, str(source), rank, pos
    if draft.note:
        yield draft.id, "note", draft.note, str(schema.Source.SENSES), 0, ""
