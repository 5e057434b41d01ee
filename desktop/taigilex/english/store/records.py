"""The rows of english.db."""

from collections.abc import Sequence
from enum import IntEnum, StrEnum
from typing import Any, NamedTuple, Self

_STEPS, _LOWEST = 2, -127


class Corpus(IntEnum):
    MANDARIN = 0  # Tatoeba's
    CANTONESE = 1  # Tatoeba's, and model-written
    EVERYDAY = 2  # Mandarin about life in Taiwan: model-written, and Basic Vocabulary's


class Side(StrEnum):
    CHINESE = "chinese"
    ENGLISH = "english"

    @property
    def other(self) -> "Side":
        return Side.CHINESE if self == Side.ENGLISH else Side.ENGLISH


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

    def packed(self) -> list[object]:
        """With whole numbers for its chances, which then take a byte each."""
        chances = (max(round(each * _STEPS), _LOWEST) for each in self[3:5])
        return [self.text, *self.counts, self.target_count, *chances, *self[5:]]

    @classmethod
    def unpacked(cls, row: Sequence[Any]) -> Self:
        return cls(row[0], list(row[1:4]), row[4], row[5] / _STEPS, row[6] / _STEPS, *row[7:])
