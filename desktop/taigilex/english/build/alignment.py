"""Word alignment by two hidden Markov models, one each way, that are trained to agree."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Links = list[tuple[int, int]]

# All chosen.
_ROUNDS_WITHOUT_ORDER, _ROUNDS = 3, 7
_UNALIGNED = 0.2
_DICTIONARY_COUNT = 1.5
_SMOOTHING = 0.002
_LEAST_BELIEF = 0.45


class Alignment(NamedTuple):
    links: Links
    source_scores: list[float]
    """For each word, the log of its chance given the words that it is linked to."""
    target_scores: list[float]


def align(
    pairs: Sequence[tuple[Sequence[str], Sequence[str]]], is_listed: Callable[[str, str], bool]
) -> list[Alignment]:
    """`is_listed` says whether a dictionary has one word as a translation of the other."""
    source_ids: dict[str, int] = {}
    target_ids: dict[str, int] = {}
    by_shape = defaultdict(list)
    for number, (source, target) in enumerate(pairs):
        by_shape[len(source), len(target)].append(number)
    batches = [
        (
            _ids([pairs[n][0] for n in numbers], source_ids),
            _ids([pairs[n][1] for n in numbers], target_ids),
        )
        for numbers in by_shape.values()
    ]
    grids = [s[:, :, None] * len(target_ids) + t[:, None, :] for s, t in batches]
    cells, flat = np.unique(np.concatenate([grid.ravel() for grid in grids]), return_inverse=True)
    pieces = np.split(flat, np.cumsum([grid.size for grid in grids])[:-1])
    grids = [piece.reshape(grid.shape) for piece, grid in zip(pieces, grids, strict=True)]
    source_of, target_of = np.divmod(cells, len(target_ids))
    sources, targets = list(source_ids), list(target_ids)
    listed = (
        is_listed(sources[s], targets[t])
        for s, t in zip(source_of.tolist(), target_of.tolist(), strict=True)
    )
    prior = _DICTIONARY_COUNT * np.fromiter(listed, float, len(cells))
    source_alone, target_alone = (_shares([batch[side] for batch in batches]) for side in (0, 1))
    counts = prior + 0.1
    for round_ in range(_ROUNDS):
        forward, backward = _given(counts, source_of), _given(counts, target_of)
        ordered = round_ >= _ROUNDS_WITHOUT_ORDER
        beliefs = [
            (
                _beliefs(forward[grid], target_alone[t], ordered),
                _beliefs(backward[grid].swapaxes(1, 2), source_alone[s], ordered).swapaxes(1, 2),
            )
            for grid, (s, t) in zip(grids, batches, strict=True)
        ]
        agreed = np.concatenate([np.sqrt(one * other).ravel() for one, other in beliefs])
        counts = prior + np.bincount(flat, agreed, len(cells))
    found: dict[int, Alignment] = {}
    for numbers, grid, (s, t), (one, other) in zip(
        by_shape.values(), grids, batches, beliefs, strict=True
    ):
        linked = (one + other) / 2 > _LEAST_BELIEF
        source_scores = _word_scores(backward[grid], linked, source_alone[s], axis=2)
        target_scores = _word_scores(forward[grid], linked, target_alone[t], axis=1)
        found.update(
            zip(
                numbers,
                map(Alignment, [[] for _ in numbers], source_scores, target_scores),
                strict=True,
            )
        )
        for row, source_at, target_at in np.argwhere(linked).tolist():
            found[numbers[row]].links.append((source_at, target_at))
    return [found[number] for number in range(len(pairs))]


def _ids(sentences: Sequence[Sequence[str]], ids: dict[str, int]) -> NDArray[np.int64]:
    return np.array([[ids.setdefault(word, len(ids)) for word in each] for each in sentences])


def _shares(batches: Sequence[NDArray[np.int64]]) -> Floats:
    counts = np.bincount(np.concatenate([batch.ravel() for batch in batches]))
    return np.asarray(counts / counts.sum())


def _given(counts: Floats, word_of: NDArray[np.int64]) -> Floats:
    """The added count keeps a rare word from claiming every word beside it."""
    return np.asarray((counts + _SMOOTHING / 100) / (np.bincount(word_of, counts)[word_of] + 1))


def _beliefs(chances: Floats, alone: Floats, ordered: bool) -> Floats:
    """For a batch of sentences, the chance that each word (last axis) comes from each state."""
    sentences, states, steps = chances.shape
    if not ordered:
        linked = chances * (1 - _UNALIGNED) / states
        return np.asarray(linked / (linked.sum(1) + _UNALIGNED * alone)[:, None, :])
    jumps = np.arange(states)[None, :] - np.arange(-1, states)[:, None]
    moves = 0.04 + 0.45 ** np.abs(jumps - 1.0) * np.where(jumps == 0, 0.7, 1)
    moves *= (1 - _UNALIGNED) / moves.sum(1, keepdims=True)
    # State 0 is before the first word. An unaligned word leaves the state as it was.
    state = np.zeros((sentences, states + 1))
    state[:, 0] = 1
    entered, scales = np.empty_like(chances), np.empty((sentences, steps))
    for step in range(steps):
        entering = (state @ moves) * chances[:, :, step]
        state = state * (_UNALIGNED * alone[:, step, None])
        state[:, 1:] += entering
        scales[:, step] = state.sum(1)
        state /= scales[:, step, None]
        entered[:, :, step] = entering / scales[:, step, None]
    future = np.ones((sentences, states + 1))
    for step in reversed(range(steps)):
        entered[:, :, step] *= future[:, 1:]
        moving = (future[:, 1:] * chances[:, :, step]) @ moves.T
        future = (moving + future * (_UNALIGNED * alone[:, step, None])) / scales[:, step, None]
    return entered


def _word_scores(
    chances: Floats, linked: NDArray[np.bool_], alone: Floats, axis: int
) -> list[list[float]]:
    links = linked.sum(axis)
    mean = (chances * linked).sum(axis) / np.maximum(links, 1)
    return list(np.log(np.where(links > 0, mean, alone)).tolist())
