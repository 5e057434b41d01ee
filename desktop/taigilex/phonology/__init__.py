"""Syllables, spellings, accents and the tone-change tables. No input or output."""

from taigilex.phonology.conversion import convert
from taigilex.phonology.parsing import parse_syllable, split_syllables
from taigilex.phonology.reading import Reading, parse_reading
from taigilex.phonology.scanning import IsWord, Run, Typed, scan
from taigilex.phonology.spelling import Spelling, spell, spell_join
from taigilex.phonology.syllable import (
    COMMON_FINALS,
    FINALS,
    INITIALS,
    NEUTRAL_TONE,
    RARE_FINALS,
    Syllable,
    tone_fits,
    unmarked_tone,
)
from taigilex.phonology.tone_change import (
    Accent,
    ChangeTable,
    Sandhi,
    change_tone,
    following_tone,
    neutral_tone,
)
from taigilex.phonology.zhuyin_text import has_zhuyin, taiwanese_zhuyin

__all__ = [
    "COMMON_FINALS",
    "FINALS",
    "INITIALS",
    "NEUTRAL_TONE",
    "RARE_FINALS",
    "Accent",
    "ChangeTable",
    "IsWord",
    "Reading",
    "Run",
    "Sandhi",
    "Spelling",
    "Syllable",
    "Typed",
    "change_tone",
    "convert",
    "following_tone",
    "has_zhuyin",
    "neutral_tone",
    "parse_reading",
    "parse_syllable",
    "scan",
    "spell",
    "spell_join",
    "split_syllables",
    "taiwanese_zhuyin",
    "tone_fits",
    "unmarked_tone",
]  # fmt: skip
