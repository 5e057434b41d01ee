"""What the model of joins sees at each boundary between two tokens.

A feature is a letter that tells it from the others, then its values. The shipped weights are keyed
by that text, so changing it means training again.
"""

from collections.abc import Iterator
from functools import lru_cache

from taigilex.reader.lattice import Lattice
from taigilex.reader.stretches import Stretch
from taigilex.reader.tokens import Token, TokenOrigin

_ANY_NUMBER = "十"
_OUTSIDE = {sign: Token(sign, "", 0.0, TokenOrigin.UNKNOWN, sign) for sign in '.?"@' + _ANY_NUMBER}
"""Tokens that stand for `Stretch.before` and `Stretch.after`."""
_INSIDE_LONGER_WORD = "+"
_RARITY_BAND = 2  # nats; chosen


def boundary_features(
    stretch: Stretch, lattice: Lattice, tokens: list[Token]
) -> Iterator[tuple[int, tuple[str, ...]]]:
    """The position of each boundary between two tokens, and the names of its features."""
    opening = _OUTSIDE.get(stretch.before, _OUTSIDE[_ANY_NUMBER])
    closing = _OUTSIDE.get(stretch.after, _OUTSIDE[_ANY_NUMBER])
    padded = [opening, *tokens, closing, closing]
    start = 0
    # Five tokens in a row; the boundary is between `left` and `right`.
    for before, left, right, after, beyond in zip(
        padded, tokens, tokens[1:], padded[3:], padded[4:], strict=False
    ):
        left_start, start = start, start + left.size
        together = left.size + right.size
        listed_as_one = ""
        for token, _ in lattice[left_start]:
            if token.size == together:
                listed_as_one = token.kind
            elif token.size > together and not listed_as_one:
                listed_as_one = _INSIDE_LONGER_WORD
        last, first = left.han[-1], right.han[0]
        sizes = f"{left.size}{right.size}"
        yield start, (
            # The two tokens themselves, and the characters that meet.
            f"a{left.key}",
            f"b{right.key}",
            f"c{last}{first}",
            # One token, with the other's class and size.
            f"d{left.key} {right.shape}",
            f"e{left.shape} {right.key}",
            # One token, with its neighbour on the far side.
            f"f{right.key} {after.han}",
            f"g{before.han} {left.key}",
            # Three classes in a row.
            f"h{left.shape}{right.shape}{after.pos}",
            f"i{before.pos}{left.shape}{right.shape}",
            # Which dictionaries vouch for each, and for both as one word.
            f"k{left.kind}{right.kind}{listed_as_one}",
            # A character that may be a prefix or a suffix.
            f"l{last}{sizes}",
            f"m{first}{sizes}",
            # The right token, with the class that follows it.
            f"n{right.key} {after.pos}",
            _repetition_feature(
                before.han == left.han, left.han == right.han, right.han == after.han, together
            ),
            _rarity_feature(left.score // _RARITY_BAND, right.score // _RARITY_BAND, together),
            # What lies further ahead.
            f"q{right.pos} {after.han} {beyond.pos}",
        )  # fmt: skip


def previous_join_feature(join: str) -> str:
    """Apart from the rest, since it is known only when the boundary before has been decided."""
    return f"j{join}"


# Writing out truth values and floats is slow, and these two have few values.
@lru_cache(maxsize=1 << 8)
def _repetition_feature(behind: bool, across: bool, ahead: bool, size: int) -> str:
    """Whether a token is doubled just behind the boundary, across it, and just ahead of it."""
    return f"o{across}{ahead}{behind}{size}"


@lru_cache(maxsize=1 << 12)
def _rarity_feature(left_band: float, right_band: float, size: int) -> str:
    return f"p{left_band}{right_band}{size}"
