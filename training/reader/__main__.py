"""Trains the reader's weights on the MOE's examples, leaving out the test split.

python -m training.reader --built-in BUILT_IN --packs PACKS

`python -m training.corpora.builds --sources MIRROR` makes both files.
"""

import argparse
import gc
import random
import sqlite3
from pathlib import Path

from taigilex.reader.build.listing import list_words
from taigilex.reader.build.ngrams import usage_hash
from taigilex.reader.tables import LITERARY, USAGE, WEIGHTS, ReaderWeights
from training.corpora.builds import split_of
from training.models.options import add_out
from training.reader.classifiers import train_joins, train_literary
from training.reader.perceptron import Perceptron
from training.reader.samples import DividedExample, read_examples, samples, usage

# Chosen, not tuned. Weights nearer to 0 than these, in nats, are dropped to keep the file small.
_SMALLEST_CONTEXT_WEIGHT, _SMALLEST_JOIN_WEIGHT = 0.22, 0.15
_EPOCHS = 3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--built-in", type=Path, required=True, help="a lexicon with no packs")
    parser.add_argument("--packs", type=Path, required=True, help="one with the dictionary pack")
    add_out(parser, WEIGHTS)
    options = parser.parse_args()
    gc.disable()  # millions of lattice edges stay alive, and none is garbage
    built_in, packs = _copy(options.built_in), _copy(options.packs)
    examples = [e for e in read_examples(packs) if split_of(e.han) != "test"]
    LITERARY.in_folder(options.out).save_json(train_literary(built_in, packs))
    USAGE.in_folder(options.out).save_json(_usage(examples, built_in))
    WEIGHTS.in_folder(options.out).save_json(_stored(_train(examples, built_in, packs)))


def _copy(path: Path) -> sqlite3.Connection:
    """In memory, since training rewrites the reader's tables."""
    connection = sqlite3.connect(":memory:")
    connection.deserialize(path.read_bytes())
    return connection


def _usage(examples: list[DividedExample], built_in: sqlite3.Connection) -> dict[int, str]:
    listing = list_words(built_in)
    by_count: dict[int, list[str]] = {}
    for key, count in usage(examples, listing).items():
        if key in listing.words or count > 2:  # the core table may come to list a common word
            by_count.setdefault(count, []).append(usage_hash(key))
    return {count: " ".join(sorted(hashes)) for count, hashes in sorted(by_count.items())}


def _train(
    examples: list[DividedExample], built_in: sqlite3.Connection, packs: sqlite3.Connection
) -> ReaderWeights:
    """One set of weights for both dictionaries."""
    data = [*samples(built_in, examples, built_in=True), *samples(packs, examples, built_in=False)]
    perceptron = Perceptron(data)
    chance = random.Random(0)
    for _ in range(_EPOCHS):
        perceptron.epoch(chance)
    weights = perceptron.averaged(_SMALLEST_CONTEXT_WEIGHT)
    decoded = ((data[index], path) for index, path in perceptron.first_paths.items())
    weights.joins = train_joins(decoded, _SMALLEST_JOIN_WEIGHT)
    return weights


def _stored(weights: ReaderWeights) -> dict[str, object]:
    def rounded(table: dict[str, float]) -> dict[str, float]:
        return {name: round(value, 1) for name, value in sorted(table.items())}

    # Only the largest of the joins' three sums matters, so they can be whole numbers.
    names = sorted(weights.joins.hyphen)
    return {
        "kinds": rounded(weights.kinds),
        "contexts": {key: rounded(table) for key, table in sorted(weights.contexts.items())},
        "joins": [
            names,
            [round(10 * weights.joins.hyphen[name]) for name in names],
            [round(10 * weights.joins.neutral[name]) for name in names],
        ],
    }


if __name__ == "__main__":
    main()
