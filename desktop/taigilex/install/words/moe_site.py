"""Recordings as the MOE's site gives them: MP3 files in numbered folders, zipped or not.

We have no checksums for these. A file is taken when the dictionary names it and it opens as MP3.
"""

import io
import os
import zipfile
import zlib
from collections.abc import Callable, Container, Iterator
from contextlib import ExitStack
from functools import partial
from pathlib import Path, PureWindowsPath
from typing import IO

from taigilex.errors import Code, DataError
from taigilex.install.fetch import keep
from taigilex.install.manifest import WORDS_ARCHIVE
from taigilex.progress import Progress

FOLDER = Path("moe", "recordings")
"""Where a store keeps them."""
LARGEST = 5_000_000  # bytes; the longest example is far smaller

_Member = tuple[str, Callable[[], IO[bytes]]]
# The last is what zipfile raises for a password, or a compression that it lacks.
UNREADABLE = (OSError, EOFError, zipfile.BadZipFile, zlib.error, RuntimeError)


def copy_from_site(
    source: Path, names: Container[str], store: Path, progress: Progress
) -> tuple[int, list[str]]:
    """How many were taken, and the names of the damaged ones."""
    taken, damaged = 0, []
    with ExitStack() as open_zips:
        members = [member for member in _members(source, open_zips) if member[0] in names]
        for count, (name, opener) in enumerate(members):
            progress("Copying the recordings", count / len(members))
            if mp3 := read_mp3(opener):
                keep(store / FOLDER / name, partial(Path.write_bytes, data=mp3))
                taken += 1
            else:
                damaged.append(name)
    return taken, damaged


def opener_of(path: Path) -> Callable[[], IO[bytes]]:
    return lambda: path.open("rb")


def read_mp3(opener: Callable[[], IO[bytes]]) -> bytes | None:
    import soundfile

    try:
        with opener() as file:
            mp3 = file.read(LARGEST + 1)
        if len(mp3) > LARGEST:
            return None
        about = soundfile.info(io.BytesIO(mp3))
    except (*UNREADABLE, soundfile.SoundFileError):
        return None
    return mp3 if about.format == "MP3" and about.frames else None


def _members(source: Path, open_zips: ExitStack) -> Iterator[_Member]:
    if source.is_file():
        yield from _zipped(source, open_zips)
        return
    for folder, _, names in os.walk(source):
        if Path(folder).is_relative_to(source / WORDS_ARCHIVE.repo):
            continue  # those have checksums, which a damaged one must not get round
        for name in sorted(names):
            path = Path(folder, name)
            if path.suffix.lower() == ".zip" and "mp3" in name.lower():  # as in leku-mp3.zip
                yield from _zipped(path, open_zips)
            else:
                yield name.lower(), opener_of(path)


def _zipped(path: Path, open_zips: ExitStack) -> Iterator[_Member]:
    try:
        archive = open_zips.enter_context(zipfile.ZipFile(path))
    except (*UNREADABLE, ValueError) as error:
        raise DataError(
            f"{path} is not a zip file, or was cut short. Get it again.", code=Code.BAD_MIRROR
        ) from error
    for member in archive.infolist():
        # Only the last part of a name is used, so none can lead out of the store.
        yield PureWindowsPath(member.filename).name.lower(), partial(archive.open, member)
