"""Aligns a sentence pair into its smallest corresponding pairings.

The languages share characters and word order, so the heaviest monotone chain of anchors (shared
characters, dictionary pairs and pairs learnt in a first pass) leaves only short gaps.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from enum import IntEnum
from itertools import accumulate
from math import sqrt
from typing import NamedTuple

from taigilex.text.han import (
    is_han,
)
from taigilex.translation.build.faithfulness import is_faithful
from taigilex.translation.records import Headword, WordOrigin

Anchors = dict[str, dict[str, float]]
"""For a Mandarin string, the weight of each Taiwanese one that may translate it."""

# All of these were chosen. Lengths are in symbols, and weights are for each symbol.
_LONGEST_ANCHOR = 5
_LONGEST_GAP = 6
_MOST_GAP_IMBALANCE = 2
_REACH = 7
"""How far apart an anchor's sides may stand, beyond the difference in the texts' lengths."""
_CHAIN_WINDOW = 16
"""How many earlier matches a match may follow."""
_SKEW_COST = 0.12
_INSIDE_WORD_COST = 0.15
"""For each end of an anchor that cuts a word."""
_SHARED_WEIGHT = 1.0
_TRUSTED_WEIGHT = 0.8
_OTHER_DICTIONARY_WEIGHT = 0.7
_LEARNT_WEIGHT, _TOGETHER_BONUS = 0.5, 0.45
_LEAST_TOGETHER = 0.02
_KEPT_OF_KNOWN_WEIGHT = 0.9


class LinkKind(IntEnum):
    ANCHOR = 0
    GAP = 1  # whatever lies between two anchors
    BROKEN = 2  # a gap whose sides do not say the same thing


class Pairing(NamedTuple):
    """A stretch of the source and what translates it; either may be empty."""

    source: str
    target: str
    link: LinkKind = LinkKind.ANCHOR


class Divided(NamedTuple):
    """A text and the offsets at which its words begin or end."""

    text: str
    edges: frozenset[int]

    @classmethod
    def of(cls, words: Sequence[str]) -> "Divided":
        return cls("".join(words), frozenset(accumulate(map(len, words), initial=0)))


class _AnchorMatch(NamedTuple):
    start: int
    target_start: int
    end: int
    target_end: int
    weight: float


def dictionary_anchors(headwords: Mapping[str, Headword]) -> Anchors:
    trusted = int(WordOrigin.CORE | WordOrigin.MOE)
    return {
        word: {
            sense.target: (_TRUSTED_WEIGHT if sense.origin & trusted else _OTHER_DICTIONARY_WEIGHT)
            * (len(word) + len(sense.target))
            / 2
            for sense in headword.senses
            if sense.target != word
        }
        for word, headword in headwords.items()
        if headword.senses and len(word) <= _LONGEST_ANCHOR
    }


def learn_anchors(alignments: Iterable[list[Pairing]], anchors: Anchors) -> None:
    """Adds the pairs that fill a gap more than once, weighted by how much they keep together."""
    counts = Counter(
        (source, target)
        for pairings in alignments
        for source, target, link in pairings
        if link != LinkKind.BROKEN
    )
    sources: defaultdict[str, int] = defaultdict(int)
    targets: defaultdict[str, int] = defaultdict(int)
    for (source, target), count in counts.items():
        sources[source] += count
        targets[target] += count
    for (source, target), count in counts.items():
        if count > 1 and source and target and source != target:
            together = count / sqrt(sources[source] * targets[target])
            known = anchors.get(source, {}).get(target, 0.0)
            if known or together > _LEAST_TOGETHER:
                each = _LEARNT_WEIGHT + _TOGETHER_BONUS * sqrt(together)
                weight = each * (len(source) + len(target)) / 2
                anchors.setdefault(source, {})[target] = max(weight, known * _KEPT_OF_KNOWN_WEIGHT)


def align(source: Divided, target: Divided, anchors: Anchors) -> list[Pairing]:
    if source.text == target.text:
        return list(map(Pairing, source.text, target.text))
    pairings = []
    done = target_done = 0
    for match in _heaviest_chain(sorted(_matches(source, target, anchors)), source, target):
        if match.start > done or match.target_start > target_done:
            gap = source.text[done : match.start], target.text[target_done : match.target_start]
            pairings.append(_gap(*gap))
        done, target_done = match.end, match.target_end
        if match.end > match.start:
            pairings.append(
                Pairing(
                    source.text[match.start : done], target.text[match.target_start : target_done]
                )
            )
    return pairings


def _matches(source: Divided, target: Divided, anchors: Anchors) -> Iterator[_AnchorMatch]:
    text, other = source.text, target.text
    reach = _REACH + abs(len(text) - len(other))
    for start, symbol in enumerate(text):
        first, last = max(start - reach, 0), start + reach
        at = other.find(symbol, first, last)
        while at >= 0:
            yield _AnchorMatch(start, at, start + 1, at + 1, _SHARED_WEIGHT)
            at = other.find(symbol, at + 1, last)
        for end in range(start + 1, min(start + _LONGEST_ANCHOR, len(text)) + 1):
            for string, weight in anchors.get(text[start:end], {}).items():
                at = other.find(string, first, last) if string in other else -1
                while at >= 0:
                    stop = at + len(string)
                    inside = (start not in source.edges) + (end not in source.edges)
                    inside += (at not in target.edges) + (stop not in target.edges)
                    yield _AnchorMatch(start, at, end, stop, weight - _INSIDE_WORD_COST * inside)
                    at = other.find(string, at + 1, last)


def _heaviest_chain(
    matches: list[_AnchorMatch], source: Divided, target: Divided
) -> list[_AnchorMatch]:
    """The chain ends with an empty match at the end of both texts."""
    ends = len(source.text), len(target.text)
    matches.append(_AnchorMatch(*ends, *ends, 0.0))
    reached: list[tuple[int, int, float, int]] = []
    previous = []
    for index, (start, target_start, end, target_end, weight) in enumerate(matches):
        best, best_index = -_SKEW_COST * abs(start - target_start), -1
        for earlier_end, earlier_target_end, total, earlier in reached[-_CHAIN_WINDOW:]:
            if total > best and earlier_end <= start and earlier_target_end <= target_start:
                total -= _SKEW_COST * abs(start - earlier_end - target_start + earlier_target_end)
                if total > best:
                    best, best_index = total, earlier
        reached.append((end, target_end, best + weight, index))
        previous.append(best_index)
    chain = []
    index = len(matches) - 1
    while index >= 0:
        chain.append(matches[index])
        index = previous[index]
    return chain[::-1]


def _gap(source: str, target: str) -> Pairing:
    sound = (
        is_han(source + target)
        and max(len(source), len(target)) <= _LONGEST_GAP
        and abs(len(source) - len(target)) <= _MOST_GAP_IMBALANCE
        and is_faithful(source, target)
    )
    return Pairing(source, target, LinkKind.GAP if sound else LinkKind.BROKEN)


def mend_words(pairings: Sequence[Pairing], source: Divided, target: Divided) -> list[Pairing]:
    """Joins a gap to the rest of its word, since half a word seen once teaches nothing."""
    mended: list[Pairing] = []
    done = target_done = 0
    for pairing in pairings:
        last = mended[-1] if mended else None
        if last and _belong_together(
            last, pairing, done not in source.edges, target_done not in target.edges
        ):
            mended[-1] = Pairing(
                last.source + pairing.source, last.target + pairing.target, LinkKind.GAP
            )
        else:
            mended.append(pairing)
        done, target_done = done + len(pairing.source), target_done + len(pairing.target)
    return mended


def _belong_together(
    left: Pairing, right: Pairing, inside_source: bool, inside_target: bool
) -> bool:
    links = left.link, right.link
    if LinkKind.BROKEN in links or LinkKind.GAP not in links:
        return False
    return bool(
        (inside_source and left.source and right.source)
        or (inside_target and left.target and right.target)
    )
