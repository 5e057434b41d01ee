"""What the builder stores for the translator. `build/tables.py` describes the tables."""

from enum import IntEnum, IntFlag
from typing import NamedTuple

from taigilex.sentence.model import Language

LONGEST_STRING = 8
"""In symbols; chosen."""
LONGEST_PHRASE = 6
"""Of those learnt from parallel text; chosen."""
UNRANKED_GLOSS = 9
"""The `gloss_rank` of a pair that no dictionary has among an entry's first glosses."""


def other(language: Language) -> Language:
    return Language.TAIWANESE if language is Language.MANDARIN else Language.MANDARIN


class Shelf(IntEnum):
    DICTIONARY = 0  # a Headword
    EVERYDAY = 1  # Phrases, from the dictionary's examples
    NEWS = 2  # Phrases
    POSTINGS = 3  # the numbers of the examples that have the word


class WordOrigin(IntFlag):
    """Which sources vouch for a word or a translation."""

    CORE = 1
    MOE = 2
    TAIHOA = 4
    CROWD = 8
    OTHER = 16
    SAME_SPELLING = 32  # both languages have a word so written; its meaning may differ
    WORD_LIST = 64  # CC-CEDICT or taibun
    SHARED = 128  # the MOE says that it is written and meant as in Mandarin
    USER = 256
    CHUNK = 512  # the core table translates it by several words
    DEFINITION = 1024  # it is a clause of one of the MOE's definitions, and may be no word
    MENTIONED = 2048  # a definition of the Taiwanese has the Mandarin
    FIRST_SENSE = 4096  # the first one has
    OPENING = 8192  # one begins with it


class TargetSense(NamedTuple):
    """One dictionary translation."""

    target: str
    origin: int
    core_rank: int
    """From 1 in the core table's order; 0 when it is not there."""
    gloss_rank: int
    target_origin: int
    target_senses: int
    """How many translations the target has in the other direction."""
    readings: str
    """Of a Taiwanese target in this sense: comma-separated numbered Tâi-lô, best first."""
    tags: str = ""
    """Its parts of speech, where the core table gives them."""
    definitions: int = 0
    """How many the MOE gives of the Taiwanese word."""


class Headword(NamedTuple):
    tags: str
    """Coarse parts of speech, one letter each, likeliest first; see `segmenter`."""
    origin: int
    senses: list[TargetSense]


class Rendering(NamedTuple):
    """One way in which the parallel text translates a string."""

    target: str
    times: int
    target_times: int
    """How often the target translates any string."""
    cuts: bytes
    """Source and target length of each smallest aligned pairing, alternating."""
    weakest: float
    """The log probability of its least likely pairing."""
    readings: str


class Phrases(NamedTuple):
    occurrences: int
    changed: int
    """The occurrences that were translated by something other than a copy."""
    renderings: list[Rendering]


class StoredExample(NamedTuple):
    example_id: int
    words: list[str]
    tags: str
    target: str
    cuts: bytes
    """Empty unless the translation is faithful, and so fit to be a template."""
