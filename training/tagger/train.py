"""Train the network that tags words in context.

python -m training.tagger.train PACKS BUILT_IN --sources MIRROR --labelled LABELLED

Both need their `word_tags` table, built after `training.tagger.guesser`.
"""

import argparse
import random
from collections import Counter
from pathlib import Path

import numpy as np
import torch

from taigilex.lexicon import Lexicon
from taigilex.models.network import Network, feature_keys
from taigilex.tagger.features import COLUMNS
from taigilex.tagger.tagger import WEIGHTS
from training.corpora.options import add_labelled, add_sources
from training.corpora.tagged import read_tagged
from training.models.export import to_arrays
from training.models.fitting import EncodedSample, FeatureIndex, Schedule, fit
from training.models.models import Architecture, Labeller
from training.models.options import add_out
from training.tagger.samples import LABELS, TagSample, general_samples, spoken_samples

# The settings were chosen; a run prints its accuracy on the held-out turns, to compare others by.
ARCHITECTURE = Architecture(embedding=24, width=64, dilations=(1, 2), dropout=0.08)
# How often each column is hidden, in their order. Hiding the word teaches the network to trust the
# dictionaries for words that TAICORP lacks.
_HIDE = {
    "word": 0.2, "stem": 0.25, "reading": 0.25, "first_character": 0.15, "last_character": 0.15,
    "shape": 0.05, "likeliest_tag": 0.05, "likely_tags": 0.1, "stem_pair": 0.4,
}  # fmt: skip
SCHEDULE = Schedule(
    epochs=10,
    column_dropout=tuple(_HIDE.values()),
    rate=5e-3,
    decay=0.1,
    nudge=0.15,
)
_HELD_OUT = 1250  # turns, for tuning
_GENERAL_SHARE = 0.3  # of the general sentences, drawn each epoch
_AS_TRANSCRIBED = 0.6  # of the turns; the rest are seen as a user might write them


def _least_count(feature: str) -> int:
    """How often a feature must be seen to be learnt."""
    is_stem_pair = feature.startswith(("b", "^"))
    return 3 if is_stem_pair else 2


def train(
    spoken: list[list[TagSample]],
    general: list[TagSample],
    architecture: Architecture,
    schedule: Schedule,
) -> tuple[Labeller, FeatureIndex]:
    """`spoken` has each turn's views, of which an epoch sees one."""
    counts: Counter[str] = Counter()
    for views in spoken:
        counts.update({feature for view in views for feature in view.features})
    common = Counter(feature for each in general for feature in set(each.features))
    counts.update({feature: count // 4 for feature, count in common.items()})
    known = FeatureIndex(counts, _least_count)

    def example(sample: TagSample) -> EncodedSample:
        return EncodedSample(known.rows(sample.features, COLUMNS), sample.allowed)

    turns = [[example(view) for view in views] for views in spoken]
    others = [example(sample) for sample in general]

    def draw() -> list[EncodedSample]:
        some = random.sample(others, int(len(others) * _GENERAL_SHARE))
        return [views[0 if random.random() < _AS_TRANSCRIBED else -1] for views in turns] + some

    model = Labeller(len(known.features), COLUMNS, len(LABELS), architecture)
    fit(model, draw, schedule)
    return model, known


def accuracy(network: Network, samples: list[TagSample]) -> float:
    right = []
    for sample in samples:
        best = network.score(sample.features).argmax(axis=1)
        right += sample.allowed[np.arange(len(best)), best][sample.allowed.sum(1) == 1].tolist()
    return 100 * float(np.mean(right))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicons", type=Path, nargs="+")
    add_sources(parser)
    add_out(parser, WEIGHTS)
    add_labelled(parser)
    arguments = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    lexicons = [Lexicon(path) for path in arguments.lexicons]
    turns = read_tagged(arguments.labelled / "pos-train.tsv")
    random.shuffle(turns)
    spoken = spoken_samples(lexicons, turns)
    general = general_samples(lexicons, turns[_HELD_OUT:], arguments.sources)
    model, known = train(spoken[_HELD_OUT:], general, ARCHITECTURE, SCHEDULE)
    arrays = to_arrays(model, feature_keys(known.features), LABELS, COLUMNS)
    WEIGHTS.in_folder(arguments.out).save_arrays(arrays)
    held = [views[0] for views in spoken[:_HELD_OUT]]
    print(f"held-out slice: {accuracy(Network(arrays), held):.2f}%")


if __name__ == "__main__":
    main()
