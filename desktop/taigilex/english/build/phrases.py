"""Counts the phrase pairs that agree with the word alignment."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

import msgpack

from taigilex.english.build.alignment import Links
from taigilex.english.build.pairs import TokenisedPair
from taigilex.english.store.records import Corpus, PhraseTarget
from taigilex.english.tokens.mandarin_order import in_mandarin_order
from taigilex.english.tokens.negation import denies_in_chinese, denies_in_english
from taigilex.english.tokens.token import CONTENT_TAGS, SLOTS, Tag
from taigilex.english.tokens.word_classes import is_content_word

# All chosen.
LONGEST_SOURCE, _LONGEST_TARGET = 5, 7
_LONGEST_RARE_SOURCE = 3  # for a phrase that Tatoeba's Mandarin has only once
_MOST_UNALIGNED = 2  # at either end of the target
_MOST_TARGETS = 14


class PhraseSide(NamedTuple):
    """One sentence of a pair. Each list has an item a word."""

    words: Sequence[str]
    scores: Sequence[float]
    is_content: Sequence[bool]
    is_vital: Sequence[bool]
    """A number, a name or a negation, which no phrase may leave unaligned."""


def chinese_side(pair: TokenisedPair, in_english_order: bool) -> tuple[PhraseSide, Links]:
    places = pair.order if in_english_order else range(len(pair.order))
    tokens = [pair.chinese[at] for at in places]
    scores = dict(zip(pair.order, pair.alignment.source_scores, strict=True))
    side = PhraseSide(
        [token.key for token in tokens],
        [scores[at] for at in places],
        [token.tag in CONTENT_TAGS for token in tokens],
        [bool(t.filling or t.tag == Tag.NAME or denies_in_chinese([t.key])) for t in tokens],
    )
    links = pair.alignment.links
    return side, links if in_english_order else [(pair.order[i], j) for i, j in links]


def english_source(pair: TokenisedPair, links: Links) -> tuple[PhraseSide, Links]:
    """The English in lower case and in Mandarin order, with the links turned to lead from it."""
    places = {id(token): at for at, token in enumerate(pair.english)}
    order = [places[id(token)] for token in in_mandarin_order(pair.english)]
    side = english_side(pair)._replace(words=[token.key for token in pair.english])
    columns: list[Any] = [[column[at] for at in order] for column in side]
    return PhraseSide(*columns), [(order.index(j), i) for i, j in links]


def english_side(pair: TokenisedPair) -> PhraseSide:
    words = pair.english_words
    return PhraseSide(
        words,
        pair.alignment.target_scores,
        [is_content_word(word) for word in words],
        [
            w in SLOTS or (w[0].isupper() and w != "I") or bool(denies_in_english([w]))
            for w in words
        ],
    )


class PhraseCounts:
    def __init__(self, joiner: str) -> None:
        """`joiner` makes one key of a source phrase's words."""
        self._joiner = joiner
        self._targets: defaultdict[str, dict[str, list[Any]]] = defaultdict(dict)
        self._target_counts: Counter[str] = Counter()
        self._long: set[str] = set()

    def add(self, source: PhraseSide, target: PhraseSide, links: Links, corpus: Corpus) -> None:
        source_linked, target_linked = {i for i, _ in links}, {j for _, j in links}
        backward, forward = ([0.0, *accumulate(side.scores)] for side in (source, target))
        dropped, lost = _unaligned(source, source_linked)
        added, invented = _unaligned(target, target_linked)
        before, after = _neighbours(links, len(source.words))
        for start, end, first, last, low, high in _spans(
            len(source.words), len(target.words), links
        ):
            if lost[end] > lost[start] or invented[high] > invented[low]:
                continue
            key = self._joiner.join(source.words[start:end])
            row = self._row(key, " ".join(target.words[low:high]), corpus)
            row[1] = max(row[1], forward[high] - forward[low])
            row[2] = max(row[2], backward[end] - backward[start])
            row[3] = min(row[3], dropped[end] - dropped[start])
            row[4] = min(row[4], added[high] - added[low])
            row[5] += start - 2 <= before[first] < start
            row[6] += end <= after[last] <= end + 1
            if end - start > _LONGEST_RARE_SOURCE:
                self._long.add(key)
        for at, word in enumerate(source.words):
            if at not in source_linked and not source.is_vital[at]:
                row = self._row(word, "", corpus)
                row[1:] = (
                    0.0,
                    source.scores[at],
                    int(source.is_content[at]),
                    0,
                    row[5] + 1,
                    row[6] + 1,
                )

    def _row(self, source: str, target: str, corpus: Corpus) -> list[Any]:
        """The fields of a `PhraseTarget`, but for its text and that text's count."""
        targets = self._targets[source]
        if (row := targets.get(target)) is None:
            row = targets[target] = [[0, 0, 0], -99.0, -99.0, 9, 9, 0, 0]
        row[0][corpus] += 1
        self._target_counts[target] += 1
        return row

    def rows(self) -> Iterator[tuple[str, bytes]]:
        """Each source phrase with its counts by corpus, and then its likeliest targets."""
        pack = msgpack.Packer().pack
        for source in sorted(self._targets):
            targets = self._targets[source]
            totals = [
                sum(counts) for counts in zip(*(row[0] for row in targets.values()), strict=True)
            ]
            if source in self._long and totals[Corpus.MANDARIN] == len(targets) == sum(totals):
                continue
            best = sorted(targets.items(), key=_promise, reverse=True)[:_MOST_TARGETS]
            kept = [
                PhraseTarget(text, row[0], self._target_counts[text], *row[1:]).packed()
                for text, row in best
            ]
            yield source, pack([totals, *kept])


