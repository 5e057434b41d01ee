"""The network of `taigilex.english.network`, in PyTorch."""

import random

import torch
from torch import Tensor, nn
from torch.nn import functional

from taigilex.english.network import shape
from taigilex.english.network.shape import HEADS, WIDTH
from taigilex.english.store.records import Corpus, Side

_DROPOUT = 0.1


class _Dropout:
    """Cuts its masks from one long random one, as drawing each anew takes a third of the time."""

    def __init__(self) -> None:
        self._mask = ((torch.rand(1 << 21) > _DROPOUT) / (1 - _DROPOUT)).bfloat16()
        self.active = True

    def __call__(self, values: Tensor) -> Tensor:
        if not self.active:
            return values
        start = random.randrange(len(self._mask) - values.numel())
        return values * self._mask[start : start + values.numel()].view(values.shape)


def _normal(state: Tensor) -> Tensor:
    return functional.layer_norm(state, (WIDTH,))


class _Attention(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.query = nn.Linear(WIDTH, WIDTH, bias=False)
        self.key_value = nn.Linear(WIDTH, 2 * WIDTH, bias=False)
        self.output = nn.Linear(WIDTH, WIDTH, bias=False)
        nn.init.zeros_(self.output.weight)

    def forward(self, state: Tensor, seen: Tensor, barred: Tensor) -> Tensor:
        count, size = len(state), WIDTH // HEADS
        query = self.query(state).view(count, -1, HEADS, size).transpose(1, 2)
        key, value = self.key_value(seen).view(count, -1, 2, HEADS, size).permute(2, 0, 3, 1, 4)
        shares = (query @ key.transpose(2, 3) * size**-0.5 + barred).softmax(-1)
        return self.output((shares @ value).transpose(1, 2).reshape(state.shape))


class _Block(nn.Module):
    def __init__(self, sees_source: bool) -> None:
        super().__init__()
        self.own = _Attention()
        self.source = _Attention() if sees_source else None
        self.widen = nn.Linear(WIDTH, shape.INNER, bias=False)
        self.narrow = nn.Linear(shape.INNER, WIDTH, bias=False)
        nn.init.zeros_(self.narrow.weight)

    def forward(
        self, state: Tensor, barred: Tensor, drop: _Dropout, source: tuple[Tensor, ...] = ()
    ) -> Tensor:
        normal = _normal(state)
        state = state + drop(self.own(normal, normal, barred))
        if self.source:
            state = state + drop(self.source(_normal(state), *source))
        return state + drop(self.narrow(self.widen(_normal(state)).relu()))


class TwoWayTransformer(nn.Module):
    """One encoder and one decoder serve both directions. A unit of -1 is padding."""

    def __init__(self, sizes: dict[Side, int]) -> None:
        super().__init__()
        self.units = nn.ParameterDict(
            {side: torch.randn(size, WIDTH) * 0.04 for side, size in sizes.items()}
        )
        self.starts = nn.ParameterDict({s: torch.randn(len(Corpus), WIDTH) * 0.3 for s in sizes})
        self.positions = nn.Parameter(torch.randn(shape.POSITIONS, WIDTH) * 0.2)
        self.encoder = nn.ModuleList(_Block(False) for _ in range(shape.ENCODER_LAYERS))
        self.decoder = nn.ModuleList(_Block(True) for _ in range(shape.DECODER_LAYERS))
        self.drop = _Dropout()

    def _embedded(self, units: Tensor, side: Side, corpora: Tensor) -> Tensor:
        rows = functional.embedding(units.clamp(min=0), self.units[side]) * shape.UNIT_SCALE
        rows = torch.cat([self.starts[side][corpora, None], rows], 1)
        places = torch.arange(rows.shape[1]).clamp(max=shape.POSITIONS - 1)
        return self.drop(rows + self.positions[places])

    def forward(self, source: Tensor, target: Tensor, into: Side, corpora: Tensor) -> Tensor:
        """Scores for each unit of the target, and for one after it."""
        state = self._embedded(source, into.other, corpora)
        padding = functional.pad(source < 0, (1, 0))[:, None, None].to(state.dtype) * -1e4
        for block in self.encoder:
            state = block(state, padding, self.drop)
        encoded, state = _normal(state), self._embedded(target, into, corpora)
        later = torch.full((state.shape[1],) * 2, -1e4, dtype=state.dtype).triu(1)
        for block in self.decoder:
            state = block(state, later, self.drop, (encoded, padding))
        return _normal(state) @ self.units[into].T
