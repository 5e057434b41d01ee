"""Every word that the dictionaries list, with how far it is to be trusted before any counting."""

import re
import sqlite3
from typing import NamedTuple

from taigilex.phonology import scan
from taigilex.reader.build.mandarin import borrowed_words
from taigilex.reader.build.word_classes import ckip_class, moe_class
from taigilex.reader.directions import DIRECTIONS
from taigilex.reader.numbers.numerals import quantity
from taigilex.reader.tables import table_pairs, table_rows
from taigilex.reader.tokens import NO_CHARACTER, SOUND, TokenOrigin, WordClass
from taigilex.text.han import (
    HAN_CHARACTER,
    is_han,
)

LONGEST = 10
"""Syllables; only proverbs are longer."""


# As if each had been seen this often in the examples. All were chosen, not tuned; training then
# corrects them with a weight for each `Token.kind`.
_PRIORS = {
    TokenOrigin.HEADWORD: 0.6,
    TokenOrigin.SHARED: 0.6,
    TokenOrigin.CORE: 0.6,
    TokenOrigin.DICTIONARY: 0.12,
    TokenOrigin.PLACE: 0.6,
    TokenOrigin.MINOR: 0.02,
    TokenOrigin.BORROWED: 0.01,
}
_BESIDE_THE_MOE: dict[str, str] = {
    TokenOrigin.CORE: TokenOrigin.CORE_ONLY,
    TokenOrigin.DICTIONARY: TokenOrigin.DICTIONARY_ONLY,
}
_TOWN = 15.0
# For a character, by the number of words that read it so, which counts for less as it grows.
_PER_USE, _USE_EXPONENT, _UNUSED = 0.012, 0.75, 0.002

WordKey = tuple[str, str]
"""Characters and reading."""

_PARTICLES = (("乎", "honnh4"), ("喔", "ooh4"), ("呢", "neh4"))
"""Taibun gives no classes, and the core table may lack these."""


class ListedWord(NamedTuple):
    prior: float
    origin: str
    pos: str
    main: WordKey | None = None
    """The word of which this is another reading."""


class Listing(NamedTuple):
    words: dict[WordKey, ListedWord]
    spellings: dict[WordKey, dict[str, bool]]
    """The other characters that a word is written with, and whether they usually mean it."""


def list_words(connection: sqlite3.Connection) -> Listing:
    listing = Listing({}, {})
    keys = _add_entries(connection, listing.words)
    others = _add_other_readings(connection, listing.words, keys)
    _add_characters(connection, listing.words)
    _add_places(connection, listing.words)
    _add_everyday_words(listing.words)
    _add_full_tones(listing.words)
    for value in range(1, 11):
        if word := listing.words.get(quantity(value)):
            listing.words[quantity(value)] = word._replace(pos=WordClass.NUMBER)
    query = "SELECT entry_id, s.han FROM spellings s JOIN entries e ON e.id = entry_id"
    for entry, written in connection.execute(query + " WHERE s.han != e.han"):
        if entry in keys and is_han(written) and len(written) == len(keys[entry][0]):
            for key in (keys[entry], *others.get(entry, ())):
                listing.spellings.setdefault(key, {})[written] = False
    for written, han, reading, *doubt in table_rows("variants.txt"):
        listing.words.setdefault(
            (han, reading), ListedWord(_PRIORS[TokenOrigin.MINOR], TokenOrigin.MINOR, "")
        )
        listing.spellings.setdefault((han, reading), {})[written] = not doubt
    listed = {han for han, _ in listing.words}.union(*listing.spellings.values())
    borrowed = ListedWord(_PRIORS[TokenOrigin.BORROWED], TokenOrigin.BORROWED, "")
    listing.words.update(dict.fromkeys(borrowed_words(connection, listed), borrowed))
    _set_apart_what_the_moe_lacks(listing.words)
    return listing


def _set_apart_what_the_moe_lacks(words: dict[WordKey, ListedWord]) -> None:
    if any(word.origin == TokenOrigin.HEADWORD for word in words.values()):
        for key, word in words.items():
            if word.origin in _BESIDE_THE_MOE:
                words[key] = word._replace(origin=_BESIDE_THE_MOE[word.origin])


def _add_entries(
    connection: sqlite3.Connection, words: dict[WordKey, ListedWord]
) -> dict[int, WordKey]:
    core = dict(connection.execute("SELECT entry_id, pos FROM core ORDER BY position DESC"))
    places = {han for (han,) in connection.execute("SELECT han FROM names WHERE kind = 'place'")}
    keys = {}
    query = "SELECT id, han, reading, aligned, kind, pos, proper, sources FROM entries"
    for entry, han, reading, aligned, kind, pos, proper, sources in connection.execute(query):
        han = han if aligned else _one_a_syllable(han, reading, sources)
        is_character = len(han) == 1 and (kind in ("bound", "appendix") or proper)
        if not han or len(han) > LONGEST:
            continue
        key = keys[entry] = han, reading.lstrip("-")
        if is_character and entry not in core:
            continue
        origin = _origin(kind, sources)
        word_class = moe_class(pos) or ckip_class(core.get(entry, ""))
        if proper and han in places and not word_class:
            word_class = WordClass.PLACE
        prior = _PRIORS[origin]
        if key not in words or words[key].prior < prior:
            words[key] = ListedWord(prior, origin, word_class)
    return keys


