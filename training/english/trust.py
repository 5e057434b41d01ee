"""Fits the weights by which a translation is called sure."""

from collections.abc import Sequence

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from taigilex.english.decoder.decoding import Evidence
from taigilex.english.decoder.features import Route
from taigilex.english.translating.translator import PairTranslator
from training.english.tuning import Sample, chrf_for

_SHRINKAGE = 0.01  # chosen

SURE_SHARE = {Route.FROM_CANTONESE: 0.16, Route.FROM_MANDARIN: 0.3, Route.FROM_ENGLISH: 0.33}
"""Of the dev sentences. A model read them in order of trust, and set these where about one
translation in ten had lost its meaning."""


def fit_trust(translator: PairTranslator, route: Route, samples: Sequence[Sample]) -> Evidence:
    """Logistic regression on how near each translation comes to its reference."""
    metric, rows, nearness = chrf_for(route), [], []
    for tokens, reference in samples:
        decoded = translator.decode(tokens, route)
        text = translator.written(decoded.paths[0].words, tokens, route)
        rows.append(decoded.evidence)
        nearness.append(metric.sentence_score(text, [reference]).score / 100)
    evidence, targets = np.array(rows), np.array(nearness)
    mean, spread = evidence.mean(0), evidence.std(0)
    mean[0], spread[spread == 0] = 0, 1  # the constant
    scaled = (evidence - mean) / spread

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        scores = scaled @ weights
        value = np.mean(np.logaddexp(0, scores) - targets * scores) + _SHRINKAGE * weights @ weights
        return value, (expit(scores) - targets) @ scaled / len(scores) + 2 * _SHRINKAGE * weights

    weights = minimize(loss, np.zeros(len(mean)), jac=True).x / spread
    weights[0] -= np.quantile(evidence @ weights, 1 - SURE_SHARE[route])
    return Evidence(*weights.round(4).tolist())
