"""The sounds that make up a syllable, as the aligner and the choice of takes see them."""

import re
from functools import cache
from typing import NamedTuple

STOPS = frozenset({"p", "ph", "t", "th", "k", "kh", "ts", "tsh"})
"""Initials that begin with a silent closure."""
NASALS = frozenset({"m", "n", "ng"})
VOICED_INITIALS = NASALS | {"b", "l", "g", "j"}
STOP_CODAS = frozenset({"p", "t", "k"})

CATCH = "ʔ"
"""The glottal catch with which careful speech keeps a bare vowel from the word before it."""

_FINAL = re.compile(r"(?P<vowels>[aeiour]*)(?P<nasal>nn)?(?P<coda>ng|[mnptk])?(?P<glottal>h)?")
_VOWEL = re.compile("oo|ir|er|or|ee|[aeiou]")


class Rhyme(NamedTuple):
    vowels: tuple[str, ...]
    """Empty for the syllabic nasals m and ng, which count as the coda."""
    nasal: bool
    coda: str
    """m, n, ng, p, t, k or empty."""
    glottal: bool

    @property
    def first(self) -> str:
        return self.vowels[0] if self.vowels else self.coda

    @property
    def last(self) -> str:
        return self.coda or self.vowels[-1]

    @property
    def name(self) -> str:
        """One name for finals that differ only in -h, or in whether nasality is written."""
        return "".join(self.vowels) + ("nn" if self.nasal else "") + self.coda


@cache
def rhyme_of(initial: str, final: str) -> Rhyme:
    """The final as it sounds: the o of -ong is oo, and a vowel after m, n or ng is nasal."""
    match = _FINAL.fullmatch(final)
    if not match or not (match["vowels"] or match["coda"]):
        raise ValueError(f"not a final: {final!r}")
    vowels = _VOWEL.findall(match["vowels"])
    coda = match["coda"] or ""
    nasal = bool(vowels) and not coda and (bool(match["nasal"]) or initial in NASALS)
    if coda or nasal:
        vowels = ["oo" if vowel == "o" else vowel for vowel in vowels]
    return Rhyme(tuple(vowels), nasal, coda, bool(match["glottal"]))


def first_sound(initial: str, final: str) -> str:
    """What the syllable before this one runs into."""
    return initial or rhyme_of(initial, final).first


def last_sound(initial: str, final: str) -> str:
    """What the syllable after this one comes out of."""
    return rhyme_of(initial, final).last
