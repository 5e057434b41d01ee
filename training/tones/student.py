"""The shipped network, which learns the teachers' average answer."""

import random
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch

from taigilex.models.arrays import Float32s
from taigilex.tones.slots import LABELS
from training.models.fitting import EncodedSample, Schedule, fit, predict
from training.models.models import Architecture, Labeller
from training.tones.corpus import Corpus, KnownKeys
from training.tones.samples import ToneSample

# The settings were chosen.
ARCHITECTURE = Architecture(embedding=24, width=64, dilations=(1, 1, 2, 4, 2, 1), dropout=0.0)
_EPOCHS = 20
_TEMPERATURE = 1.5  # flattens the targets, so that it also learns the long odds that doubt rests on
_MARKED_SHARE = 0.3  # of a target; the teachers give the rest
_UNMARKED_SHARE = 0.5  # of the sentences that are not fully marked, drawn each epoch
_EMBEDDING_SPREAD = 0.1  # as `Labeller` starts


class Teachers(NamedTuple):
    models: Sequence[Labeller]
    known: KnownKeys

    def beliefs(self, samples: Sequence[ToneSample]) -> list[Float32s]:
        tables = [self.known.encoded(each) for each in samples]
        answers = zip(*(predict(model, tables) for model in self.models), strict=True)
        return [np.mean(each, axis=0) for each in answers]

    def embeddings(self, known: KnownKeys, size: int) -> torch.Tensor:
        """The first teacher's, cut down to their principal components, for a student to start."""
        table = self.models[0].embeddings.weight.data[torch.from_numpy(self.known.rows(known.keys))]
        table = table @ torch.linalg.svd(table, full_matrices=False).Vh[:size].T
        return table * _EMBEDDING_SPREAD / table.std()


def studied(corpus: Corpus) -> list[ToneSample]:
    """Every view of the marked sentences, then the rest. The prose's hyphens are left out."""
    samples = [view for views in corpus.marked for view in views]
    samples += [*corpus.examples, *corpus.remixed]
    return samples + [each._replace(allowed=np.ones_like(each.allowed)) for each in corpus.prose]


def train_student(
    corpus: Corpus, teachers: Teachers, beliefs: Sequence[Float32s], known: KnownKeys
) -> Labeller:
    """`beliefs` are the teachers', of `studied(corpus)`."""
    taught = (
        EncodedSample(known.encoded(each), _target(each, belief), soft=True)
        for each, belief in zip(studied(corpus), beliefs, strict=True)
    )
    marked = [[next(taught) for _ in views] for views in corpus.marked]
    others = list(taught)

    def draw() -> list[EncodedSample]:
        some = random.sample(others, int(len(others) * _UNMARKED_SHARE))
        return [random.choice(views) for views in marked] + some

    model = Labeller(len(known), known.columns + 1, len(LABELS), ARCHITECTURE)
    start = teachers.embeddings(known, ARCHITECTURE.embedding)
    model.embeddings.weight.data[1 : len(start) + 1] = start
    hiding = known.hiding(single=0.03, sparse=0.15, year=0.0)
    fit(model, draw, Schedule(_EPOCHS, hiding, rate=6e-3, decay=0.05, batch=2000))
    for parameter in model.output.parameters():
        parameter.data *= _TEMPERATURE
    return model


def _target(sample: ToneSample, belief: Float32s) -> Float32s:
    """The teachers' belief, pulled towards what is known. Punctuation has no target."""
    marked = belief * sample.allowed + 1e-6 * sample.allowed
    marked /= marked.sum(axis=1, keepdims=True)
    target = (_MARKED_SHARE * marked + (1 - _MARKED_SHARE) * belief) ** (1 / _TEMPERATURE)
    target *= sample.is_syllable[:, None] / target.sum(axis=1, keepdims=True)
    return np.asarray(target, dtype=np.float32)
