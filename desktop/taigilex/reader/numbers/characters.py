"""Reads numbers written in characters, where 一, 二 and the digits of a year depend on place."""

import re
from collections.abc import Iterator

from taigilex.reader.numbers.numerals import Spoken, digit_by_digit, quantity
from taigilex.text.numerals import (
    DIGIT_VALUES,
    NONZERO_DIGITS,
    NUMERALS,
    TAIWANESE_ZERO,
    ZEROS,
)

_VALUES = DIGIT_VALUES | {TAIWANESE_ZERO: 0}
_UNITS = {"十": "tsap8", "百": "pah4", "千": "tshing1", "萬": "ban7", "億": "ik4"}
_RUN = re.compile(f"[{NUMERALS}{ZEROS}]{{2,24}}")
_DIGITS = re.compile(f"(?:(?!兩)[{ZEROS}{NONZERO_DIGITS}])+")  # 兩 only counts
_DIGIT = f"[{NONZERO_DIGITS}]"
_BELOW_MYRIAD = f"(?:{_DIGIT}千[{ZEROS}]?)?(?:{_DIGIT}百[{ZEROS}]?)?(?:{_DIGIT}?十)?{_DIGIT}?"
_QUANTITY = re.compile(
    f"(?=[十{NONZERO_DIGITS}])(?:{_BELOW_MYRIAD}億[{ZEROS}]?)?"
    f"(?:{_BELOW_MYRIAD}萬[{ZEROS}]?)?{_BELOW_MYRIAD}"
)

_NUMERAL = re.compile(f"[十{NONZERO_DIGITS}{ZEROS}]")
_NUMBER_SIGN = re.compile(f"(?<=[{NUMERALS}{ZEROS}廿幾])號")
_ALONE = f"(?<![{NUMERALS}{ZEROS}廿第初拜每這彼規仝同逐其])"
_LABEL = re.compile(f"{_ALONE}一(?=月(?![日外])|號(?![人物])|樓|年級)")
_FIRST_OF_MONTH = re.compile(f"(?<=[正十{NONZERO_DIGITS}]月)一(?=日)")
_COUNT = re.compile(
    f"{_ALONE}二(?=[个個位隻支枝台臺間本張條粒箍擺遍工歲斤碗杯頓]|點(?!{_DIGIT}(?![十分])))"
)


def han_numbers(text: str) -> Iterator[tuple[int, Spoken, bool]]:
    """Each number's start and words, and whether no other reading of its characters is likely."""
    if not _NUMERAL.search(text):
        return
    for match in (*_LABEL.finditer(text), *_FIRST_OF_MONTH.finditer(text)):
        yield match.start(), Spoken("一", "it4"), True
    for match in _COUNT.finditer(text):
        yield match.start(), Spoken("二", "nng7"), True
    for run in _RUN.finditer(text):
        han, start = run.group(), run.start()
        if _DIGITS.fullmatch(han):
            is_year = len(han) == 4 and text.startswith("年", run.end())
            if len(han) > 2:
                spoken = digit_by_digit("".join(str(_VALUES[digit]) for digit in han))
                yield start, Spoken(han, spoken.reading), is_year or "〇" in han or len(han) > 4
        elif _QUANTITY.fullmatch(han):
            yield start, Spoken(han, _read_quantity(han)), len(han) > 2


def numbered_places(before: str, text: str) -> list[int]:
    """Each 號 after a number: it is hō there, never the lō of 這號. `before` is one character."""
    return [match.start() - 1 for match in _NUMBER_SIGN.finditer(before + text)]


def firsts_of_months(text: str) -> list[int]:
    """Each 一 of a date such as 七月一日, which does not start the word 一日, a day."""
    return [match.start() for match in _FIRST_OF_MONTH.finditer(text)]


def _read_quantity(han: str) -> str:
    parts = []
    for index, character in enumerate(han):
        previous, following = han[index - 1 : index], han[index + 1 : index + 2]
        if previous:
            continues = character in _UNITS or previous == "十" or previous in _VALUES
            shortened = not following and previous in _UNITS  # 兩百五 is 250
            parts.append("-" if continues or shortened else " ")
        parts.append(_UNITS.get(character) or _read_digit(character, previous, following))
    return "".join(parts)


def _read_digit(character: str, previous: str, following: str) -> str:
    value = _VALUES[character]
    if value == 0:
        return "khong3"
    multiplies = following in ("百", "千", "萬", "億") and previous != "十"
    if value > 2 or multiplies or character == "兩":
        return quantity(value).reading
    return "it4" if value == 1 else "ji7"
