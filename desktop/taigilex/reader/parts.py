"""A token as part of a word: its syllables, and its spelling in the writer's own characters."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from taigilex.phonology import Sandhi
from taigilex.reader.stretches import Stretch
from taigilex.reader.tokens import NO_CHARACTER, Token, split_reading, stored_syllable
from taigilex.sentence import SpokenSyllable
from taigilex.text.han import is_alphabetic_script


class WordPart(NamedTuple):
    """A token in its word."""

    start: int
    join: str
    token: Token


def start_of_join(text: str, syllable_start: int) -> int:
    """A word that starts with a typed `--` or `=` has that in its source."""
    if text.endswith("=", 0, syllable_start):
        return syllable_start - 1
    while text.endswith("-", 0, syllable_start):
        syllable_start -= 1
    return syllable_start


def word_parts(start: int, tokens: list[Token], joins: list[str]) -> list[WordPart]:
    parts = []
    for token, join in zip(tokens, joins, strict=True):
        parts.append(WordPart(start, join.lstrip(), token))
        start += token.size
    return parts


def _character(text: str, stretch: Stretch, index: int, standard: str) -> str:
    """The writer's own character, else the dictionary's, else nothing."""
    if index not in stretch.typed:
        return text[stretch.starts[index]]
    return "" if standard == NO_CHARACTER else standard


def part_syllables(
    text: str, stretch: Stretch, part: WordPart, reading: str
) -> Iterator[SpokenSyllable]:
    joins, sounds = split_reading(reading)
    for offset, standard in enumerate(part.token.han):
        index = part.start + offset
        join = joins[offset].replace(" --", "--") if offset else part.join
        typed_neutral = stretch.joins.get(index, "").endswith("--")
        character = _character(text, stretch, index, standard)
        yield _syllable(character, sounds[offset] if sounds else "", join, typed_neutral)


@lru_cache(maxsize=1 << 14)
def _syllable(character: str, sound: str, join: str, typed_neutral: bool) -> SpokenSyllable:
    """Words share these, so that later steps find each in their caches without comparing it."""
    syllable = stored_syllable(sound) if sound else None
    if typed_neutral:
        return SpokenSyllable(character, syllable, syllable, "--", pinned=Sandhi.NEUTRAL)
    return SpokenSyllable(character, syllable, syllable, join)


def spelling_of(text: str, stretch: Stretch, start: int, token: Token) -> str:
    if not stretch.typed and not stretch.joins:
        return text[stretch.starts[start] : stretch.ends[start + token.size - 1]]
    return join_spellings(
        [
            _character(text, stretch, index, standard)
            or text[stretch.starts[index] : stretch.ends[index]]
            for index, standard in enumerate(token.han, start)
        ]
    )


def join_spellings(spellings: list[str]) -> str:
    """Characters run together; two romanised syllables take a hyphen."""
    joined = spellings[:1]
    for spelling in spellings[1:]:
        both_latin = is_alphabetic_script(joined[-1][-1]) and is_alphabetic_script(spelling)
        joined.append("-" + spelling if both_latin else spelling)
    return "".join(joined)
