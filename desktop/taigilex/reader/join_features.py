"""What the model of joins sees at each boundary between two tokens."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from taigilex.reader.context import Candidates
from taigilex.reader.hashing import Codes, HashedFeatures, code, code_rows
from taigilex.reader.tokens import TOKEN_COLUMNS, Token, outside

_WINDOW = ("before", "left", "right", "after", "beyond")
"""Five tokens in a row; the boundary is between `left` and `right`."""
_USED = {
    "before": ("han", "pos", "size"),
    "left": ("key", "han", "last", "kind", "shape", "size", "rarity", "pos"),
    "right": ("key", "han", "first", "kind", "shape", "size", "rarity", "pos"),
    "after": ("han", "pos", "size"),
    "beyond": ("pos",),
}
JOIN_COLUMNS = (*(f"{at}.{name}" for at in _WINDOW for name in _USED[at]), "listed", "doubled")

JOIN_FEATURES = HashedFeatures(
    JOIN_COLUMNS,
    [
        # The two tokens themselves, and the syllables that meet.
        "left.key", "right.key", "left.last right.first", "left.key right.key",
        # One token, with the other's class and size.
        "left.key right.shape", "left.shape right.key",
        "left.last right.pos", "left.pos right.first",
        # One token, with its neighbour on the far side.
        "right.key after.han", "before.han left.key", "right.key after.pos", "before.pos left.key",
        "left.shape right.key after.pos",
        # Three classes in a row, and what lies further ahead.
        "left.shape right.shape after.pos", "before.pos left.shape right.shape",
        "before.size left.shape right.shape after.size", "right.pos after.han beyond.pos",
        # Which dictionaries vouch for each, and for both as one word.
        "left.kind right.kind listed",
        # A syllable that may be a prefix or a suffix.
        "left.last left.size right.size", "right.first left.size right.size",
        "doubled left.size right.size",
        # A rare token seldom stands alone.
        "left.rarity right.rarity left.size right.size",
        "left.rarity left.shape right.shape", "right.rarity left.shape right.shape",
    ],
    bits=21,
)  # fmt: skip

_OFFSETS = np.array([offset for offset, at in enumerate(_WINDOW) for _ in _USED[at]])
_SOURCES = np.array([TOKEN_COLUMNS.index(name) for at in _WINDOW for name in _USED[at]])
_HANS = [JOIN_COLUMNS.index(f"{at}.han") for at in _WINDOW[:4]]
_LAST, _FIRST = JOIN_COLUMNS.index("left.last"), JOIN_COLUMNS.index("right.first")
_DOUBLED = np.array([1, 2, 4], np.uint32)
_INSIDE_LONGER_WORD = "+"


def boundary_rows(batch: Iterable[tuple[Candidates, list[Token]]]) -> Codes:
    """The `JOIN_COLUMNS` of every boundary between two tokens of a stretch."""
    padded: list[bytes] = []
    windows: list[int] = []
    listed: list[int] = []
    for (stretch, lattice, _), tokens in batch:
        windows += range(len(padded), len(padded) + len(tokens) - 1)
        closing = outside(stretch.after).codes
        padded += (outside(stretch.before).codes, *[t.codes for t in tokens], closing, closing)
        start = 0
        for left, right in pairwise(tokens):
            together, as_one = left.size + right.size, ""
            for token, _ in lattice[start]:
                if token.size == together:
                    as_one = token.origin
                elif token.size > together and not as_one:
                    as_one = _INSIDE_LONGER_WORD
            listed.append(code(as_one))
            start += left.size
    firsts = np.array(windows, np.intp)[:, None]
    rows = code_rows(padded, len(TOKEN_COLUMNS))[firsts + _OFFSETS, _SOURCES]
    # Whether a token is doubled just behind the boundary, across it, and just ahead of it.
    hans = rows[:, _HANS]
    doubled = (hans[:, 1:] == hans[:, :-1]) @ _DOUBLED
    doubled[rows[:, _LAST] == rows[:, _FIRST]] += 8  # or only a syllable is: 簡|簡單
    return np.column_stack((rows, np.array(listed, np.uint32), doubled))
