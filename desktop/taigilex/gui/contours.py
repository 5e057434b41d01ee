"""Pitch, drawn on a staff of five levels."""

from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from taigilex.gui.theme import colours
from taigilex.sentence import Sentence
from taigilex.speech.prosody import pitch_contours

Contour = tuple[tuple[float, float], ...]
"""Points of time and height, each from 0 to 1."""

_LOWEST, _HIGHEST = -8.5, 7.5  # semitones from the speaker's middle, at the staff's outer lines
_FULL_LENGTH = 0.25  # seconds of a syllable that is drawn across its whole column


@lru_cache(maxsize=64)
def sentence_contours(sentence: Sentence) -> dict[tuple[int, int], Contour]:
    """The pitch that the synthesiser gives each syllable, by its word's index and its own."""
    contours = {}
    for word, syllable, semitones, seconds in pitch_contours(sentence):
        length = min(1.0, max(0.3, seconds / _FULL_LENGTH))
        contours[word, syllable] = tuple(
            (
                (1 - length) / 2 + length * step / (len(semitones) - 1),
                min(1.1, max(-0.1, (float(pitch) - _LOWEST) / (_HIGHEST - _LOWEST))),
            )
            for step, pitch in enumerate(semitones)
        )
    return contours


def draw_staff(painter: QPainter, area: QRectF, levels: int = 5) -> None:
    painter.setPen(QPen(QColor(colours().line), 1))
    for level in range(levels):
        y = round(area.top() + level * area.height() / (levels - 1)) + 0.5
        painter.drawLine(QLineF(area.left(), y, area.right(), y))


def draw_contour(
    painter: QPainter, area: QRectF, contour: Contour, colour: str, width: float
) -> None:
    pen = QPen(QColor(colour), width)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    painter.setPen(pen)
    painter.drawPolyline(
        [
            QPointF(area.left() + time * area.width(), area.bottom() - height * area.height())
            for time, height in contour
        ]
    )
