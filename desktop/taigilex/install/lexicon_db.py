"""Builds one lexicon.db: the dictionaries, then the models that learn from them."""

import gc
import sqlite3
from collections.abc import Iterable, Mapping
from contextlib import closing
from pathlib import Path

import sqlite_utils

from taigilex.lexicon import schema
from taigilex.lexicon.importers.gather import HeldOut, gather
from taigilex.lexicon.importers.store import store
from taigilex.progress import Progress, no_progress, part_of
from taigilex.reader import build as reader_model
from taigilex.tagger import build as tag_model
from taigilex.translation import build as translation_model


def build_lexicon(
    target: Path,
    packs: Iterable[str],
    files: Mapping[str, Path],
    progress: Progress = no_progress,
    held_out: HeldOut | None = None,
) -> None:
    """Writes a new file, which is of no use unless this returns."""
    with closing(sqlite3.connect(target)) as connection:
        connection.executescript(
            "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -64000;"
            "PRAGMA temp_store = MEMORY;"
        )
        _add_dictionaries(connection, files, part_of(progress, 0, 0.35), held_out)
        connection.execute("INSERT INTO meta VALUES ('packs', ?)", (",".join(packs),))
        connection.commit()
        add_models(sqlite_utils.Database(connection), part_of(progress, 0.35, 1))
        connection.execute("INSERT INTO meta VALUES ('version', ?)", (str(schema.VERSION),))
        connection.commit()


def _add_dictionaries(
    connection: sqlite3.Connection,
    files: Mapping[str, Path],
    progress: Progress,
    held_out: HeldOut | None,
) -> None:
    # Millions of small objects are made and none is garbage; collecting would double the time.
    collecting = gc.isenabled()
    gc.disable()
    try:
        collection = gather(files, part_of(progress, 0, 0.65), held_out)
        store(collection, connection, part_of(progress, 0.65, 1))
    finally:
        if collecting:
            gc.enable()


def add_models(database: sqlite_utils.Database, progress: Progress) -> None:
    reader_model.build(database, part_of(progress, 0, 0.25))
    tag_model.build(database, part_of(progress, 0.25, 0.3))
    translation_model.build(database, part_of(progress, 0.3, 1))
