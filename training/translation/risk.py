"""Minimum-risk training: raises the expected BLEU of all the paths through the search graphs."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch

from taigilex.models.arrays import Float32s, Float64s
from taigilex.translation.symbols import Indices
from taigilex.translation.weights import ScorerWeights
from training.translation.graphs import Graph

# These were chosen.
_BATCH = 100
_DECAY = 0.03
_BETAS = (0.9, 0.99)
_EPSILON = 1e-6
_BREVITY_SHARPNESS = 100


class Batch(NamedTuple):
    """Many graphs as one, whose arcs are sorted by level so that a level is one step."""

    sources: Indices
    nodes: Indices
    edges: Indices
    owners: Indices
    fluency: Float32s
    gains: Float32s
    features: Float32s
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


def train(
    weights: ScorerWeights, graphs: Sequence[Graph], epochs: int, rate: float
) -> ScorerWeights:
    """AdamW, at a rate that holds for half of the steps and then falls nearly to nothing."""
    random = np.random.default_rng(0)
    shuffled = [graphs[number] for number in random.permutation(len(graphs))]
    batches = [batch_of(shuffled[at : at + _BATCH]) for at in range(0, len(graphs), _BATCH)]
    steps = np.concatenate([random.permutation(len(batches)) for _ in range(epochs)])
    parameters = [torch.tensor(array, requires_grad=True) for array in weights]
    optimiser = torch.optim.AdamW(
        parameters, rate, betas=_BETAS, eps=_EPSILON, weight_decay=_DECAY, maximize=True
    )
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimiser, lambda done: min(1.0, 2 * (1.02 - (done + 1) / len(steps)))
    )
    for number in steps:
        optimiser.zero_grad()
        scores = _arc_scores(parameters, batches[number])
        slopes = _arc_slopes(scores.detach().double().numpy(), batches[number])
        scores.backward(torch.from_numpy(slopes))
        optimiser.step()
        schedule.step()
    return ScorerWeights(*(parameter.detach().numpy() for parameter in parameters))


def _arc_scores(parameters: Sequence[torch.Tensor], batch: Batch) -> torch.Tensor:
    """`ScorerWeights.score` of each arc's edge, plus the language models' part."""
    direct, hidden, bias, output, language_models = parameters
    features = torch.from_numpy(batch.features)
    edge_scores = features @ direct + torch.tanh(features @ hidden + bias) @ output
    fluency = torch.from_numpy(batch.fluency)
    return edge_scores[torch.from_numpy(batch.edges)] + fluency @ language_models


def _arc_slopes(scores: Float64s, batch: Batch) -> Float32s:
    """How expected log BLEU moves with each arc's score, by the forward-backward algorithm."""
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
    return (chances * (expected - so_far[batch.lasts][batch.owners])).astype(np.float32)


def _sweep(
    tails: Indices, heads: Indices, levels: Sequence[slice], origins: Indices, scores: Float64s
) -> Float64s:
    """The log of the total weight of the paths from the origins to each node."""
    totals = np.full(max(tails.max(), heads.max()) + 1, -np.inf)
    totals[origins] = 0
    for level in levels:
        np.logaddexp.at(totals, heads[level], totals[tails[level]] + scores[level])
    return totals


def _expect(
    tails: Indices, heads: Indices, levels: Sequence[slice], shares: Float64s, gains: Float64s
) -> Float64s:
    """The mean gain of the paths that reach each node."""
    means = np.zeros(max(tails.max(), heads.max()) + 1)
    for level in levels:
        np.add.at(means, heads[level], shares[level] * (means[tails[level]] + gains[level]))
    return means


def _slopes(totals: Float64s, batch: Batch) -> Float64s:
    """How log BLEU moves with the matches of each order and with the length."""
    matches, length = totals[:-1], totals[-1]
    possible = length - len(batch.firsts) * np.arange(len(matches))
    # Smoothing the brevity penalty's corner keeps the length near the reference's.
    too_short = 1 / (
        1 + np.exp(np.clip(_BREVITY_SHARPNESS * (length / batch.reference_length - 1), -30, 30))
    )
    lengthening = too_short * batch.reference_length / length**2 - (1 / possible).mean()
    return np.append(1 / matches / len(matches), lengthening)
