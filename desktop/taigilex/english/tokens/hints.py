"""Translations that come from the words as they were written, before they became Mandarin."""

from collections.abc import Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple


class HintKind(StrEnum):
    GLOSS = "gloss"  # the sense that the word seems to have here
    SENSE = "sense"  # another of its senses
    READING = "reading"  # Basic Vocabulary's English for these sounds
    RIVAL = "rival"  # of a word that the reader passed over, or of another Mandarin equivalent


class WordHint(NamedTuple):
    text: str
    kind: HintKind
    rank: int = 0
    """Among those of its kind."""


Hints = Mapping[str, Sequence[WordHint]]
"""By the stretch of the decoder's source that they translate."""
