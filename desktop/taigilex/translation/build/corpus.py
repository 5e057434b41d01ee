"""Reads the parallel text and aligns it."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from sqlite_utils import Database

from taigilex.phonology import scan
from taigilex.sentence.model import Language
from taigilex.text.han import (
    is_han,
)
from taigilex.translation.build.aligner import (
    Anchors,
    Divided,
    LinkKind,
    Pairing,
    align,
    dictionary_anchors,
    learn_anchors,
    mend_words,
)
from taigilex.translation.build.dictionary import Headwords
from taigilex.translation.segmenter import Segment, segment
from taigilex.translation.symbols import SENTENCE_ENDS, symbol_text

_CLAUSE_BREAK = re.compile("[，、；。：（]")
_EXPLANATION = re.compile(
    "(?:^|(?<=[，；。！？（]))[^，；。！？（]*?(閩南語|歇後語|比喻|意指|意即|意謂|引申|形容|諧音)"
)
# These three were chosen.
_MOST_READINGS = 3
_LONGEST_WHOLE_COPY = 3
"""A news word this short, and alike in both languages, is one pairing."""
_LONGEST_EXAMPLE = 120


class AlignedExample(NamedTuple):
    example_id: int
    words: dict[Language, list[Segment]]
    pairings: list[Pairing]
    """From Mandarin to Taiwanese; empty when the example has no Mandarin."""
    syllables: list[str]
    """One for each Taiwanese symbol; empty where there is none."""

    def text(self, language: Language) -> str:
        return "".join([word.text for word in self.words[language]])


def align_examples(
    db: Database, dictionaries: Mapping[Language, Headwords]
) -> list[AlignedExample]:
    rows = db.execute("SELECT id, mandarin, han, reading FROM examples WHERE han != '' ORDER BY id")
    examples, sides = [], []
    for example_id, gloss, han, reading in rows:
        taiwanese = symbol_text(han)
        mandarin = _without_comment(symbol_text(gloss), taiwanese)
        words = {
            Language.MANDARIN: segment(mandarin, dictionaries[Language.MANDARIN]),
            Language.TAIWANESE: segment(taiwanese, dictionaries[Language.TAIWANESE]),
        }
        examples.append(AlignedExample(example_id, words, [], _syllables(taiwanese, reading)))
        sides.append([Divided.of([word.text for word in side]) for side in words.values()])
    if not examples:
        return []
    anchors = dictionary_anchors(dictionaries[Language.MANDARIN])
    first_pass = [align(one, two, anchors) if one.text else [] for one, two in sides]
    learn_anchors(first_pass, anchors)
    for example, (one, two), pairings in zip(examples, sides, first_pass, strict=True):
        if any(pairing.link is not LinkKind.ANCHOR for pairing in pairings):
            pairings = mend_words(align(one, two, anchors), one, two)
        example.pairings.extend(pairings)
    return examples


def _without_comment(mandarin: str, taiwanese: str) -> str:
    """A phrase's Mandarin often goes on to explain it; a saying's may be all explanation."""
    if taiwanese[-1:] not in SENTENCE_ENDS and is_han(taiwanese):
        mandarin = _CLAUSE_BREAK.split(mandarin)[0]
    explanation = _EXPLANATION.search(mandarin)
    if explanation and explanation[1] not in taiwanese:
        mandarin = mandarin[: explanation.start()]
    return mandarin if len(mandarin) <= min(2 * len(taiwanese) + 2, _LONGEST_EXAMPLE) else ""


def _syllables(taiwanese: str, reading: str) -> list[str]:
    found = [typed.syllable.numbered for run in scan(reading) for typed in run.syllables]
    spoken = list(map(is_han, taiwanese))
    if sum(spoken) != len(found):
        return [""] * len(taiwanese)
    remaining = iter(found)
    return [next(remaining) if is_spoken else "" for is_spoken in spoken]


def sense_readings(examples: Sequence[AlignedExample]) -> dict[tuple[str, str], str]:
    """How the examples read each Taiwanese pairing when it translates a given Mandarin one."""
    counts: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for example in examples:
        done = 0
        for source, target, link in example.pairings:
            if source != target and target and link is not LinkKind.BROKEN:
                syllables = example.syllables[done : done + len(target)]
                if all(syllables):
                    counts[source, target]["-".join(syllables)] += 1
            done += len(target)
    return {
        pair: ",".join(reading for reading, _ in readings.most_common(_MOST_READINGS))
        for pair, readings in counts.items()
    }


def align_news(db: Database, mandarin: Headwords) -> list[list[Pairing]]:
    """The clauses come divided into words and are close to word for word."""
    rows = db.execute("SELECT mandarin, han FROM news ORDER BY id").fetchall()
    aligner = _WordAligner(dictionary_anchors(mandarin) if rows else {})
    return [aligner.clause(source.split(), target.split()) for source, target in rows]


class _WordAligner:
    def __init__(self, anchors: Anchors) -> None:
        self._anchors = anchors
        self._known: dict[tuple[str, str], list[Pairing]] = {}

    def clause(self, sources: list[str], targets: list[str]) -> list[Pairing]:
        if len(sources) == len(targets):
            pairs = list(zip(sources, targets, strict=True))
        else:
            pairs = []
            matcher = SequenceMatcher(None, sources, targets, autojunk=False)
            for kind, start, end, target_start, target_end in matcher.get_opcodes():
                ours, theirs = sources[start:end], targets[target_start:target_end]
                if kind == "equal":
                    pairs += zip(ours, theirs, strict=True)
                else:
                    pairs.append(("".join(ours), "".join(theirs)))
        return [pairing for pair in pairs for pairing in self._pairings(pair)]

    def _pairings(self, pair: tuple[str, str]) -> list[Pairing]:
        if pair not in self._known:
            source, target = map(symbol_text, pair)
            if source == target and len(source) <= _LONGEST_WHOLE_COPY and is_han(source):
                self._known[pair] = [Pairing(source, target)]
            else:
                self._known[pair] = align(_by_symbol(source), _by_symbol(target), self._anchors)
        return self._known[pair]


def _by_symbol(text: str) -> Divided:
    return Divided(text, frozenset(range(len(text) + 1)))
