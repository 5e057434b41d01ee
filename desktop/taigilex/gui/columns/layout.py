"""Places a sentence's syllables in columns, and wraps them like text."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF

from taigilex.gui.columns.style import Metrics, Row
from taigilex.gui.fonts import legible
from taigilex.phonology import Sandhi, spell_join
from taigilex.sentence import Language, Sentence, SpokenSyllable, Word, WordKind, romanise_syllable

_OPENING = "「『（《〈【([“‘"
WRAPPED = Qt.TextFlag.TextWordWrap | Qt.TextFlag.TextDontClip


@dataclass(slots=True)
class Cell:
    """One column: a syllable, or the whole of a word that has none."""

    word: int
    index: int
    syllable: SpokenSyllable | None
    texts: dict[Row, str]
    width: float
    join: str = ""
    """The hyphens that stand before it in the romanisation."""
    x: float = 0.0
    group: int = -1
    """Which tone group of the sentence it belongs to."""

    @property
    def changed(self) -> bool:
        return self.syllable is not None and self.syllable.sandhi != Sandhi.CITATION

    @property
    def unknown(self) -> bool:
        return self.syllable is not None and self.syllable.citation is None


@dataclass(slots=True)
class Line:
    top: float
    cells: list[Cell] = field(default_factory=list)


@dataclass(slots=True)
class Block:
    """A laid-out sentence. Heights are measured from its own top."""

    sentence: Sentence
    rows: dict[Row, float]
    """The top of each shown row within a line."""
    rows_height: float
    line_height: float
    lines: list[Line]
    translation: QRectF | None
    height: float


def lay_out(sentence: Sentence, metrics: Metrics, width: float) -> Block:
    rows, rows_height = _stack_rows(sentence, metrics)
    line_height = rows_height + metrics.unit * (1.15 if metrics.style.brackets else 0.3)
    words = [_cells(number, word, metrics, rows) for number, word in enumerate(sentence.words)]
    _number_groups(words)
    lines = [
        Line(number * line_height, cells)
        for number, cells in enumerate(_wrap(sentence, words, metrics, width))
    ]
    height = len(lines) * line_height
    translation = None
    if sentence.mandarin and Row.SOURCE in metrics.style.rows:
        room = QRectF(metrics.gutter, height - 0.3 * metrics.unit, width - metrics.gutter, 0)
        text = QFontMetricsF(metrics.faces[Row.SOURCE].font)
        room.setHeight(text.boundingRect(room, WRAPPED, sentence.mandarin).height())
        translation, height = room, room.bottom() + 0.4 * metrics.unit
    return Block(sentence, rows, rows_height, line_height, lines, translation, height)


def _stack_rows(sentence: Sentence, metrics: Metrics) -> tuple[dict[Row, float], float]:
    rows = {}
    top = 0.15 * metrics.unit
    for row in Row:
        translated = sentence.language == Language.MANDARIN
        if row in metrics.style.rows and (translated or row != Row.SOURCE):
            rows[row] = top
            top += metrics.heights[row]
    return rows, top + 0.2 * metrics.unit


def _cells(number: int, word: Word, metrics: Metrics, rows: dict[Row, float]) -> list[Cell]:
    if not word.syllables:
        row = Row.HAN if word.kind == WordKind.PUNCTUATION else Row.CITATION
        width = metrics.faces[row].width(word.han) + (0 if row == Row.HAN else 0.6 * metrics.unit)
        cells = [Cell(number, 0, None, {Row.HAN: word.han}, width)] if word.han else []
    else:
        cells = [_cell(number, *pair, metrics, rows) for pair in enumerate(word.syllables)]
    if cells and Row.SOURCE in rows and word.kind == WordKind.WORD:
        needed = metrics.faces[Row.SOURCE].width(word.source) + 0.3 * metrics.unit
        spare = max(0.0, needed - sum(cell.width for cell in cells)) / len(cells)
        for cell in cells:
            cell.width += spare
    return cells


def _cell(
    number: int, index: int, syllable: SpokenSyllable, metrics: Metrics, rows: dict[Row, float]
) -> Cell:
    style = metrics.style
    texts = {
        Row.HAN: legible(syllable.han) or "·",
        Row.CITATION: romanise_syllable(syllable, style.spelling, style.numbers),
        Row.SPOKEN: romanise_syllable(syllable, style.spelling, style.numbers, spoken=True),
    }
    faces = metrics.faces | {Row.SPOKEN: metrics.changed}
    widths = [
        faces[row].width(text) + metrics.unit * (0.25 if row == Row.HAN else 0.6)
        for row, text in texts.items()
        if row in rows
    ]
    join = spell_join(syllable.join, style.spelling).strip()
    return Cell(number, index, syllable, texts, max(widths, default=2 * metrics.unit), join)


def _number_groups(words: list[list[Cell]]) -> None:
    group = 0
    for cells in words:
        for cell in cells:
            if cell.syllable is not None:
                cell.group = group
                group += cell.syllable.ends_group


def _unbroken(sentence: Sentence, words: list[list[Cell]]) -> Iterator[list[Cell]]:
    """Each word with the punctuation that must stay on its line."""
    run: list[Cell] = []
    held = False
    for word, cells in zip(sentence.words, words, strict=True):
        punctuation = word.kind == WordKind.PUNCTUATION
        opening = punctuation and word.han[:1] in _OPENING
        if run and not held and (opening or not punctuation):
            yield run
            run = []
        run += cells
        held = opening
    if run:
        yield run


def _wrap(
    sentence: Sentence, words: list[list[Cell]], metrics: Metrics, width: float
) -> list[list[Cell]]:
    lines: list[list[Cell]] = [[]]
    x = metrics.gutter
    for run in _unbroken(sentence, words):
        gap = 0.5 * metrics.unit
        needed = sum(cell.width + _join_width(cell, metrics) for cell in run)
        for cell in run:
            if lines[-1] and x + gap + max(needed, cell.width) > width:
                lines.append([])
                x = metrics.gutter
            cell.x = x + (gap if lines[-1] else 0) + _join_width(cell, metrics)
            x = cell.x + cell.width
            lines[-1].append(cell)
            needed = gap = 0
    if metrics.style.centred:
        for line in filter(None, lines):
            indent = max(0.0, width - line[-1].x - line[-1].width - metrics.gutter) / 2
            for cell in line:
                cell.x += indent
    return lines


def _join_width(cell: Cell, metrics: Metrics) -> float:
    """A single hyphen fits in the columns' own padding; a double one needs more."""
    return 0.4 * metrics.unit if cell.join == "--" else 0.0
