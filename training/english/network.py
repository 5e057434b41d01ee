"""Trains english/data/network.npz on the pairs of a build that has seen no test or dev set.

python -m training.english.network --sources MIRROR
"""

import argparse
import copy
import random
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from taigilex.english.network.scoring import NETWORK
from taigilex.english.network.units import END_UNIT, RARE_UNIT, Units
from taigilex.english.store.records import Corpus, LinkedPair, Side
from taigilex.english.store.tables import Tables
from training.corpora.builds import add_arguments
from training.corpora.english_pairs import held_out_english
from training.english.transformer import TwoWayTransformer
from training.models.export import quantised

# All chosen.
EPOCHS = 12
_BATCH = 160  # pairs
_LAYER_RATE, _UNIT_RATE, _DECAY = 0.012, 0.006, 0.02
_HIDDEN_UNITS = 0.04
_LEVELS = 31


class PairBatch(NamedTuple):
    source: Tensor
    target: Tensor
    into: Side
    corpora: Tensor


def batches(pairs: Sequence[LinkedPair], units: Units, into: Side) -> Iterator[PairBatch]:
    """Of pairs that are alike in length."""
    rows = []
    for pair in pairs:
        chinese = units.numbers(pair.chinese, Side.CHINESE)
        english = units.numbers(pair.english, Side.ENGLISH)
        sides = (chinese, english) if into == Side.ENGLISH else (english, chinese)
        rows.append((*sides, int(pair.pair.corpus)))
    rows.sort(key=lambda row: (len(row[1]), len(row[0]) + 2 * random.random()))
    for start in range(0, len(rows), _BATCH):
        sources, targets, corpora = zip(*rows[start : start + _BATCH], strict=True)
        yield PairBatch(_padded(sources), _padded(targets), into, torch.tensor(corpora))


def _padded(rows: Sequence[list[int]]) -> Tensor:
    width = max(map(len, rows))
    return torch.tensor([row + [-1] * (width - len(row)) for row in rows])


def epoch_of(pairs: Sequence[LinkedPair], units: Units) -> list[PairBatch]:
    """Tatoeba's Mandarin is the furthest from what users write, so the rest is drawn more."""
    near = [pair for pair in pairs if pair.pair.corpus != Corpus.MANDARIN]
    far = [pair for pair in pairs if pair.pair.corpus == Corpus.MANDARIN]
    drawn = [
        *batches([*pairs, *random.sample(near, len(near) // 3)], units, Side.ENGLISH),
        *batches([*near, *random.sample(far, len(far) * 2 // 3)], units, Side.CHINESE),
    ]
    random.shuffle(drawn)
    return drawn


def loss_of(model: TwoWayTransformer, batch: PairBatch) -> Tensor:
    """Summed over the target's units."""
    expected = functional.pad(batch.target, (0, 1), value=-1)
    expected[torch.arange(len(expected)), (batch.target >= 0).sum(1)] = END_UNIT
    source, target = (
        each.masked_fill((torch.rand(each.shape) < _HIDDEN_UNITS) & (each >= 0), RARE_UNIT)
        if model.drop.active
        else each
        for each in batch[:2]
    )
    chances = model(source, target, batch.into, batch.corpora).log_softmax(-1).flatten(0, 1)
    picked = chances.gather(1, expected.clamp(min=0).view(-1, 1)).float().view(expected.shape)
    return -(picked * (expected >= 0)).sum()


class NetworkTrainer:
    """Gradients come from a copy in bfloat16, which is twice as quick."""

    def __init__(self, units: Units) -> None:
        self.model = TwoWayTransformer({side: len(each) for side, each in units.listed.items()})
        self.quick = copy.deepcopy(self.model).bfloat16()
        layers = [*self.model.encoder.parameters(), *self.model.decoder.parameters()]
        rest = [*self.model.units.values(), *self.model.starts.values(), self.model.positions]
        self.optimisers = (
            torch.optim.Muon(layers, _LAYER_RATE, weight_decay=_DECAY, ns_steps=3),
            torch.optim.AdamW(rest, _UNIT_RATE, (0.9, 0.98), weight_decay=_DECAY, fused=True),
        )

    def run(self, drawn: Sequence[PairBatch], epoch: int, epochs: int) -> None:
        """The rate warms up, holds, and then falls to nothing."""
        both = list(zip(self.model.parameters(), self.quick.parameters(), strict=True))
        for number, batch in enumerate(drawn):
            done = (epoch + (number + 1) / len(drawn)) / epochs
            (loss_of(self.quick, batch) / 1000).backward()
            for exact, rough in both:
                exact.grad = None if rough.grad is None else rough.grad.float()
                rough.grad = None
            for optimiser, rate in zip(self.optimisers, (_LAYER_RATE, _UNIT_RATE), strict=True):
                optimiser.param_groups[0]["lr"] = rate * min(done * 100, 1, 1.6 * (1.01 - done))
                optimiser.step()
            for exact, rough in both:
                rough.data.copy_(exact.data)


def as_arrays(model: TwoWayTransformer, units: Units) -> dict[str, Any]:
    arrays = {f"{side} units": np.array("\n".join(each)) for side, each in units.listed.items()}
    for name, matrix in model.state_dict().items():
        arrays |= quantised(name, matrix.numpy(), _LEVELS)
    return arrays


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_arguments(parser)
    options = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    tables = Tables(held_out_english(options.sources, dev=True, cache=options.cache))
    pairs = [tables.pair(number) for number in range(len(tables.corpora()))]
    counted = pairs + 2 * [pair for pair in pairs if pair.pair.corpus != Corpus.MANDARIN]
    units = Units.learn(
        (word for pair in counted for word in pair.chinese),
        (word for pair in counted for word in pair.english),
    )
    trainer = NetworkTrainer(units)
    for epoch in range(EPOCHS):
        trainer.run(epoch_of(pairs, units), epoch, EPOCHS)
        print(f"epoch {epoch + 1} of {EPOCHS}", flush=True)
    NETWORK.save_arrays(as_arrays(trainer.model, units))


if __name__ == "__main__":
    main()
