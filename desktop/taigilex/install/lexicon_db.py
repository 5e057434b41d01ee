"""Builds one lexicon.db: the dictionaries, then the models that learn from them."""

from collections.abc import Iterable, Mapping
from contextlib import closing
from pathlib import Path

from sqlite_utils import Database

from taigilex.garbage import collection_paused
from taigilex.lexicon import schema
from taigilex.lexicon.importers.gather import HeldOut, gather
from taigilex.lexicon.importers.store import store
from taigilex.progress import Progress, no_progress, part_of
from taigilex.reader.build import build as build_reader
from taigilex.tagger.build import build as build_tagger
from taigilex.translation.build import build as build_translator


def build_lexicon(
    target: Path,
    packs: Iterable[str],
    files: Mapping[str, Path],
    progress: Progress = no_progress,
    held_out: HeldOut | None = None,
) -> None:
    """Writes a new file, which is of no use unless this returns."""
    with closing(Database(target)) as db:
        db.executescript(
            "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -64000;"
            "PRAGMA temp_store = MEMORY;"
        )
        _add_dictionaries(db, files, part_of(progress, 0, 0.35), held_out)
        db.table("meta").insert({"key": "packs", "value": ",".join(packs)})
        db.conn.commit()
        add_models(db, part_of(progress, 0.35, 1))
        db.table("meta").insert({"key": "version", "value": str(schema.VERSION)})
        db.conn.commit()


def _add_dictionaries(
    db: Database,
    files: Mapping[str, Path],
    progress: Progress,
    held_out: HeldOut | None,
) -> None:
    with collection_paused():
        collection = gather(files, part_of(progress, 0, 0.65), held_out)
        store(collection, db, part_of(progress, 0.65, 1))


def add_models(db: Database, progress: Progress) -> None:
    build_reader(db, part_of(progress, 0, 0.25))
    build_tagger(db, part_of(progress, 0.25, 0.3))
    build_translator(db, part_of(progress, 0.3, 1))
