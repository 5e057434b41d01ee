"""Brings the packs' files into the home, checked, from a mirror or by download."""

import shutil
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path

from taigilex.errors import Code, DataError, InputError
from taigilex.install.manifest import PackFile, pack_files
from taigilex.progress import Progress

Fetched = dict[PackFile, Path]


def kept_files(pack: str, stores: Sequence[Path]) -> Fetched:
    """The pack's files of which some store has a sound copy."""
    return kept_copies(pack_files(pack), stores)


def kept_copies(files: Iterable[PackFile], stores: Sequence[Path]) -> Fetched:
    found = {}
    for file in files:
        copies = (path for store in stores for path in file.copies_in(store))
        if path := next(filter(file.matches, copies), None):
            found[file] = path
    return found


def has_pack(pack: str, stores: Sequence[Path]) -> bool:
    """Whether its files are all there, sound or not."""
    return all(any(file.copies_in(store) for store in stores) for file in pack_files(pack))


def fetch(
    files: Sequence[PackFile], stores: Sequence[Path], mirror: Path | None, progress: Progress
) -> Fetched:
    """Adds what no store has to the first store. With a mirror, nothing is downloaded."""
    progress("Checking the files", 0)
    fetched = kept_copies(files, stores)
    wanted = [file for file in files if file not in fetched]
    if mirror is not None:
        _check_mirror(mirror, wanted)
        return fetched | _copy(wanted, mirror, stores[0], progress)
    return fetched | (_download(wanted, stores[0], progress) if wanted else {})


def _check_mirror(mirror: Path, wanted: list[PackFile]) -> None:
    if not mirror.is_dir():
        raise InputError(f"The mirror {mirror} is not a folder.", code=Code.BAD_MIRROR)
    if missing := [file for file in wanted if not file.copies_in(mirror)]:
        packs = " and ".join(dict.fromkeys(file.pack for file in missing))
        others = f" and {len(missing) - 1} more" if len(missing) > 1 else ""
        raise DataError(
            f"The mirror lacks {missing[0].inside(mirror)}{others}, needed for {packs}."
            " Copy the mirror again, or choose other packs with --pack.",
            code=Code.BAD_MIRROR,
        )


def _copy(wanted: list[PackFile], mirror: Path, store: Path, progress: Progress) -> Fetched:
    fetched = {}
    for count, file in enumerate(wanted):
        progress("Copying from the mirror", count / len(wanted))
        copies = file.copies_in(mirror)
        if not (source := next(filter(file.matches, copies), None)):
            raise DataError(
                f"{copies[0]} has the wrong checksum, so it is damaged or another edition."
                " Copy the mirror again.",
                code=Code.BAD_MIRROR,
            )
        target = file.inside(store).with_suffix(source.suffix)
        fetched[file] = keep(target, partial(shutil.copyfile, source))
    return fetched


def _download(wanted: list[PackFile], store: Path, progress: Progress) -> Fetched:
    from taigilex.install.download import Downloader

    fetched = {}
    total, done = sum(file.size for file in wanted), 0

    def report(received: int) -> None:
        progress("Downloading", (done + received) / total)

    with closing(Downloader(lambda stage: progress(stage, done / total))) as downloader:
        for file in wanted:
            report(0)
            fetched[file] = keep(file.inside(store), partial(downloader.fetch, file, report=report))
            done += file.size
    return fetched


def keep(target: Path, write: Callable[[Path], object]) -> Path:
    """A file has its real name only once it is whole."""
    target.parent.mkdir(parents=True, exist_ok=True)
    unfinished = target.with_name(target.name + ".part")
    try:
        write(unfinished)
        return unfinished.replace(target)
    finally:
        unfinished.unlink(missing_ok=True)
