"""Reading one syllable, or several run together, as people type them."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from taigilex.phonology import latin
from taigilex.phonology.phonetic import TONE_ENDINGS, standard_zhuyin
from taigilex.phonology.spelling import Spelling, spell
from taigilex.phonology.syllable import (
    FINALS,
    INITIALS,
    NEUTRAL_TONE,
    Syllable,
    tone_fits,
    unmarked_tone,
)

_LONGEST_SYLLABLE = 14  # characters, with its marks decomposed
_TONE_OF_MARK = {
    mark: tone for marks in (latin.TAILO_MARKS, latin.POJ_MARKS) for tone, mark in marks.items()
} | {"\u0341": 2, "\u0340": 3, "\u0305": 7, "\u035e": 7, "\u0311": 5, "\u0361": 5}
_TONE_OF_FORPA = {forpa: tone for tone, forpa in latin.FORPA_TONES.items() if tone != 6} | {
    latin.FORPA_LOW_STOP: 4
}
_TONE_SIGN = re.compile(f"[0-9{''.join(_TONE_OF_MARK)}]")
_CAPITAL_NASAL = re.compile("(?:(?<=[a-z\u0358.·+])|(?<=^[AEIOU]))N(?=h?$)")
_HABITS = (
    ("ı", "i"), ("ᴺ", "nn"), ("ᶰ", "nn"), ("ⁿ", "nn"), ("hnn", "nnh"), ("ch", "ts"),
    ("o\u0358", "oo"), ("o.", "oo"), ("o·", "oo"), ("o‧", "oo"), ("o•", "oo"), ("o+", "oo"),
    ("o\u0307", "oo"),
    ("ou", "oo"), ("oonn", "onn"), ("u\u0324", "ir"), ("o\u0324", "er"),
    ("oa", "ua"), ("oe", "ue"), ("eng", "ing"), ("ek", "ik"),
)  # fmt: skip


class Parsed(NamedTuple):
    syllable: Syllable
    tone_typed: bool
    """False when it bears no tone, so that tone 1 or 4 is only the spelling's default."""
    neutral: bool
    """True when it bears the digit 0, which stands for `--`."""


def parse_syllable(text: str, spelling: Spelling | None = None) -> Syllable | None:
    """The syllable that `text` spells, or None. POJ and Tâi-lô are read alike, and by default."""
    parsed = parse_typed(text, spelling)
    if parsed is None:
        return None
    if parsed.neutral and not parsed.tone_typed:
        return parsed.syllable._replace(tone=NEUTRAL_TONE)
    return parsed.syllable


@lru_cache(maxsize=1 << 15)
def parse_typed(text: str, spelling: Spelling | None = None) -> Parsed | None:
    if len(text) > _LONGEST_SYLLABLE:
        return None
    if spelling in (Spelling.ZHUYIN, Spelling.IPA):
        text = standard_zhuyin(text) if spelling == Spelling.ZHUYIN else text
        syllable = _phonetic_syllable(unicodedata.normalize("NFC", text), spelling)
        return Parsed(syllable, True, False) if syllable else None
    decomposed = unicodedata.normalize("NFD", text)
    if decomposed[:1] in tuple("123456789"):
        return None
    tones = [_TONE_OF_MARK.get(sign) or int(sign) for sign in _TONE_SIGN.findall(decomposed)]
    neutral = NEUTRAL_TONE in tones
    if neutral:
        tones.remove(NEUTRAL_TONE)
    parts = _initial_and_final(_TONE_SIGN.sub("", decomposed), spelling)
    if parts is None or len(tones) > 1 or NEUTRAL_TONE in tones:
        return None
    initial, final = parts
    if not tones:
        return Parsed(Syllable(initial, final, unmarked_tone(final)), False, neutral)
    tone = _TONE_OF_FORPA[tones[0]] if spelling == Spelling.FORPA else tones[0]
    return Parsed(Syllable(initial, final, tone), True, neutral) if tone_fits(final, tone) else None


def split_syllables(text: str, spelling: Spelling | None = None) -> list[tuple[int, Parsed]] | None:
    """The fewest syllables that `text` runs together, each with its end; None if there are none.

    A consonant between two vowels goes with the second, as in ka-kī, unless that is the suffix á.
    """
    best: dict[int, tuple[tuple[int, int], int, Parsed | None]] = {
        len(text): ((0, 0), len(text), None)
    }
    for start in reversed(range(len(text))):
        if text[start].isdigit() and start > 0:
            continue
        for end in range(min(len(text), start + _LONGEST_SYLLABLE), start, -1):
            parsed = parse_typed(text[start:end], spelling) if end in best else None
            if parsed:
                count, bare = best[end][0]
                is_bare = not parsed.syllable.initial and parsed.syllable.numbered != "a2"
                cost = (count + 1, bare + is_bare)
                if start not in best or cost < best[start][0]:
                    best[start] = (cost, end, parsed)
    if 0 not in best or not text:
        return None
    pieces = []
    _, end, parsed = best[0]
    while parsed:
        pieces.append((end, parsed))
        _, end, parsed = best[end]
    return pieces


def splits_into(text: str, count: int, start: int = 0) -> Iterator[list[tuple[int, Parsed]]]:
    """Every way to cut POJ or Tâi-lô into `count` syllables, as `split_syllables` gives one."""
    for end in range(start + 1, min(len(text), start + _LONGEST_SYLLABLE) + 1):
        parsed = parse_typed(text[start:end])
        if parsed and count == 1 and end == len(text):
            yield [(end, parsed)]
        elif parsed and count > 1:
            yield from ([(end, parsed), *rest] for rest in splits_into(text, count - 1, end))


def _initial_and_final(letters: str, spelling: Spelling | None) -> tuple[str, str] | None:
    if spelling in (Spelling.FORPA, Spelling.TLPA):
        return _commonest(letters.lower(), spelling)
    # In "AN" the N is a capital n; only after a small letter can it be the nasal sign.
    if not letters.isupper():
        letters = _CAPITAL_NASAL.sub("nn", letters)
    letters = letters.replace("ᴺ", "ⁿ").lower()
    for habit, standard in _HABITS:
        letters = letters.replace(habit, standard)
    return _commonest(letters, Spelling.TAILO)


def _commonest(letters: str, spelling: Spelling) -> tuple[str, str] | None:
    alike = _toneless_syllables(spelling).get(letters)
    return alike[0] if alike else None


def _phonetic_syllable(text: str, spelling: Spelling) -> Syllable | None:
    for initial, final in _toneless_syllables(spelling).get(text.rstrip(TONE_ENDINGS), ()):
        for tone in (*range(1, 10), NEUTRAL_TONE):
            syllable = Syllable(initial, final, tone)
            written = spell(syllable, spelling, False), spell(syllable, spelling, True)
            if tone_fits(final, tone) and text in written:
                return syllable
    return None


@cache
def _toneless_syllables(spelling: Spelling) -> dict[str, list[tuple[str, str]]]:
    """Each initial and final by its letters. Of those written alike, common finals come first."""
    table: dict[str, list[tuple[str, str]]] = {}
    for final in FINALS:
        for initial in INITIALS:
            written = spell(Syllable(initial, final, NEUTRAL_TONE), spelling, True)
            table.setdefault(written[:-1], []).append((initial, final))
    return table
