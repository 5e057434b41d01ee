"""Builds the parts of a home beside the old ones, and swaps them all in at the end."""

from collections.abc import Iterable
from pathlib import Path

from taigilex.install.fetch import Fetched
from taigilex.install.fonts import unwrap_fonts
from taigilex.install.installed import Installed
from taigilex.install.packs import ENGLISH_PACKS, LEXICON_PACKS
from taigilex.install.words.gathering import build_words, kept_words
from taigilex.install.workshop import flush, staging
from taigilex.progress import Progress, part_of
from taigilex.speech.recordings import INDEX

# In proportion to their times.
_WORK = {"lexicon": 20, "fonts": 0.2, "recorded": 5, "builtin": 2, "words": 1, "english": 15}


def replace_parts(
    installed: Installed, parts: Iterable[str], files: Fetched, progress: Progress
) -> None:
    """The caller holds the home's lock."""
    wanted = set(parts)
    work = {part: share for part, share in _WORK.items() if part in wanted}
    with staging(installed.home) as folder:
        done, total = 0.0, sum(work.values())
        for part, share in work.items():
            its_progress = part_of(progress, done / total, (done + share) / total)
            if part == "words":
                build_words(kept_words(installed), folder / part, its_progress)
                flush(folder / part / INDEX)  # whose checksums catch a recording that is lost
            else:
                build_part(part, files, folder / part, its_progress)
                flush(folder / part)
            done += share
        progress("Swapping in the new data", 1)
        for part in work:
            installed.slots[part].install(folder / part)
            installed.health.vouch(part, installed.slots[part].current)


def build_part(part: str, files: Fetched, target: Path, progress: Progress) -> None:
    """Each builder is imported only when it is needed, which keeps start-up light."""
    if part == "lexicon":
        from taigilex.install.lexicon_db import build_lexicon

        packs = [pack for pack in LEXICON_PACKS if any(file.pack == pack for file in files)]
        build_lexicon(target, packs, {file.name: path for file, path in files.items()}, progress)
    elif part == "english":
        from taigilex.english.build.database import build_english
        from taigilex.english.build.sources import read_sources

        own = {file: path for file, path in files.items() if file.pack in ENGLISH_PACKS}
        packs = [pack for pack in ENGLISH_PACKS if any(file.pack == pack for file in own)]
        build_english(target, packs, read_sources(list(own.values())), progress)
    elif part == "fonts":
        progress("Unpacking the font", 0)
        unwrap_fonts(files, target)
    elif part == "recorded":
        from taigilex.speech.voices import recorded_voice

        clips = {path.stem: path for file, path in files.items() if file.is_recording}
        recorded_voice.build(clips.__getitem__, target, progress)
    else:
        from taigilex.speech.voices import builtin_voice

        builtin_voice.build(target, progress)
