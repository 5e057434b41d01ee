"""Remembers what is true of a source and its target in any sentence, since most pairs recur."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.sentence.model import Language
from taigilex.translation.context import pair_keys
from taigilex.translation.edges import StringEvidence, TranslationEdge
from taigilex.translation.features import as_matrix, pair_features
from taigilex.translation.fluency import MODELS, Fluency
from taigilex.translation.language_model import ORDER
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
    def __init__(self, language: Language, models: Fluency, reads_news: bool) -> None:
        self.feature_names: tuple[str, ...] = ()
        self._language = language
        self._models = models
        self._reads_news = reads_news
        self._rows: dict[tuple[str, str, bool], tuple[bytes, bytes]] = {}

    def measure(self, edges: Sequence[TranslationEdge], evidence: StringEvidence) -> MeasuredPairs:
        if len(self._rows) > _MOST_PAIRS:
            self._rows = {}  # replaced and not cleared, as another thread may be reading it
        rows = self._rows
        # A rule may bring back, without its evidence, a pair that was ruled out.
        pairs = [(e.source, e.target, bool(e.sense or e.everyday or e.news)) for e in edges]
        new = {pair: edge for pair, edge in zip(pairs, edges, strict=True) if pair not in rows}
        if new:
            rows.update(zip(new, self._new_rows(list(new.values()), evidence), strict=True))
        float_rows, code_rows = zip(*map(rows.__getitem__, pairs), strict=True)
        floats = np.frombuffer(b"".join(float_rows), np.float32).reshape(len(edges), -1)
        codes = np.frombuffer(b"".join(code_rows), np.uint64).reshape(len(edges), -1)
        alone, tails, features = np.hsplit(floats, [len(MODELS), 2 * len(MODELS)])
        targets = Targets(codes[:, :ORDER], codes[:, ORDER], alone, tails)
        return MeasuredPairs(features, targets, codes[:, ORDER + 1])

    def _new_rows(
        self, edges: Sequence[TranslationEdge], evidence: StringEvidence
    ) -> list[tuple[bytes, bytes]]:
        targets = measure_targets([edge.target for edge in edges], self._models)
        columns = pair_features(self._language, edges, evidence, targets.alone, self._reads_news)
        self.feature_names = tuple(columns)
        keys = pair_keys([(edge.source, edge.target) for edge in edges])
        floats = np.hstack([targets.alone, targets.tails, as_matrix(columns)])
        codes = np.column_stack([targets.heads, targets.endings, keys])
        return [(one.tobytes(), two.tobytes()) for one, two in zip(floats, codes, strict=True)]
