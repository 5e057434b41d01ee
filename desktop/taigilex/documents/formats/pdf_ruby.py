"""Finds the romanisation that a PDF prints above characters."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from statistics import median_high
from typing import NamedTuple

from taigilex.documents.formats.grids import syllables_if_romanised
from taigilex.documents.formats.pdf_pages import Glyph
from taigilex.text.han import has_han

SMALLER = 0.85
# In ems of the characters.
_HEIGHTS = (0.7, 1.4)
_FURTHEST_OFF_CENTRE = 0.45
_LONGEST_READING = 28  # letters
_ZHUYIN = re.compile("[ㄅ-ㄯㆠ-ㆿˊˇˋ˙˪˫ ]+")

Readings = dict[Glyph, tuple[int, str]]
"""For the first character under each ruby: how many characters it covers, and its text."""


class _Ruby(NamedTuple):
    start: int
    end: int
    """Places in the row of characters."""
    text: str
    miss: float
    """How far it is off their centre."""


class CharacterRows:
    """A page's Han characters by their baselines."""

    def __init__(self, glyphs: Sequence[Glyph]) -> None:
        han = sorted(
            (glyph for glyph in glyphs if has_han(glyph.text)),
            key=lambda glyph: (round(glyph.baseline), glyph.left),
        )
        self._rows = [list(row) for _, row in groupby(han, lambda glyph: round(glyph.baseline))]
        self._size = median_high(glyph.size for glyph in han) if han else 0

    def under(self, stretch: Sequence[Glyph], at_any_size: bool) -> Readings | None:
        """None unless the stretch is ruby. Small Zhuyin beside characters is left out."""
        text, first = "".join(glyph.text for glyph in stretch), stretch[0]
        if has_han(text) or not self._rows:
            return None
        if _ZHUYIN.fullmatch(text) and text.strip() and first.size < 0.6 * self._size:
            return {}
        below = bisect_left(self._rows, first.baseline - 1, key=lambda row: row[0].baseline)
        for row in reversed(self._rows[max(0, below - 3) : below]):
            height = (first.baseline - row[0].baseline) / row[0].size
            is_small = first.size < SMALLER * row[0].size
            if _HEIGHTS[0] < height < _HEIGHTS[1] and (is_small or at_any_size):
                return _readings(stretch, row)
        return None


def _readings(stretch: Sequence[Glyph], row: Sequence[Glyph]) -> Readings | None:
    readings: Readings = {}
    done = 0
    for word in _words(stretch):
        parts = _divided(word, row)
        if not parts or parts[0].start < done:
            return None
        readings |= {row[part.start]: (part.end - part.start, part.text) for part in parts}
        done = parts[-1].end
    return readings or None


def _words(stretch: Sequence[Glyph]) -> Iterator[list[Glyph]]:
    word: list[Glyph] = []
    for glyph in stretch:
        parts_words = glyph.text in " \u3000,.!?"
        if word and (parts_words or glyph.left - word[-1].right > 0.3 * glyph.size):
            yield word
            word = []
        word += [] if parts_words else [glyph]
    if word:
        yield word


def _divided(word: Sequence[Glyph], row: Sequence[Glyph]) -> list[_Ruby]:
    """Neighbouring readings may touch, as in "guábeh", so the best-centred division is sought."""
    best: dict[int, tuple[float, int, _Ruby | None]] = {0: (0, 0, None)}
    for end in range(1, len(word) + 1):
        for start in range(max(0, end - _LONGEST_READING), end):
            if start not in best or not (ruby := _over(word[start:end], row)):
                continue
            miss, _, before = best[start]
            follows = before is None or before.end == ruby.start
            if follows and (end not in best or miss + ruby.miss < best[end][0]):
                best[end] = miss + ruby.miss, start, ruby
    parts = []
    end = len(word)
    while end in best and (part := best[end][2]):
        parts.append(part)
        end = best[end][1]
    return parts[::-1]


def _over(letters: Sequence[Glyph], row: Sequence[Glyph]) -> _Ruby | None:
    """A reading stands centred over as many characters as it has syllables."""
    text = unicodedata.normalize("NFC", "".join(glyph.text for glyph in letters))
    if not (count := _syllables(text)):
        return None
    middle = (letters[0].left + letters[-1].right) / 2
    near = bisect_left(row, middle, key=lambda glyph: glyph.middle)
    misses = (
        (abs((row[start].left + row[start + count - 1].right) / 2 - middle) / row[0].size, start)
        for start in range(max(0, near - count), min(near + 1, len(row) - count + 1))
    )
    miss, start = min(misses, default=(1.0, 0))
    return _Ruby(start, start + count, text, miss) if miss < _FURTHEST_OFF_CENTRE else None


@lru_cache(maxsize=1 << 14)
def _syllables(text: str) -> int:
    """0 unless it is syllables with hyphens between them."""
    count = len(re.findall("[^-]+", text))
    return count if syllables_if_romanised(text) == count else 0
