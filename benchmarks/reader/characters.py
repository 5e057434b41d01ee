"""How often the character that is filled in for a romanised syllable is right."""

from collections.abc import Iterable, Iterator, Sequence
from operator import add
from typing import NamedTuple

from taigilex.phonology import Accent
from taigilex.reader.build.corpus import example_clauses
from taigilex.reader.reader import Reader
from taigilex.sentence import Register
from training.corpora.builds import Pair
from training.reader.spellings import MoeCharacters
from training.reader.survey import VERSE, AlignedText


class RomanisedText(NamedTuple):
    text: str
    characters: Sequence[str]
    """For each syllable, those that are right; empty if that is not known."""


def of_examples(examples: Iterable[Pair]) -> list[RomanisedText]:
    return [
        RomanisedText(romanisation, "".join(c.han for c in example_clauses(han, romanisation)))
        for han, romanisation, _ in examples
    ]


def of_survey(texts: Iterable[AlignedText], characters: MoeCharacters) -> list[RomanisedText]:
    """The clauses of its held-out prose, in the writers' own accents and hyphens."""
    return [
        RomanisedText("".join(map(add, joins, sounds)).strip(), characters.meant(written, sounds))
        for text in texts
        if text.held_out and text.genre not in VERSE
        for _, written, sounds, joins in text.clauses
    ]


def filled_in(reader: Reader, texts: Sequence[RomanisedText]) -> Iterator[list[str]]:
    plain = [text for text, _ in texts]
    for words in reader.divider.divide_all(plain, Accent.COMMON, Register.COLLOQUIAL, False):
        yield [syllable.han for word in words for syllable in word.syllables]


def share_right(reader: Reader, texts: Sequence[RomanisedText]) -> float:
    right = total = 0
    for (_, expected), found in zip(texts, filled_in(reader, texts), strict=True):
        right += sum(bool(b) and b in a for a, b in zip(expected, found, strict=False))
        total += sum(map(bool, expected))
    return 100 * right / total
