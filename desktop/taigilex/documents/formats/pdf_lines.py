"""A PDF page's glyphs as printed lines, with their tone marks, blanks and ruby."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median_high, median_low
from typing import NamedTuple

from taigilex.documents.formats.pdf_pages import Glyph, PdfPage
from taigilex.documents.formats.pdf_ruby import SMALLER, CharacterRows, Readings
from taigilex.documents.formats.spans import Span, paragraphs_of_spans
from taigilex.documents.paragraphs import Paragraph
from taigilex.text.han import has_han, is_alphabetic_script

# Lengths are in ems, and were chosen from what LibreOffice and Chromium print.
_LATIN_SPACE, _HAN_SPACE, _SPACE_BETWEEN_SCRIPTS = 0.17, 0.22, 0.4
_WIDEST_SPACING, _WIDEST_UNDER_RUBY = 0.55, 3
_SPACING_ACCENTS = {
    "´": "\u0301", "ˊ": "\u0301", "`": "\u0300", "ˋ": "\u0300", "ˆ": "\u0302", "ˇ": "\u030c",
    "¯": "\u0304", "ˉ": "\u0304", "ˈ": "\u030d", "˘": "\u0306", "˝": "\u030b",
}  # fmt: skip
_TAKES_A_MARK = re.compile("[aeiouımn]", re.IGNORECASE)
_MARKS_REACH = 60  # glyphs
_MOST_ROWS_OF_WORDS = 5
_LONGEST_WORD = 5  # characters
_MOST_RULES = 300  # more are a drawing

_Stretch = list[Glyph]


class PrintedLine(NamedTuple):
    content: Paragraph
    left: float
    right: float
    baseline: float
    size: float


def printed_lines(page: PdfPage) -> list[PrintedLine]:
    stretches = list(_stretches(_with_marks_attached(page.glyphs)))
    characters = CharacterRows(page.glyphs)
    readings: Readings = {}
    lines: list[list[_Stretch]] = []
    for index, stretch in enumerate(stretches):
        if (ruby := characters.under(stretch, _takes_turns(stretches, index))) is not None:
            readings |= ruby
        elif lines and _goes_on(lines[-1][-1][-1], stretch[0]):
            lines[-1].append(stretch)
        elif (row := _row_of_words(lines[-_MOST_ROWS_OF_WORDS:], stretch)) is not None:
            row.append(stretch)
        else:
            lines.append([stretch])
    rules = page.rules if len(page.rules) <= _MOST_RULES else []
    whole = ([glyph for stretch in line for glyph in stretch] for line in lines)
    printed = (_printed(line, readings, rules) for line in whole if _text(line).strip())
    return [line for line in printed if line.content.text]


def _takes_turns(stretches: Sequence[_Stretch], index: int) -> bool:
    """Whether it is drawn by turns with another line, as ruby is with its characters."""
    others = (stretches[at][0] for at in (index - 2, index + 2) if 0 <= at < len(stretches))
    return any(abs(other.baseline - stretches[index][0].baseline) < 0.5 for other in others)


def _text(glyphs: Sequence[Glyph]) -> str:
    return "".join(glyph.text for glyph in glyphs)


def _with_marks_attached(glyphs: Sequence[Glyph]) -> list[Glyph]:
    """A mark from another font may be drawn before its letter, or after the rest of the word."""
    marks: defaultdict[int, list[Glyph]] = defaultdict(list)
    loose = set()
    for index, glyph in enumerate(glyphs):
        is_combining = "\u0300" <= glyph.text <= "\u036f"
        if is_combining or glyph.text in _SPACING_ACCENTS:
            bearer = _bearer(glyphs, index, is_combining)
            if bearer is not None:
                marks[bearer].append(glyph)
                loose.add(index)
    return [
        _marked(glyph, marks[index]) if index in marks else glyph
        for index, glyph in enumerate(glyphs)
        if index not in loose
    ]


def _marked(letter: Glyph, marks: Sequence[Glyph]) -> Glyph:
    combining = "".join(_SPACING_ACCENTS.get(mark.text, mark.text) for mark in marks)
    right = max(glyph.right for glyph in (letter, *marks))
    return letter._replace(text=letter.text.replace("ı", "i") + combining, right=right)


def _bearer(glyphs: Sequence[Glyph], index: int, is_combining: bool) -> int | None:
    mark = glyphs[index]

    def distance(at: int) -> float:
        letter = glyphs[at]
        takes_it = _TAKES_A_MARK.match(unicodedata.normalize("NFD", letter.text))
        if not takes_it or abs(letter.baseline - mark.baseline) > 0.6 * letter.size:
            return letter.size * 99
        # A combining mark hangs back from where it is set.
        return abs(letter.right - mark.left if is_combining else letter.middle - mark.middle)

    if is_combining and index and distance(index - 1) < mark.size:
        return index - 1
    nearby = range(max(0, index - _MARKS_REACH), min(len(glyphs), index + 3))
    nearest = min(nearby, key=distance)
    return nearest if distance(nearest) < mark.size * (0.6 if is_combining else 0.25) else None


def _stretches(glyphs: Sequence[Glyph]) -> Iterator[_Stretch]:
    """Glyphs of one size that follow each other on one baseline."""
    stretch: _Stretch = []
    for glyph in glyphs:
        if stretch:
            last = stretch[-1]
            is_level = abs(glyph.baseline - last.baseline) < 0.2 * last.size
            is_alike = abs(glyph.size - last.size) < 0.1 * last.size
            if not (is_level and is_alike and glyph.left > last.left - last.size):
                yield stretch
                stretch = []
        stretch.append(glyph)
    if stretch:
        yield stretch


def _goes_on(last: Glyph, glyph: Glyph) -> bool:
    size = max(last.size, glyph.size)
    return abs(glyph.baseline - last.baseline) < 0.65 * size and glyph.left > last.left - size


def _row_of_words(lines: Sequence[list[_Stretch]], stretch: _Stretch) -> list[_Stretch] | None:
    """The line that a word continues, where each word is drawn with its readings under it."""
    first = stretch[0]
    for line in lines if _is_one_word(stretch) else ():
        last = line[-1][-1]
        is_level = abs(last.baseline - first.baseline) < 0.1 * first.size
        is_next = -0.2 < (first.left - last.right) / first.size < 2 * _LONGEST_WORD
        if is_level and is_next and _is_one_word(line[-1]):
            return line
    return None


def _is_one_word(stretch: _Stretch) -> bool:
    text = _text(stretch).strip()
    return " " not in text and (len(text) <= _LONGEST_WORD or not has_han(text))


def _printed(glyphs: _Stretch, readings: Readings, rules: Sequence[Glyph]) -> PrintedLine:
    inked = [glyph for glyph in glyphs if not glyph.text.isspace()]
    size = median_high(glyph.size for glyph in inked)
    baseline = median_high(g.baseline for g in inked if g.size >= size)
    for blank in _blanks(inked, rules, baseline, size):
        glyphs = [glyph for glyph in glyphs if not blank.left < glyph.middle < blank.right]
        glyphs.insert(sum(glyph.middle < blank.middle for glyph in glyphs), blank)
    # Ruby pushes characters apart.
    spacing = _WIDEST_UNDER_RUBY if any(g in readings for g in inked) else _spacing(inked)
    spans: list[Span] = []
    index = 0
    while index < len(glyphs):
        glyph = glyphs[index]
        spans.append(Span(_gap(glyphs[index - 1], glyph, spacing) if index else ""))
        count, reading = readings.get(glyph, (1, ""))
        is_raised = glyph.size < SMALLER * size and glyph.baseline - baseline > 0.15 * size
        spans.append(Span(_text(glyphs[index : index + count]), reading, is_raised))
        index += count
    left, right = min(g.left for g in inked), max(g.right for g in inked)
    return PrintedLine(paragraphs_of_spans(spans)[0], left, right, baseline, size)


def _spacing(glyphs: _Stretch) -> float:
    """How far apart the line's characters usually stand."""
    pairs = (pair for pair in pairwise(glyphs) if all(has_han(glyph.text) for glyph in pair))
    gaps = [(other.left - one.right) / one.size for one, other in pairs]
    return min(max(median_low(gaps or [0]), 0), _WIDEST_SPACING)


