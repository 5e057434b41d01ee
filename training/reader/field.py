"""Trains the context weights: a conditional random field over each clause's lattice.

Every path that reads a clause acceptably counts as right, so another accent teaches nothing.
"""

import random
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.context import EDGE_COLUMNS, EDGE_FEATURES, Script, edge_rows, is_learnt
from taigilex.reader.edges import EdgeTable
from taigilex.reader.hashing import HashedFeatures
from taigilex.reader.tokens import EDGE
from training.reader.ftrl import Floats, Ftrl, Slots, quantised
from training.reader.losses import edge_losses
from training.reader.samples import ESSAY, LatticeSample

Indices = NDArray[np.intp]
Reals = NDArray[np.float64]

# Weights for one author's habits. They are thrown away, so only what authors share is shipped.
_HABITS = HashedFeatures((*EDGE_COLUMNS, "author"), ["spelling author"], bits=22)
_PER_SYLLABLE = 7.0  # added to every path alike, to keep their probabilities in a float's range
_CLAUSES = 128


class FieldSettings(NamedTuple):
    """Tuned on the MOE's dev split and the survey's held-out texts."""

    rate: float = 0.2
    least: float = 0.3
    survey_weight: float = 0.45
    smallest: float = 0.1
    """Nats. Smaller weights are dropped to keep the file small."""
    margin: float = 2.0
    """Nats by which a right path should win, for each wrong syllable."""
    strictness: float = 8.0
    """Nats that a path loses as a right one, for each wrong syllable."""


class SampleGroup(NamedTuple):
    """What the clauses of one batch have in common."""

    is_prose: bool
    is_essay: bool
    is_romanised: bool
    fold: int


class EdgeBatch(NamedTuple):
    """The edges of some clauses, in order of the syllable at which they start."""

    slots: Slots
    habits: Slots
    group: SampleGroup
    learnt: NDArray[np.bool_]
    scores: Floats
    losses: Floats
    starts: Indices
    """Nodes, numbered through the batch."""
    ends: Indices
    finals: Indices
    """The last node of each edge's clause."""
    steps: Indices
    """Where the edges of each syllable begin."""
    pairs: Indices
    """The first and the second edge of each seen bigram, in order of the second."""
    bonuses: Reals
    """By how much each multiplies a path's probability, less 1."""


def edge_batches(samples: Sequence[LatticeSample]) -> list[EdgeBatch]:
    groups: dict[SampleGroup, list[LatticeSample]] = {}
    for sample in random.Random(0).sample(samples, len(samples)):
        is_romanised = sample.choices.script == Script.ROMANISED
        group = SampleGroup(sample.author > 0, sample.genre == ESSAY, is_romanised, sample.fold)
        groups.setdefault(group, []).append(sample)
    return [
        _batch(some[at : at + _CLAUSES], group)
        for group, some in groups.items()
        for at in range(0, len(some), _CLAUSES)
    ]


class Field:
    """Each column of the table adds weights of its own to shared ones (Daumé, 2007).

    The first learns from the MOE's examples, and the second from prose and romanisation.
    """

    def __init__(self, settings: FieldSettings) -> None:
        self._settings = settings
        self._shared, *self._columns = (
            Ftrl(EDGE_FEATURES.size, settings.rate, settings.least) for _ in range(3)
        )
        self._habits = Ftrl(_HABITS.size, 4 * settings.rate, 0.0)
        self._chance = random.Random(0)

    def epoch(self, batches: Sequence[EdgeBatch]) -> None:
        settings = self._settings
        for batch in self._chance.sample(batches, len(batches)):
            parts = self._parts(batch)
            learnt = sum(model.scores(slots) for model, slots, _ in parts)
            scores = batch.scores + learnt * batch.learnt
            gradients = _marginals(batch, scores + settings.margin * batch.losses)
            gradients -= _marginals(batch, scores - settings.strictness * batch.losses)
            gradients *= batch.learnt
            for model, slots, weight in parts:
                model.learn(slots, weight * gradients)

    def _parts(self, batch: EdgeBatch) -> list[tuple[Ftrl, Slots, float]]:
        """The models that score the batch, each with how much it learns from it."""
        is_prose, is_essay, is_romanised, _ = batch.group
        own = self._columns[is_prose or is_romanised]
        weight = self._settings.survey_weight if is_prose and not is_essay else 1.0
        shared = weight / 2 if is_prose and is_romanised else weight
        parts = [(self._shared, batch.slots, shared), (own, batch.slots, weight)]
        return [*parts, (self._habits, batch.habits, 1.0)] if is_prose else parts

    def table(self) -> NDArray[np.int8]:
        """`ReaderWeights.context`: for characters alone, and for a text with romanisation."""
        own = np.column_stack([column.weights for column in self._columns])
        return quantised(own + self._shared.weights[:, None], self._settings.smallest)


