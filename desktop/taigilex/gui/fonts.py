"""The fonts that Taigilex brings, so that text looks the same on a machine with none."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication

_POINTS_AT_96_DPI = 10.0
_families: dict[Path, list[str]] = {}


def install_fonts(files: Iterable[Path]) -> None:
    """Make the application's font fall back through `files`, in their order."""
    families = []
    for file in files:
        if file not in _families:
            number = QFontDatabase.addApplicationFont(str(file))
            _families[file] = QFontDatabase.applicationFontFamilies(number)[:1]
        families += _families[file]
    font = QGuiApplication.font()
    if font.families() == families:
        return
    font.setFamilies(families)
    font.setPointSizeF(max(font.pointSizeF(), _POINTS_AT_96_DPI))
    # Full hinting distorts stacked marks such as o̍͘, and spaces letters unevenly.
    font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    QGuiApplication.setFont(font)


def font(scale: float = 1.0, bold: bool = False) -> QFont:
    """The application's font at `scale` times its size. Han has no true bold: avoid it there."""
    result = QGuiApplication.font()
    result.setPointSizeF(result.pointSizeF() * scale)
    result.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    return result
