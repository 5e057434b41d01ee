"""Train the tone-group network.

python -m training.tones.train PACKS BUILT_IN --sources MIRROR

Teachers learn the language from prose, and then the labels from the marked sentences. The shipped
network learns from their averaged answers, on those sentences and on many that nobody has marked.
"""

import argparse
import random
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch

from taigilex.lexicon import Lexicon
from taigilex.models.arrays import Float32s
from taigilex.tones.features import COLUMNS, NO_READING
from taigilex.tones.scoring import WEIGHTS
from taigilex.tones.slots import LABELS
from training.corpora.options import add_sources
from training.models.export import to_arrays
from training.models.fitting import EncodedSample, FeatureIndex, Schedule, fit, predict
from training.models.models import Architecture, Labeller
from training.models.options import add_out
from training.tones.corpus import Corpus, column, common_features, encoded, gather, hiding
from training.tones.samples import ToneSample
from training.tones.teachers import pretrained, tuned

# The settings were chosen.
ARCHITECTURE = Architecture(embedding=24, width=64, dilations=(1, 1, 2, 4, 2, 1), dropout=0.0)
SCHEDULE = Schedule(
    epochs=16,
    column_dropout=hiding(single=0.03, sparse=0.15, year=0.0),
    rate=6e-3,
    decay=0.05,
    batch=2000,
)
_TEACHERS = 2
_MARKED_SHARE = 0.3  # of a target; the teachers give the rest
_UNMARKED_SHARE = 0.5  # of the sentences that are not fully marked, drawn each epoch
_EMBEDDING_SPREAD = 0.1  # as `Labeller` starts


class Teachers(NamedTuple):
    models: Sequence[Labeller]
    known: FeatureIndex

    def beliefs(self, samples: Sequence[ToneSample]) -> list[Float32s]:
        tables = [encoded(self.known, each) for each in samples]
        answers = zip(*(predict(model, tables) for model in self.models), strict=True)
        return [np.mean(each, axis=0) for each in answers]

    def embeddings(self, known: FeatureIndex, size: int) -> torch.Tensor:
        """The first teacher's, cut down to their principal components, for a student to start."""
        rows = torch.from_numpy(self.known.rows(["", *known.features], 1)[:, 0])
        table = self.models[0].embeddings.weight.data[rows]
        table = table @ torch.linalg.svd(table, full_matrices=False).Vh[:size].T
        return table * _EMBEDDING_SPREAD / table.std()


def train_student(corpus: Corpus, teachers: Teachers, known: FeatureIndex) -> Labeller:
    samples = [view for views in corpus.marked for view in views]
    samples += [*corpus.examples, *corpus.remixed]
    samples += [each._replace(allowed=np.ones_like(each.allowed)) for each in corpus.prose]
    taught = (
        EncodedSample(encoded(known, each), _target(each, belief), soft=True)
        for each, belief in zip(samples, teachers.beliefs(samples), strict=True)
    )
    marked = [[next(taught) for _ in views] for views in corpus.marked]
    others = list(taught)

    def draw() -> list[EncodedSample]:
        some = random.sample(others, int(len(others) * _UNMARKED_SHARE))
        return [random.choice(views) for views in marked] + some

    model = Labeller(len(known.features), COLUMNS + 1, len(LABELS), ARCHITECTURE)
    model.embeddings.weight.data[:] = teachers.embeddings(known, ARCHITECTURE.embedding)
    fit(model, draw, SCHEDULE)
    return model


def _target(sample: ToneSample, belief: Float32s) -> Float32s:
    """The teachers' belief, pulled towards what is known. Punctuation has no target."""
    marked = belief * sample.allowed + 1e-6 * sample.allowed
    marked /= marked.sum(axis=1, keepdims=True)
    spoken = np.array([reading != NO_READING for reading in column(sample, "reading")])
    target = (_MARKED_SHARE * marked + (1 - _MARKED_SHARE) * belief) * spoken[:, None]
    return np.asarray(target, dtype=np.float32)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicons", type=Path, nargs="+")
    add_sources(parser)
    add_out(parser, WEIGHTS)
    arguments = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    corpus = gather([Lexicon(path) for path in arguments.lexicons], arguments.sources)
    many, fewer = common_features(corpus, least_pair=3), common_features(corpus, least_pair=4)
    start = pretrained(corpus, many)
    teachers = Teachers([tuned(start, corpus, many) for _ in range(_TEACHERS)], many)
    student = train_student(corpus, teachers, fewer)
    WEIGHTS.in_folder(arguments.out).save_arrays(to_arrays(student, fewer, LABELS, COLUMNS))


if __name__ == "__main__":
    main()
