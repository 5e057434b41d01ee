"""Which words of a lesson or a list are worth asking."""

import hashlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from taigilex.exports.blocks import HEADINGS
from taigilex.exports.style import Style
from taigilex.phonology import Spelling
from taigilex.sentence import Language, Role, Sentence, Use, Word, WordKind, romanise
from taigilex.text.han import HAN_RUN, has_han

_LONGEST_ENTRY = 8  # syllables of a list's word or phrase
# CKIP tags of common nouns, places, times, verbs and adjectives; not of "have" or of names.
_CONTENT_TAGS = ("Na", "Nc", "Nd", "Nv", "VA", "VB", "VC", "VD", "VE", "VH", "VI", "VJ", "VK", "A")
_GRAMMAR_TAGS = ("Ncd",)


class Term(NamedTuple):
    """A word where it stands, or a whole entry of a word list."""

    sentence: Sentence
    line: int
    """Its sentence's number in the lesson."""
    indices: tuple[int, ...]
    """Of its words in the sentence."""
    listed: bool

    @property
    def words(self) -> tuple[Word, ...]:
        return tuple(self.sentence.words[index] for index in self.indices)

    @property
    def han(self) -> str:
        return self.sentence._replace(words=self.words).han

    @property
    def identity(self) -> tuple[str, str]:
        return self.han, self.reading(Style(Spelling.TAILO, numbers=True)).lower()

    @property
    def length(self) -> int:
        return sum(len(word.syllables) for word in self.words)

    @property
    def meaning(self) -> str:
        """The one that the teacher gave; machine Mandarin is never used."""
        glosses = (word.han for word in self.sentence.words if word.use == Use.GLOSS)
        return " ".join(glosses) if self.listed else ""

    @property
    def in_characters(self) -> bool:
        return HAN_RUN.fullmatch(self.han) is not None

    @property
    def was_romanised(self) -> bool:
        """Whether its characters are the reader's choice."""
        return has_han(self.han) and not any(has_han(word.source) for word in self.words)

    @property
    def is_known(self) -> bool:
        return all(syllable.citation for word in self.words for syllable in word.syllables)

    @property
    def is_unsure(self) -> bool:
        return self.sentence.language != Language.TAIWANESE or any(map(is_unsure, self.words))

    def reading(self, style: Style) -> str:
        # Without its source, a word that began a sentence loses that capital.
        words = tuple(word._replace(source="") for word in self.words)
        return romanise(self.sentence._replace(words=words), style.spelling, style.numbers)


def is_unsure(word: Word) -> bool:
    return word.guess or any(syllable.doubt or not syllable.citation for syllable in word.syllables)


def terms_of(sentences: Iterable[Sentence]) -> Iterator[Term]:
    """Every place where something could be asked. Titles, headings and speakers are not."""
    for line, sentence in enumerate(sentences):
        if not sentence.role.is_spoken or sentence.role in HEADINGS:
            continue
        said = [i for i, w in enumerate(sentence.words) if w.syllables and w.use in ("", Use.DRILL)]
        if _is_entry(sentence, said):
            yield Term(sentence, line, tuple(said), listed=True)
        else:
            yield from (Term(sentence, line, (index,), listed=False) for index in said)


def _is_entry(sentence: Sentence, said: Sequence[int]) -> bool:
    uses = {word.use for word in sentence.words}
    is_bare = all(
        w.kind == WordKind.WORD or w.use in (Use.NUMBER, Use.GLOSS) for w in sentence.words
    )
    length = sum(len(sentence.words[index].syllables) for index in said)
    is_alone = len(said) == 1 and sentence.starts_paragraph
    is_in_a_list = sentence.role == Role.ITEM or Use.GLOSS in uses or is_alone
    return is_in_a_list and is_bare and 0 < length <= _LONGEST_ENTRY


def best_first(terms: Sequence[Term], repeats_help: bool) -> list[Term]:
    """A list's own entries; then sure words that carry meaning, longer ones first.

    A word that comes up again is worth learning, but in a cloze it would give its blank away.
    """
    counts = Counter(term.han for term in terms)

    def rank(term: Term) -> tuple[object, ...]:
        if term.listed:
            return 0, term.line
        word = term.words[0]
        carries_meaning = word.pos.startswith(_CONTENT_TAGS) and word.pos not in _GRAMMAR_TAGS
        is_minor = not carries_meaning or word.proper or word.han[0].isdigit()
        is_translated = term.sentence.language != Language.TAIWANESE
        repeats = min(counts[term.han], 3) * (1 if repeats_help else -1)
        return 1, is_translated, term.is_unsure, is_minor, term.length < 2, -repeats, lot(term.han)

    return sorted(terms, key=rank)


def first_of_each(terms: Iterable[Term], *keys: Callable[[Term], object]) -> Iterator[Term]:
    """Leaves out a term that shares any of the keys with an earlier one."""
    seen: set[tuple[int, object]] = set()
    for term in terms:
        own = {(number, key(term)) for number, key in enumerate(keys)}
        if seen.isdisjoint(own):
            seen |= own
            yield term


def lot(text: str) -> bytes:
    """An order that looks like chance, and is the same on every machine and every run."""
    return hashlib.sha256(text.encode("utf-8", "replace")).digest()
