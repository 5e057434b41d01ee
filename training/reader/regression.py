"""Logistic regression over named features."""

from collections import Counter
from collections.abc import Mapping, Sequence

from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression


def fit(
    rows: Sequence[Mapping[str, float]], labels: Sequence[int], penalty: float, fewest: int = 1
) -> list[dict[str, float]]:
    """For each class but class 0, how much each feature favours it over class 0.

    `penalty` weighs the L2 norm. A feature in fewer than `fewest` rows is left out.
    """
    seen = Counter(name for row in rows for name in row)
    vectoriser = DictVectorizer()
    vectoriser.fit([{name: 1.0 for name, count in seen.items() if count >= fewest}])
    model = LogisticRegression(C=1 / penalty, fit_intercept=False, solver="newton-cg", tol=1e-6)
    weights = model.fit(vectoriser.transform(rows), labels).coef_
    # With two classes, scikit-learn gives only the difference.
    relative = weights if len(weights) == 1 else weights[1:] - weights[0]
    return [dict(zip(vectoriser.feature_names_, row.tolist(), strict=True)) for row in relative]
