"""Divides Mandarin or Cantonese into tagged words, by word frequency."""

import math
import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from taigilex.english.numbers import parse_number
from taigilex.english.tokens.token import (
    CLOCK,
    COMMA,
    NAME,
    NUMBER,
    ORDINAL,
    QUESTION,
    STOP,
    PairToken,
    Tag,
    plain,
)  # fmt: skip
from taigilex.lexicon import to_traditional
from taigilex.text.han import HAN, is_han
from taigilex.text.numerals import DIGIT_VALUES, NUMERALS

LONGEST_WORD = 6  # characters
TRANSLITERATED = {"湯姆": "Tom", "瑪麗": "Mary", "瑪莉": "Mary", "約翰": "John"}
"""Tatoeba's cast, who fill a fifth of its sentences and so teach how any name behaves."""

_VARIANTS = str.maketrans(
    "裏着爲臺妳祢麽衆啓綫説吿牀峯麪祕体机听儿万与价确种极离。!、;:",
    "裡著為台你你麼眾啟線說告床峰麵秘體機聽兒萬與價確種極離..,,,",
)
_COUNT = rf"(?:[{NUMERALS}廿卅]+|\d+)"
_PIECE = re.compile(
    rf"(?P<clock>(?P<hour>{_COUNT})點(?:(?P<half>半)|(?P<minute>{_COUNT})分(?!鐘))|\d\d?:\d\d)"
    rf"|(?P<name>阿?(?:{'|'.join(TRANSLITERATED)}|[^\W\d_{HAN}]+(?:[ '-][^\W\d_{HAN}]+)*))"
    rf"|(?P<fraction>(?P<whole>{_COUNT})[分份]之(?P<part>{_COUNT}))"
    r"|(?P<date>(?:1[0-2]|[1-9])月)"
    r"|(?P<digits>第?\d+(?:\.\d+|(?:,\d{3})+)?[百千萬億]*)"
    r"|(?P<other>\S)"
)
_NUMERAL_RUN = re.compile(f"第?[{NUMERALS}廿卅]+")
_MONTHS = ("一", "二", "三", "四", "五", "六", "七", "八", "九", "十", "十一", "十二")
_UNSAID = frozenset("\"'“”‘’「」『』《》〈〉()…·‧~")
# A word's cost is minus the log of its frequency. These stand in for counts, and were chosen.
_TOKENS, _UNSEEN, _UNKNOWN, _NUMERAL = 300_000, 0.3, 0.01, 300


class WordModel(NamedTuple):
    """What Wu and Liu keep of a word: its frequency, its category and its English."""

    frequency: int
    tag: str
    english: tuple[str, ...]
    """Likeliest first, with verbs in their plain form."""
    mandarin: str = ""
    """For a Cantonese word, the Mandarin that it can be rewritten as."""


Vocabulary = Callable[[str], WordModel | None]


def standard(text: str) -> str:
    """Traditional characters, each in one of its variants, with ASCII digits and marks."""
    text = re.sub(r"(?<=\d):(?=\d)", "\0", unicodedata.normalize("NFKC", to_traditional(text)))
    return with_usual_variants(text).replace("\0", ":")


def with_usual_variants(text: str) -> str:
    return text.translate(_VARIANTS).replace("甚麼", "什麼")


def chinese_tokens(text: str, vocabulary: Vocabulary) -> list[PairToken]:
    """`text` has been through `standard`."""
    tokens: list[PairToken] = []
    run = ""
    for piece in _PIECE.finditer(text):
        if piece["date"]:
            run += _MONTHS[int(piece[0][:-1]) - 1] + "月"
        elif piece["other"] and is_han(piece[0]):
            run += piece[0]
        elif piece[0] not in _UNSAID:
            tokens += [*segment(run, vocabulary), *_pieces(piece, vocabulary)]
            run = ""
    return tokens + segment(run, vocabulary)


