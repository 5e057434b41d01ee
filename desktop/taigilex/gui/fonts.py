"""The fonts that Taigilex brings, so that text looks the same on a machine with none."""

import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from PySide6.QtGui import QFont, QFontDatabase, QFontMetrics, QGuiApplication
from PySide6.QtWidgets import QApplication

from taigilex.exports.fonts import font_files
from taigilex.paths import RESOURCES

_BOLD = RESOURCES / "fonts" / "TaigilexLatin-Bold.ttf"
_LEAST_POINTS = 10.5
STAND_IN = "〓"
_RARE = re.compile("[\ue000-\uf8ff\U00020000-\U0003ffff\U000f0000-\U0010ffff]")
_families: dict[Path, list[str]] = {}


def install_fonts(from_packs: Iterable[Path] = ()) -> None:
    """Make the application's font fall back through ours, before any of the system's."""
    families: list[str] = []
    for file in (*font_files(from_packs), _BOLD):
        if file not in _families:
            number = QFontDatabase.addApplicationFont(str(file))
            _families[file] = QFontDatabase.applicationFontFamilies(number)[:1]
        families += [name for name in _families[file] if name not in families]
    font = QGuiApplication.font()
    if font.families() == families:
        return
    if families[0] not in font.families():  # the first time, before the user's size is applied
        font.setPointSizeF(max(font.pointSizeF(), _LEAST_POINTS))
    font.setFamilies(families)
    # Full hinting distorts stacked marks such as o̍͘, and spaces letters unevenly.
    font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    # Unlike QGuiApplication's, this also drops the system's own fonts for menus and lists.
    QApplication.setFont(font)


def font(scale: float = 1.0, bold: bool = False) -> QFont:
    """The application's font at `scale` times its size. Han has no true bold: avoid it there."""
    result = QGuiApplication.font()
    result.setPointSizeF(result.pointSizeF() * scale)
    result.setWeight(QFont.Weight.Bold if bold else QFont.Weight.Normal)
    return result


def legible(text: str) -> str:
    """`text` with the printer's 〓 for each rare character that no font here can draw."""
    return _RARE.sub(lambda found: _drawable(found[0]), text)


def _drawable(character: str) -> str:
    character = unicodedata.normalize("NFC", character)
    return character if QFontMetrics(font()).inFontUcs4(ord(character)) else STAND_IN
