"""A PDF's text layer as paragraphs. A PDF has only printed lines, so their places must tell."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median_low
from typing import NamedTuple

from taigilex.documents.formats.pdf_lines import PrintedLine, printed_lines
from taigilex.documents.formats.pdf_pages import pdf_pages
from taigilex.documents.paragraphs import Paragraph
from taigilex.documents.wrapping import (
    COUNT,
    ENDS_A_SENTENCE,
    OPENS_A_TURN,
    OPENS_AN_ITEM,
    one_paragraph,
)
from taigilex.errors import Code, InputError
from taigilex.sentence import Role
from taigilex.text.han import has_han

_PAGE_NUMBER = re.compile(
    rf"[-–—~·(（ ]*(?:(?:第|頁|page|p\.) ?)?(?:{COUNT}|[ivx]{{2,5}}) ?頁?"
    rf"(?:[ ，,]*(?:/|／|of|共)[ 共]*{COUNT} ?頁?)?[-–—~·)） ]*",
    re.IGNORECASE,
)
_SYMBOL_BULLET = re.compile("^[\uf020-\uf0ff◦▪]")
_UNREADABLE = re.compile("[\ufffd\ue000-\uf8ff]")
_MARGIN = 0.12  # of a page's height
_LARGER = 1.15
_BLOCK_GAP = 1.4  # times the usual distance between lines
_LONGEST_STAMP = 40  # characters that a scanner prints on a page
_MOST_BLOCKS = 200


class _PrintedPage(NamedTuple):
    lines: list[PrintedLine]
    width: float
    height: float
    is_scan: bool


class _Placed(NamedTuple):
    line: PrintedLine
    room: float | None
    """What is left of its column after it; None where the column's edge is unknown."""


def pdf_paragraphs(data: bytes, name: str) -> list[Paragraph]:
    pages = []
    for page in pdf_pages(data, name):
        is_stamp = len(page.glyphs) < _LONGEST_STAMP and not any(has_han(g[0]) for g in page.glyphs)
        is_scan = page.is_picture and is_stamp
        lines = [] if is_scan else printed_lines(page)
        pages.append(_PrintedPage(lines, page.width, page.height, is_scan))
    _require_text(pages, name)
    body_size = _body_size([line for printed in pages for line in printed.lines])
    placed: list[_Placed] = []
    for number, printed in enumerate(_without_furniture(pages, body_size), 1):
        if printed.is_scan:
            notice = Paragraph(f"[page {number}: picture without text]")
            placed.append(_Placed(PrintedLine(notice, 0, 0, 0, body_size / 2), None))
        placed += _placed(printed)
    return list(_paragraphs(placed, body_size))


def _body_size(lines: Sequence[PrintedLine]) -> float:
    """Of the characters where there are many, since the readings beside them are often smaller."""
    in_han = [line for line in lines if has_han(line.content.text)]
    sizes: Counter[float] = Counter()
    for line in in_han if len(in_han) * 5 >= len(lines) else lines:
        sizes[round(line.size, 1)] += len(line.content.text)
    return sizes.most_common(1)[0][0]


def _require_text(pages: Sequence[_PrintedPage], name: str) -> None:
    text = "".join(line.content.text for page in pages for line in page.lines)
    if not text:
        cause = "has no text, only pictures, as a scan does"
    elif len(_UNREADABLE.findall(text)) * 3 > len(text):
        cause = "has fonts that do not say which characters they draw"
    else:
        return
    raise InputError(
        f"{name} {cause}; use the original document, or text recognition (OCR)",
        code=Code.NO_TEXT_LAYER,
    )


def _without_furniture(pages: Sequence[_PrintedPage], body_size: float) -> Iterator[_PrintedPage]:
    """Page numbers, and headers and footers that most pages repeat."""

    def in_margins(page: _PrintedPage) -> Iterator[PrintedLine]:
        ends = [f((line.baseline for line in page.lines), default=0) for f in (min, max)]
        for line in page.lines:
            is_outermost = any(abs(line.baseline - end) < line.size / 2 for end in ends)
            if is_outermost and not _MARGIN < line.baseline / (page.height or 1) < 1 - _MARGIN:
                yield line

    def look(line: PrintedLine) -> tuple[str, int]:
        return re.sub("[0-9]+", "0", line.content.text), round(line.baseline / 3)

    repeats = Counter(look(line) for page in pages for line in in_margins(page))
    for page in pages:
        furniture = {
            line
            for line in in_margins(page)
            if _PAGE_NUMBER.fullmatch(line.content.text)
            or (repeats[look(line)] >= max(2, len(pages) * 0.4) and line.size < _LARGER * body_size)
        }
        yield page._replace(lines=[line for line in page.lines if line not in furniture])