def _pieces(piece: re.Match[str], vocabulary: Vocabulary) -> list[PairToken]:
    text = piece[0]
    if piece["name"]:
        name = text.removeprefix("阿")
        name = TRANSLITERATED.get(name, name)
        return [PairToken(NAME, text, Tag.NAME, name, name)]
    if piece["fraction"]:
        whole, part = (parse_number(re.sub("^百", "一百", piece[n])) for n in ("whole", "part"))
        if not (whole and part):
            return segment(text, vocabulary)
        written = f"{part.value}%" if whole.value == 100 else f"{part.value}/{whole.value}"
        return [PairToken(NUMBER, text, Tag.NUMERAL, written, written)]
    if piece["hour"]:
        hour, minute = parse_number(piece["hour"]), parse_number(_minutes(piece))
        if not (hour and minute and hour.value <= 24 and minute.value < 60):
            return segment(text, vocabulary)
        time = f"{hour.value}:{minute.value:02}"
        return [PairToken(CLOCK, text, Tag.TIME, time, time)]
    if piece["clock"]:
        return [PairToken(CLOCK, text, Tag.TIME, text, text)]
    return [_in_digits(text) if piece["digits"] else plain(text, Tag.PUNCTUATION)]


def _minutes(clock: re.Match[str]) -> str:
    return "30" if clock["half"] else clock["minute"].lstrip("0零") or "0"


def _in_digits(text: str) -> PairToken:
    digits = text.rstrip("百千萬億")
    if units := parse_number("一" + text[len(digits) :]) if digits != text else None:
        digits = f"{float(digits.lstrip('第').replace(',', '')) * units.value:.0f}"
    if not (found := parse_number(digits)):
        return PairToken(NUMBER, text, Tag.NUMERAL, digits.lstrip("第"), digits)
    if found.value == 1:
        return PairToken("第一" if found.ordinal else "一", text, Tag.NUMERAL)
    written = found.digits if found.ordinal or units else digits
    return PairToken(ORDINAL if found.ordinal else NUMBER, text, Tag.NUMERAL, written, found.digits)


def numeral_token(text: str) -> PairToken | None:
    """None for what is no number, and for one, first and second, which are left as words."""
    if len(text) > 2 and all(character in DIGIT_VALUES for character in text):
        digits = "".join(str(DIGIT_VALUES[character]) for character in text)  # a year, or a code
        return PairToken(NUMBER, text, Tag.NUMERAL, digits, f"{int(digits):,}")
    found = parse_number(text)
    if not found or found.value == 1 or text == "第二":
        return None
    written = found.words if found.words.count(" ") < 2 else found.digits
    return PairToken(ORDINAL if found.ordinal else NUMBER, text, Tag.NUMERAL, written, found.digits)


def segment(run: str, vocabulary: Vocabulary) -> list[PairToken]:
    """The division whose words' frequencies have the greatest product."""
    best: list[tuple[float, int, PairToken | None]] = [(0.0, 0, None)]
    best += [(math.inf, 0, None)] * len(run)
    for start in range(len(run)):
        for end, frequency, token in _words_at(run, start, vocabulary):
            cost = best[start][0] + math.log(_TOKENS / frequency)
            if cost < best[end][0]:
                best[end] = cost, start, token
    tokens = []
    _, start, last = best[-1]
    while last:
        tokens.append(last)
        _, start, last = best[start]
    return tokens[::-1]


def _words_at(run: str, start: int, vocabulary: Vocabulary) -> list[tuple[int, float, PairToken]]:
    found = [(start + 1, _UNKNOWN, plain(run[start], Tag.NOUN))]
    for end in range(start + 1, min(start + LONGEST_WORD, len(run)) + 1):
        if model := vocabulary(word := run[start:end]):
            found.append((end, model.frequency + _UNSEEN, plain(word, model.tag)))
    if numerals := _NUMERAL_RUN.match(run, start):
        for end in range(start + 1, numerals.end() + 1):
            if token := numeral_token(run[start:end]):
                found.append((end, _NUMERAL, token))
    return found


def with_ending(tokens: Sequence[PairToken], asks: bool) -> list[PairToken]:
    """With one full stop or question mark at the end. `asks` decides where none was written."""
    kept = list(tokens)
    ending = ""
    while kept and kept[-1].key in (STOP, QUESTION, COMMA):
        ending += kept.pop().key
    is_question = QUESTION in ending or (asks and STOP not in ending)
    return [*kept, plain(QUESTION if is_question else STOP, Tag.PUNCTUATION)]
