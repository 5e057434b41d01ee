"""The forms in which words are indexed and looked up. The builder and the search share them."""

import re
from collections.abc import Iterable
from enum import IntEnum

from taigilex.text.han import (
    HAN,
)


class Field(IntEnum):
    HEADWORD = 0
    MANDARIN = 1
    SOUND = 2
    ENGLISH = 3


LAST = "\U0010ffff"
"""Sorts after every key, so `key` to `key + LAST` is the range that starts with it."""

EVERYDAY_ENGLISH = 70
"""The least score of an English term of an everyday word; only our own senses reach it."""
NOUN, VERB = "n", "v"

# Two shapes of one character, which writers use without meaning any difference.
_SHAPES = str.maketrans(
    "臺裏着爲衆羣峯牀麪麫綫説鷄啓衞敍竈鈎糉脣僞鋭閲溼汙痺祕歎粧絶録缐温黄戸兎晩歩毎姊",
    "台裡著為眾群峰床麵麵線說雞啟衛敘灶鉤粽唇偽銳閱濕污痹秘嘆妝絕錄線溫黃戶兔晚步每姐",
)
_NOT_WRITING = re.compile(f"[^\\w\u0300-\u036f{HAN}]|_")
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_ENGLISH_WORD = re.compile(r"[a-z0-9]+")
_LEADING = ("to", "be", "a", "an", "the")


def han_key(text: str) -> str:
    """Characters without punctuation or spaces, in one shape each."""
    if not text.isalpha():
        text = _NOT_WRITING.sub("", text)
    return text.translate(_SHAPES).lower()


def syllables_of(reading: str) -> list[str]:
    """The numbered syllables of a stored reading."""
    return reading.replace("-", " ").split()


def sound_key(reading: str) -> tuple[str, str]:
    """A stored reading's toneless syllables and its tones: ("bin a tsai", "523")."""
    syllables = syllables_of(reading)
    return " ".join([each[:-1] for each in syllables]), "".join([each[-1] for each in syllables])


def sound_tokens(reading: str) -> str:
    """Full-text tokens such as bin_5, so that the prefix bin_ finds it in any tone."""
    return " ".join([f"{each[:-1]}_{each[-1]}" for each in syllables_of(reading)])


def english_words(text: str) -> list[str]:
    return _ENGLISH_WORD.findall(text.lower().replace("'", "").replace("’", ""))


def sense_terms(sense: str) -> list[str]:
    """The wordings of one of our senses, without its asides: "mom, mum (informal)" has two."""
    return [term for part in _ASIDE.sub("", sense).split(",") if (term := " ".join(part.split()))]


def english_phrase(text: str) -> str:
    return " ".join(english_words(text))


def english_key(text: str) -> str:
    """A gloss without its asides or a leading "to" or article: "to eat (a meal)" gives "eat"."""
    words = english_words(_ASIDE.sub(" ", text)) or english_words(text)
    while len(words) > 1 and words[0] in _LEADING:
        del words[0]
    return " ".join(words)


def search_text(
    written: Iterable[str], readings: Iterable[str], english: Iterable[str]
) -> tuple[str, str, str]:
    """An entry's row of the full-text table. The token _ keeps a phrase inside one value."""
    return (
        " _ ".join([" ".join(han_key(text)) for text in written]),
        " _ ".join(map(sound_tokens, readings)),
        " _ ".join([" ".join(english_words(text)) for text in english]),
    )