def _promise(target: tuple[str, list[Any]]) -> tuple[int, float]:
    counts, forward, backward = target[1][:3]
    return sum(counts) + 2 * (
        counts[Corpus.CANTONESE] + counts[Corpus.EVERYDAY]
    ), forward + backward


def _unaligned(side: PhraseSide, linked: set[int]) -> tuple[list[int], list[int]]:
    """Running counts of the content words, and of the vital ones, that have no link."""
    content, vital = (
        [0, *accumulate(int(flag and at not in linked) for at, flag in enumerate(flags))]
        for flags in (side.is_content, side.is_vital)
    )
    return content, vital


def _neighbours(links: Links, length: int) -> tuple[dict[int, int], dict[int, int]]:
    """For each linked target word, the source of the linked word before it, and after it."""
    sources = defaultdict(list)
    for i, j in links:
        sources[j].append(i)
    places = sorted(sources)
    before = [-1, *(max(sources[j]) for j in places)]
    after = [*(min(sources[j]) for j in places[1:]), length]
    return dict(zip(places, before, strict=False)), dict(zip(places, after, strict=False))


def _spans(length: int, target_length: int, links: Links) -> Iterator[tuple[int, ...]]:
    """The source's start and end, the first and last linked target word, and the target's span."""
    targets_of: list[list[int]] = [[] for _ in range(length)]
    sources_of: list[list[int]] = [[] for _ in range(target_length)]
    for i, j in links:
        targets_of[i].append(j)
        sources_of[j].append(i)
    for start in range(length):
        first, last = target_length, -1
        for end in range(start + 1, min(start + LONGEST_SOURCE, length) + 1):
            for j in targets_of[end - 1]:
                first, last = min(first, j), max(last, j)
            if last < 0 or last - first >= _LONGEST_TARGET:
                continue
            if any(not start <= i < end for j in range(first, last + 1) for i in sources_of[j]):
                continue
            for low in range(first, max(first - _MOST_UNALIGNED, 0) - 1, -1):
                if low < first and sources_of[low]:
                    break
                for high in range(last + 1, min(last + 1 + _MOST_UNALIGNED, target_length) + 1):
                    if high > last + 1 and sources_of[high - 1]:
                        break
                    yield start, end, first, last, low, high
