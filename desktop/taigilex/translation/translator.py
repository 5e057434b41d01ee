"""Translates between Mandarin and Taiwanese, giving a Sentence either way."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import cached_property, partial
from itertools import accumulate

from taigilex.garbage import collection_paused
from taigilex.lexicon import Lexicon, UserWord, to_traditional
from taigilex.phonology import Accent
from taigilex.reader.reader import Reader
from taigilex.sentence import (
    MANDARIN_AND_TAIWANESE,
    Language,
    Register,
    Sentence,
    SimilarExample,
    Word,
    WordKind,
)
from taigilex.text.han import (
    is_han,
)
from taigilex.translation.assembly import assemble
from taigilex.translation.direction import Direction
from taigilex.translation.examples import Similar
from taigilex.translation.fragments import Fragment
from taigilex.translation.grammar.words import TargetChoice
from taigilex.translation.store import Store
from taigilex.translation.symbols import FOREIGN, NUMBER

# Both were chosen.
_MOST_EXAMPLES = 3
_LEAST_EXAMPLE_SIMILARITY = 0.3


class Translator:
    """Loads what it needs on first use. Threads may share it."""

    def __init__(self, lexicon: Lexicon, reader: Reader) -> None:
        self.lexicon = lexicon
        self.reader = reader

    @cached_property
    def directions(self) -> dict[Language, Direction]:
        """By source language."""
        store = Store(self.lexicon.query)
        return {language: Direction(store, language) for language in MANDARIN_AND_TAIWANESE}

    def set_user_words(self, words: Iterable[UserWord]) -> None:
        """Replaces the user's words. Of two for the same Mandarin, the later wins."""
        forward, backward = {}, {}
        for word in words:
            glosses = [to_traditional(gloss) for gloss in word.mandarin if is_han(gloss)]
            if word.han:
                forward.update(dict.fromkeys(glosses, (TargetChoice(word.han, word.reading),)))
            if glosses and is_han(word.han):
                backward[word.han] = (TargetChoice(glosses[0]),)
        self.directions[Language.MANDARIN].user_words = forward
        self.directions[Language.TAIWANESE].user_words = backward

    def to_taiwanese(
        self, text: str, accent: Accent = Accent.COMMON, register: Register = Register.COLLOQUIAL
    ) -> Sentence:
        return self.all_to_taiwanese([text], accent, register)[0]

    @collection_paused()
    def all_to_taiwanese(
        self, texts: Sequence[str], accent: Accent, register: Register
    ) -> list[Sentence]:
        """What `to_taiwanese` gives for each text, in less time."""
        accent, register = Accent(accent), Register(register)
        divide = partial(self._divide, register=register)
        words: list[list[Word]] = [[] for _ in texts]
        similar: list[list[Similar]] = [[] for _ in texts]
        traditional = [to_traditional(text) for text in texts]
        for batch in self.directions[Language.MANDARIN].batches(traditional):
            sentences = [(texts[at], fragments) for at, fragments, _ in batch]
            assembled = assemble(sentences, divide, register is Register.COLLOQUIAL)
            for (at, _, found), own in zip(batch, assembled, strict=True):
                words[at] += own
                similar[at] = _closest([*similar[at], *found])
        read = self.reader.read_all_words(words, accent, register)
        return [
            Sentence(text, Language.MANDARIN, toned, accent, examples=self._examples(found))
            for text, toned, found in zip(texts, read, similar, strict=True)
        ]

    def to_mandarin(
        self, text: str, accent: Accent = Accent.COMMON, register: Register = Register.COLLOQUIAL
    ) -> Sentence:
        sentence = self.reader.read(text, accent, register)
        among_han = any(map(is_han, text))
        spellings = [self._standard_spelling(word, among_han) for word in sentence.words]
        starts = list(accumulate(map(len, spellings), initial=0))
        han = "".join(spellings)
        shares = [""] * len(spellings)
        output: list[tuple[Fragment, str]] = []
        similar: list[Similar] = []
        for _, fragments, found in self.directions[Language.TAIWANESE].translate([han]):
            for fragment in fragments:
                shares[bisect_right(starts, fragment.spans[0][0]) - 1] += fragment.written(han)
                output.append((fragment, fragment.written(han)))
            similar = _closest([*similar, *found])
        words = (
            word._replace(mandarin=share)
            for word, share in zip(sentence.words, shares, strict=True)
        )
        return sentence._replace(
            words=tuple(words), mandarin=_joined(output), examples=self._examples(similar)
        )

    def _divide(self, texts: Sequence[str], register: Register) -> list[list[Word]]:
        return self.reader.divider.divide_all(texts, Accent.COMMON, register, segmented=False)

    def _standard_spelling(self, word: Word, among_han: bool) -> str:
        """In the MOE's characters; whatever is not in characters is set off by spaces."""
        if (
            among_han
            and word.source.isascii()
            and word.source.isalpha()
            and word.source[0].isupper()
        ):
            return f" {word.source} "  # a name such as Tom, which only happens to spell a syllable
        if not is_han(word.han):
            return word.han if word.kind is WordKind.PUNCTUATION else f" {word.han} "
        han = self.reader.divider.vocabulary.fold(word.han)
        if len(han) == 1 or han in self.directions[Language.TAIWANESE].user_words:
            return han
        spellings = [entry.han for entry in self.lexicon.find(han) if len(entry.han) == len(han)]
        return han if han in spellings or not spellings else spellings[0]

    def _examples(self, similar: Sequence[Similar]) -> tuple[SimilarExample, ...]:
        sql = "SELECT han, reading, mandarin, source FROM examples WHERE id = ?"
        return tuple(
            SimilarExample(han, reading, mandarin, source, round(found.similarity, 3))
            for found in similar
            for han, reading, mandarin, source in self.lexicon.query(
                sql, (found.example.example_id,)
            )
        )


def _closest(similar: Sequence[Similar]) -> list[Similar]:
    best: dict[str, Similar] = {}
    for found in sorted(similar, key=lambda found: -found.similarity):
        if found.similarity >= _LEAST_EXAMPLE_SIMILARITY:
            best.setdefault(found.example.target, found)
    return list(best.values())[:_MOST_EXAMPLES]


def _joined(output: Sequence[tuple[Fragment, str]]) -> str:
    """Only two foreign words or numbers need a space between them."""
    parts, after_latin = [], False
    for fragment, written in output:
        if written:
            latin = fragment.target[0] in (FOREIGN, NUMBER) and written[0].isalnum()
            parts.append(" " + written if latin and after_latin else written)
            after_latin = fragment.target[-1] in (FOREIGN, NUMBER) and written[-1].isalnum()
    return "".join(parts)
