"""The one decoder, which translates sentences' words from either language, a batch at a time."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.sentence.model import Language
from taigilex.translation.context_features import (
    EdgeBatch,
    modelled_features,
    place_features,
    rival_features,
)
from taigilex.translation.edges import StringEvidence, TranslationEdge
from taigilex.translation.examples import Similar
from taigilex.translation.features import as_matrix
from taigilex.translation.fluency import EXAMPLES_MODEL, NEWS_MODEL, Fluency, blended, prose_model
from taigilex.translation.grammar.words import SourceWord
from taigilex.translation.lattice import build_edges
from taigilex.translation.pairs import PairMeasurer
from taigilex.translation.records import LONGEST_PHRASE, Headword, Shelf, other
from taigilex.translation.search import MARGIN, Arcs, TranslationLattice, rank, search
from taigilex.translation.store import Store, substrings
from taigilex.translation.symbols import BREAK, START, encode
from taigilex.translation.templates import agreement, template_edges
from taigilex.translation.weights import FOLDER, Domain, builtin_context, load_weights

_TEMPLATE_BONUS = 20.0
"""For each source symbol; chosen to outweigh any ordinary score."""
_DEPARTURE_COST = 3.0
"""The weights learnt the MOE's taste for the rare word that an example illustrates, but a lesson
wants the plain one. Chosen by reading the lesson sentences."""
_LENGTH_BONUS = 1.2
"""For each symbol of Mandarin, which is the wordier language; tuned on the dev slice."""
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

    @property
    def fluency(self) -> Fluency:
        goal = other(self.language)
        return Fluency(self.store.language_models(goal), prose_model(goal, self.weights_folder))

    def domain(self, text: str) -> Domain:
        if not self._has_examples:
            return Domain.BUILTIN
        if not self.store.has(f"{self.language}-news"):
            return Domain.EVERYDAY
        return Domain.NEWS if self.newsiness(text) > _NEWS_MARGIN else Domain.EVERYDAY

    def newsiness(self, text: str) -> float:
        """The log odds that the text is news, by the more doubtful of two witnesses.

        The n-gram models alone would favour news, of which they have seen four times as much.
        """
        scores = self.store.language_models(self.language).score_text(BREAK + START + text)[1:]
        by_ngrams = (scores[:, NEWS_MODEL] - scores[:, EXAMPLES_MODEL]).sum()
        by_characters = self.store.array(f"{self.language}-news")[encode(text)].sum(dtype=float)
        return float(min(by_ngrams, _CHARACTER_ODDS_SCALE * by_characters))

    def decode(
        self, sources: Sequence[Prepared], templates: Sequence[Similar | None]
    ) -> list[BestEdges]:
        lattices = self.lattices(sources)
        merits, scores, shares = [], [], []
        for source, lattice, template in zip(sources, lattices, templates, strict=True):
            names = lattice.feature_names
            weights = load_weights(self.language, source.domain, self.weights_folder, names)
            own = weights.score(lattice.features)
            if self._is_cautious(source.domain):
                own -= _DEPARTURE_COST * np.array([_thin_departures(e) for e in lattice.edges])
            elif self.language is Language.TAIWANESE and source.domain is not Domain.NEWS:
                own += _LENGTH_BONUS * np.array([len(edge.target) for edge in lattice.edges])
            merits.append(own + blended(lattice.targets.alone, weights.language_models))
            if template:
                words = [word.text for word in source.words]
                for number in template_edges(words, template, lattice.edges):
                    own[number] += _TEMPLATE_BONUS * len(lattice.edges[number].source)
            scores.append(own)
            shares.append(weights.language_models)
        arcs = search(lattices, scores, shares, self.fluency, self.margin)
        return list(map(_best_edges, lattices, merits, arcs))

    def lattices(self, sources: Sequence[Prepared]) -> list[TranslationLattice]:
        lattices: dict[int, TranslationLattice] = {}
        for domain in {source.domain for source in sources}:
            alike = {at: source for at, source in enumerate(sources) if source.domain is domain}
            lattices.update(zip(alike, self._lattices(list(alike.values())), strict=True))
        return [lattices[at] for at in range(len(sources))]

    def _lattices(self, sources: Sequence[Prepared]) -> list[TranslationLattice]:
        """Of sentences of one domain."""
        evidence = self._evidence(sources)
        edges = [build_edges(one.words, evidence, self._is_cautious(one.domain)) for one in sources]
        batch = EdgeBatch.of([source.words for source in sources], edges)
        measurer = self._measurer(sources[0].domain.reads_news)
        pairs = measurer.measure(batch.edges, evidence)
        agreements = map(agreement, edges, [source.similar for source in sources])
        columns = {
            **place_features(batch),
            **rival_features(batch, pairs.features, measurer.feature_names),
            **modelled_features(batch, evidence, pairs.keys, self._context_weights()),
            "agreement with the closest examples": 2 * np.concatenate(list(agreements)),
        }
        features = np.hstack([pairs.features, as_matrix(columns)])
        names = (*measurer.feature_names, *columns)
        parts = (slice(*bounds) for bounds in pairwise(accumulate(map(len, edges), initial=0)))
        return [
            TranslationLattice(own, features[part], names, pairs.targets.part(part))
            for own, part in zip(edges, parts, strict=True)
        ]

    def _is_cautious(self, domain: Domain) -> bool:
        """The core table ranks everyday Taiwanese, and says little of news or of Mandarin."""
        return self.language is Language.MANDARIN and domain is not Domain.NEWS

    def _evidence(self, sources: Sequence[Prepared]) -> StringEvidence:
        store, language = self.store, self.language
        headwords = {text: found for one in sources for text, found in one.headwords.items()}
        if not self._has_examples:
            return StringEvidence(headwords, {}, {})
        texts = ["".join([word.text for word in source.words]) for source in sources]
        strings = substrings(BREAK.join(texts), LONGEST_PHRASE)
        return StringEvidence(
            headwords,
            store.phrases(language, Shelf.EVERYDAY, strings),
            store.phrases(language, Shelf.NEWS, strings) if sources[0].domain.reads_news else {},
        )

    def _measurer(self, reads_news: bool) -> PairMeasurer:
        if reads_news not in self._measurers:
            self._measurers[reads_news] = PairMeasurer(self.language, self.fluency, reads_news)
        return self._measurers[reads_news]

    def _context_weights(self) -> NDArray[np.float16]:
        if self._has_examples:
            return self.store.array(f"{self.language}-context")
        return builtin_context(self.language, self.weights_folder)


def _best_edges(lattice: TranslationLattice, merits: Float32s, arcs: Arcs) -> BestEdges:
    path, arc_regrets = rank(arcs)
    regrets: dict[int, float] = {}
    for number, regret in zip(arcs.edges, arc_regrets, strict=True):
        if regret < regrets.get(number, inf):
            regrets[number] = regret
    return BestEdges(lattice.edges, merits, [lattice.edges[number] for number in path], regrets)


def _thin_departures(edge: TranslationEdge) -> int:
    return 0 if edge.everyday and edge.everyday.times >= _ESTABLISHED else edge.departures
