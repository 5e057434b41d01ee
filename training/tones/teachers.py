"""The recurrent networks whose answers the shipped one learns. They read the prose first."""

import copy
import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from taigilex.tones.features import COLUMNS
from taigilex.tones.slots import CHANGED, LABELS
from training.models.fitting import EncodedSample, FeatureIndex, Schedule, fit
from training.models.models import Architecture, Labeller
from training.models.pretraining import pretrain
from training.tones.corpus import Corpus, column, encoded, hiding
from training.tones.samples import ToneSample

# The settings were chosen, and compared with others on the essays of year 109.
ARCHITECTURE = Architecture(embedding=32, width=128, dilations=(), dropout=0.05)
PRETRAINING = Schedule(
    epochs=4,
    # A pair would give away the neighbour that is to be guessed.
    column_dropout=hiding(single=0.1, sparse=1.0, year=0.3, word=0.15, tag=0.3),
    rate=1e-2,
    batch=2000,
)
TUNING = Schedule(
    epochs=5, column_dropout=hiding(0.1, sparse=0.5, year=0.3), rate=4e-3, decay=0.1, nudge=0.2
)
_TUNING_DROPOUT = 0.15
_EXAMPLES_SHARE = 0.3  # of the MOE's, drawn each epoch
_KINDS = 600  # the commonest words and marks, and the tags, which stand for the rest
_WITHOUT_COMMAS = 0.3  # of the sentences
_SHORTEST_CLAUSE = 4  # slots; a shorter opening may be 毋過, which runs on through its comma


def pretrained(corpus: Corpus, known: FeatureIndex) -> Labeller:
    samples = [*corpus.prose, *corpus.examples, *(views[0] for views in corpus.marked)]
    kinds = _kinds(samples)
    questions = [
        _questions(
            _without_commas(each) if random.random() < _WITHOUT_COMMAS else each, known, kinds
        )
        for each in samples
    ]
    model = Labeller(len(known.features), COLUMNS + 1, len(LABELS), ARCHITECTURE)
    pretrain(model, questions.copy, PRETRAINING, _KINDS)
    return model


def tuned(start: Labeller, corpus: Corpus, known: FeatureIndex) -> Labeller:
    """A copy of `start` that has learnt the marked sentences and the MOE's hyphens."""

    def encode(samples: Sequence[ToneSample]) -> list[EncodedSample]:
        return [EncodedSample(encoded(known, each), each.allowed) for each in samples]

    marked = [encode(views) for views in corpus.marked]
    hyphenated = encode([each for each in corpus.examples if not each.allowed.all()])

    def draw() -> list[EncodedSample]:
        some = random.sample(hyphenated, int(len(hyphenated) * _EXAMPLES_SHARE))
        return [random.choice(views) for views in marked] + some

    model = copy.deepcopy(start)
    model.architecture = replace(start.architecture, dropout=_TUNING_DROPOUT)
    fit(model, draw, TUNING)
    return model


def _names(sample: ToneSample) -> list[str]:
    """Each slot's word, or its character if it is a mark."""
    pairs = zip(column(sample, "word"), column(sample, "character"), strict=True)
    return [character if word == "w" else word for word, character in pairs]


def _kinds(samples: Sequence[ToneSample]) -> dict[str, int]:
    tags = sorted({tag for each in samples for tag in column(each, "tag")})
    names = Counter(name for each in samples for name in _names(each))
    common = [name for name, _ in names.most_common(_KINDS - 1 - len(tags))]
    return {name: number for number, name in enumerate(tags + common, start=1)}


def _questions(sample: ToneSample, known: FeatureIndex, kinds: dict[str, int]) -> EncodedSample:
    """The sample as `pretrain` takes it. Neighbours are guessed only across the end of a word."""
    tags = column(sample, "tag")
    own = np.array([kinds.get(n) or kinds[t] for n, t in zip(_names(sample), tags, strict=True)])
    ends_word = np.array([not tag.endswith("False") for tag in tags[:-1]], dtype=np.int64)
    neighbours = np.zeros((len(tags), 2), dtype=np.int64)
    neighbours[:-1, 0], neighbours[1:, 1] = own[1:] * ends_word, own[:-1] * ends_word
    return EncodedSample(np.hstack((encoded(known, sample), neighbours)), sample.allowed)


def _without_commas(sample: ToneSample) -> ToneSample:
    """Where a comma stood, a tone group ends: a label that costs nothing."""
    characters, allowed = column(sample, "character"), sample.allowed.copy()
    commas = [at for at in range(_SHORTEST_CLAUSE, len(allowed) - 1) if characters[at] == "c，"]
    for at in commas:
        if allowed[at - 1].sum() > 1:
            allowed[at - 1, CHANGED] = 0
    features = [each for at, each in enumerate(sample.features) if at // COLUMNS not in commas]
    return sample._replace(features=features, allowed=np.delete(allowed, commas, axis=0))
