"""One syllable, with the learner's pitch drawn over the model's."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton

from taigilex.gui.contours import Contour, draw_contour, draw_staff
from taigilex.gui.fonts import font, legible
from taigilex.gui.recording.wording import hint_texts, verdict_names
from taigilex.gui.session import Session
from taigilex.gui.theme import colours
from taigilex.practice.compare.comparison import ComparedSyllable
from taigilex.practice.compare.tone_judge import ToneVerdict
from taigilex.sentence import SpokenSyllable, romanise_syllable

# How far beyond the staff pitch is drawn, as a share of it. A sentence starts above lone words.
_ABOVE, _BELOW = 0.45, 0.2


class SyllableCard(QAbstractButton):
    def __init__(
        self, session: Session, syllable: SpokenSyllable, model: Sequence[float], roomy: bool
    ) -> None:
        super().__init__()
        settings, scale = session.settings, session.scale
        self.written = romanise_syllable(syllable, settings.spelling, settings.numbers)
        spoken = romanise_syllable(syllable, settings.spelling, settings.numbers, spoken=True)
        self.compared: ComparedSyllable | None = None
        self._model = _contour(model)
        self._lines = [
            (legible(syllable.han), font(1.7 * scale)),
            (self.written, font(1.05 * scale)),
            (f"→ {spoken}" if spoken != self.written else "", font(1.05 * scale)),
        ]
        self._small = font(0.9 * scale)
        self._least_width = (8 if roomy else 4) * QFontMetrics(self._small).height()
        self._staff_height = (9 if roomy else 6) * QFontMetrics(self._small).height()
        self.setAccessibleName(f"{syllable.han} {self.written}".strip())
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def show_result(self, compared: ComparedSyllable | None) -> None:
        self.compared = compared
        self.setAccessibleDescription(verdict_names()[compared.verdict] if compared else "")
        self.setToolTip(hint_texts()[compared.hint] if compared else "")
        self.update()

    def sizeHint(self) -> QSize:
        lines = [(text, QFontMetrics(face)) for text, face in self._lines]
        widest = max(metrics.horizontalAdvance(text) for text, metrics in lines)
        small = QFontMetrics(self._small).height()
        height = sum(metrics.height() for _, metrics in lines) + self._staff_height + small
        return QSize(max(widest + 16, self._least_width), height + 14)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, verdict = colours(), self.compared.verdict if self.compared else None
        colour = {
            ToneVerdict.MATCHES: theme.accent,
            ToneVerdict.DIFFERS: theme.changed,
            None: theme.muted,
        }
        own = colour.get(verdict, theme.muted)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            edge = QPen(QColor(own if verdict == ToneVerdict.DIFFERS else theme.line), 1)
            if self.hasFocus():
                edge = QPen(QColor(theme.text), 1, Qt.PenStyle.DashLine)
            painter.setPen(edge)
            painter.setBrush(QColor(theme.surface))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8)
            top = 6.0
            shades = theme.text, theme.muted, theme.text
            for (text, face), shade in zip(self._lines, shades, strict=True):
                painter.setFont(face)
                top = self._write(painter, text, shade, top)
            height = self._staff_height / (1 + _ABOVE + _BELOW)
            staff = QRectF(10, top + _ABOVE * height, self.width() - 20, height)
            draw_staff(painter, staff)
            draw_contour(painter, staff, self._model, theme.faint, 7)
            if self.compared:
                draw_contour(painter, staff, _contour(self.compared.said), own, 3)
                painter.setFont(self._small)
                name = verdict_names()[self.compared.verdict]
                self._write(painter, name, own, top + self._staff_height)

    def _write(self, painter: QPainter, text: str, colour: str, top: float) -> float:
        line = QRectF(0, top, self.width(), painter.fontMetrics().height())
        painter.setPen(QColor(colour))
        painter.drawText(line, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)
        return line.bottom()


def _contour(heights: Sequence[float]) -> Contour:
    return tuple(
        (step / (len(heights) - 1), min(1 + _ABOVE, max(-_BELOW, height)))
        for step, height in enumerate(heights)
    )
