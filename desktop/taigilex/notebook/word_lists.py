"""Word lists in and out of spreadsheets."""

import csv
import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from taigilex.documents import guard_cell, read_table, replacing
from taigilex.errors import Code, InputError
from taigilex.notebook.records import Item, OwnWord
from taigilex.phonology import Spelling, convert, parse_reading, scan

_HEADINGS = {
    "han": "han hanji hanzi hanlo characters character taiwanese taigi word"
    " 漢字 汉字 台語 臺語 台语 台語漢字 臺語漢字 台文 臺文 閩南語 闽南语 漢羅 詞目 詞彙 語詞 詞",
    "reading": "tailo kip reading romanisation romanization lomaji pronunciation"
    " 台羅 臺羅 台罗 台羅拼音 臺羅拼音 羅馬字 罗马字 羅馬拼音 拼音 讀音 读音 音讀 音標 發音",
    "poj": "poj pehoeji 白話字 白话字 教羅",
    "mandarin": "mandarin chinese hoabun 華語 华语 國語 国语 中文 華文 普通话 對應華語 意思",
    "english": "english engbun 英語 英语 英文",
}
_COLUMN_OF = {heading: column for column, text in _HEADINGS.items() for heading in text.split()}
_ROWS_ABOVE_HEADINGS = 30
_SPREADSHEET_ERROR = re.compile(r"#(NAME\?|N/A|VALUE!|REF!)")


class WordList(NamedTuple):
    items: tuple[Item, ...]
    """An item's reading is empty when the file gives none."""
    problems: tuple[InputError, ...]
    """One for each row that was left out, with its number and the cause."""


def import_words(path: str | os.PathLike[str], encoding: str | None = None) -> WordList:
    """The words of a CSV, TSV or .xlsx file, whose columns are found by their headings."""
    rows = read_table(path, encoding)
    first, columns = _find_columns(rows, Path(path).name)
    items: list[Item] = []
    problems: list[InputError] = []
    for number, row in enumerate(rows[first:], first + 1):
        cells = {column: row[index] for column, index in columns.items() if index < len(row)}
        if not any(map(str.isalnum, "".join(cells.values()))) or _columns_of(row) == columns:
            continue
        try:
            items.append(_item(cells))
        except InputError as error:
            problems.append(InputError(f"row {number}: {error}", code=error.code))
    return WordList(tuple(items), tuple(problems))


def export_words(items: Iterable[Item | OwnWord], path: str | os.PathLike[str]) -> None:
    """Writes CSV in UTF-8 with the byte-order mark that Excel needs."""
    with replacing(path) as draft, draft.open("w", encoding="utf-8-sig", newline="") as file:
        # Quoting every cell keeps a semicolon from starting a new one where Excel splits there.
        writer = csv.writer(file, quoting=csv.QUOTE_ALL)
        writer.writerow(("han", "tailo", "poj", "mandarin", "english"))
        for item in items:
            tailo = convert(item.reading, Spelling.TAILO, Spelling.TAILO)
            poj = convert(item.reading, Spelling.TAILO, Spelling.POJ)
            writer.writerow(map(guard_cell, (item.han, tailo, poj, item.mandarin, item.english)))


def _find_columns(rows: list[list[str]], name: str) -> tuple[int, dict[str, int]]:
    """The index of the first row of words, and the index of each column."""
    headed = [
        (index + 1, columns)
        for index, row in enumerate(rows[:_ROWS_ABOVE_HEADINGS])
        if (columns := _columns_of(row)).keys() & {"han", "reading", "poj"}
    ]
    # A title such as 台語 looks like a heading too, so the row with most headings wins.
    best = max(headed, key=lambda found: len(found[1]), default=None)
    if best and (len(best[1]) > 1 or not _is_word_row(rows[best[0] - 1])):
        return best
    first = next((row for row in rows if any(row)), [])
    if _is_word_row(first):
        return 0, {"han": 0, "reading": 1, "mandarin": 2, "english": 3}
    raise InputError(
        f"{name} has no row of headings; name its columns han, tailo, mandarin, english"
        " (or 漢字, 羅馬字, 華語, 英語)",
        code=Code.NO_HEADINGS,
    )


def _is_word_row(row: list[str]) -> bool:
    return len(row) > 1 and parse_reading(row[1]) is not None


def _columns_of(row: list[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, cell in enumerate(row):
        plain = "".join(filter(str.isalpha, unicodedata.normalize("NFKD", cell).lower()))
        # A bilingual heading, "漢字 (Han)", is known by either half.
        halves = (plain, *re.findall("[a-z]+|[^a-z]+", plain))
        if column := next((_COLUMN_OF[half] for half in halves if half in _COLUMN_OF), None):
            columns.setdefault(column, index)
    return columns


def _item(cells: dict[str, str]) -> Item:
    typed = cells.get("reading") or cells.get("poj", "")
    if _SPREADSHEET_ERROR.fullmatch(typed):
        raise InputError(f"the spreadsheet turned the reading into {typed}; type ' before a --")
    if not (cells.get("han") or typed):
        raise InputError("it has neither characters nor a reading", code=Code.EMPTY_WORD)
    return Item(
        han=cells.get("han", ""),
        reading=_numbered(typed) if typed else "",
        mandarin=cells.get("mandarin", ""),
        english=cells.get("english", ""),
    )


def _numbered(typed: str) -> str:
    if reading := parse_reading(typed):
        return reading.numbered
    # A sentence may hold punctuation and names, but a lone word must be all syllables.
    if (" " not in typed and not re.search("[,.!?/]", typed)) or not any(scan(typed)):
        raise InputError(f"“{typed}” is not a reading in POJ or Tâi-lô", code=Code.NOT_A_READING)
    return convert(typed, Spelling.POJ, Spelling.TAILO, numbers=True)