def _placed(page: _PrintedPage) -> Iterator[_Placed]:
    margin = min((line.left for line in page.lines), default=0)
    for block in _in_reading_order(page.lines):
        edge = max(line.right for line in block)
        size = median_low(line.size for line in block)
        fills_the_page = edge - margin > page.width * 0.55 and (
            page.width - edge < max(margin, 0.1 * page.width) + 4 * size
        )
        for run in _ending_together(block):
            in_column = _is_column([line.content.text for line in run])
            for line in run:
                room = edge - line.right if fills_the_page else None
                yield _Placed(line, 0 if in_column else room)


def _ending_together(lines: Sequence[PrintedLine]) -> list[list[PrintedLine]]:
    runs: list[list[PrintedLine]] = []
    for line in lines:
        reach = (2.1 if has_han(line.content.text) else 5) * line.size
        if runs and abs(runs[-1][0].right - line.right) < reach:
            runs[-1].append(line)
        else:
            runs.append([line])
    return runs


def _is_column(texts: Sequence[str]) -> bool:
    """A poem's lines end together too, but its sentences end where they do."""
    cut = [text for text in texts if text[-1].isalnum() and re.search("[，。,.]", text)]
    return len(cut) >= 2 and any(re.search(r"。\w|[^\W\d]{2}\. \w", text) for text in cut)


def _in_reading_order(lines: Sequence[PrintedLine]) -> list[list[PrintedLine]]:
    """As drawn, which keeps columns apart, but a box that is drawn late goes where it stands."""
    blocks: list[list[PrintedLine]] = []
    for line in lines:
        if blocks and 0 < blocks[-1][-1].baseline - line.baseline < 4 * line.size:
            blocks[-1].append(line)
        else:
            blocks.append([line])
    if len(blocks) > _MOST_BLOCKS:
        return blocks
    ordered: list[list[PrintedLine]] = []
    for block in blocks:
        below = (at for at, other in enumerate(ordered) if _is_above(block[-1], other[0]))
        place = next(below, len(ordered))
        is_next_column = place and block[0].left > max(line.right for line in ordered[place - 1])
        ordered.insert(len(ordered) if is_next_column else place, block)
    return ordered


def _is_above(line: PrintedLine, other: PrintedLine) -> bool:
    return line.baseline > other.baseline and line.left < other.right and other.left < line.right


def _paragraphs(placed: Sequence[_Placed], body_size: float) -> Iterator[Paragraph]:
    drops = [drop for one, other in pairwise(placed) if (drop := _drop(one.line, other.line)) > 0.5]
    usual = median_low(drops) if drops else 1
    groups: list[list[_Placed]] = []
    for each in placed:
        if groups and _wraps(groups[-1], each.line, usual):
            groups[-1].append(each)
        else:
            groups.append([each])
    largest = max((each.line.size for each in placed), default=0)
    for index, group in enumerate(groups):
        first = group[0].line
        if index and _drop(groups[index - 1][-1].line, first) > _BLOCK_GAP * usual:
            yield Paragraph("")
        role = None
        if first.size > _LARGER * body_size and len(group) <= 2:
            role = Role.TITLE if index <= 2 and first.size >= largest else Role.HEADING
        paragraph = one_paragraph([each.line.content for each in group])
        yield paragraph._replace(text=_SYMBOL_BULLET.sub("•", paragraph.text), role=role)


def _drop(line: PrintedLine, following: PrintedLine) -> float:
    """In ems; negative at a new page or column."""
    return (line.baseline - following.baseline) / max(line.size, following.size)


def _wraps(group: Sequence[_Placed], following: PrintedLine, usual: float) -> bool:
    """Whether `following` starts a line only because its first word had no room."""
    line, room = group[-1]
    text, next_text = line.content.text, following.content.text
    drop = _drop(line, following)
    if room is None or abs(line.size - following.size) > 0.1 * line.size:
        return False
    if drop > _BLOCK_GAP * usual and not following.content.ruby:
        return False
    if OPENS_AN_ITEM.match(next_text) or _SYMBOL_BULLET.match(next_text):
        return False
    if has_han(text) != has_han(next_text) and len(next_text) > 12:
        return False  # a line and its reading
    hangs = OPENS_AN_ITEM.match(group[0].line.content.text) or OPENS_A_TURN.match(text)
    if drop > 0 and following.left - line.left > 0.9 * line.size and not hangs:
        return False
    if ENDS_A_SENTENCE.search(text) and (drop < 0 or OPENS_A_TURN.match(next_text)):
        return False
    # Punctuation may not start a line, so it takes a character down with it.
    word = re.match(r"[!-ɏḀ-ỿ\u0300-\u036f]*", next_text)
    needed = max(2.1, 0.6 * len(word[0]) + 0.5 if word else 0)
    return room < needed * line.size * (2 if following.content.ruby else 1)
