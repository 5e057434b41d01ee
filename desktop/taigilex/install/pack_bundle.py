"""A home's packs as one file that other machines install from: a zipped mirror, with a list."""

import json
import re
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from taigilex.documents.saving import replacing
from taigilex.errors import Code, DataError
from taigilex.install.fetch import keep, kept_copies, kept_files
from taigilex.install.installed import Installed
from taigilex.install.manifest import PackFile, pack_files
from taigilex.install.packs import PACKS
from taigilex.install.words import moe_site
from taigilex.paths import Home
from taigilex.progress import Progress, no_progress

_CONTENTS = "taigilex-packs.json"
_FORMAT = 1
_LARGEST_CONTENTS = 10_000
_SITE_FOLDER = moe_site.FOLDER.as_posix()
_SITE_RECORDING = re.compile(rf"{_SITE_FOLDER}/[0-9()-]+\.mp3")


def save_bundle(home: Home, path: Path, progress: Progress = no_progress) -> tuple[str, ...]:
    """Returns the packs saved: those in use whose files the home has kept."""
    installed = Installed(home)
    members: dict[str, Path] = {}
    packs = []
    for pack in installed.data().packs if installed.path("lexicon") else ():
        progress("Checking the files", 0)
        if found := _members_of(pack, installed):
            members |= found
            packs.append(pack)
    if not packs:
        raise DataError(
            f"{home.root} has no downloaded pack to save; those that come with an installer need"
            " no saving. Run `taigilex setup` first.",
            code=Code.NO_PACKS_TO_SAVE,
        )
    with (
        replacing(path) as draft,
        zipfile.ZipFile(draft, "w", strict_timestamps=False) as bundle,
    ):
        bundle.writestr(_CONTENTS, json.dumps({"format": _FORMAT, "packs": packs}))
        for count, (name, source) in enumerate(members.items()):
            progress("Copying the files", count / len(members))
            is_packed = source.suffix in (".mp3", ".flac")
            bundle.write(source, name, zipfile.ZIP_STORED if is_packed else zipfile.ZIP_DEFLATED)
    return tuple(packs)


def packs_in_bundle(path: Path | None) -> tuple[str, ...]:
    """Empty for a folder or any other zip, such as one of the MOE's."""
    if path is None or not path.is_file():
        return ()
    with _opened(path) as bundle:
        if not (names := _names_in(bundle)):
            return ()
        contents = json.loads(_read(bundle, names[_CONTENTS], _LARGEST_CONTENTS))
        if contents["format"] > _FORMAT or set(contents["packs"]) - PACKS.keys():
            raise DataError(
                f"{path} was saved by a newer Taigilex. Upgrade to use it.", code=Code.NEWER_FORMAT
            )
        return tuple(contents["packs"])


def unpack_bundle(
    path: Path, packs: Iterable[str], installed: Installed, progress: Progress
) -> None:
    """Adds these packs' files to the home's sources, each checked, under its listed name."""
    wanted = [file for pack in PACKS if pack in packs for file in pack_files(pack)]
    kept, store = kept_copies(wanted, installed.stores), installed.stores[0]
    with _opened(path) as bundle:
        names = _names_in(bundle)
        for count, file in enumerate(wanted):
            progress("Copying the files", count / len(wanted))
            if file in kept:
                continue
            if name := next((name for name in _names_of(file) if name in names), None):
                keep(store / name, partial(_write_checked, file, bundle, names[name]))
            elif not PACKS[file.pack].archive:  # of such a pack, any part will do
                raise DataError(
                    f"{path} lacks {file.name}, needed for {file.pack}."
                    " Save it again where that pack is installed, with this version of Taigilex.",
                    code=Code.BAD_MIRROR,
                )
        for name in filter(_SITE_RECORDING.fullmatch, names if "words" in packs else ()):
            progress("Copying the files", 1)
            if mp3 := moe_site.read_mp3(partial(bundle.open, names[name])):
                keep(store / name, partial(Path.write_bytes, data=mp3))


def _names_in(bundle: zipfile.ZipFile) -> dict[str, str]:
    """Each member's name now, by the name that it was saved with; empty if this is another zip.

    A file that was unzipped, as Safari does to a download, and zipped again has gained a folder.
    """
    names = bundle.namelist()
    lists = [name for name in names if name.rpartition("/")[2] == _CONTENTS]
    if not lists:
        return {}
    folder = min(lists, key=len).removesuffix(_CONTENTS)
    return {name.removeprefix(folder): name for name in names if name.startswith(folder)}


def _members_of(pack: str, installed: Installed) -> dict[str, Path]:
    kept = kept_files(pack, installed.stores)
    members = {_name_of(file, path.suffix): path for file, path in kept.items()}
    if pack == "words":
        from_site = (installed.home.sources / moe_site.FOLDER).glob("*.mp3")
        return members | {f"{_SITE_FOLDER}/{path.name}": path for path in from_site}
    return members if len(kept) == len(pack_files(pack)) else {}


def _name_of(file: PackFile, suffix: str) -> str:
    return file.inside(Path()).with_suffix(suffix).as_posix()


def _names_of(file: PackFile) -> list[str]:
    return [file.inside(Path()).as_posix(), *[_name_of(file, ".flac")] * file.is_recording]


def _write_checked(file: PackFile, bundle: zipfile.ZipFile, name: str, target: Path) -> None:
    target.write_bytes(_read(bundle, name, 2 * file.size))
    if not file.matches(target):
        raise DataError(
            f"{file.name} in {bundle.filename} has the wrong checksum, so it is damaged or another"
            " edition. Save or copy the file again.",
            code=Code.BAD_MIRROR,
        )


def _read(bundle: zipfile.ZipFile, name: str, most: int) -> bytes:
    try:
        with bundle.open(name) as member:
            return member.read(most + 1)
    except moe_site.UNREADABLE as error:
        raise zipfile.BadZipFile from error


@contextmanager
def _opened(path: Path) -> Iterator[zipfile.ZipFile]:
    try:
        with _zip_at(path) as bundle:
            yield bundle
    except (zipfile.BadZipFile, NotImplementedError, ValueError, KeyError, TypeError) as error:
        raise DataError(
            f"{path} is not a zip file, or was cut short or damaged. Get it again.",
            code=Code.BAD_MIRROR,
        ) from error


def _zip_at(path: Path) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(path)
    except OSError as error:
        raise DataError(
            f"cannot read {path}: {error.strerror or error}", code=Code.CANNOT_READ
        ) from None
