"""Turns the romanisation and Han-lo that dictionaries print into the stored forms."""

import re
import unicodedata
from functools import cache

from taigilex.lexicon.keys import syllables_of
from taigilex.phonology import Spelling, parse_syllable, spell
from taigilex.text.han import (
    HAN,
    is_han,
)

_JOIN = re.compile(r"([-\s,.;:!?\"“”…―─—，。；！？、]+)")
_LATIN = "A-Za-z\u00c0-\u024f\u1e00-\u1eff"
_UNIT = re.compile(f"[{HAN}\ue000-\uf8ff]|[{_LATIN}][{_LATIN}\u0300-\u036fⁿ]*[1-9]?")
_ASIDE = re.compile(r"\s*(\([^()]*\)|（[^（）]*）|\[[^\[\]]*\])")


@cache
def _numbered(typed: str) -> str:
    syllable = parse_syllable(typed)
    return syllable.numbered if syllable else ""


@cache
def _join(typed: str) -> str:
    if "--" in typed:
        return "--" if typed.startswith("--") else " --"
    return "-" if typed == "-" else " "


def stored_reading(text: str) -> str:
    """POJ or Tâi-lô as numbered Tâi-lô; empty when any part is not a syllable.

    It does the work of `parse_reading` with each syllable cached, since a build reads half a
    million, and it passes over the punctuation inside proverbs.
    """
    pieces = _JOIN.split(text.strip().replace("\u2011", "-"))
    if len(pieces) > 1 and not pieces[-1]:
        del pieces[-2:]
    lead = ""
    if len(pieces) > 1 and not pieces[0]:
        lead = "--" if "--" in pieces[1] else ""
        del pieces[:2]
    pieces[::2] = map(_numbered, pieces[::2])
    pieces[1::2] = map(_join, pieces[1::2])
    return lead + "".join(pieces) if all(pieces) else ""


def stored_readings(text: str) -> list[str]:
    """Each reading of "a/b" that can be read."""
    return [reading for reading in map(stored_reading, text.split("/")) if reading]


@cache
def marked(numbered: str, spelling: Spelling = Spelling.TAILO) -> str:
    syllable = parse_syllable(numbered)
    return spell(syllable, spelling) if syllable else numbered


def without_asides(text: str) -> str:
    return _ASIDE.sub("", text).strip()


def units(han: str, reading: str) -> list[str] | None:
    """What Han-lo writes for each syllable: a character, or "" for none; None if they differ."""
    count = len(syllables_of(reading))
    if is_han(han):
        return list(han) if len(han) == count else None
    found = _UNIT.findall(unicodedata.normalize("NFC", han))
    return [unit if is_han(unit) else "" for unit in found] if len(found) == count else None


def hanlo(characters: list[str], reading: str) -> str:
    """The inverse of `units`, with marked Tâi-lô where there is no character."""
    if all(characters):
        return "".join(characters)
    text, romanised = "", False
    for character, syllable in zip(characters, syllables_of(reading), strict=True):
        text += character or ("-" if romanised else "") + marked(syllable)
        romanised = not character
    return text
