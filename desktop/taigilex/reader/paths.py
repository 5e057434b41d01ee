"""The best path through each lattice, and the paths that came close to it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.reader.edges import EdgeTable
from taigilex.reader.lattice import Lattice
from taigilex.reader.tokens import Token, split_reading
from taigilex.reader.viterbi import Trellis, search

WIDEST_MARGIN = 6.0
"""Nats. A path that falls further behind is no rival."""


class Rival(NamedTuple):
    """The likeliest other reading of a syllable."""

    margin: float
    """By how many nats its path lost."""
    sound: str
    sounds: dict[int, str]
    """Every syllable that its path reads otherwise, by its place in the stretch."""


class BestPath(NamedTuple):
    path: list[Token]
    rivals: dict[int, Rival]
    """By the syllable's place in the stretch."""


def best_path(lattice: Lattice, context: Iterable[float], opening: Token) -> BestPath:
    """For one lattice. Many take far less time together."""
    edges = EdgeTable([lattice])
    return best_paths(edges, np.fromiter(context, float, len(edges.tokens)), [opening])[0]


def best_paths(
    edges: EdgeTable, context: Float64s, openings: Sequence[Token], with_rivals: bool = True
) -> list[BestPath]:
    """Each lattice's likeliest tokens, after its opening one. `context` adds to each edge."""
    trellis = search(edges, context, openings)
    chosen = np.flatnonzero(trellis.chosen[: len(edges.tokens)])
    tokens = map(edges.tokens.__getitem__, chosen.tolist())
    lengths = np.bincount(edges.owners[edges.starts[chosen]], minlength=len(openings)).tolist()
    paths = [list(islice(tokens, length)) for length in lengths]
    rivals = _rivals(edges, trellis) if with_rivals else [{} for _ in paths]
    return list(map(BestPath, paths, rivals))


def _rivals(edges: EdgeTable, trellis: Trellis) -> list[dict[int, Rival]]:
    """Soft-output Viterbi (Hagenauer and Hoeher, 1989): each path that lost to the best one where
    they met is followed back to where they parted. It needs no backward pass."""
    close = np.flatnonzero(trellis.margins < WIDEST_MARGIN)
    close = close[np.lexsort((-edges.ends[trellis.losers[close]], trellis.margins[close]))]
    losers, winners, margins = trellis.losers[close], trellis.winners[close], trellis.margins[close]
    owners = edges.owners[edges.ends[losers]]
    ends = edges.ends[losers] - edges.openings[owners]
    previous = trellis.previous.tolist()
    rivals: list[dict[int, Rival]] = [{} for _ in edges.openings]
    closest_first = (column.tolist() for column in (owners, margins, winners, losers, ends))
    for owner, margin, winner, loser, end in zip(*closest_first, strict=True):
        sounds = dict(_differences(trellis.tokens, previous, winner, loser, end))
        for index, sound in sounds.items():
            if index not in rivals[owner]:
                rivals[owner][index] = Rival(margin, sound, sounds)
    return rivals


def _differences(
    tokens: list[Token], previous: list[int], winner: int, loser: int, end: int
) -> Iterator[tuple[int, str]]:
    """The place and the loser's sound of each syllable that the two paths read differently."""
    won: list[str] = []
    lost: list[str] = []
    while winner != loser:
        if len(won) <= len(lost):
            won += _sounds_backwards(tokens[winner])
            winner = previous[winner]
        else:
            lost += _sounds_backwards(tokens[loser])
            loser = previous[loser]
    if won != lost:
        for back, (ours, theirs) in enumerate(zip(won, lost, strict=True), 1):
            if theirs and theirs != ours:
                yield end - back, theirs


def _sounds_backwards(token: Token) -> tuple[str, ...]:
    return (token.reading,) if token.size == 1 else split_reading(token.reading)[1][::-1]
