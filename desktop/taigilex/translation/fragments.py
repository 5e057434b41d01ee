"""Translates text into fragments, each of which knows its source, its rivals and how sure it is."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from taigilex.sentence import Alternative, Language, sentence_spans
from taigilex.text.han import (
    is_han,
)
from taigilex.translation import templates
from taigilex.translation.decoder import Decoded, Decoder
from taigilex.translation.examples import Similar, most_similar
from taigilex.translation.grammar import prepare
from taigilex.translation.grammar.words import USER, SourceWord, TargetChoice
from taigilex.translation.lattice import TranslationEdge
from taigilex.translation.records import Headword, WordOrigin
from taigilex.translation.store import Store, substrings
from taigilex.translation.symbols import NUMBER, Span, Symbols, symbolise

UserChoices = Mapping[str, Sequence[TargetChoice]]
_PlacedPairing = tuple[int, int, str]
"""Start and end in the source, and the translation."""

_LONGEST_PLAIN_WORD = 4
"""In fragments; chosen."""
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
    rivals: dict[int, list[Alternative]]
    """Other translations, best first, of the source of this and the next so many fragments."""

    @property
    def is_spoken(self) -> bool:
        return self.rule == USER or self.target[:1] == NUMBER or is_han(self.target[:1])

    def written(self, text: str) -> str:
        """The target, with numbers, foreign words and marks as `text` has them."""
        if not self.target or self.rule == USER or is_han(self.target):
            return self.target
        return text[self.spans[0][0] : self.spans[-1][1]]


class Translated(NamedTuple):
    fragments: list[Fragment]
    similar: list[Similar]


class Direction:
    """Translation from one of the two languages."""

    def __init__(self, store: Store, language: Language) -> None:
        self.decoder = Decoder(store, language)
        self.user_words: UserChoices = {}
        self.least_template_similarity = templates.LEAST_SIMILARITY

    def translate(self, text: str) -> Iterator[Translated]:
        """Sentence by sentence, which keeps time linear and memory flat."""
        for start, end in sentence_spans(text):
            symbols = symbolise(text[start:end])
            if symbols.text:
                spans = [(start + first, start + last) for first, last in symbols.spans]
                yield self._sentence(Symbols(symbols.text, spans))

    def prepare(self, symbols: Symbols) -> tuple[list[SourceWord], dict[str, Headword]]:
        user_words = self.user_words
        headwords = self.decoder.headwords(symbols.text)
        present = user_words.keys() & substrings(symbols.text) if user_words else set()
        for word in present:
            known = headwords.get(word, Headword("n", 0, []))
            headwords[word] = known._replace(origin=known.origin | int(WordOrigin.USER))
        return prepare(symbols, self.decoder.language, headwords, user_words), headwords

    def _sentence(self, symbols: Symbols) -> Translated:
        decoder = self.decoder
        words, headwords = self.prepare(symbols)
        texts, tags = [word.text for word in words], "".join(word.tag for word in words)
        similar = most_similar(decoder.store, decoder.language, texts, tags)
        template = next(
            (
                found
                for found in similar
                if found.example.cuts and found.similarity >= self.least_template_similarity
            ),
            None,
        )
        decoded = decoder.decode(words, headwords, decoder.domain(symbols.text), template)
        return Translated(_fragments(words, decoded), similar)


def _fragments(words: Sequence[SourceWord], decoded: Decoded) -> list[Fragment]:
    owners = [word for word in words for _ in word.text]
    spans = [span for word in words for span in word.spans]
    by_span: defaultdict[Span, list[TranslationEdge]] = defaultdict(list)
    for number in decoded.scores.argsort(kind="stable")[::-1].tolist():
        edge = decoded.edges[number]
        by_span[edge.start, edge.end].append(edge)
    pairings = [
        (start, end, target)
        for edge in decoded.path
        for pairing in edge.pairings()
        for start, end, target in _word_by_word(pairing, by_span, owners)
        if start < len(spans)
    ]
    sure = _vouched_positions(decoded.path, pairings, by_span, owners)
    fragments = []
    for index, (start, end, target) in enumerate(pairings):
        own = next((edge for edge in by_span[start, end] if edge.target == target), None)
        rivals = {
            count: _rivals(by_span[start, later_end])
            for count, (_, later_end, _) in enumerate(
                pairings[index : index + _LONGEST_PLAIN_WORD], 1
            )
            if _is_whole(owners, start, later_end)
        }
        fragments.append(
            Fragment(
                spans[start:end],
                target,
                own.readings if own and _fixes_reading(own) else "",
                owners[start].rule if owners[start] is owners[end - 1] else "",
                not sure.issuperset(range(start, end)),
                rivals,
            )
        )
    return fragments


def _word_by_word(
    pairing: _PlacedPairing,
    by_span: Mapping[Span, Sequence[TranslationEdge]],
    owners: Sequence[SourceWord],
) -> list[_PlacedPairing]:
    """Divides a set phrase where its first word and its rest translate to the same, apart."""
    start, end, target = pairing
    for middle in range(start + 1, end):
        if owners[middle - 1] is owners[middle]:
            continue
        rests = {edge.target for edge in by_span.get((middle, end), ())}
        for first in by_span.get((start, middle), ()):
            rest = target.removeprefix(first.target)
            if rest and rest != target and rest in rests:
                return [
                    (start, middle, first.target),
                    *_word_by_word((middle, end, rest), by_span, owners),
                ]
    return [pairing]


def _vouched_positions(
    path: Sequence[TranslationEdge],
    pairings: Sequence[_PlacedPairing],
    by_span: Mapping[Span, Sequence[TranslationEdge]],
    owners: Sequence[SourceWord],
) -> set[int]:
    """The source symbols whose whole word is translated as some dictionary or example has it."""
    sure: set[int] = set()
    for edge in filter(_is_vouched, path):
        sure.update(range(edge.start, edge.end))
    for before, after in pairwise(path):
        if owners[before.end - 1] is owners[after.start]:
            word = owners[after.start]
            near = range(max(after.start - len(word.text), 0), after.start + len(word.text))
            sure.difference_update(at for at in near if at < len(owners) and owners[at] is word)
    for index, (start, _, _) in enumerate(pairings):
        target = ""
        for _, end, part in pairings[index : index + _LONGEST_PLAIN_WORD]:
            target += part
            found = (edge for edge in by_span.get((start, end), ()) if edge.target == target)
            if _is_whole(owners, start, end) and any(map(_is_vouched, found)):
                sure.update(range(start, end))
    return sure


def _is_whole(owners: Sequence[SourceWord], start: int, end: int) -> bool:
    """Whether the span cuts no word in two."""
    return (start == 0 or owners[start - 1] is not owners[start]) and (
        end == len(owners) or owners[end] is not owners[end - 1]
    )


def _fixes_reading(edge: TranslationEdge) -> bool:
    """A copy is left to the reader, unless the core table says how the Mandarin sense is read."""
    listed = bool(edge.sense and edge.sense.core_rank) and len(edge.source) > 1
    return edge.target != edge.source or bool(edge.choice) or listed


def _is_vouched(edge: TranslationEdge) -> bool:
    return bool(edge.sense or edge.everyday or edge.news or edge.choice)


def _rivals(edges: Sequence[TranslationEdge]) -> list[Alternative]:
    return [
        Alternative(edge.target, edge.readings.partition(",")[0])
        for edge in edges
        if is_han(edge.target) and _is_worth_offering(edge, edges)
    ]


def _is_worth_offering(edge: TranslationEdge, rivals: Sequence[TranslationEdge]) -> bool:
    """A pair seen once may be a slip of alignment, and a single character's glosses are loose."""
    if edge.choice or (edge.sense and (edge.sense.core_rank or len(edge.source) > 1)):
        return True
    padded = any(
        other.target and other.target in edge.target for other in rivals if other is not edge
    )
    most = max(other.everyday.times if other.everyday else 0 for other in rivals)
    times = edge.everyday.times if edge.everyday else 0
    return not padded and (times > 1 + most // _RARE_RIVAL or (bool(edge.sense) and not most))
