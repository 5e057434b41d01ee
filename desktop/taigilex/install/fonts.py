"""Unwraps the pack's WOFF font, which Windows and macOS do not load as it is."""

import shutil
from pathlib import Path

from taigilex.install.fetch import Fetched


def unwrap_fonts(files: Fetched, target: Path) -> None:
    from fontTools.ttLib import TTFont

    target.mkdir()
    for file, path in files.items():
        if path.suffix == ".woff":
            with TTFont(path, recalcBBoxes=False, recalcTimestamp=False) as font:
                font.flavor = None
                font.save(target / (path.stem + (".otf" if "CFF " in font else ".ttf")))
        elif file.name == "LICENSE.txt":
            shutil.copyfile(path, target / "TauhuOo-LICENSE.txt")


def font_files(folder: Path) -> tuple[Path, ...]:
    return tuple(sorted([*folder.glob("*.ttf"), *folder.glob("*.otf")]))


def is_whole(path: Path) -> bool:
    from fontTools.ttLib import TTFont, TTLibError

    try:
        with TTFont(path, checkChecksums=2) as font:
            return all(font.reader[tag] is not None for tag in font.reader.tables)
    except (TTLibError, AssertionError):  # fontTools asserts that a table is whole
        return False
