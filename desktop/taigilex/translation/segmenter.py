"""Divides either language into dictionary words, for the grammar and the decoder's features.

Tags are one letter: n noun, v verb, a adjective, d adverb, r pronoun, e determiner, q numeral,
m classifier, t time, l place, x name, p preposition, c conjunction, u particle, f foreign word,
w punctuation, ? unknown.
"""

from collections.abc import Mapping
from functools import cache
from math import inf
from typing import NamedTuple

from taigilex.text.han import (
    is_han,
)
from taigilex.text.numerals import (
    NUMERALS,
)
from taigilex.translation.records import LONGEST_STRING, Headword, WordOrigin
from taigilex.translation.symbols import FOREIGN, NUMBER

NUMBER_SYMBOLS = NUMERALS + NUMBER
_CLOSED_TAGS = "repcudq"
_FREE_TAGS = "vlm"
"""These stand alone more often than a noun or adjective does: 早上 去, not 早 上去."""

# What a word costs. All were chosen, not tuned: only their order and their sums matter, since a
# string stays whole when it costs less than its parts.
_USER_CHARACTER = 0.7
_USER_WORD = 0.3
_CORE_FUNCTION_CHARACTER = 0.8
_CORE_FREE_CHARACTER = 0.99
_CORE_CHARACTER = 1.0
_OTHER_CHARACTER = 1.4
_UNKNOWN_CHARACTER = 2.0
_CORE_WORD, _CORE_WORD_PER_CHARACTER = 1.0, 0.02
_LISTED_MOE_WORD = 1.4
_LISTED_WORD = 1.65
_LISTED_SHORT_NAME = 1.9
_UNTRANSLATED_COMPOUND_PER_CHARACTER = 0.75
_CHUNK_PER_CHARACTER = 1.1
"""More than core characters cost apart, so that the grammar sees a chunk's words."""
_RARE_WORD, _RARE_WORD_PER_CHARACTER = 0.7, 0.65
_TIE = 1e-6


class Segment(NamedTuple):
    text: str
    tags: str


def segment(text: str, headwords: Mapping[str, Headword]) -> list[Segment]:
    """The cheapest division, where a common word costs less than a rare one."""
    costs, starts = [0.0], [0]
    for end in range(1, len(text) + 1):
        best, best_start = costs[-1] + _UNKNOWN_CHARACTER, end - 1
        for start in range(end - 1, max(end - LONGEST_STRING, 0) - 1, -1):
            if word := headwords.get(text[start:end]):
                cost = costs[start] + _cost(
                    end - start, word.tags[:1], word.origin, not word.senses
                )
                if cost < best + _TIE:  # the longer last word wins: 來 回答, not 來回 答
                    best, best_start = cost, start
        costs.append(best)
        starts.append(best_start)
    words = []
    end = len(text)
    while end:
        words.append(text[starts[end] : end])
        end = starts[end]
    return [Segment(word, _tags(word, headwords)) for word in reversed(words)]


@cache
def _cost(length: int, tag: str, origin: int, untranslated: bool) -> float:
    if origin == WordOrigin.DEFINITION:
        return inf
    if origin & WordOrigin.USER:
        return _USER_CHARACTER if length == 1 else _USER_WORD
    if length == 1:
        if origin & WordOrigin.CORE:
            if tag in _CLOSED_TAGS:
                return _CORE_FUNCTION_CHARACTER
            return _CORE_FREE_CHARACTER if tag in _FREE_TAGS else _CORE_CHARACTER
        return _OTHER_CHARACTER
    if origin & WordOrigin.CHUNK and not origin & (WordOrigin.WORD_LIST | WordOrigin.MOE):
        return _CHUNK_PER_CHARACTER * length
    if origin & WordOrigin.CORE:
        return _CORE_WORD + _CORE_WORD_PER_CHARACTER * length
    if origin & WordOrigin.MOE and origin & WordOrigin.WORD_LIST:
        return _LISTED_MOE_WORD
    if origin & WordOrigin.WORD_LIST and untranslated and length > 2 and tag != "x":
        return _UNTRANSLATED_COMPOUND_PER_CHARACTER * length
    if origin & WordOrigin.WORD_LIST:
        return _LISTED_SHORT_NAME if tag == "x" and length == 2 else _LISTED_WORD
    return _RARE_WORD + _RARE_WORD_PER_CHARACTER * length


def _tags(word: str, headwords: Mapping[str, Headword]) -> str:
    if not word.strip(NUMBER_SYMBOLS) and word not in ("千萬", "萬一"):
        return "q"
    if word in headwords:
        return headwords[word].tags or "?"
    return "f" if word == FOREIGN else "?" if is_han(word) else "w"
