"""A word's likely tags out of context, from its form and what the dictionaries say of it.

As in Iunn (2009), a Taiwanese word takes its tags through its Mandarin equivalents. Here they are
cues to a sparse linear model, so that an equivalent it has never seen still counts by its form.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np

from taigilex.models.network import feature_keys
from taigilex.models.weights import Arrays, WeightsFile
from taigilex.paths import shipped

WEIGHTS = WeightsFile(shipped("tagger") / "tag-guesses.npz", version=1)
WEIGHT_STEP = 1 / 16
"""Nats a step of a stored weight."""
_RUNNER_UP_MARGIN = 1.2  # nats within which a second tag is worth naming; chosen, not tuned
_BLOCK = 5000  # words scored at once, which bounds memory


def shape(syllables: Sequence[str]) -> str:
    """A word's pattern of repeats, such as AAB; long words share one pattern."""
    if len(syllables) > 4:
        return "long"
    return "".join(["ABCD"[syllables.index(syllable)] for syllable in syllables])


def form_cues(han: str) -> list[str]:
    """The word (=), its shape (s), and its start (<) and end (>), with its size and without."""
    size = min(len(han), 4)
    return [
        f"={han}",
        f"s{shape(han)}",
        f"<{size}{han[:1]}",
        f">{size}{han[-1:]}",
        f"<{han[:1]}",
        f">{han[-1:]}",
        *((f"<<{han[:2]}", f">>{han[-2:]}") if size > 2 else ()),
    ]


class Guesser:
    def __init__(self, arrays: Arrays) -> None:
        self._names: list[str] = arrays["labels"].tolist()
        # One weight a row, sorted by key; a cue has a row for each tag that it bears on.
        self._keys, self._tags, self._weights = arrays["keys"], arrays["tags"], arrays["weights"]

    def guess(self, words: Sequence[Sequence[str]]) -> list[str]:
        """For each word's cues, its best tag and any close second, divided by a space."""
        blocks = (words[start : start + _BLOCK] for start in range(0, len(words), _BLOCK))
        return [tags for block in blocks for tags in self._guess_block(block)]

    def _guess_block(self, words: Sequence[Sequence[str]]) -> list[str]:
        keys = feature_keys([cue for cues in words for cue in cues])
        owners = np.repeat(np.arange(len(words)), [len(cues) for cues in words])
        first = self._keys.searchsorted(keys)
        counts = self._keys.searchsorted(keys, "right") - first
        # Every cue's run of rows, from `first` for `counts`, laid end to end.
        rows = np.repeat(first - counts.cumsum() + counts, counts) + np.arange(counts.sum())
        width = len(self._names)
        cells = np.repeat(owners, counts) * width + self._tags[rows]
        scores = np.bincount(cells, self._weights[rows], len(words) * width).reshape(-1, width)
        each = np.arange(len(words))
        best = scores.argmax(axis=1)
        enough = scores[each, best] - _RUNNER_UP_MARGIN / WEIGHT_STEP
        scores[each, best] = enough
        second = scores.argmax(axis=1)
        close = scores[each, second] > enough
        names = self._names
        return [
            f"{names[one]} {names[two]}" if both else names[one]
            for one, two, both in zip(best.tolist(), second.tolist(), close.tolist(), strict=True)
        ]


@cache
def shipped_guesser() -> Guesser:
    return Guesser(WEIGHTS.arrays())
