"""Fits the decoder's weights to the highest expected chrF over the paths that it finds."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from sacrebleu.metrics.chrf import CHRF
from scipy.optimize import minimize

from taigilex.english.decoder.features import OptionFeatures, PathFeatures, Route, Weights
from taigilex.english.decoder.search import path_features
from taigilex.english.tokens.token import PairToken
from taigilex.english.translating.translator import PairTranslator

Floats = NDArray[np.float64]

# All chosen.
START = Weights(
    OptionFeatures(
        0.3, 0.25, 0.2, 0.2, 0.2, -0.3, -0.8, -0.5, -0.3, -0.5, -0.4, -0.3, -0.7, -0.2, 0.7, 1, -0.1
    ),
    PathFeatures(0.4, 0.2, -0.2, 0.4),
    trust=(),
)
_PATHS = 30
_SHARPNESS = 2.0
_PULL_TO_START = 0.004
_BETA = 1.5  # chrF's own 2 favours recall, and would reward padding


class Sample(NamedTuple):
    tokens: Sequence[PairToken]
    reference: str


def chrf_for(route: Route) -> CHRF:
    """A Han character says as much as three letters."""
    return CHRF(char_order=2 if route == Route.FROM_ENGLISH else 6, beta=_BETA)  # type: ignore[arg-type]


def tune(path: Path, route: Route, samples: Sequence[Sample], rounds: int) -> Weights:
    weights, metric = START, chrf_for(route)
    pools: list[dict[tuple[float, ...], float]] = [{} for _ in samples]
    scores: dict[tuple[str, str], float] = {}
    translator = PairTranslator(path, chosen := {route: weights})
    for _ in range(rounds):
        chosen[route], firsts = weights, []
        for (tokens, reference), pool in zip(samples, pools, strict=True):
            decoded = translator.decode(tokens, route)
            for rank, found in enumerate(decoded.paths[:_PATHS]):
                text = translator.written(found.words, tokens, route)
                if (text, reference) not in scores:
                    scores[text, reference] = metric.sentence_score(text, [reference]).score / 100
                own = map(sum, zip(*(option.features for option in found.options), strict=True))
                pool[(*own, *path_features(found.options, decoded.model))] = scores[text, reference]
                firsts += [scores[text, reference]] if rank == 0 else []
        print(f"{route}: mean sentence chrF {100 * np.mean(firsts):.1f}", flush=True)
        fitted = _fit(pools).round(3).tolist()
        split = len(OptionFeatures._fields)
        weights = Weights(OptionFeatures(*fitted[:split]), PathFeatures(*fitted[split:]), ())
    return weights


def _fit(pools: Sequence[dict[tuple[float, ...], float]]) -> Floats:
    features = np.array([row for pool in pools for row in pool]) * _SHARPNESS
    gains = np.array([gain for pool in pools for gain in pool.values()])
    owner = np.repeat(np.arange(len(pools)), [len(pool) for pool in pools])
    starts = np.flatnonzero(np.diff(owner, prepend=-1))
    start = np.array([*START.option, *START.path])

    def loss(weights: Floats) -> tuple[float, Floats]:
        scores = features @ weights
        chances = np.exp(scores - np.maximum.reduceat(scores, starts)[owner])
        chances /= np.bincount(owner, chances)[owner]
        expected = np.bincount(owner, chances * gains)
        slope = (chances * (gains - expected[owner])) @ features / len(pools)
        moved = weights - start
        return _PULL_TO_START * moved @ moved - expected.mean(), 2 * _PULL_TO_START * moved - slope

    return np.asarray(minimize(loss, start, jac=True, method="L-BFGS-B").x)
