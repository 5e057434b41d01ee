"""Translates text from one language into fragments, a sentence at a time."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from taigilex.sentence import Language, sentence_spans
from taigilex.translation import templates
from taigilex.translation.decoder import Decoder
from taigilex.translation.examples import Similar, most_similar
from taigilex.translation.fragments import Fragment, fragments_of
from taigilex.translation.grammar import prepare
from taigilex.translation.grammar.words import SourceWord, TargetChoice
from taigilex.translation.records import Headword, WordOrigin
from taigilex.translation.store import Store, substrings
from taigilex.translation.symbols import Symbols, symbolise

UserChoices = Mapping[str, Sequence[TargetChoice]]


class Translated(NamedTuple):
    fragments: list[Fragment]
    similar: list[Similar]


class Direction:
    """Translation from one of the two languages."""

    def __init__(self, store: Store, language: Language) -> None:
        self.decoder = Decoder(store, language)
        self.user_words: UserChoices = {}
        self.least_template_similarity = templates.LEAST_SIMILARITY

    def translate(self, text: str) -> Iterator[Translated]:
        """Sentence by sentence, which keeps time linear and memory flat."""
        for start, end in sentence_spans(text):
            symbols = symbolise(text[start:end])
            if symbols.text:
                spans = [(start + first, start + last) for first, last in symbols.spans]
                yield self._sentence(Symbols(symbols.text, spans))

    def prepare(self, symbols: Symbols) -> tuple[list[SourceWord], dict[str, Headword]]:
        user_words = self.user_words
        headwords = self.decoder.headwords(symbols.text)
        present = user_words.keys() & substrings(symbols.text) if user_words else set()
        for word in present:
            known = headwords.get(word, Headword("n", 0, []))
            headwords[word] = known._replace(origin=known.origin | int(WordOrigin.USER))
        return prepare(symbols, self.decoder.language, headwords, user_words), headwords

    def _sentence(self, symbols: Symbols) -> Translated:
        decoder = self.decoder
        words, headwords = self.prepare(symbols)
        texts, tags = [word.text for word in words], "".join(word.tag for word in words)
        similar = most_similar(decoder.store, decoder.language, texts, tags)
        template = next(
            (
                found
                for found in similar
                if found.example.cuts and found.similarity >= self.least_template_similarity
            ),
            None,
        )
        decoded = decoder.decode(words, headwords, decoder.domain(symbols.text), template)
        return Translated(fragments_of(words, decoded), similar)
