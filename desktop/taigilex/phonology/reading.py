"""The pronunciation of a word or phrase: its syllables and how they are joined."""

import re
from functools import lru_cache
from typing import NamedTuple

from taigilex.phonology.parsing import parse_typed, split_syllables
from taigilex.phonology.spelling import Spelling, spell, spell_join
from taigilex.phonology.syllable import Syllable

_PIECE = re.compile(r"([-=\s]*)([^-=\s]+)")


class Reading(NamedTuple):
    syllables: tuple[Syllable, ...]
    joins: tuple[str, ...]
    """What stands before each syllable: "", "-", "--", " " or " --"."""

    @property
    def numbered(self) -> str:
        """Tâi-lô with digits, the form in which readings are stored: "kue3--lai5"."""
        return "".join(j + s.numbered for j, s in zip(self.joins, self.syllables, strict=True))

    def spell(self, spelling: Spelling, numbers: bool = False) -> str:
        return "".join(
            spell_join(join, spelling) + spell(syllable, spelling, numbers)
            for join, syllable in zip(self.joins, self.syllables, strict=True)
        )


@lru_cache(maxsize=1 << 14)
def parse_reading(text: str, spelling: Spelling | None = None) -> Reading | None:
    """The reading that `text` spells, or None if it holds anything but syllables and joins."""
    words = text.split()
    if len(words) > 1 and words[-1].endswith(".") and text.count(".") == 1:
        return None  # the full stop of "Lí hó.", and not a typist's o͘
    syllables: list[Syllable] = []
    joins: list[str] = []
    for between, chunk in _PIECE.findall(text.rstrip("-= \t\r\n")):
        whole = parse_typed(chunk, spelling)
        pieces = [(0, whole)] if whole else split_syllables(chunk, spelling)
        if not pieces or not (whole or any(parsed.tone_typed for _, parsed in pieces)):
            return None
        for _, parsed in pieces:
            joins.append(_join(between, parsed.neutral, first=not syllables))
            syllables.append(parsed.syllable)
            between = "-"
    return Reading(tuple(syllables), tuple(joins)) if syllables else None


def _join(between: str, neutral: bool, first: bool) -> str:
    spaced = between[:1].isspace() and not first
    if neutral or "--" in between or "=" in between:
        return " --" if spaced else "--"
    if first:
        return ""
    return "-" if "-" in between else " "
