"""Whole numbers as English, digits and Han characters write them."""

import re
from functools import lru_cache
from typing import NamedTuple

from taigilex.reader.numbers.numerals import LONGEST_QUANTITY
from taigilex.text.numerals import DIGIT_VALUES, TAIWANESE_ZERO, UNIT_VALUES

_SMALL = (
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
)  # fmt: skip
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_UNITS = {
    "trillion": 10**12, "billion": 10**9, "million": 10**6, "thousand": 1000, "hundred": 100,
}  # fmt: skip
_VALUES = {word: value for value, word in enumerate(_SMALL)} | {
    word: 10 * tens for tens, word in enumerate(_TENS, 2)
}
_IRREGULAR_ORDINALS = {
    "one": "first", "two": "second", "three": "third", "five": "fifth", "eight": "eighth",
    "nine": "ninth", "twelve": "twelfth",
}  # fmt: skip
_DIGITS = re.compile(r"(第)?([0-9]+|[0-9]{1,3}(?:,[0-9]{3})+)(st|nd|rd|th)?")
_HAN_DIGITS = DIGIT_VALUES | {TAIWANESE_ZERO: 0}
_HAN_UNITS = UNIT_VALUES | {"兆": 10**12}


class Number(NamedTuple):
    value: int
    ordinal: bool = False

    @property
    def words(self) -> str:
        """Such as "two hundred and five" or "twenty-first"."""
        words = _cardinal(self.value)
        return re.sub("[a-z]+$", lambda last: _ordinal(last[0]), words) if self.ordinal else words

    @property
    def digits(self) -> str:
        """Such as "1,200" or "21st"."""
        ending = self.words[-2:] if self.ordinal else ""
        return f"{self.value:,}{ending}"


@lru_cache(4096)
def parse_number(text: str) -> Number | None:
    """None unless all of the text is one number."""
    if found := _DIGITS.fullmatch(text.lower()):
        digits = found[2].replace(",", "")
        is_code = len(digits) > LONGEST_QUANTITY or (digits[0] == "0" and len(digits) > 1)
        return None if is_code else Number(int(digits), bool(found[1] or found[3]))
    if text.isascii():
        return _from_english(text)
    value = _from_han(text.removeprefix("第").replace("廿", "二十").replace("卅", "三十"))
    return None if value is None else Number(value, text.startswith("第"))


def _cardinal(value: int) -> str:
    for name, size in _UNITS.items():
        if value >= size:
            count, rest = divmod(value, size)
            after = f"{' and' if rest < 100 else ''} {_cardinal(rest)}" if rest else ""
            return f"{_cardinal(count)} {name}{after}"
    if value < len(_SMALL):
        return _SMALL[value]
    tens, units = divmod(value, 10)
    return _TENS[tens - 2] + (f"-{_SMALL[units]}" if units else "")


def _ordinal(word: str) -> str:
    return _IRREGULAR_ORDINALS.get(word) or re.sub("y$", "ie", word) + "th"


_CARDINALS = {_ordinal(word): word for word in (*_VALUES, *_UNITS)}


def _english_words(text: str) -> list[str]:
    return [word for word in re.split(r"[\s,-]+", text.lower()) if word not in ("", "and")]


def _from_english(text: str) -> Number | None:
    words = _english_words(text)
    if words[:1] == ["the"] or (words[:1] == ["a"] and words[1:2] and words[1] in _UNITS):
        del words[0]
    if not words:
        return None
    ordinal = words[-1] in _CARDINALS
    words[-1] = _CARDINALS.get(words[-1], words[-1])
    words = ["one", *words] if words[0] in _UNITS else words
    total = group = 0
    for word in words:
        if word in _VALUES:
            group += _VALUES[word]
        elif word == "hundred":
            group *= 100
        elif word in _UNITS:
            total, group = total + group * _UNITS[word], 0
        else:
            return None
    value = total + group
    # "one two" adds up too, so it must be how the number is said; or else "fifteen hundred".
    in_hundreds = 1000 < value < 10_000 and words == _english_words(
        f"{_cardinal(value // 100)} hundred {_cardinal(value % 100) if value % 100 else ''}"
    )
    is_said = in_hundreds or words == _english_words(_cardinal(value))
    return Number(value, ordinal) if is_said and value < 10**LONGEST_QUANTITY else None


def _from_han(text: str) -> int | None:
    """None for 三四 (three or four), and for words such as 千萬 and 萬一."""
    if text in _HAN_DIGITS:
        return _HAN_DIGITS[text]
    unit = max(_HAN_UNITS.keys() & set(text), key=_HAN_UNITS.__getitem__, default=None)
    if unit is None:
        return None
    before, _, after = text.partition(unit)
    size = _HAN_UNITS[unit]
    count = _from_han(before) if before else 1 if unit == "十" else None
    skips = _HAN_DIGITS.get(after[:1]) == 0
    rest = _from_han(after[skips:]) if after else 0
    if not count or rest is None or rest >= size or count >= (10**4 if size >= 10**4 else 10):
        return None
    # A last digit alone counts the next unit down: 兩千五 is 2,500.
    return count * size + rest * (size // 10 if len(after) == 1 and after in _HAN_DIGITS else 1)
