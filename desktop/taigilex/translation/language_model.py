"""Kneser-Ney 4-gram character models, several of which share one sorted table of n-grams.

An n-gram is its 16-bit codes packed into one integer, oldest first, so that a single binary
search scores a whole batch of hypotheses under every model.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s, Float64s
from taigilex.translation.symbols import MIX, Codes, encode

ORDER = 4
BITS = np.uint64(16)
MASKS = np.array([(1 << 16 * order) - 1 for order in range(1, ORDER + 1)], np.uint64)
HISTORY_MASK = MASKS[ORDER - 2]
_UNSEEN = -13.0
"""The log probability of a character that a model has never seen; chosen."""
_HASH_BITS = 26
"""Chosen: one look-up in 300 then finds another n-gram's values."""
_CHANCE, _BACKOFF = range(2)
"""The two values that a key has."""


class LanguageModels(NamedTuple):
    keys: Codes
    """Sorted. Key 0 is the empty n-gram, whose probability is that of an unseen character."""
    values: NDArray[np.float16]
    """For each key, log probability and log back-off weight, for each model."""
    is_hashed: bool = False
    """The keys are what `hashed` makes of the n-grams."""

    def score(self, windows: Codes) -> Float32s:
        """Log probabilities [row, position, model] of all but each row's first window.

        A window holds a symbol and the three before it; a row is consecutive windows.
        """
        grams = windows[..., None] & MASKS
        sought = hashed(grams) if self.is_hashed else grams
        # In order, each search finds most of its way already in the processor's cache.
        distinct, places = np.unique(sought, return_inverse=True)
        rows = (self.keys.searchsorted(distinct, "right") - 1)[places].reshape(grams.shape)
        found = self.keys[rows] == sought
        # A window with a short history would otherwise count one n-gram at several orders.
        found[..., 1:] &= grams[..., 1:] != grams[..., :-1]
        values = self.values.take(rows * found, axis=0).astype(np.float32)
        scores: Float32s = values[:, 1:, 0, _CHANCE]
        for order in range(1, ORDER):
            backed_off = scores + values[:, :-1, order - 1, _BACKOFF]
            scores = np.where(found[:, 1:, order, None], values[:, 1:, order, _CHANCE], backed_off)
        return scores

    def score_text(self, symbols: str) -> Float32s:
        """The log probability [position, model] of each symbol after the first."""
        scores: Float32s = self.score(windows_of(encode(symbols))[None])[0]
        return scores


def hashed(grams: Codes) -> Codes:
    """Too short to give the n-gram back. That of the empty n-gram is still 0."""
    return ((grams ^ grams >> np.uint64(29)) * MIX) >> np.uint64(64 - _HASH_BITS)


def windows_of(codes: Codes) -> Codes:
    """Each code packed with the three before it along the last axis."""
    windows = codes.copy()
    for back in range(1, ORDER):
        windows[..., back:] |= codes[..., :-back] << np.uint64(16 * back)
    return windows


def train(texts: Sequence[str], least_counts: Sequence[int]) -> LanguageModels:
    """One model for each text; its longest n-grams are kept if seen `least_counts` times."""
    models = [
        train_one(text, (1, 1, least)) for text, least in zip(texts, least_counts, strict=True)
    ]
    keys = np.sort(np.concatenate([model.keys for model in models]))
    keys = keys[np.append(True, keys[1:] != keys[:-1])]
    return LanguageModels(keys, np.stack([_spread(model, keys) for model in models], axis=-1))


def train_one(text: str, least_counts: Sequence[int]) -> LanguageModels:
    """`least_counts` says how often an n-gram of each order from 2 must be seen to be kept."""
    if len(text) < ORDER:
        return LanguageModels(np.zeros(1, np.uint64), np.zeros((1, 2), np.float16))
    levels = [np.unique(windows_of(encode(text))[ORDER - 1 :], return_counts=True)]
    times = [levels[0][1]]
    for mask in MASKS[-2::-1]:
        grams, places, counts = np.unique(
            levels[0][0] & mask, return_inverse=True, return_counts=True
        )
        levels.insert(0, (grams, counts))
        times.insert(0, np.bincount(places, times[0]))
    kept = [seen >= least for seen, least in zip(times, (1, *least_counts), strict=True)]
    probabilities = [levels[0][1] / levels[0][1].sum()]
    backoffs = []
    for order in range(1, ORDER):
        (grams, counts), shorter = levels[order], levels[order - 1][0]
        own = (counts - _discounts(counts)) * kept[order]
        context = shorter.searchsorted(grams >> BITS).clip(max=len(shorter) - 1)
        totals = np.bincount(context, counts, len(shorter))
        backoff = 1 - np.bincount(context, own, len(shorter)) / np.maximum(totals, 1)
        lower = probabilities[-1][shorter.searchsorted(grams & MASKS[order - 1])]
        probabilities.append(own / totals[context] + backoff[context] * lower)
        backoffs.append(backoff)
    keys = np.concatenate([np.zeros(1, np.uint64), *(grams for grams, _ in levels)])
    chances = np.concatenate([[np.exp(_UNSEEN)], *probabilities])
    weights = np.concatenate([[1.0], *backoffs, np.ones(len(grams))])
    values = np.log(np.stack([chances, weights], axis=1)).astype(np.float16)
    wanted = np.concatenate([[True], *kept])
    return LanguageModels(keys[wanted], values[wanted])


def _discounts(counts: NDArray[np.intp]) -> Float64s:
    """Chen and Goodman's three discounts, kept in a chosen range that is safe for tiny texts."""
    seen = np.bincount(counts.clip(max=5), minlength=6)[1:5] + 1.0
    ratio = seen[0] / (seen[0] + 2 * seen[1])
    times = np.arange(1, 4)
    discounts = np.clip(times - (times + 1) * ratio * seen[1:] / seen[:3], 0.4, times - 0.05)
    return np.asarray(discounts[counts.clip(max=3) - 1], np.float64)


def _spread(model: LanguageModels, keys: Codes) -> NDArray[np.float16]:
    """A model's values on a superset of its keys, backing off for those that it lacks."""
    values = np.zeros((len(keys), 2), np.float32)
    rows = keys.searchsorted(model.keys)
    values[rows] = model.values
    missing = np.ones(len(keys), bool)
    missing[rows] = False
    values[missing, _CHANCE] = values[0, _CHANCE]
    if len(model.keys) == 1:  # a model of no text
        return values.astype(np.float16)
    for order in range(1, ORDER):
        lacking = np.flatnonzero(missing & (keys > MASKS[order - 1]) & (keys <= MASKS[order]))
        suffix = keys.searchsorted(keys[lacking] & MASKS[order - 1])
        context = keys.searchsorted(keys[lacking] >> BITS)
        values[lacking, _CHANCE] = values[suffix, _CHANCE] + values[context, _BACKOFF]
    return values.astype(np.float16)
