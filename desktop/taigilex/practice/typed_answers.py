"""Marks a typed romanisation."""

import re
from enum import Enum, auto

from taigilex.phonology import Sandhi, Spelling, parse_reading
from taigilex.sentence import Sentence
from taigilex.text.cleaning import clean_text

_PUNCTUATION = re.compile(r"[,.!?;:\"“”‘’()…，。！？、；：「」]")


class Typing(Enum):
    """Best first."""

    RIGHT = auto()
    AS_SPOKEN = auto()  # with the changed tones, where the dictionary's are written
    WRONG_TONE = auto()
    WRONG = auto()


def mark_typing(typed: str, answer: Sentence, spelling: Spelling) -> Typing:
    """POJ, Tâi-lô or `spelling`, with marks or digits. Hyphens, spaces and capitals are free."""
    text = _PUNCTUATION.sub(" ", clean_text(typed)).strip()
    marks = (_mark(text, answer, each) for each in (spelling, None))
    return min(marks, key=lambda mark: mark.value)


def _mark(text: str, answer: Sentence, spelling: Spelling | None) -> Typing:
    reading = parse_reading(text, spelling)
    wanted = [syllable for *_, syllable in answer.syllables()]
    if reading is None or len(reading.syllables) != len(wanted):
        return Typing.WRONG
    pairs = list(zip(reading.syllables, wanted, strict=True))
    # The dictionary tone of a neutral syllable cannot be heard, so any will do.
    stressed = [pair for pair in pairs if pair[1].sandhi in (Sandhi.CITATION, Sandhi.CHANGED)]
    misspelt = [(typed, one) for typed, one in pairs if typed[:2] != (one.citation or ())[:2]]
    if not misspelt and all(typed == one.citation for typed, one in stressed):
        return Typing.RIGHT
    if all(typed == one.spoken for typed, one in stressed + misspelt):
        return Typing.AS_SPOKEN
    return Typing.WRONG if misspelt else Typing.WRONG_TONE
