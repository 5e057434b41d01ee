"""Simplified characters in, Traditional out."""

from functools import cache
from typing import Any

from taigilex.text.han import (
    is_han,
)


@cache
def _converter(name: str) -> Any:
    import opencc

    return opencc.OpenCC(name)


def _in(encoding: str, character: str) -> bool:
    return bool(character.encode(encoding, "ignore"))


def may_be_simplified(text: str) -> bool:
    """False when some character is only Traditional and none is only Simplified."""
    traditional = False
    for character in set(text):
        if is_han(character):
            mainland, taiwan = _in("gb2312", character), _in("big5", character)
            if mainland and not taiwan:
                return True
            traditional |= taiwan and not mainland
    return not traditional and not text.isascii()


def to_traditional(text: str) -> str:
    """Taiwan's Traditional characters, one for one. Text that is plainly Traditional stays."""
    if not may_be_simplified(text):
        return text
    try:
        converted: str = _converter("s2tw").convert(text)
    except UnicodeError:
        return text
    return converted if len(converted) == len(text) else text
