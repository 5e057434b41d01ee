"""Fits the context model by Adagrad, in NumPy because it runs on the user's machine."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.translation import context
from taigilex.translation.build.aligner import LinkKind, Pairing
from taigilex.translation.build.phrases import runs
from taigilex.translation.segmenter import Segment
from taigilex.translation.symbols import Codes, Indices

# These five were chosen.
_EPOCHS = 2
_BATCH = 2048
_RATE = 0.15
_FIRST_DAMPING = 0.3
_LEAST_ERROR = 0.005
"""An outcome that is wrong by less teaches nothing, and is skipped."""


class _Instances(NamedTuple):
    contexts: Codes
    first: Indices
    """Each instance's first outcome in the list of all strings' outcomes."""
    counts: Indices
    right: Indices
    """Which of its outcomes was the true one."""

    def take(self, rows: Indices) -> "_Instances":
        return _Instances(
            self.contexts[rows], self.first[rows], self.counts[rows], self.right[rows]
        )


def train_context(
    sentences: Sequence[tuple[Sequence[Segment], Sequence[Pairing]]],
    candidates: Mapping[str, Sequence[str]],
) -> Float32s:
    """Weights that choose among each string's `candidates` as the aligned sentences do."""
    outcomes = [(s, t) for s, targets in candidates.items() for t in (context.NOT_PAIRED, *targets)]
    pairs = context.pair_keys(outcomes)
    instances = _instances(sentences, candidates, {pair: i for i, pair in enumerate(outcomes)})
    weights = np.zeros(1 << context.SLOT_BITS, np.float32)
    squares = np.full_like(weights, _FIRST_DAMPING)
    random = np.random.default_rng(0)
    for _ in range(_EPOCHS):
        order = random.permutation(len(instances.first))
        for start in range(0, len(order), _BATCH):
            _step(instances.take(order[start : start + _BATCH]), pairs, weights, squares)
    return weights


def _instances(
    sentences: Sequence[tuple[Sequence[Segment], Sequence[Pairing]]],
    candidates: Mapping[str, Sequence[str]],
    numbers: Mapping[tuple[str, str], int],
) -> _Instances:
    words: list[Segment] = []
    rows = []
    base = 0
    for segments, pairings in sentences:
        text = "".join(segment.text for segment in segments)
        truth = {
            (offset, source): target
            for offset, _, _, source, target in runs(pairings, context.LONGEST_SOURCE)
        }
        broken = [link is LinkKind.BROKEN for source, _, link in pairings for _ in source]
        for start in range(len(text)):
            for end in range(start + 1, min(start + context.LONGEST_SOURCE, len(text)) + 1):
                source = text[start:end]
                if source in candidates and not any(broken[start:end]):
                    first = numbers[source, context.NOT_PAIRED]
                    right = numbers.get((source, truth.get((start, source), context.NOT_PAIRED)))
                    if right is not None:
                        count = len(candidates[source]) + 1
                        rows.append((base + start, base + end, first, count, right - first))
        words += [*segments, context.GAP]
        base += len(text) + len(context.GAP.text)
    starts, ends, firsts, counts, rights = np.array(rows, np.intp).reshape(-1, 5).T
    return _Instances(context.surroundings(words, starts, ends), firsts, counts, rights)


def _step(batch: _Instances, pairs: Codes, weights: Float32s, squares: Float32s) -> None:
    groups = np.repeat(np.arange(len(batch.counts)), batch.counts)
    offsets = batch.counts.cumsum() - batch.counts
    outcomes = np.arange(len(groups)) + (batch.first - offsets)[groups]
    slots = context.slots(pairs[outcomes], batch.contexts[groups])
    errors = -np.exp(context.log_softmax(weights[slots].sum(axis=1), groups))
    errors[offsets + batch.right] += 1
    telling = np.abs(errors) > _LEAST_ERROR
    touched = slots[telling].ravel()
    gradients = np.repeat(errors[telling], slots.shape[1])
    # A frequent feature takes many steps at once from stale errors, so damp it by all of them.
    np.add.at(squares, touched, np.abs(gradients))
    np.add.at(weights, touched, np.float32(_RATE) * gradients / np.sqrt(squares[touched]))
