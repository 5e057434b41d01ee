"""Making a Word from its characters and reading, getting the reading back, and changing many."""

import re
from collections.abc import Iterable, Sequence
from itertools import repeat
from typing import Any

from taigilex.phonology import Reading, parse_reading, scan
from taigilex.sentence.model import SpokenSyllable, Word
from taigilex.text.han import (
    HAN,
    HAN_CHARACTER,
)

_NOT_A_SYLLABLE = re.compile(f"[^{HAN}\\s-]")
_SPANS = Word._fields.index("spans")


def make_word(source: str, han: str, reading: Reading | str | None, **fields: Any) -> Word:
    """A word in its citation tones. With no reading, each character is an unknown syllable."""
    if isinstance(reading, str):
        reading = parse_reading(reading)
    characters = _characters(han)
    if reading is None:
        syllables = tuple(
            SpokenSyllable(character, None, None, "-" if index else "")
            for index, character in enumerate(characters)
        )
        return Word(source, han, syllables, **fields)
    if len(characters) != len(reading.syllables):
        characters = [""] * len(reading.syllables)
    syllables = tuple(
        SpokenSyllable(character, syllable, syllable, "--" if join == " --" else join)
        for character, syllable, join in zip(
            characters, reading.syllables, reading.joins, strict=True
        )
    )
    return Word(source, han, syllables, **fields)


def word_reading(word: Word) -> Reading | None:
    """The word's citation reading; None if it has no syllables or one of them is unknown."""
    known = tuple(s.citation for s in word.syllables if s.citation is not None)
    if not known or len(known) != len(word.syllables):
        return None
    return Reading(known, tuple(s.join for s in word.syllables))


def at_span(word: Word, start: int, end: int) -> Word:
    """The word as it comes from that one piece of the input. Twice as quick as `_replace`."""
    fields = list(word)
    fields[_SPANS] = ((start, end),)
    return tuple.__new__(Word, fields)


def with_field(words: Sequence[Word], name: str, values: Iterable[object]) -> list[Word]:
    """Each word with its value in the named field, in a third of the time that `_replace` takes."""
    if not words:
        return []
    columns: list[Iterable[object]] = list(zip(*words, strict=True))
    columns[Word._fields.index(name)] = values
    return list(map(tuple.__new__, repeat(Word), zip(*columns, strict=True)))


def _characters(han: str) -> list[str]:
    """One item a syllable: its character, or "" where Han-lo writes it in romanisation."""
    found = [(match.start(), match[0]) for match in HAN_CHARACTER.finditer(han)]
    if _NOT_A_SYLLABLE.search(han):
        found += [(typed.start, "") for run in scan(han) for typed in run.syllables]
    return [character for _, character in sorted(found)]
