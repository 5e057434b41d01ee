"""Which rows are shown, how they are spelled, and the fonts and heights that follow."""

from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

from PySide6.QtGui import QFont, QFontMetricsF

from taigilex.gui.fonts import font
from taigilex.gui.i18n import tr
from taigilex.gui.names import spelling_names
from taigilex.phonology import Spelling


class Row(StrEnum):
    SOURCE = "source"
    """The Mandarin: over each word that was translated, or under a Taiwanese sentence."""
    HAN = "han"
    CITATION = "citation"
    SPOKEN = "spoken"
    PITCH = "pitch"


TEXT_ROWS = (Row.SOURCE, Row.HAN, Row.CITATION, Row.SPOKEN)


def row_names(spelling: Spelling) -> dict[Row, str]:
    return {
        Row.SOURCE: tr("Mandarin"),
        Row.HAN: tr("Characters"),
        Row.CITATION: spelling_names()[spelling],
        Row.SPOKEN: tr("As spoken"),
        Row.PITCH: tr("Pitch"),
    }


@dataclass(frozen=True)
class ColumnStyle:
    spelling: Spelling = Spelling.POJ
    numbers: bool = False
    scale: float = 1.0
    rows: frozenset[Row] = frozenset(TEXT_ROWS)
    labels: bool = True
    """Whether a margin names the rows."""
    brackets: bool = True
    centred: bool = False
    han_scale: float = 2.0


class Face:
    """A font that remembers how wide its texts are."""

    def __init__(self, chosen: QFont) -> None:
        self.font = chosen
        metrics = QFontMetricsF(chosen)
        self.em = metrics.horizontalAdvance("一")
        self.width = lru_cache(maxsize=8192)(metrics.horizontalAdvance)


class Metrics:
    def __init__(self, style: ColumnStyle) -> None:
        self.style = style
        self.faces = {
            Row.SOURCE: Face(font(1.05 * style.scale)),
            Row.HAN: Face(font(style.han_scale * style.scale)),
            Row.CITATION: Face(font(1.2 * style.scale)),
            Row.SPOKEN: Face(font(1.2 * style.scale)),
        }
        self.changed = Face(font(1.2 * style.scale, bold=style.spelling != Spelling.ZHUYIN))
        self.label = Face(font(0.85 * min(style.scale, 1.3)))
        self.unit = self.faces[Row.CITATION].em
        """The size of the romanisation, in pixels, by which all spacing is measured."""
        self.heights = {row: 1.5 * face.em for row, face in self.faces.items()}
        self.heights[Row.HAN] = 1.36 * self.faces[Row.HAN].em
        self.heights[Row.PITCH] = 2.6 * self.unit
        self.names = row_names(style.spelling)
        widest = max(map(self.label.width, self.names.values()))
        self.gutter = widest + 0.9 * self.label.em if style.labels else 0.0
