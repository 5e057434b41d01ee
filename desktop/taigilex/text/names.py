"""What a person's name looks like, in either language.

This finds every name that could start at a place. The reader weighs those against the words that
the same characters could be, and the translator against its division of the sentence.
"""

import re
from collections.abc import Container, Iterator
from functools import cache
from typing import NamedTuple

from taigilex.paths import shipped
from taigilex.text.han import is_han

FAMILIAR_PREFIXES = ("阿", "小", "老")
SURNAMED = "姓"
_FAMILY = "家"
_LONGEST_SURNAME = _LONGEST_GIVEN = 2


class PersonName(NamedTuple):
    prefix: str = ""
    """The 阿 of 阿明, or the 老 of 老陳."""
    surname: str = ""
    given: str = ""
    title: str = ""
    """What follows it and marks it as a name, such as 先生. It is no part of the name."""
    introduced: bool = False
    """True after words such as 叫做."""

    @property
    def text(self) -> str:
        return self.prefix + self.surname + self.given


def names_at(text: str, start: int, surnames: Container[str] | None = None) -> Iterator[PersonName]:
    """`surnames` are by default the common ones; the dictionary pack knows many more."""
    first, second = text[start : start + 1], text[start + 1 : start + 2]
    if first in FAMILIAR_PREFIXES and second:
        if first != "老" and is_usual_given(second):
            yield PersonName(prefix=first, given=second)
        elif is_only_a_surname(second):
            yield PersonName(prefix=first, surname=second)
    introduced = text.endswith(_words("introducers"), 0, start)
    for end in range(start + 1, min(start + _LONGEST_SURNAME, len(text)) + 1):
        surname = text[start:end]
        if surname not in (common_surnames() if surnames is None else surnames):
            continue
        title = _title_at(text, end)
        is_family = text.startswith(_FAMILY, end) and is_only_a_surname(surname)
        if title or is_family or text.endswith(SURNAMED, 0, start):
            yield PersonName(surname=surname, title=title or _FAMILY * is_family)
        if title:
            continue
        for stop in range(end + 1, min(end + _LONGEST_GIVEN, len(text)) + 1):
            if is_han(text[end:stop]):
                yield PersonName("", surname, text[end:stop], _title_at(text, stop), introduced)


def divide_name(name: str, surnames: Container[str]) -> PersonName:
    """The parts of what is already known to be a name."""
    for size in range(_LONGEST_SURNAME, 0, -1):
        if name[:size] in surnames:
            return PersonName(surname=name[:size], given=name[size:])
    return PersonName(given=name)


@cache
def common_surnames() -> dict[str, str]:
    """With their readings in numbered Tâi-lô, commonest first."""
    items = _words("surnames")
    return dict(zip(items[::2], items[1::2], strict=True))


def is_only_a_surname(text: str) -> bool:
    """Unlike 高 or 黃, which are everyday words too."""
    return text in _words("only-surnames")


def is_usual_given(text: str) -> bool:
    """Whether each character is common in given names."""
    return bool(text) and _given_characters().issuperset(text)


def is_typical_given(text: str) -> bool:
    """Whether it is a likely given name with no surname before it, as 美玲 is and 大山 is not."""
    return is_usual_given(text) and any(c in typical_characters() for c in text)


@cache
def typical_characters() -> str:
    return "".join(_words("typical-names"))


def _title_at(text: str, start: int) -> str:
    found = _titles().match(text, start)
    return found[0] if found else ""


@cache
def _titles() -> re.Pattern[str]:
    return re.compile("|".join(_words("titles")))


@cache
def _given_characters() -> frozenset[str]:
    return frozenset("".join(_words("given-names")))


@cache
def _words(table: str) -> tuple[str, ...]:
    lines = (shipped("text") / f"{table}.txt").read_text(encoding="utf-8").splitlines()
    return tuple(word for line in lines if not line.startswith("#") for word in line.split())
