"""What the user may have meant, when a search finds nothing."""

import re
import string
from collections.abc import Iterator

from taigilex.lexicon.index import Hit, Index, shifted
from taigilex.lexicon.keys import Field, english_key
from taigilex.lexicon.queries import han_forms
from taigilex.lexicon.sounds import Divisions, fragment, pieces_of
from taigilex.text.han import (
    has_han,
)

_LONGEST = 30
_STEP = 1000  # more than any score, so each kind of likeness comes before the next
# Sounds that learners mishear, and letters that they leave out.
_CONFUSIONS = (
    (r"o+", "oo"), (r"oo", "o"), (r"(ts|[ptk])(?=[aeioumn])", r"\1h"), (r"(ts|[ptk])h", r"\1"),
    (r"n(?![ng])", "nn"), (r"nn", ""), (r"nn", "n"),
    (r"([aeiou])", r"\1nn"), (r"([aeiou])", r"\1h"),
    (r"(?<=[aeiou])[ptkh]", ""), (r"(?<=[aeiou])[pkh]", "t"), (r"(?<=[aeiou])[pth]", "k"),
    (r"ng", "n"), (r"n(?![ng])", "ng"), (r"b", "p"), (r"g", "k"), (r"d", "t"), (r"[dj]", "l"),
    (r"[zj]", "ts"), (r"sh", "s"), (r"w", "u"), (r"y", "i"),
)  # fmt: skip


def near_hits(index: Index, text: str) -> list[Hit]:
    if has_han(text):
        return [hit for form in han_forms(text) for hit in _near_characters(index, form[:_LONGEST])]
    if len(text) > _LONGEST:
        return []
    return _near_sounds(index, text) + (_near_english(index, text) if text.isascii() else [])


def _near_characters(index: Index, key: str) -> list[Hit]:
    """Words that differ by one character, then the words inside the query, longest first."""
    hits = []
    for field in (Field.HEADWORD, Field.MANDARIN):
        if 3 <= len(key) <= 6:
            for at in range(len(key)):
                found = index.pattern(field, f"{key[:at]}?{key[at + 1 :]}")
                hits += shifted(found, _STEP * (len(key) - 1))
        for size in range(1, min(len(key), 7)):
            parts = {key[at : at + size] for at in range(len(key) - size + 1)}
            hits += shifted(index.any_of(field, parts), _STEP * size)
    return hits


def _near_sounds(index: Index, text: str) -> list[Hit]:
    letters = "".join(fragment(piece)[0] for piece in pieces_of(text))
    if not (letters.isascii() and letters.isalpha()):
        return []
    confused = {
        letters[: found.start()] + found.expand(other) + letters[found.end() :]
        for pattern, other in _CONFUSIONS
        for found in re.finditer(pattern, letters)
    }
    hits = shifted(_sounding(index, {letters}), 3 * _STEP)
    hits += shifted(_sounding(index, confused), 2 * _STEP)
    if not hits and len(letters) <= 14:
        hits = _sounding(index, set(_one_edit(letters, "abeghijklmnopstu")))
    return hits


def _sounding(index: Index, spellings: set[str]) -> list[Hit]:
    known: dict[str, bool] = {}

    def begins_a_word(key: str) -> bool:
        if key not in known:
            known[key] = index.begins_a_word(key)
        return known[key]

    keys = {sound.key for each in spellings for sound in Divisions(each, begins_a_word).whole}
    return index.any_of(Field.SOUND, keys)


def _near_english(index: Index, text: str) -> list[Hit]:
    key = english_key(text)
    hits = []
    if len(key) > 3:
        edits = set(_one_edit(key, string.ascii_lowercase))
        hits += shifted(index.any_of(Field.ENGLISH, edits), _STEP)
    return hits + index.any_of(Field.ENGLISH, {word for word in key.split() if len(word) > 2})


def _one_edit(word: str, alphabet: str) -> Iterator[str]:
    for at in range(len(word) + 1):
        before, after = word[:at], word[at:]
        yield before + after[1:]
        yield before + after[1:2] + after[:1] + after[2:]
        for letter in alphabet:
            yield before + letter + after
            yield before + letter + after[1:]
