"""The survey's paragraphs as clauses in which each syllable has its reading and its join."""

import re
import zlib
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cache
from pathlib import Path
from typing import NamedTuple

from taigilex.phonology import parse_syllable
from taigilex.text.cleaning import clean_text
from taigilex.text.han import HAN, has_han
from training.corpora.survey import read_survey

# Ballads write by sound, with whatever character fits, and riddles play on their characters.
_LEFT_OUT = ("Koaachheh_01", "Koaachheh_02", "bichhai")
VERSE = ("liuhengkoa", "pokoa", "ginakoa", "Siokgan")
"""The genres that are not prose: songs, rhymes and proverbs."""
FOLK_TALES = "binkan kousu01"
"""They are a third of the prose, and were taken down with characters chosen by sound."""
# Writers spell these out, so their characters' readings would otherwise have few examples.
_SPELT_OUT = {
    "he1": "彼", "hit4": "彼", "tse1": "這", "tsit4": "這", "teh4": "咧", "leh4": "咧",
    "hia1": "遐", "hiah4": "遐", "tsia1": "遮", "honnh4": "乎",
}  # fmt: skip
_CLAUSE = re.compile(r"[^，。！？；：、「」『』（）〈〉《》…,.!?;:()“”\"～─\n]+(.?)")
_SYLLABLE = re.compile(r"(-*)([A-Za-z]+[0-9]?|[^\s-])")
_WRITTEN = re.compile(f"[A-Za-z]+[0-9]?|[{HAN}]|[^\\s-]")

_BESIDE_HAN = re.compile(f"(?<=[{HAN}])(?:-(?!-)| +)|(?:(?<!-)-| +)(?=[{HAN}])")


class SurveyClause(NamedTuple):
    text: str
    """Characters or Han-lo, with its closing punctuation."""
    written: list[str]
    """Each syllable as the text has it."""
    sounds: list[str]
    """Numbered Tâi-lô."""
    joins: list[str]
    """Before each syllable: " ", "-" or "--"."""


class AlignedText(NamedTuple):
    genre: str
    held_out: bool
    """True for a tenth of the texts, on which settings are chosen and doubt is calibrated."""
    clauses: list[SurveyClause]


def aligned_survey(sources: Path) -> Iterator[AlignedText]:
    for genre, paragraphs in read_survey(sources):
        if genre not in _LEFT_OUT and paragraphs:
            held_out = zlib.crc32(paragraphs[0][0].encode()) % 10 == 0
            yield AlignedText(genre, held_out, [c for p in paragraphs for c in _clauses(*p)])


def with_moe_characters(clause: SurveyClause) -> str:
    """Its text, with characters for the few spelt words whose characters have several readings."""
    sounds = iter(clause.sounds)

    def respelt(written: re.Match[str]) -> str:
        sound = next(sounds, "")
        return _SPELT_OUT.get(sound, written[0]) if written[0].isascii() else written[0]

    text = _WRITTEN.sub(respelt, clause.text)
    return text if text == clause.text else _BESIDE_HAN.sub("", text)


def _clauses(hanlo: str, romanisation: str) -> Iterator[SurveyClause]:
    """Clauses are paired by their lengths, so one slip does not lose the paragraph."""
    hanlo = clean_text(hanlo)
    texts = [match for match in _CLAUSE.finditer(hanlo) if match[0].strip()]
    written = [_WRITTEN.findall(hanlo, match.start(), match.start(1)) for match in texts]
    said = [_SYLLABLE.findall(m[0].removesuffix(m[1])) for m in _CLAUSE.finditer(romanisation)]
    said = [syllables for syllables in said if syllables]
    lengths = SequenceMatcher(None, [*map(len, written)], [*map(len, said)], autojunk=False)
    for first, first_said, count in lengths.get_matching_blocks():
        for index, syllables in enumerate(said[first_said : first_said + count], first):
            sounds = [_sound(spelling) for _, spelling in syllables]
            if all(sounds) and has_han(texts[index][0]):
                joins = [join[:2] or " " for join, _ in syllables]
                yield SurveyClause(texts[index][0].strip(), written[index], sounds, joins)


@cache
def _sound(spelling: str) -> str:
    syllable = parse_syllable(spelling)
    return syllable.numbered if syllable else ""
