"""Minimum-risk training: raises the expected BLEU of all the paths through the search graphs."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.translation.symbols import Floats, Indices
from taigilex.translation.weights import Weights
from training.translation.graphs import Graph

Doubles = NDArray[np.float64]

_BATCH = 100
_DECAY = 0.03


class Batch(NamedTuple):
    """Many graphs as one, whose arcs are sorted by level so that a level is one step."""

    sources: Indices
    nodes: Indices
    edges: Indices
    owners: Indices
    fluency: Floats
    gains: Floats
    features: Floats
    levels: list[slice]
    firsts: Indices
    lasts: Indices
    reference_length: int


def batch_of(graphs: Sequence[Graph]) -> Batch:
    sizes = np.array([graph.nodes.max() + 1 for graph in graphs])
    firsts = sizes.cumsum() - sizes
    edge_bases = np.cumsum([0] + [len(graph.features) for graph in graphs])
    levels = np.concatenate([graph.levels for graph in graphs])
    order = levels.argsort(kind="stable")
    owners = np.repeat(np.arange(len(graphs)), [len(graph.edges) for graph in graphs])[order]
    bounds = levels[order].searchsorted(np.arange(1, levels.max() + 2))
    return Batch(
        np.concatenate([graph.sources for graph in graphs])[order] + firsts[owners],
        np.concatenate([graph.nodes for graph in graphs])[order] + firsts[owners],
        np.concatenate([graph.edges for graph in graphs])[order] + edge_bases[owners],
        owners,
        np.concatenate([graph.fluency for graph in graphs])[order],
        np.concatenate([graph.gains for graph in graphs])[order],
        np.concatenate([graph.features for graph in graphs], dtype=np.float32),
        list(map(slice, bounds[:-1], bounds[1:])),
        firsts,
        firsts + sizes - 1,
        sum(graph.reference_length for graph in graphs),
    )


def train(weights: Weights, graphs: Sequence[Graph], epochs: int, rate: float) -> Weights:
    """Adam with a falling rate."""
    random = np.random.default_rng(0)
    shuffled = [graphs[number] for number in random.permutation(len(graphs))]
    batches = [batch_of(shuffled[at : at + _BATCH]) for at in range(0, len(graphs), _BATCH)]
    weights = Weights(*(array.copy() for array in weights))
    means = [np.zeros_like(array) for array in weights]
    squares = [np.zeros_like(array) for array in weights]
    steps = np.concatenate([random.permutation(len(batches)) for _ in range(epochs)])
    for step, number in enumerate(steps, 1):
        pace = rate * min(1.0, 2 * (1.02 - step / len(steps)))
        gradients = _gradients(weights, batches[number])
        for array, gradient, mean, square in zip(weights, gradients, means, squares, strict=True):
            mean += 0.1 * (gradient - mean)
            square += 0.01 * (gradient**2 - square)
            change = mean / (1 - 0.9**step) / (np.sqrt(square / (1 - 0.99**step)) + 1e-6)
            array += pace * (change - _DECAY * array)
    return weights


def _gradients(weights: Weights, batch: Batch) -> Weights:
    activations = weights.activations(batch.features)
    edge_scores = batch.features @ weights.direct + activations @ weights.output
    scores = (edge_scores[batch.edges] + batch.fluency @ weights.language_models).astype(float)
    before = _sweep(batch.sources, batch.nodes, batch.levels, batch.firsts, scores)
    after = _sweep(batch.nodes, batch.sources, batch.levels[::-1], batch.lasts, scores)
    through = before[batch.sources] + scores + after[batch.nodes]
    chances = np.exp(through - before[batch.lasts][batch.owners])
    gains = batch.gains @ _slopes(chances @ batch.gains, batch)
    inward = np.exp(before[batch.sources] + scores - before[batch.nodes])
    outward = np.exp(after[batch.nodes] + scores - after[batch.sources])
    so_far = _expect(batch.sources, batch.nodes, batch.levels, inward, gains)
    to_come = _expect(batch.nodes, batch.sources, batch.levels[::-1], outward, gains)
    expected = so_far[batch.sources] + gains + to_come[batch.nodes]
    arcs = (chances * (expected - so_far[batch.lasts][batch.owners])).astype(np.float32)
    edges = np.bincount(batch.edges, arcs, len(batch.features)).astype(np.float32)
    inner = edges[:, None] * weights.output * (1 - activations**2)
    return Weights(
        edges @ batch.features,
        batch.features.T @ inner,
        inner.sum(axis=0),
        edges @ activations,
        arcs @ batch.fluency,
    )


def _sweep(
    tails: Indices, heads: Indices, levels: Sequence[slice], origins: Indices, scores: Doubles
) -> Doubles:
    """The log of the total weight of the paths from the origins to each node."""
    totals = np.full(max(tails.max(), heads.max()) + 1, -np.inf)
    totals[origins] = 0
    for level in levels:
        np.logaddexp.at(totals, heads[level], totals[tails[level]] + scores[level])
    return totals


def _expect(
    tails: Indices, heads: Indices, levels: Sequence[slice], shares: Doubles, gains: Doubles
) -> Doubles:
    """The mean gain of the paths that reach each node."""
    means = np.zeros(max(tails.max(), heads.max()) + 1)
    for level in levels:
        np.add.at(means, heads[level], shares[level] * (means[tails[level]] + gains[level]))
    return means


def _slopes(totals: Doubles, batch: Batch) -> Doubles:
    """How log BLEU moves with the matches of each order and with the length."""
    matches, length = totals[:-1], totals[-1]
    possible = length - len(batch.firsts) * np.arange(len(matches))
    # Smoothing the brevity penalty's corner keeps the length near the reference's.
    too_short = 1 / (1 + np.exp(np.clip(100 * (length / batch.reference_length - 1), -30, 30)))
    lengthening = too_short * batch.reference_length / length**2 - (1 / possible).mean()
    return np.append(1 / matches / len(matches), lengthening)
