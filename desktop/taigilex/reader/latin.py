"""Tells romanised Taiwanese from English and other Latin words, by each word and its neighbours."""

import re
from functools import cache
from typing import NamedTuple

from taigilex.phonology import RARE_FINALS, IsWord, Run, scan
from taigilex.reader.tables import table_items
from taigilex.text.han import (
    HAN,
    has_han,
)

LETTER = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿⁿᴺᶰ"
_EVIDENCE = re.compile(f"(?P<latin>[{LETTER}]+)|(?P<han>[{HAN}]+)|(?P<pause>[^\\s-])")
_CONTINUES_WORD = re.compile(f"['’_@/\\\\][{LETTER}]|\\.[a-z]{{2}}")
_ADDRESS = re.compile(
    r"(?:https?://|www\.)[!-~]+|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.]+", re.ASCII
)
_IN_BRACKETS = re.compile(r"(?<=.)[(\[【〔]([A-Za-z]{2}[A-Za-z ]{0,30}|a [a-z]{2,12})[)\]】〕]")
_LATIN_WORD = re.compile(f"[{LETTER}][{LETTER}\u0300-\u036f0-9-]*")
_DECIMALS = re.compile(r"\.[0-9]")
_STARTS_SENTENCE = re.compile(r'(?:^|[.!?:。「"“]) ?$')
# The everyday words that are one letter and a tone; A3 and U2 are far more often codes.
_ONE_LETTER_WORDS = ("M7", "U7", "E5", "E7", "I1")

# Evidence that a word is Taiwanese; negative when it is foreign. All were chosen, not tuned.
_SURE = 100.0
_HYPHENATED = 3.0
_PLAIN_SYLLABLE = 1.0
_HYPHENATED_ENGLISH = 0.5  # each part is an English word too
_ONE_LETTER_WORD = 0.5
_BARE_VOWEL = 0.25
_ALSO_ENGLISH = -0.3
_CODE = -1.0  # A3 at the start of a sentence, where a word would have a capital too
_ODD_SPELLING = -2.0
_CAPITALS = -2.5
_AFTER_DIGIT = -4.0  # 5 m

# What changing language between two neighbours costs, on the same scale. Chosen too.
_SWITCH = 1.5
_SWITCH_AT_PAUSE = _SWITCH / 3
_SWITCH_BESIDE_HAN = _SWITCH / 2  # English words are common among characters
_SWITCH_AFTER_NAME = _SWITCH / 2  # a name says little of the words around it
_SWITCH_AFTER_FOREIGN = _SWITCH * 1.1


class _Clue(NamedTuple):
    taiwanese: float
    """Negative when it speaks for a foreign word."""
    switch: float
    """The cost of differing from the clue before."""
    run: Run | None = None


def addresses(text: str) -> list[tuple[int, int]]:
    """Web and e-mail addresses, in which nothing is read."""
    if "@" not in text and "://" not in text and "www." not in text:
        return []
    return [(m.start(), m.start() + len(m[0].rstrip(".,;:!?)"))) for m in _ADDRESS.finditer(text)]


def taiwanese_runs(text: str, is_word: IsWord | None = None) -> list[Run]:
    """The words of `scan` that are Taiwanese: "to" and "a" are not, among English words."""
    glosses = {at for gloss in _english_glosses(text) for at in gloss}
    runs = [run for run in scan(text, None, is_word) if run.start not in glosses]
    in_capitals = _is_in_capitals(text, runs)
    leanings = [_leaning(text, run, in_capitals) for run in runs]
    if all(leaning == _SURE for leaning in leanings):
        return runs
    clues: list[_Clue] = []
    end = 0
    for run, leaning in zip(runs, leanings, strict=True):
        switch = _add_surroundings(clues, text, end, run.start)
        clues.append(_Clue(leaning, switch, run))
        end = run.end
    _add_surroundings(clues, text, end, len(text))
    return [clue.run for clue, keep in zip(clues, _decide(clues), strict=True) if keep and clue.run]


def is_english(word: str) -> bool:
    """Whether a word that could be Taiwanese syllables is English too."""
    return all(part in _english() for part in word.lower().split("-"))


@cache
def _english() -> frozenset[str]:
    return frozenset(table_items("english.txt"))


