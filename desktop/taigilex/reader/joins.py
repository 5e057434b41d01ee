"""Decides what stands between two tokens: a space, a hyphen or the `--` of a neutral tone."""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from taigilex.reader.context import Candidates
from taigilex.reader.directions import is_main_verb
from taigilex.reader.join_features import JOIN_FEATURES, boundary_rows
from taigilex.reader.stretches import Stretch
from taigilex.reader.tables import ReaderWeights
from taigilex.reader.tokens import Token, TokenOrigin, split_reading, words_of
from taigilex.text.han import HAN
from taigilex.text.numerals import NUMERALS

JOINS = (" ", "-", "--")
_ALWAYS_NEUTRAL = ("乎honnh4", "喔ooh4", "啦lah4", "矣ah4")  # at the end of a clause
_TRIPLE = re.compile(rf"([{HAN}])\1\1+")
_STANDS_ALONE = (TokenOrigin.USER, TokenOrigin.NAME)


class TypedPath(NamedTuple):
    tokens: list[Token]
    settled: dict[int, str]
    """The joins that the writer or a dictionary gives, by the place of the syllable after."""


def as_typed(stretch: Stretch, path: list[Token], segmented: bool) -> TypedPath:
    """`path` with the writer's joins, and cut at each space."""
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
    return TypedPath(tokens, settled)


def _typed_reading(stretch: Stretch, start: int, token: Token) -> str:
    if token.size == 1:
        return token.reading
    joins, sounds = split_reading(token.reading)
    rest = (stretch.joins.get(start + i, joins[i]) + sounds[i] for i in range(1, len(sounds)))
    return sounds[0] + "".join(rest)


def choose_joins(
    batch: Sequence[tuple[Candidates, TypedPath]], weights: ReaderWeights, segmented: bool
) -> list[list[str]]:
    """For each stretch, what stands before each token."""
    rows = boundary_rows((choices, path.tokens) for choices, path in batch)
    scores = iter(weights.joins.take(JOIN_FEATURES.slots(rows), axis=0).sum(axis=1).tolist())
    after = dict(zip(JOINS, weights.after_join.tolist(), strict=True))
    after |= {"": after[" "], " --": after["--"]}
    return [_joins(choices.stretch, path, scores, after, segmented) for choices, path in batch]


def _joins(
    stretch: Stretch,
    path: TypedPath,
    scores: Iterator[list[int]],
    after: dict[str, list[int]],
    segmented: bool,
) -> list[str]:
    tokens, settled = path
    joins = [settled.get(0, "")]
    start = 0
    # When every join is typed, the writer would have typed a `--` too.
    all_typed = len(settled) >= len(stretch.keys) - 1 and 0 not in settled
    for at, (left, right) in enumerate(pairwise(tokens), 1):
        hyphen, neutral = next(scores)
        start += left.size
        join = settled.get(start)
        is_open = segmented and join == " " and not all_typed and start not in stretch.typed
        if join is None or is_open:
            more_hyphen, more_neutral = after[joins[-1]]
            best = _best_join(hyphen + more_hyphen, neutral + more_neutral)
            if best == "--" and is_main_verb(stretch, tokens, at):
                best = " "
            if join:
                join = " --" if best == "--" else join
            elif segmented:
                join = "--" if best == "--" else "-"
            else:
                join = " " if best == "-" and _stands_alone(left, right) else best
        joins.append(join)
    if joins[-1] == " " and start not in settled and tokens[-1].key in _ALWAYS_NEUTRAL:
        joins[-1] = "--"
    return _with_triples_whole(path, joins) if _TRIPLE.search("".join(stretch.keys)) else joins


def _with_triples_whole(path: TypedPath, joins: list[str]) -> list[str]:
    """The dictionaries have 甜甜 and not 甜甜甜, whose third syllable would stand apart."""
    tokens = path.tokens
    starts = list(accumulate((token.size for token in tokens), initial=0))
    token_at = {start: at for at, start in enumerate(starts)}
    characters = "".join([token.han for token in tokens])
    sounds = [sound for token in tokens for sound in split_reading(token.reading)[1]]
    for found in _TRIPLE.finditer(characters) if len(characters) == len(sounds) else ():
        first, end = found.span()
        is_whole = end - first == 3 and first in token_at and end in token_at
        if not is_whole or len(set(sounds[first:end])) > 1 or found[1] in NUMERALS:
            continue
        inside = (place for place in (first + 1, first + 2) if place in token_at)
        gaps = [place for place in inside if joins[token_at[place]] == " "]
        if len(gaps) == 1 and gaps[0] not in path.settled:  # with two, it is 來來來, said thrice
            joins[token_at[gaps[0]]] = "-"
    return joins


def _best_join(hyphen: float, neutral: float) -> str:
    """A space scores 0."""
    if neutral > hyphen:
        return "--" if neutral > 0 else " "
    return "-" if hyphen > 0 else " "


def _stands_alone(left: Token, right: Token) -> bool:
    return (left.origin in _STANDS_ALONE or right.origin in _STANDS_ALONE) and right.han != "仔"
