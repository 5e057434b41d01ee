"""Finds the phrases that answer a dictionary query."""

import sqlite3
from collections.abc import Iterator
from functools import cache

from taigilex.lexicon import schema
from taigilex.lexicon.database import Database
from taigilex.lexicon.entries import Entry, Match
from taigilex.lexicon.index import Index
from taigilex.lexicon.keys import Field, han_key, search_text, sound_key
from taigilex.lexicon.phrasebook.book import FIRST_ID, Phrase, phrases
from taigilex.lexicon.phrasebook.closest import (
    closest_to_english,
    closest_to_mandarin,
    closest_to_taiwanese,
    english_wordings,
)
from taigilex.lexicon.phrasebook.wording import plain_words
from taigilex.lexicon.queries import tiers
from taigilex.lexicon.sounds import simplest
from taigilex.text.han import has_han

# All chosen, not tuned.
_MOST_PHRASES = 8
_SCORE = 75  # that of a fairly common word
_CLOSE_ENOUGH, _BEHIND_THE_CLOSEST = 0.5, 0.15
_FEWEST_LETTERS, _FEWEST_CHARACTERS = 4, 2  # fewer are in too many phrases to mean any of them
_CHARACTERS_OF_A_SENTENCE = 4


@cache
def phrase_database() -> Database:
    """Characters, Mandarin and readings, indexed in memory as the dictionary's are on disk."""
    connection = sqlite3.connect(":memory:", check_same_thread=False)
    for table in ("terms", "entry_text"):
        connection.execute(schema.SQL_TABLES[table])
    terms, texts = [], []
    for phrase in phrases():
        han, mandarin = han_key(phrase.han), han_key(phrase.mandarin)
        terms += [
            (Field.HEADWORD.value, han, "", phrase.id),
            (Field.MANDARIN.value, mandarin, "", phrase.id),
            (Field.SOUND.value, *sound_key(phrase.reading), phrase.id),
        ]
        texts.append((phrase.id, *search_text([han, mandarin], [phrase.reading], [])))
    with connection:
        connection.executemany(f"INSERT INTO terms VALUES (?, ?, ?, ?, {_SCORE})", terms)
        connection.executemany(
            "INSERT INTO entry_text (rowid, han, sound, english) VALUES (?, ?, ?, ?)", texts
        )
    return Database(connection)


def matching_phrases(text: str, only_exact: bool) -> list[Entry]:
    """Best first. `text` is a tidied query."""
    text = text.rstrip("?!.。")
    if not text:
        return []
    if "*" in text or "?" in text:  # a pattern is not to be reworded
        return [phrase.entry for phrase, _ in _as_written(text, True)][:_MOST_PHRASES]
    only_exact |= len(text) < (_FEWEST_CHARACTERS if has_han(text) else _FEWEST_LETTERS)
    found: dict[Phrase, Match] = {}
    for phrase, match in [*_as_written(text, only_exact), *_in_english(text, only_exact)]:
        found.setdefault(phrase, match)
    if not found and not only_exact:
        found = dict.fromkeys(_reworded(text), Match.NEAR)
    ranked = sorted(found, key=lambda phrase: list(Match).index(found[phrase]))
    return [phrase.entry._replace(match=found[phrase]) for phrase in ranked[:_MOST_PHRASES]]


def _as_written(text: str, only_exact: bool) -> Iterator[tuple[Phrase, Match]]:
    if sound := simplest(text):
        only_exact |= len(sound.syllables) < _FEWEST_CHARACTERS
    for match, hits in tiers(Index(phrase_database(), _MOST_PHRASES), text):
        for _, phrase_id in sorted(hits, key=lambda hit: (-hit[0], hit[1])):
            yield phrases()[phrase_id - FIRST_ID], match
        if only_exact:
            return


def _in_english(text: str, only_exact: bool) -> Iterator[tuple[Phrase, Match]]:
    if has_han(text):
        return
    words = plain_words(text)
    for phrase in english_wordings().containing(words)[:_MOST_PHRASES]:
        if words in map(plain_words, phrase.english):
            yield phrase, Match.EXACT
        elif not only_exact:
            yield phrase, Match.INSIDE


def _reworded(text: str) -> list[Phrase]:
    if not has_han(text):
        close = closest_to_english(text) if len(plain_words(text)) > 1 else []
    elif len(text) >= _CHARACTERS_OF_A_SENTENCE:
        close = closest_to_mandarin(text) + closest_to_taiwanese(text)
    else:
        return []
    close.sort(key=lambda each: -each.similarity)
    least = max(_CLOSE_ENOUGH, close[0].similarity - _BEHIND_THE_CLOSEST) if close else 0
    return [each.phrase for each in close if each.similarity >= least]
