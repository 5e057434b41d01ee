"""The models of one lexicon, each loaded when first needed and used by one thread at a time."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from taigilex.lexicon import Lexicon, UserWord
from taigilex.phonology import Accent
from taigilex.sentence import Language, Register, Sentence, Word

if TYPE_CHECKING:
    from taigilex.language.detector import LanguageDetector
    from taigilex.reader.reader import Reader
    from taigilex.translation import Translator

_SURE = 3.0  # log-odds from which a sentence tells its own language
# Built-in entries have no capitals, but CC-CEDICT's pinyin has them for places.
_IS_NAME = """SELECT (SELECT proper FROM entries WHERE han = ? ORDER BY id LIMIT 1),
    (SELECT min(pinyin GLOB '[A-Z]*') FROM mandarin_words WHERE word IN (?, ?))"""


class Languages:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self._lock = threading.RLock()
        self._user_words: Sequence[UserWord] = ()
        # The window asks about every sentence of a lesson at each pause in the typing.
        self._told = lru_cache(maxsize=8192)(self._tell)

    def set_user_words(self, words: Sequence[UserWord]) -> None:
        with self._lock:
            self._user_words = words
            self.lexicon.set_user_words(words)
            for loaded in vars(self).keys() & {"_reader", "_translator"}:
                getattr(self, loaded).set_user_words(words)

    @contextmanager
    def reader(self) -> Iterator["Reader"]:
        with self._lock:
            yield self._reader

    def tell(self, paragraph: Sequence[str]) -> list[Language]:
        """Each sentence's language. One that could be either follows the sure one before it."""
        told = [self._told(sentence.strip()) for sentence in paragraph]
        leading = next((language for language, sure in told if sure), None)
        languages = []
        for language, sure in told:
            leading = language if sure else leading
            languages.append(leading or language)
        return languages

    def _tell(self, sentence: str) -> tuple[Language, bool]:
        """Its language taken alone, and whether that is sure."""
        with self._lock:
            return self._detector.detect(sentence), abs(self._detector.evidence(sentence)) >= _SURE

    def analyse(
        self,
        text: str,
        language: Language,
        to: Language,
        accent: Accent,
        register: Register,
        segmented: bool,
    ) -> Sentence:
        """One sentence of clean text."""
        with self._lock:
            if language == Language.MANDARIN:
                sentence = self._translator.to_taiwanese(text, accent, register)
            elif to == Language.MANDARIN:
                sentence = self._translator.to_mandarin(text, accent, register)
            else:
                sentence = self._reader.read(text, accent, register, segmented)
        return sentence._replace(words=tuple(map(self._named, sentence.words)), register=register)

    def _named(self, word: Word) -> Word:
        """Marks a noun whose commonest entry is a name. One character alone is mostly no name."""
        if len(word.syllables) < 2 or not word.pos.startswith(("Na", "Nc")):
            return word
        han = word.han
        ((proper, place),) = self.lexicon.query(_IS_NAME, (han, han, han.replace("臺", "台")))
        return word._replace(proper=True) if proper or (place and word.pos == "Nc") else word

    @cached_property
    def _reader(self) -> "Reader":
        from taigilex.reader.reader import Reader

        reader = Reader(self.lexicon)
        reader.set_user_words(self._user_words)
        return reader

    @cached_property
    def _translator(self) -> "Translator":
        from taigilex.translation import Translator

        translator = Translator(self.lexicon, self._reader)
        translator.set_user_words(self._user_words)
        return translator

    @cached_property
    def _detector(self) -> "LanguageDetector":
        from taigilex.language.detector import LanguageDetector

        return LanguageDetector(self.lexicon)
