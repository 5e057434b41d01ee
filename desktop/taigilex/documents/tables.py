"""Rows of cells from a CSV file or an Excel workbook, and cells that are safe to write."""

import csv
import io
import os
import re
import warnings
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from taigilex.documents.archives import Archive, is_archive, too_large
from taigilex.documents.paragraphs import MOST_CHARACTERS
from taigilex.documents.reading import plain_text, read_bytes
from taigilex.errors import Code, InputError
from taigilex.text.cleaning import clean_text

MOST_ROWS = 100_000
_MOST_COLUMNS = 500
_MOST_CELLS = 20_000_000  # empty ones too
_NOT_A_WORKBOOK = (
    LookupError, OSError, ValueError, TypeError, SyntaxError, EOFError, RuntimeError,
    zipfile.BadZipFile, zlib.error,
)  # fmt: skip
_SEPARATORS = ",\t;|"
_SEPARATOR_HINT = re.compile(r'"?sep=(.)"?\s*\n', re.IGNORECASE)
_FORMULA = re.compile(r"'*\s*[=+\-@＝＋－＠]|'*[\t\r]")
_EXCEL_TEXT = re.compile(r'="(.*)"', re.DOTALL)


class TableRow(NamedTuple):
    number: int
    """As the spreadsheet shows it."""
    cells: list[str]
    """Clean and trimmed."""


class Sheet(NamedTuple):
    name: str
    """Empty for a CSV file."""
    rows: list[TableRow]
    """Those that hold anything."""
    hidden: bool = False


def read_sheets(path: str | os.PathLike[str], encoding: str | None = None) -> list[Sheet]:
    data, name = read_bytes(path), Path(path).name
    rows = _RowReader(name)
    if is_archive(data):
        return _workbook_sheets(data, name, rows)
    return [Sheet("", rows.read(_csv_rows(plain_text(data, name, encoding), name)))]


class _RowReader:
    """Keeps all the sheets of a file within the limits."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._rows = self._cells = self._characters = 0

    def read(self, rows: Iterable[Sequence[object]]) -> list[TableRow]:
        kept = []
        for number, values in enumerate(rows, 1):
            self._cells += len(values) or 1
            if self._cells > _MOST_CELLS:
                raise too_large(self._name, f"{_MOST_CELLS:,} cells")
            if values and (cells := self._cells_of(values)):
                kept.append(TableRow(number, cells))
        return kept

    def _cells_of(self, values: Sequence[object]) -> list[str]:
        texts = ["" if value is None else str(value) for value in values]
        self._characters += sum(map(len, texts))
        if self._characters > MOST_CHARACTERS:
            raise too_large(self._name, f"{MOST_CHARACTERS:,} characters")
        cells = [text and _unguard(clean_text(text).strip()) for text in texts]
        while cells and not cells[-1]:
            cells.pop()
        self._rows += bool(cells)
        if self._rows > MOST_ROWS:
            raise too_large(self._name, f"{MOST_ROWS:,} rows")
        if len(cells) > _MOST_COLUMNS:
            raise too_large(self._name, f"{_MOST_COLUMNS} columns")
        return cells


def guard_cell(text: str) -> str:
    """`text` behind an apostrophe if a spreadsheet would take it for a formula, as with `--ah`."""
    return "'" + text if _FORMULA.match(text) else text


def _unguard(cell: str) -> str:
    if quoted := _EXCEL_TEXT.fullmatch(cell):
        return quoted[1]
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell[1:]) else cell


def _csv_rows(text: str, name: str) -> Iterator[list[str]]:
    text = re.sub("\r*\n|\r", "\n", text.lstrip("\ufeff"))
    if hint := _SEPARATOR_HINT.match(text):
        separator, text = hint[1], "\n" + text[hint.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _regularity(text[:20_000], candidate))
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        yield from reader
    except csv.Error as error:
        raise InputError(
            f"{name}: line {reader.line_num} cannot be read: {error}", code=Code.FILE_DAMAGED
        ) from None


def _regularity(sample: str, separator: str) -> tuple[int, int]:
    """How many rows share a width above one when cut at `separator`, and that width."""
    rows = csv.reader(io.StringIO(sample), delimiter=separator, skipinitialspace=True)
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _workbook_sheets(data: bytes, name: str, rows: _RowReader) -> list[Sheet]:
    import openpyxl

    Archive(data, name).refuse_entities()
    sheets = []
    try:
        with warnings.catch_warnings(action="ignore"):  # of formatting that it does not know
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for sheet in book.worksheets:
                sheet.reset_dimensions()
                filled = rows.read(sheet.iter_rows(values_only=True))
                sheets.append(Sheet(sheet.title, filled, sheet.sheet_state != "visible"))
    except _NOT_A_WORKBOOK:
        raise InputError(
            f"{name} is not a readable Excel workbook; save it as .xlsx or CSV",
            code=Code.FILE_DAMAGED,
        ) from None
    return sheets
