"""A token: one way to read some characters. A word is one token, or several joined."""

import re
from enum import StrEnum
from functools import cache, lru_cache
from operator import add
from struct import Struct
from sys import intern
from zlib import crc32

from taigilex.phonology import Syllable
from taigilex.reader.hashing import code

NO_CHARACTER = "_"
"""Stands in a token's characters for a syllable that has none."""

EDGE = "|"
"""The key of a clause's start and end in the bigrams."""

SOUND = re.compile("[a-z]+[0-9]")
"""One syllable of a stored reading."""

_JOINED_SOUND = re.compile(r"( --|--|-| |)([^- ]+)")
_INITIAL = re.compile("tsh|ts|[ptk]h|(?:ng|m)(?!h?[0-9])|n(?!gh?[0-9])|[ptkbglhsj]")
_NO_SCORES: dict[str, float] = {}


class TokenOrigin(StrEnum):
    """What vouches for a token. The values are stored in lexicon.db and name trained weights."""

    HEADWORD = "h"  # the MOE dictionary
    SHARED = "s"  # the MOE's list of words shared with Mandarin
    EXAMPLE = "e"  # the MOE's example sentences only
    CORE = "k"
    DICTIONARY = "d"  # Taihoa or taibun
    # The same two where the MOE dictionary is at hand and lacks the word, which tells against it.
    CORE_ONLY = "l"
    DICTIONARY_ONLY = "t"
    PLACE = "p"
    MINOR = "i"  # crowd-sourced and English dictionaries
    BORROWED = "m"  # a Mandarin word, whose reading is a guess
    ALSO = "o"  # a word's second reading
    ACCENT = "a"  # another accent's reading, which only matches where the writer spells it out
    CHARACTER = "c"  # a character's reading, not known as a word by itself
    NUMBER = "q"
    NAME = "n"
    USER = "u"
    UNKNOWN = "x"


STANDARD_ORIGINS = (
    TokenOrigin.HEADWORD, TokenOrigin.SHARED, TokenOrigin.CORE, TokenOrigin.CORE_ONLY,
)  # fmt: skip
"""Those of everyday words in the MOE's characters."""


class WordClass:
    """The values of `Token.pos`: coarse, so that the MOE's classes and CKIP's tags share weights.

    The letters are stored in lexicon.db and name trained weights. `names.PERSON` is one more.
    """

    ADJECTIVE = "A"
    ADVERB = "D"
    CONJUNCTION = "C"
    IDIOM = "I"
    MEASURE = "M"
    NOUN = "N"
    NUMBER = "Q"
    PARTICLE = "T"
    PLACE = "G"
    POSITION = "L"
    PREPOSITION = "P"
    PRONOUN = "R"
    TIME = "W"
    VERB = "V"


TOKEN_COLUMNS = (
    "spelling", "key", "han", "first", "last", "size", "rarity", "origin", "kind", "pos", "shape",
)  # fmt: skip
"""What the trained models see of a token. `spelling` is its key with the characters that it
matches; `first` and `last` are its outer syllables; `kind` is its origin, its size and whether it
is several words; `shape` is its class and size."""

_OWN_CODES, _CLASS_CODES = Struct("=7I"), Struct("=4I")
_RARITY_BAND = 2  # nats; chosen


class Token:
    __slots__ = (
        "codes", "followers", "han", "key", "origin", "pos", "reading", "score", "size", "surface",
    )  # fmt: skip

    def __init__(
        self,
        surface: str,
        reading: str,
        score: float,
        origin: str,
        pos: str = "",
        han: str = "",
        usual: str = "",
    ) -> None:
        """`usual` is the reading under which the models know the word, if not `reading`."""
        self.surface = surface
        """The characters that it matches, one to a syllable."""
        self.han = han or surface
        """The MOE's characters for it."""
        self.reading = reading
        """Numbered Tâi-lô; empty for an unknown character."""
        self.score = score
        """A log probability, in nats."""
        self.origin = origin
        self.pos = pos
        """A `WordClass`, or empty."""
        self.size = len(surface)
        self.key = intern(self.han + (usual or reading))
        """Names it in the bigrams."""
        self.followers = _NO_SCORES
        """What the bigram adds to the score of the next token, by its key."""
        characters = crc32(self.han.encode())
        key = first = last = crc32((usual or reading).encode(), characters)
        if self.size > 1:
            sounds = split_reading(reading)[1]
            first = crc32((self.han[0] + sounds[0]).encode())
            last = crc32((self.han[-1] + sounds[-1]).encode())
        spelling = crc32(surface.encode(), key)
        rarity = int(abs(score) / _RARITY_BAND)
        self.codes = _OWN_CODES.pack(spelling, key, characters, first, last, self.size, rarity)
        """The `TOKEN_COLUMNS`, packed."""
        self.codes += _class_codes(origin, pos, self.size, " " in reading)

    def __repr__(self) -> str:
        return f"Token({self.surface} {self.reading} {self.score:.1f} {self.origin})"


@cache
def _class_codes(origin: str, pos: str, size: int, is_phrase: bool) -> bytes:
    kind = f"{origin}{min(size, 4)}{' ' if is_phrase else ''}"
    return _CLASS_CODES.pack(code(origin), code(kind), code(pos), code(f"{pos}{size}"))


@lru_cache(maxsize=1 << 8)
def outside(neighbour: str) -> Token:
    """Stands for `Stretch.before` or `Stretch.after`, where a Han character means a number."""
    if neighbour.isascii():
        return Token(neighbour, "", 0.0, TokenOrigin.UNKNOWN, neighbour)
    return Token("十", "", 0.0, TokenOrigin.NUMBER, WordClass.NUMBER)


@lru_cache(maxsize=1 << 15)
def split_reading(reading: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The joins and the numbered syllables of a stored reading, which needs no checking."""
    pieces = _JOINED_SOUND.split(reading)  # in threes: what lies between, a join and a sound
    return tuple(pieces[1::3]), tuple(pieces[2::3])


@lru_cache(maxsize=1 << 12)
def stored_syllable(sound: str) -> Syllable:
    """Quicker than parsing, which has to allow for every way of typing it."""
    initial = _INITIAL.match(sound)
    size = initial.end() if initial else 0
    return Syllable(sound[:size], sound[size:-1], int(sound[-1]))


def with_sounds(reading: str, sounds: list[str]) -> str:
    """Other syllables, joined as those of `reading` are."""
    return "".join(map(add, split_reading(reading)[0], sounds))


@lru_cache(maxsize=1 << 12)
def words_of(token: Token, reading: str) -> tuple[Token, ...]:
    """`token`, read as `reading`, cut at each space."""
    parts: list[Token] = []
    start = 0
    readings = reading.split(" ")
    keeps_class = len(readings) == 1 or token.origin in (TokenOrigin.NUMBER, TokenOrigin.NAME)
    pos = token.pos if keeps_class else ""
    for part in readings:
        end = start + len(split_reading(part)[1])
        surface, han = token.surface[start:end], token.han[start:end]
        parts.append(Token(surface, part.lstrip("-"), token.score, token.origin, pos, han))
        start = end
    return tuple(parts)
