"""Decides what stands between two tokens: a space, a hyphen or the `--` of a neutral tone."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import repeat

from taigilex.reader.lattice import Lattice
from taigilex.reader.pieces import Stretch
from taigilex.reader.tokens import Origin, Token, split_reading, words_of

_ZEROS = repeat(0j)
_EDGES = {mark: Token(mark, "", 0.0, Origin.UNKNOWN, mark) for mark in '.?"@十'}
_STANDS_ALONE = (Origin.USER, Origin.NAME)


def as_typed(
    stretch: Stretch, path: list[Token], segmented: bool
) -> tuple[list[Token], dict[int, str]]:
    """`path` with the writer's joins and cut at each space, and the joins that are settled."""
    settled = dict(stretch.joins)
    tokens: list[Token] = []
    start = 0
    for token in path:
        reading = _typed_reading(stretch, start, token) if stretch.joins else token.reading
        if " " in reading and token.origin != Origin.USER:
            for index, part in enumerate(words_of(token, reading)):
                if index:
                    settled.setdefault(start, "-" if segmented else " ")
                tokens.append(part)
                start += part.size
            continue
        if reading != token.reading:
            token = Token(token.surface, reading, token.score, token.origin, token.pos, token.han)
        tokens.append(token)
        start += token.size
    return tokens, settled


def _typed_reading(stretch: Stretch, start: int, token: Token) -> str:
    if token.size == 1:
        return token.reading
    joins, sounds = split_reading(token.reading)
    rest = (stretch.joins.get(start + i, joins[i]) + sounds[i] for i in range(1, len(sounds)))
    return sounds[0] + "".join(rest)


def choose_joins(
    stretch: Stretch,
    lattice: Lattice,
    tokens: list[Token],
    settled: dict[int, str],
    weights: dict[str, complex],
    segmented: bool,
) -> list[str]:
    """What stands before each token."""
    joins = [settled.get(0, "")]
    if len(settled) >= len(stretch.keys) - 1 and 0 not in settled:
        start = 0
        return joins + [settled[start := start + token.size] for token in tokens[:-1]]
    for index, (start, features) in enumerate(boundary_features(stretch, lattice, tokens)):
        join = settled.get(start)
        if join is None or (join == " " and segmented and start not in stretch.typed):
            score = sum(map(weights.get, (*features, "j" + joins[-1]), _ZEROS), 0j)
            if join:
                join = " --" if best_join(score) == "--" else join
            elif segmented:
                join = "--" if score.imag > max(score.real, 0.0) else "-"
            else:
                join = best_join(score)
                if join == "-" and _stands_alone(tokens[index], tokens[index + 1]):
                    join = " "
        joins.append(join)
    return joins


def best_join(score: complex) -> str:
    if score.imag > score.real:
        return "--" if score.imag > 0 else " "
    return "-" if score.real > 0 else " "


def _stands_alone(left: Token, right: Token) -> bool:
    return (left.origin in _STANDS_ALONE or right.origin in _STANDS_ALONE) and right.han != "仔"


# Writing out truth values and floats is slow, and these two have few values.
@lru_cache(maxsize=1 << 8)
def _repeat_feature(repeats: tuple[bool, bool, bool], size: int) -> str:
    return "o{}{}{}{}".format(*repeats, size)


@lru_cache(maxsize=1 << 12)
def _rarity_feature(left: float, right: float, size: int) -> str:
    return f"p{left}{right}{size}"


def boundary_features(
    stretch: Stretch, lattice: Lattice, tokens: list[Token]
) -> Iterator[tuple[int, tuple[str, ...]]]:
    """The position of each boundary between two tokens, and the names of its features."""
    edge = _EDGES.get(stretch.after, _EDGES["十"])
    padded = [_EDGES.get(stretch.before, _EDGES["十"]), *tokens, edge, edge]
    start = 0
    for before, left, right, after, beyond in zip(
        padded, tokens, tokens[1:], padded[3:], padded[4:], strict=False
    ):
        left_start, start = start, start + left.size
        together = left.size + right.size
        whole = ""
        for token, _ in lattice[left_start]:
            if token.size >= together:
                whole = token.kind if token.size == together else whole or "+"
        a, b, last, first = left.key, right.key, left.han[-1], right.han[0]
        shape_a, shape_b = left.shape, right.shape
        sizes = f"{left.size}{right.size}"
        repeats = left.han == right.han, right.han == after.han, before.han == left.han
        yield start, (
            "a" + a,
            "b" + b,
            f"c{last}{first}",
            f"d{a} {shape_b}",
            f"e{shape_a} {b}",
            f"f{b} {after.han}",
            f"g{before.han} {a}",
            f"h{shape_a}{shape_b}{after.pos}",
            f"i{before.pos}{shape_a}{shape_b}",
            f"k{left.kind}{right.kind}{whole}",
            f"l{last}{sizes}",
            f"m{first}{sizes}",
            f"n{b} {after.pos}",
            _repeat_feature(repeats, together),
            _rarity_feature(left.score // 2, right.score // 2, together),
            f"q{right.pos} {after.han} {beyond.pos}",
        )  # fmt: skip
