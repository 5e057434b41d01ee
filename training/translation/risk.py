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
_DECAY = 0.4
_DROPOUT = 0.2
_BETAS = (0.9, 0.99)
_EPSILON = 1e-6
_WARMING_STEPS = 20
_LEAST_SPREAD = 0.3
"""A feature that varies less is not magnified any further."""
_NEVER = -1e4
"""The log weight of a dead end; finite, so that differences of two are still numbers."""
_ENTROPY_WORTH = 0.7
"""Keeps rival paths alive, so that all of them teach; tuned on the dev slice."""


class Batch(NamedTuple):
    """Many graphs as one, whose arcs are sorted by level so that a level is one step."""

    sources: Indices
    nodes: Indices
    edges: Indices
    owners: Indices
    fluency: Float32s
    gains: Float64s
    features: Float32s
    levels: list[slice]
    firsts: Indices
    lasts: Indices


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
    )


def train(
    weights: ScorerWeights, graphs: Sequence[Graph], epochs: int, rate: float, seed: int = 0
) -> ScorerWeights:
    """AdamW, at a rate that holds for a third of the steps and then falls nearly to nothing."""
    torch.set_flush_denormal(True)
    random = np.random.default_rng(seed)
    shuffled = [graphs[number] for number in random.permutation(len(graphs))]
    batches = [batch_of(shuffled[at : at + _BATCH]) for at in range(0, len(graphs), _BATCH)]
    sample = np.concatenate([batch.features for batch in batches[:10]])
    mean, spread = sample.mean(axis=0), sample.std(axis=0).clip(min=_LEAST_SPREAD)
    for batch in batches:
        batch.features[:] = (batch.features - mean) / spread
    steps = np.concatenate([random.permutation(len(batches)) for _ in range(epochs)])
    parameters = [torch.tensor(one, requires_grad=True) for one in _rescaled(weights, spread, mean)]
    optimiser = torch.optim.AdamW(
        parameters, rate, betas=_BETAS, eps=_EPSILON, weight_decay=_DECAY, maximize=True, fused=True
    )
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimiser,
        lambda done: min(1, (done + 1) / _WARMING_STEPS, 1.5 * (1.005 - (done + 1) / len(steps))),
    )
    for number in steps:
        optimiser.zero_grad()
        scores = _arc_scores(parameters, batches[number], random)
        slopes = _arc_slopes(scores.detach().double().numpy(), batches[number])
        scores.backward(torch.from_numpy(slopes / _BATCH))
        optimiser.step()
        schedule.step()
    tuned = ScorerWeights(*(parameter.detach().numpy() for parameter in parameters))
    return _rescaled(tuned, 1 / spread, -mean / spread)


def _rescaled(weights: ScorerWeights, factors: Float32s, shifts: Float32s) -> ScorerWeights:
    """Weights that give for `features` what these give for `features * factors + shifts`."""
    return weights._replace(
        direct=weights.direct * factors,
        hidden=weights.hidden * factors[:, None],
        bias=weights.bias + shifts @ weights.hidden,
        offset=weights.offset + shifts @ weights.direct,
    )


def _arc_scores(
    parameters: Sequence[torch.Tensor], batch: Batch, random: np.random.Generator
) -> torch.Tensor:
    """`ScorerWeights.score` of each arc's edge, plus the language models' part."""
    direct, hidden, bias, second, second_bias, output, offset, language_models = parameters
    features = torch.from_numpy(batch.features)
    first = torch.relu(features @ hidden + bias)
    kept = random.integers(0, 256, first.shape, np.uint8) >= 256 * _DROPOUT
    first = first * torch.from_numpy(kept * np.float32(1 / (1 - _DROPOUT)))
    neurons = torch.relu(first @ second + second_bias)
    edge_scores = features @ direct + neurons @ output + offset
    fluency = torch.from_numpy(batch.fluency)
    return edge_scores.index_select(0, torch.from_numpy(batch.edges)) + fluency @ language_models


def _arc_slopes(scores: Float64s, batch: Batch) -> Float32s:
    """How expected gain and entropy move with each arc's score, by forward-backward sweeps."""
    before = _sweep(batch.sources, batch.nodes, batch.levels, batch.firsts, scores)
    after = _sweep(batch.nodes, batch.sources, batch.levels[::-1], batch.lasts, scores)
    through = before[batch.sources] + scores + after[batch.nodes]
    chances = np.exp(through - before[batch.lasts][batch.owners])
    gains = batch.gains - _ENTROPY_WORTH * scores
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
    totals = np.full(max(tails.max(), heads.max()) + 1, _NEVER)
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
