"""Remembers what is true of a source and its target in any sentence, since most pairs recur."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.translation.context import pair_keys
from taigilex.translation.edges import StringEvidence, TranslationEdge
from taigilex.translation.features import as_matrix, pair_features
from taigilex.translation.language_model import ORDER, LanguageModels
from taigilex.translation.search import Targets, measure_targets
from taigilex.translation.symbols import Codes

_MOST_PAIRS = 30_000
"""Chosen: about 20 MB."""


class MeasuredPairs(NamedTuple):
    """One row an edge."""

    features: Float32s
    targets: Targets
    keys: Codes
    """As the context model knows each pair."""


class PairMeasurer:
    def __init__(self, models: LanguageModels, reads_news: bool) -> None:
        self.feature_names: tuple[str, ...] = ()
        self._models = models
        self._reads_news = reads_news
        self._rows: dict[tuple[str, str, bool], tuple[bytes, bytes]] = {}

    def measure(
        self, sentences: Sequence[tuple[Sequence[TranslationEdge], StringEvidence]]
    ) -> list[MeasuredPairs]:
        if len(self._rows) > _MOST_PAIRS:
            self._rows = {}  # replaced and not cleared, as another thread may be reading it
        rows = self._rows
        edges = [edge for found, _ in sentences for edge in found]
        # A rule may bring back, without its evidence, a pair that was ruled out.
        pairs = [(e.source, e.target, bool(e.sense or e.everyday or e.news)) for e in edges]
        new = {pair: edge for pair, edge in zip(pairs, edges, strict=True) if pair not in rows}
        if new:
            evidence = _joined([known for _, known in sentences])
            rows.update(zip(new, self._new_rows(list(new.values()), evidence), strict=True))
        float_rows, code_rows = zip(*map(rows.__getitem__, pairs), strict=True)
        floats = np.frombuffer(b"".join(float_rows), np.float32).reshape(len(edges), -1)
        codes = np.frombuffer(b"".join(code_rows), np.uint64).reshape(len(edges), -1)
        bounds = pairwise(accumulate((len(found) for found, _ in sentences), initial=0))
        return [self._unpacked(floats[start:end], codes[start:end]) for start, end in bounds]

    def _unpacked(self, floats: Float32s, codes: Codes) -> MeasuredPairs:
        count = self._models.values.shape[2]
        alone, tails = floats[:, :count], floats[:, count : 2 * count]
        targets = Targets(codes[:, :ORDER], codes[:, ORDER], alone, tails)
        return MeasuredPairs(floats[:, 2 * count :], targets, codes[:, ORDER + 1])

    def _new_rows(
        self, edges: Sequence[TranslationEdge], evidence: StringEvidence
    ) -> list[tuple[bytes, bytes]]:
        targets = measure_targets([edge.target for edge in edges], self._models)
        columns = pair_features(edges, evidence, targets.alone, self._reads_news)
        self.feature_names = tuple(columns)
        keys = pair_keys([(edge.source, edge.target) for edge in edges])
        floats = np.hstack([targets.alone, targets.tails, as_matrix(columns)])
        codes = np.column_stack([targets.heads, targets.endings, keys])
        return [(one.tobytes(), two.tobytes()) for one, two in zip(floats, codes, strict=True)]


def _joined(known: Sequence[StringEvidence]) -> StringEvidence:
    return StringEvidence(
        {string: found for one in known for string, found in one.headwords.items()},
        {string: found for one in known for string, found in one.everyday.items()},
        {string: found for one in known for string, found in one.news.items()},
    )
