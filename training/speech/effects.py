"""Splits measurements into the effects of the factors behind them."""

from collections.abc import Hashable, Sequence

import numpy as np
from sklearn.linear_model import Ridge

from taigilex.models.arrays import Float64s

_REWEIGHTINGS = 6  # chosen, not tuned


def fit_effects(
    factors: Sequence[Sequence[Hashable]],
    values: Float64s,
    covariates: Float64s | None = None,
    shrinkage: float = 0.1,
) -> tuple[list[dict[Hashable, Float64s]], Float64s]:
    """The effect of each level of each factor, and the slope of each covariate.

    Least squares, reweighted towards the median so that mislabelled rows count little. A level
    that has `shrinkage` rows keeps half of its effect.
    """
    levels = [list(dict.fromkeys(factor)) for factor in factors]
    columns = [
        np.eye(len(own))[[own.index(level) for level in factor]]
        for factor, own in zip(factors, levels, strict=True)
    ]
    design = np.column_stack(columns if covariates is None else [*columns, covariates])
    weights = np.ones(len(values))
    for _ in range(_REWEIGHTINGS):
        ridge = Ridge(shrinkage, fit_intercept=False).fit(design, values, weights)
        solution = ridge.coef_.reshape(values.shape[1], -1).T
        errors = np.abs(values - design @ solution).mean(1)
        weights = 1 / np.maximum(errors / np.median(errors), 1)
    *effects, slopes = np.split(solution, np.cumsum([len(own) for own in levels]))
    named = [dict(zip(own, rows, strict=True)) for own, rows in zip(levels, effects, strict=True)]
    return named, slopes
