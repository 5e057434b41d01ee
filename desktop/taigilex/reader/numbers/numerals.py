"""How a number is said, once it is known to be a quantity or a string of digits."""

from typing import NamedTuple

LONGEST_QUANTITY = 16
"""Digits; 兆 is the largest unit in everyday use, and anything longer is a code."""

HAN_DIGITS = "空一二三四五六七八九"
_LITERARY = ["khong3", "it4", "ji7", "sam1", "su3", "ngoo2", "liok8", "tshit4", "pat4", "kiu2"]
_COLLOQUIAL = ["khong3", "it4", "ji7", "sann1", "si3", "goo7", "lak8", "tshit4", "peh4", "kau2"]


class Spoken(NamedTuple):
    """Characters, one to a syllable, and their reading in numbered Tâi-lô."""

    han: str
    reading: str


NOTHING = Spoken("", "")
TO = Spoken("到", "kau3")
_ZERO = Spoken("空", "khong3")
_TEN = Spoken("十", "tsap8")
_COUNTING = {1: Spoken("一", "tsit8"), 2: Spoken("兩", "nng7")}
_PLACES = ((1000, Spoken("千", "tshing1")), (100, Spoken("百", "pah4")))
_MYRIADS = (
    (10**12, Spoken("兆", "tiau7")),
    (10**8, Spoken("億", "ik4")),
    (10**4, Spoken("萬", "ban7")),
)


def joined(*parts: Spoken, join: str = " ") -> Spoken:
    present = [part for part in parts if part.han]
    return Spoken("".join(p.han for p in present), join.join(p.reading for p in present))


def digit_by_digit(digits: str) -> Spoken:
    """A year, telephone number or code: literary readings."""
    return joined(*(Spoken(HAN_DIGITS[int(d)], _LITERARY[int(d)]) for d in digits), join="-")


def quantity(value: int) -> Spoken:
    """How many: 1 and 2 alone are tsi̍t and nn̄g."""
    if value == 0:
        return Spoken("零", "ling5")
    return _COUNTING.get(value) or _compound(value)


def label(value: int) -> Spoken:
    """Which one, as of a month or a house: 1 and 2 alone are it and jī."""
    return _digit(value) if value in _COUNTING else quantity(value)


def decimal(whole: int, fraction: str) -> Spoken:
    """Digits after the point are said one by one, in their everyday readings."""
    before = _ZERO if whole == 0 else label(whole)
    after = joined(*(_digit(int(digit)) for digit in fraction), join="-")
    return joined(before, Spoken("點", "tiam2"), after)


def _digit(value: int) -> Spoken:
    return Spoken(HAN_DIGITS[value], _COLLOQUIAL[value])


def _compound(value: int) -> Spoken:
    for size, unit in _MYRIADS + _PLACES:
        if value >= size:
            count, rest = divmod(value, size)
            return joined(joined(quantity(count), unit, join="-"), _remainder(rest, size))
    tens, units = divmod(value, 10)
    return joined(
        _digit(tens) if tens > 1 else NOTHING,
        _TEN if tens else NOTHING,
        _digit(units) if units else NOTHING,
        join="-",
    )


def _remainder(rest: int, size: int) -> Spoken:
    """What follows a unit; one 空 stands for any number of skipped places."""
    if rest == 0:
        return NOTHING
    if rest * 10 >= size:
        return _compound(rest)
    return joined(_ZERO, _compound(rest), join="-" if rest < 10 else " ")
