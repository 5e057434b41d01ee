"""The widget that shows sentences as columns. It paints only the lines in sight."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QAccessibleAnnouncementEvent,
    QColor,
    QContextMenuEvent,
    QFocusEvent,
    QHelpEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import QScrollArea, QSizePolicy, QToolTip, QWidget

from taigilex.gui.columns.arrangement import Arrangement, Place
from taigilex.gui.columns.arranger import Arranger
from taigilex.gui.columns.copying import BOTH, Run, copy, copy_menu, within
from taigilex.gui.columns.layout import Cell, ScreenLine
from taigilex.gui.columns.painting import BlockPainter
from taigilex.gui.columns.style import ColumnStyle, Metrics, Row
from taigilex.gui.i18n import tr
from taigilex.gui.theme import colours
from taigilex.sentence import Sentence, Word


class ColumnsView(QWidget):
    selected = Signal(Place)
    syllable_activated = Signal(Place, object)
    """With the row that was clicked, which says in which tone to speak it."""
    word_activated = Signal(Place)
    sentence_activated = Signal(int)

    def __init__(self, style: ColumnStyle, margin: int = 0) -> None:
        super().__init__()
        self.sentences: Sequence[Sentence] = ()
        self.selection: Place | None = None
        self.anchor: Place | None = None
        """The other end of the selection, when that is a run of words."""
        self.speaking: Place | None = None
        self.shows_selection = True
        """Whether the selection stays marked when the keyboard's focus is elsewhere."""
        self.tooltip_of: Callable[[Word], str] | None = None
        self._metrics = Metrics(style)
        self._margin = margin
        self._arranger = Arranger(self._metrics, margin)
        policy = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        self.setAccessibleName(tr("Syllables. Arrows move, Space plays one, Enter plays its word."))

    @property
    def column_style(self) -> ColumnStyle:
        return self._metrics.style

    def set_style(self, style: ColumnStyle) -> None:
        self._metrics = Metrics(style)
        self._arranger = Arranger(self._metrics, self._margin)
        self.set_sentences(self.sentences)

    def set_sentences(self, sentences: Sequence[Sentence]) -> None:
        self._arranger.set_sentences(sentences)
        self.sentences = sentences
        if self.selection and not self._exists(self.selection):
            self.selection = None
        self.speaking = self.anchor = None
        self.updateGeometry()
        self.update()

    def select(self, place: Place, extend: bool = False) -> None:
        self.anchor = (self.anchor or self.selection) if extend else None
        self.selection = place
        self.update()
        self.reveal(place)
        if found := self._arrangement().find(place):
            description = _describe(found[2], self.sentences[place.sentence])
            self.setAccessibleDescription(description)
            if QAccessible.isActive():
                QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self, description))
        self.selected.emit(place)

    def set_speaking(self, place: Place | None) -> None:
        for each in filter(None, (self.speaking, place)):
            self.update(self.area(each).toAlignedRect().adjusted(-4, -4, 4, 4))
        self.speaking = place

    def area(self, place: Place, row: Row | None = None) -> QRectF:
        """Where a syllable's column, or one row of it, is drawn; empty if there is none."""
        return self._arrangement().area(place, row)

    def reveal(self, place: Place) -> None:
        # `parentWidget` would meet a viewport, for which PySide stops to load every widget class.
        around = [
            each for each in self.window().findChildren(QScrollArea) if each.isAncestorOf(self)
        ]
        scroller = around[-1] if around else None
        area = self.area(place)
        if scroller is not None and (content := scroller.widget()) and not area.isEmpty():
            centre = self.mapTo(content, area.center().toPoint())
            scroller.ensureVisible(0, centre.y(), 0, int(area.height() / 2 + self._metrics.unit))

    def heightForWidth(self, width: int) -> int:
        return int(self._arrangement(width).height) + 1

    def sizeHint(self) -> QSize:
        return QSize(400, 40)

    def event(self, event: QEvent) -> bool:
        if not (event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent)):
            return super().event(event)
        hit = self._arrangement().hit(event.pos().toPointF())
        if self.tooltip_of and hit and hit[1]:
            place = hit[0]
            text = self.tooltip_of(self.sentences[place.sentence].words[place.word])
            QToolTip.showText(event.globalPos(), text, self, self.area(place).toAlignedRect())
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        arrangement = self._arrangement()
        top, bottom = event.rect().top(), event.rect().bottom()
        with QPainter(self) as painter:
            if self.testAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent):
                painter.fillRect(event.rect(), QColor(colours().surface))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for number in arrangement.between(top, bottom):
                origin = arrangement.tops[number]
                painter.resetTransform()
                painter.translate(arrangement.lefts[number], origin)
                self._paint_block(painter, number, top - origin, bottom - origin)

    def _paint_block(self, painter: QPainter, number: int, top: float, bottom: float) -> None:
        arrangement = self._arrangement()
        block = arrangement.blocks[number]
        drawing = BlockPainter(painter, block, number in arrangement.labelled)
        for line in block.lines:
            if line.top <= bottom and line.top + block.line_height >= top:
                self._paint_highlights(drawing, number, line)
                drawing.line(line)
        drawing.caption()

    def _paint_highlights(self, drawing: BlockPainter, number: int, line: ScreenLine) -> None:
        palette = colours()
        selection = self.selection if self.shows_selection or self.hasFocus() else None
        if selection and (run := self._run()):
            first, last = (end[:2] for end in run)
            if cells := [cell for cell in line.cells if first <= (number, cell.word) <= last]:
                drawing.highlight(line, cells, palette.selected, "")
        for place, fill, outline in (
            (selection, "", palette.accent if self.hasFocus() else palette.faint),
            (self.speaking, palette.speaking, palette.warning),
        ):
            if cells := [cell for cell in line.cells if place == (number, cell.word, cell.index)]:
                drawing.highlight(line, cells, fill, outline)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        hit = self._arrangement().hit(event.position())
        if hit is None:
            return
        place, row = hit
        is_left, shifted = event.button() == Qt.MouseButton.LeftButton, _is_shifted(event)
        if row is not None and (is_left or self.anchor is None):  # a right click keeps a run
            self.select(place, extend=shifted)
        if shifted or not is_left:
            return
        if row is None:
            self.sentence_activated.emit(place.sentence)
        elif row in (Row.SOURCE, Row.HAN, Row.ENGLISH):
            self.word_activated.emit(place)
        else:
            self.syllable_activated.emit(place, row)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        shapes = Qt.CursorShape
        hit = self._arrangement().hit(event.position())
        self.setCursor(shapes.PointingHandCursor if hit else shapes.ArrowCursor)
        dragging = event.buttons() & Qt.MouseButton.LeftButton
        if dragging and hit and hit[1] and hit[0] != self.selection:
            self.select(hit[0], extend=True)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.sentences:
            copy_menu(self, self.sentences, self._run(), self.column_style).popup(event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, place = event.key(), self.selection
        shifted = _is_shifted(event)
        if event.matches(QKeySequence.StandardKey.Copy):
            copy(within(self.sentences, self._run()), self.column_style, *BOTH)
        elif event.matches(QKeySequence.StandardKey.SelectAll):
            if lines := self._arrangement().lines():
                self.anchor = lines[-1][-1]
                self.select(lines[0][0], extend=True)
        elif place is None or event.modifiers() & Qt.KeyboardModifier.AltModifier:
            super().keyPressEvent(event)
        elif key == Qt.Key.Key_Space:
            self.syllable_activated.emit(place, Row.CITATION if shifted else Row.SPOKEN)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if shifted:
                self.sentence_activated.emit(place.sentence)
            else:
                self.word_activated.emit(place)
        elif target := self._arrangement().moved(place, key):
            self.select(target, extend=shifted)
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        by_mouse = event.reason() == Qt.FocusReason.MouseFocusReason
        if self.selection is None and not by_mouse and (lines := self._arrangement().lines()):
            self.select(lines[0][0])
        super().focusInEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self.set_style(self.column_style)
        super().changeEvent(event)

    def _run(self) -> Run | None:
        if self.selection is None:
            return None
        ends = self.selection, self.anchor or self.selection
        return min(ends), max(ends)

    def _exists(self, place: Place) -> bool:
        there = self.sentences[place.sentence : place.sentence + 1]
        words = there[0].words if there and there[0].role.is_spoken else ()
        return place.word < len(words) and place.syllable < len(words[place.word].syllables)

    def _arrangement(self, width: int | None = None) -> Arrangement:
        return self._arranger.at(self.width() if width is None else width)


def _is_shifted(event: QKeyEvent | QMouseEvent) -> bool:
    return bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)


def _describe(cell: Cell, sentence: Sentence) -> str:
    han, citation, spoken = (cell.texts.get(row, "") for row in (Row.HAN, Row.CITATION, Row.SPOKEN))
    if cell.unknown:
        return tr("{han}, reading unknown").format(han=han)
    text = f"{han}, {citation}"
    if cell.changed:
        text = tr("{syllable}, spoken as {spoken}").format(syllable=text, spoken=spoken)
    if english := sentence.words[cell.word].english:
        text = f"{text}, {english}"
    if cell.syllable and cell.syllable.open_doubt:
        text = f"{text}, {tr('to be checked')}"
    return f"{text}, {tr('a guess')}" if sentence.words[cell.word].guess else text
