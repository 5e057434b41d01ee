"""Multinomial logistic regression over named features."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse, special

Floats = NDArray[np.float64]


def fit(
    rows: Sequence[Mapping[str, float]], labels: Sequence[int], penalty: float, fewest: int = 1
) -> dict[str, Floats]:
    """Each feature's weight for each class but class 0, relative to class 0."""
    seen = Counter(name for row in rows for name in row)
    columns = {name: i for i, name in enumerate(n for n, count in seen.items() if count >= fewest)}
    matrix = _matrix(rows, columns)
    targets = np.eye(max(labels) + 1)[list(labels)]
    # Frequent and rare features converge alike when each is scaled by its own curvature.
    scale = (penalty + 0.05 * np.asarray(matrix.sum(axis=0)).reshape(-1, 1)) ** -0.5

    def objective(flat: Floats) -> tuple[float, Floats]:
        weights = flat.reshape(len(columns), -1) * scale
        logs = special.log_softmax(matrix @ weights, axis=1)
        loss = penalty / 2 * (weights**2).sum() - (logs * targets).sum()
        gradient = matrix.T @ (np.exp(logs) - targets) + penalty * weights
        return loss, (gradient * scale).ravel()

    start = np.zeros(len(columns) * targets.shape[1])
    found = optimize.minimize(
        objective, start, jac=True, method="L-BFGS-B", options={"maxiter": 60}
    )
    weights = found.x.reshape(len(columns), -1) * scale
    return dict(zip(columns, weights[:, 1:] - weights[:, :1], strict=True))


def _matrix(rows: Sequence[Mapping[str, float]], columns: dict[str, int]) -> sparse.csr_array:
    values: list[float] = []
    indices: list[int] = []
    ends = [0]
    for row in rows:
        known = [name for name in row if name in columns]
        values += (row[name] for name in known)
        indices += (columns[name] for name in known)
        ends.append(len(values))
    return sparse.csr_array((values, indices, ends), shape=(len(rows), len(columns)))
