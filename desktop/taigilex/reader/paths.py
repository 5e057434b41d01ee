"""The best path through a lattice by Viterbi, and the paths that came close to it."""

from collections.abc import Iterable, Iterator
from math import inf
from typing import Any, NamedTuple

from taigilex.reader.lattice import Lattice
from taigilex.reader.tokens import EDGE, Token, split_reading

_State = tuple[float, Token, Any]
"""A path's score, its last token and the state before; a plain tuple, as millions are made."""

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


def best_path(lattice: Lattice, context: Iterable[float], start: Token) -> BestPath:
    """The likeliest tokens, by their own scores, their bigrams and each edge's `context`."""
    states: list[list[_State]] = [[] for _ in range(len(lattice) + 1)]
    states[0].append((0.0, start, None))
    gains = iter(context)
    for position, edges in enumerate(lattice):
        arrivals = states[position]
        for (token, extra), gain in zip(edges, gains, strict=False):
            key, best, previous = token.key, -inf, None
            for state in arrivals:
                score = state[0] + state[1].followers.get(key, 0.0)
                if score > best:
                    best, previous = score, state
            if previous:
                states[position + token.size].append(
                    (best + token.score + extra + gain, token, previous)
                )
    state = max(states[-1], key=lambda last: last[0] + last[1].followers.get(EDGE, 0.0))
    chosen: dict[int, _State] = {}
    end = len(lattice)
    while end:
        chosen[end] = state
        end -= state[1].size
        state = state[2]
    return BestPath([state[1] for state in reversed(chosen.values())], _rivals(states, chosen))


def _rivals(states: list[list[_State]], chosen: dict[int, _State]) -> dict[int, Rival]:
    """Soft-output Viterbi (Hagenauer and Hoeher, 1989): each path that lost to the best one where
    they met is followed back to where they parted. It needs no backward pass."""
    rivals: dict[int, Rival] = {}
    next_key = EDGE
    for end, winner in chosen.items():
        best = winner[0] + winner[1].followers.get(next_key, 0.0)
        for loser in states[end]:
            if loser is not winner:
                margin = best - loser[0] - loser[1].followers.get(next_key, 0.0)
                if margin < WIDEST_MARGIN:
                    sounds = dict(_differences(winner, loser, end))
                    for index, sound in sounds.items():
                        if index not in rivals or margin < rivals[index].margin:
                            rivals[index] = Rival(margin, sound, sounds)
        next_key = winner[1].key
    return rivals


def _differences(winner: _State, loser: _State, end: int) -> Iterator[tuple[int, str]]:
    """The place and the loser's sound of each syllable that the two paths read differently."""
    won: list[str] = []
    lost: list[str] = []
    while winner is not loser:
        if len(won) <= len(lost):
            won += _sounds_backwards(winner[1])
            winner = winner[2]
        else:
            lost += _sounds_backwards(loser[1])
            loser = loser[2]
    if won != lost:
        for back, (ours, theirs) in enumerate(zip(won, lost, strict=True), 1):
            if theirs and theirs != ours:
                yield end - back, theirs


def _sounds_backwards(token: Token) -> tuple[str, ...]:
    return (token.reading,) if token.size == 1 else split_reading(token.reading)[1][::-1]
