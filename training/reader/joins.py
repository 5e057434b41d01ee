"""Trains the model of joins: a softmax over a space, a hyphen and `--`.

The survey's writers hyphenate unlike the MOE and unlike each other. So each has weights of their
own, which are thrown away, and the MOE has its own too, which are added to the shared ones.
"""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.hashing import HashedFeatures
from taigilex.reader.join_features import JOIN_COLUMNS, JOIN_FEATURES, boundary_rows
from taigilex.reader.joins import JOINS, as_typed
from training.reader.decoding import DecodedSample
from training.reader.ftrl import Floats, Ftrl, Slots, quantised

_HABITS = HashedFeatures(
    (*JOIN_COLUMNS, "author"), ["author", "author left.key", "author right.key"], bits=22
)
_BOUNDARIES = 1024


class JoinSettings(NamedTuple):
    """Tuned on the MOE's dev split and the survey's held-out texts."""

    rate: float = 0.5
    least: float = 0.25
    survey_weight: float = 0.15
    smallest: float = 0.1
    epochs: int = 3


class Boundaries(NamedTuple):
    slots: Slots
    """Those of `JOIN_FEATURES`, then one beyond them for the join before."""
    habits: Slots
    in_survey: NDArray[np.bool_]
    labels: NDArray[np.intp]
    """Indexes of `JOINS`."""


def boundaries(decoded: Sequence[DecodedSample]) -> Boundaries:
    """Those between characters at which nothing settles the join."""
    paths, facts = [], []
    for sample, (path, _) in decoded:
        stretch = sample.choices.stretch
        tokens, settled = as_typed(stretch, path, segmented=False)
        paths.append((sample.choices, tokens))
        starts = [0, *accumulate(token.size for token in tokens[:-1])]
        joins = [0, *(JOINS.index(sample.gold.joins[start]) for start in starts[1:])]
        for start, (previous, join) in zip(starts[1:], pairwise(joins), strict=True):
            facts.append((start not in settled, sample.author, previous, join))
    table = np.array(facts, np.uint32)
    is_open = table[:, 0] > 0
    rows = boundary_rows(paths)[is_open]
    _, authors, before, labels = table[is_open].T
    slots = np.column_stack((JOIN_FEATURES.slots(rows), JOIN_FEATURES.size + before))
    habits = _HABITS.slots(np.column_stack((rows, authors)))
    return Boundaries(slots, habits, authors > 0, labels.astype(np.intp))


def train_joins(
    data: Boundaries, settings: JoinSettings
) -> tuple[NDArray[np.int8], NDArray[np.int8]]:
    """`ReaderWeights.joins` and `ReaderWeights.after_join`."""
    size = JOIN_FEATURES.size + len(JOINS)
    shared, moe, survey = (
        [Ftrl(size, settings.rate, settings.least) for _ in JOINS[1:]] for _ in range(3)
    )
    habits = [Ftrl(_HABITS.size, settings.rate, 0.0) for _ in JOINS[1:]]
    chance = np.random.default_rng(0)
    for _ in range(settings.epochs):
        batches = [
            batch
            for rows in (np.flatnonzero(data.in_survey), np.flatnonzero(~data.in_survey))
            for batch in np.array_split(chance.permutation(rows), len(rows) // _BOUNDARIES + 1)
        ]
        for index in chance.permutation(len(batches)):
            rows = batches[index]
            slots, weight = data.slots[rows], 1.0
            parts = [(shared, slots), (moe, slots)]
            if data.in_survey[rows[0]]:
                parts = [(shared, slots), (survey, slots), (habits, data.habits[rows])]
                weight = settings.survey_weight
            _step(parts, data.labels[rows], weight)
    sums = [a.weights + b.weights for a, b in zip(shared, moe, strict=True)]
    table = quantised(np.column_stack(sums), settings.smallest)
    return table[: JOIN_FEATURES.size], table[JOIN_FEATURES.size :]


def _step(parts: list[tuple[list[Ftrl], Slots]], labels: NDArray[np.intp], weight: float) -> None:
    odds: Floats = np.zeros((len(JOINS), len(labels)), np.float32)
    for models, slots in parts:
        odds[1:] += [model.scores(slots) for model in models]
    gradients = np.exp(odds - odds.max(axis=0))
    gradients /= gradients.sum(axis=0)
    gradients[labels, np.arange(len(labels))] -= 1
    for models, slots in parts:
        for model, own in zip(models, gradients[1:], strict=True):
            model.learn(slots, weight * own)
