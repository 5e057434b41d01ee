"""The recurrent networks whose answers the shipped one learns. They read the prose first."""

import copy
import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from taigilex.models.network import feature_keys
from taigilex.tones.features import combined
from taigilex.tones.slots import CHANGED, LABELS
from training.corpora.essays import TUNING_YEAR
from training.models.fitting import EncodedSample, Schedule, fit
from training.models.models import Architecture, Labeller
from training.models.pretraining import pretrain
from training.tones.corpus import COLUMN_NAMES, Corpus, KnownKeys, column
from training.tones.samples import ToneSample

# The settings were chosen, and compared with others on the essays of year 109.
ARCHITECTURE = Architecture(embedding=32, width=192, dilations=(), dropout=0.05)
_PRETRAINING_EPOCHS = 5
_TUNING_DROPOUT = 0.15
_EXAMPLES_SHARE = 0.2  # of the MOE's, drawn each epoch
_KINDS = 600  # the commonest words and marks, and the tags, which stand for the rest
_WITHOUT_COMMAS = 0.3  # of the sentences
_SHORTEST_CLAUSE = 4  # slots; a shorter opening may be 毋過, which runs on through its comma
(_COMMA,) = combined(feature_keys(["，"]), COLUMN_NAMES.index("character"))


class TeacherTuning(NamedTuple):
    epochs: int
    nudge: float


TUNINGS = (
    TeacherTuning(epochs=4, nudge=0.15),
    TeacherTuning(epochs=4, nudge=0.1),
    TeacherTuning(epochs=3, nudge=0.1),
    TeacherTuning(epochs=3, nudge=0.0),
)
"""One a teacher. The average of unlike networks knows best where to be unsure."""


def pretrained(corpus: Corpus, known: KnownKeys) -> Labeller:
    """It sees nothing of `TUNING_YEAR`, so that ways of tuning it can be compared on that."""
    samples = [*corpus.prose, *corpus.examples]
    samples += [views[0] for views in corpus.marked if views[0].year != TUNING_YEAR]
    kinds = _kinds(samples)
    whole = [_questions(each, known, kinds) for each in samples]
    run_on = [_questions(_without_commas(each), known, kinds) for each in samples]

    def draw() -> list[EncodedSample]:
        return [pair[random.random() < _WITHOUT_COMMAS] for pair in zip(whole, run_on, strict=True)]

    # A pair would give away the neighbour that is to be guessed.
    hiding = known.hiding(single=0.1, sparse=1.0, year=0.3, word=0.15, tag=0.3)
    model = Labeller(len(known), known.columns + 1, len(LABELS), ARCHITECTURE)
    pretrain(model, draw, Schedule(_PRETRAINING_EPOCHS, hiding, rate=8e-3, batch=2000), _KINDS)
    return model


def tuned(
    start: Labeller,
    corpus: Corpus,
    hard_cases: Sequence[ToneSample],
    known: KnownKeys,
    tuning: TeacherTuning,
) -> Labeller:
    """A copy of `start` that has learnt the marked sentences, hard cases and MOE's hyphens."""

    def encode(samples: Sequence[ToneSample]) -> list[EncodedSample]:
        return [EncodedSample(known.encoded(each), each.allowed) for each in samples]

    # The latest year counts twice, since its habits are those that the product follows.
    latest = [views for views in corpus.marked if views[0].year == TUNING_YEAR]
    marked = [encode(views) for views in corpus.marked + latest]
    hard = encode(hard_cases)
    hyphenated = encode([each for each in corpus.examples if not each.allowed.all()])

    def draw() -> list[EncodedSample]:
        some = random.sample(hyphenated, int(len(hyphenated) * _EXAMPLES_SHARE))
        return [random.choice(views) for views in marked] + hard + some

    model = copy.deepcopy(start)
    model.architecture = replace(start.architecture, dropout=_TUNING_DROPOUT)
    hiding = known.hiding(single=0.1, sparse=0.5, year=0.3)
    schedule = Schedule(tuning.epochs, hiding, rate=3e-3, decay=0.1, batch=1500, nudge=tuning.nudge)
    fit(model, draw, schedule)
    return model


def _kinds(samples: Sequence[ToneSample]) -> dict[int, int]:
    tags = np.unique(np.concatenate([column(each, "tag") for each in samples])).tolist()
    words = Counter(np.concatenate([column(each, "word") for each in samples]).tolist())
    common = [word for word, _ in words.most_common(_KINDS - 1 - len(tags))]
    return {key: number for number, key in enumerate(tags + common, start=1)}


def _questions(sample: ToneSample, known: KnownKeys, kinds: dict[int, int]) -> EncodedSample:
    """The sample as `pretrain` takes it. Neighbours are guessed only across the end of a word."""
    pairs = zip(column(sample, "word").tolist(), column(sample, "tag").tolist(), strict=True)
    own = np.array([kinds.get(word) or kinds[tag] for word, tag in pairs])
    ends_word = sample.ends_word[:-1]
    neighbours = np.zeros((len(own), 2), dtype=np.int64)
    neighbours[:-1, 0], neighbours[1:, 1] = own[1:] * ends_word, own[:-1] * ends_word
    return EncodedSample(np.hstack((known.encoded(sample), neighbours)), sample.allowed)


def _without_commas(sample: ToneSample) -> ToneSample:
    """Where a comma stood, a tone group ends: a label that costs nothing."""
    is_comma = column(sample, "character") == _COMMA
    is_comma[:_SHORTEST_CLAUSE] = is_comma[-1] = False
    allowed = sample.allowed.copy()
    allowed[np.roll(is_comma, -1) & (allowed.sum(axis=1) > 1), CHANGED] = 0
    return sample._replace(allowed=allowed).part(~is_comma)