def _english_glosses(text: str) -> list[range]:
    """As in 太陽(sun)."""
    found = _IN_BRACKETS.finditer(text)
    return [range(*each.span(1)) for each in found if all(map(is_english, each[1].split()))]


def _is_in_capitals(text: str, runs: list[Run]) -> bool:
    """Whether it is Taiwanese in capitals, as a heading is, so that they mark no abbreviation."""
    if re.search("[a-z]", text):
        return False
    words = [text[run.start : run.end] for run in runs]
    if not all(word.isascii() for word in words):
        return True
    long = [word for word in words if len(word) > 2]
    is_phrase = any("-" in word for word in long) or (len(words) > 1 and not has_han(text))
    return bool(long) and is_phrase and len(words) == len(_LATIN_WORD.findall(text))


def _leaning_of_code(text: str, run: Run) -> float:
    """For one syllable in capitals with a digit: M7, A3, SO2, PM2.5."""
    written = text[run.start : run.end]
    if _DECIMALS.match(text, run.end):
        return -_SURE
    if written in _ONE_LETTER_WORDS or (len(written) > 2 and text.strip() == written):
        return _ONE_LETTER_WORD
    if len(written) > 3:
        return _HYPHENATED
    starts = _STARTS_SENTENCE.search(text, max(0, run.start - 2), run.start)
    return _CODE if starts else _CAPITALS


def _leaning(text: str, run: Run, in_capitals: bool) -> float:
    written = text[run.start : run.end]
    if in_capitals:
        written = written.lower()
    after_word = run.start > 1 and _CONTINUES_WORD.match(text, run.start - 1)
    toned = any(typed.tone_typed or typed.join == "--" for typed in run.syllables)
    if toned:
        is_code = written.isupper() and written.isalnum() and written.isascii()
        return _leaning_of_code(text, run) if is_code and len(run.syllables) == 1 else _SURE
    if (after_word and text[run.start - 1] != "/") or (
        _CONTINUES_WORD.match(text, run.end) and text[run.end] != "/"
    ):
        return -_SURE
    if run.start and text[run.start - 1].isdigit() and written not in ("e", "kang", "khoo"):
        return _AFTER_DIGIT
    if written.isupper() and written != "I":
        return _CAPITALS if len(written) > 1 or not text.startswith(" ", run.end) else _ALSO_ENGLISH
    if len(run.syllables) > 1:
        return _HYPHENATED_ENGLISH if is_english(written) else _HYPHENATED
    syllable = run.syllables[0].syllable
    if written in ("a", "e", "i", "u", "ir", "er", "ee"):
        return _BARE_VOWEL
    if syllable.final in RARE_FINALS or "ou" in written:
        return _ODD_SPELLING
    if len(text) < len(written) + 4 and text.strip() == written:
        return _PLAIN_SYLLABLE
    return _ALSO_ENGLISH if is_english(written) else _PLAIN_SYLLABLE


def _add_surroundings(clues: list[_Clue], text: str, start: int, end: int) -> float:
    """Adds what stands between two runs, and returns the cost of a switch just after it."""
    switch = _SWITCH
    for match in _EVIDENCE.finditer(text, start, end):
        if match.lastgroup == "pause":
            switch = _SWITCH_AT_PAUSE
        elif match.lastgroup == "han":
            clues.append(_Clue(_SURE, min(switch, _SWITCH_BESIDE_HAN)))
            switch = _SWITCH_BESIDE_HAN
        else:
            clues.append(_Clue(-_SURE, switch))
            switch = _SWITCH_AFTER_NAME if match[0][0].isupper() else _SWITCH_AFTER_FOREIGN
    return switch


def _decide(clues: list[_Clue]) -> list[bool]:
    """The best sequence of languages. With two states, Viterbi needs only their difference."""
    leads: list[float] = []
    lead = 0.0
    for clue in clues:
        lead = max(-clue.switch, min(clue.switch, lead)) + clue.taiwanese
        leads.append(lead)
    taiwanese = [lead > 0]
    for index in range(len(clues) - 2, -1, -1):
        switch = clues[index + 1].switch
        taiwanese.append(leads[index] + (switch if taiwanese[-1] else -switch) > 0)
    return taiwanese[::-1]
