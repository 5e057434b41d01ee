"""Formatted text as plain text that says the same: raised letters, and underlined blanks."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from taigilex.documents.archives import too_large
from taigilex.documents.paragraphs import MOST_CHARACTERS, Paragraph, paragraphs_of_runs
from taigilex.sentence import Role

_SPACES = re.compile("[ \t\u00a0\u2002\u2003\u3000]+")
_HALF_WIDTHS = {"\t": 4, "\u2003": 2, "\u3000": 2}
_ENDS_A_SYLLABLE = re.compile("[A-Za-zÀ-ɏḀ-ỿ\u0300-\u036fⁿ]")
_RAISED_NASAL = re.compile(r"^(?:nn?|N)(?=h?[0-9]?(?![a-z]))")
_RAISED_DIGITS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Span(NamedTuple):
    text: str
    ruby: str = ""
    raised: bool = False
    underlined: bool = False


class Allowance:
    """Counts characters as they are made, since a few bytes of a file can stand for many."""

    def __init__(self, name: str) -> None:
        self._name, self._spent = name, 0

    def spend(self, characters: int) -> None:
        self._spent += characters
        if self._spent > MOST_CHARACTERS:
            raise too_large(self._name, f"{MOST_CHARACTERS:,} characters")


def paragraphs_of_spans(spans: Iterable[Span], role: Role | None = None) -> list[Paragraph]:
    return paragraphs_of_runs(_runs(spans), role)


def text_of_spans(spans: Iterable[Span]) -> str:
    return "".join(text for text, _ in _runs(spans))


def _runs(spans: Iterable[Span]) -> Iterator[tuple[str, str]]:
    last = ""
    filled = (span for span in spans if span.text)
    for (has_ruby, raised, underlined), group in groupby(
        filled, lambda span: (bool(span.ruby), span.raised, span.underlined)
    ):
        if has_ruby:
            yield from ((span.text, span.ruby) for span in group)
            last = ""
            continue
        text = "".join(span.text for span in group)
        text = _lowered(text, last) if raised else text
        text = _SPACES.sub(_blank, text) if underlined else text
        last = text[-1]
        yield text, ""


def _lowered(text: str, after: str) -> str:
    """After a syllable a raised digit is its tone. Elsewhere it marks a note, and stays raised."""
    if _ENDS_A_SYLLABLE.match(after):
        return "\u0358" if after in "oO" and text in ".·" else _RAISED_NASAL.sub("ⁿ", text)
    return text.translate(_RAISED_DIGITS) if text.strip().isdecimal() else text


def _blank(spaces: re.Match[str]) -> str:
    """A space or two among underlined words is only a space."""
    halves = sum(_HALF_WIDTHS.get(space, 1) for space in spaces[0])
    narrowest = 2 if spaces[0] == spaces.string else 3
    return "＿" * ((halves + 1) // 2) if halves >= narrowest else spaces[0]
