"""The widget that shows sentences as columns. It paints only the lines in sight."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QLineF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QAccessibleAnnouncementEvent,
    QColor,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import QScrollArea, QSizePolicy, QWidget

from taigilex.gui.columns.arrangement import Arrangement, Place
from taigilex.gui.columns.layout import Block, Cell, Line, lay_out
from taigilex.gui.columns.painting import BlockPainter
from taigilex.gui.columns.style import ColumnStyle, Metrics, Row
from taigilex.gui.i18n import tr
from taigilex.gui.theme import colours
from taigilex.sentence import Sentence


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
        self.speaking: Place | None = None
        self.shows_selection = True
        """Whether the selection stays marked when the keyboard's focus is elsewhere."""
        self._metrics = Metrics(style)
        self._margin = margin
        self._arranged: dict[int, Arrangement] = {}
        self._reusable: dict[tuple[int, int, str | None], Block] = {}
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
        self._arranged.clear()
        self.set_sentences(self.sentences)

    def set_sentences(self, sentences: Sequence[Sentence]) -> None:
        """Sentences whose words are the same objects as before keep their layout."""
        self._reusable = {
            (width, id(block.sentence.words), block.sentence.mandarin): block
            for width, arrangement in self._arranged.items()
            for block in arrangement.blocks
        }
        self._arranged.clear()
        self.sentences = sentences
        if self.selection and not self._exists(self.selection):
            self.selection = None
        self.speaking = None
        self.updateGeometry()
        self.update()

    def select(self, place: Place) -> None:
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
        scroller = self.parentWidget()
        while scroller is not None and not isinstance(scroller, QScrollArea):
            scroller = scroller.parentWidget()
        area = self.area(place)
        if scroller is not None and (content := scroller.widget()) and not area.isEmpty():
            centre = self.mapTo(content, area.center().toPoint())
            scroller.ensureVisible(0, centre.y(), 0, int(area.height() / 2 + self._metrics.unit))

    def heightForWidth(self, width: int) -> int:
        return int(self._arrangement(width).height) + 1

    def sizeHint(self) -> QSize:
        return QSize(400, 40)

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
                painter.translate(self._margin, origin)
                self._paint_block(painter, number, top - origin, bottom - origin)

    def _paint_block(self, painter: QPainter, number: int, top: float, bottom: float) -> None:
        block = self._arrangement().blocks[number]
        if number + 1 < len(self.sentences):
            y = int(block.height + 0.25 * self._metrics.unit) + 0.5
            painter.setPen(QColor(colours().hover))
            painter.drawLine(QLineF(0, y, self.width() - 2 * self._margin, y))
        drawing = BlockPainter(painter, self._metrics, block)
        for line in block.lines:
            if line.top <= bottom and line.top + block.line_height >= top:
                self._paint_highlights(drawing, number, line)
                drawing.line(line)
        drawing.translation()

    def _paint_highlights(self, drawing: BlockPainter, number: int, line: Line) -> None:
        palette = colours()
        selection = self.selection if self.shows_selection or self.hasFocus() else None
        for place, whole_word, fill, outline in (
            (selection, True, palette.selected, ""),
            (selection, False, "", palette.accent if self.hasFocus() else palette.faint),
            (self.speaking, False, palette.speaking, palette.warning),
        ):
            if place is None or place.sentence != number:
                continue
            cells = [cell for cell in line.cells if cell.word == place.word]
            if cells := [cell for cell in cells if whole_word or cell.index == place.syllable]:
                drawing.highlight(line, cells, fill, outline)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        hit = self._arrangement().hit(event.position())
        if hit is None:
            return
        place, row = hit
        if row is not None:
            self.select(place)
        if event.button() != Qt.MouseButton.LeftButton:
            return
        if row is None:
            self.sentence_activated.emit(place.sentence)
        elif row in (Row.SOURCE, Row.HAN):
            self.word_activated.emit(place)
        else:
            self.syllable_activated.emit(place, row)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        shapes = Qt.CursorShape
        hit = self._arrangement().hit(event.position())
        self.setCursor(shapes.PointingHandCursor if hit else shapes.ArrowCursor)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, place = event.key(), self.selection
        shifted = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if place is None or event.modifiers() & Qt.KeyboardModifier.AltModifier:
            super().keyPressEvent(event)
        elif key == Qt.Key.Key_Space:
            self.syllable_activated.emit(place, Row.CITATION if shifted else Row.SPOKEN)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if shifted:
                self.sentence_activated.emit(place.sentence)
            else:
                self.word_activated.emit(place)
        elif target := self._arrangement().moved(place, key):
            self.select(target)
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

    def _exists(self, place: Place) -> bool:
        words = self.sentences[place.sentence].words if place.sentence < len(self.sentences) else ()
        return place.word < len(words) and place.syllable < len(words[place.word].syllables)

    def _arrangement(self, width: int | None = None) -> Arrangement:
        width = self.width() if width is None else width
        if width not in self._arranged:
            # A scroll area asks by turns for its widths with and without the scroll bar.
            self._arranged = dict(list(self._arranged.items())[-2:])
            blocks = [
                self._reusable.get((width, id(sentence.words), sentence.mandarin))
                or lay_out(sentence, self._metrics, width - 2 * self._margin)
                for sentence in self.sentences
            ]
            self._arranged[width] = Arrangement(blocks, self._metrics, self._margin)
        return self._arranged[width]


def _describe(cell: Cell, sentence: Sentence) -> str:
    han, citation, spoken = (cell.texts.get(row, "") for row in (Row.HAN, Row.CITATION, Row.SPOKEN))
    if cell.unknown:
        return tr("{han}, reading unknown").format(han=han)
    text = f"{han}, {citation}"
    if cell.changed:
        text = tr("{syllable}, spoken as {spoken}").format(syllable=text, spoken=spoken)
    return f"{text}, {tr('a guess')}" if sentence.words[cell.word].guess else text
