"""Sets a handout's blocks in lines of columns, a row under a row."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from taigilex.exports.blocks import HEADINGS, Gatherer, HandoutBlock, HandoutColumn, HandoutNote
from taigilex.exports.pdf.file import open_pdf
from taigilex.exports.pdf.pages import (
    LEFT,
    RIGHT,
    Findable,
    Lettering,
    PageMark,
    Paginator,
    Paper,
    Strip,
    Stroke,
    wrapped_strips,
    written,
)
from taigilex.exports.pdf.typeface import Typeface
from taigilex.exports.rows import CHARACTERS, FAINT_INK, Look, RowPiece, row_legend, shown_rows
from taigilex.exports.style import AddSentence, Style
from taigilex.sentence import Role, Sentence, Use, WordKind
from taigilex.text.han import is_alphabetic_script

_HAN, _ALONE, _SMALL, _NOTE, _LABEL = 16.0, 13.0, 10.0, 10.0, 6.5  # sizes of type
_ENLARGED = {Role.TITLE: 1.5, Role.HEADING: 1.15}
_TEXT_LEFT = LEFT + 30  # the labels stand before it
_WORD_GAP, _LINE_GAP, _BLOCK_GAP, _VERSE_INDENT = 7.0, 6.0, 20.0, 18.0
_LEAST_LEAD = {Use.NUMBER: 28.0, Use.SPEAKER: 64.0}
_LONGEST_PIECE = 16  # characters of an address or a rule that are set as one column

Placed = list[tuple[float, HandoutColumn]]


@contextmanager
def write_pdf(path: Path, style: Style) -> Iterator[AddSentence]:
    face = Typeface(style.fonts)
    with open_pdf(path, face) as pdf:
        with _setting(face, style, pdf.add_page) as gatherer:
            yield gatherer.add
        pdf.title = gatherer.title


def handout_pages(sentences: Iterable[Sentence], style: Style, face: Typeface) -> list[Paper]:
    """The very pages of the PDF, for a preview or a printer."""
    pages: list[Paper] = []
    with _setting(face, style, pages.append) as gatherer:
        for sentence in sentences:
            gatherer.add(sentence)
    return pages


@contextmanager
def _setting(face: Typeface, style: Style, take: Callable[[Paper], object]) -> Iterator[Gatherer]:
    paginator = Paginator(face, take)
    gatherer = Gatherer(style, lambda block: paginator.add(_Setter(block, style, face).strips()))
    yield gatherer
    gatherer.finish()
    paginator.end_page()


class _Setter:
    def __init__(self, block: HandoutBlock, style: Style, face: Typeface) -> None:
        self._block, self._style, self._face = block, style, face
        self._rows = shown_rows(style)
        self._is_heading = block.role in HEADINGS
        first = (_HAN if self._rows[0] == CHARACTERS else _ALONE) * _ENLARGED.get(block.role, 1)
        self._sizes = [first, *[_SMALL] * (len(self._rows) - 1)]
        self._left = LEFT if self._is_heading else _TEXT_LEFT
        self._left += _VERSE_INDENT * (block.role == Role.VERSE)

    def strips(self) -> list[Strip]:
        block, lines = self._block, self._lines()
        above = self._note(block.above) if block.above else []
        strips = [strip._replace(keeps_next=True) for strip in above]
        strips += (self._strip(line)._replace(space_before=_LINE_GAP) for line in lines)
        if above:
            strips[len(above)] = strips[len(above)]._replace(space_before=0)
        if block.below and not (len(lines) == 1 and self._put_beside(strips[-1], lines[0])):
            strips[-1] = strips[-1]._replace(keeps_next=True)
            strips += self._note(block.below)
        apart = block.starts_block or self._is_heading
        gap = _BLOCK_GAP * (0.65 if self._is_heading else 1.2) if apart else _LINE_GAP + 1
        strips[0] = strips[0]._replace(space_before=gap)
        legend = (*row_legend(self._style), *block.legend())
        return [
            strip._replace(legend=legend, keeps_next=strip.keeps_next or self._is_heading)
            for strip in strips
        ]

    def _lines(self) -> list[Placed]:
        lead = self._block.lead
        lines: list[Placed] = [[]]
        x = self._left
        for column in lead:
            lines[0].append((x, column))
            x += self._width(column)
        if lead:
            x = max(x + _WORD_GAP / 2, self._left + _LEAST_LEAD[lead[0].word.use])
        indent, has_words = min(x, self._left + 120), False
        for group in self._block.groups:
            needed = sum(map(self._width, group))
            for column in (part for whole in group for part in _in_parts(whole)):
                width = self._width(column)
                if has_words and x + (needed if needed < RIGHT - indent else width) > RIGHT:
                    lines.append([])
                    x = indent
                lines[-1].append((x, column))
                x, needed, has_words = x + width, needed - width, True
            x += _WORD_GAP
        if self._block.role == Role.TITLE:
            return [_shifted(line, max(0, RIGHT - self._end(line)) / 2) for line in lines if line]
        return lines

    def _strip(self, line: Placed) -> Strip:
        marks: list[PageMark] = []
        # One word can be wider than the page: a figure of many digits, or a long run of hyphens.
        shrink = min(1.0, (RIGHT - self._left) / max(self._end(line) - self._left, 1))
        top = 0.0
        for number, (row, size) in enumerate(zip(self._rows, self._sizes, strict=True)):
            filled = [(x, column) for x, column in line if column.cells[number]]
            if not filled:
                continue
            y, top = top + size, top + size * 1.28
            if not self._is_heading:
                marks += written(self._face, LEFT, y, row.labels(self._style)[0], _LABEL, FAINT_INK)
            in_row = [mark for x, column in filled for mark in self._cell(column, number, x, y)]
            in_row += self._findable(filled, number, y)
            marks += (
                (_shrunk(mark, self._left, shrink) for mark in in_row) if shrink < 1 else in_row
            )
        if self._block.role == Role.HEADING:
            marks.append(Stroke(LEFT, top + 1, RIGHT - LEFT, "#999999"))
        return Strip(marks, top)

    def _cell(self, column: HandoutColumn, row: int, x: float, y: float) -> Iterator[PageMark]:
        ink = self._rows[row].ink
        x += (self._width(column) - self._cell_width(column, row)) / 2
        for piece in column.cells[row]:
            size = self._size(column, row, piece)
            width, raised = self._face.width(piece.text, size), self._sizes[row] - size
            yield Lettering(
                x, y - raised, piece.text, size, FAINT_INK if piece.look == Look.CAUTION else ink
            )
            if piece.look == Look.CHANGED:
                yield Stroke(x, y + size * 0.27, width, ink)
            x += width

    def _findable(self, filled: Placed, row: int, y: float) -> Iterator[Findable]:
        ends = [*(x for x, _ in filled[1:]), self._end(filled)]
        following = [*(column.text(row)[:1] for _, column in filled[1:]), ""]
        for (x, column), end, next_letter in zip(filled, ends, following, strict=True):
            text = column.text(row)
            spaced = next_letter.isalnum() and (
                self._rows[row] != CHARACTERS
                or (is_alphabetic_script(text[-1]) and is_alphabetic_script(next_letter))
            )
            yield Findable(x, y, text + " " * spaced, self._sizes[row], end - x)

    def _note(self, note: HandoutNote) -> list[Strip]:
        if self._face.width(note.label, _LABEL) > _TEXT_LEFT - LEFT or self._is_heading:
            text = f"{note.label}：{note.text}"
            spare = max(0, RIGHT - LEFT - self._face.width(text, _NOTE) - 1)
            left = LEFT + spare / 2 if self._block.role == Role.TITLE else self._left
            return wrapped_strips(self._face, text, _NOTE, FAINT_INK, left)
        strips = wrapped_strips(self._face, note.text, _NOTE + 1, left=self._left)
        strips[0].marks.extend(written(self._face, LEFT, 12, note.label, _LABEL, FAINT_INK))
        return strips

    def _put_beside(self, strip: Strip, line: Placed) -> bool:
        """Writes the note to the right of a short line, if there is room."""
        note = self._block.below
        text = f"{note.label}：{note.text}" if note else ""
        x = max(self._end(line) + 20, (LEFT + RIGHT) / 2)
        if fits := x + self._face.width(text, _NOTE) <= RIGHT:
            strip.marks.extend(written(self._face, x, self._sizes[0], text, _NOTE, FAINT_INK))
        return fits

    def _end(self, line: Placed) -> float:
        return line[-1][0] + self._width(line[-1][1]) if line else self._left

    def _width(self, column: HandoutColumn) -> float:
        return max(self._cell_width(column, row) for row in range(len(self._rows)))

    def _cell_width(self, column: HandoutColumn, row: int) -> float:
        return sum(self._face.width(p.text, self._size(column, row, p)) for p in column.cells[row])

    def _size(self, column: HandoutColumn, row: int, piece: RowPiece) -> float:
        """A sign is small and raised, so that † is not read as a final t."""
        is_sign = column.word.use == Use.FOOTNOTE or piece.look == Look.CAUTION
        return self._sizes[row] * (0.62 if is_sign else 1)


def _in_parts(column: HandoutColumn) -> Iterator[HandoutColumn]:
    text = column.text(0)
    if column.word.kind == WordKind.WORD or len(text) <= _LONGEST_PIECE:
        yield column
        return
    for start in range(0, len(text), _LONGEST_PIECE):
        part = RowPiece(text[start : start + _LONGEST_PIECE])
        yield column._replace(cells=((part,), *column.cells[1:]))


def _shifted(line: Sequence[tuple[float, HandoutColumn]], distance: float) -> Placed:
    return [(x + distance, column) for x, column in line]


def _shrunk(mark: PageMark, left: float, share: float) -> PageMark:
    x = left + (mark.x - left) * share
    if isinstance(mark, Lettering):
        return mark._replace(x=x, size=mark.size * share)
    return mark._replace(x=x, width=mark.width * share)
