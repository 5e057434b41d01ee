"""The training loop, for exact, partial and soft labels alike."""

import random
import time
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor
from torch.nn.utils.rnn import pad_sequence

from taigilex.models.arrays import Float32s
from training.models.models import Labeller


class EncodedSample(NamedTuple):
    rows: NDArray[np.int64]
    """The embedding row of each feature: (position, column)."""
    target: Float32s
    """(position, label). Either ones on all the labels that may be right, or, when `soft`, a
    teacher's probabilities. A position that is not scored is all ones, or when `soft` all zeros."""
    soft: bool = False


@dataclass(frozen=True)
class Schedule:
    epochs: int
    column_dropout: tuple[float, ...]
    """For each column, how often its feature is hidden, as an unknown one would be."""
    rate: float = 4e-3
    decay: float = 0.05
    batch: int = 1000
    """Positions in a batch."""
    nudge: float = 0.0
    """The share of its length by which each embedding is pushed astray for a second pass."""


class FeatureIndex:
    """The features that are common enough to learn, numbered from 1."""

    def __init__(self, counts: Counter[str], least: Callable[[str], int]) -> None:
        self.features = sorted(each for each, count in counts.items() if count >= least(each))
        self._rows = {feature: row for row, feature in enumerate(self.features, start=1)}

    def rows(self, features: Iterable[str], columns: int) -> NDArray[np.int64]:
        rows = [self._rows.get(feature, 0) for feature in features]
        return np.array(rows, dtype=np.int64).reshape(-1, columns)


def fit(
    model: Labeller,
    draw_epoch: Callable[[], list[EncodedSample]],
    schedule: Schedule,
    report: Callable[[], str] = str,
) -> None:
    """Train on a fresh draw of examples each epoch."""
    hide = torch.tensor(schedule.column_dropout)
    descend(
        model, lambda batch: _backward(model, batch, hide, schedule), draw_epoch, schedule, report
    )


def descend(
    model: torch.nn.Module,
    backward: Callable[[list[EncodedSample]], None],
    draw_epoch: Callable[[], list[EncodedSample]],
    schedule: Schedule,
    report: Callable[[], str] = str,
) -> None:
    """`backward` leaves a batch's gradients. The rate warms up, then falls to nothing."""
    optimiser = torch.optim.AdamW(
        model.parameters(), betas=(0.9, 0.98), weight_decay=schedule.decay, fused=True
    )
    for epoch in range(schedule.epochs):
        model.train()
        examples = draw_epoch()
        random.shuffle(examples)
        batches = _batches([len(each.rows) for each in examples], schedule.batch)
        random.shuffle(batches)
        for number, batch in enumerate(batches):
            done = (epoch + (number + 1) / len(batches)) / schedule.epochs
            optimiser.param_groups[0]["lr"] = schedule.rate * min(done * 25, 1.01 - done)
            optimiser.zero_grad()
            backward([examples[index] for index in batch])
            torch.nn.utils.clip_grad_norm_(model.parameters(), 1.0)
            optimiser.step()
        print(f"epoch {epoch + 1} {report()} ({time.process_time():.0f} s)", flush=True)


def _backward(
    model: Labeller, batch: list[EncodedSample], hide: Tensor, schedule: Schedule
) -> None:
    rows, present = pad([each.rows for each in batch])

    def add_gradients() -> None:
        scores = _scores(model, hidden(rows, hide), present)
        (label_loss(scores, batch, present) / schedule.batch).backward()

    add_gradients()
    if not schedule.nudge:
        return
    # Adversarial training, which keeps the network off rare features.
    table, used = model.embeddings.weight, rows.unique()
    before = table.data[used]
    push = torch.nn.functional.normalize(table.grad[used], dim=1)
    table.data[used] = before + push * before.norm(dim=1, keepdim=True) * schedule.nudge
    add_gradients()
    table.data[used] = before


def predict(model: Labeller, tables: Sequence[NDArray[np.int64]]) -> list[Float32s]:
    """Label probabilities for each table of embedding rows."""
    model.eval()
    results: dict[int, Float32s] = {}
    with torch.no_grad():
        for batch in _batches([len(table) for table in tables], 2000):
            shares = _scores(model, *pad([tables[index] for index in batch])).softmax(2).numpy()
            results |= {at: shares[row, : len(tables[at])] for row, at in enumerate(batch)}
    return [results[at] for at in range(len(tables))]


def _batches(lengths: list[int], size: int) -> list[list[int]]:
    """Indexes of sentences of like length, so that little is padding."""
    batches: list[list[int]] = [[]]
    for index in sorted(range(len(lengths)), key=lengths.__getitem__):
        if lengths[index] * len(batches[-1]) >= size:
            batches.append([])
        batches[-1].append(index)
    return batches


def pad(tables: Sequence[NDArray[np.int64]]) -> tuple[Tensor, Tensor]:
    rows = pad_sequence([torch.from_numpy(table) for table in tables], batch_first=True)
    lengths = torch.tensor([len(table) for table in tables])
    return rows, torch.arange(rows.shape[1]) < lengths.unsqueeze(1)


def hidden(rows: Tensor, hide: Tensor) -> Tensor:
    """The rows with each column's features made unknown, as often as `hide` says."""
    return rows * (torch.rand(rows.shape) >= hide)


def half_precision() -> torch.autocast:
    return torch.autocast("cpu", torch.bfloat16, enabled=torch.cpu._is_avx512_bf16_supported())


def _scores(model: Labeller, rows: Tensor, present: Tensor) -> Tensor:
    with half_precision():
        return model(rows, present).float()


def label_loss(scores: Tensor, batch: list[EncodedSample], present: Tensor) -> Tensor:
    logs = scores.log_softmax(2)
    target = pad_sequence([torch.from_numpy(each.target) for each in batch], batch_first=True)
    soft = torch.tensor([each.soft for each in batch]).unsqueeze(1)
    # A partial label's gradient is that of the model's own belief among the allowed labels.
    belief = (logs.detach() + (target - 1) * 1e4).softmax(2)
    wanted = torch.where(soft.unsqueeze(2), target, belief)
    return -((wanted * logs).sum(2) * present).sum()
