"""Runs the network with NumPy. `training/english/transformer.py` is the same in PyTorch."""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from taigilex.english.network import shape
from taigilex.english.network.shape import HEADS, WIDTH
from taigilex.english.network.units import END_UNIT, Units
from taigilex.english.store.records import Corpus, Side
from taigilex.models.arrays import Float32s
from taigilex.models.network import dequantised
from taigilex.models.weights import Arrays, WeightsFile
from taigilex.paths import shipped

NETWORK = WeightsFile(shipped("english") / "network.npz", version=1)

_HEAD_WIDTH = WIDTH // HEADS
_BARRED = np.float32(-1e4)


class PrefixTree:
    """Sentences that begin alike share nodes, and so are scored together. Node 0 is the start."""

    def __init__(self) -> None:
        self.units: list[int] = []
        """Of each node after the first."""
        self.lines: list[list[int]] = [[0]]
        """For each node, the nodes that lead to it, and itself."""
        self.sentences: list[tuple[list[int], list[int]]] = []
        """Each one's nodes, and the unit that follows each of those."""
        self._children: dict[tuple[int, int], int] = {}

    def add(self, units: Sequence[int]) -> None:
        node = 0
        for unit in units:
            if (node, unit) not in self._children:
                self._children[node, unit] = len(self.lines)
                self.lines.append([*self.lines[node], len(self.lines)])
                self.units.append(unit)
            node = self._children[node, unit]
        self.sentences.append((self.lines[node], [*units, END_UNIT]))


class PairNetwork:
    """Its scores are the natural log of each unit's chance, and last that of ending there."""

    def __init__(self, arrays: Arrays) -> None:
        chinese, english = (str(arrays[f"{side} units"]).split("\n") for side in Side)
        self.units = Units(chinese, english)
        names = (name.removesuffix("_scale") for name in arrays if name.endswith("_scale"))
        self._tables = {name: dequantised(arrays, name) for name in names}
        self._layers = {name: np.ascontiguousarray(each.T) for name, each in self._tables.items()}

    def of_targets(
        self, source: Sequence[int], targets: PrefixTree, into: Side, corpus: Corpus
    ) -> list[Float32s]:
        """For each of several translations of one sentence."""
        encoded, padding = self._encoded([source], into.other, corpus)
        size = len(targets.lines)
        depths = np.array([len(line) - 1 for line in targets.lines])
        barred = np.full((size, size), _BARRED)
        barred[np.repeat(np.arange(size), depths + 1), np.concatenate(targets.lines)] = 0
        state = self._embedded(np.array([targets.units], np.intp), depths, into, corpus)
        state = self._decoded(state, barred, encoded, padding)[0]
        totals, table = self._totals(state, into), self._tables[f"units.{into}"]
        return [
            (state[nodes] * table[units]).sum(-1) - totals[nodes]
            for nodes, units in targets.sentences
        ]

    def of_sources(
        self, sources: Sequence[Sequence[int]], target: Sequence[int], into: Side, corpus: Corpus
    ) -> Float32s:
        """For one translation of each of several sentences."""
        encoded, padding = self._encoded(sources, into.other, corpus)
        size = len(target) + 1
        state = self._embedded(
            np.array([target] * len(sources), np.intp), np.arange(size), into, corpus
        )
        state = self._decoded(state, np.triu(np.full((size, size), _BARRED), 1), encoded, padding)
        expected = self._tables[f"units.{into}"][[*target, END_UNIT]]
        return np.asarray((state * expected).sum(-1) - self._totals(state, into))

    def _embedded(
        self, units: NDArray[np.intp], places: NDArray[np.intp], side: Side, corpus: Corpus
    ) -> Float32s:
        state = np.empty((len(units), len(places), WIDTH), np.float32)
        state[:, 0] = self._tables[f"starts.{side}"][corpus]
        state[:, 1:] = self._tables[f"units.{side}"][units] * shape.UNIT_SCALE
        state += self._tables["positions"][np.minimum(places, shape.POSITIONS - 1)]
        return state

    def _encoded(
        self, sources: Sequence[Sequence[int]], side: Side, corpus: Corpus
    ) -> tuple[Float32s, Float32s]:
        """The states, and what bars attention from their padding."""
        longest = max(map(len, sources))
        units = np.array([[*each, *[0] * (longest - len(each))] for each in sources], np.intp)
        places = np.arange(longest + 1)
        padding = np.array([places > len(each) for each in sources])[:, None, None] * _BARRED
        state = self._embedded(units, places, side, corpus)
        for layer in range(shape.ENCODER_LAYERS):
            normal = _normal(state)
            state += self._attended(f"encoder.{layer}.own", normal, normal, padding)
            state += self._mixed(f"encoder.{layer}", _normal(state))
        return _normal(state), padding

    def _decoded(
        self, state: Float32s, barred: Float32s, encoded: Float32s, padding: Float32s
    ) -> Float32s:
        for layer in range(shape.DECODER_LAYERS):
            normal = _normal(state)
            state += self._attended(f"decoder.{layer}.own", normal, normal, barred)
            state += self._attended(f"decoder.{layer}.source", _normal(state), encoded, padding)
            state += self._mixed(f"decoder.{layer}", _normal(state))
        return _normal(state)

    def _through(self, layer: str, state: Float32s) -> Float32s:
        flat = state.reshape(-1, state.shape[-1]) @ self._layers[layer]
        return flat.reshape(*state.shape[:-1], -1)

    def _attended(self, name: str, state: Float32s, seen: Float32s, barred: Float32s) -> Float32s:
        query = self._through(f"{name}.query.weight", state) * _HEAD_WIDTH**-0.5
        query = query.reshape(len(state), -1, HEADS, _HEAD_WIDTH).swapaxes(1, 2)
        both = self._through(f"{name}.key_value.weight", seen)
        key, value = both.reshape(len(seen), -1, 2, HEADS, _HEAD_WIDTH).transpose(2, 0, 3, 1, 4)
        shares = query @ key.swapaxes(2, 3)
        shares += barred
        shares -= shares.max(-1, keepdims=True)
        np.exp(shares, shares)
        mixed = shares @ value / shares.sum(-1, keepdims=True)
        return self._through(f"{name}.output.weight", mixed.swapaxes(1, 2).reshape(state.shape))

    def _mixed(self, name: str, state: Float32s) -> Float32s:
        inner = np.maximum(self._through(f"{name}.widen.weight", state), 0)
        return self._through(f"{name}.narrow.weight", inner)

    def _totals(self, state: Float32s, into: Side) -> Float32s:
        """The log of what each position's scores must be divided by, to be chances."""
        scores = self._through(
            f"units.{into}", state
        )  # too small to overflow, as states are normal
        return np.asarray(np.log(np.exp(scores, scores).sum(-1)))


def _normal(state: Float32s) -> Float32s:
    centred = state - state.sum(-1, keepdims=True) / WIDTH
    return np.asarray(centred / np.sqrt((centred * centred).sum(-1, keepdims=True) / WIDTH + 1e-5))


@cache
def pair_network() -> PairNetwork:
    return PairNetwork(NETWORK.arrays())
