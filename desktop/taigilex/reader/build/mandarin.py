"""Guesses readings for the Mandarin words that writers borrow and no Taiwanese dictionary lists."""

import re
import sqlite3
from collections import Counter
from collections.abc import Iterator
from operator import add

from taigilex.reader.tables import table_pairs
from taigilex.reader.tokens import SOUND
from taigilex.text.han import is_han
from taigilex.text.names import is_typical_given
from taigilex.text.numerals import NUMERALS

# Other long words are compounds of short ones, and are read as such. Two capitals are
# mostly a surname and a given name, which have their own rules.
_WORTH_LISTING = """
SELECT word, lower(pinyin) FROM mandarin_words
WHERE length(word) = 2 OR (length(word) BETWEEN 3 AND 4 AND pinyin GLOB '[A-Z]*'
        AND pinyin NOT GLOB '[A-Z]* [A-Z]*')
    OR (length(word) = 4 AND english LIKE '%idiom%')
"""
_COUNTED = re.compile(f"[{NUMERALS}][號樓月點歲]$")  # said as any number is


def borrowed_words(connection: sqlite3.Connection, listed: set[str]) -> Iterator[tuple[str, str]]:
    """Each character is read as it mostly is in the words that both languages have."""
    pinyin = dict(connection.execute(_WORTH_LISTING))
    usual = _usual_sounds(connection, pinyin)
    query = "SELECT word FROM mandarin_words WHERE length(word) = 2 AND english LIKE '%name)%'"
    given_names = {han for (han,) in connection.execute(query) if is_typical_given(han)}
    for han, spelt in pinyin.items():
        if han not in listed and han not in given_names and is_han(han) and not _COUNTED.match(han):
            pairs = zip(han, spelt.split(), strict=False)
            sounds = [usual.get(c + syllable) or usual.get(c, "") for c, syllable in pairs]
            if len(sounds) == len(han) and all(sounds):
                yield han, "-".join(sounds)


def _usual_sounds(connection: sqlite3.Connection, pinyin: dict[str, str]) -> dict[str, str]:
    """By a character followed by its pinyin, which tells its senses apart, and by itself."""
    votes: Counter[tuple[str, str]] = Counter()
    query = "SELECT han, reading FROM entries WHERE aligned AND length(han) > 1"
    for han, reading in connection.execute(query):
        if han in pinyin:
            sounds = SOUND.findall(reading)
            votes.update(zip(han, sounds, strict=False))
            votes.update(zip(map(add, han, pinyin[han].split()), sounds, strict=False))
    query = "SELECT han, reading FROM characters ORDER BY register = 'literary', rowid DESC"
    usual = {han: reading.lstrip("-") for han, reading in connection.execute(query)}
    usual = dict(table_pairs("characters.txt")) | usual
    return usual | {key: sound for (key, sound), _ in reversed(votes.most_common())}
