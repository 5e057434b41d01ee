"""What each edge of a lattice gains or loses by its context, in a conditional random field."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float64s
from taigilex.reader.edges import PADDING, EdgeTable
from taigilex.reader.hashing import WEIGHT_UNIT, Codes, HashedFeatures, code, code_rows
from taigilex.reader.lattice import Lattice
from taigilex.reader.stretches import Stretch
from taigilex.reader.tokens import TOKEN_COLUMNS, TokenOrigin, outside


class Script(StrEnum):
    """How a text is written. Han-lo's writers use characters more freely than the MOE does."""

    CHARACTERS = "characters"
    HANLO = "hanlo"
    ROMANISED = "romanised"


class Candidates(NamedTuple):
    """A stretch with the ways to read it."""

    stretch: Stretch
    lattice: Lattice
    script: Script


_SIDE = ("syllable", "far", "join", "key", "pos")
EDGE_COLUMNS = (
    *TOKEN_COLUMNS, *(f"<{name}" for name in _SIDE), *(f">{name}" for name in _SIDE),
    "overlap", "script",
)  # fmt: skip
"""The token; behind it (<) and ahead (>), two syllables, a typed join and the longest token.
`overlap` says whether longer tokens start or end with it, and have its character and sound."""

EDGE_FEATURES = HashedFeatures(
    EDGE_COLUMNS,
    [
        "spelling", "spelling script", "kind script",
        "key <syllable", "key <far", "key <key", "key <pos",
        "key >syllable", "key >far", "key >key", "key >pos",
        "key <pos >pos", "spelling >pos", "shape <pos", "shape >pos",
        "first <syllable", "last >syllable",
        "spelling <join >join", "kind pos <join >join",
        "overlap size <join >join", "rarity size script <join >join",
    ],
    bits=22,
)  # fmt: skip

_KEY_AND_POS = [TOKEN_COLUMNS.index("key"), TOKEN_COLUMNS.index("pos")]
_FIRST, _LAST = TOKEN_COLUMNS.index("first"), TOKEN_COLUMNS.index("last")
_SIZE, _ORIGIN = TOKEN_COLUMNS.index("size"), TOKEN_COLUMNS.index("origin")
_BY_RULE = [code(o) for o in (TokenOrigin.NAME, TokenOrigin.NUMBER, TokenOrigin.USER)]
_BORROWED = code(TokenOrigin.BORROWED)


def script_of(stretches: Sequence[Stretch]) -> Script:
    typed = sum(len(stretch.typed) for stretch in stretches)
    if not typed:
        return Script.CHARACTERS
    return Script.HANLO if typed < sum(len(s.keys) for s in stretches) else Script.ROMANISED


def context_scores(
    batch: Sequence[Candidates], edges: EdgeTable, weights: NDArray[np.int8]
) -> Float64s:
    """The nats of each of the batch's edges."""
    rows = edge_rows(batch, edges)
    has_romanisation = rows[:, -1:] != code(Script.CHARACTERS)
    places = 2 * EDGE_FEATURES.slots(rows) + has_romanisation  # in the flattened table
    scores: Float64s = weights.take(places).sum(axis=1) * WEIGHT_UNIT * is_learnt(rows)
    return scores


def is_learnt(rows: Codes) -> NDArray[np.bool_]:
    """Rules give names, numbers and the user's words their whole score."""
    origins = rows[:, _ORIGIN]
    learnt: NDArray[np.bool_] = origins != _BY_RULE[0]
    for other in _BY_RULE[1:]:
        learnt &= origins != other
    return learnt


def edge_rows(batch: Sequence[Candidates], edges: EdgeTable) -> Codes:
    """The `EDGE_COLUMNS` of each of the batch's edges."""
    syllables: list[str] = []
    typed_joins: dict[int, int] = {}
    for stretch, _, _ in batch:
        for at, join in stretch.joins.items():
            typed_joins[len(syllables) + PADDING + at] = code(join)
        syllables += ("", stretch.before, *stretch.keys, stretch.after, "")
    own, start, end = edges.codes, edges.starts, edges.ends
    scripts = np.array([code(choices.script) for choices in batch], np.uint32)[edges.owners]
    starters, enders = _longest_tokens([choices.stretch for choices in batch], edges)
    keys = np.fromiter(map(code, syllables), np.uint32, len(syllables))
    joins = np.zeros_like(keys)
    joins[list(typed_joins)] = list(typed_joins.values())
    behind, ahead = enders[:, _KEY_AND_POS], starters[:, _KEY_AND_POS]
    overlap = 3 * _overlap(own, starters, start, _FIRST) + _overlap(own, enders, end, _LAST)
    return np.column_stack((
        own,
        keys[start - 1], keys[start - 2], joins[start], behind[start],
        keys[end], keys[end + 1], joins[end], ahead[end],
        overlap, scripts[start],
    ))  # fmt: skip


def _overlap(own: Codes, longest: Codes, places: NDArray[np.intp], column: int) -> Codes:
    """0 where no longer token shares that end of the edge, 1 if it differs there, else 2."""
    is_longer = longest[places, _SIZE] > own[:, _SIZE]
    overlap: Codes = is_longer.astype(np.uint32) << (longest[places, column] == own[:, column])
    return overlap


def _longest_tokens(stretches: Sequence[Stretch], edges: EdgeTable) -> tuple[Codes, Codes]:
    """At each place, the codes of the longest token that starts there, and of one that ends."""
    afters = code_rows([outside(each.after).codes for each in stretches], len(TOKEN_COLUMNS))
    befores = code_rows([outside(each.before).codes for each in stretches], len(TOKEN_COLUMNS))
    starters, enders = afters[edges.owners], befores[edges.owners]
    counts = edges.counts[edges.counts > 0]
    firsts = counts.cumsum() - counts
    sizes = edges.codes[:, _SIZE] * (edges.codes[:, _ORIGIN] != _BORROWED)
    sizes[firsts] = edges.codes[firsts, _SIZE]
    tied = np.flatnonzero(sizes == np.maximum.reduceat(sizes, firsts).repeat(counts))
    longest = tied[tied.searchsorted(firsts)]
    starters[edges.starts[longest]] = edges.codes[longest]
    ends, earliest = np.unique(edges.ends[longest], return_index=True)
    enders[ends] = edges.codes[longest[earliest]]
    return starters, enders
