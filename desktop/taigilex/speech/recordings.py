"""A person's recordings of whole words and examples: finding one, and decoding it.

Their licence allows no derivatives, so they are played and copied whole: never cut, stretched or
levelled. The folder holds the MP3 files and an index of what each one says. The index knows
nothing of the lexicon's ids, so it outlives every rebuild of the lexicon.
"""

import hashlib
import io
import sqlite3
from collections.abc import Callable, Iterable
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from taigilex.errors import Code, DataError
from taigilex.lexicon.entries import Credit
from taigilex.lexicon.keys import syllables_of
from taigilex.phonology import Syllable

if TYPE_CHECKING:
    from taigilex.speech.audio import Audio

INDEX = "index.db"
VERSION = 1
"""Raise this when the index, or the list of files left out, changes: it is then rebuilt."""
CREDIT = Credit(
    "MOE dictionary's recordings",
    "教育部臺灣台語常用詞辭典音檔",
    "Ministry of Education, Taiwan",
    "CC BY-ND 3.0 TW",
)


class Recording(NamedTuple):
    path: Path
    mp3: bytes
    """The whole file."""

    def audio(self) -> "Audio":
        """At the file's own rate and level. It has no syllable times."""
        import soundfile

        from taigilex.speech.audio import Audio

        try:
            samples, rate = soundfile.read(io.BytesIO(self.mp3), dtype="float32", always_2d=True)
        except soundfile.SoundFileError as error:
            raise DataError(
                f"{self.path} cannot be decoded; run `taigilex setup --pack words`.",
                code=Code.DATA_DAMAGED,
            ) from error
        return Audio(samples.mean(axis=1), rate)


class Caption(NamedTuple):
    """What one file says."""

    name: str
    han: str
    reading: str
    """A headword's is numbered Tâi-lô; an example's is as the dictionary prints it."""


class Recordings:
    """Safe to share between threads. A damaged file is reported to `damaged`, and not found."""

    def __init__(self, folder: Path | None, damaged: Callable[[], object] = lambda: None) -> None:
        self._folder, self._damaged = folder, damaged

    def find(self, han: str, reading: str) -> Recording | None:
        """Of a headword or an example, in exactly this reading."""
        return self._first("han = ? AND reading = ?", han, _key(reading))

    def of_syllable(self, syllable: Syllable) -> Recording | None:
        """Of any headword that is just this syllable."""
        return self._first("reading = ?", syllable.numbered)

    def count(self) -> int:
        return len(self._rows("1"))

    def is_whole(self) -> bool:
        rows = self._rows("1")
        return bool(rows) and all(self._read(*row) for row in rows)

    def _first(self, condition: str, *values: str) -> Recording | None:
        found = (self._read(*row) for row in self._rows(condition, *values))
        return next(filter(None, found), None)

    def _rows(self, condition: str, *values: str) -> list[tuple[str, str]]:
        if self._folder is None:
            return []
        # Opened for each question, so that setup can replace the folder on Windows too.
        address = f"{(self._folder / INDEX).absolute().as_uri()}?mode=ro"
        try:
            with closing(sqlite3.connect(address, uri=True)) as index:
                if index.execute("PRAGMA user_version").fetchone() != (VERSION,):
                    return []
                query = f"SELECT name, sha256 FROM recordings WHERE {condition} ORDER BY rowid"
                return index.execute(query, values).fetchall()
        except sqlite3.Error:
            self._damaged()
            return []

    def _read(self, name: str, sha256: str) -> Recording | None:
        assert self._folder is not None
        path = self._folder / name
        try:
            mp3 = path.read_bytes()
        except OSError:
            mp3 = b""
        if hashlib.sha256(mp3).hexdigest() == sha256:
            return Recording(path, mp3)
        self._damaged()
        return None


def write_recordings(folder: Path, files: Iterable[tuple[Caption, Path]]) -> None:
    """Makes a new folder. Of several files that say the same, the first is the one found."""
    folder.mkdir(parents=True)
    with closing(sqlite3.connect(folder / INDEX)) as index, index:
        index.executescript(
            "CREATE TABLE recordings (name TEXT, han TEXT, reading TEXT, sha256 TEXT);"
            "CREATE INDEX by_reading ON recordings (reading);"
            f"PRAGMA user_version = {VERSION};"
        )
        for (name, han, reading), source in files:
            mp3 = source.read_bytes()
            (folder / name).write_bytes(mp3)
            row = (name, han, _key(reading), hashlib.sha256(mp3).hexdigest())
            index.execute("INSERT INTO recordings VALUES (?, ?, ?, ?)", row)


def _key(reading: str) -> str:
    """A hyphen and a space are alike, but 後日 āu-ji̍t is not 後日 āu--ji̍t."""
    return " ".join(syllables_of(reading.replace("--", " =")))
