"""Installs packs, and sees that a home has data that works. Both may be called from any thread."""

import sqlite3
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from taigilex.errors import Code, DataError, InputError, write_failure
from taigilex.install.fetch import Fetched, fetch, has_pack, kept_copies, kept_files
from taigilex.install.health import built_from, forget_checks
from taigilex.install.installed import Data, Installed
from taigilex.install.manifest import PackFile, pack_files
from taigilex.install.pack_bundle import packs_in_bundle, unpack_bundle
from taigilex.install.packs import DEFAULT_PACKS, ENGLISH_PACKS, LEXICON_PACKS, PACKS, known_packs
from taigilex.install.parts import replace_parts
from taigilex.install.words.captions import caption_files
from taigilex.install.words.gathering import fetch_words, kept_words
from taigilex.install.workshop import explaining_disk_faults, lock
from taigilex.lexicon import Lexicon
from taigilex.paths import Home
from taigilex.progress import Progress, no_progress, part_of

__all__ = ["Data", "Reject", "SetupReport", "ensure_data", "is_ready", "run_setup"]

_OWN_PARTS = {"voice": "recorded", "words": "words", "english": "english"}
"""The packs that leave the lexicon alone, and the part that each one builds."""


class Reject(NamedTuple):
    """Rows of a source that were left out."""

    file: str
    reason: str
    count: int  # type: ignore[assignment]


class SetupReport(NamedTuple):
    packs: tuple[str, ...]
    entries: int
    rejects: tuple[Reject, ...]
    warnings: tuple[DataError, ...]
    data: Data


def run_setup(
    home: Home,
    packs: Iterable[str] = DEFAULT_PACKS,
    sources: Path | None = None,
    progress: Progress = no_progress,
) -> SetupReport:
    """Builds these packs afresh and keeps the others. A failure leaves the old data as it was.

    Files come from the home's own copies, else from the mirror `sources`, else by download.
    `sources` may also be a file from `save_bundle` or, for `words`, a folder or zip of recordings
    from the MOE's site.
    """
    asked = known_packs(packs)
    mirror = None if sources is None else Path(sources)
    if mirror is not None and not mirror.exists():  # said at once, before any slow check
        raise InputError(f"The mirror {mirror} is not a folder or zip file.", code=Code.BAD_MIRROR)
    with explaining_disk_faults(home), lock(home, progress):
        progress("Checking the files", 0)
        # Error messages send the user here, so even a setup that fails must uncover any damage.
        forget_checks(home)
        installed = _settled(home)
        wanted, parts = _plan(installed, asked)
        fetching = 0.05 if mirror else 0.4
        files, passed_over = _fetch(installed, wanted, mirror, part_of(progress, 0, fetching))
        replace_parts(installed, parts, files, part_of(progress, fetching, 1))
        data = _repaired(Installed(home), lambda stage, _: progress(stage, 1))
        with Lexicon(data.lexicon) as lexicon:
            rejects = tuple(Reject(*row) for row in lexicon.query("SELECT * FROM rejects"))
            warnings = (*passed_over, *data.warnings)
            return SetupReport(data.packs, lexicon.count(), rejects, warnings, data)


def is_ready(home: Home) -> bool:
    """True when `ensure_data` has nothing to build."""
    with explaining_disk_faults(home):
        installed = Installed(home)
        parts = set(installed.faults)
        return not parts or parts == _useless(installed, parts, _packs_behind(installed, parts))


def ensure_data(home: Home, progress: Progress = no_progress) -> Data:
    """The data to use, after building what is missing, damaged or old from the files at hand.

    It never downloads or reads a mirror, and when all is well it takes milliseconds.
    """
    with explaining_disk_faults(home):
        installed = Installed(home)
        if installed.faults:
            try:
                with lock(home, progress):
                    return _repaired(_settled(home), progress)
            except (DataError, OSError, sqlite3.OperationalError) as error:
                if not installed.path("lexicon"):
                    raise
                code = error.code if isinstance(error, DataError) else write_failure(error)
                message = f"The data in {home.root} was not repaired: {error}"
                return installed.data((DataError(message, code=code),))
        if installed.unsettled:
            with suppress(DataError, OSError, sqlite3.Error), lock(home, progress, wait=False):
                installed = _settled(home)
        return installed.data()


def _plan(installed: Installed, asked: set[str]) -> tuple[set[str], set[str]]:
    """The packs to fetch and the parts to build."""
    needed = {name for pack in asked for name in PACKS[pack].needs}
    packs = asked | (needed - _lexicon_packs(installed))
    parts = {"builtin"}.intersection(installed.faults)
    if not packs or packs.intersection(LEXICON_PACKS) or "lexicon" in installed.faults:
        packs |= _lexicon_packs(installed)
        parts |= {"lexicon", "fonts"} if "dictionary" in packs else {"lexicon"}
    if packs.intersection(ENGLISH_PACKS):
        packs |= _english_packs(installed)
    parts |= {part for pack, part in _OWN_PARTS.items() if pack in packs}
    return packs, parts


