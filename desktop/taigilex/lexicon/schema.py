"""Every table of lexicon.db: the dictionary's in full, and where each model describes its own.

A `reading` is numbered Tâi-lô as `Reading.numbered` writes it, unless its comment says otherwise.
A `source` is a `Source` value. Empty text means "not known"; only an id is ever NULL.
"""

from enum import StrEnum
from typing import NamedTuple

VERSION = 2
"""Raise this when any table changes, a model's included: older data is then rebuilt."""


class Source(StrEnum):
    """Where a fact came from, most trusted first."""

    USER = "user"
    MOE = "moe"
    CORE = "core"
    TAIHOA = "taihoa"
    TAIBUN = "taibun"
    BASIC = "basic"
    PLACES = "places"
    EMBREE = "embree"
    MARYKNOLL = "maryknoll"
    ITAIGI = "itaigi"
    SENSES = "senses"  # our own English
    CEDICT = "cedict"
    ICORPUS = "icorpus"
    PHRASEBOOK = "phrasebook"


class HeadwordKind(StrEnum):
    """What sort of headword the MOE dictionary says an entry is."""

    MAIN = "main"
    SHARED = "shared"  # written and meant as in Mandarin; has no definition
    APPENDIX = "appendix"  # places, stations, surnames, loans and proverbs
    RELATED = "related"  # listed only as another word's synonym or opposite
    BOUND = "bound"  # a character that is not a word by itself
    OTHER = ""  # not a MOE headword


class TableLayout(NamedTuple):
    """One table, as sqlite-utils is told to create it."""

    columns: dict[str, type]
    key: str | None = None
    nullable: tuple[str, ...] = ()
    indexed: tuple[str, ...] = ()
    """Columns that each get an index."""


TABLES = {
    # One row a word, whichever sources have it. Ids rise as commonness falls.
    "entries": TableLayout(
        {
            "id": int,
            "han": str,  # MOE characters; may hold marked Tâi-lô, or be empty
            "reading": str,  # the common accent's
            "aligned": int,  # 1 when han is exactly one Han character a syllable
            "kind": str,  # a HeadwordKind
            "pos": str,  # the MOE's parts of speech in sense order, comma-separated
            "register": str,  # literary, colloquial, popular or empty
            "proper": int,  # 1 when its best source capitalises it
            "commonness": float,  # from 0, on a log-like scale
            "sources": str,  # comma-separated, most trusted first
        },
        key="id",
        indexed=("han",),
    ),
    # An entry's readings other than entries.reading.
    "readings": TableLayout(
        {
            "entry_id": int,
            "reading": str,
            "kind": str,  # accent (the b of a/b), also, popular or fused
            "accent": str,  # zhangzhou, quanzhou or empty
            "register": str,
            "source": str,
        },
        indexed=("entry_id",),
    ),
    # Each way a source writes an entry, with the reading that source gives it.
    "spellings": TableLayout(
        {
            "entry_id": int,
            "han": str,  # romanised syllables in it are marked Tâi-lô
            "reading": str,
            "kind": str,  # headword or variant
            "source": str,
        },
        indexed=("entry_id",),
    ),
    # Rows of one entry are in the order to show them; a gloss has a row for each source giving it.
    "glosses": TableLayout(
        {
            "entry_id": int,
            "language": str,  # mandarin, english, or note for a remark on the English
            "text": str,
            "source": str,
            "rank": int,  # from 0, among this source's glosses of this entry
            "pos": str,  # in the source's own tag set: CKIP for core
        },
        indexed=("entry_id",),
    ),
    # The core table in its own order: several rows for one Mandarin word are best first.
    "core": TableLayout(
        {"position": int, "mandarin": str, "pos": str, "han": str, "reading": str, "entry_id": int},
        key="position",
        indexed=("mandarin",),
    ),
    # Readings of single characters, likeliest first.
    "characters": TableLayout(
        {
            "han": str,
            "reading": str,
            "register": str,  # literary, colloquial, popular or empty
            "accent": str,  # zhangzhou, quanzhou or empty
            "variant_of": str,  # for the b of an a/b pair, the a
            "uses": int,  # how many entries read the character so
            "source": str,
        },
        indexed=("han",),
    ),
    # Readings of surnames, of characters in given names, and of places.
    "names": TableLayout(
        {
            "han": str,
            "reading": str,
            "kind": str,  # surname, given (one character) or place
            "rank": int,  # from 0; the source's order of preference
            "register": str,
            "source": str,
        },
        indexed=("han",),
    ),
    # The classifiers that count a noun.
    "classifiers": TableLayout(
        {
            "entry_id": int,  # the noun
            "han": str,
            "reading": str,
            "source": str,
        },
        indexed=("entry_id",),
    ),
    # An entry's definitions, in its source's order.
    "senses": TableLayout(
        {"id": int, "entry_id": int, "pos": str, "definition": str, "source": str},
        key="id",
        indexed=("entry_id",),
    ),
    # Text as its source prints it. Only the MOE's examples have characters.
    "examples": TableLayout(
        {
            "id": int,
            "entry_id": int,
            "sense_id": int,
            "han": str,
            "reading": str,  # running text with tone marks, capitals and punctuation
            "mandarin": str,
            "english": str,
            "source": str,
        },
        key="id",
        nullable=("entry_id", "sense_id"),
        indexed=("entry_id",),
    ),
    # iCorpus clauses, words divided by spaces. The id is the line number, from 0.
    "news": TableLayout(
        {
            "id": int,
            "mandarin": str,
            "han": str,
            "reading": str,  # numbered Tâi-lô, with Latin words left as they are
        },
        key="id",
    ),
    # CC-CEDICT, one row a line of it.
    "mandarin_words": TableLayout(
        {
            "word": str,
            "pinyin": str,  # capitalised for a proper name
            "english": str,  # as CC-CEDICT has it: senses divided by /, classifiers as CL:
        },
        indexed=("word",),
    ),
    # How each locality says an entry.
    "local_readings": TableLayout(
        {
            "entry_id": int,
            "locality": str,  # the MOE's name for it, such as 鹿港偏泉腔
            "reading": str,
        },
        indexed=("entry_id",),
    ),
    # What each locality calls a thing.
    "local_words": TableLayout(
        {
            "concept": int,
            "mandarin": str,
            "locality": str,
            "han": str,
            "reading": str,
            "entry_id": int,
        },
        nullable=("entry_id",),
        indexed=("entry_id", "concept"),
    ),
    # An entry's synonyms and opposites.
    "relations": TableLayout(
        {
            "entry_id": int,
            "sense_id": int,
            "kind": str,  # synonym or opposite
            "han": str,
            "target_id": int,  # NULL when no source gives the word a reading
        },
        nullable=("sense_id", "target_id"),
        indexed=("entry_id",),
    ),
    # How many rows of each source file were left out, and why.
    "rejects": TableLayout(
        {"file": str, "reason": str, "count": int},
    ),
}

