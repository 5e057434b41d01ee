"""Translates text from one language into fragments, a sentence at a time."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from taigilex.sentence import Language, sentence_spans
from taigilex.translation import templates
from taigilex.translation.decoder import Decoder, Prepared
from taigilex.translation.examples import Similar, most_similar
from taigilex.translation.fragments import Fragment, fragments_of
from taigilex.translation.grammar import prepare
from taigilex.translation.grammar.words import SourceWord, TargetChoice
from taigilex.translation.records import Headword, WordOrigin
from taigilex.translation.store import Store, substrings
from taigilex.translation.symbols import Symbols, symbolise

UserChoices = Mapping[str, Sequence[TargetChoice]]

_BATCH = 40
"""In sentences; chosen."""


class Translated(NamedTuple):
    """One sentence."""

    text_number: int
    fragments: list[Fragment]
    similar: Sequence[Similar]


class Direction:
    """Translation from one of the two languages."""

    def __init__(self, store: Store, language: Language) -> None:
        self.decoder = Decoder(store, language)
        self.user_words: UserChoices = {}
        self.least_template_similarity = templates.LEAST_SIMILARITY

    def translate(self, texts: Sequence[str]) -> Iterator[Translated]:
        """So many sentences at a time, which keeps time linear and memory flat."""
        sentences = ((number, one) for number, text in enumerate(texts) for one in _symbols(text))
        while batch := list(islice(sentences, _BATCH)):
            sources = [self.prepare(symbols) for _, symbols in batch]
            lattices = self.decoder.lattices(sources)
            decoded = [
                self.decoder.decode(source, lattice, self._template(source.similar))
                for source, lattice in zip(sources, lattices, strict=True)
            ]
            yield from [
                Translated(number, fragments_of(source.words, found), source.similar)
                for (number, _), source, found in zip(batch, sources, decoded, strict=True)
            ]

    def prepare(self, symbols: Symbols) -> Prepared:
        user_words = self.user_words
        headwords = self.decoder.headwords(symbols.text)
        present = user_words.keys() & substrings(symbols.text) if user_words else set()
        for word in present:
            known = headwords.get(word, Headword("n", 0, []))
            headwords[word] = known._replace(origin=known.origin | int(WordOrigin.USER))
        words = prepare(symbols, self.decoder.language, headwords, user_words)
        return Prepared(
            words, headwords, self.decoder.domain(symbols.text), self._most_similar(words)
        )

    def _most_similar(self, words: Sequence[SourceWord]) -> list[Similar]:
        texts, tags = [word.text for word in words], "".join([word.tag for word in words])
        return most_similar(self.decoder.store, self.decoder.language, texts, tags)

    def _template(self, similar: Sequence[Similar]) -> Similar | None:
        least = self.least_template_similarity
        return next((one for one in similar if one.example.cuts and one.similarity >= least), None)


def _symbols(text: str) -> Iterator[Symbols]:
    """Of each sentence that has any."""
    for start, end in sentence_spans(text):
        symbols = symbolise(text[start:end])
        if symbols.text:
            spans = [(start + first, start + last) for first, last in symbols.spans]
            yield Symbols(symbols.text, spans)