def _gap(before: Glyph, glyph: Glyph, spacing: float) -> str:
    """A space that the file does not spell out."""
    gap = (glyph.left - before.right) / max(glyph.size, before.size)
    if is_alphabetic_script(before.text) and is_alphabetic_script(glyph.text):
        return " " * (gap > _LATIN_SPACE)
    if before.text in "(（[［【「" and gap > _WIDEST_SPACING:
        return "\u3000" * min(round(gap), 40)
    one_is_latin = is_alphabetic_script(before.text) or is_alphabetic_script(glyph.text)
    return " " * (gap > spacing + (_SPACE_BETWEEN_SCRIPTS if one_is_latin else _HAN_SPACE))


def _blanks(
    inked: _Stretch, rules: Sequence[Glyph], baseline: float, size: float
) -> Iterator[Glyph]:
    """Underlining that touches the text and has nothing on it."""
    level = (rule for rule in rules if -0.05 * size < baseline - rule.baseline < 0.25 * size)
    for rule in level:
        ems = round((rule.right - rule.left) / size)
        touches = any(min(abs(g.right - rule.left), abs(g.left - rule.right)) < size for g in inked)
        if ems and touches and not any(rule.left < glyph.middle < rule.right for glyph in inked):
            yield Glyph("＿" * min(ems, 40), rule.left, rule.right, baseline, size)