# These are SQL because sqlite-utils cannot ask for WITHOUT ROWID, which stores a row once and not
# again in its key's index, nor for a full-text table that keeps no copy of its text.
SQL_TABLES = {
    # The keys are `version` (VERSION), and the comma-separated `packs` and `sources` built in.
    "meta": "CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID",
    # The entries under each of the MOE's topics.
    "topics": """CREATE TABLE topics (
        topic TEXT NOT NULL,
        entry_id INTEGER NOT NULL,
        PRIMARY KEY (topic, entry_id)
    ) WITHOUT ROWID""",
    # What exact and prefix searches match; see keys.py.
    "terms": """CREATE TABLE terms (
        field INTEGER NOT NULL,  -- a keys.Field
        term TEXT NOT NULL,
        tones TEXT NOT NULL,     -- of a reading, a digit a syllable; of English, n, v or empty
        entry_id INTEGER NOT NULL,
        score INTEGER NOT NULL,  -- how well the entry answers the term; higher is better
        PRIMARY KEY (field, term, tones, entry_id)
    ) WITHOUT ROWID""",
    # What substring searches match. The rowid is the entry's id. SQLite keeps it in tables of its
    # own, named entry_text_*.
    "entry_text": """CREATE VIRTUAL TABLE entry_text USING fts5(
        han, sound, english, content='', columnsize=0, tokenize="ascii tokenchars '_'"
    )""",
}

COMMON_TERMS = "score >= 60"
"""The condition of a partial index on the terms, about a seventh of them."""

MODEL_TABLES = {
    "reader_tokens": "taigilex.reader.build",
    "reader_accents": "taigilex.reader.build",
    "reader_characters": "taigilex.reader.build",
    "reader_surnames": "taigilex.reader.build",
    "word_tags": "taigilex.tagger.build",
    "translation_strings": "taigilex.translation.build.tables",
    "translation_arrays": "taigilex.translation.build.tables",
    "translation_examples": "taigilex.translation.build.tables",
}
"""The tables that the models add, each with the module that describes it."""
