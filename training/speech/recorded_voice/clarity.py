"""Scores how plainly each specimen says its syllable when it is cut out of its sentence.

A small network learns initials and rhymes from the specimens themselves and judges only those
that it was not trained on. A slurred, mistranscribed or misaligned one gets a low probability.
"""

from collections.abc import Sequence
from itertools import product

import numpy as np
import torch
from torch import Tensor, nn

from training.speech.recorded_voice.specimens import Specimen

# All chosen, not tuned.
_FOLDS = 4
_JUDGES = 3  # each specimen is scored by this many networks
_HIDDEN = 320
_EPOCHS = 24
_BATCH = 256
_DROPOUT = 0.25
_NOISE = 0.6  # standard deviations, added to each input in training
_LEARNING_RATE = 0.003
_WARM_UP_STEPS = 50
_BETAS = (0.9, 0.98)
_WEIGHT_DECAY = 0.1
_RARITY_ALLOWANCE = 0.5  # a rare sound should not be doubted merely for being rare


def score_clarity(specimens: Sequence[Specimen]) -> None:
    """Set each specimen's `initial_doubt` and `final_doubt`."""
    pictures = np.stack([specimen.picture for specimen in specimens])
    inputs = torch.tensor((pictures - pictures.mean(0)) / (pictures.std(0) + 1e-6)).float()
    names = ([s.cut.initial for s in specimens], [s.rhyme.name for s in specimens])
    labels = [torch.tensor(np.unique(own, return_inverse=True)[1]) for own in names]
    counts = [own.bincount() for own in labels]
    sizes = [len(own) for own in counts]
    clips = torch.tensor([specimen.clip for specimen in specimens])
    doubts = torch.zeros(len(labels), len(specimens))
    for judge, fold in product(range(_JUDGES), range(_FOLDS)):
        # Each judge divides the clips by another digit of their numbers, in base _FOLDS.
        held = clips // _FOLDS**judge % _FOLDS == fold
        torch.manual_seed(judge * _FOLDS + fold)
        network = _trained(inputs[~held], [own[~held] for own in labels], sizes)
        with torch.no_grad():
            outputs = network(inputs[held]).split(sizes, 1)
        for doubt, logits, count, own in zip(doubts, outputs, counts, labels, strict=True):
            fair = logits - _RARITY_ALLOWANCE * count.log()
            doubt[held] += nn.functional.cross_entropy(fair, own[held], reduction="none") / _JUDGES
    for specimen, pair in zip(specimens, doubts.T.tolist(), strict=True):
        specimen.initial_doubt, specimen.final_doubt = pair


def _trained(inputs: Tensor, labels: Sequence[Tensor], sizes: list[int]) -> nn.Module:
    """One hidden layer, then `sizes` logits for each set of labels, side by side."""
    network = nn.Sequential(
        nn.Linear(inputs.shape[1], _HIDDEN),
        nn.ReLU(),
        nn.Dropout(_DROPOUT),
        nn.Linear(_HIDDEN, sum(sizes)),
    )
    steps = _EPOCHS * len(inputs) // _BATCH + _WARM_UP_STEPS
    optimiser = torch.optim.AdamW(
        network.parameters(), _LEARNING_RATE, _BETAS, weight_decay=_WEIGHT_DECAY
    )
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimiser, lambda step: min(step / _WARM_UP_STEPS, 1 - step / steps)
    )
    noise = _NOISE * torch.randn_like(inputs)  # drawn once, which is far quicker than each step
    for _ in range(steps):
        rows, noise_rows = torch.randint(len(inputs), (2, _BATCH))
        outputs = network(inputs[rows] + noise[noise_rows]).split(sizes, 1)
        losses = [
            nn.functional.cross_entropy(logits, own[rows])
            for logits, own in zip(outputs, labels, strict=True)
        ]
        optimiser.zero_grad()
        torch.autograd.backward(losses)
        optimiser.step()
        schedule.step()
    return network.eval()
