"""Places a sentence's syllables in columns, and wraps them like text."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF

from taigilex.gui.columns.style import Face, Metrics, Row
from taigilex.gui.fonts import legible
from taigilex.gui.i18n import tr
from taigilex.phonology import Sandhi, spell_join
from taigilex.sentence import (
    Language,
    Role,
    Sentence,
    SpokenSyllable,
    Use,
    Word,
    WordKind,
    romanise_syllable,
)

HANGING = (Use.NUMBER, Use.SPEAKER)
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
class ScreenLine:
    top: float
    cells: list[Cell] = field(default_factory=list)


@dataclass(slots=True)
class Block:
    """A laid-out sentence. Heights are measured from its own top."""

    sentence: Sentence
    metrics: Metrics
    rows: dict[Row, float] = field(default_factory=dict)
    """The top of each shown row within a line."""
    rows_height: float = 0.0
    line_height: float = 0.0
    lines: list[ScreenLine] = field(default_factory=list)
    """None at all for a sentence that is not shown."""
    height: float = 0.0
    right: float = 0.0
    indent: float = 0.0
    """Of its later lines, and of its paragraph's later sentences: a number or speaker hangs."""
    caption: str = ""
    """Its Mandarin as a whole."""
    caption_area: QRectF = field(default_factory=QRectF)


def lay_out(sentence: Sentence, metrics: Metrics, width: float, indent: float = 0.0) -> Block:
    """`indent` is that of the sentence before it in its paragraph."""
    if not sentence.role.is_spoken:
        return Block(sentence, metrics)
    metrics = metrics.for_role(sentence.role)
    style = metrics.style
    rows, rows_height = _stack_rows(sentence, metrics)
    below = (0.75 if style.compact else 1.15) if style.brackets else 0.3
    block = Block(sentence, metrics, rows, rows_height, rows_height + below * metrics.unit)
    words = [_cells(number, word, metrics, rows) for number, word in enumerate(sentence.words)]
    _number_groups(words)
    lines = _wrap(block, words, width, indent)
    block.lines = [
        ScreenLine(number * block.line_height, cells) for number, cells in enumerate(lines)
    ]
    block.height = len(lines) * block.line_height
    block.right = max((cells[-1].x + cells[-1].width for cells in lines if cells), default=0.0)
    block.caption = _caption(sentence) if Row.SOURCE in style.rows else ""
    if style.compact and block.caption == sentence.han:  # it would only repeat the line
        block.caption = ""
    if block.caption:
        _place_caption(block, width)
    return block


def _caption(sentence: Sentence) -> str:
    """The translation; or the original, unless the words' own Mandarin spells it out in order."""
    if any(word.use == Use.GLOSS for word in sentence.words):  # the writer has given the meaning
        return ""
    if sentence.language == Language.ENGLISH:
        is_sure = sentence.english and sentence.english.sure
        original = sentence.input.strip()
        return original if is_sure else tr("A rough guess at: {text}").format(text=original)
    if sentence.language != Language.MANDARIN:
        return sentence.mandarin or ""
    pieces = dict.fromkeys((word.spans, word.source) for word in sentence.words)
    over_words = filter(str.isalnum, "".join(source for _, source in pieces))
    is_whole = list(over_words) == list(filter(str.isalnum, sentence.input))
    return "" if is_whole else sentence.input.strip().lstrip("# ")


