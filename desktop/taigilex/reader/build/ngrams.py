"""Counts words with their readings in the examples, and makes the lattice's scores of them."""

import zlib
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import inf, log
from operator import itemgetter
from typing import NamedTuple

from taigilex.models.weights import WeightsFile
from taigilex.reader.build.corpus import ExampleClause
from taigilex.reader.build.listing import LONGEST, ListedWord, Listing, WordKey
from taigilex.reader.build.romanisations import other_romanisations
from taigilex.reader.tables import USAGE, glyph_folds
from taigilex.reader.tokens import EDGE, NO_CHARACTER, SOUND, STANDARD_ORIGINS, TokenOrigin

_EDGE: WordKey = (EDGE, "")
_GUESSED = (TokenOrigin.CHARACTER, TokenOrigin.BORROWED)

# These were chosen, not tuned.
_TOTAL = 150_000  # tokens in the examples, with the prose and the priors of all the listed words
_PROSE_WEIGHT = 0.04  # what one use in the survey's prose is worth, in uses in the examples
_DISCOUNT = 0.75  # taken from each bigram's count, for the pairs that were never seen
_BIGRAM_WEIGHT = 0.7  # how far bigrams are trusted; at 0 only single tokens count
_EXAMPLE_ONLY = ListedWord(-0.5, TokenOrigin.EXAMPLE, "")
_OTHER_READING = 0.04  # of the share of its word's first reading
_TYPED_READING = 0.15  # the same, where the writer has spelt that reading out
_OTHER_SPELLING = -1.0  # nats, against the MOE's spelling
_RARE_SPELLING = -11.0  # the most that one character scores as another, unless that is usual
_BELOW_OWN_READING = -1.5  # nats, against the word that those characters usually are


class Counts(NamedTuple):
    tokens: Counter[WordKey]
    pairs: Counter[tuple[WordKey, WordKey]]


def count_tokens(clauses: Iterable[ExampleClause], listing: Listing) -> Counts:
    counts = Counts(Counter(), Counter())
    for clause in clauses:
        tokens = [_EDGE, *_tokens(clause, listing), _EDGE]
        counts.tokens.update(tokens[1:])
        counts.pairs.update(pairwise(tokens))
    return counts


def _tokens(clause: ExampleClause, listing: Listing) -> Iterator[WordKey]:
    """A clause's words, cut at each `--` that is not inside a listed word."""
    cuts = [0, *(i for i, join in enumerate(clause.joins) if i and join != "-"), len(clause.han)]
    index = 0
    while index < len(cuts) - 1:
        start, end = cuts[index], cuts[index + 1]
        index += 1
        if index < len(cuts) - 1 and clause.joins[end] == "--":
            longer = cuts[index + 1]
            listed = listing.words.get((clause.han[start:longer], clause.reading(start, longer)))
            if listed and listed.origin in STANDARD_ORIGINS:
                end, index = longer, index + 1
        yield clause.han[start:end], clause.reading(start, end)


def usage_hash(key: WordKey) -> str:
    """The shipped counts hold no words: they can only be looked up for words that one has."""
    return f"{zlib.crc32(''.join(key).encode()):08x}"


def shipped_usage(listing: Listing) -> Counts:
    """With no examples at hand, how often each listed word was seen in them in training."""
    return Counts(shipped_counts(USAGE, listing), Counter())


def shipped_counts(file: WeightsFile, listing: Listing) -> Counter[WordKey]:
    stored = {name: int(count) for count, names in file.json().items() for name in names.split()}
    return Counter({key: count for key in listing.words if (count := stored.get(usage_hash(key)))})


def token_rows(
    listing: Listing, counts: Counts, prose: Counter[WordKey]
) -> Iterator[tuple[str, str]]:
    heads: dict[str, list[str]] = {}
    for reading, line, typed_line in _lines(listing, counts, prose):
        if line and line[0] != NO_CHARACTER:
            heads.setdefault(line[0], []).append(line)
        if first := SOUND.match(reading):
            heads.setdefault(first[0][:-1], []).append(typed_line)
    for head, lines in heads.items():
        yield head, "\n".join(sorted(lines, key=itemgetter(1)))


def _lines(
    listing: Listing, counts: Counts, prose: Counter[WordKey]
) -> Iterator[tuple[str, str, str]]:
    """Each token's reading, and its stored lines for characters, if any, and for romanisation."""
    unlisted = (key for key in counts.tokens if key not in listing.words and len(key[0]) <= LONGEST)
    words = dict.fromkeys(unlisted, _EXAMPLE_ONLY) | listing.words
    words[_EDGE] = _EXAMPLE_ONLY._replace(prior=1.0)
    shares = {key: (counts.tokens.get(key, 0) + w.prior) / _TOTAL for key, w in words.items()}
    for key, count in prose.items():
        shares[key] += _PROSE_WEIGHT * count / _TOTAL
    for key, word in words.items():
        if word.main:
            shares[key] += _OTHER_READING * shares.get(word.main, 1 / _TOTAL)
    backoffs, followers = _bigrams(counts, shares)
    own_best = _best_own_scores(listing, shares)
    folds = glyph_folds()
    romanised = other_romanisations(words)
    for key, (_, origin, pos, main) in words.items():
        han, reading = key
        score = log(shares[key]) + backoffs.get(key, 0.0)
        if origin in _GUESSED and counts.tokens.get(key, 0) > 1:
            origin = TokenOrigin.EXAMPLE
        surface, bigrams = han.translate(folds), followers.get(key, "")
        standard = han if surface != han else ""
        line = f"{surface}\t{reading}\t{score:.1f}\t{origin}\t{pos}\t{standard}\t{bigrams}"
        typed_line = line
        if main and main in words and _TYPED_READING * shares[main] > shares[key]:
            # Who types kap mostly means the word that the examples have as 佮 kah.
            typed = log(_TYPED_READING * shares[main]) + backoffs.get(main, 0.0)
            fields = (f"{typed:.1f}", *words[main][1:3], standard, followers.get(main, ""), main[1])
            typed_line = "\t".join((surface, reading, *fields))
        yield reading, line, typed_line
        for other in romanised.get(key, ()):
            fields = (f"{score + log(_TYPED_READING):.1f}", origin, pos, standard, bigrams, reading)
            yield other, "", "\t".join((surface, other, *fields))
        for written, usual in listing.spellings[key].items() if key in listing.spellings else ():
            if (other := written.translate(folds)) != surface:
                lower = score + _OTHER_SPELLING
                if not usual:
                    lower = min(
                        lower, _RARE_SPELLING, own_best.get(written, 0) + _BELOW_OWN_READING
                    )
                line = f"{other}\t{reading}\t{lower:.1f}\t{origin}\t{pos}\t{han}\t{bigrams}"
                yield reading, line, line


def _best_own_scores(listing: Listing, shares: dict[WordKey, float]) -> dict[str, float]:
    """For spellings that are also words in their own right, which is what they mostly mean."""
    written = set[str]().union(*listing.spellings.values())
    best: dict[str, float] = {}
    for key, word in listing.words.items():
        if key[0] in written and word.origin not in (TokenOrigin.CHARACTER, TokenOrigin.MINOR):
            best[key[0]] = max(log(shares[key]), best.get(key[0], -inf))
    return best


def _bigrams(
    counts: Counts, shares: dict[WordKey, float]
) -> tuple[dict[WordKey, float], dict[WordKey, str]]:
    """Absolute discounting, split in two so that an unseen pair needs no look-up but a miss.

    A token's back-off weight goes into its own score, and each seen follower gets a bonus.
    """
    following: dict[WordKey, list[tuple[WordKey, int]]] = {}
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
