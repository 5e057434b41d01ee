"""What an import skipped and guessed, in the user's language."""

from collections.abc import Iterator
from itertools import groupby

from taigilex.engine.importing import Imported
from taigilex.gui.failures import advice_for
from taigilex.gui.i18n import tr
from taigilex.notebook.word_lists import Remark, RemarkKind
from taigilex.notebook.word_lists.headings import Column


def report_lines(imported: Imported) -> Iterator[str]:
    for kind, group in groupby(imported.remarks, lambda remark: remark.kind):
        remarks = list(group)
        yield _headings()[kind].format(count=len(remarks))
        yield from dict.fromkeys(filter(None, (advice_for(r.error) for r in remarks if r.error)))
        yield from ("    " + _line(remark) for remark in remarks)
        yield ""


def _line(remark: Remark) -> str:
    sheet, row, column = remark.place
    place = (
        sheet,
        row and tr("row {number}").format(number=row),
        column and tr("column {letter}").format(letter=column),
    )
    detail = remark.detail
    if remark.kind == RemarkKind.GUESSED_COLUMN:
        detail = _column_names()[Column(detail)]
    return ": ".join(filter(None, (", ".join(part for part in place if part), detail)))


def _column_names() -> dict[Column, str]:
    return {
        Column.HAN: tr("Characters"),
        Column.READING: tr("Reading"),
        Column.MANDARIN: tr("Mandarin"),
        Column.ENGLISH: tr("English"),
    }


def _headings() -> dict[RemarkKind, str]:
    return {
        RemarkKind.HIDDEN_SHEET: tr("Hidden sheets, skipped: {count}"),
        RemarkKind.SHEET_WITHOUT_WORDS: tr("Sheets with no Taiwanese words, skipped: {count}"),
        RemarkKind.UNUSED_COLUMN: tr("Columns not used: {count}"),
        RemarkKind.ROW_LEFT_OUT: tr("Rows left out: {count}"),
        RemarkKind.TITLE_ROW: tr("Title rows, skipped: {count}"),
        RemarkKind.GUESSED_COLUMN: tr("Columns recognised by their content: {count}"),
        RemarkKind.GUESSED_READING: tr("Guessed readings, to be checked: {count}"),
        RemarkKind.GUESSED_CHARACTERS: tr("Guessed characters, to be checked: {count}"),
        RemarkKind.NO_CHARACTERS: tr("Words with romanisation in place of characters: {count}"),
        RemarkKind.SECOND_READING: tr("Words that keep only their first reading: {count}"),
    }