def _fetch(
    installed: Installed, packs: set[str], mirror: Path | None, progress: Progress
) -> tuple[Fetched, tuple[DataError, ...]]:
    """The files of the packs that come whole, and warnings of the recordings passed over."""
    if mirror and packs_in_bundle(mirror):
        unpack_bundle(mirror, packs, installed, part_of(progress, 0, 0.8))
        mirror, progress = installed.stores[0], part_of(progress, 0.8, 1)
        mirror.mkdir(parents=True, exist_ok=True)
    whole = [name for name, pack in PACKS.items() if name in packs and not pack.archive]
    wanted = [file for name in whole for file in pack_files(name)]
    if "words" not in packs:
        return fetch(wanted, installed.stores, mirror, progress), ()
    wanted += [file for file in caption_files() if file not in wanted]
    files = _fetch_for_words(wanted, installed, mirror, part_of(progress, 0, 0.2))
    return files, fetch_words(installed, files, mirror, part_of(progress, 0.2, 1))


def _fetch_for_words(
    wanted: list[PackFile], installed: Installed, source: Path | None, progress: Progress
) -> Fetched:
    """`source` may hold only recordings, and then the rest must be in the home already."""
    kept = kept_copies(wanted, installed.stores)
    lacking = [file for file in wanted if file not in kept]
    if not lacking:
        return kept
    if source and source.exists() and not any(file.copies_in(source) for file in lacking):
        pack = lacking[0].pack
        raise DataError(
            f"This needs the {pack} pack, which {source} does not hold."
            f" Run `taigilex setup --pack {pack}` first.",
            code=Code.BAD_MIRROR,
        )
    return kept | fetch(lacking, installed.stores, source, progress)


def _settled(home: Home) -> Installed:
    """Looks again, now that the lock is held, and finishes any swap that was left waiting."""
    installed = Installed(home)
    if not installed.unsettled:
        return installed
    for slot in installed.slots.values():
        slot.settle()
    return Installed(home)


def _lexicon_packs(installed: Installed) -> set[str]:
    """Those that the user has installed. When the lexicon cannot say, the kept files do."""
    own = built_from(installed.own["lexicon"])
    if own is None:
        own = {pack for pack in LEXICON_PACKS if has_pack(pack, installed.stores)}
    return (own | (installed.bundled_packs or set())) & set(LEXICON_PACKS)


def _english_packs(installed: Installed) -> set[str]:
    """As `_lexicon_packs`, for english.db, which always holds `english`."""
    own = built_from(installed.own["english"])
    if own is None:
        own = {pack for pack in ENGLISH_PACKS if has_pack(pack, installed.stores)}
    return {"english", *own} & set(ENGLISH_PACKS)


def _repaired(installed: Installed, progress: Progress) -> Data:
    parts = set(installed.faults)
    if not parts:
        return installed.data()
    progress("Checking the files", 0)
    # First what an installer replaces, since checking a pack's files takes seconds.
    parts -= _clear_useless(installed, parts, _packs_behind(installed, parts))
    packs = _packs_behind(installed, parts)
    files: Fetched = {}
    lost = []
    for pack in (name for name in PACKS if name in packs - {"words"}):
        kept = kept_files(pack, installed.stores)
        if len(kept) == len(pack_files(pack)):
            files |= kept
        else:
            lost.append(pack)
    if "words" in parts and not kept_words(installed):
        lost.append("words")
    if "dictionary" in packs and not installed.path("fonts"):
        parts.add("fonts")
    parts -= _clear_useless(installed, parts, packs.difference(lost))
    replace_parts(installed, parts, files, progress)
    repaired = Installed(installed.home)
    warnings = tuple(
        DataError(
            f"The {pack} pack's data was damaged or old, and its files are gone;"
            f" run `taigilex setup --pack {pack}` to get it again.",
            code=Code.PACK_LOST,
        )
        for pack in lost
        if pack not in repaired.data().packs
    )
    return repaired.data(warnings)


def _packs_behind(installed: Installed, parts: set[str]) -> set[str]:
    packs = _lexicon_packs(installed) if "lexicon" in parts else set()
    packs |= _english_packs(installed) if "english" in parts else set()
    packs |= {"dictionary"} if "fonts" in parts else set()
    return packs | {pack for pack, part in _OWN_PARTS.items() if part in parts}


def _clear_useless(installed: Installed, parts: set[str], packs: set[str]) -> set[str]:
    useless = _useless(installed, parts, packs)
    for part in useless:
        installed.slots[part].clear()
    return useless


def _useless(installed: Installed, parts: set[str], packs: set[str]) -> set[str]:
    """The parts whose files are gone, and those that an installer stands in for."""
    useless = {part for part in parts - {"lexicon", "words"} if installed.bundled(part)}
    useless -= {"english"} if "cantonese" in packs else set()  # which no installer carries
    useless |= {part for pack, part in _OWN_PARTS.items() if pack not in packs}
    useless |= {"fonts"} if "dictionary" not in packs else set()
    useless |= {"builtin"} if installed.defers_builtin_voice else set()
    in_lexicon = packs.intersection(LEXICON_PACKS)
    if installed.bundled_packs is not None and not installed.bundled_packs < in_lexicon:
        useless.add("lexicon")
    return useless & parts