def _origin(kind: str, sources: str) -> TokenOrigin:
    if kind == "main":
        return TokenOrigin.HEADWORD
    if kind == "shared":
        return TokenOrigin.SHARED
    if "core" in sources:
        return TokenOrigin.CORE
    if kind == "appendix" or "places" in sources:
        return TokenOrigin.PLACE
    is_edited = "moe" in sources or "taihoa" in sources or "taibun" in sources
    return TokenOrigin.DICTIONARY if is_edited else TokenOrigin.MINOR


def _one_a_syllable(han: str, reading: str, sources: str) -> str:
    """Han-lo with a placeholder for each romanised syllable; empty when it does not line up."""
    found = [(match.start(), match[0]) for match in HAN_CHARACTER.finditer(han)]
    if not found and not sources.startswith(("moe", "core", "taihoa")):
        return ""
    found += [(typed.start, NO_CHARACTER) for run in scan(han) for typed in run.syllables]
    if len(found) != len(SOUND.findall(reading)) or (
        len(found) == 1 and not HAN_CHARACTER.match(han)
    ):
        return ""
    return "".join(character for _, character in sorted(found))


def _add_other_readings(
    connection: sqlite3.Connection, words: dict[WordKey, ListedWord], keys: dict[int, WordKey]
) -> dict[int, list[WordKey]]:
    added: dict[int, list[WordKey]] = {}
    query = (
        "SELECT entry_id, reading, kind = 'accent' OR accent != '' AS is_accent"
        " FROM readings ORDER BY is_accent DESC"
    )
    for entry, reading, is_accent in connection.execute(query):
        word = words.get(keys.get(entry, ("", "")))
        if word and len(SOUND.findall(reading)) == len(keys[entry][0]):
            key = keys[entry][0], reading.lstrip("-")
            origin = TokenOrigin.ACCENT if is_accent else TokenOrigin.ALSO
            words.setdefault(key, ListedWord(0.0, origin, word.pos, keys[entry]))
            added.setdefault(entry, []).append(key)
    return added


def _add_characters(connection: sqlite3.Connection, words: dict[WordKey, ListedWord]) -> None:
    rank, previous = 0, ""
    query = "SELECT han, reading, uses, variant_of FROM characters ORDER BY han, rowid"
    rows = connection.execute(query).fetchall()
    known = {row[0] for row in rows}
    rows += [(han, r, 1, "") for han, r in table_pairs("characters.txt") if han not in known]
    for han, reading, uses, variant_of in rows:
        rank, previous = rank + 1 if han == previous else 0, han
        prior = _PER_USE * uses**_USE_EXPONENT + _UNUSED / (1 + rank) ** 2
        key = han, reading.lstrip("-")
        if len(han) != 1 or not SOUND.fullmatch(key[1]):
            continue
        if key in words:
            words[key] = words[key]._replace(prior=words[key].prior + prior)
        elif variant_of:
            words[key] = ListedWord(prior, TokenOrigin.ACCENT, "", (han, variant_of))
        else:
            words[key] = ListedWord(prior, TokenOrigin.CHARACTER, "")


def _add_everyday_words(words: dict[WordKey, ListedWord]) -> None:
    core = ListedWord(_PRIORS[TokenOrigin.CORE], TokenOrigin.CORE, WordClass.NOUN)
    for han, reading, *others in table_rows("words.txt"):
        word = words.setdefault((han, reading), core)
        for other in others:
            known = words.get((han, other), ListedWord(0.0, TokenOrigin.ALSO, word.pos))
            words[han, other] = known._replace(main=(han, reading))
    for han, reading, *_ in table_rows("romanised.txt"):
        words.setdefault((han, reading), core._replace(pos=""))
    for key in _PARTICLES:
        words[key] = words.get(key, core)._replace(pos=WordClass.PARTICLE)


def _add_full_tones(words: dict[WordKey, ListedWord]) -> None:
    """出來 and 十月 are listed as they end a phrase, and have no neutral tone before more of it."""
    for (han, reading), word in list(words.items()):
        if "--" in reading and not word.main and (han in DIRECTIONS or han.endswith("月")):
            words.setdefault((han, reading.replace("--", "-")), word)


def _add_places(connection: sqlite3.Connection, words: dict[WordKey, ListedWord]) -> None:
    """People say 三重 for 三重區, which is how the lists of places have it."""
    query = "SELECT han, reading FROM names WHERE kind = 'place' AND han GLOB '??*[區鄉鎮市縣]'"
    stems = [(han[:-1], re.sub("[- ]+[^- ]+$", "", r)) for han, r in connection.execute(query)]
    place = ListedWord(_TOWN, TokenOrigin.PLACE, WordClass.PLACE)
    for han, reading in stems + table_pairs("places.txt"):
        is_aligned = is_han(han) and len(SOUND.findall(reading)) == len(han)
        if is_aligned and words.get((han, reading), place).prior <= place.prior:
            words[han, reading] = words.get((han, reading), place)._replace(prior=place.prior)
