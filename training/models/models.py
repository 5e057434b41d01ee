"""The shipped convolutional network, and the slower recurrent one that teaches it."""

from dataclasses import dataclass

import torch
from torch import Tensor, nn


@dataclass(frozen=True)
class Architecture:
    embedding: int = 24
    width: int = 80
    dilations: tuple[int, ...] = (1, 1, 2, 4, 1)
    """One a convolution; empty for the recurrent network."""
    dropout: float = 0.2


def drop(values: Tensor, rate: float, training: bool) -> Tensor:
    """Dropout from random bytes, which is several times quicker on a CPU than PyTorch's own."""
    if not training or not rate:
        return values
    words = torch.empty(values.numel() // 8 + 1, dtype=torch.int64).random_(-(2**63), None)
    noise = words.view(torch.uint8)[: values.numel()].view(values.shape)
    return values * ((noise >= round(rate * 256)).to(values.dtype) / (1 - rate))


class Labeller(nn.Module):
    def __init__(
        self, features: int, columns: int, labels: int, architecture: Architecture
    ) -> None:
        super().__init__()
        self.architecture = architecture
        width = architecture.width
        self.embeddings = nn.Embedding(features + 1, architecture.embedding, padding_idx=0)
        nn.init.normal_(self.embeddings.weight[1:], std=0.1)
        self.input = nn.Linear(columns * architecture.embedding, width)
        self.layers = nn.ModuleList(nn.Linear(3 * width, 2 * width) for _ in architecture.dilations)
        if not architecture.dilations:
            self.recurrent = nn.ModuleList(
                nn.LSTM(width, width // 2, batch_first=True, bidirectional=True) for _ in range(2)
            )
        self.output = nn.Linear(width, labels)

    def forward(self, rows: Tensor, present: Tensor) -> Tensor:
        """Scores for `rows` (sentence, position, column); `present` is false on padding."""
        return self.scores_and_halves(rows, present)[0]

    def scores_and_halves(self, rows: Tensor, present: Tensor) -> tuple[Tensor, list[Tensor]]:
        """Also each recurrent layer's output. The first half of the first has seen only what is to
        the left, and its second half only what is to the right."""
        rate, width, length = self.architecture.dropout, self.architecture.width, rows.shape[1]
        state = self.input(drop(self.embeddings(rows).flatten(2), rate, self.training))
        mask = present.unsqueeze(2).to(state.dtype)
        for step, layer in zip(self.architecture.dilations, self.layers, strict=True):
            seen = drop(state, rate, self.training) * mask
            padded = nn.functional.pad(seen, (0, 0, step, step))
            mixed = layer(torch.cat((padded[:, :length], seen, padded[:, 2 * step :]), dim=2))
            value, gate = mixed.split(width, dim=2)
            state = state + value * (1 + torch.tanh(gate))
        halves = []
        if not self.architecture.dilations:
            for layer in self.recurrent:
                halves.append(layer(drop(state, rate, self.training) * mask)[0])
                state = state + halves[-1]
        return self.output(drop(state, rate, self.training)), halves
