"""The signs of a sum, as in 100-5=95."""

import re

from taigilex.reader.numbers.numerals import Spoken

_MINUS, _TIMES = Spoken("減", "kiam2"), Spoken("乘", "sing5")
_SIGNS = {
    "+": Spoken("加", "ke1"), "-": _MINUS, "−": _MINUS, "–": _MINUS,
    "×": _TIMES, "x": _TIMES, "*": _TIMES, "÷": Spoken("除以", "tu5-i2"),
    "=": Spoken("等於", "ting2-i5"),
}  # fmt: skip
SIGNS = "".join(_SIGNS)
_ONLY_IN_EQUATIONS = "-−–x*"  # which elsewhere mark a range, a code or a footnote
_REACH = 40  # characters on each side

_BLANK = r"(?:[?□○_]+|\( *\))"  # what a pupil fills in
_TERM = rf"\(*(?:-?[0-9][0-9.,/]*%?|{_BLANK})\)*"
_CHAIN = rf"{_TERM}(?: ?[{re.escape(SIGNS)}] ?{_TERM})*"
# The digit of ho2= is a tone's.
_SUM = re.compile(rf"(?<![A-Za-z0-9]){_CHAIN}(?: ?=(?!=))?")
_DASH = re.compile("[-−–]")


def read_sign(text: str, at: int) -> Spoken | None:
    """For one of `SIGNS`; None unless it follows a term of a sum."""
    if text[at - 1 : at].isalpha() or not (found := _sum_around(text, at)):
        return None
    follows_term = text[found.start() : at].rstrip()[-1:] not in f"({SIGNS}"
    is_meant = text[at] not in _ONLY_IN_EQUATIONS or "=" in found[0]
    return _SIGNS[text[at]] if follows_term and is_meant else None


def end_of_term(text: str, start: int, end: int) -> int:
    """How far a number from `start` may reach: in an equation 100-5 is two, and no range."""
    if "=" not in text[max(start - _REACH, 0) : start + _REACH]:
        return end
    found = _sum_around(text, start)
    dash = _DASH.search(text, start + 1, found.end()) if found and "=" in found[0] else None
    return min(dash.start(), end) if dash else end


def _sum_around(text: str, at: int) -> re.Match[str] | None:
    for found in _SUM.finditer(text, max(at - _REACH, 0), at + _REACH):
        if found.start() <= at < found.end() and any(map(str.isdigit, found[0])):
            return found
    return None
