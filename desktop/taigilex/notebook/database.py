"""The notebook's SQLite file: its versions, its transactions, and what is done about damage."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import count
from pathlib import Path
from typing import Any

from taigilex.documents import replacing, set_aside
from taigilex.errors import Code, DataError, write_failure

_APPLICATION_ID = 0x54474C58  # "TGLX"
_WAIT_FOR_OTHER_WINDOW = 10.0  # seconds

# Plain SQL: sqlite-utils cannot create a key with AUTOINCREMENT, and importing it slows a start.
# Step n takes a file from version n to n + 1. A released step is never edited.
_MIGRATIONS: tuple[tuple[str, ...], ...] = (
    (
        "CREATE TABLE lists (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE)",
        """CREATE TABLE items (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            list_id INTEGER NOT NULL REFERENCES lists ON DELETE CASCADE,
            han TEXT NOT NULL, reading TEXT NOT NULL, mandarin TEXT NOT NULL,
            english TEXT NOT NULL, sentence TEXT, UNIQUE (han, reading, list_id))""",
        """CREATE TABLE own_words (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            han TEXT NOT NULL, reading TEXT NOT NULL, mandarin TEXT NOT NULL,
            english TEXT NOT NULL, correction INTEGER NOT NULL, UNIQUE (han, reading, mandarin))""",
        "CREATE TABLE history (id INTEGER PRIMARY KEY AUTOINCREMENT, query TEXT NOT NULL UNIQUE)",
    ),
    (
        """CREATE TABLE flashcards (
            han TEXT NOT NULL, reading TEXT NOT NULL, mandarin TEXT NOT NULL,
            english TEXT NOT NULL, sentence TEXT, mode TEXT NOT NULL,
            state INTEGER NOT NULL, step INTEGER, stability REAL NOT NULL, difficulty REAL NOT NULL,
            due REAL NOT NULL, last_review REAL NOT NULL, PRIMARY KEY (han, reading, mode))""",
    ),
)


class _Damaged(Exception):
    """The file is not a sound notebook."""


class NotebookFile:
    """Safe to share between threads and between processes."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.set_aside: Path | None = None
        self._lock = threading.RLock()
        with self._naming_the_cause():
            path.parent.mkdir(parents=True, exist_ok=True)
            try:
                self._connection = self._open()
            except _Damaged:
                self.set_aside = set_aside(path)
                self._connection = self._open()

    def query(self, sql: str, *values: object) -> list[Any]:
        with self._lock, self._naming_the_cause():
            return self._connection.execute(sql, values).fetchall()

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """All of the block's changes are stored, or none."""
        with self._lock, self._naming_the_cause(), self._connection:
            self._connection.execute("BEGIN IMMEDIATE")
            yield self._connection

    def require_current(self) -> None:
        """For what an old file has no table for. Raises the reason if it cannot be upgraded."""
        with self._lock, self._naming_the_cause():
            self._upgrade(self._connection)

    def close(self) -> None:
        with self._lock:
            self._connection.close()

    def _open(self) -> sqlite3.Connection:
        connection = sqlite3.connect(
            self.path, timeout=_WAIT_FOR_OTHER_WINDOW, isolation_level=None, check_same_thread=False
        )
        try:
            connection.execute("PRAGMA foreign_keys = ON")
            self._check_and_upgrade(connection)
        except BaseException as error:
            connection.close()  # Windows cannot rename an open file
            if _shows_damage(error):
                raise _Damaged from error
            raise
        return connection

    def _check_and_upgrade(self, connection: sqlite3.Connection) -> None:
        application, version, tables = connection.execute(
            "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master)"
            " FROM pragma_application_id, pragma_user_version"
        ).fetchone()
        if tables and application != _APPLICATION_ID:
            raise _Damaged
        if version > len(_MIGRATIONS):
            raise DataError(
                f"{self.path} was written by a newer Taigilex; upgrade to open it",
                code=Code.NEWER_FORMAT,
            )
        if connection.execute("PRAGMA integrity_check(1)").fetchone()[0] != "ok":
            raise _Damaged
        try:
            self._upgrade(connection)
        except (sqlite3.OperationalError, DataError):
            # On a full or read-only disk, what an old notebook holds can still be read.
            if version == 0:
                raise

    def _upgrade(self, connection: sqlite3.Connection) -> None:
        if connection.execute("PRAGMA user_version").fetchone()[0] >= len(_MIGRATIONS):
            return
        with connection:
            connection.execute("BEGIN IMMEDIATE")
            # Another window may have upgraded it while this one waited for the lock.
            (version,) = connection.execute("PRAGMA user_version").fetchone()
            if version >= len(_MIGRATIONS):
                return
            if version > 0:
                self._keep_a_copy(version)
            for step in _MIGRATIONS[version:]:
                for statement in step:
                    connection.execute(statement)
            connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {len(_MIGRATIONS)}")

    def _keep_a_copy(self, version: int) -> None:
        """For going back to an older release, which refuses the upgraded file."""
        stem = f"{self.path.name}.version-{version}"
        names = (self.path.with_name(stem + f"-{n}" * (n > 1)) for n in count(1))
        # Through SQLite: closing the file by any other means would drop this process's lock on it.
        with (
            replacing(next(name for name in names if not name.exists())) as draft,
            closing(sqlite3.connect(self.path)) as old,
            closing(sqlite3.connect(draft)) as copy,
        ):
            old.backup(copy)

    @contextmanager
    def _naming_the_cause(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            remedy = "; restart Taigilex to set it aside" if _shows_damage(error) else ""
            raise DataError(
                f"cannot use the notebook {self.path}: {error}{remedy}",
                code=write_failure(error, Code.NOTEBOOK_UNAVAILABLE),
            ) from None


def _shows_damage(error: BaseException) -> bool:
    code = getattr(error, "sqlite_errorcode", 0) & 0xFF
    garbled = isinstance(error, UnicodeDecodeError)
    return garbled or code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
