"""The rows of english.db."""

from enum import IntEnum, StrEnum
from typing import NamedTuple


class Corpus(IntEnum):
    MANDARIN = 0  # Tatoeba's
    CANTONESE = 1  # Tatoeba's
    EVERYDAY = 2  # the model-written Mandarin about life in Taiwan


class Side(StrEnum):
    CHINESE = "chinese"
    ENGLISH = "english"


class SentencePair(NamedTuple):
    corpus: Corpus
    chinese: str
    english: str
    credit: str


class LinkedPair(NamedTuple):
    """Wu and Liu's example model: both sentences divided into words, tagged and linked."""

    pair: SentencePair
    chinese: list[str]
    """Token keys in the order written; Cantonese is rewritten as Mandarin."""
    tags: str
    english: list[str]
    links: list[tuple[int, int]]


class PhraseTarget(NamedTuple):
    """A translation that the pairs show for a phrase."""

    text: str
    """Words parted by spaces; empty where the phrase was left untranslated."""
    counts: list[int]
    """By `Corpus`."""
    target_count: int
    """How often `text` translates anything."""
    words_forward: float
    words_backward: float
    dropped: int
    added: int
    follows: int
    """The times that it came straight after the phrase to its left."""
    precedes: int
