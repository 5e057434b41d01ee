"""Fits the decoder's weights to the highest expected chrF over the translations that it finds."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from sacrebleu.metrics.chrf import CHRF
from scipy.optimize import minimize

from taigilex.english.decoder.decoding import Effort
from taigilex.english.decoder.features import (
    OptionFeatures,
    PathFeatures,
    Route,
    Weights,
    WholeFeatures,
)
from taigilex.english.tokens.source_text import SourceText
from taigilex.english.translating.translator import PairTranslator
from taigilex.models.arrays import Float64s

# All chosen.
_OPTION = OptionFeatures(
    forward=0.2, backward=0.5, words_forward=0.05, words_backward=0.4, in_domain=0.6, rarity=-0.4,
    dropped=-0.8, added=-0.5, from_dictionary=-0.4, dictionary_rank=-0.6, from_gloss=0.8,
    from_sense=-0.2, from_reading=0.2, from_rival=-1.2, overrules=-0.2, unexplained=-0.3,
    unprompted=-0.3, inflected=-0.7, empty=-0.3, phrases=0.1, words=1.1, content_words=0,
    letters=0.4, tense=0.7, hinted=0.5,
)  # fmt: skip
_PATH = PathFeatures(0.55, 0.3, -0.2, 0.3)
_WHOLE = WholeFeatures(-1, -0.7, -1.5, -0.5, 0.45, 0.45)
_CHOICE = (*(each / 2 for each in (*_OPTION, *_PATH)), *_WHOLE)
START = Weights(_OPTION, _PATH, _CHOICE, _CHOICE, trust=())
_EFFORT = Effort(paths=40, nodes=400, finalists=40)
_SHARPNESS = 1.5
_PULL_TO_START = 0.002
_GUESS_PULLS = {Route.FROM_MANDARIN: 0.0002}  # by cross-validation

_BETAS = 1, 2
"""How much recall outweighs precision: for the choice, and for a guess, as in chrF itself."""

Pool = dict[tuple[float, ...], tuple[float, ...]]
"""The features of each translation of one sentence, and what it gains by each beta."""


class TuningSample(NamedTuple):
    source: SourceText
    reference: str


def tune(path: Path, route: Route, samples: Sequence[TuningSample], rounds: int) -> Weights:
    translator = PairTranslator(path, chosen := {route: START})
    pools: list[Pool] = [{} for _ in samples]
    for _ in range(rounds):
        for sample, pool in zip(samples, pools, strict=True):
            pool.update(pool_of(translator, route, sample))
        chosen[route] = fitted(pools, route)
    return chosen[route]


def pool_of(translator: PairTranslator, route: Route, sample: TuningSample) -> Pool:
    """A long sentence gains more, as it does in the chrF of a whole set."""
    # A Han character says as much as three letters.
    order = 2 if route == Route.FROM_ENGLISH else 6
    metrics = [CHRF(order, beta=beta, references=[[sample.reference]]) for beta in _BETAS]
    size = min(len(sample.reference) / order / 6, 2)
    pool = {}
    for each in translator.decode(sample.source, route, _EFFORT).proposals:
        text = translator.written(each.words, route)
        scores = (metric.corpus_score([text], None).score for metric in metrics)
        pool[tuple(each.features)] = tuple(size * score / 100 for score in scores)
    return pool


def fitted(pools: Sequence[Pool], route: Route) -> Weights:
    """The search serves both choices, and cannot see the features of a whole translation."""
    close, full = np.array([gains for pool in pools for gains in pool.values()]).T
    search = _fit(pools, (close + full) / 2, (*START.option, *START.path))
    choice = _fit(pools, close, START.choice)
    guess = _fit(pools, full, START.choice, _GUESS_PULLS.get(route, _PULL_TO_START))
    split = len(OptionFeatures._fields)
    option, path = OptionFeatures(*search[:split]), PathFeatures(*search[split:])
    return Weights(option, path, choice, guess, trust=())


def _fit(
    pools: Sequence[Pool], gains: Float64s, first: Sequence[float], pull: float = _PULL_TO_START
) -> tuple[float, ...]:
    start = np.array(first)
    features = np.array([row[: len(start)] for pool in pools for row in pool]) * _SHARPNESS
    owner = np.repeat(np.arange(len(pools)), [len(pool) for pool in pools])
    starts = np.flatnonzero(np.diff(owner, prepend=-1))

    def loss(weights: Float64s) -> tuple[float, Float64s]:
        scores = features @ weights
        chances = np.exp(scores - np.maximum.reduceat(scores, starts)[owner])
        chances /= np.bincount(owner, chances)[owner]
        expected = np.bincount(owner, chances * gains)
        slope = (chances * (gains - expected[owner])) @ features / len(pools)
        moved = weights - start
        return pull * moved @ moved - expected.mean(), 2 * pull * moved - slope

    return tuple(minimize(loss, start, jac=True, method="L-BFGS-B").x.round(3).tolist())
