"""Viterbi's search through every lattice of a batch together, a syllable's place at a step."""

from collections.abc import Sequence
from itertools import pairwise, repeat
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Flags, Float64s, Indices
from taigilex.reader.edges import EdgeTable
from taigilex.reader.tokens import EDGE, Token

_CLOSING = Token(EDGE, "", 0.0, "")


class Trellis(NamedTuple):
    """The states of a search: each edge, then each lattice's opening, then each one's closing."""

    tokens: list[Token]
    previous: Indices
    """The state before each, on the best path to it. An opening has itself."""
    chosen: Flags
    """Whether each is on its lattice's best path."""
    losers: Indices
    """The states from which a path also reached a chosen state, but with no better score."""
    winners: Indices
    """For each loser, the state that it lost to."""
    margins: Float64s
    """And by how many nats."""


class _Links(NamedTuple):
    """Every two states that meet, in the order in which the search comes to the second."""

    firsts: Indices
    seconds: Indices
    reached: Indices
    """Each second state once."""
    bounds: Indices
    """Where the links of each of those begin, and where the last end."""
    steps: list[int]
    """The same, in `reached`, for each step of the search."""


def search(edges: EdgeTable, context: Float64s, openings: Sequence[Token]) -> Trellis:
    """A path scores by its tokens, their bigrams and each edge's `context`."""
    tokens = [*edges.tokens, *openings, *[_CLOSING] * len(openings)]
    first_opening, first_closing = len(edges.tokens), len(tokens) - len(openings)
    links = _links(edges)
    firsts, seconds, reached, bounds, steps = links
    bigrams = _bigrams(tokens, links)
    scores = np.fromiter(map(attrgetter("score"), tokens), float, len(tokens))[reached]
    gains = np.zeros((2, len(tokens)))
    gains[:, :first_opening] = edges.extras, context
    extras, context = gains[:, reached]

    totals = np.full(len(tokens), -np.inf)
    totals[first_opening:first_closing] = 0.0
    arriving, best = np.empty(len(firsts)), np.empty(len(reached))
    for start, end in pairwise(steps):
        now, into = slice(start, end), slice(bounds[start], bounds[end])
        arriving[into] = totals[firsts[into]] + bigrams[into]
        best[now] = np.maximum.reduceat(arriving[: into.stop], bounds[now])
        totals[reached[now]] = best[now] + scores[now] + extras[now] + context[now]

    to_beat = best.repeat(np.diff(bounds))
    winning = np.flatnonzero(arriving == to_beat)
    previous = np.arange(len(tokens))
    previous[reached] = firsts[winning[winning.searchsorted(bounds[:-1])]]  # the first, in a tie
    chosen = np.zeros(len(tokens), np.bool_)
    states = np.arange(first_closing, len(tokens))
    for _ in steps:
        chosen[states] = True
        states = previous[states]
    lost = chosen[seconds] & ~chosen[firsts]
    margins = to_beat[lost] - totals[firsts[lost]] - bigrams[lost]
    return Trellis(tokens, previous, chosen, firsts[lost], previous[seconds[lost]], margins)


def _links(edges: EdgeTable) -> _Links:
    # Nothing leads to an opening, which is given the first place, where nothing ends.
    starts = np.concatenate((edges.starts, np.zeros_like(edges.openings), edges.closings))
    ends = np.concatenate((edges.ends, edges.openings))
    by_end = ends.argsort(kind="stable")
    ending = np.bincount(ends, minlength=len(edges.counts))
    reached = np.flatnonzero(ending[starts])
    depths = (starts - edges.openings[edges.owners[starts]])[reached]
    reached = reached[depths.argsort(kind="stable")]
    counts = ending[starts[reached]]
    bounds = np.concatenate(([0], counts.cumsum()))
    # Each state's run of `by_end`, laid end to end.
    runs = (ending.cumsum() - ending)[starts[reached]]
    firsts = by_end[(runs - bounds[:-1]).repeat(counts) + np.arange(bounds[-1])]
    steps = [0, *np.bincount(depths).cumsum().tolist()]
    return _Links(firsts, reached.repeat(counts), reached, bounds, steps)


def _bigrams(tokens: list[Token], links: _Links) -> Float64s:
    followers = np.fromiter(map(attrgetter("followers"), tokens), object, len(tokens))
    keys = np.fromiter(map(attrgetter("key"), tokens), object, len(tokens))
    has_any = followers.astype(np.bool_)[links.firsts]
    asked = followers[links.firsts[has_any]].tolist(), keys[links.seconds[has_any]].tolist()
    scores = np.zeros(len(has_any))
    scores[has_any] = np.fromiter(map(dict.get, *asked, repeat(0.0)), float, len(asked[0]))
    return scores
