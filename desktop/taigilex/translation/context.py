"""A log-linear model of which translation a string takes among its neighbours.

Features are hashed, so the model is one array of weights. Each span also has the outcome
NO_UNIT, meaning that it is not translated as a piece, which makes the model a segmenter too.
"""

import zlib
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from taigilex.translation.records import Headword, Origin, Phrases
from taigilex.translation.segmenter import Segment
from taigilex.translation.symbols import START, Codes, Floats, Indices, encode

SLOT_BITS = 21
LONGEST_SOURCE = 4
LEAST_OCCURRENCES = 3
NO_UNIT = "\x00"
_CORE = int(Origin.CORE)
_MARGIN = 4
_MIX = np.uint64(0x9E3779B97F4A7C15)
_KINDS = np.array([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 10, 10, 11, 11, 11], np.uint64) << np.uint64(
    56
)


def is_modelled(source: str, phrases: Phrases) -> bool:
    """Whether the examples have the string often enough to learn its contexts from."""
    return len(source) <= LONGEST_SOURCE and phrases.occurrences >= LEAST_OCCURRENCES


def is_core(source: str, headword: Headword) -> bool:
    """Whether the shipped weights, which serve when there are no examples, cover the string."""
    return len(source) <= LONGEST_SOURCE and bool(headword.origin & _CORE)


def pair_keys(pairs: Iterable[tuple[str, str]]) -> Codes:
    keys = [zlib.crc32(f"{source}\t{target}".encode()) for source, target in pairs]
    return np.array(keys, np.uint64) * _MIX


def surroundings(words: Sequence[Segment], starts: Indices, ends: Indices) -> Codes:
    """One row of feature keys for each span of the text that `words` make up."""
    margin = START * _MARGIN
    text = encode(margin + "".join(word.text for word in words) + margin)
    # Upper case marks a word's first symbol, so tags also tell where words divide.
    tagging = "".join(w.tags[0].upper() + w.tags[0] * (len(w.text) - 1) for w in words)
    tags = encode(margin + tagging + margin)
    left, right = starts + _MARGIN - 1, ends + _MARGIN
    shift = np.uint64(16)
    columns = [
        np.zeros(len(starts), np.uint64),
        text[left],
        text[right],
        text[left] << shift | text[left - 1],
        text[right] << shift | text[right + 1],
        text[left] << shift | text[right],
        tags[left] << shift | tags[left + 1],
        tags[right],
        tags[right] << shift | tags[right + 1],
        tags[left] << shift | tags[right],
        *(text[left - step] for step in (1, 2, 3)),
        *(text[right + step] for step in (1, 2, 3)),
    ]
    keys: Codes = (np.stack(columns, axis=1) | _KINDS) * _MIX
    return keys ^ keys >> np.uint64(29)


def slots(pairs: Codes, contexts: Codes) -> NDArray[np.int32]:
    """Where the weights of each pair in its row of `contexts` are."""
    return (((pairs[:, None] ^ contexts) * _MIX) >> np.uint64(64 - SLOT_BITS)).astype(np.int32)


def log_softmax(logits: Floats, groups: Indices) -> Floats:
    """Normalises within each group."""
    totals = np.bincount(groups, np.exp(logits.clip(-30, 30)))
    normalised: Floats = (logits - np.log(totals[groups])).astype(np.float32)
    return normalised
