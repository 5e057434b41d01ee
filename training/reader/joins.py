"""Trains the model of joins: a softmax over a space, a hyphen and `--`.

Each source of boundaries adds weights of its own to shared ones, and only the MOE's are kept. The
survey's writers hyphenate unlike the MOE and unlike each other, so each has more weights still.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.hashing import HashedFeatures
from taigilex.reader.join_features import JOIN_COLUMNS, JOIN_FEATURES, boundary_rows
from taigilex.reader.joins import JOINS, as_typed
from taigilex.reader.tokens import TokenOrigin
from training.reader.decoding import DecodedSample
from training.reader.ftrl import Floats, Ftrl, Slots, quantised
from training.reader.samples import LatticeSample

_HABITS = HashedFeatures(
    (*JOIN_COLUMNS, "author"), ["author", "author left.key", "author right.key"], bits=22
)
_BOUNDARIES = 1024
_BY_RULE = (TokenOrigin.NAME, TokenOrigin.NUMBER)
# Tuned on a fifth of the MOE's examples.
_RATE, _LEAST, _SMALLEST, _EPOCHS = 0.25, 0.05, 0.05, 3
_WEIGHTS = (0.5, 0.5, 0.3)  # of the three sources


class Boundaries(NamedTuple):
    slots: Slots
    """Those of `JOIN_FEATURES`, then one beyond them for the join before."""
    habits: Slots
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
    return Boundaries(slots, habits, labels.astype(np.intp))


def without_words(decoded: Sequence[DecodedSample], rarest: float) -> Iterator[LatticeSample]:
    """The samples as if no dictionary listed their words that score below `rarest`.

    The examples have few words that are not listed, so this teaches most about joining one.
    """
    for sample, (path, _) in decoded:
        lacking = {
            token.surface
            for token in path
            if token.size > 1 and token.score < rarest and token.origin not in _BY_RULE
        }
        if lacking:
            listed = sample.choices.lattice
            lattice = [[e for e in edges if e[0].surface not in lacking] for edges in listed]
            yield sample._replace(choices=sample.choices._replace(lattice=lattice))


def train_joins(
    examples: Boundaries, thinned: Boundaries, survey: Boundaries
) -> tuple[NDArray[np.int8], NDArray[np.int8]]:
    """`ReaderWeights.joins` and `.after_join`. `thinned` are of the examples `without_words`."""
    size = JOIN_FEATURES.size + len(JOINS)
    sources = examples, thinned, survey
    shared, *own = ([Ftrl(size, _RATE, _LEAST) for _ in JOINS[1:]] for _ in range(len(sources) + 1))
    habits = [Ftrl(_HABITS.size, _RATE, 0.0) for _ in JOINS[1:]]
    chance = np.random.default_rng(0)
    for _ in range(_EPOCHS):
        batches = [
            (number, rows)
            for number, count in enumerate(len(source.labels) for source in sources)
            for rows in np.array_split(chance.permutation(count), count // _BOUNDARIES + 1)
        ]
        for index in chance.permutation(len(batches)):
            number, rows = batches[index]
            source = sources[number]
            parts = [(shared, source.slots[rows]), (own[number], source.slots[rows])]
            if source is survey:
                parts.append((habits, source.habits[rows]))
            _step(parts, source.labels[rows], _WEIGHTS[number])
    sums = [a.weights + b.weights for a, b in zip(shared, own[0], strict=True)]
    table = quantised(np.column_stack(sums), _SMALLEST)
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
