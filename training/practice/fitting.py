"""Trains a `Perceptron` with PyTorch."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s

Batch = tuple[Float32s, NDArray[np.int64]]
"""Rows and their classes."""


def fit_perceptron(
    sizes: Sequence[int], batches: Iterable[Batch], steps: int, decay: float
) -> dict[str, NDArray[Any]]:
    """`sizes` runs from the inputs to the classes. It takes `steps` of the batches."""
    torch.manual_seed(0)
    torch.set_num_threads(1)
    layers = [torch.nn.Linear(*pair) for pair in pairwise(sizes)]
    network = torch.nn.Sequential(*[m for layer in layers for m in (layer, torch.nn.ReLU())][:-1])
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=decay, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 5e-3, total_steps=steps)
    for _, (rows, classes) in zip(range(steps), batches, strict=False):
        scores = network(torch.from_numpy(rows))
        optimiser.zero_grad()
        torch.nn.functional.cross_entropy(scores, torch.from_numpy(classes)).backward()
        optimiser.step()
        schedule.step()
    arrays = {}
    for number, layer in enumerate(layers):
        arrays[f"weights{number}"] = layer.weight.detach().numpy().T.astype(np.float16)
        arrays[f"bias{number}"] = layer.bias.detach().numpy().astype(np.float16)
    return arrays