def _place_caption(block: Block, width: float) -> None:
    """Beside a short line that stands by itself, and otherwise below."""
    metrics, face = block.metrics, block.metrics.faces[Row.SOURCE]
    needed, beside = face.width(block.caption) + 2, block.right + 1.5 * metrics.unit
    may_be_beside = metrics.style.compact and block.sentence.role != Role.TEXT
    if may_be_beside and len(block.lines) == 1 and beside + needed <= width:
        row = Row.HAN if Row.HAN in block.rows else next(iter(block.rows), Row.SOURCE)
        top = block.rows.get(row, 0) + (metrics.heights[row] - metrics.heights[Row.SOURCE]) / 2
        block.caption_area = QRectF(beside, top, needed, metrics.heights[Row.SOURCE])
        block.right = beside + needed
        return
    left = metrics.gutter + block.indent
    top = block.height - (0.1 if metrics.style.compact else 0.3) * metrics.unit
    area = QRectF(left, top, width - left, 0)
    area.setHeight(QFontMetricsF(face.font).boundingRect(area, WRAPPED, block.caption).height())
    block.caption_area, block.right = area, max(block.right, left + needed)
    block.height = area.bottom() + (0.1 if metrics.style.compact else 0.4) * metrics.unit


def _stack_rows(sentence: Sentence, metrics: Metrics) -> tuple[dict[Row, float], float]:
    rows = {}
    top = 0.15 * metrics.unit
    is_empty = {
        Row.SOURCE: sentence.language != Language.MANDARIN,
        Row.ENGLISH: not any(word.english for word in sentence.words),
    }
    for row in Row:
        if row in metrics.style.rows and not is_empty.get(row):
            rows[row] = top
            top += metrics.heights[row]
    return rows, top + 0.2 * metrics.unit


def silent_face(word: Word, metrics: Metrics) -> Face:
    """For a word that has no syllables."""
    is_full_size = word.kind == WordKind.PUNCTUATION and word.use != Use.FOOTNOTE
    return metrics.faces[Row.HAN if is_full_size else Row.CITATION]


def _cells(number: int, word: Word, metrics: Metrics, rows: dict[Row, float]) -> list[Cell]:
    if not word.syllables:
        width = silent_face(word, metrics).width(word.han)
        if word.use == Use.BLANK:
            width = max(width, 3 * metrics.unit)
        elif word.use == Use.PAUSE or word.kind != WordKind.PUNCTUATION:
            width += 0.6 * metrics.unit
        cells = [Cell(number, 0, None, {Row.HAN: word.han}, width)] if word.han else []
    else:
        cells = [_cell(number, *pair, metrics, rows) for pair in enumerate(word.syllables)]
    if word.use == Use.NUMBER and word.syllables:  # shown as it was written: "12.", not 十二
        for cell in cells:
            cell.texts[Row.HAN] = "" if cell.index else word.han
        cells[0].width = max(cells[0].width, metrics.faces[Row.HAN].width(word.han))
    for row, text in ((Row.SOURCE, word.source), (Row.ENGLISH, word.english)):
        if cells and row in rows and word.kind == WordKind.WORD:
            needed = metrics.faces[row].width(text) + 0.3 * metrics.unit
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
        punctuation = word.kind == WordKind.PUNCTUATION and word.use != Use.BLANK
        opening = punctuation and word.han[:1] in _OPENING
        if run and not held and (opening or not punctuation):
            yield run
            run = []
        run += cells
        held = opening
    if run:
        yield run


def _wrap(block: Block, words: list[list[Cell]], width: float, indent: float) -> list[list[Cell]]:
    """Places the cells, and sets the block's indent."""
    sentence, metrics = block.sentence, block.metrics
    hangs = bool(sentence.words) and sentence.words[0].use in HANGING
    if metrics.style.centred:
        hangs = False
    elif sentence.role == Role.VERSE:
        block.indent = 1.5 * metrics.unit
    elif not hangs:
        block.indent = indent
    lines: list[list[Cell]] = [[]]
    x = metrics.gutter + block.indent
    for run in _unbroken(sentence, words):
        gap = 0.5 * metrics.unit
        if hangs and sentence.words[run[0].word].use not in HANGING:
            hangs, block.indent = False, min(x + gap - metrics.gutter, width / 3)
        needed = sum(cell.width + _join_width(cell, metrics) for cell in run)
        for cell in run:
            if lines[-1] and x + gap + max(needed, cell.width) > width:
                lines.append([])
                x = metrics.gutter + block.indent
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
