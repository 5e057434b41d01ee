"""Reads a query as all the runs of Taiwanese syllables that its writer may have heard."""

import re
import unicodedata
from typing import NamedTuple

from taigilex.lexicon.database import Database
from taigilex.lexicon.ear.distance import LONGEST_SPELLING, syllables_like
from taigilex.lexicon.ear.mandarin import (
    SPOKEN_TONES,
    ZHUYIN_SYLLABLE,
    pinyin_of_character,
    pinyin_of_zhuyin,
)
from taigilex.lexicon.simplified import to_traditional
from taigilex.lexicon.sounds import ANY_TONE, fragment
from taigilex.text.han import HAN, has_han

_PIECE = re.compile(
    f"(?P<han>[{HAN}])|(?P<zhuyin>{ZHUYIN_SYLLABLE})|(?P<latin>[a-zⁿ\u0300-\u036f]+[1-9]?)"
    r"|[-\s'’,.!?~。、]+|(?P<other>.)"
)
_MOST_LETTERS, _MOST_PIECES = 40, 12
_UNTYPED_BREAK = 2
_OWN_READING, _OWN_READINGS = 1, 2  # the cost and the number of a character's Taiwanese readings
_LAST_PARTICLES = frozenset(["la", "lah", "leh", "lor", "ah", "oh", *"啦喔哦啊呀欸耶捏ㄟ"])
_DROPPED_PARTICLE = 5


class EarStep(NamedTuple):
    """One stretch of the query, taken as one syllable."""

    end: int
    syllables: tuple[tuple[int, str], ...]
    """Costs and toneless syllables, nearest first."""
    cost: int = 0
    """Added to each of those."""
    tones: str = ""
    """Those that it may have been spoken in; empty for any."""


class Transcript(NamedTuple):
    steps: list[list[EarStep]]
    """Those that start at each place. A letter, a character or a Zhuyin syllable is one place."""
    endings: dict[int, int]
    """The places where a word may end, and what ending there costs."""


def transcript_of(text: str, database: Database) -> Transcript | None:
    """None when the text is too long, or holds something that has no sound."""
    letters = unicodedata.normalize(
        "NFD", (to_traditional(text) if has_han(text) else text).lower()
    )
    pieces = [piece for piece in _PIECE.finditer(letters) if piece.lastgroup]
    if not 0 < len(pieces) <= _MOST_PIECES or any(piece["other"] for piece in pieces):
        return None
    steps: list[list[EarStep]] = []
    for piece in pieces:
        start = len(steps)
        if piece["han"]:
            steps.append(_character_steps(database, piece[0], start + 1))
        elif piece["zhuyin"]:
            steps.append([_pinyin_step(pinyin_of_zhuyin(piece[0]), start + 1)])
        elif start + len(piece[0]) <= _MOST_LETTERS:
            steps += _letter_steps(piece[0], start)
        else:
            return None
    endings = {len(steps): 0}
    if start > 1 and pieces[-1][0] in _LAST_PARTICLES:
        endings[start] = _DROPPED_PARTICLE
    return Transcript(steps, endings)


def _pinyin_step(pinyin: str, end: int) -> EarStep:
    return EarStep(end, syllables_like(pinyin.rstrip("12345")), 0, SPOKEN_TONES.get(pinyin[-1], ""))


def _character_steps(database: Database, character: str, end: int) -> list[EarStep]:
    """Such writing mixes characters for their sound with others for their meaning, as in 呷飯."""
    rows = database.query(
        "SELECT reading FROM characters WHERE han = ? ORDER BY rowid LIMIT ?",
        (character, _OWN_READINGS),
    )
    own = EarStep(end, tuple((_OWN_READING, reading.strip("-")[:-1]) for (reading,) in rows))
    return [own, *(_pinyin_step(each, end) for each in pinyin_of_character(database, character))]


def _letter_steps(piece: str, offset: int) -> list[list[EarStep]]:
    """People often leave out the spaces, so a syllable may end at any letter."""
    letters = re.sub("[^a-z]", "", piece.replace("ⁿ", "nn").replace("\u0358", "o"))
    tone = fragment(piece)[1].replace(ANY_TONE, "")
    steps: list[list[EarStep]] = [[] for _ in letters]
    for start, starting in enumerate(steps):
        # A doubled consonant may be one sound: "ginna" is gín-á.
        doubled = start > 0 and letters[start] == letters[start - 1] and letters[start] in "mnptk"
        for first in range(start, start + 1 + doubled):
            for end in range(first + 1, min(first + LONGEST_SPELLING, len(letters)) + 1):
                if syllables := syllables_like(letters[first:end]):
                    last = end == len(letters)
                    cost = 0 if last else _UNTYPED_BREAK
                    whole = last and (start == 0 or piece[-1].isdigit())
                    starting.append(EarStep(offset + end, syllables, cost, tone if whole else ""))
    return steps
