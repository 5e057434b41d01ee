"""A handout for Word or LibreOffice, with the romanisation as ruby over the characters."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from taigilex.exports.blocks import HEADINGS, Gatherer, HandoutBlock, HandoutColumn, HandoutNote
from taigilex.exports.docx_file import TAB, docx_paragraph, docx_run, open_docx
from taigilex.exports.rows import (
    CHARACTERS,
    DOUBTED,
    GUESSED,
    Look,
    has_reading_under_characters,
    row_legend,
    shown_rows,
)
from taigilex.exports.style import AddSentence, Style
from taigilex.sentence import Role, Use, WordKind
from taigilex.text.han import HAN_CHARACTER, is_alphabetic_script

_STYLES = {
    Role.TITLE: "Title",
    Role.HEADING: "Heading1",
    Role.ITEM: "ListParagraph",
    Role.SPEECH: "Speech",
    Role.VERSE: "Verse",
}
_NOTE_PLACES = {
    Role.TITLE: '<w:jc w:val="center"/>',
    Role.ITEM: '<w:ind w:left="600"/>',
    Role.SPEECH: '<w:ind w:left="1100"/>',
    Role.VERSE: '<w:ind w:left="400"/>',
}
_BASE_SIZES = {Role.TITLE: 42, Role.HEADING: 32}  # half-points, as in data/styles.xml
_LOOKS = {Look.PLAIN: "", Look.CHANGED: "ToneChanged", Look.CAUTION: "NoteMark"}
_KEEP = "<w:keepNext/>"
# LibreOffice passes over the ruby's style, and gives it the look of the word before.
_RUBY_LOOK = '<w:b w:val="0"/><w:sz w:val="19"/><w:u w:val="none"/>'
_DOTTED = f"虛線、{DOUBTED}：推測或請核對 a guess, or please check"


@contextmanager
def write_docx(path: Path, style: Style) -> Iterator[AddSentence]:
    legend = dict.fromkeys(row_legend(style))

    def add(block: HandoutBlock) -> None:
        for entry in block.legend():
            # A sign would become part of the ruby, so there its word is underlined instead.
            legend[_DOTTED if entry[0] in (GUESSED, DOUBTED) else entry] = None
        body.write("".join(_paragraphs(block, style)))

    with open_docx(path) as body:
        gatherer = Gatherer(style, add)
        yield gatherer.add
        gatherer.finish()
        body.title, body.footer = gatherer.title, " · ".join(legend)


def _paragraphs(block: HandoutBlock, style: Style) -> Iterator[str]:
    """Ruby holds one row, so each further row is a paragraph under the text."""
    rows = shown_rows(style)
    has_ruby = has_reading_under_characters(rows)
    under = [
        docx_run(rows[row].labels(style)[0] + "：", "RowLabel") + runs
        for row in range(1 + has_ruby, len(rows))
        if (runs := _row_runs(block, row, rows[row].between_words))
    ]
    place = _NOTE_PLACES.get(block.role, "")
    styled = [("TaigilexRow", runs, place) for runs in under]
    styled += [("TaigilexNote", _note_runs(block.below), place)] if block.below else []
    if block.starts_block and block.role not in HEADINGS:
        yield docx_paragraph(
            "Normal", "", '<w:spacing w:before="0" w:line="160" w:lineRule="auto"/>'
        )
    if block.above:
        yield docx_paragraph("TaigilexNote", _note_runs(block.above), _KEEP + place)
    size = _BASE_SIZES.get(block.role, 30) if has_ruby else 0
    spaced = rows[0] != CHARACTERS
    text = _text_runs(block.lead, size, spaced)
    if block.lead:
        text += docx_run(" ") if block.role in HEADINGS else TAB
    text += _text_runs([column for group in block.groups for column in group], size, spaced)
    styled.insert(0, (_STYLES.get(block.role, "Normal"), text, ""))
    for number, (name, runs, properties) in enumerate(styled, 1):
        keeps_next = number < len(styled) or block.role in HEADINGS
        yield docx_paragraph(name, runs, _KEEP * keeps_next + properties)


def _text_runs(columns: Sequence[HandoutColumn], size_under_ruby: int, spaced: bool) -> str:
    runs, last = [], ""
    for column in columns:
        word, text = column.word, column.text(0)
        between_letters = last and is_alphabetic_script(last) and is_alphabetic_script(text[0])
        is_mark = word.kind == WordKind.PUNCTUATION and word.use != Use.BLANK
        if last and (spaced or between_letters) and not is_mark:
            runs.append(docx_run(" "))
        last = text[-1]
        look = "NoteMark" if word.use == Use.FOOTNOTE else ""
        in_the_text = column.cells[: 2 if size_under_ruby else 1]
        if any(piece.look == Look.CAUTION for cell in in_the_text for piece in cell):
            look = "ToCheck"
        reading = column.text(1) if size_under_ruby else ""
        if reading and (HAN_CHARACTER.search(text) or text[0].isdigit()):
            runs.append(_ruby(docx_run(text, look), reading, size_under_ruby))
        else:
            runs.append(docx_run(text, look) if look else _cell_runs(column, 0))
    return "".join(runs)


def _ruby(base: str, reading: str, size: int) -> str:
    # Spaces keep the readings of neighbouring words apart.
    return (
        '<w:r><w:ruby><w:rubyPr><w:rubyAlign w:val="center"/><w:hps w:val="19"/>'
        f'<w:hpsRaise w:val="{size}"/><w:hpsBaseText w:val="{size}"/><w:lid w:val="zh-TW"/>'
        f"</w:rubyPr><w:rt>{docx_run(f' {reading} ', 'RubyText', _RUBY_LOOK)}</w:rt>"
        f"<w:rubyBase>{base}</w:rubyBase></w:ruby></w:r>"
    )


def _row_runs(block: HandoutBlock, row: int, between: str) -> str:
    return docx_run(between).join(_cell_runs(c, row) for c in block.columns() if c.cells[row])


def _cell_runs(column: HandoutColumn, row: int) -> str:
    return "".join(docx_run(piece.text, _LOOKS[piece.look]) for piece in column.cells[row])


def _note_runs(note: HandoutNote) -> str:
    return docx_run(note.label + "：", "RowLabel") + docx_run(note.text)
