"""Finds the pairs that share the most words with a sentence. A rare word counts for more."""

import math
from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np

from taigilex.english.store.records import Corpus, LinkedPair, Side
from taigilex.english.store.tables import Tables
from taigilex.english.tokens.inflection import stem


class NearPair(NamedTuple):
    aligned: LinkedPair
    overlap: float
    """From 0 to 1."""


def index_words(keys: Iterable[str], side: Side) -> set[str]:
    return set(map(stem, keys) if side == Side.ENGLISH else keys) - {".", ","}


def rarity(having: int, pairs: int) -> float:
    return math.log(1 + pairs / max(having, 1))


def nearest_pairs(
    tables: Tables, keys: Iterable[str], side: Side, corpora: Collection[Corpus], limit: int
) -> list[NearPair]:
    weights = tables.pair_weights(side)
    shared, own = np.zeros(len(weights)), 0.0
    for word in sorted(index_words(keys, side)):
        having = tables.pairs_with(word, side)
        shared[having] += (weight := rarity(len(having), len(weights)))
        own += weight
    is_wanted = np.array([corpus in corpora for corpus in Corpus])
    found = np.flatnonzero((shared > 0) & is_wanted[tables.corpora()])
    overlaps = 2 * shared[found] / (own + weights[found])
    if len(found) > limit:  # sorting them all would take most of the time
        near = overlaps >= np.partition(overlaps, -limit)[-limit] - 1e-4
        found, overlaps = found[near], overlaps[near]
    best = np.argsort(-overlaps.round(5), kind="stable")[:limit]
    return [NearPair(tables.pair(int(found[n])), round(float(overlaps[n]), 3)) for n in best]
