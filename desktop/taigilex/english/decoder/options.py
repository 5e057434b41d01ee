"""The ways to translate each stretch of one sentence."""

from collections.abc import Sequence

from taigilex.english.decoder.features import OptionFeatures
from taigilex.english.decoder.search import Option
from taigilex.english.decoder.wordings import PhraseWording, Phrasing, SourcePhrase
from taigilex.english.store.records import Side
from taigilex.english.tokens.agreement import Tense, suits_tense, tense_of
from taigilex.english.tokens.hints import HintKind, Hints
from taigilex.english.tokens.inflection import stem
from taigilex.english.tokens.token import PairToken

_LONGEST = 5  # tokens


class Options:
    def __init__(self, phrasing: Phrasing, tokens: Sequence[PairToken], hints: Hints) -> None:
        self._phrasing, self._tokens, self._hints = phrasing, tokens, hints
        into_english = phrasing.route.into == Side.ENGLISH
        self._tense = tense_of(token.key for token in tokens) if into_english else Tense.UNMARKED
        trusted = (hint for each in hints.values() for hint in each if hint.kind != HintKind.RIVAL)
        self._hinted = {stem(word) for hint in trusted for word in hint.text.split()}
        self.unknown: list[str] = []
        """The words that nothing translates, which are copied."""

    def all(self) -> list[Option]:
        options: list[Option] = []
        keys, tags = (tuple(t.key for t in self._tokens), tuple(t.tag for t in self._tokens))
        for start, token in enumerate(self._tokens):
            for end in range(start + 1, min(start + _LONGEST, len(keys)) + 1):
                phrase = SourcePhrase(keys[start:end], tags[start:end])
                found = self._phrasing.wordings(phrase)
                if hints := self._hints.get(self._phrasing.text_of(phrase)):
                    found = [*found, *self._phrasing.hinted(phrase, hints)]
                if end == start + 1 and not found:
                    found = [self._phrasing.last_resort(token.key) or self._copied(token)]
                fillings = {t.key: t.filling for t in self._tokens[start:end] if t.filling}
                options += [self._option(start, end, each, fillings) for each in found]
        return options

    def _copied(self, token: PairToken) -> PhraseWording:
        self.unknown.append(token.text)
        return self._phrasing.wording([token.text])

    def _option(
        self, start: int, end: int, wording: PhraseWording, fillings: dict[str, str]
    ) -> Option:
        words, ids, stems, features, follows, precedes = wording
        tense, hinted = suits_tense(words, self._tense), len(stems & self._hinted)
        if tense or hinted:
            features = OptionFeatures._make((*features[:-2], tense, hinted))
        filled = tuple([fillings.get(word, word) for word in words]) if fillings else words
        return Option(start, end, filled, ids, features, follows, precedes)
