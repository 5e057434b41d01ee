"""Reducing the many ways of typing one text to a single form."""

import re
import unicodedata

from taigilex.phonology.phonetic import ZHUYIN_LETTERS, ZHUYIN_TONE_SIGNS
from taigilex.text.han import HAN

_INVISIBLE = (
    *range(0x00, 0x09), *range(0x0E, 0x20), *range(0x7F, 0x85), *range(0x86, 0xA0),
    0xAD, 0x34F, 0x61C, 0x180E, 0x200B, 0x200C, 0x200E, 0x200F, *range(0x202A, 0x202F),
    *range(0x2060, 0x206A), *range(0xFE00, 0xFE0E), 0xFEFF, *range(0xE0100, 0xE01F0),
)  # fmt: skip
_SPACES = (0x09, 0xA0, 0x1680, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000)
_LINE_ENDS = (0x0B, 0x0C, 0x0D, 0x85, 0x2028, 0x2029)
_HYPHENS = (0x2010, 0x2011, 0xFE63)
# Full-width letters and digits, Latin ligatures, and the radicals that PDFs give for characters.
_LOOK_ALIKES = (
    *range(0xFF10, 0xFF1A), *range(0xFF21, 0xFF3B), *range(0xFF41, 0xFF5B),
    *range(0xFB00, 0xFB07), *range(0x2F00, 0x2FD6),
)  # fmt: skip
# More such radicals, which NFKC leaves alone: those that Unicode's Equivalent_Unified_Ideograph
# gives a character in ordinary use.
_RADICALS = str.maketrans(
    "⺎⺒⺓⺜⺝⺟⺠⺧⺩⺫⺬⺶⺼⻁⻄⻅⻆⻉⻋⻑⻓⻔⻗⻘⻙⻚⻛⻜⻝⻢⻣⻤⻥⻦⻧⻨⻩⻫⻬⻭⻮⻯⻰⻱⻲⻳㇐",
    "兀巳幺日月母民牛王目示羊肉虎西见角贝车長长门雨青韦页风飞食马骨鬼鱼鸟卤麦黄斉齐歯齿竜龙龜亀龟一",
)
# Private-use codes that the MOE's older fonts and input method gave to rare characters.
_MOE_PRIVATE_USE = {
    0xE701: "𪜶",
    0xE703: "𫞼",
    0xE705: "𬦰",
    0xE35C: "𫝛",
    0xF5E7: "𰣻",
    0xF5E9: "𫝏",
    0xF5EE: "𫝻",
}
_REPLACEMENTS: dict[int, str] = {
    **_MOE_PRIVATE_USE,
    **{code: chr(character) for code, character in _RADICALS.items()},
    ord("ᶰ"): "ⁿ",
    0x35E: "\u0304",  # a macron over both letters of ng
    **dict.fromkeys(_INVISIBLE, ""),
    **dict.fromkeys(_SPACES, " "),
    **dict.fromkeys(_LINE_ENDS, "\n"),
    **dict.fromkeys(_HYPHENS, "-"),
    **dict.fromkeys(range(0xD800, 0xE000), "\ufffd"),
    **{code: unicodedata.normalize("NFKC", chr(code)) for code in _LOOK_ALIKES},
}

_LATIN = "A-Za-z0-9À-ɏḀ-ỿ\u0300-\u036fⁿ"
_EMOJI = "\u2190-\u2bff\U0001f000-\U0001faff"
# A joiner or a presentation selector means something only in an emoji.
_STRAY_JOINER = re.compile(f"\u200d(?![{_EMOJI}])|(?<=[{HAN}])[\ufe0e\ufe0f]")
_DASH_IN_WORD = re.compile(
    f"(?<=[{_LATIN}])(?:－+|[–−])(?=[{_LATIN}])|(?<![{_LATIN}])－－(?=[A-Za-zÀ-ɏ])"
)
# Typed so to keep a word processor from making a dash of them.
_SPACED_HYPHENS = re.compile(
    f"(?:(?<=[{_LATIN}{HAN}])|(?<=[{_LATIN}{HAN}] ))- -(?=[A-Za-zÀ-ɏḀ-ỿ{HAN}])"
)
# Zhuyin's ㄧ and the kana's ー look like 一, and keyboards offer them first.
_FALSE_ONE = re.compile(
    f"(?<=[{HAN}])ㄧ|ㄧ(?=[{HAN}、])|(?<=[第十])ー|(?<![ぁ-ー{HAN}])ー(?=[{HAN}])"
)
_SPELT_IN_ZHUYIN = re.compile(f"[{ZHUYIN_LETTERS}][{ZHUYIN_LETTERS}{ZHUYIN_TONE_SIGNS}]|ㄨ、|、ㄨ")
_MOST_MARKS = 30  # on one letter: the limit of Unicode's stream-safe format
_MANY_SIGNS = re.compile(rf"[^\w\s]{{{_MOST_MARKS + 1},}}")
_WIDE_IN_NUMBER = re.compile("(?<=[0-9])(?:[．：／](?=[0-9])|％)")
_EMPTY_BRACKETS = re.compile(r"(?<=[(（\[［【〔「『])([ \t\u00a0\u3000]+)(?=[)）\]］】〕」』])")
_SPACE_RUN = re.compile(" {2,}")


def clean_text(text: str) -> str:
    """`text` in NFC, with plain spaces, hyphens, letters and line ends, and nothing invisible.

    Chinese punctuation keeps its full width, and so does an answer blank in brackets.
    """
    pieces = _EMPTY_BRACKETS.split(text)
    pieces[::2] = map(_cleaned, pieces[::2])
    pieces[1::2] = map(_blank_of_the_same_width, pieces[1::2])
    return "".join(pieces)


def _blank_of_the_same_width(spaces: str) -> str:
    """In full-width spaces, which HTML and word processors do not shrink."""
    halves = len(spaces) + spaces.count("\u3000") + 3 * spaces.count("\t")
    return "\u3000" * (halves // 2) or " "


def _cleaned(text: str) -> str:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").translate(_REPLACEMENTS)
    text = _STRAY_JOINER.sub("", text)
    text = _DASH_IN_WORD.sub(lambda dash: "-" * len(dash[0]), text)
    text = _SPACED_HYPHENS.sub("--", text)
    if _FALSE_ONE.search(text):
        text = "\n".join(map(_with_true_ones, text.split("\n")))
    text = _MANY_SIGNS.sub(lambda signs: _without_piles_of_marks(signs[0]), text)
    text = _WIDE_IN_NUMBER.sub(lambda sign: unicodedata.normalize("NFKC", sign[0]), text)
    return unicodedata.normalize("NFC", _SPACE_RUN.sub(" ", text))


def _with_true_ones(line: str) -> str:
    return line if _SPELT_IN_ZHUYIN.search(line) else _FALSE_ONE.sub("一", line)


def _without_piles_of_marks(signs: str) -> str:
    """Normalising sorts a letter's marks in quadratic time, and no writing has so many."""
    kept = []
    marks = 0
    for sign in signs:
        marks = marks + 1 if unicodedata.category(sign).startswith("M") else 0
        if marks <= _MOST_MARKS:
            kept.append(sign)
    return "".join(kept)
