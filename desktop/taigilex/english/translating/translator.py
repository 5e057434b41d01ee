"""Mandarin or Cantonese into English, and English into Mandarin."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from taigilex.english.decoder.decoding import EFFORTS, Decoding, Effort, decode
from taigilex.english.decoder.features import Route, Weights, shipped_weights
from taigilex.english.decoder.trust import Evidence, evidence_for
from taigilex.english.decoder.wordings import Phrasing
from taigilex.english.examples.construction import construct
from taigilex.english.examples.selection import COMPARED, most_similar
from taigilex.english.store.nearest import NearPair, nearest_pairs
from taigilex.english.store.records import Corpus, LinkedPair, SentencePair, Side
from taigilex.english.store.tables import Tables
from taigilex.english.tokens.agreement import mended, tense_of
from taigilex.english.tokens.chinese import TRANSLITERATED, standard
from taigilex.english.tokens.english import english_text, english_tokens
from taigilex.english.tokens.inflection import analyses
from taigilex.english.tokens.measures import with_measures
from taigilex.english.tokens.negation import agree_in_negation
from taigilex.english.tokens.person_names import with_person_names, with_titled_names
from taigilex.english.tokens.source_text import SourceText, cantonese_sentence, mandarin_sentence
from taigilex.english.tokens.token import COMMA, NAME, QUESTION, STOP, PairToken, Tag

_LONGEST = 24  # tokens that are decoded at once, which keeps the time linear
_MARKS = str.maketrans(",.?", "，。？")
_AS_IN_TAIWAN = {"公交車": "公車", "出租車": "計程車", "自行車": "腳踏車", "土豆": "馬鈴薯"}
_CORPORA = {
    Route.FROM_CANTONESE: tuple(Corpus),
    Route.FROM_MANDARIN: (Corpus.MANDARIN, Corpus.EVERYDAY),
    Route.FROM_ENGLISH: (Corpus.MANDARIN, Corpus.EVERYDAY),
}


class Attempt(NamedTuple):
    text: str
    trust: float
    """Above 0 when it is sure."""
    basis: SentencePair | None = None
    """The example that it was made from, if it was made from one."""
    evidence: Evidence | None = None
    """What its trust was weighed from, unless that is beyond question."""
    guess: str = ""
    """What to show in place of `text` unless that is sure."""

    @property
    def sure(self) -> bool:
        return self.trust > 0

    @property
    def shown(self) -> str:
        return self.text if self.sure else self.guess or self.text


CERTAIN, DOUBTFUL = 9.0, -9.0


class PairTranslator:
    """Translates by what english.db learnt from the sentence pairs."""

    def __init__(self, path: Path, weights: Mapping[Route, Weights] | None = None) -> None:
        self.tables = Tables(path)
        self._weights = weights
        self._phrasing = cache(partial(Phrasing, self.tables))

    def tokens(self, text: str, route: Route, pieces: Sequence[str] = ()) -> Sequence[PairToken]:
        """`pieces` are what Mandarin was put together from, if it was."""
        tables = self.tables
        if route == Route.FROM_ENGLISH:
            return with_titled_names(english_tokens(text, self._is_name), tables.pinyin)
        if route == Route.FROM_CANTONESE:
            return self.cantonese_source(text).tokens
        tokens = mandarin_sentence(standard(text), tables.mandarin_word, pieces)
        return with_person_names(tokens, tables.pinyin)

    def cantonese_source(self, text: str) -> SourceText:
        tables = self.tables
        tokens, hints = cantonese_sentence(
            standard(text), tables.cantonese_word, tables.mandarin_word, tables.rewritten_word
        )
        return SourceText(with_person_names(tokens, tables.pinyin), hints)

    def nearest(
        self, tokens: Sequence[PairToken], route: Route, limit: int, corpora: Sequence[Corpus] = ()
    ) -> list[NearPair]:
        side = Side.ENGLISH if route == Route.FROM_ENGLISH else Side.CHINESE
        keys = (token.key for token in tokens)
        return nearest_pairs(self.tables, keys, side, corpora or _CORPORA[route], limit)

    def nearest_by_people(
        self, tokens: Sequence[PairToken], route: Route, limit: int
    ) -> list[NearPair]:
        return self.nearest(tokens, route, limit, [Corpus.MANDARIN])

    def attempt(self, source: SourceText, route: Route, by_examples: bool = False) -> Attempt:
        """A pair with the very same words, or else the decoder's best."""
        tokens = source.tokens
        if len(tokens) < 2:
            return Attempt("", DOUBTFUL)
        if by_examples:
            return self._by_examples(tokens, route)
        if known := self._known(tokens, route):
            return known
        decoded = [self.decode(source._replace(tokens=piece), route) for piece in _pieces(tokens)]
        words = [word for each in decoded for word in each.proposals[0].words]
        fuller = [word for each in decoded for word in each.guess.words]
        is_usable = route != Route.FROM_ENGLISH and _keeps_the_facts(tokens, fuller, route)
        guess = self.written(fuller, route) if is_usable else ""
        attempt = Attempt(self.written(words, route), DOUBTFUL, guess=guess)
        if len(decoded) > 1 or decoded[0].unknown or not _keeps_the_facts(tokens, words, route):
            return attempt
        evidence = evidence_for(decoded[0], tokens)
        return attempt._replace(trust=evidence.trust(self.weights(route).trust), evidence=evidence)

    def _by_examples(self, tokens: Sequence[PairToken], route: Route) -> Attempt:
        """Wu and Liu's engine alone. It is sure when only pronouns, names or numbers differ."""
        vocabulary = self.tables.rewritten_word
        candidates = self.nearest(tokens, route, COMPARED)
        example = (
            most_similar(tokens, candidates, vocabulary).aligned if candidates else _NO_EXAMPLE
        )
        words, _, other_changes = construct(tokens, example, vocabulary)
        new = [token for token in tokens if token.key not in example.chinese]
        is_close = (
            not other_changes and all(token.tag == Tag.PRONOUN for token in new) and len(new) < 2
        )
        sure = candidates and is_close and _keeps_the_facts(tokens, words, route)
        basis = example.pair if candidates else None
        text = self.written(self.mended(words, tokens, route), route)
        return Attempt(text, CERTAIN if sure else DOUBTFUL, basis)

    def weights(self, route: Route) -> Weights:
        return self._weights[route] if self._weights else shipped_weights(route)

    def decode(self, source: SourceText, route: Route, effort: Effort | None = None) -> Decoding:
        mend = partial(self.mended, tokens=source.tokens, route=route)
        return decode(
            self._phrasing(route), source, self.weights(route), mend, effort or EFFORTS[route]
        )

    def mended(self, words: Sequence[str], tokens: Sequence[PairToken], route: Route) -> list[str]:
        if route == Route.FROM_ENGLISH:
            words = [_AS_IN_TAIWAN.get(word, word) for word in words]
            return with_measures(words, tokens, self.tables.mandarin_word, self.tables.classifier)
        names = [token.filling for token in tokens if token.key == NAME]
        return mended(words, tense_of(token.key for token in tokens), names)

    def written(self, words: Sequence[str], route: Route) -> str:
        if route == Route.FROM_ENGLISH:
            spaced = " ".join(w.translate(_MARKS) if len(w) == 1 else w for w in words)
            return re.sub(r"(?<![A-Za-z0-9]) | (?![A-Za-z0-9])", "", spaced).replace("<", "＜")
        return english_text(words)

    def _known(self, tokens: Sequence[PairToken], route: Route) -> Attempt | None:
        keys = [token.key for token in tokens]
        if any(token.filling for token in tokens):
            return None
        same = []
        for aligned, _ in self.nearest(tokens, route, limit=4):
            if route == Route.FROM_ENGLISH and [word.lower() for word in aligned.english] == keys:
                same.append(Attempt(aligned.pair.chinese, CERTAIN, aligned.pair))
            elif route != Route.FROM_ENGLISH and aligned.chinese == keys:
                same.append(Attempt(aligned.pair.english, CERTAIN, aligned.pair))
        own = route.domain
        return max(
            same, key=lambda each: (each.basis and each.basis.corpus == own) or False, default=None
        )

    def _is_name(self, word: str, starts_sentence: bool) -> bool:
        """A word with a capital is a name unless the pairs or the dictionary translate it."""
        lower = word.lower()
        if word in TRANSLITERATED.values():
            return True
        if starts_sentence and analyses(lower):
            return False
        known = self.tables.language_model(Side.ENGLISH).ids
        is_proper = any(
            (model := self.tables.mandarin_word(each)) and model.frequency and word in model.english
            for each in self.tables.mandarin_for(lower)
            if len(each) > 1
        )
        is_common = word in known or (lower in known and (starts_sentence or word.isupper()))
        return not (is_proper or is_common or word.endswith("."))


_NO_EXAMPLE = LinkedPair(SentencePair(Corpus.MANDARIN, "", "", ""), [STOP], "w", [STOP], [(0, 0)])


def _pieces(tokens: Sequence[PairToken]) -> Iterator[Sequence[PairToken]]:
    """A long sentence is cut after a comma, if it has one."""
    while len(tokens) > _LONGEST:
        marks = [at for at in range(_LONGEST) if tokens[at].key in (COMMA, STOP, QUESTION)]
        cut = marks[-1] + 1 if marks else _LONGEST
        yield tokens[:cut]
        tokens = tokens[cut:]
    yield tokens


def _keeps_the_facts(tokens: Sequence[PairToken], words: Sequence[str], route: Route) -> bool:
    """Whether every negation, number and name of the source is in the translation."""
    keys = [token.key for token in tokens]
    chinese, english = (words, keys) if route == Route.FROM_ENGLISH else (keys, words)
    if not agree_in_negation(chinese, english, loosely=True):
        return False
    if any(token.filling and token.filling not in words for token in tokens):
        return False
    places = sum(token.tag == Tag.NAME and not token.filling for token in tokens)
    return places <= sum(word[0].isupper() and word != "I" for word in words)
