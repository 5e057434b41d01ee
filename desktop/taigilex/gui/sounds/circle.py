"""The tone-change circle, drawn from the tables for the chosen accent."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QButtonGroup, QSizePolicy, QWidget

from taigilex.engine.clips import syllable_clip
from taigilex.gui.columns.arrangement import Place
from taigilex.gui.columns.spoken import SpokenColumns
from taigilex.gui.i18n import tr
from taigilex.gui.names import accent_names, tone_name
from taigilex.gui.session import Session
from taigilex.gui.theme import colours
from taigilex.gui.widgets.basics import Choice, button, column, frame, label, row
from taigilex.phonology import Accent, Syllable, change_tone, parse_reading


class Node(NamedTuple):
    x: float
    y: float
    han: str
    reading: str
    """Of a word whose first syllable has this tone."""


NODES = {
    "1": Node(0.0, -1.15, "心肝", "sim1-kuann1"),
    "2": Node(-1.15, 0.0, "好人", "ho2-lang5"),
    "3": Node(0.0, 1.15, "菜頭", "tshai3-thau5"),
    "7": Node(1.15, 0.0, "電話", "tian7-ue7"),
    "5": Node(1.55, 1.55, "臺灣", "tai5-uan5"),
    "4 -h": Node(-2.05, -1.15, "鐵馬", "thih4-be2"),
    "8 -h": Node(-1.55, 1.55, "食飯", "tsiah8-png7"),
    "4 -ptk": Node(-0.85, 2.65, "國家", "kok4-ka1"),
    "8 -ptk": Node(0.85, 2.65, "目鏡", "bak8-kiann3"),
}
_BOUNDS = QRectF(-2.55, -1.6, 4.75, 4.7)
_RADIUS = 0.36


def target_of(name: str, accent: Accent) -> str:
    reading = parse_reading(NODES[name].reading)
    assert reading is not None
    changed: Syllable = change_tone(reading.syllables[0], accent)
    return f"{changed.tone} -ptk" if changed.checked else str(changed.tone)


class Circle(QWidget):
    picked = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.accent = Accent.COMMON
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(300, 300)
        self.nodes = {}
        group = QButtonGroup(self)
        for name in NODES:
            node = self.nodes[name] = button(name.replace(" ", "\n"), partial(self._pick, name))
            node.setAccessibleName(tr("tone {number}").format(number=name))
            node.setParent(self)
            node.setCheckable(True)
            group.addButton(node)

    def resizeEvent(self, event: QResizeEvent) -> None:
        radius = round(_RADIUS * self._unit())
        for name, node in self.nodes.items():
            size = round(radius * (0.44 if " " in name else 0.75))
            node.setStyleSheet(
                f"font-size: {size}px; border-radius: {radius}px; border-width: 2px; padding: 0;"
            )
            node.resize(QSize(2 * radius, 2 * radius))
            node.move((self._centre(name) - QPointF(radius, radius)).toPoint())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for name, node in self.nodes.items():
                colour = colours().changed if node.isChecked() else colours().faint
                width = 4 if node.isChecked() else 2
                painter.setPen(QPen(QColor(colour), width, c=Qt.PenCapStyle.RoundCap))
                self._arrow(painter, name, target_of(name, self.accent))

    def _pick(self, name: str) -> None:
        self.update()
        self.picked.emit(name)

    def _arrow(self, painter: QPainter, start: str, end: str) -> None:
        chord = QLineF(self._centre(start), self._centre(end))
        bend = 0.0 if start in ("5", "4 -h", "8 -h") else 0.24
        control = chord.center() + QPointF(chord.dy(), -chord.dx()) * bend
        tail, head = QLineF(chord.p1(), control), QLineF(chord.p2(), control)
        for line in (tail, head):
            line.setLength(_RADIUS * self._unit() + 7)
        path = QPainterPath(tail.p2())
        path.quadTo(control, head.p2())
        painter.drawPath(path)
        for turn in (-28, 28):
            barb = QLineF.fromPolar(0.13 * self._unit(), head.angle() + turn)
            painter.drawLine(barb.translated(head.p2()))

    def _unit(self) -> float:
        return min(self.width() / _BOUNDS.width(), self.height() / _BOUNDS.height(), 125)

    def _centre(self, name: str) -> QPointF:
        offset = QPointF(NODES[name].x, NODES[name].y) - _BOUNDS.center()
        return QRectF(self.rect()).center() + offset * self._unit()


class ToneChange(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._name = "1"
        self.circle = Circle()
        self.circle.nodes[self._name].setChecked(True)
        self.rule = label(scale=1.45, wrap=True)
        self.example = SpokenColumns(session.speaker, session.column_style())
        self.example.shows_selection = False
        self.accent = Choice(tr("Accent"), accent_names(), lambda a: session.change(accent=a))
        explanation = tr(
            "Every syllable changes its tone, except the last of its tone group. Choose a tone to "
            "hear it alone, then changed, then in a word."
        )
        exceptions = tr(
            "A changed syllable in -h loses its -h. Before 仔 (á), and in a tripled word, other "
            "rules apply: the Sentences tab explains each case."
        )
        card = column(
            row(self.accent, None),
            label(explanation, "muted", wrap=True),
            8,
            self.rule,
            self.example,
            row(button(tr("Play"), self.play, "primary", "play"), None),
            None,
            label(exceptions, "muted", wrap=True),
            gap=10,
            margin=18,
        )
        side = frame(card, "card")
        side.setFixedWidth(19 * self.fontMetrics().height())
        self.setLayout(row(self.circle, side, gap=10))
        self.circle.picked.connect(self._pick)
        session.restyled.connect(self._refresh)
        self._refresh()

    def _pick(self, name: str) -> None:
        self._name = name
        self._refresh()
        self.play()

    def _refresh(self) -> None:
        accent, node = self._session.settings.accent, NODES[self._name]
        self.accent.show_value(accent)
        self.circle.accent = accent
        self.circle.update()
        after = tone_name(int(target_of(self._name, accent)[0]))
        self.rule.setText(f"{tr('tone {number}').format(number=self._name)}  ›  {after}")
        scale = min(self._session.scale, 1.5)  # any larger, and a small screen clips it
        self.example.set_style(self._session.column_style(scale=scale))
        self.example.set_sentences([self._session.headword(node.han, node.reading)])

    def play(self) -> None:
        word = self.example.sentences[0]
        first = word.words[0].syllables[0]

        def follow(place: Place | None) -> None:
            self.example.set_speaking(place._replace(sentence=0) if place else None)

        alone = [syllable_clip(first, citation=True), syllable_clip(first)]
        self._session.speaker.speak([*alone, word], follow)
