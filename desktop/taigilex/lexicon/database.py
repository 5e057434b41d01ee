"""One SQLite connection that threads share, and whose failures say how to repair the file."""

import sqlite3
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from taigilex.errors import Code, DataError

SqlRow = tuple[Any, ...]

_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_IOERR)


def damaged(path: Path | None, cause: object) -> DataError:
    return DataError(
        f"{path} is damaged ({cause}); run `taigilex setup` to rebuild it.", code=Code.DATA_DAMAGED
    )


class Database:
    """A connection for each thread would not do: one opened after a swap would see other ids."""

    def __init__(self, connection: sqlite3.Connection, path: Path | None = None) -> None:
        self._connection = connection
        self._path = path
        self._lock = threading.Lock()

    @classmethod
    def open(cls, path: Path) -> "Database":
        if not path.is_file():
            raise DataError(
                f"{path} is missing; run `taigilex setup` to build it.", code=Code.DATA_DAMAGED
            )
        # The empty authority lets a Windows network path, which starts with //, be a URI too.
        location = quote(path.absolute().as_posix(), safe="/:", errors="surrogateescape")
        uri = f"file://{'' if location.startswith('/') else '/'}{location}?mode=ro&immutable=1"
        try:
            return cls(sqlite3.connect(uri, uri=True, check_same_thread=False), path)
        except sqlite3.Error as error:
            raise DataError(f"{path} cannot be opened ({error}); check its permissions.") from error

    def query(self, sql: str, params: Sequence[object] = ()) -> list[SqlRow]:
        with self._lock:
            try:
                return self._connection.execute(sql, params).fetchall()
            except sqlite3.DatabaseError as error:
                code = getattr(error, "sqlite_errorcode", 0) & 0xFF
                if code in _DAMAGE or "decode" in str(error):
                    raise damaged(self._path, ascii(str(error))[1:80].rstrip("'")) from error
                raise

    def close(self) -> None:
        with self._lock:
            self._connection.close()
