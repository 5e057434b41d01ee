"""The one decoder, which translates a sentence's tokens from either language."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from taigilex.sentence.model import Language
from taigilex.translation.examples import Similar
from taigilex.translation.features import edge_features
from taigilex.translation.grammar.tokens import Token
from taigilex.translation.lattice import Edge, Evidence, build_edges
from taigilex.translation.records import Headword, Shelf, other
from taigilex.translation.search import Arcs, Targets, best_path, measure_targets, search
from taigilex.translation.store import Store, substrings
from taigilex.translation.symbols import BREAK, START, Floats, encode
from taigilex.translation.templates import template_edges
from taigilex.translation.weights import Domain, Weights, builtin_context, load_weights

_EXAMPLES_MODEL, _WORDS_MODEL, _NEWS_MODEL = range(3)
_TEMPLATE_BONUS = 20.0
_NEWS_MARGIN = 3.0
"""By how many nats the news model must win: in doubt, everyday speech is the better guess."""


class Lattice(NamedTuple):
    edges: list[Edge]
    features: Floats
    targets: Targets


class Decoded(NamedTuple):
    edges: list[Edge]
    scores: Floats
    """Each edge's merit out of context."""
    path: list[Edge]


class Decoder:
    def __init__(self, store: Store, language: Language) -> None:
        self.store = store
        self.language = language
        self._has_examples = store.has(f"{language}-context")

    def headwords(self, text: str) -> dict[str, Headword]:
        return self.store.headwords(self.language, substrings(text))

    def domain(self, text: str) -> Domain:
        if not self._has_examples:
            return Domain.BUILTIN
        if not self.store.has(f"{self.language}-news"):
            return Domain.EVERYDAY
        return Domain.NEWS if self.newsiness(text) > _NEWS_MARGIN else Domain.MIXED

    def newsiness(self, text: str) -> float:
        """The log odds that the text is news, by the more doubtful of two witnesses.

        The n-gram models alone would favour news, of which they have seen four times as much.
        """
        scores = self.store.language_models(self.language).score_text(BREAK + START + text)[1:]
        by_ngrams = (scores[:, _NEWS_MODEL] - scores[:, _EXAMPLES_MODEL]).sum()
        by_characters = self.store.array(f"{self.language}-news")[encode(text)].sum(dtype=float)
        return float(min(by_ngrams, 2 * by_characters))

    def decode(
        self,
        tokens: Sequence[Token],
        headwords: Mapping[str, Headword],
        domain: Domain,
        template: Similar | None = None,
    ) -> Decoded:
        weights = load_weights(self.language, domain)
        lattice = self.lattice(tokens, headwords, domain)
        scores = weights.score(lattice.features)
        merits = scores + lattice.targets.alone @ weights.language_models
        if template:
            for number in template_edges([token.text for token in tokens], template, lattice.edges):
                scores[number] += _TEMPLATE_BONUS * len(lattice.edges[number].source)
        path = best_path(self.search(lattice, scores, weights))
        return Decoded(lattice.edges, merits, [lattice.edges[number] for number in path])

    def search(self, lattice: Lattice, scores: Floats, weights: Weights) -> list[Arcs]:
        models = self.store.language_models(other(self.language))
        return search(lattice.edges, scores, lattice.targets, models, weights.language_models)

    def lattice(
        self, tokens: Sequence[Token], headwords: Mapping[str, Headword], domain: Domain
    ) -> Lattice:
        store, language = self.store, self.language
        strings = substrings("".join(token.text for token in tokens))
        evidence = Evidence(
            headwords,
            store.phrases(language, Shelf.EVERYDAY, strings) if self._has_examples else {},
            store.phrases(language, Shelf.NEWS, strings) if domain.reads_news else {},
        )
        edges = build_edges(tokens, evidence)
        targets = measure_targets(edges, store.language_models(other(language)))
        fluency = targets.alone.copy()
        if not domain.reads_news:
            fluency[:, _NEWS_MODEL] = 0
        context = (
            store.array(f"{language}-context") if self._has_examples else builtin_context(language)
        )
        return Lattice(edges, edge_features(edges, tokens, evidence, context, fluency), targets)
