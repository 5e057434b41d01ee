"""Every word that the dictionaries list, with how far it is to be trusted before any counting."""

import re
import sqlite3
from typing import NamedTuple

from taigilex.phonology import scan
from taigilex.reader.build.mandarin import borrowed_words
from taigilex.reader.numbers.numerals import quantity
from taigilex.reader.tables import table_pairs, table_rows
from taigilex.reader.tokens import NO_CHARACTER, SOUND, Origin
from taigilex.sentence import HAN

LONGEST = 10
"""Syllables; only proverbs are longer."""

_HAN = re.compile(f"[{HAN}]")
_ALL_HAN = re.compile(f"[{HAN}]+")

# As if each had been seen this often in the examples.
_PRIORS = {
    Origin.HEADWORD: 0.6, Origin.SHARED: 0.6, Origin.CORE: 0.6, Origin.DICTIONARY: 0.12,
    Origin.PLACE: 0.6, Origin.MINOR: 0.02, Origin.BORROWED: 0.01,
}  # fmt: skip
_TOWN = 3.0
_PER_USE, _UNUSED = 0.012, 0.002  # for a character, by the words that read it so

# Word classes are one letter, so that the MOE's names and CKIP's tags can share trained weights.
_MOE_CLASSES = {
    "名詞": "N", "動詞": "V", "形容詞": "A", "副詞": "D", "助動詞": "D", "量詞": "M", "數詞": "Q",
    "介詞": "P", "連詞": "C", "代詞": "R", "疑問詞": "R", "助詞": "T", "嘆詞": "T", "方位詞": "L",
    "時間詞": "W", "熟語": "I", "擬態詞": "A", "擬聲詞": "A",
}  # fmt: skip
_CKIP_CLASSES = (
    ("Nf", "M"), ("Neu", "Q"), ("Ne", "R"), ("Nh", "R"), ("Ncd", "L"), ("Ng", "L"), ("Nd", "W"),
    ("N", "N"), ("VH", "A"), ("A", "A"), ("V", "V"), ("SHI", "V"), ("DE", "T"), ("Di", "T"),
    ("D", "D"), ("P", "P"), ("C", "C"), ("T", "T"), ("I", "T"),
)  # fmt: skip
_PLACE_CLASS, _NUMBER_CLASS = "G", "Q"

Key = tuple[str, str]
"""Characters and reading."""


class Listed(NamedTuple):
    prior: float
    origin: str
    pos: str
    main: Key | None = None
    """The word of which this is another reading."""


class Listing(NamedTuple):
    words: dict[Key, Listed]
    spellings: dict[Key, dict[str, bool]]
    """The other characters that a word is written with, and whether they usually mean it."""


def list_words(connection: sqlite3.Connection) -> Listing:
    listing = Listing({}, {})
    keys = _add_entries(connection, listing.words)
    others = _add_other_readings(connection, listing.words, keys)
    _add_characters(connection, listing.words)
    _add_places(connection, listing.words)
    for value in range(1, 11):
        if word := listing.words.get(quantity(value)):
            listing.words[quantity(value)] = word._replace(pos=_NUMBER_CLASS)
    query = "SELECT entry_id, s.han FROM spellings s JOIN entries e ON e.id = entry_id"
    for entry, written in connection.execute(query + " WHERE s.han != e.han"):
        if entry in keys and _ALL_HAN.fullmatch(written) and len(written) == len(keys[entry][0]):
            for key in (keys[entry], *others.get(entry, ())):
                listing.spellings.setdefault(key, {})[written] = False
    for written, han, reading, *doubt in table_rows("variants.txt"):
        listing.words.setdefault((han, reading), Listed(_PRIORS[Origin.MINOR], Origin.MINOR, ""))
        listing.spellings.setdefault((han, reading), {})[written] = not doubt
    listed = {han for han, _ in listing.words}.union(*listing.spellings.values())
    borrowed = Listed(_PRIORS[Origin.BORROWED], Origin.BORROWED, "")
    listing.words.update(dict.fromkeys(borrowed_words(connection, listed), borrowed))
    return listing


