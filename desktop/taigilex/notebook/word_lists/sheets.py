"""The words of every sheet of a spreadsheet, and an account of everything else in it."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from taigilex.documents import read_sheets
from taigilex.documents.section_names import LESSON, SECTION
from taigilex.documents.tables import TableRow
from taigilex.errors import Code, InputError
from taigilex.notebook.records import Item
from taigilex.notebook.word_lists.columns import (
    Agreement,
    ListLayout,
    headings_index,
    is_headings,
    layouts,
)
from taigilex.notebook.word_lists.headings import Column
from taigilex.notebook.word_lists.remarks import Remark, RemarkKind, SheetPlace
from taigilex.notebook.word_lists.rows import item_of
from taigilex.phonology import scan
from taigilex.text.han import han_characters

_LONGEST_QUOTE = 30  # characters


class WordRow(NamedTuple):
    place: SheetPlace
    item: Item
    """Its characters or its reading are empty when the file gives none."""


class WordList(NamedTuple):
    words: list[WordRow]
    remarks: list[Remark]


def _same_length(hanlo: str, romanisation: str) -> float:
    return len(han_characters(hanlo)) == sum(len(run.syllables) for run in scan(romanisation))


def import_words(
    path: str | os.PathLike[str], encoding: str | None = None, agreement: Agreement = _same_length
) -> WordList:
    """The words of a CSV, TSV or .xlsx file. `agreement` tells Taiwanese from its Mandarin."""
    sheets = [sheet for sheet in read_sheets(path, encoding) if sheet.rows]
    found: list[WordRow | Remark] = []
    has_a_list = False
    for sheet in sheets:
        place = SheetPlace(sheet.name if len(sheets) > 1 or sheet.hidden else "")
        if sheet.hidden:
            found.append(Remark(RemarkKind.HIDDEN_SHEET, place))
        elif read := list(_sheet(sheet.rows, place, agreement, is_only=len(sheets) == 1)):
            found += read
            has_a_list = True
        else:
            found.append(Remark(RemarkKind.SHEET_WITHOUT_WORDS, place))
    if not has_a_list:
        raise InputError(
            f"{Path(path).name} has no column of Taiwanese words, or no row of headings to name it;"
            " name its columns han, tailo, mandarin, english (or 漢字, 羅馬字, 華語, 英語)",
            code=Code.NO_HEADINGS,
        )
    return WordList(
        [each for each in found if isinstance(each, WordRow)],
        [each for each in found if isinstance(each, Remark)],
    )


def _sheet(
    rows: Sequence[TableRow], place: SheetPlace, agreement: Agreement, is_only: bool
) -> Iterator[WordRow | Remark]:
    """Nothing if it holds no list."""
    first = headings_index(rows)
    tables: list[tuple[list[str], list[TableRow]]] = [
        ([] if first is None else rows[first].cells, [])
    ]
    for row in rows[0 if first is None else first + 1 :]:
        if row.cells == tables[-1][0]:
            continue
        if is_headings(row):
            tables.append((row.cells, []))
        else:
            tables[-1][1].append(row)
    laid_out = [(*table, layouts(*table, agreement)) for table in tables]
    # Beside other sheets, characters with no heading or reading are a cover or instructions.
    has_words = [
        headings or is_only or Column.READING in layout.columns
        for headings, _, found in laid_out
        for layout in found
    ]
    if any(has_words):
        yield from (_title(row, place) for row in rows[: first or 0])
        for headings, body, found in laid_out:
            yield from _table(headings, body, found, place)


def _table(
    headings: Sequence[str],
    rows: Sequence[TableRow],
    found: Sequence[ListLayout],
    place: SheetPlace,
) -> Iterator[WordRow | Remark]:
    used = {index for layout in found for index in layout.columns.values()}
    samples = {i: cell for row in reversed(rows) for i, cell in enumerate(row.cells) if cell}
    for index in sorted(samples.keys() - used):
        name = "".join(headings[index : index + 1]) or samples[index]
        yield Remark(RemarkKind.UNUSED_COLUMN, _in_column(place, index), _quoted(name))
    for layout in found:
        for column in layout.guessed:
            yield Remark(
                RemarkKind.GUESSED_COLUMN, _in_column(place, layout.columns[column]), column
            )
        for row in rows:
            yield from _row(row, layout, place, shares_row=len(found) > 1)


def _row(
    row: TableRow, layout: ListLayout, place: SheetPlace, shares_row: bool
) -> Iterator[WordRow | Remark]:
    cells = {column: row.cells[i] for column, i in layout.columns.items() if i < len(row.cells)}
    filled = [cell for cell in row.cells if cell]
    if not any(map(str.isalnum, "".join(cells.values() if shares_row else filled))):
        return
    place = place._replace(row=row.number)
    if len(filled) == 1 and (LESSON.match(filled[0]) or SECTION.match(filled[0])):
        yield _title(row, place)
        return
    try:
        item, readings = item_of(cells)
    except InputError as error:
        yield Remark.left_out(place, error)
        return
    yield WordRow(place, item)
    if readings:
        yield Remark(RemarkKind.SECOND_READING, place, _quoted(readings))


def _title(row: TableRow, place: SheetPlace) -> Remark:
    return Remark(
        RemarkKind.TITLE_ROW, place._replace(row=row.number), _quoted(" ".join(row.cells))
    )


def _quoted(text: str) -> str:
    text = " ".join(text.split())
    return f"“{text[:_LONGEST_QUOTE]}{'…' * (len(text) > _LONGEST_QUOTE)}”"


def _in_column(place: SheetPlace, index: int) -> SheetPlace:
    rounds, letter = divmod(index, 26)
    return place._replace(column=chr(ord("A") + rounds - 1) * bool(rounds) + chr(ord("A") + letter))
