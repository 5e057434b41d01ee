"""Decides what stands between two tokens: a space, a hyphen or the `--` of a neutral tone."""

from itertools import accumulate, repeat

from taigilex.reader.join_features import boundary_features, previous_join_feature
from taigilex.reader.lattice import Lattice
from taigilex.reader.stretches import Stretch
from taigilex.reader.tables import JoinWeights
from taigilex.reader.tokens import Token, TokenOrigin, split_reading, words_of

_ZEROS = repeat(0)  # the default of each `dict.get` in a `map`
_STANDS_ALONE = (TokenOrigin.USER, TokenOrigin.NAME)


def as_typed(
    stretch: Stretch, path: list[Token], segmented: bool
) -> tuple[list[Token], dict[int, str]]:
    """`path` with the writer's joins and cut at each space, and the joins that are settled."""
    settled = dict(stretch.joins)
    tokens: list[Token] = []
    start = 0
    for token in path:
        reading = _typed_reading(stretch, start, token) if stretch.joins else token.reading
        if " " in reading and token.origin != TokenOrigin.USER:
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
    weights: JoinWeights,
    segmented: bool,
) -> list[str]:
    """What stands before each token."""
    joins = [settled.get(0, "")]
    if len(settled) >= len(stretch.keys) - 1 and 0 not in settled:
        return joins + [settled[start] for start in accumulate(t.size for t in tokens[:-1])]
    for index, (start, features) in enumerate(boundary_features(stretch, lattice, tokens)):
        join = settled.get(start)
        if join is None or (join == " " and segmented and start not in stretch.typed):
            names = (*features, previous_join_feature(joins[-1]))
            hyphen = sum(map(weights.hyphen.get, names, _ZEROS))
            neutral = sum(map(weights.neutral.get, names, _ZEROS))
            best = _best_join(hyphen, neutral)
            if join:
                join = " --" if best == "--" else join
            elif segmented:
                join = "--" if best == "--" else "-"
            else:
                join = best
                if join == "-" and _stands_alone(tokens[index], tokens[index + 1]):
                    join = " "
        joins.append(join)
    return joins


def _best_join(hyphen: float, neutral: float) -> str:
    """A space scores 0."""
    if neutral > hyphen:
        return "--" if neutral > 0 else " "
    return "-" if hyphen > 0 else " "


def _stands_alone(left: Token, right: Token) -> bool:
    return (left.origin in _STANDS_ALONE or right.origin in _STANDS_ALONE) and right.han != "仔"
