"""Counts words with their readings in the examples, and turns the counts into the lattice's scores."""

import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import log
from typing import NamedTuple

from taigilex.analysis.words.tables import measured
from taigilex.analysis.words.tokens import EDGE, NO_CHARACTER, Origin
from taigilex.analysis.words.tables import glyph_folds
from taigilex.builders.reader_model.corpus import Clause
from taigilex.builders.reader_model.listing import LONGEST, SOUND, Key, Listed, Listing

_TOTAL = 130_000  # tokens in the examples, with the priors of all the listed words
_EDGE: Key = (EDGE, "")
_DISCOUNT = 0.75
_BIGRAM_WEIGHT = 0.7
_EXAMPLE_ONLY = Listed(-0.5, Origin.EXAMPLE, "")
_OTHER_SPELLING = -1.0
_BELOW_OWN_READING = -1.5


class Counts(NamedTuple):
    tokens: Counter[Key]
    pairs: Counter[tuple[Key, Key]]


def count_tokens(clauses: Iterable[Clause], listing: Listing) -> Counts:
    counts = Counts(Counter(), Counter())
    for clause in clauses:
        tokens = [_EDGE, *_tokens(clause, listing), _EDGE]
        counts.tokens.update(tokens[1:])
        counts.pairs.update(pairwise(tokens))
    return counts


def _tokens(clause: Clause, listing: Listing) -> Iterator[Key]:
    """A clause's words, cut at each `--` that is not inside a listed word."""
    cuts = [0, *(i for i, join in enumerate(clause.joins) if i and join != "-"), len(clause.han)]
    index = 0
    while index < len(cuts) - 1:
        start, end = cuts[index], cuts[index + 1]
        index += 1
        if index < len(cuts) - 1 and clause.joins[end] == "--":
            longer = cuts[index + 1]
            listed = listing.words.get((clause.han[start:longer], clause.reading(start, longer)))
            if listed and listed.origin in (Origin.HEADWORD, Origin.SHARED, Origin.CORE):
                end, index = longer, index + 1
        yield clause.han[start:end], clause.reading(start, end)


def usage_hash(key: Key) -> str:
    """The shipped counts hold no words: they can only be looked up for words that one has."""
    return f"{zlib.crc32(''.join(key).encode()):08x}"


def shipped_usage(listing: Listing) -> Counts:
    """With no examples at hand, how often each listed word was seen in them in training."""
    stored = {
        name: int(count) for count, names in measured("usage").items() for name in names.split()
    }
    seen = {key: count for key in listing.words if (count := stored.get(usage_hash(key)))}
    return Counts(Counter(seen), Counter())


def token_rows(listing: Listing, counts: Counts) -> Iterator[tuple[str, str]]:
    heads: dict[str, list[str]] = {}
    for surface, sound, line in _lines(listing, counts):
        if surface[0] != NO_CHARACTER:
            heads.setdefault(surface[0], []).append(line)
        if sound:
            heads.setdefault(sound, []).append(line)
    for head, lines in heads.items():
        yield head, "\n".join(lines)


def _lines(listing: Listing, counts: Counts) -> Iterator[tuple[str, str, str]]:
    """Each token's surface, first toneless syllable and stored line."""
    unlisted = (key for key in counts.tokens if key not in listing.words and len(key[0]) <= LONGEST)
    words = {_EDGE: _EXAMPLE_ONLY._replace(prior=1.0)} | dict.fromkeys(unlisted, _EXAMPLE_ONLY)
    words |= listing.words
    shares = {key: (counts.tokens.get(key, 0) + w.prior) / _TOTAL for key, w in words.items()}
    shares[_EDGE] = max(shares[_EDGE], 1 / _TOTAL)
    backoffs, followers = _bigrams(counts, shares)
    own_best: dict[str, float] = {}
    for (han, _), share in shares.items():
        if len(han) == 1 and share > own_best.get(han, 0.0):
            own_best[han] = share
    folds = glyph_folds()
    for key, word in words.items():
        han, reading = key
        score = log(shares[key]) + backoffs.get(key, 0.0)
        seen_alone = word.origin in "ca" and counts.tokens.get(key, 0) > 1
        middle = f"{Origin.EXAMPLE if seen_alone else word.origin}\t{word.pos}"
        first = SOUND.match(reading)
        sound, bigrams = first[0][:-1] if first else "", followers.get(key, "")
        surface = han.translate(folds)
        standard = han if surface != han else ""
        yield surface, sound, f"{surface}\t{reading}\t{score:.2f}\t{middle}\t{standard}\t{bigrams}"
        if key not in listing.spellings:
            continue
        for other in sorted({s.translate(folds) for s in listing.spellings[key]} - {surface}):
            lower = score + _OTHER_SPELLING
            if own_best.get(other, 0.0) * _TOTAL > 3:
                # A character that is a common word itself mostly means that word.
                lower = min(lower, log(own_best[other]) + _BELOW_OWN_READING) - 2
            yield other, sound, f"{other}\t{reading}\t{lower:.2f}\t{middle}\t{han}\t{bigrams}"


def _bigrams(counts: Counts, shares: dict[Key, float]) -> tuple[dict[Key, float], dict[Key, str]]:
    """Absolute discounting, split in two so that an unseen pair needs no look-up but a miss.

    A token's back-off weight goes into its own score, and each seen follower gets a bonus.
    """
    following: dict[Key, list[tuple[Key, int]]] = {}
    for (first, second), count in counts.pairs.items():
        if second in shares:
            following.setdefault(first, []).append((second, count))
    backoffs, followers = {}, {}
    for first, seen in following.items():
        spared = _DISCOUNT * len(seen)
        backoffs[first] = _BIGRAM_WEIGHT * log(spared / sum(count for _, count in seen))
        followers[first] = ",".join(
            f"{han}{reading},"
            f"{_BIGRAM_WEIGHT * log(1 + (count - _DISCOUNT) / (spared * shares[han, reading])):.1f}"
            for (han, reading), count in seen
        )
    return backoffs, followers
