"""Sets a worksheet on paper, with its answer key on a page of its own."""

import re
from collections.abc import Iterator
from pathlib import Path

from taigilex.exports.pdf.file import open_pdf
from taigilex.exports.pdf.pages import (
    LEFT,
    RIGHT,
    PageMark,
    Paginator,
    Paper,
    Strip,
    Stroke,
    wrapped_strips,
    written,
)
from taigilex.exports.pdf.typeface import Typeface
from taigilex.exports.style import Style
from taigilex.exports.worksheets.sheet import NAME_LINE, Question, QuestionTable, Worksheet

_TITLE, _QUESTION, _BANK, _TEXT = 18.0, 16.0, 15.0, 11.0  # sizes of type
_CELL_GAP, _ROOM_TO_WRITE = 10.0, 20.0


def write_worksheet(sheet: Worksheet, path: Path, style: Style) -> None:
    face = Typeface(style.fonts)
    with open_pdf(path, face) as pdf:
        pdf.title = sheet.title
        for page in worksheet_pages(sheet, face):
            pdf.add_page(page)


def worksheet_pages(sheet: Worksheet, face: Typeface) -> list[Paper]:
    pages: list[Paper] = []
    paginator = Paginator(face, pages.append)

    def add_text(text: str, size: float, space_before: float) -> None:
        first, *rest = wrapped_strips(face, text, size)
        paginator.add([first._replace(space_before=space_before), *rest])

    add_text(sheet.title, _TITLE, 0)
    add_text(NAME_LINE, _TEXT + 1, 18)
    add_text(sheet.instructions[0], _TEXT + 2, 16)
    add_text(sheet.instructions[1], _TEXT, 0)
    if sheet.bank:
        words = re.split("(?<=、)", sheet.bank_line)
        for number, line in enumerate(face.filled(words, _BANK, RIGHT - LEFT)):
            add_text(line, _BANK, 0 if number else 12)
    for table in sheet.questions:
        paginator.add(_table_strips(table, face, _QUESTION, _ROOM_TO_WRITE))
    paginator.end_page()
    add_text(sheet.key_title, _TITLE, 0)
    paginator.add(_table_strips(sheet.key, face, _TEXT, 6))
    for remark in sheet.remarks:
        add_text(remark, _TEXT - 1, 12)
    paginator.end_page()
    return pages


def _table_strips(table: QuestionTable, face: Typeface, size: float, gap: float) -> Iterator[Strip]:
    if any(box.under for row in table.rows for box in row):
        gap *= 0.35  # the second lines part the questions already
    for number, row in enumerate(table.rows, 1):
        strip = _row_strip(row, table.shares, face, size)
        yield strip._replace(space_before=gap + 8 * (number == 1), keeps_next=table.on_one_page)
    if table.on_one_page:
        yield Strip([Stroke(LEFT, 6, RIGHT - LEFT, "#999999")], 6)


def _row_strip(row: Question, shares: tuple[float, ...], face: Typeface, size: float) -> Strip:
    marks: list[PageMark] = []
    x, height = LEFT, 0.0
    for number, (box, share) in enumerate(zip(row, shares, strict=True)):
        room, y = share * (RIGHT - LEFT) - _CELL_GAP, 0.0
        for text, type_size in ((box.text, size), (box.under, _TEXT)):
            # The question's number is never broken, however long the list.
            for line in filter(None, face.wrapped(text, type_size, room) if number else [text]):
                marks += written(face, x, y + type_size * 1.1, line, type_size)
                y += type_size * 1.5
        if box.ruled:
            marks.append(Stroke(x, size * 1.5, room - _CELL_GAP))
        x, height = x + room + _CELL_GAP, max(height, y + 8 * box.ruled, size * 2 * box.ruled)
    return Strip(marks, height)
