"""A token, its tags, and the slots that carry numbers and names through a translation."""

from enum import StrEnum
from typing import NamedTuple

NUMBER, ORDINAL, CLOCK, NAME = "<number>", "<ordinal>", "<clock>", "<name>"
SLOTS = (NUMBER, ORDINAL, CLOCK, NAME)
STOP, QUESTION, COMMA = ".", "?", ","


class Tag(StrEnum):
    """Wu and Liu's parts of speech, with times, places and names set apart from nouns."""

    NOUN = "n"
    NAME = "x"
    TIME = "t"
    POSITION = "f"  # 上, 裡面
    PRONOUN = "r"
    DETERMINER = "e"
    NUMERAL = "m"
    CLASSIFIER = "q"
    VERB = "v"
    MODAL = "o"
    ADJECTIVE = "a"
    ADVERB = "d"
    PREPOSITION = "p"
    CONJUNCTION = "c"
    PARTICLE = "u"
    PUNCTUATION = "w"


CONTENT_TAGS = frozenset({Tag.NOUN, Tag.NAME, Tag.TIME, Tag.VERB, Tag.ADJECTIVE})


class PairToken(NamedTuple):
    key: str
    """What the tables know it by: a word, or one of `SLOTS`."""
    text: str
    """As it was written."""
    tag: str = ""
    filling: str = ""
    """For a slot, what is written in the other language."""
    value: str = ""
    """For a slot, what is the same in both languages, such as 30 for 三十 and "thirty"."""


def plain(word: str, tag: str = "") -> PairToken:
    return PairToken(word, word, tag)
