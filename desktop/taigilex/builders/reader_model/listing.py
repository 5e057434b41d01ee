"""Every word that the dictionaries list, with how far it is to be trusted before any counting."""

import re
import sqlite3
from typing import NamedTuple

from taigilex.analysis.words.tables import table_rows
from taigilex.analysis.words.tokens import NO_CHARACTER, Origin
from taigilex.phonology import scan
from taigilex.sentence import HAN

LONGEST = 10
"""Syllables; only proverbs are longer."""

_HAN = re.compile(f"[{HAN}]")
_ALL_HAN = re.compile(f"[{HAN}]+")
SOUND = re.compile("[a-z]+[0-9]")

# As if each had been seen this often in the examples.
_PRIORS = {
    Origin.HEADWORD: 0.6, Origin.SHARED: 0.6, Origin.CORE: 0.6, Origin.DICTIONARY: 0.12,
    Origin.PLACE: 0.12, Origin.MINOR: 0.02,
}  # fmt: skip
_OTHER_READING = 0.1  # of its word's prior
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
_PLACE_CLASS = "G"

Key = tuple[str, str]
"""Characters and reading."""


class Listed(NamedTuple):
    prior: float
    origin: str
    pos: str


class Listing(NamedTuple):
    words: dict[Key, Listed]
    spellings: dict[Key, set[str]]
    """The other characters that a word is written with."""


def list_words(connection: sqlite3.Connection) -> Listing:
    listing = Listing({}, {})
    keys = _add_entries(connection, listing.words)
    others = _add_other_readings(connection, listing.words, keys)
    _add_characters(connection, listing.words)
    query = "SELECT entry_id, s.han FROM spellings s JOIN entries e ON e.id = entry_id"
    for entry, written in connection.execute(query + " WHERE s.han != e.han"):
        if entry in keys and _ALL_HAN.fullmatch(written) and len(written) == len(keys[entry][0]):
            for key in (keys[entry], *others.get(entry, ())):
                listing.spellings.setdefault(key, set()).add(written)
    for written, han, reading in table_rows("variants.txt"):
        listing.words.setdefault((han, reading), Listed(_PRIORS[Origin.MINOR], Origin.MINOR, ""))
        listing.spellings.setdefault((han, reading), set()).add(written)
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
    for entry, reading in connection.execute("SELECT entry_id, reading FROM readings"):
        word = words.get(keys.get(entry, ("", "")))
        if word and len(SOUND.findall(reading)) == len(keys[entry][0]):
            key = keys[entry][0], reading.lstrip("-")
            words.setdefault(key, Listed(word.prior * _OTHER_READING, Origin.ACCENT, word.pos))
            added.setdefault(entry, []).append(key)
    return added


def _add_characters(connection: sqlite3.Connection, words: dict[Key, Listed]) -> None:
    rank, previous = 0, ""
    query = "SELECT han, reading, uses, variant_of FROM characters ORDER BY han, rowid"
    for han, reading, uses, variant_of in connection.execute(query):
        rank, previous = rank + 1 if han == previous else 0, han
        prior = _PER_USE * uses**0.75 + _UNUSED / (1 + rank) ** 2
        key = han, reading.lstrip("-")
        if len(han) != 1 or not SOUND.fullmatch(key[1]):
            continue
        if key in words:
            words[key] = words[key]._replace(prior=words[key].prior + prior)
        else:
            words[key] = Listed(prior, Origin.ACCENT if variant_of else Origin.CHARACTER, "")
