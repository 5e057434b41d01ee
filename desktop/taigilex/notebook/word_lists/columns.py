"""Which column holds what: by its heading where that is plain, else by its cells."""

from collections.abc import Callable, Sequence
from statistics import fmean
from typing import NamedTuple

from taigilex.documents.section_names import LESSON
from taigilex.documents.tables import TableRow
from taigilex.notebook.word_lists.headings import Column, column_named
from taigilex.notebook.word_lists.rows import alternatives, is_romanised
from taigilex.text.han import han_characters, has_han

Agreement = Callable[[str, str], float]
"""The share of a romanisation's syllables that could be readings of the characters."""

_SAMPLE = 20  # cells of a column
_ROWS_ABOVE_HEADINGS = 30
_TAIWANESE = (Column.HAN, Column.READING, Column.POJ)


class ListLayout(NamedTuple):
    """One list's columns. A sheet may have several lists side by side."""

    columns: dict[Column, int]
    guessed: tuple[Column, ...]


def headings_index(rows: Sequence[TableRow]) -> int | None:
    """A title such as 台語 looks like a heading too, so the row with most headings wins."""
    top = rows[:_ROWS_ABOVE_HEADINGS]
    widest = max(sum(map(bool, row.cells)) for row in top)
    best, most = None, 0
    for index, row in enumerate(top):
        if _holds_a_word(row):
            break
        named = [column for cell in row.cells if (column := column_named(cell))]
        filled = sum(map(bool, row.cells))
        is_first = all(LESSON.match(above.cells[0]) for above in top[:index])
        is_plain = len(named) > 1 or (index <= 2 if filled > 1 else widest == 1 and is_first)
        if len(named) > most and is_plain:
            best, most = index, len(named)
    return best


def is_headings(row: TableRow) -> bool:
    """For a row among the words, where 中文,華語 may as well be a word and its meaning."""
    named = {column_named(cell) for cell in row.cells if cell}
    names_a_reading = bool(named & {Column.READING, Column.POJ})
    return len(named - {None}) > 1 and names_a_reading and not _holds_a_word(row)


def layouts(
    headings: Sequence[str], rows: Sequence[TableRow], agreement: Agreement
) -> list[ListLayout]:
    width = max((len(row.cells) for row in rows), default=0)
    titles = [*headings, *[""] * width][:width]
    first = next((title for title in titles if column_named(title) not in (None, Column.OTHER)), "")
    starts = [index for index, title in enumerate(titles) if first and title == first][1:]
    # 台語,台語 is one list's characters and reading.
    starts = [] if starts and titles[starts[0] - 1] == first else starts
    found = (
        _Chooser({i: titles[i] for i in range(start, end)}, rows, agreement).layout()
        for start, end in zip([0, *starts], [*starts, width], strict=True)
    )
    return [layout for layout in found if layout.columns.keys() & {*_TAIWANESE}]


def _holds_a_word(row: TableRow) -> bool:
    return any(is_romanised(c) and not column_named(c) and _has_tones(c) for c in row.cells)


def _has_tones(cell: str) -> bool:
    return not (cell.isascii() and cell.replace(" ", "").isalpha())


class _Chooser:
    def __init__(
        self, titles: dict[int, str], rows: Sequence[TableRow], agreement: Agreement
    ) -> None:
        self._titles, self._agreement = titles, agreement
        self._rows = rows[:: max(1, len(rows) // (10 * _SAMPLE))]
        self._contents = {index: self._content(index) for index in titles}
        self._columns: dict[Column, int] = {}

    def layout(self) -> ListLayout:
        named = {index: column_named(title) for index, title in self._titles.items()}
        loose = (Column.TAIWANESE, Column.MEANING)
        for index in sorted(named, key=lambda index: named[index] in loose):
            if column := self._confirmed(named[index], index):
                self._columns.setdefault(column, index)
        by_heading = set(self._columns)
        self._guess([index for index in named if named[index] is None])
        return ListLayout(self._columns, tuple(c for c in self._columns if c not in by_heading))

    def _content(self, index: int) -> Column | None:
        """HAN, READING or ENGLISH as most cells look; OTHER for numbers; None if it is empty."""
        cells = [cell for row in self._rows if (cell := _cell(row, index))][:_SAMPLE]
        romanised = [cell for cell in cells if is_romanised(cell)]
        if not cells:
            return None
        if len(romanised) * 2 >= len(cells) and (
            len(romanised) == len(cells) or any(map(_has_tones, romanised))
        ):
            return Column.READING
        if sum(cell.replace(".", "").isdecimal() for cell in cells) * 2 >= len(cells):
            return Column.OTHER
        if sum(map(has_han, cells)) * 2 >= len(cells):
            return Column.HAN
        is_text = sum(cell[:1].isalpha() for cell in cells) * 2 > len(cells)
        return Column.ENGLISH if is_text else Column.OTHER

    def _confirmed(self, named: Column | None, index: int) -> Column | None:
        content = self._contents[index]
        if named == Column.OTHER or content is None:
            return None
        if named == Column.MEANING:
            return Column.MANDARIN if content == Column.HAN else Column.ENGLISH
        if named == Column.TAIWANESE:
            return None if content == Column.OTHER else content
        return named

    def _guess(self, unnamed: list[int]) -> None:
        """Taiwanese is looked for under any heading, and meanings only under none."""

        def holding(content: Column) -> list[int]:
            taken = self._columns.values()
            return [i for i in unnamed if self._contents[i] == content and i not in taken]

        def toned(index: int) -> int:
            return sum(_has_tones(cell) for row in self._rows if (cell := _cell(row, index)))

        reading = self._columns.get(Column.READING, self._columns.get(Column.POJ))
        if reading is None and (found := holding(Column.READING)):
            reading = self._columns[Column.READING] = max(found, key=toned)
        if Column.HAN not in self._columns and (found := holding(Column.HAN)):
            if reading is None:
                # Without a reading, it could as well be a class's names and marks.
                has_figures = any(i > found[0] for i in holding(Column.OTHER))
                if Column.MANDARIN in self._columns or not (has_figures or self._titles[found[0]]):
                    self._columns[Column.HAN] = found[0]
            else:
                fits = {index: self._fit(index, reading) for index in found}
                if max(fits.values()) > 0.5:
                    self._columns[Column.HAN] = max(fits, key=fits.__getitem__)
        for column, content in ((Column.MANDARIN, Column.HAN), (Column.ENGLISH, Column.ENGLISH)):
            untitled = [index for index in holding(content) if not self._titles[index]]
            # A column that says 第一課 all the way down gives no meanings.
            varied = [i for i in untitled if self._variety(i) * 2 > 1]
            if varied:
                self._columns.setdefault(column, varied[0])

    def _variety(self, index: int) -> float:
        cells = [cell for row in self._rows if (cell := _cell(row, index))]
        return len(set(cells)) / len(cells)

    def _fit(self, han: int, reading: int) -> float:
        pairs = [(_cell(row, han), _cell(row, reading)) for row in self._rows]
        shares = [
            self._agreement(text, alternatives(typed, len(han_characters(text)))[0])
            for text, typed in [pair for pair in pairs if has_han(pair[0]) and pair[1]][:_SAMPLE]
        ]
        return fmean(shares) if shares else 0


def _cell(row: TableRow, index: int) -> str:
    return row.cells[index] if index < len(row.cells) else ""
