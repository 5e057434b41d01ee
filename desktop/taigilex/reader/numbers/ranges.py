"""Tells a mark that means "from … to" between two numbers from a minus sign or a hyphen."""

import re

from taigilex.reader.numbers.digits import NUMBER
from taigilex.text.han import HAN
from taigilex.text.numerals import NUMERALS, UNIT_VALUES

RANGE_MARKS = "-–—−~〜∼"
_REACH = 24  # characters on each side
_FIGURE = f"[0-9{NUMERALS}]"
_WHEN = "第|初|拜|禮拜|星期|週|民國|[上下中]午|早起|透早|下晡|下晝|中晝|暗時|晚上|NT|US"
_FROM = re.compile(rf"{_FIGURE} ?(?P<unit>(?:(?!{_FIGURE})[{HAN}]){{0,2}}|[%℃°A-Za-z]{{1,2}}) ?$")
_TO = re.compile(rf" ?(?P<lead>{_WHEN})?[$¥€£]? ?(?P<figures>{_FIGURE}[0-9.,:/{NUMERALS}]*) ?")
_TIME_UNITS = tuple("年月日號點時分半")
_LAST_NUMBER = re.compile(r"(?<![A-Za-z0-9.,:/-])[0-9][0-9.,:/-]*(?= ?$)")


def is_range_mark(text: str, at: int) -> bool:
    """For one of `RANGE_MARKS`."""
    before, after = text[max(0, at - _REACH) : at], text[at + 1 : at + _REACH]
    start, end = _FROM.search(before), _TO.match(after)
    if not start or not end or "=" in after:
        return False
    unit, rest = start["unit"], after[end.end() :]
    if not end["figures"][0].isdigit() and not unit:
        # A hyphen also joins the syllables of 十-二.
        return text[at] != "-" or bool(end["lead"] and end["lead"] in before)
    if unit:
        are_times = unit.endswith(_TIME_UNITS) and (rest.startswith(_TIME_UNITS) or ":" in end[0])
        return are_times or rest.startswith(unit) or (text[at] != "-" and end[0][-1].isdigit())
    is_large = before.rstrip()[-1] in UNIT_VALUES
    return text[at] != "-" or is_large or _could_be_ends(before, after.lstrip())


def _could_be_ends(before: str, after: str) -> bool:
    """Not the parts of a code, as in A1-2, 1-2-3 or 12345-678."""
    first, second = _LAST_NUMBER.search(before), NUMBER.match(after)
    if not first or not second:
        return False
    if "-" in first[0]:
        return second.lastgroup == "date"
    are_whole = first[0].isdigit() and second[0].isdigit()
    return not are_whole or (first[0][0] != "0" and int(first[0]) < int(second[0]))
