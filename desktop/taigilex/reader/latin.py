"""Tells romanised Taiwanese from English and other Latin words, by each word and its neighbours."""

import re
from functools import cache
from typing import NamedTuple

from taigilex.phonology import RARE_FINALS, Run, scan
from taigilex.reader.tables import table_items
from taigilex.text.han import (
    HAN,
)

LETTER = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿⁿᴺ"
_EVIDENCE = re.compile(f"(?P<latin>[{LETTER}]+)|(?P<han>[{HAN}]+)|(?P<pause>[^\\s-])")
_CONTINUES_WORD = re.compile(f"['’_@/\\\\][{LETTER}]|\\.[a-z]{{2}}")
_ADDRESS = re.compile(
    r"(?:https?://|www\.)[!-~]+|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+\.[\w.]+", re.ASCII
)

# Evidence that a word is Taiwanese; negative when it is foreign. All were chosen, not tuned.
_SURE = 100.0
_HYPHENATED = 3.0
_PLAIN_SYLLABLE = 1.0
_HYPHENATED_ENGLISH = 0.5  # each part is an English word too
_ALSO_ENGLISH = -0.3
_CODE = -1.0  # A4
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


def taiwanese_runs(text: str) -> list[Run]:
    """The words of `scan` that are Taiwanese: "to" and "a" are not, among English words."""
    runs = list(scan(text))
    leanings = [_leaning(text, run) for run in runs]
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


def _leaning(text: str, run: Run) -> float:
    written = text[run.start : run.end]
    after_word = run.start > 1 and _CONTINUES_WORD.match(text, run.start - 1)
    toned = any(typed.tone_typed or typed.join == "--" for typed in run.syllables)
    if toned:
        is_code = len(written) == 2 and written.isupper() and written[1].isdigit()
        return _CODE if is_code else _SURE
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
