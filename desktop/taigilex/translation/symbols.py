"""Text as the decoder sees it: one symbol for each character, number, foreign word or mark."""

import re
import unicodedata
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.text.han import (
    HAN,
    is_han,
)

Span = tuple[int, int]
Codes = NDArray[np.uint64]
Indices = NDArray[np.intp]

NUMBER = "0"
FOREIGN = "A"
START = "\x02"
"""Stands before a sentence."""
BREAK = "\x03"
"""Stands around a word or fragment, whose context is unknown."""
SENTENCE_ENDS = "。！？"
MIX = np.uint64(0x9E3779B97F4A7C15)
"""The multiplier of Fibonacci hashing: 2**64 over the golden ratio."""

_LETTER = rf"(?:[^\W{HAN}]|[\u0300-\u036f])"
_SYMBOL = re.compile(rf"([{HAN}])|({_LETTER}+(?:[-.,:/'’@&]{{1,3}}{_LETTER}+)*%?)|(\S)")
_DIGITS = re.compile("[0-9０-９][-0-9０-９.,:/%]*")
_TAI = re.compile("台(?=灣|語)|(?<![0一兩三幾這那每電平舞陽後上下月櫃講])台(?=[北中南東])")
_USUAL_MARK = dict(zip(",.!?;:()“”．", "，。！？；：（）「」。", strict=True))


class Symbols(NamedTuple):
    text: str
    spans: list[Span]
    """Where each symbol stands in the original text."""


def symbolise(text: str) -> Symbols:
    """Spaces are dropped; every other character belongs to exactly one symbol."""
    matches = list(_SYMBOL.finditer(text))
    return Symbols(official("".join(map(_symbol, matches))), [match.span() for match in matches])


def symbol_text(text: str) -> str:
    """`symbolise(text).text`, quicker on text that is mostly Han characters."""
    return official(text if is_han(text) else "".join(map(_symbol, _SYMBOL.finditer(text))))


def official(text: str) -> str:
    """With the MOE's 臺 in the names of Taiwan, its cities and its language."""
    return _TAI.sub("臺", text) if "台" in text else text


def _symbol(match: re.Match[str]) -> str:
    han, word, mark = match.groups()
    if han:
        return han
    if word:
        return NUMBER if _DIGITS.fullmatch(word) else FOREIGN
    return _USUAL_MARK.get(mark, mark) if unicodedata.category(mark)[0] == "P" else FOREIGN


def encode(symbols: str) -> Codes:
    """Sixteen bits a symbol, so that four fit one integer; rare planes share the surrogates."""
    points = np.frombuffer(symbols.encode("utf-32-le"), np.uint32).astype(np.uint64)
    return np.where(points > 0xFFFF, 0xD800 + points % 2039, points)
