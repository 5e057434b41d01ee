"""Fits the weights by which a translation is called sure, to a model's verdicts."""

import csv
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from taigilex.english.decoder.features import Route
from taigilex.english.decoder.trust import Evidence
from taigilex.models.arrays import Float64s
from taigilex.text.word_sets import word_set
from training.english.samples import DevTranslator

_SHRINKAGE = 0.02  # chosen
_FOLDS = 10
_RIGHT_SHARE = 0.94
"""Of the sure dev sentences. It is above nine in ten, since new text does a little worse."""

_GOOD_SIGNS = word_set(
    "fluency words_backward consensus forward backward weakest_forward weakest_backward"
)
"""More of these can only raise the trust, and more of any other evidence can only lower it."""

_JUDGED = Path(__file__).with_name("judged")
_FILES = {
    Route.FROM_CANTONESE: "cantonese.tsv",
    Route.FROM_MANDARIN: "taiwanese.tsv",
    Route.FROM_ENGLISH: "english.tsv",
}


class JudgedAttempt(NamedTuple):
    evidence: Evidence
    kept_its_meaning: bool


def judged_attempts(translator: DevTranslator, route: Route) -> Iterator[JudgedAttempt]:
    """A result that differs from the judged one is printed, to be judged anew."""
    with (_JUDGED / _FILES[route]).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    for row in rows:
        result, attempt = translator.result(row["input"], route)
        if result != row["result"]:
            print(f"not judged: {row['input']}\t{result}")
        elif attempt.evidence:
            yield JudgedAttempt(attempt.evidence, row["kept its meaning"] == "yes")


def fit_trust(judged: Sequence[JudgedAttempt]) -> Evidence:
    """Logistic regression. The bar is set on scores from folds that had not seen the sentence."""
    evidence = np.array([each.evidence for each in judged])
    kept = np.array([each.kept_its_meaning for each in judged], float)
    folds, scores = np.arange(len(kept)) % _FOLDS, np.empty(len(kept))
    for fold in range(_FOLDS):
        unseen = folds == fold
        scores[unseen] = evidence[unseen] @ _regression(evidence[~unseen], kept[~unseen])
    order = np.argsort(-scores)
    right_shares = kept[order].cumsum() / np.arange(1, len(kept) + 1)
    last = np.flatnonzero(right_shares >= _RIGHT_SHARE).max(initial=0)
    print(f"{last + 1} of {len(kept)} sure, {right_shares[last]:.0%} of them right")
    weights = _regression(evidence, kept)
    weights[0] -= scores[order[last]]
    return Evidence(*weights.round(4).tolist())


def _regression(evidence: Float64s, kept: Float64s) -> Float64s:
    mean, spread = evidence.mean(0), evidence.std(0)
    mean[0], spread[spread == 0] = 0, 1  # the constant
    scaled = (evidence - mean) / spread
    shrinkage = np.array([0, *[_SHRINKAGE] * (len(mean) - 1)])

    def loss(weights: Float64s) -> tuple[float, Float64s]:
        scores = scaled @ weights
        value = np.mean(np.logaddexp(0, scores) - kept * scores) + shrinkage @ weights**2
        return value, (expit(scores) - kept) @ scaled / len(scores) + 2 * shrinkage * weights

    signs = ((0, None) if name in _GOOD_SIGNS else (None, 0) for name in Evidence._fields[1:])
    bounds = [(None, None), *signs]
    weights: Float64s = minimize(loss, np.zeros(len(mean)), jac=True, bounds=bounds).x / spread
    weights[0] -= mean @ weights
    return weights
