"""Reads english.db, a row at a time."""

from functools import cache, lru_cache
from pathlib import Path

import msgpack
import numpy as np
from numpy.typing import NDArray

from taigilex.english.decoder.language_model import LanguageModel
from taigilex.english.store.records import Corpus, LinkedPair, PhraseTarget, SentencePair, Side
from taigilex.english.tokens.chinese import WordModel
from taigilex.lexicon.database import Database

_REMEMBERED_WORDS = 50_000


class Tables:
    def __init__(self, path: Path) -> None:
        self._database = Database.open(path)
        self._query = self._database.query
        self._word = lru_cache(_REMEMBERED_WORDS)(self._read_word)
        self.language_model = cache(self._read_language_model)
        self.phrase_uses = lru_cache(_REMEMBERED_WORDS)(self._count_phrase)
        self.classifier = lru_cache(_REMEMBERED_WORDS)(self._read_classifier)
        self.corpora = cache(self._read_corpora)
        self.pair_weights = cache(self._read_pair_weights)

    def close(self) -> None:
        self._database.close()

    def mandarin_word(self, word: str) -> WordModel | None:
        return self._word("mandarin", word)

    def cantonese_word(self, word: str) -> WordModel | None:
        return self._word("cantonese", word) or self._word("mandarin", word)

    def rewritten_word(self, word: str) -> WordModel | None:
        """A word of Cantonese that has been rewritten as Mandarin."""
        return self._word("mandarin", word) or self._word("cantonese", word)

    def mandarin_for(self, english: str) -> list[str]:
        """The dictionary's words, likeliest first."""
        rows = self._query("SELECT mandarin FROM english_words WHERE word = ?", (english,))
        return list(rows[0][0].split()) if rows else []

    def basic_senses(self, sounds: str) -> list[str]:
        """Basic Vocabulary's English for numbered Tâi-lô syllables, parted by spaces."""
        rows = self._query("SELECT english FROM basic_words WHERE sounds = ?", (sounds,))
        return list(rows[0][0].split("/")) if rows else []

    def _read_classifier(self, noun: str) -> str:
        rows = self._query("SELECT classifier FROM classifiers WHERE noun = ?", (noun,))
        return str(rows[0][0]) if rows else "個"

    def pinyin(self, characters: str) -> str:
        """As a name is spelt: one word, with a capital and no tones."""
        sql = "SELECT syllable FROM pinyin WHERE character = ?"
        return "".join(
            (self._query(sql, (each,)) or [(each,)])[0][0] for each in characters
        ).title()

    def phrase_targets(self, source: str, into: Side) -> tuple[list[int], list[PhraseTarget]]:
        """How often each corpus has the phrase, and its likeliest translations."""
        table = "phrases_to_english" if into == Side.ENGLISH else "phrases_to_mandarin"
        rows = self._query(f"SELECT targets FROM {table} WHERE source = ?", (source,))
        totals, *targets = msgpack.unpackb(rows[0][0]) if rows else [[]]
        return totals, [PhraseTarget.unpacked(each) for each in targets]

    def _count_phrase(self, source: str, into: Side) -> int:
        return sum(self.phrase_targets(source, into)[0])

    def pairs_with(self, word: str, side: Side) -> NDArray[np.int32]:
        rows = self._query("SELECT pairs FROM postings WHERE side = ? AND word = ?", (side, word))
        return np.frombuffer(rows[0][0] if rows else b"", "<i4")

    def pair(self, number: int) -> LinkedPair:
        sql = "SELECT corpus, chinese, english, credit, aligned FROM pairs WHERE id = ?"
        ((corpus, chinese, english, credit, aligned),) = self._query(sql, (number,))
        pair = SentencePair(Corpus(corpus), chinese, english, credit)
        return LinkedPair(pair, *msgpack.unpackb(aligned))

    def _blob(self, key: str) -> bytes:
        return bytes(self._query("SELECT value FROM meta WHERE key = ?", (key,))[0][0])

    def _read_language_model(self, side: Side) -> LanguageModel:
        return LanguageModel.unpacked(self._blob(f"{side} language model"))

    def _read_pair_weights(self, side: Side) -> NDArray[np.float32]:
        """For each pair, the sum of its words' rarities."""
        return np.frombuffer(self._blob(f"{side} pair weights"), "<f4")

    def _read_corpora(self) -> NDArray[np.uint8]:
        """Each pair's `Corpus`."""
        return np.frombuffer(self._blob("corpora"), np.uint8)

    def _read_word(self, language: str, word: str) -> WordModel | None:
        sql = "SELECT frequency, tag, english, mandarin FROM words WHERE language = ? AND word = ?"
        for frequency, tag, english, mandarin in self._query(sql, (language, word)):
            return WordModel(frequency, tag, tuple(filter(None, english.split("/"))), mandarin)
        return None
