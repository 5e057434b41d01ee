"""Checks that keep a free translation's additions and omissions out of the phrase table."""

from taigilex.text.numerals import (
    DIGIT_VALUES,
    UNIT_VALUES,
)
from taigilex.translation.word_classes import word_class

# 一 is left out because it is also an article and part of many adverbs, and 零 is in 零錢.
_DIGITS = {han: str(value) for han, value in (DIGIT_VALUES | UNIT_VALUES).items() if value > 1}
_PERSONS = {
    **dict.fromkeys("我阮咱", "first"),
    **dict.fromkeys("你妳您恁", "second"),
    **dict.fromkeys("他她𪜶伊", "third"),
}


def is_faithful(source: str, target: str) -> bool:
    """True when both have the same negation, numbers and persons."""
    negative = word_class("negative")
    return (
        negative.isdisjoint(source) == negative.isdisjoint(target)
        and _marks(source, _DIGITS) == _marks(target, _DIGITS)
        and _marks(source, _PERSONS) == _marks(target, _PERSONS)
    )


def _marks(text: str, table: dict[str, str]) -> list[str]:
    return [table[symbol] for symbol in text if symbol in table]
