"""The dictionary tables of lexicon.db. The reader, tagger and translator add tables of their own.

A `reading` is numbered Tâi-lô as `Reading.numbered` writes it, unless its comment says otherwise.
A `source` is a `Source` value. Empty text means "not known"; only an id is ever NULL.
"""

from enum import StrEnum

VERSION = 1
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
    CEDICT = "cedict"
    ICORPUS = "icorpus"


class Kind(StrEnum):
    """What sort of headword the MOE dictionary says an entry is."""

    MAIN = "main"
    SHARED = "shared"  # written and meant as in Mandarin; has no definition
    APPENDIX = "appendix"  # places, stations, surnames, loans and proverbs
    RELATED = "related"  # listed only as another word's synonym or opposite
    BOUND = "bound"  # a character that is not a word by itself
    OTHER = ""  # not a MOE headword


TABLES = """
CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

-- One row a word, whichever sources have it. Ids rise as commonness falls.
CREATE TABLE entries (
    id INTEGER PRIMARY KEY,
    han TEXT NOT NULL,         -- MOE characters; may hold marked Tâi-lô, or be empty
    reading TEXT NOT NULL,     -- the common accent's
    aligned INTEGER NOT NULL,  -- 1 when han is exactly one Han character a syllable
    kind TEXT NOT NULL,        -- a Kind
    pos TEXT NOT NULL,         -- the MOE's parts of speech in sense order, comma-separated
    register TEXT NOT NULL,    -- literary, colloquial, popular or empty
    proper INTEGER NOT NULL,   -- 1 when its best source capitalises it
    commonness REAL NOT NULL,  -- from 0, on a log-like scale
    sources TEXT NOT NULL      -- comma-separated, most trusted first
);

-- An entry's readings other than entries.reading.
CREATE TABLE readings (
    entry_id INTEGER NOT NULL,
    reading TEXT NOT NULL,
    kind TEXT NOT NULL,        -- accent (the b of a/b), also, popular or fused
    accent TEXT NOT NULL,      -- zhangzhou, quanzhou or empty
    register TEXT NOT NULL,
    source TEXT NOT NULL
);

-- Each way a source writes an entry, with the reading that source gives it.
CREATE TABLE spellings (
    entry_id INTEGER NOT NULL,
    han TEXT NOT NULL,         -- romanised syllables in it are marked Tâi-lô
    reading TEXT NOT NULL,
    kind TEXT NOT NULL,        -- headword or variant
    source TEXT NOT NULL
);

-- Rows of one entry are in the order to show them; a gloss has a row for each source giving it.
CREATE TABLE glosses (
    entry_id INTEGER NOT NULL,
    language TEXT NOT NULL,    -- mandarin or english
    text TEXT NOT NULL,
    source TEXT NOT NULL,
    rank INTEGER NOT NULL,     -- from 0, among this source's glosses of this entry
    pos TEXT NOT NULL          -- in the source's own tag set: CKIP for core
);

-- The core table in its own order: several rows for one Mandarin word are best first.
CREATE TABLE core (
    position INTEGER PRIMARY KEY,
    mandarin TEXT NOT NULL,
    pos TEXT NOT NULL,
    han TEXT NOT NULL,
    reading TEXT NOT NULL,
    entry_id INTEGER NOT NULL
);

-- Readings of single characters, likeliest first.
CREATE TABLE characters (
    han TEXT NOT NULL,
    reading TEXT NOT NULL,
    register TEXT NOT NULL,    -- literary, colloquial, popular or empty
    accent TEXT NOT NULL,      -- zhangzhou, quanzhou or empty
    variant_of TEXT NOT NULL,  -- for the b of an a/b pair, the a
    uses INTEGER NOT NULL,     -- how many entries read the character so
    source TEXT NOT NULL
);

CREATE TABLE names (
    han TEXT NOT NULL,
    reading TEXT NOT NULL,
    kind TEXT NOT NULL,        -- surname, given (one character) or place
    rank INTEGER NOT NULL,     -- from 0; the source's order of preference
    register TEXT NOT NULL,
    source TEXT NOT NULL
);

CREATE TABLE classifiers (
    entry_id INTEGER NOT NULL, -- the noun
    han TEXT NOT NULL,
    reading TEXT NOT NULL,
    source TEXT NOT NULL
);

CREATE TABLE senses (
    id INTEGER PRIMARY KEY,
    entry_id INTEGER NOT NULL,
    pos TEXT NOT NULL,
    definition TEXT NOT NULL,
    source TEXT NOT NULL
);

-- Text as its source prints it. Only the MOE's examples have characters.
CREATE TABLE examples (
    id INTEGER PRIMARY KEY,
    entry_id INTEGER,
    sense_id INTEGER,
    han TEXT NOT NULL,
    reading TEXT NOT NULL,     -- running text with tone marks, capitals and punctuation
    mandarin TEXT NOT NULL,
    english TEXT NOT NULL,
    source TEXT NOT NULL
);

-- iCorpus clauses, words divided by spaces. The id is the line number, from 0.
CREATE TABLE news (
    id INTEGER PRIMARY KEY,
    mandarin TEXT NOT NULL,
    han TEXT NOT NULL,
    reading TEXT NOT NULL      -- numbered Tâi-lô, with Latin words left as they are
);

-- CC-CEDICT, one row a line of it.
CREATE TABLE mandarin_words (
    word TEXT NOT NULL,
    pinyin TEXT NOT NULL,      -- capitalised for a proper name
    english TEXT NOT NULL      -- as CC-CEDICT has it: senses divided by /, classifiers as CL:
);

CREATE TABLE local_readings (
    entry_id INTEGER NOT NULL,
    locality TEXT NOT NULL,    -- the MOE's name for it, such as 鹿港偏泉腔
    reading TEXT NOT NULL
);

-- What each locality calls a thing.
CREATE TABLE local_words (
    concept INTEGER NOT NULL,
    mandarin TEXT NOT NULL,
    locality TEXT NOT NULL,
    han TEXT NOT NULL,
    reading TEXT NOT NULL,
    entry_id INTEGER
);

CREATE TABLE relations (
    entry_id INTEGER NOT NULL,
    sense_id INTEGER,
    kind TEXT NOT NULL,        -- synonym or opposite
    han TEXT NOT NULL,
    target_id INTEGER          -- NULL when no source gives the word a reading
);

CREATE TABLE topics (
    topic TEXT NOT NULL,
    entry_id INTEGER NOT NULL,
    PRIMARY KEY (topic, entry_id)
) WITHOUT ROWID;

CREATE TABLE rejects (file TEXT NOT NULL, reason TEXT NOT NULL, count INTEGER NOT NULL);

-- What exact and prefix searches match; see lexicon/keys.py.
CREATE TABLE terms (
    field INTEGER NOT NULL,
    term TEXT NOT NULL,
    tones TEXT NOT NULL,
    entry_id INTEGER NOT NULL,
    score INTEGER NOT NULL,
    PRIMARY KEY (field, term, tones, entry_id)
) WITHOUT ROWID;

-- What substring searches match. The rowid is the entry's id.
CREATE VIRTUAL TABLE entry_text USING fts5(
    han, sound, english, content='', columnsize=0, tokenize="ascii tokenchars '_'"
);
"""

COMMON_TERMS = "score >= 60"
"""The condition of a partial index on the terms, about a seventh of them."""

INDEXES = (
    ("entries", "han"),
    ("readings", "entry_id"),
    ("spellings", "entry_id"),
    ("glosses", "entry_id"),
    ("core", "mandarin"),
    ("characters", "han"),
    ("names", "han"),
    ("classifiers", "entry_id"),
    ("senses", "entry_id"),
    ("examples", "entry_id"),
    ("mandarin_words", "word"),
    ("local_readings", "entry_id"),
    ("local_words", "entry_id"),
    ("local_words", "concept"),
    ("relations", "entry_id"),
    ("topics", "entry_id"),
)
