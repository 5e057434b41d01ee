"""The one decoder, which translates a sentence's words from either language."""

from collections.abc import Mapping, Sequence
from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.sentence.model import Language
from taigilex.translation.context_features import context_features
from taigilex.translation.edges import StringEvidence, TranslationEdge
from taigilex.translation.examples import Similar
from taigilex.translation.features import as_matrix
from taigilex.translation.grammar.words import SourceWord
from taigilex.translation.lattice import build_edges
from taigilex.translation.pairs import PairMeasurer
from taigilex.translation.records import LONGEST_PHRASE, Headword, Shelf, other
from taigilex.translation.search import MARGIN, Arcs, Targets, rank, search
from taigilex.translation.store import Store, substrings
from taigilex.translation.symbols import BREAK, START, encode
from taigilex.translation.templates import agreement, template_edges
from taigilex.translation.weights import (
    FOLDER,
    Domain,
    ScorerWeights,
    builtin_context,
    load_weights,
)

_EXAMPLES_MODEL, _WORDS_MODEL, _NEWS_MODEL = range(3)
_TEMPLATE_BONUS = 20.0
"""For each source symbol; chosen to outweigh any ordinary score."""
_AGREEMENT_BONUS = 3.0
"""Tuned on the dev slice."""
_DEPARTURE_COST = 7.0
"""The weights learnt the MOE's taste for the rare word that an example illustrates, but a lesson
wants the plain one. Chosen by reading the lesson sentences."""
_ESTABLISHED = 4
"""A pair in this many examples is ordinary usage, and costs nothing; tuned on the dev slice."""
_CHARACTER_ODDS_SCALE = 2
"""Chosen: single characters give weaker odds than n-grams do."""
_NEWS_MARGIN = 3.0
"""By how many nats the news model must win; chosen, as in doubt everyday speech is likelier."""


class Prepared(NamedTuple):
    """A sentence as the grammar has left it."""

    words: Sequence[SourceWord]
    headwords: Mapping[str, Headword]
    domain: Domain
    similar: Sequence[Similar]
    """The closest examples, best first."""


class TranslationLattice(NamedTuple):
    edges: list[TranslationEdge]
    features: Float32s
    """One row an edge."""
    feature_names: tuple[str, ...]
    targets: Targets


class BestEdges(NamedTuple):
    edges: list[TranslationEdge]
    scores: Float32s
    """Each edge's merit out of context."""
    path: list[TranslationEdge]
    regrets: dict[int, float]
    """By a hopeful edge's number, how far the best path through it falls behind `path`."""


class Decoder:
    def __init__(self, store: Store, language: Language) -> None:
        self.store = store
        self.language = language
        self.weights_folder = FOLDER
        self.margin = MARGIN
        self._measurers: dict[bool, PairMeasurer] = {}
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
        return float(min(by_ngrams, _CHARACTER_ODDS_SCALE * by_characters))

    def decode(
        self, source: Prepared, lattice: TranslationLattice, template: Similar | None
    ) -> BestEdges:
        words, domain = source.words, source.domain
        weights = load_weights(self.language, domain, self.weights_folder, lattice.feature_names)
        scores = weights.score(lattice.features)
        if self._is_cautious(domain):
            scores -= _DEPARTURE_COST * np.array([_thin_departures(e) for e in lattice.edges])
            scores += _AGREEMENT_BONUS * agreement(lattice.edges, source.similar)
        merits = scores + lattice.targets.alone @ weights.language_models
        if template:
            for number in template_edges([word.text for word in words], template, lattice.edges):
                scores[number] += _TEMPLATE_BONUS * len(lattice.edges[number].source)
        arcs = self.search(lattice, scores, weights)
        path, arc_regrets = rank(arcs)
        regrets: dict[int, float] = {}
        for number, regret in zip(arcs.edges, arc_regrets, strict=True):
            if regret < regrets.get(number, inf):
                regrets[number] = regret
        return BestEdges(lattice.edges, merits, [lattice.edges[number] for number in path], regrets)

    def search(self, lattice: TranslationLattice, scores: Float32s, weights: ScorerWeights) -> Arcs:
        models = self.store.language_models(other(self.language))
        shares = weights.language_models
        return search(lattice.edges, scores, lattice.targets, models, shares, self.margin)

    def lattices(self, sources: Sequence[Prepared]) -> list[TranslationLattice]:
        """Quicker together than apart, since their new pairs are measured in one go."""
        known = [self._evidence(source) for source in sources]
        edges = [
            build_edges(one.words, found, self._is_cautious(one.domain))
            for one, found in zip(sources, known, strict=True)
        ]
        lattices: dict[int, TranslationLattice] = {}
        for reads_news in {source.domain.reads_news for source in sources}:
            alike = [at for at, one in enumerate(sources) if one.domain.reads_news == reads_news]
            measurer = self._measurer(reads_news)
            measured = measurer.measure([(edges[at], known[at]) for at in alike])
            for at, pairs in zip(alike, measured, strict=True):
                columns = context_features(
                    edges[at], sources[at].words, known[at], pairs.keys, self._context_weights()
                )
                features = np.hstack([pairs.features, as_matrix(columns)])
                names = (*measurer.feature_names, *columns)
                lattices[at] = TranslationLattice(edges[at], features, names, pairs.targets)
        return [lattices[at] for at in range(len(sources))]

    def _is_cautious(self, domain: Domain) -> bool:
        """The core table ranks everyday Taiwanese, and says little of news or of Mandarin."""
        return self.language is Language.MANDARIN and domain is not Domain.NEWS

    def _evidence(self, source: Prepared) -> StringEvidence:
        store, language = self.store, self.language
        strings = substrings("".join([word.text for word in source.words]), LONGEST_PHRASE)
        return StringEvidence(
            source.headwords,
            store.phrases(language, Shelf.EVERYDAY, strings) if self._has_examples else {},
            store.phrases(language, Shelf.NEWS, strings) if source.domain.reads_news else {},
        )

    def _measurer(self, reads_news: bool) -> PairMeasurer:
        if reads_news not in self._measurers:
            models = self.store.language_models(other(self.language))
            self._measurers[reads_news] = PairMeasurer(models, reads_news)
        return self._measurers[reads_news]

    def _context_weights(self) -> NDArray[np.float16]:
        if self._has_examples:
            return self.store.array(f"{self.language}-context")
        return builtin_context(self.language, self.weights_folder)


def _thin_departures(edge: TranslationEdge) -> int:
    return 0 if edge.everyday and edge.everyday.times >= _ESTABLISHED else edge.departures
