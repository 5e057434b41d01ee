"""Brings recordings into the home's sources, and builds the playable folder from those there."""

import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path

from taigilex.errors import Code, DataError
from taigilex.install.fetch import Fetched, keep, kept_copies
from taigilex.install.installed import Installed
from taigilex.install.manifest import WORDS_ARCHIVE, PackFile, left_out_words, pack_files
from taigilex.install.words import moe_site
from taigilex.install.words.captions import caption_files, read_captions
from taigilex.progress import Progress, part_of
from taigilex.speech.recordings import Caption, write_recordings


def fetch_words(
    installed: Installed, files: Fetched, source: Path | None, progress: Progress
) -> tuple[DataError, ...]:
    """Takes whatever `source` has, or downloads all that is lacking. Returns warnings."""
    store = installed.stores[0]
    kept, left_out = _kept_listed(installed), left_out_words()
    lacking = [file for file in pack_files("words") if file.name not in kept]
    lacking = [file for file in lacking if file.name not in left_out]
    if source is None:
        return _download(lacking, store, progress) if lacking else ()
    captions = read_captions(files)
    taken, damaged = _copy_listed(lacking, source, store, part_of(progress, 0, 0.5))
    more, more_damaged = moe_site.copy_from_site(source, captions, store, part_of(progress, 0.5, 1))
    damaged += more_damaged
    is_mirror = (source / WORDS_ARCHIVE.repo).is_dir()
    if not (taken or more or (is_mirror and kept)):
        raise DataError(
            f"{source} holds no sound recording of a word or an example. Give a mirror with"
            f" {WORDS_ARCHIVE.repo}, or the MOE's MP3 files, named like 1(1).mp3 or 1-1-1.mp3.",
            code=Code.BAD_MIRROR,
        )
    return _passed_over(damaged, f"damaged in {source}", Code.BAD_MIRROR)


def kept_words(installed: Installed) -> list[tuple[Caption, Path]]:
    """Every sound recording at hand. One that has a checksum comes before the site's copy."""
    files = kept_copies(caption_files(), installed.stores)
    if len(files) < len(caption_files()):
        return []
    captions = read_captions(files)
    paths = _kept_listed(installed)
    for path in (installed.home.sources / moe_site.FOLDER).glob("*.mp3"):
        if path.name not in paths and moe_site.read_mp3(moe_site.opener_of(path)):
            paths[path.name] = path
    return [(caption, paths[name]) for name, caption in captions.items() if name in paths]


def build_words(words: Sequence[tuple[Caption, Path]], target: Path, progress: Progress) -> None:
    def reporting() -> Iterator[tuple[Caption, Path]]:
        for count, word in enumerate(words):
            if count % 100 == 0:
                progress("Copying the recordings", count / len(words))
            yield word

    write_recordings(target, reporting())


def _kept_listed(installed: Installed) -> dict[str, Path]:
    """In the stores, or among an installer's, which has no sources beside them."""
    listed = pack_files("words")
    kept = {file.name: path for file, path in kept_copies(listed, installed.stores).items()}
    if bundled := installed.bundled("words"):
        kept = _sound_in(bundled, {file.name: file for file in listed}) | kept
    return kept


def _sound_in(folder: Path, listed: Mapping[str, PackFile]) -> dict[str, Path]:
    paths = (path for path in folder.iterdir() if path.name in listed)
    return {path.name: path for path in paths if listed[path.name].matches(path)}


def _copy_listed(
    lacking: Sequence[PackFile], mirror: Path, store: Path, progress: Progress
) -> tuple[int, list[str]]:
    """How many were taken, and the names of the damaged ones."""
    present = [file for file in lacking if file.inside(mirror).is_file()]
    damaged = []
    for count, file in enumerate(present):
        if count % 100 == 0:
            progress("Copying from the mirror", count / len(present))
        if file.matches(file.inside(mirror)):
            keep(file.inside(store), partial(shutil.copyfile, file.inside(mirror)))
        else:
            damaged.append(file.name)
    return len(present) - len(damaged), damaged


def _download(
    lacking: Sequence[PackFile], store: Path, progress: Progress
) -> tuple[DataError, ...]:
    from taigilex.install.download import Downloader

    furthest = 0.0

    def report(received: int) -> None:
        nonlocal furthest  # another try starts from the beginning, and the bar should not
        furthest = max(furthest, min(received / WORDS_ARCHIVE.size, 1))
        progress("Downloading", furthest)

    with closing(Downloader(lambda stage: progress(stage, furthest))) as downloader:
        absent = downloader.fetch_archive(WORDS_ARCHIVE, lacking, store, report)
    if len(absent) == len(lacking) and not (store / WORDS_ARCHIVE.repo).is_dir():
        raise DataError(
            "The downloaded archive holds none of the published recordings."
            " Give setup a mirror with --sources, or update Taigilex.",
            code=Code.DOWNLOAD_FAILED,
        )
    names = [file.name for file in absent]
    return _passed_over(names, "missing or damaged in the download", Code.DOWNLOAD_FAILED)


def _passed_over(names: Sequence[str], why: str, code: Code) -> tuple[DataError, ...]:
    if not names:
        return ()
    others = f" and {len(names) - 1:,} more" if len(names) > 1 else ""
    return (DataError(f"Passed over {names[0]}{others}: {why}.", code=code),)
