"""Divides either language into dictionary words, for the grammar and the decoder's features.

Tags are one letter: n noun, v verb, a adjective, d adverb, r pronoun, e determiner, q numeral,
m classifier, t time, l place, x name, p preposition, c conjunction, u particle, f foreign word,
w punctuation, ? unknown.
"""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from taigilex.translation.records import LONGEST_STRING, Headword, Origin
from taigilex.translation.symbols import FOREIGN, NUMBER, is_han

NUMERALS = "〇零一二兩三四五六七八九十百千萬億" + NUMBER
_CLOSED_TAGS = "repcudq"
_UNKNOWN_COST = 2.0


class Segment(NamedTuple):
    text: str
    tags: str


def segment(text: str, headwords: Mapping[str, Headword]) -> list[Segment]:
    """The cheapest division, where a common word costs less than a rare one."""
    costs, starts = [0.0], [0]
    for end in range(1, len(text) + 1):
        best, best_start = costs[-1] + _UNKNOWN_COST, end - 1
        for start in range(end - 1, max(end - LONGEST_STRING, 0) - 1, -1):
            if word := headwords.get(text[start:end]):
                cost = costs[start] + _cost(
                    end - start, word.tags[:1], word.origin, not word.senses
                )
                if cost < best:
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
    if origin & Origin.USER:
        return 0.7 if length == 1 else 0.3
    if length == 1:
        if origin & Origin.CORE:
            return 0.8 if tag in _CLOSED_TAGS else 1.0
        return 1.4
    if origin & Origin.CHUNK and not origin & (Origin.WORD_LIST | Origin.MOE):
        return 1.1 * length
    if origin & Origin.CORE:
        return 1.0 + 0.02 * length
    if origin & Origin.MOE and origin & Origin.WORD_LIST:
        return 1.4
    if origin & Origin.WORD_LIST and untranslated and length > 2 and tag != "x":
        return 0.75 * length
    if origin & Origin.WORD_LIST:
        return 1.9 if tag == "x" and length == 2 else 1.65
    return 0.7 + 0.65 * length


def _tags(word: str, headwords: Mapping[str, Headword]) -> str:
    if not word.strip(NUMERALS) and word not in ("千萬", "萬一"):
        return "q"
    if word in headwords:
        return headwords[word].tags or "?"
    return "f" if word == FOREIGN else "?" if is_han(word) else "w"
