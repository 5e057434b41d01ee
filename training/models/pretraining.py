"""Teaches a recurrent network the language, by having it guess each word's neighbours."""

from collections.abc import Callable

import torch
from torch import Tensor, nn

from training.models.fitting import (
    EncodedSample,
    Schedule,
    descend,
    half_precision,
    hidden,
    label_loss,
    pad,
)
from training.models.models import Labeller


def pretrain(
    model: Labeller, draw_epoch: Callable[[], list[EncodedSample]], schedule: Schedule, kinds: int
) -> None:
    """Each sample's rows end in two more columns: the kind of word that comes next, and of the one
    before, under `kinds`; 0 where there is nothing to guess. Its labels are learnt as well."""
    half = model.architecture.width // 2
    guessers = nn.ModuleList(nn.Linear(half, kinds) for _ in range(2))
    hide = torch.tensor(schedule.column_dropout)

    def backward(batch: list[EncodedSample]) -> None:
        rows, present = pad([each.rows for each in batch])
        with half_precision():
            scores, halves = model.scores_and_halves(hidden(rows[..., :-2], hide), present)
            sides = zip(
                guessers, halves[0].split(half, dim=2), rows[..., -2:].unbind(2), strict=True
            )
            guessing = sum(_guessing_loss(*side) for side in sides)
        loss = label_loss(scores.float(), batch, present) + guessing
        (loss / schedule.batch).backward()

    descend(nn.ModuleList([model, guessers]), backward, draw_epoch, schedule)


def _guessing_loss(guesser: nn.Module, seen: Tensor, kinds: Tensor) -> Tensor:
    asked = kinds > 0
    return nn.functional.cross_entropy(guesser(seen[asked]), kinds[asked], reduction="sum") / 2
