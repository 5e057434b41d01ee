"""The widths and outlines of text, shaped by Qt in the fonts that Taigilex brings."""

import re
import sys
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF, QGuiApplication, QPainterPath

from taigilex.exports.fonts import font_files
from taigilex.text.han import HAN

EM = 1000
"""The size at which outlines are taken."""
_WIDE = f"{HAN}\u3000-\u303f\uff00-\uffef"
# What is shaped as one: a character, or a run of letters with their marks. Both come up again.
_SHAPE = re.compile(
    f"[{_WIDE}][\ufe00-\ufe0f\U000e0100-\U000e01ef]?|[^{_WIDE}\\s-]{{1,30}}|.", re.S
)
_NEVER_FIRST = "，。、！？：；）」』》〉】,.!?:;)-"
_BLANK_OR_SHAPE = re.compile(f"（\u3000+）|{_SHAPE.pattern}", re.S)


class Typeface:
    def __init__(self, from_packs: Iterable[Path] = ()) -> None:
        _application()
        self._font = QFont([name for path in font_files(from_packs) for name in _families(path)])
        self._font.setPixelSize(EM)
        self._font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self._advance = cache(QFontMetricsF(self._font).horizontalAdvance)
        self.outline = cache(self._outline)

    def width(self, text: str, size: float) -> float:
        return sum(map(self._advance, _SHAPE.findall(text))) * size / EM

    def shapes(self, text: str, size: float) -> Iterator[tuple[str, float]]:
        """Each piece that has an outline, with its distance from the start."""
        offset = 0.0
        for shape in _SHAPE.findall(text):
            if not shape.isspace():
                yield shape, offset
            offset += self._advance(shape) * size / EM

    def wrapped(self, text: str, size: float, room: float) -> list[str]:
        return self.filled(_BLANK_OR_SHAPE.findall(text), size, room)

    def filled(self, pieces: Iterable[str], size: float, room: float) -> list[str]:
        """Lines that end only between the pieces."""
        lines, used = [""], 0.0
        for piece in pieces:
            width = self.width(piece, size)
            may_hang = (piece in _NEVER_FIRST or piece == " ") and used <= room
            if used and used + width > room and not may_hang:
                lines.append("")
                used = 0.0
            lines[-1] += piece
            used += width
        return lines

    def _outline(self, shape: str) -> QPainterPath:
        path = QPainterPath()
        path.addText(0, 0, self._font, shape)
        path.setFillRule(Qt.FillRule.WindingFill)
        return path


@cache
def _application() -> object:
    """Qt lays out no text without an application; the command line has none, and no screen."""
    headless = ["-platform", "offscreen"] if sys.platform == "linux" else []
    return QGuiApplication.instance() or QGuiApplication(["taigilex", *headless])


@cache
def _families(path: Path) -> list[str]:
    return QFontDatabase.applicationFontFamilies(QFontDatabase.addApplicationFont(str(path)))[:1]
