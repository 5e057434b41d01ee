"""Scores how plainly each token says its syllable when it is cut out of its sentence.

A small network learns initials and rhymes from the tokens themselves and judges only tokens
that it was not trained on. A slurred, mistranscribed or misaligned token gets a low probability.
"""

from collections.abc import Sequence
from itertools import product

import numpy as np
from scipy.special import log_softmax, softmax

from training.speech.recorded_voice.features import Floats
from training.speech.recorded_voice.hmm import Ints
from training.speech.recorded_voice.tokens import Token

_FOLDS = 4
_JUDGES = 3  # each token is scored by this many networks
_HIDDEN = 320
_EPOCHS = 24
_BATCH = 256
_KEEP = 0.75
_NOISE = 0.6


class Classifier:
    """One hidden layer with a softmax for each column of labels, trained by Adam."""

    def __init__(self, inputs: int, sizes: Sequence[int], seed: int) -> None:
        self._random = np.random.default_rng(seed)
        self._splits = np.cumsum(sizes)[:-1]
        self._weights = [
            (self._random.standard_normal(shape) / np.sqrt(shape[0])).astype(np.float32)
            for shape in ((inputs, _HIDDEN), (_HIDDEN, sum(sizes)))
        ]

    def logits(self, inputs: Floats) -> list[Floats]:
        hidden = np.maximum(inputs @ self._weights[0], 0)
        return list(np.split(hidden @ self._weights[1], self._splits, 1))

    def fit(self, inputs: Floats, labels: Ints) -> None:
        moments = [(np.zeros_like(w), np.zeros_like(w)) for w in self._weights]
        noise = _NOISE * self._random.standard_normal(inputs.shape, np.float32)
        steps = _EPOCHS * len(inputs) // _BATCH + 50
        for step in range(steps):
            rows, others = self._random.integers(len(inputs), size=(2, _BATCH))
            gradients = self._gradients(inputs[rows] + noise[others], labels[rows])
            rate = 0.003 * min(step / 50, 1 - step / steps)
            for weight, gradient, (mean, square) in zip(
                self._weights, gradients, moments, strict=True
            ):
                mean += 0.1 * (gradient - mean)
                square += 0.02 * (gradient**2 - square)
                weight -= rate * (mean / (np.sqrt(square) + 1e-7) + 0.1 * weight)

    def _gradients(self, inputs: Floats, labels: Ints) -> list[Floats]:
        kept = self._random.random((len(inputs), _HIDDEN), np.float32) < _KEEP
        gate = ((active := inputs @ self._weights[0]) > 0) * kept * np.float32(1 / _KEEP)
        hidden = active * gate
        errors = [softmax(part, 1) for part in np.split(hidden @ self._weights[1], self._splits, 1)]
        for part, column in zip(errors, labels.T, strict=True):
            part[np.arange(len(inputs)), column] -= 1
        error = np.hstack(errors) / len(inputs)
        return [inputs.T @ (error @ self._weights[1].T * gate), hidden.T @ error]


def score_clarity(tokens: Sequence[Token]) -> None:
    """Set each token's `doubt`."""
    pictures = np.stack([token.picture for token in tokens])
    inputs = (pictures - pictures.mean(0)) / (pictures.std(0) + 1e-6)
    inputs = np.column_stack([inputs, np.full(len(inputs), 3)]).astype(np.float32)
    columns = ([t.cut.initial for t in tokens], [t.rhyme.name for t in tokens])
    labels = np.column_stack([np.unique(column, return_inverse=True)[1] for column in columns])
    counts = [np.bincount(column) for column in labels.T]
    clips = np.array([token.clip for token in tokens])
    doubts = np.zeros(len(tokens))
    for judge, fold in product(range(_JUDGES), range(_FOLDS)):
        folds = clips // _FOLDS**judge % _FOLDS
        model = Classifier(inputs.shape[1], [len(count) for count in counts], judge * _FOLDS + fold)
        model.fit(inputs[folds != fold], labels[folds != fold])
        held = np.flatnonzero(folds == fold)
        for logits, count, column in zip(model.logits(inputs[held]), counts, labels.T, strict=True):
            # A rare sound should not be doubted merely for being rare.
            chances = log_softmax(logits - 0.5 * np.log(count), 1)
            doubts[held] -= chances[np.arange(len(held)), column[held]] / _JUDGES
    for token, doubt in zip(tokens, doubts, strict=True):
        token.doubt = float(doubt)
