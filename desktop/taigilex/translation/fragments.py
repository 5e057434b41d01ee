"""Cuts a decoded sentence into fragments, each with its source, its rivals and how sure it is."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from math import inf
from typing import NamedTuple

from taigilex.sentence import Alternative
from taigilex.text.han import is_han
from taigilex.translation.decoder import BestEdges
from taigilex.translation.doubt import are_synonyms
from taigilex.translation.edges import PlacedPairing, TranslationEdge
from taigilex.translation.grammar.words import USER, SourceWord
from taigilex.translation.records import WordOrigin
from taigilex.translation.symbols import NUMBER, Span
from taigilex.translation.word_classes import word_class

_LONGEST_PLAIN_WORD = 4
"""In fragments; chosen."""
_DEFINITION = int(WordOrigin.DEFINITION)
_RARE_RIVAL = 50
"""A rival seen this many times less often than the commonest is not offered; chosen."""


class Fragment(NamedTuple):
    """The smallest part of a translation that can be traced to its source."""

    spans: list[Span]
    target: str
    """In symbols, like the source; empty for a function word with no counterpart."""
    readings: str
    rule: str
    guess: bool
    rivals: Callable[[int], list[Alternative]]
    """Other translations, best first, of the source of so many fragments from this one on."""
    rival: Alternative | None
    """The likeliest translation with another meaning."""
    margin: float
    """How far `rival` fell behind."""
    is_core: bool = False
    """The core table or a rule gave it, so it is safe even in a word that is a guess."""

    @property
    def is_spoken(self) -> bool:
        return self.rule == USER or self.target[:1] == NUMBER or is_han(self.target[:1])

    def written(self, text: str) -> str:
        """The target, with numbers, foreign words and marks as `text` has them."""
        if not self.target or self.rule == USER or is_han(self.target):
            return self.target
        return text[self.spans[0][0] : self.spans[-1][1]]


def fragments_of(words: Sequence[SourceWord], decoded: BestEdges) -> list[Fragment]:
    return _Cutter(words, decoded).fragments()


class _Cutter:
    def __init__(self, words: Sequence[SourceWord], decoded: BestEdges) -> None:
        self.path = decoded.path
        self.owners = [word for word in words for _ in word.text]
        self.text = "".join([word.text for word in words])
        self.spans = [span for word in words for span in word.spans]
        self.by_span: defaultdict[Span, list[TranslationEdge]] = defaultdict(list)
        for number in decoded.scores.argsort(kind="stable")[::-1].tolist():
            edge = decoded.edges[number]
            self.by_span[edge.start, edge.end].append(edge)
        self.margins: dict[PlacedPairing, float] = {}
        for number, regret in decoded.regrets.items():
            for pairing in decoded.edges[number].pairings():
                if regret < self.margins.get(pairing, inf):
                    self.margins[pairing] = regret
        self.pairings = [
            part
            for edge in decoded.path
            for pairing in edge.pairings()
            for part in self._word_by_word(pairing)
            if part[0] < len(self.spans)
        ]

    def fragments(self) -> list[Fragment]:
        sure = self._vouched_positions()
        doubled = self._doubled()
        fragments = []
        for index, (start, end, target) in enumerate(self.pairings):
            own = next((edge for edge in self.by_span[start, end] if edge.target == target), None)
            word = self.owners[start] if self.owners[start] is self.owners[end - 1] else None
            chosen = own or TranslationEdge(start, end, self.text[start:end], target)
            margin, rival = self._other_meaning(chosen, word)
            fragments.append(
                Fragment(
                    self.spans[start:end],
                    "" if index in doubled else target,
                    own.readings
                    if own and _fixes_reading(own, word) and index not in doubled
                    else "",
                    word.rule if word else "",
                    not sure.issuperset(range(start, end)),
                    partial(self._rivals, index),
                    rival,
                    margin,
                    bool(chosen.choice or (chosen.sense and chosen.sense.core_rank)),
                )
            )
        return fragments

    def _other_meaning(
        self, chosen: TranslationEdge, word: SourceWord | None
    ) -> tuple[float, Alternative | None]:
        start, end = chosen.start, chosen.end
        if word and word.choices:
            # The rule has either settled the meaning, or said that nothing in the clause does.
            open_senses = (sense for sense in word.other_senses if sense.is_rival)
            return next(((0.0, Alternative(s.target, s.reading)) for s in open_senses), (inf, None))
        nearest: tuple[float, Alternative | None] = inf, None
        if chosen.target and self._is_whole(start, end):
            for edge in self.by_span[start, end]:
                margin = self.margins.get((start, end, edge.target), inf)
                if margin < nearest[0] and edge.target and not are_synonyms(chosen, edge):
                    nearest = margin, _alternative(edge)
        return nearest

    def _rivals(self, index: int, count: int) -> list[Alternative]:
        start, end = self.pairings[index][0], self.pairings[index + count - 1][1]
        if not self._is_whole(start, end):
            return []
        found = offered_rivals(self.by_span.get((start, end), ()))
        word = self.owners[start]
        if word is self.owners[end - 1]:
            found += [Alternative(sense.target, sense.reading) for sense in word.other_senses]
        return found

    def _doubled(self) -> set[int]:
        """The pairings that only repeat the word beside them, as 而且 and 還 are both 閣."""
        doubled, once_only = set(), word_class("said-once")
        written = [(index, part) for index, part in enumerate(self.pairings) if part[2]]
        for (first, (start, middle, left)), (second, (later, end, right)) in pairwise(written):
            one, another = self.text[start:middle], self.text[later:end]
            if one == another and not (self.owners[start].is_added or self.owners[later].is_added):
                continue
            if right in once_only and left.endswith(right) and (left == right or right not in one):
                doubled.add(second)
            elif left in once_only and right.startswith(left) and left not in another:
                doubled.add(first)
            elif _is_echo(left, right, one, another):
                doubled.add(second)
        return doubled

    def _word_by_word(self, pairing: PlacedPairing) -> list[PlacedPairing]:
        """Divides a set phrase where its first word and its rest translate to the same, apart."""
        start, end, target = pairing
        for middle in range(start + 1, end):
            if self.owners[middle - 1] is self.owners[middle]:
                continue
            rests = {edge.target for edge in self.by_span.get((middle, end), ())}
            for first in self.by_span.get((start, middle), ()):
                rest = target.removeprefix(first.target)
                if rest and rest != target and rest in rests:
                    return [(start, middle, first.target), *self._word_by_word((middle, end, rest))]
        return [pairing]

    def _vouched_positions(self) -> set[int]:
        """The source symbols whose whole word is translated as a dictionary or example has it."""
        owners = self.owners
        sure: set[int] = set()
        for edge in filter(_is_vouched, self.path):
            sure.update(range(edge.start, edge.end))
        for before, after in pairwise(self.path):
            if owners[before.end - 1] is owners[after.start]:
                word = owners[after.start]
                near = range(max(after.start - len(word.text), 0), after.start + len(word.text))
                sure.difference_update(at for at in near if at < len(owners) and owners[at] is word)
        for index, (start, _, _) in enumerate(self.pairings):
            if start in sure:
                continue
            target = ""
            for _, end, part in self.pairings[index : index + _LONGEST_PLAIN_WORD]:
                target += part
                found = (e for e in self.by_span.get((start, end), ()) if e.target == target)
                if self._is_whole(start, end) and any(map(_is_vouched, found)):
                    sure.update(range(start, end))
        return sure

    def _is_whole(self, start: int, end: int) -> bool:
        """Whether the span cuts no word in two."""
        owners = self.owners
        return (start == 0 or owners[start - 1] is not owners[start]) and (
            end == len(owners) or owners[end] is not owners[end - 1]
        )


def _is_echo(left: str, right: str, one: str, another: str) -> bool:
    """Whether two Mandarin synonyms in a row came out as one word twice, as 忠厚老實 may."""
    is_new = len(right) > 1 or right not in one + another
    are_words = len(one) > 1 and len(another) > 1 and not one.endswith(another)
    return are_words and is_new and is_han(right) and left.endswith(right)


def _fixes_reading(edge: TranslationEdge, word: SourceWord | None) -> bool:
    """A copy is left to the reader, unless the core table says how the Mandarin sense is read."""
    is_content = len(edge.source) > 1 or bool(
        word and word.text == edge.source and word.tag in "van"
    )
    listed = bool(edge.sense and edge.sense.core_rank) and is_content
    return edge.target != edge.source or bool(edge.choice) or listed


def _is_vouched(edge: TranslationEdge) -> bool:
    """A definition only explains a word, and one example that drops part of it may be loose."""
    if edge.choice or edge.news or (edge.sense and not edge.sense.origin & _DEFINITION):
        return True
    if not edge.everyday:
        return False
    is_clipped = len(edge.target) < len(edge.source) and edge.target in edge.source
    lost = edge.source.replace(edge.target, "", 1) if is_clipped else ""
    return edge.everyday.times > 1 or word_class("mandarin-light").issuperset(lost)


def _alternative(edge: TranslationEdge) -> Alternative:
    return Alternative(edge.target, edge.readings.partition(",")[0])


def offered_rivals(edges: Sequence[TranslationEdge]) -> list[Alternative]:
    """A pair seen once may be a slip of alignment, and a single character's glosses are loose."""
    most = max([edge.everyday.times for edge in edges if edge.everyday], default=0)
    offered = []
    for edge in edges:
        listed = edge.choice or (edge.sense and (edge.sense.core_rank or len(edge.source) > 1))
        times = edge.everyday.times if edge.everyday else 0
        seen = times > 1 + most // _RARE_RIVAL or (edge.sense and not most)
        if (listed or (seen and not _is_padded(edge, edges))) and is_han(edge.target):
            offered.append(_alternative(edge))
    return offered


def _is_padded(edge: TranslationEdge, rivals: Sequence[TranslationEdge]) -> bool:
    return any(
        other.target and other.target in edge.target for other in rivals if other is not edge
    )