def _marginals(batch: EdgeBatch, scores: Floats) -> Floats:
    """The probability that a path goes through each edge, by the forward-backward algorithm."""
    own = np.exp(scores.astype(np.float64))
    firsts, seconds = batch.pairs
    pair_steps = np.searchsorted(seconds, batch.steps)
    spans = [
        (slice(*batch.steps[at : at + 2]), slice(*pair_steps[at : at + 2]))
        for at in range(len(batch.steps) - 1)
    ]
    reaching, leaving = np.zeros((2, batch.finals.max() + 1))
    reaching[batch.starts[spans[0][0]]] = leaving[batch.finals] = 1
    forward, backward = np.zeros((2, len(own)))
    for edges, pairs in spans:
        np.add.at(forward, seconds[pairs], forward[firsts[pairs]] * batch.bonuses[pairs])
        forward[edges] = (forward[edges] + reaching[batch.starts[edges]]) * own[edges]
        np.add.at(reaching, batch.ends[edges], forward[edges])
    for edges, pairs in reversed(spans):
        backward[edges] += leaving[batch.ends[edges]]
        np.add.at(leaving, batch.starts[edges], backward[edges] * own[edges])
        later = seconds[pairs]
        np.add.at(backward, firsts[pairs], backward[later] * own[later] * batch.bonuses[pairs])
    marginals: Floats = (forward * backward / reaching[batch.finals]).astype(np.float32)
    return marginals


def _batch(samples: Sequence[LatticeSample], group: SampleGroup) -> EdgeBatch:
    batch = [sample.choices for sample in samples]
    rows = edge_rows(batch, EdgeTable([choices.lattice for choices in batch]))
    scores: list[float] = []
    counts: list[int] = []
    bigrams: list[tuple[int, int, float]] = []
    for sample in samples:
        bigrams += _add_scores(sample, scores)
        counts += (*map(len, sample.choices.lattice), 0)
    nodes = np.array([len(sample.choices.lattice) + 1 for sample in samples])
    starts = np.repeat(np.arange(len(counts)), counts)
    clauses = np.repeat(np.arange(len(samples)), nodes)[starts]
    places = starts - (np.cumsum(nodes) - nodes)[clauses]
    sizes = rows[:, EDGE_COLUMNS.index("size")]
    authors = np.array([sample.author for sample in samples], np.uint32)[clauses]
    order = np.argsort(places, kind="stable")
    found = np.array(bigrams).reshape(-1, 3)
    pairs = np.argsort(order)[found[:, :2].astype(np.intp)]
    by_second = np.argsort(pairs[:, 1])
    losses = [loss for sample in samples for loss in edge_losses(sample)]
    return EdgeBatch(
        slots=EDGE_FEATURES.slots(rows[order]),
        habits=_HABITS.slots(np.column_stack((rows, authors))[order]),
        group=group,
        learnt=is_learnt(rows)[order],
        scores=(np.array(scores) + _PER_SYLLABLE * sizes).astype(np.float32)[order],
        losses=np.array(losses, np.float32)[order],
        starts=starts[order],
        ends=(starts + sizes)[order],
        finals=(np.cumsum(nodes) - 1)[clauses][order],
        steps=np.searchsorted(places[order], np.arange(places.max() + 2)),
        pairs=pairs[by_second].T,
        bonuses=np.expm1(found[by_second, 2]),
    )


def _add_scores(sample: LatticeSample, scores: list[float]) -> list[tuple[int, int, float]]:
    """Adds each edge's score before training, and returns the seen bigrams between edges."""
    lattice = sample.choices.lattice
    arrivals: list[list[tuple[int, dict[str, float]]]] = [[] for _ in range(len(lattice) + 1)]
    bigrams = []
    for start, edges in enumerate(lattice):
        for token, extra in edges:
            for earlier, followers in arrivals[start]:
                if token.key in followers:
                    bigrams.append((earlier, len(scores), followers[token.key]))
            if token.followers:
                arrivals[start + token.size].append((len(scores), token.followers))
            opening = 0.0 if start else sample.opening.followers.get(token.key, 0.0)
            scores.append(token.score + extra + opening)
    for last, followers in arrivals[-1]:
        scores[last] += followers.get(EDGE, 0.0)
    return bigrams
