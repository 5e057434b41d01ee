"""English text to tokens, and words back to text."""

import re
from collections.abc import Callable, Sequence

from taigilex.english.numbers import Number, parse_number
from taigilex.english.tokens.token import (
    CLOCK,
    NAME,
    NUMBER,
    ORDINAL,
    QUESTION,
    STOP,
    PairToken,
    Tag,
    plain,
)  # fmt: skip
from taigilex.text.han import HAN

_LETTER = rf"[^\W\d_{HAN}]"
_TOKEN = re.compile(
    rf"\d+(?:[.,:]\d+)*(?:st|nd|rd|th)?|(?:Mrs?|Ms|Dr)\.|[ap]\.m\.|'s\b|o'clock"
    rf"|{_LETTER}+(?:-{_LETTER}+)*|[{HAN}]+|[^\s\"“”'()]"
)
_HOSTS = "it|he|she|that|there|here|what|where|who|how|when"
_SPELT_OUT = [
    (re.compile(pattern, re.IGNORECASE), full)
    for pattern, full in (
        (r"\b(c)an(?:'?t|not)\b", r"\1an not"), (r"\b(w)on't\b", r"\1ill not"),
        (r"\b(do|does|did|is|are|was|have)nt\b", r"\1 not"), (r"n't\b", " not"),
        (r"\bI'?m\b", "I am"), (r"'re\b", " are"), (r"'ve\b", " have"), (r"'ll\b", " will"),
        (r"'d(?= better| been)", " had"), (r"'d\b", " would"), (r"\b(l)et's\b", r"\1et us"),
        (rf"\b({_HOSTS})'s(?= been| got)", r"\1 has"), (rf"\b({_HOSTS})'s\b", r"\1 is"),
    )
]  # fmt: skip
_CONTRACTED = [
    (re.compile(pattern), short)
    for pattern, short in (
        (r"\bcan not\b", "can't"), (r"\bwill not\b", "won't"), (r"\blet us(?= (?!know))", "let's"),
        (r"\b(do|does|did|is|are|was|were|have|has|had|would|could|should) not\b", r"\1n't"),
        (r"\bI am(?= \w)", "I'm"), (r"^(you|we|they) are(?= \w)", r"\1're"),
        (r"\b(I|we) will(?= \w)", r"\1'll"), (r"^(it|that|there) is(?= \w)", r"\1's"),
        (r"\bI would(?= like| rather)", "I'd"), (r"\bI have(?= been| never| already)", "I've"),
        (r"\ba(?= (?:[aeio]|u(?!ni|s[eu])|hour|honest)(?!ne\b|ur))", "an"),
        (r"\ban(?= (?!hour|honest)[b-df-hj-np-tv-z])", "a"),
        (r" (?='s\b|[,.?!;:%])", ""), (r"(?<=\$) ", ""), (r",+(?=[,.?!])|^, ?", ""),
    )
]  # fmt: skip
_ASKING = re.compile(
    r"(what|where|who|whose|why|when|which|how) (?!an? )|"
    r"(do|does|did|is|are|am|was|were|can|could|will|would|shall|should|may|has) "
    r"(i|you|we|he|she|it|they|there|this|that|the|your|my)\b|have you\b"
)
_HAN_DIGITS = "零一二三四五六七八九"
_LONGEST_NUMBER = 8  # words


def spelt_out(text: str) -> list[str]:
    """Its words and marks, with no contractions."""
    text = text.replace("’", "'")
    for pattern, full in _SPELT_OUT:
        text = pattern.sub(full, text)
    return _TOKEN.findall(text)


def english_tokens(text: str, is_name: Callable[[str, bool], bool]) -> list[PairToken]:
    """`is_name` is asked of each word with a capital, and told whether it starts the sentence."""
    words = [STOP if word == "!" else word for word in spelt_out(text)]
    if words and words[-1] not in (STOP, QUESTION):
        words.append(QUESTION if _ASKING.match(" ".join(words).lower()) else STOP)
    tokens: list[PairToken] = []
    at = 0
    while at < len(words):
        word = words[at]
        token, length = _number_at(words, at)
        if not token and word[0].isupper() and word != "I" and is_name(word, at == 0):
            if tokens and tokens[-1].key == NAME:
                word = f"{tokens.pop().text} {word}"
            token = PairToken(NAME, word, Tag.NAME, word, word)
        tokens.append(token or plain(word)._replace(key=word.lower()))
        at += length
    return tokens


def _number_at(words: Sequence[str], at: int) -> tuple[PairToken | None, int]:
    """One is left as a word, since 一 is as often "a"; so are "first" and "second"."""
    word = words[at]
    if clock := re.fullmatch(r"(\d\d?):([0-5]\d)", word):
        minutes = {"00": "", "30": "半"}.get(clock[2], f"{int(clock[2])}分")
        hour = "兩" if clock[1] == "2" else clock[1]
        return PairToken(CLOCK, word, Tag.TIME, f"{hour}點{minutes}", word), 1
    if word[0].isdigit() or word.lower() == "a" or parse_number(word):
        for end in range(min(at + _LONGEST_NUMBER, len(words)), at, -1):
            said = words[at:end]
            if "," in said or said[-1] == "and" or not (found := parse_number(" ".join(said))):
                continue
            if found.value == 1 or found == Number(2, ordinal=True):
                return plain(found.words), end - at
            key, prefix = (ORDINAL, "第") if found.ordinal else (NUMBER, "")
            in_words = not word[0].isdigit() and found.value < 100
            digits = _in_han(found.value) if in_words else str(found.value)
            digits = "兩" if found.value == 2 else digits
            return PairToken(
                key, " ".join(said), Tag.NUMERAL, prefix + digits, found.digits
            ), end - at
    return (PairToken(NUMBER, word, Tag.NUMERAL, word, word) if word[0].isdigit() else None), 1


def _in_han(value: int) -> str:
    """Below a hundred."""
    tens, units = divmod(value, 10)
    ten = f"{_HAN_DIGITS[tens] if tens > 1 else ''}十" if tens else ""
    return ten + (_HAN_DIGITS[units] if units or not tens else "")


def english_text(words: Sequence[str]) -> str:
    text = " ".join(words)
    for pattern, short in _CONTRACTED:
        text = pattern.sub(short, text)
    return text[:1].upper() + text[1:]
