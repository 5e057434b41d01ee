"""Writes a worksheet as the ending of its file's name says."""

import os
import textwrap
from collections.abc import Iterator
from html import escape
from pathlib import Path

from taigilex.documents import replacing
from taigilex.exports.docx_file import TEXT_WIDTH, docx_paragraph, docx_run, open_docx
from taigilex.exports.formats import export_format, needing_qt
from taigilex.exports.style import Style
from taigilex.exports.worksheets.sheet import NAME_LINE, Compartment, QuestionTable, Worksheet

WORKSHEET_FORMATS = (".pdf", ".docx", ".html")
_BANK_LINE_LENGTH = 32
_NEW_PAGE = "<w:pageBreakBefore/>"
_RULE = '<w:pBdr><w:bottom w:val="single" w:sz="4" w:space="1" w:color="111111"/></w:pBdr>'


def worksheet_format(path: str | os.PathLike[str]) -> str:
    return export_format(path, WORKSHEET_FORMATS)


def save_worksheet(sheet: Worksheet, path: str | os.PathLike[str], style: Style) -> None:
    write = {".pdf": _write_pdf, ".docx": _write_docx, ".html": _write_html}[worksheet_format(path)]
    with replacing(path) as draft:
        write(sheet, draft, style)


def _write_pdf(sheet: Worksheet, path: Path, style: Style) -> None:
    with needing_qt():
        from taigilex.exports.pdf.worksheet import write_worksheet
    write_worksheet(sheet, path, style)


def _write_html(sheet: Worksheet, path: Path, style: Style) -> None:
    from taigilex.exports.web_file import open_web_file

    def paragraphs(*texts: str) -> str:
        return "".join(f"<p>{escape(text)}</p>\n" for text in texts if text)

    with open_web_file(path, style, "worksheet.css") as body:
        body.title = sheet.title
        body.write(f"<section><h1>{escape(sheet.title)}</h1>\n")
        body.write(paragraphs(NAME_LINE, *sheet.instructions))
        body.write(f'<div class="bank">{paragraphs(sheet.bank_line)}</div>\n')
        body.write("".join(map(_html_table, sheet.questions)))
        body.write(f'</section><section class="key"><h1>{escape(sheet.key_title)}</h1>\n')
        body.write(f"{_html_table(sheet.key)}{paragraphs(*sheet.remarks)}</section>\n")


def _html_table(table: QuestionTable) -> str:
    def cell(box: Compartment) -> str:
        under = f"<small>{escape(box.under)}</small>" if box.under else ""
        return "<td><hr>" if box.ruled else f"<td>{escape(box.text)}{under}"

    columns = "".join(f'<col style="width:{share:.0%}">' for share in table.shares)
    rows = "".join(f"<tr>{''.join(map(cell, row))}</tr>" for row in table.rows)
    return f'<table class="{"whole" * table.on_one_page}">{columns}{rows}</table>\n'


def _write_docx(sheet: Worksheet, path: Path, style: Style) -> None:
    with open_docx(path) as body:
        body.title = sheet.title
        body.write(docx_paragraph("Heading1", docx_run(sheet.title)))
        for text in filter(None, (NAME_LINE, *sheet.instructions)):
            space = '<w:spacing w:before="280" w:after="200"/>' * (text == NAME_LINE)
            body.write(docx_paragraph("Instructions", docx_run(text), space))
        # Word would end a line in the middle of a word.
        for line in textwrap.wrap(sheet.bank_line.replace("、", "、 "), _BANK_LINE_LENGTH):
            body.write(docx_paragraph("Normal", docx_run(line)))
        for table in sheet.questions:
            body.write(docx_paragraph("Instructions", "") + "".join(_docx_table(table, False)))
        body.write(docx_paragraph("Heading1", docx_run(sheet.key_title), _NEW_PAGE))
        body.write("".join(_docx_table(sheet.key, True)))
        for text in sheet.remarks or [""]:  # a document cannot end in a table
            body.write(docx_paragraph("Instructions", docx_run(text)))


def _docx_table(table: QuestionTable, is_key: bool) -> Iterator[str]:
    widths = [round(share * TEXT_WIDTH) for share in table.shares]
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    yield (
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        '<w:tblCellMar><w:right w:w="160" w:type="dxa"/></w:tblCellMar>'
        f"</w:tblPr><w:tblGrid>{grid}</w:tblGrid>"
    )
    height = "" if is_key else '<w:trHeight w:val="900" w:hRule="atLeast"/>'
    for number, row in enumerate(table.rows, 1):
        keep = "<w:keepNext/>" * (table.on_one_page and number < len(table.rows))
        yield f"<w:tr><w:trPr><w:cantSplit/>{height}</w:trPr>"
        for box, width in zip(row, widths, strict=True):
            yield f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr>'
            name = "Instructions" if is_key else "Question"
            yield docx_paragraph(name, docx_run(box.text), keep + _RULE * box.ruled)
            if box.under:
                yield docx_paragraph("Instructions", docx_run(box.under), keep)
            yield "</w:tc>"
        yield "</w:tr>"
    yield "</w:tbl>"
