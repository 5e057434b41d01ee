"""Train the network that tags words in context.

python -m training.tagger.train LEXICON_WITH_PACKS BUILT_IN_LEXICON

Both need their `word_tags` table, built after `training.tagger.guesser`.
"""

import argparse
import random
from collections import Counter
from pathlib import Path

import numpy as np
import torch

from taigilex.lexicon import Lexicon
from taigilex.models.network import Network
from taigilex.tagger.features import SLOTS
from taigilex.tagger.tagger import WEIGHTS
from training.corpora.options import add_labelled, add_sources
from training.corpora.tagged import read_tagged
from training.models.export import to_arrays
from training.models.fitting import Example, Schedule, Vocabulary, fit
from training.models.models import Labeller, Shape
from training.tagger.samples import LABELS, Sample, general_samples, spoken_samples

SHAPE = Shape(embedding=24, width=64, dilations=(1, 2), dropout=0.08)
# Hiding the word teaches the network to trust the dictionaries for words that TAICORP lacks.
SCHEDULE = Schedule(
    epochs=10,
    slot_dropout=(0.2, 0.25, 0.25, 0.15, 0.15, 0.05, 0.05, 0.1, 0.4),
    rate=5e-3,
    decay=0.1,
    nudge=0.15,
)
_HELD_OUT = 1250  # turns, for tuning
_GENERAL_SHARE = 0.3  # of the general sentences, drawn each epoch


def train(
    spoken: list[list[Sample]], general: list[Sample], shape: Shape, schedule: Schedule
) -> tuple[Labeller, Vocabulary]:
    """`spoken` has each turn's views, of which an epoch sees one."""
    counts: Counter[str] = Counter()
    for views in spoken:
        counts.update({feature for view in views for feature in view.features})
    common = Counter(feature for each in general for feature in set(each.features))
    counts.update({feature: count // 4 for feature, count in common.items()})
    vocabulary = Vocabulary(counts, lambda feature: 3 if feature[0] in "b^" else 2)

    def example(sample: Sample) -> Example:
        return Example(vocabulary.rows(sample.features, SLOTS), sample.allowed)

    turns = [[example(view) for view in views] for views in spoken]
    others = [example(sample) for sample in general]

    def draw() -> list[Example]:
        some = random.sample(others, int(len(others) * _GENERAL_SHARE))
        return [views[0 if random.random() < 0.6 else -1] for views in turns] + some

    model = Labeller(len(vocabulary.features), SLOTS, len(LABELS), shape)
    fit(model, draw, schedule)
    return model, vocabulary


def accuracy(network: Network, samples: list[Sample]) -> float:
    right = []
    for sample in samples:
        best = network.score(sample.features).argmax(axis=1)
        right += sample.allowed[np.arange(len(best)), best][sample.allowed.sum(1) == 1].tolist()
    return 100 * float(np.mean(right))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicons", type=Path, nargs="+")
    add_sources(parser)
    add_labelled(parser)
    arguments = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    lexicons = [Lexicon(path) for path in arguments.lexicons]
    turns = read_tagged(arguments.labelled / "pos-train.tsv")
    random.shuffle(turns)
    spoken = spoken_samples(lexicons, turns)
    general = general_samples(lexicons, turns[_HELD_OUT:], arguments.sources)
    arrays = to_arrays(*train(spoken[_HELD_OUT:], general, SHAPE, SCHEDULE), LABELS, SLOTS)
    WEIGHTS.save_arrays(arrays)
    held = [views[0] for views in spoken[:_HELD_OUT]]
    print(f"held-out slice: {accuracy(Network(arrays), held):.2f}%")


if __name__ == "__main__":
    main()
