"""Whether built data can be used. A file is checked in full only when it has changed."""

import json
import os
import sqlite3
import zlib
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

from taigilex.english.store import schema as english_schema
from taigilex.errors import DataError
from taigilex.install.fetch import has_pack
from taigilex.install.workshop import workshop
from taigilex.lexicon import Lexicon
from taigilex.lexicon.database import Database
from taigilex.paths import Home, shipped
from taigilex.speech.recordings import INDEX, Recordings
from taigilex.version import __version__

BUILT_VOICES = ("builtin", "recorded")


def built_from(lexicon: Path) -> set[str] | None:
    """The packs in a lexicon or an english.db of any version; None when it cannot say."""
    with (
        suppress(DataError, sqlite3.Error, IndexError),
        closing(Database.open(lexicon)) as database,
    ):
        packs = database.query("SELECT value FROM meta WHERE key = 'packs'")[0][0]
        return set(filter(None, packs.split(",")))
    return None


def opens(lexicon: Path) -> bool:
    try:
        Lexicon(lexicon).close()
    except DataError:
        return False
    return True


def _record(home: Home) -> Path:
    return workshop(home) / "checked.json"


def forget_checks(home: Home) -> None:
    _record(home).unlink(missing_ok=True)


def recheck(home: Home) -> None:
    """Has the next start check everything, if the home can be written."""
    with suppress(OSError):
        forget_checks(home)


class Health:
    def __init__(self, home: Home) -> None:
        self._record = _record(home)
        self._stamps: dict[str, object] = {}
        with suppress(OSError, ValueError, TypeError):
            self._stamps = dict(json.loads(self._record.read_text("utf-8")))

    def lexicon(self, path: Path) -> bool:
        return opens(path) and self._sound("lexicon", path, _check_lexicon)

    def voice(self, name: str, path: Path, stores: Sequence[Path], bundled: bool) -> bool:
        check = partial(_check_voice, name, stores, bundled)
        return path.is_dir() and self._sound(name, path, check)

    def english(self, path: Path) -> bool:
        return english_schema.is_current(path) and self._sound("english", path, _check_english)

    def fonts(self, path: Path) -> bool:
        return path.is_dir() and self._sound("fonts", path, _check_fonts)

    def words(self, path: Path) -> bool:
        return path.is_dir() and self._sound("words", path, lambda _: Recordings(path).is_whole())

    def vouch(self, key: str, path: Path) -> None:
        """Records that this is sound as it stands. A home that cannot be written just rechecks."""
        with suppress(OSError):
            self._stamps[key] = _stamp(key, path)
            self._record.parent.mkdir(exist_ok=True)
            unfinished = self._record.with_suffix(f".{os.getpid()}")
            unfinished.write_text(json.dumps(self._stamps), "utf-8")
            unfinished.replace(self._record)

    def _sound(self, key: str, path: Path, check: Callable[[Path], bool]) -> bool:
        try:
            if self._stamps.get(key) == _stamp(key, path):
                return True
            sound = check(path)
        except (DataError, OSError):
            return False
        if sound:
            self.vouch(key, path)
        return sound


def _stamp(key: str, path: Path) -> str:
    if key == "words":  # too many to look at on every start; each is checked when it is played
        files = [path, path / INDEX]
    else:
        files = sorted(path.iterdir()) if path.is_dir() else [path]
    # A voice goes stale with the tables that it is made from, which this file's checksums follow.
    tables = zlib.crc32((shipped("speech") / "config.json").read_bytes())
    sizes_and_times = [(each.st_size, each.st_mtime_ns) for each in map(Path.stat, files)]
    return str([__version__, *([tables] if key in BUILT_VOICES else []), *sizes_and_times])


def _check_lexicon(path: Path) -> bool:
    with suppress(sqlite3.Error), Lexicon(path) as lexicon:
        return lexicon.query("PRAGMA quick_check(1)") == [("ok",)]
    return False


def _check_english(path: Path) -> bool:
    with suppress(sqlite3.Error), closing(Database.open(path)) as database:
        return database.query("PRAGMA quick_check(1)") == [("ok",)]
    return False


def _check_voice(name: str, stores: Sequence[Path], bundled: bool, path: Path) -> bool:
    from taigilex.speech.voicebank import Voicebank
    from taigilex.speech.voices import builtin_voice, recorded_voice

    with closing(Voicebank.open(path)) as voice:
        recipe = builtin_voice.recipe if name == "builtin" else recorded_voice.recipe
        # An older cut still speaks, so it stays unless the new one, or all its clips, are here.
        if voice.info.recipe != recipe() and (
            name == "builtin" or bundled or has_pack("voice", stores)
        ):
            return False
        voice.verify()
        return True


def _check_fonts(path: Path) -> bool:
    from taigilex.install.fonts import font_files, is_whole

    return bool(files := font_files(path)) and all(map(is_whole, files))
