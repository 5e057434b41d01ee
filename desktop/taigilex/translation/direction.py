"""Translates text from one language into fragments, a sentence at a time."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice
from typing import NamedTuple

from taigilex.sentence import Language, sentence_spans
from taigilex.translation import templates
from taigilex.translation.decoder import Decoder, Prepared
from taigilex.translation.examples import Similar, Worded, most_similar
from taigilex.translation.fragments import Fragment, fragments_of
from taigilex.translation.grammar import prepare
from taigilex.translation.grammar.words import SourceWord, TargetChoice
from taigilex.translation.records import Headword, WordOrigin
from taigilex.translation.store import Store, substrings
from taigilex.translation.symbols import Symbols, symbolise

UserChoices = Mapping[str, Sequence[TargetChoice]]

_BATCH = 60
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
        return chain.from_iterable(self.batches(texts))

    def batches(self, texts: Sequence[str]) -> Iterator[list[Translated]]:
        """So many sentences at a time, which keeps time linear and memory flat."""
        sentences = ((number, one) for number, text in enumerate(texts) for one in _symbols(text))
        while batch := list(islice(sentences, _BATCH)):
            sources = self.prepare([symbols for _, symbols in batch])
            decoded = self.decoder.decode(sources, [self._template(s.similar) for s in sources])
            yield [
                Translated(number, fragments_of(source.words, found), source.similar)
                for (number, _), source, found in zip(batch, sources, decoded, strict=True)
            ]

    def prepare(self, batch: Sequence[Symbols]) -> list[Prepared]:
        store, language, user_words = self.decoder.store, self.decoder.language, self.user_words
        strings = [substrings(symbols.text) for symbols in batch]
        present = set().union(*strings)
        found = store.headwords(language, present)
        for word in present.intersection(user_words):
            known = found.get(word, Headword("n", 0, []))
            found[word] = known._replace(origin=known.origin | int(WordOrigin.USER))
        headwords = [{text: found[text] for text in own if text in found} for own in strings]
        words = [
            prepare(symbols, language, own, user_words)
            for symbols, own in zip(batch, headwords, strict=True)
        ]
        domains = [self.decoder.domain(symbols.text) for symbols in batch]
        similar = most_similar(store, language, list(map(_worded, words)))
        return list(map(Prepared, words, headwords, domains, similar))

    def _template(self, similar: Sequence[Similar]) -> Similar | None:
        least = self.least_template_similarity
        return next((one for one in similar if one.example.cuts and one.similarity >= least), None)


def _worded(words: Sequence[SourceWord]) -> Worded:
    return Worded([word.text for word in words], "".join([word.tag for word in words]))


def _symbols(text: str) -> Iterator[Symbols]:
    """Of each sentence that has any."""
    for start, end in sentence_spans(text):
        symbols = symbolise(text[start:end])
        if symbols.text:
            spans = [(start + first, start + last) for first, last in symbols.spans]
            yield Symbols(symbols.text, spans)
