"""A log-linear model of which translation a string takes among its neighbours.

Features are hashed, so the model is one array of weights. Each span also has the outcome
NOT_PAIRED, meaning that it is not translated as a whole, which makes the model a segmenter too.
"""

import zlib
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.translation.records import Headword, Phrases, WordOrigin
from taigilex.translation.segmenter import Segment
from taigilex.translation.symbols import MIX, START, Codes, Indices, encode

# These three were chosen.
SLOT_BITS = 21
LONGEST_SOURCE = 4
LEAST_OCCURRENCES = 3

NOT_PAIRED = "\x00"
GAP = Segment(START * 4, START)
"""Parts sentences that are laid end to end."""
_CORE = int(WordOrigin.CORE)
_MARGIN = 4
_KIND_SHIFT = np.uint64(56)
"""A key's top byte says which kind of feature it is."""
_LARGEST_LOGIT = 30


def is_modelled(source: str, phrases: Phrases) -> bool:
    """Whether the examples have the string often enough to learn its contexts from."""
    return len(source) <= LONGEST_SOURCE and phrases.occurrences >= LEAST_OCCURRENCES


def is_core(source: str, headword: Headword) -> bool:
    """Whether the shipped weights, which serve when there are no examples, cover the string."""
    return len(source) <= LONGEST_SOURCE and bool(headword.origin & _CORE)


def pair_keys(pairs: Iterable[tuple[str, str]]) -> Codes:
    keys = [zlib.crc32(f"{source}\t{target}".encode()) for source, target in pairs]
    return np.array(keys, np.uint64) * MIX


def surroundings(words: Sequence[Segment], starts: Indices, ends: Indices) -> Codes:
    """One row of feature keys for each span of the text that `words` make up."""
    margin = START * _MARGIN
    text = encode(margin + "".join(word.text for word in words) + margin)
    # Upper case marks a word's first symbol, so tags also tell where words divide.
    tagging = "".join(w.tags[0].upper() + w.tags[0] * (len(w.text) - 1) for w in words)
    tags = encode(margin + tagging + margin)
    left, right = starts + _MARGIN - 1, ends + _MARGIN
    shift = np.uint64(16)
    # Columns of one kind share their weights. The shipped weights depend on the kinds' order.
    kinds = {
        "any context": [np.zeros(len(starts), np.uint64)],
        "symbol before": [text[left]],
        "symbol after": [text[right]],
        "two symbols before": [text[left] << shift | text[left - 1]],
        "two symbols after": [text[right] << shift | text[right + 1]],
        "symbols on both sides": [text[left] << shift | text[right]],
        "tag before and own tag": [tags[left] << shift | tags[left + 1]],
        "tag after": [tags[right]],
        "two tags after": [tags[right] << shift | tags[right + 1]],
        "tags on both sides": [tags[left] << shift | tags[right]],
        "a symbol further before": [text[left - step] for step in (1, 2, 3)],
        "a symbol further after": [text[right + step] for step in (1, 2, 3)],
    }
    columns = [column for kind in kinds.values() for column in kind]
    numbers = [number for number, kind in enumerate(kinds.values()) for _ in kind]
    keys: Codes = (np.stack(columns, axis=1) | np.array(numbers, np.uint64) << _KIND_SHIFT) * MIX
    return keys ^ keys >> np.uint64(29)


def slots(pairs: Codes, contexts: Codes) -> NDArray[np.int32]:
    """Where the weights of each pair in its row of `contexts` are."""
    return (((pairs[:, None] ^ contexts) * MIX) >> np.uint64(64 - SLOT_BITS)).astype(np.int32)


def log_softmax(logits: Float32s, groups: Indices) -> Float32s:
    """Normalises within each group."""
    totals = np.bincount(groups, np.exp(logits.clip(-_LARGEST_LOGIT, _LARGEST_LOGIT)))
    normalised: Float32s = (logits - np.log(totals[groups])).astype(np.float32)
    return normalised
