"""The reader's shipped files: model-written tables and trained weights."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.weights import Arrays, WeightsFile
from taigilex.paths import shipped

FOLDER = shipped("reader")
WEIGHTS = WeightsFile(FOLDER / "weights.npz", version=3)
USAGE = WeightsFile(FOLDER / "usage.json.gz", version=1)
PROSE = WeightsFile(FOLDER / "prose.json.gz", version=1)
LITERARY = WeightsFile(FOLDER / "literary.json.gz", version=1)


def table_rows(name: str) -> list[list[str]]:
    """The lines of a table, split at spaces, without its comments."""
    lines = (FOLDER / name).read_text(encoding="utf-8").splitlines()
    return [line.split() for line in lines if line.strip() and not line.startswith("#")]


def table_items(name: str) -> list[str]:
    return [item for row in table_rows(name) for item in row]


def table_pairs(name: str) -> list[tuple[str, str]]:
    items = table_items(name)
    return list(zip(items[::2], items[1::2], strict=True))


def glyph_folds() -> dict[int, str]:
    """For `str.translate`: other shapes of a character, which are looked up as one."""
    return {ord(pair[0]): pair[1] for pair in table_items("glyphs.txt")}


class ReaderWeights(NamedTuple):
    """Tables of hashed features' weights, in steps of `hashing.WEIGHT_UNIT`."""

    context: NDArray[np.int8]
    """By slot of `context.EDGE_FEATURES`: for characters alone, and for any other text."""
    joins: NDArray[np.int8]
    """By slot of `join_features.JOIN_FEATURES`: for a hyphen and for `--`, against a space."""
    after_join: NDArray[np.int8]
    """The same two, by the join before, in the order of `joins.JOINS`."""
    doubt: NDArray[np.int8]
    """By slot of `doubt.DOUBT_FEATURES`."""


@cache
def shipped_weights() -> ReaderWeights:
    stored = WEIGHTS.arrays()
    return ReaderWeights(*(_unpacked(stored, name) for name in ReaderWeights._fields))


def packed(weights: ReaderWeights) -> Arrays:
    """Most weights are 0, so only the others are stored, with the gaps between their slots."""
    arrays: dict[str, NDArray[Any]] = {}
    for name, table in weights._asdict().items():
        slots = np.flatnonzero(table.reshape(len(table), -1).any(axis=1))
        arrays[f"{name}.shape"] = np.array(table.shape)
        gaps = np.diff(slots, prepend=0)
        arrays[f"{name}.gaps"] = gaps.astype(np.min_scalar_type(gaps.max(initial=0)))
        arrays[f"{name}.values"] = table[slots]
    return arrays


def _unpacked(stored: Arrays, name: str) -> NDArray[np.int8]:
    table = np.zeros(stored[f"{name}.shape"], np.int8)
    table[np.cumsum(stored[f"{name}.gaps"], dtype=np.intp)] = stored[f"{name}.values"]
    return table
