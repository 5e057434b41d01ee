"""Rows of cells from a CSV file or an Excel workbook, and cells that are safe to write."""

import csv
import io
import os
import re
import zipfile
import zlib
from collections import Counter
from itertools import islice
from pathlib import Path

from taigilex.documents.archives import is_archive, open_archive
from taigilex.documents.reading import plain_text, read_bytes
from taigilex.errors import Code, InputError
from taigilex.text.cleaning import clean_text

MOST_ROWS = 100_000
_MOST_COLUMNS = 100
_SEPARATORS = ",\t;|"
_SEPARATOR_HINT = re.compile(r'"?sep=(.)"?\s*\n', re.IGNORECASE)
_FORMULA = re.compile(r"'*\s*[=+\-@＝＋－＠]|'*[\t\r]")
_EXCEL_TEXT = re.compile(r'="(.*)"', re.DOTALL)


def read_table(path: str | os.PathLike[str], encoding: str | None = None) -> list[list[str]]:
    """Every row, empty ones too so that row numbers hold, with clean and trimmed cells."""
    data, name = read_bytes(path), Path(path).name
    if is_archive(data):
        rows = _workbook_rows(data, name)
    else:
        rows = _csv_rows(plain_text(data, name, encoding), name)
    if len(rows) > MOST_ROWS:
        raise InputError(
            f"{name} is over the limit of {MOST_ROWS:,} rows; split it", code=Code.FILE_TOO_LARGE
        )
    return [[_unguard(clean_text(cell).strip()) for cell in row] for row in rows]


def guard_cell(text: str) -> str:
    """`text` behind an apostrophe if a spreadsheet would take it for a formula, as with `--ah`."""
    return "'" + text if _FORMULA.match(text) else text


def _unguard(cell: str) -> str:
    if quoted := _EXCEL_TEXT.fullmatch(cell):
        return quoted[1]
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell[1:]) else cell


def _csv_rows(text: str, name: str) -> list[list[str]]:
    text = re.sub("\r*\n|\r", "\n", text.lstrip("\ufeff"))
    if hint := _SEPARATOR_HINT.match(text):
        separator, text = hint[1], "\n" + text[hint.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _regularity(text[:20_000], candidate))
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        return list(islice(reader, MOST_ROWS + 1))
    except csv.Error as error:
        raise InputError(
            f"{name}: line {reader.line_num} cannot be read: {error}", code=Code.FILE_DAMAGED
        ) from None


def _regularity(sample: str, separator: str) -> tuple[int, int]:
    """How many rows share a width above one when cut at `separator`, and that width."""
    rows = csv.reader(io.StringIO(sample), delimiter=separator, skipinitialspace=True)
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _workbook_rows(data: bytes, name: str) -> list[list[str]]:
    """The rows of the fullest visible sheet, since the first may be a cover."""
    import openpyxl

    open_archive(data, name).close()
    try:
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        sheets = []
        for sheet in book.worksheets:
            if sheet.sheet_state == "visible":
                sheet.reset_dimensions()
                rows = islice(sheet.iter_rows(values_only=True), MOST_ROWS + 1)
                sheets.append(
                    [["" if v is None else str(v) for v in row[:_MOST_COLUMNS]] for row in rows]
                )
    except (KeyError, OSError, ValueError, SyntaxError, zipfile.BadZipFile, zlib.error):
        raise InputError(
            f"{name} is not a readable Excel workbook; save it as CSV", code=Code.FILE_DAMAGED
        ) from None
    return max(sheets, key=lambda rows: sum(map(any, rows)), default=[])
