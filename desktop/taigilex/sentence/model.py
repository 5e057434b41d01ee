"""The immutable result that the window, the exports and the synthesiser all receive.

Named tuples, because a book makes millions of these and they are the cheapest immutable record.
"""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from taigilex.phonology import Accent, Sandhi, Syllable
from taigilex.text.han import (
    is_alphabetic_script,
)


class Language(StrEnum):
    MANDARIN = "mandarin"
    TAIWANESE = "taiwanese"


class Register(StrEnum):
    COLLOQUIAL = "colloquial"
    LITERARY = "literary"


class WordKind(StrEnum):
    WORD = "word"
    PUNCTUATION = "punctuation"
    FOREIGN = "foreign"  # Latin words, emoji and other scripts: shown, marked and not spoken


class SpokenSyllable(NamedTuple):
    han: str
    """Its character; empty when it was typed in romanisation and no character is known."""
    citation: Syllable | None
    """The dictionary form; None when the character has no known reading."""
    spoken: Syllable | None
    """The form after tone change; tone 0 is the fixed neutral tone."""
    join: str = ""
    """What the romanisation writes before it inside its word: "", "-", "--" or " "."""
    sandhi: Sandhi = Sandhi.CITATION
    reason: str = ""
    """Why its tone changed or did not: a key of `taigilex.tones.reasons.EXPLANATIONS`."""
    ends_group: bool = False
    """True on the last syllable of a tone group, trailing neutral syllables included."""
    pinned: Sandhi | None = None
    """A label that the user chose, which overrules the model."""


class Alternative(NamedTuple):
    """Another word or reading that could stand in a word's place."""

    han: str
    reading: str
    """Numbered Tâi-lô, as `Reading.numbered` writes it; empty when the reader should choose."""


class Word(NamedTuple):
    source: str
    """The input text that it came from."""
    han: str
    syllables: tuple[SpokenSyllable, ...] = ()
    kind: WordKind = WordKind.WORD
    pos: str = ""
    """A CKIP tag; empty when unknown."""
    spans: tuple[tuple[int, int], ...] = ()
    """Start and end of each piece of `Sentence.input` that it came from."""
    alternatives: tuple[Alternative, ...] = ()
    """Best first, without the chosen one."""
    guess: bool = False
    """True when no dictionary or example vouches for this word or reading."""
    mandarin: str = ""
    """Its share of the Mandarin, in a translation into Mandarin."""
    proper: bool = False
    """True when the dictionaries write it with a capital, as they do a place's name."""


class SimilarExample(NamedTuple):
    """A real sentence pair that resembles the input, against which a learner can check."""

    han: str
    reading: str
    mandarin: str
    source: str
    similarity: float


class Sentence(NamedTuple):
    input: str
    language: Language
    """The input's language. The words are Taiwanese in every case."""
    words: tuple[Word, ...]
    accent: Accent = Accent.COMMON
    mandarin: str | None = None
    """The result of a translation into Mandarin."""
    examples: tuple[SimilarExample, ...] = ()
    starts_paragraph: bool = False
    """True on the first sentence of each line of a passage."""
    register: Register = Register.COLLOQUIAL
    """How it was read, which its tones must still follow after a correction."""

    @property
    def han(self) -> str:
        """The Taiwanese in Han characters, with a space only between two Latin words."""
        pieces: list[str] = []
        for word in self.words:
            if pieces and _is_latin(pieces[-1][-1:]) and _is_latin(word.han[:1]):
                pieces.append(" ")
            pieces.append(word.han)
        return "".join(pieces)

    @property
    def text(self) -> str:
        """The result in Han characters: Mandarin after a translation into it, else Taiwanese."""
        return self.han if self.mandarin is None else self.mandarin

    def syllables(self) -> Iterator[tuple[int, int, SpokenSyllable]]:
        """Each syllable with its word's index and its own index in that word."""
        for word_index, word in enumerate(self.words):
            for index, syllable in enumerate(word.syllables):
                yield word_index, index, syllable


def _is_latin(character: str) -> bool:
    """Letters, digits and tone marks of the alphabets."""
    return is_alphabetic_script(character) and (
        character.isalnum() or "\u0300" <= character <= "\u036f"
    )