def _add_entries(connection: sqlite3.Connection, words: dict[Key, Listed]) -> dict[int, Key]:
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
        word_class = _MOE_CLASSES.get(pos.partition(",")[0]) or _ckip_class(core.get(entry, ""))
        if proper and han in places and not word_class:
            word_class = _PLACE_CLASS
        prior = _PRIORS[origin]
        if key not in words or words[key].prior < prior:
            words[key] = Listed(prior, origin, word_class)
    return keys


def _origin(kind: str, sources: str) -> Origin:
    if kind == "main":
        return Origin.HEADWORD
    if kind == "shared":
        return Origin.SHARED
    if "core" in sources:
        return Origin.CORE
    if kind == "appendix" or "places" in sources:
        return Origin.PLACE
    is_edited = "moe" in sources or "taihoa" in sources or "taibun" in sources
    return Origin.DICTIONARY if is_edited else Origin.MINOR


def _ckip_class(tag: str) -> str:
    return (
        next((letter for prefix, letter in _CKIP_CLASSES if tag.startswith(prefix)), "")
        if tag
        else ""
    )


def _one_a_syllable(han: str, reading: str, sources: str) -> str:
    """Han-lo with a placeholder for each romanised syllable; empty when it does not line up."""
    found = [(match.start(), match[0]) for match in _HAN.finditer(han)]
    if not found and not sources.startswith(("moe", "core", "taihoa")):
        return ""
    found += [(typed.start, NO_CHARACTER) for run in scan(han) for typed in run.syllables]
    if len(found) != len(SOUND.findall(reading)) or (len(found) == 1 and not _HAN.match(han)):
        return ""
    return "".join(character for _, character in sorted(found))


def _add_other_readings(
    connection: sqlite3.Connection, words: dict[Key, Listed], keys: dict[int, Key]
) -> dict[int, list[Key]]:
    added: dict[int, list[Key]] = {}
    query = (
        "SELECT entry_id, reading, kind = 'accent' OR accent != '' FROM readings ORDER BY 3 DESC"
    )
    for entry, reading, is_accent in connection.execute(query):
        word = words.get(keys.get(entry, ("", "")))
        if word and len(SOUND.findall(reading)) == len(keys[entry][0]):
            key = keys[entry][0], reading.lstrip("-")
            origin = Origin.ACCENT if is_accent else Origin.ALSO
            words.setdefault(key, Listed(0.0, origin, word.pos, keys[entry]))
            added.setdefault(entry, []).append(key)
    return added


def _add_characters(connection: sqlite3.Connection, words: dict[Key, Listed]) -> None:
    rank, previous = 0, ""
    query = "SELECT han, reading, uses, variant_of FROM characters ORDER BY han, rowid"
    rows = connection.execute(query).fetchall()
    known = {row[0] for row in rows}
    rows += [(han, r, 1, "") for han, r in table_pairs("characters.txt") if han not in known]
    for han, reading, uses, variant_of in rows:
        rank, previous = rank + 1 if han == previous else 0, han
        prior = _PER_USE * uses**0.75 + _UNUSED / (1 + rank) ** 2
        key = han, reading.lstrip("-")
        if len(han) != 1 or not SOUND.fullmatch(key[1]):
            continue
        if key in words:
            words[key] = words[key]._replace(prior=words[key].prior + prior)
        elif variant_of:
            words[key] = Listed(prior, Origin.ACCENT, "", (han, variant_of))
        else:
            words[key] = Listed(prior, Origin.CHARACTER, "")


def _add_places(connection: sqlite3.Connection, words: dict[Key, Listed]) -> None:
    """People say 三重 for 三重區, which is how the lists of places have it."""
    query = "SELECT han, reading FROM names WHERE kind = 'place' AND han GLOB '??*[區鄉鎮市縣]'"
    stems = [(han[:-1], re.sub("[- ]+[^- ]+$", "", r)) for han, r in connection.execute(query)]
    place = Listed(_TOWN, Origin.PLACE, _PLACE_CLASS)
    for han, reading in stems + table_pairs("places.txt"):
        is_aligned = _ALL_HAN.fullmatch(han) and len(SOUND.findall(reading)) == len(han)
        if is_aligned and words.get((han, reading), place).prior <= place.prior:
            words[han, reading] = words.get((han, reading), place)._replace(prior=place.prior)
