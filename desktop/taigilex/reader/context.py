"""What each edge of a lattice gains or loses by its context, in a conditional random field."""

from collections.abc import Sequence
from enum import StrEnum
from itertools import islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.hashing import WEIGHT_UNIT, Codes, HashedFeatures, code, code_rows
from taigilex.reader.lattice import Lattice
from taigilex.reader.stretches import Stretch
from taigilex.reader.tokens import TOKEN_COLUMNS, Token, TokenOrigin, outside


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
    *TOKEN_COLUMNS, *(f"<{name}" for name in _SIDE), *(f">{name}" for name in _SIDE), "script",
)  # fmt: skip
"""The token; behind it (<) and ahead (>), two syllables, a typed join and the longest token."""

EDGE_FEATURES = HashedFeatures(
    EDGE_COLUMNS,
    [
        "spelling", "spelling script", "kind", "kind script",
        "key <syllable", "key <syllable <far", "key <key", "key <pos",
        "key >syllable", "key >syllable >far", "key >key", "key >pos",
        "key <pos >pos", "spelling >pos", "shape <pos", "shape >pos",
        "first <syllable", "last >syllable",
        "key <join >join", "kind pos <join >join",
    ],
    bits=22,
)  # fmt: skip

_KEY_AND_POS = [TOKEN_COLUMNS.index("key"), TOKEN_COLUMNS.index("pos")]
_SIZE, _ORIGIN = TOKEN_COLUMNS.index("size"), TOKEN_COLUMNS.index("origin")
_BY_RULE = [code(o) for o in (TokenOrigin.NAME, TokenOrigin.NUMBER, TokenOrigin.USER)]
_BORROWED = TokenOrigin.BORROWED.value


def script_of(stretches: Sequence[Stretch]) -> Script:
    typed = sum(len(stretch.typed) for stretch in stretches)
    if not typed:
        return Script.CHARACTERS
    return Script.HANLO if typed < sum(len(s.keys) for s in stretches) else Script.ROMANISED


def context_scores(batch: Sequence[Candidates], weights: NDArray[np.int8]) -> list[list[float]]:
    """For each stretch, the nats of each edge in the lattice's order."""
    rows = edge_rows(batch)
    is_hanlo = rows[:, -1:] == code(Script.HANLO)
    places = 2 * EDGE_FEATURES.slots(rows) + is_hanlo  # in the flattened table
    sums = weights.take(places).sum(axis=1) * WEIGHT_UNIT * is_learnt(rows)
    scores = iter(sums.tolist())
    return [list(islice(scores, sum(map(len, choices.lattice)))) for choices in batch]


def is_learnt(rows: Codes) -> NDArray[np.bool_]:
    """Rules give names, numbers and the user's words their whole score."""
    origins = rows[:, _ORIGIN]
    learnt: NDArray[np.bool_] = origins != _BY_RULE[0]
    for other in _BY_RULE[1:]:
        learnt &= origins != other
    return learnt


def edge_rows(batch: Sequence[Candidates]) -> Codes:
    """The `EDGE_COLUMNS` of every edge."""
    tokens: list[bytes] = []
    # Each stretch takes a place for each syllable and two on either side.
    syllables: list[str] = []
    edge_counts: list[int] = []
    starting: list[bytes] = []
    ending: list[bytes] = []
    scripts: list[int] = []
    typed_joins: dict[int, int] = {}
    for stretch, lattice, script in batch:
        typed_joins |= {len(syllables) + 2 + at: code(join) for at, join in stretch.joins.items()}
        syllables += ("", stretch.before, *stretch.keys, stretch.after, "")
        edge_counts += (0, 0, *map(len, lattice), 0, 0)
        scripts += [code(script)] * (len(lattice) + 4)
        tokens += [token.codes for edges in lattice for token, _ in edges]
        starts, ends = _longest_tokens(stretch, lattice)
        starting += starts
        ending += ends
    own = code_rows(tokens, len(TOKEN_COLUMNS))
    start = np.repeat(np.arange(len(syllables)), edge_counts)
    end = start + own[:, _SIZE]
    keys = np.fromiter(map(code, syllables), np.uint32, len(syllables))
    joins = np.zeros_like(keys)
    joins[list(typed_joins)] = list(typed_joins.values())
    behind = code_rows(ending, len(TOKEN_COLUMNS))[:, _KEY_AND_POS]
    ahead = code_rows(starting, len(TOKEN_COLUMNS))[:, _KEY_AND_POS]
    return np.column_stack((
        own,
        keys[start - 1], keys[start - 2], joins[start], behind[start],
        keys[end], keys[end + 1], joins[end], ahead[end],
        np.array(scripts, np.uint32)[start],
    ))  # fmt: skip


def _longest_tokens(stretch: Stretch, lattice: Lattice) -> tuple[list[bytes], list[bytes]]:
    """At each place, the codes of the longest token that starts there, and of one that ends."""
    starting = [outside(stretch.after).codes] * (len(lattice) + 4)
    ending = [outside(stretch.before).codes] * (len(lattice) + 4)
    place = len(lattice) + 2
    for edges in reversed(lattice):
        place -= 1
        token: Token = edges[0][0]
        for longer, _ in edges:
            if longer.size > token.size and longer.origin != _BORROWED:
                token = longer
        starting[place] = ending[place + token.size] = token.codes
    return starting, ending
