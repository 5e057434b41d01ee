"""Which rows are shown, how they are spelled, and the fonts and heights that follow."""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache

from PySide6.QtGui import QFont, QFontMetricsF

from taigilex.gui.fonts import font
from taigilex.gui.i18n import tr
from taigilex.gui.names import spelling_names
from taigilex.phonology import Spelling
from taigilex.sentence import Role


class Row(StrEnum):
    SOURCE = "source"
    """The Mandarin: over each word that was translated, or under a Taiwanese sentence."""
    HAN = "han"
    CITATION = "citation"
    SPOKEN = "spoken"
    PITCH = "pitch"
    ENGLISH = "english"
    """Under each word, a gloss for the sense that it has there."""


TEXT_ROWS = (Row.SOURCE, Row.HAN, Row.CITATION, Row.SPOKEN)
_HAN_GROWTH = {Role.TITLE: 1.4, Role.HEADING: 1.15}


def row_names(spelling: Spelling) -> dict[Row, str]:
    return {
        Row.SOURCE: tr("Mandarin"),
        Row.HAN: tr("Characters"),
        Row.CITATION: spelling_names()[spelling],
        Row.SPOKEN: tr("As spoken"),
        Row.PITCH: tr("Pitch"),
        Row.ENGLISH: tr("English"),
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
    compact: bool = False
    """Smaller and closer, so that a lesson can be taken in at a glance."""
    doubts: bool = False
    """Whether they are marked, as they are where they can be checked."""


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
        source, han, roman = (0.95, 0.8, 1.05) if style.compact else (1.05, 1, 1.2)
        leading = 1.38 if style.compact else 1.5
        self.faces = {
            Row.SOURCE: Face(font(source * style.scale)),
            Row.HAN: Face(font(han * style.han_scale * style.scale)),
            Row.CITATION: Face(font(roman * style.scale)),
            Row.SPOKEN: Face(font(roman * style.scale)),
            Row.ENGLISH: Face(font(0.95 * source * style.scale)),
        }
        self.changed = Face(font(roman * style.scale, bold=style.spelling != Spelling.ZHUYIN))
        self.label = Face(font(0.85 * min(style.scale, 1.3)))
        self.unit = self.faces[Row.CITATION].em
        """The size of the romanisation, in pixels, by which all spacing is measured."""
        self.heights = {row: leading * face.em for row, face in self.faces.items()}
        self.heights[Row.HAN] = (leading - 0.14) * self.faces[Row.HAN].em
        self.heights[Row.PITCH] = 2.6 * self.unit
        self.names = row_names(style.spelling)
        widest = max(map(self.label.width, self.names.values()))
        self.gutter = widest + 0.9 * self.label.em if style.labels else 0.0
        self._by_role: dict[Role, Metrics] = {}

    def for_role(self, role: Role) -> "Metrics":
        """With larger characters for a title or a heading."""
        if role in _HAN_GROWTH and role not in self._by_role:
            larger = replace(self.style, han_scale=self.style.han_scale * _HAN_GROWTH[role])
            self._by_role[role] = Metrics(larger)
        return self._by_role.get(role, self)
