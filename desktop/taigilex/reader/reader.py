"""Reads Taiwanese in characters, romanisation or any mix: words, readings, tags and tones."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import accumulate

from taigilex.lexicon import Lexicon, UserWord
from taigilex.phonology import Accent, parse_reading
from taigilex.reader.divider import Divider, merged
from taigilex.reader.latin import LETTER
from taigilex.reader.tables import shipped_weights
from taigilex.reader.user_words import UserTokens
from taigilex.sentence import Language, Register, Sentence, Word, WordKind, make_word, word_reading
from taigilex.tagger import Tagger
from taigilex.text.han import (
    is_han,
)
from taigilex.tones import apply_tones_to_all

_ROMANISED = re.compile(f"[{LETTER}]")


class Reader:
    """Loads what it needs on first use. Threads may share it."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon

    @cached_property
    def divider(self) -> Divider:
        return Divider(self.lexicon.query, shipped_weights())

    @cached_property
    def _tagger(self) -> Tagger:
        return Tagger(self.lexicon)

    def set_user_words(self, words: Iterable[UserWord]) -> None:
        """Replaces the user's words. Of two with the same characters, the later wins."""
        words = tuple(words)
        if words or "divider" in self.__dict__:
            self.divider.user_words = UserTokens(words, self.divider.vocabulary)

    def read(
        self,
        text: str,
        accent: Accent = Accent.COMMON,
        register: Register = Register.COLLOQUIAL,
        segmented: bool = False,
    ) -> Sentence:
        """`segmented` keeps the words exactly as spaces divide them."""
        return self.read_all([text], accent, register, segmented)[0]

    def read_all(
        self,
        texts: Sequence[str],
        accent: Accent,
        register: Register,
        segmented: bool = False,
        second_thoughts: bool = True,
    ) -> list[Sentence]:
        """What `read` gives for each text, in less time.

        Without `second_thoughts`, listed words have no alternatives and no reading is doubted.
        """
        accent = Accent(accent)
        divided = self.divider.divide_all(
            texts, accent, Register(register), segmented, second_thoughts
        )
        return [
            Sentence(text, Language.TAIWANESE, words, accent)
            for text, words in zip(texts, self._all_toned(divided, accent, register), strict=True)
        ]

    def divide(
        self,
        text: str,
        accent: Accent = Accent.COMMON,
        register: Register = Register.COLLOQUIAL,
        segmented: bool = False,
    ) -> list[Word]:
        """The words of `read` with their spans and citation readings, before tags and tones."""
        return self.divider.divide(text, Accent(accent), Register(register), segmented)

    def read_words(
        self,
        words: Sequence[Word],
        accent: Accent = Accent.COMMON,
        register: Register = Register.COLLOQUIAL,
    ) -> tuple[Word, ...]:
        """The same words, tagged and with their tones.

        A word with no reading is read in its context, and as a name if its tag is Nb. A reading
        that it has is moved to the accent, unless the writer typed it or it is a user's word.
        """
        return self.read_all_words([words], accent, register)[0]

    def read_all_words(
        self, texts: Sequence[Sequence[Word]], accent: Accent, register: Register
    ) -> list[tuple[Word, ...]]:
        """What `read_words` gives for each text, in less time."""
        accent, register = Accent(accent), Register(register)
        found = self._read_in_place(texts, accent, register)
        read = [self._with_readings(*each, accent) for each in zip(texts, found, strict=True)]
        return self._all_toned(read, accent, register)

    def with_tones(
        self, words: Sequence[Word], accent: Accent, register: Register
    ) -> tuple[Word, ...]:
        """The words tagged and with their tones, in exactly the readings that they have."""
        return self._all_toned([words], accent, register)[0]

    def _all_toned(
        self, texts: Sequence[Sequence[Word]], accent: Accent, register: Register
    ) -> list[tuple[Word, ...]]:
        return apply_tones_to_all(self._tagger.tag_all(texts), accent, register)

    def _with_readings(
        self, words: Sequence[Word], found: dict[int, Word], accent: Accent
    ) -> list[Word]:
        return [
            self._fill(word, found.get(index), accent)
            if _lacks_reading(word)
            else self._in_accent(word, accent)
            for index, word in enumerate(words)
        ]

    def _read_in_place(
        self, texts: Sequence[Sequence[Word]], accent: Accent, register: Register
    ) -> list[dict[int, Word]]:
        """In each text that lacks a reading, what the reader makes of each word, by its index."""
        spellings = [
            [word.han or word.source for word in words] if any(map(_lacks_reading, words)) else []
            for words in texts
        ]
        if not any(spellings):
            return [{} for _ in texts]
        spaced = [" ".join(own) for own in spellings]
        divided = self.divider.divide_all(spaced, accent, register, segmented=True)
        return list(map(_by_spelling, spellings, divided))

    def _fill(self, word: Word, found: Word | None, accent: Accent) -> Word:
        if found is None:
            return word
        is_name = word.pos == "Nb" and found.pos not in ("Nb", "Nc") and is_han(word.han)
        if is_name and not self._is_users(word):
            name = self.divider.names.reading(self.divider.vocabulary.fold(word.han))
            if name:
                reading = self.divider.varieties.in_accent(word.han, name, accent)
                found = make_word(word.source, word.han, reading, guess=True)
        return word._replace(
            han=found.han if _ROMANISED.search(word.han or word.source) else word.han or found.han,
            syllables=found.syllables,
            kind=found.kind,
            pos=word.pos or found.pos,
            alternatives=word.alternatives or found.alternatives,
            guess=word.guess or found.guess,
        )

    def _is_users(self, word: Word) -> bool:
        return word.han in self.divider.user_words

    def _in_accent(self, word: Word, accent: Accent) -> Word:
        reading = word_reading(word) if accent != Accent.COMMON else None
        if reading is None or _ROMANISED.search(word.source) or self._is_users(word):
            return word
        han = "".join(syllable.han for syllable in word.syllables)
        moved = parse_reading(self.divider.varieties.in_accent(han, reading.numbered, accent))
        if moved is None or moved.syllables == reading.syllables:
            return word
        pairs = zip(word.syllables, moved.syllables, strict=True)
        return word._replace(syllables=tuple(s._replace(citation=c, spoken=c) for s, c in pairs))


def _by_spelling(spellings: list[str], words: list[Word]) -> dict[int, Word]:
    """`words` were read from the spellings, with a space between each two."""
    text = " ".join(spellings)
    ends = list(accumulate(len(spelling) + 1 for spelling in spellings))
    groups: dict[int, list[Word]] = {}
    for word in words:
        groups.setdefault(bisect_right(ends, word.spans[0][0]), []).append(word)
    return {index: merged(text, group) for index, group in groups.items()}


def _lacks_reading(word: Word) -> bool:
    return word.kind == WordKind.WORD and not any(s.citation for s in word.syllables)
