"""How likely each syllable's reading is to be wrong, and which syllables a teacher should check."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate
from math import inf
from struct import Struct

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.context import Candidates, Script
from taigilex.reader.hashing import WEIGHT_UNIT, Codes, HashedFeatures, code, code_rows
from taigilex.reader.paths import BestPath, Rival
from taigilex.reader.tokens import TOKEN_COLUMNS, Token, split_reading

_OWN_COLUMNS = ("syllable", "character", "sound")
DOUBT_COLUMNS = (
    *TOKEN_COLUMNS, *_OWN_COLUMNS, "<syllable", ">syllable", "rival", "margin", "script", "seen",
)  # fmt: skip
"""A syllable is its character with its sound; < is the one behind and > the one ahead. `seen` is 1
only in training, for text whose words the dictionary has counted."""

DOUBT_FEATURES = HashedFeatures(
    DOUBT_COLUMNS,
    [
        "margin seen script", "margin seen size", "rarity size margin", "syllable margin",
        "kind script", "kind rarity seen",
        "character", "sound", "syllable", "syllable script", "syllable kind", "syllable rival",
        "syllable <syllable", "syllable >syllable",
        "spelling syllable", "spelling syllable script",
    ],
    bits=20,
)  # fmt: skip

# The chance from which a syllable is marked. Tuned on held-out prose to catch most of Han-lo's
# misreadings, and by its share of the essays to leave room there for the marks on tones.
_LEAST_CHANCE = {Script.CHARACTERS: 0.3, Script.HANLO: 0.05, Script.ROMANISED: 0.15}
_BANDS_PER_NAT = 2
_NO_RIVAL = code("")
_SIZE, _BEHIND = DOUBT_COLUMNS.index("size"), DOUBT_COLUMNS.index("<syllable")
_PACK = Struct(f"={len(_OWN_COLUMNS)}I").pack


Risks = dict[int, Rival | None]
"""The syllables of a stretch that should be checked, by their places, each with its rival."""


def risks(batch: Sequence[tuple[Candidates, BestPath]], weights: NDArray[np.int8]) -> list[Risks]:
    found: list[Risks] = [{} for _ in batch]
    every = chances(batch, weights)
    starts = [0, *accumulate(len(choices.lattice) for choices, _ in batch)]
    for place in np.flatnonzero(every >= min(_LEAST_CHANCE.values())).tolist():
        number = bisect_right(starts, place) - 1
        choices, (_, rivals) = batch[number]
        if every[place] >= _LEAST_CHANCE[choices.script]:
            index = place - starts[number]
            found[number][index] = rivals.get(index)
    return found


def chances(
    batch: Sequence[tuple[Candidates, BestPath]], weights: NDArray[np.int8]
) -> NDArray[np.float64]:
    """For every syllable, the chance that it is misread."""
    odds = weights.take(DOUBT_FEATURES.slots(syllable_rows(batch))).sum(axis=1) * WEIGHT_UNIT
    start = 0
    for (stretch, lattice, _), (_, rivals) in batch:
        # The model knows characters. A spelt syllable has a rival only if its tone was left open.
        for index in stretch.typed:
            is_open = index in rivals and not stretch.typed[index].tone_typed
            odds[start + index] = -rivals[index].margin if is_open else -inf
        start += len(lattice)
    found: NDArray[np.float64] = 1 / (1 + np.exp(-odds))
    return found


def syllable_rows(batch: Sequence[tuple[Candidates, BestPath]]) -> Codes:
    """The `DOUBT_COLUMNS` of every syllable."""
    tokens = [token for _, (path, _) in batch for token in path]
    own = code_rows([token.codes for token in tokens], len(TOKEN_COLUMNS))
    rows = np.zeros((own[:, _SIZE].sum(), len(DOUBT_COLUMNS)), np.uint32)
    rows[:, : len(TOKEN_COLUMNS)] = np.repeat(own, own[:, _SIZE], axis=0)
    codes = code_rows([*map(_syllable_codes, tokens)], len(_OWN_COLUMNS))
    rows[:, len(TOKEN_COLUMNS) : _BEHIND] = codes
    behind, ahead, rival, margin, script, _ = rows.T[_BEHIND:]
    behind[1:], ahead[:-1] = codes[:-1, 0], codes[1:, 0]
    rival[:] = _NO_RIVAL
    start = 0
    for choices, (_, rivals) in batch:
        script[start : start + len(choices.lattice)] = code(choices.script)
        behind[start] = ahead[start - 1] = 0
        for index, other in rivals.items():
            rival[start + index] = code(other.sound)
            margin[start + index] = 1 + int(other.margin * _BANDS_PER_NAT)
        start += len(choices.lattice)
    return rows


@lru_cache(maxsize=1 << 13)
def _syllable_codes(token: Token) -> bytes:
    """The `_OWN_COLUMNS` of each of its syllables, packed."""
    pairs = zip(token.surface, sounds_of(token), strict=False)
    return b"".join([_PACK(code(han + sound), code(han), code(sound)) for han, sound in pairs])


def sounds_of(token: Token) -> Sequence[str]:
    return split_reading(token.reading)[1] or [""] * token.size
