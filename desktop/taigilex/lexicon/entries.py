"""What a search returns. Every `reading` here is numbered Tâi-lô unless it says otherwise."""

from enum import StrEnum
from typing import NamedTuple


class Match(StrEnum):
    """How an entry answers a query."""

    EXACT = "exact"
    PREFIX = "prefix"
    INSIDE = "inside"
    NEAR = "near"
    EAR = "ear"  # it sounds like the query


class UserWord(NamedTuple):
    """A word that the user added."""

    han: str
    reading: str
    mandarin: tuple[str, ...] = ()
    english: tuple[str, ...] = ()


class Entry(NamedTuple):
    id: int
    """Negative for a user's word. Ids change with each build: store `han` and `reading`."""
    han: str
    """Empty when no source gives characters; syllables with no character are in Tâi-lô."""
    reading: str
    mandarin: tuple[str, ...] = ()
    english: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()
    """Keys of `taigilex.lexicon.CREDITS`, most trusted first."""
    register: str = ""
    """literary, colloquial, popular or empty."""
    proper: bool = False
    """True for a name, which is written with a capital."""
    match: Match = Match.EXACT
    note: str = ""
    """What a learner should know before using it, in English; model-written."""
    model_written: bool = False
    """True when `english` is from our own tables."""
    via_mandarin: bool = False
    """True when `english` is that of its Mandarin equivalent, and so less sure."""


class OtherReading(NamedTuple):
    reading: str
    kind: str
    """accent, also, popular, fused, or character for another reading of the same character."""
    accent: str
    """zhangzhou, quanzhou or empty."""
    register: str
    source: str


class Example(NamedTuple):
    han: str
    """Empty in the sources that have only romanisation."""
    reading: str
    """Running text with tone marks, as the source prints it: Tâi-lô from the MOE, else POJ."""
    mandarin: str
    english: str
    source: str


class Link(NamedTuple):
    """A synonym or an opposite."""

    han: str
    reading: str
    """Empty, like `entry_id`, when the word has no entry."""
    entry_id: int | None


class Sense(NamedTuple):
    pos: str
    """The MOE's name for its part of speech, such as 名詞; may be empty."""
    definition: str
    source: str
    examples: tuple[Example, ...] = ()
    synonyms: tuple[Link, ...] = ()
    opposites: tuple[Link, ...] = ()


class LocalForm(NamedTuple):
    """How one of the MOE's ten localities says a word."""

    locality: str
    han: str
    reading: str


class LocalWords(NamedTuple):
    """What the ten localities call one thing."""

    mandarin: str
    forms: tuple[LocalForm, ...]


class Credit(NamedTuple):
    title: str
    title_zh: str
    authors: str
    licence: str


class EntryDetails(NamedTuple):
    entry: Entry
    readings: tuple[OtherReading, ...] = ()
    variants: tuple[str, ...] = ()
    """Other characters that it is written with."""
    senses: tuple[Sense, ...] = ()
    examples: tuple[Example, ...] = ()
    """Those that belong to no sense."""
    synonyms: tuple[Link, ...] = ()
    """Those of the whole word; a sense has its own."""
    opposites: tuple[Link, ...] = ()
    local_readings: tuple[LocalForm, ...] = ()
    local_words: tuple[LocalWords, ...] = ()
    classifiers: tuple[Link, ...] = ()
    topics: tuple[str, ...] = ()
    credits: tuple[Credit, ...] = ()


class Topic(NamedTuple):
    name: str
    """In Mandarin; for one of the MOE's, its own name."""
    size: int
    english: str = ""
    group: str = ""
    """A key of `taigilex.lexicon.TOPIC_GROUPS`."""
