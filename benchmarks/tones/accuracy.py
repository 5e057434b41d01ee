"""Accuracy of tone groups, from the plain text. `benchmarks.reader.reading` prints it."""

import re
from collections.abc import Sequence
from pathlib import Path
from statistics import fmean

import taibun

from taigilex.phonology import Sandhi, Spelling
from taigilex.reader.reader import Reader
from taigilex.sentence.model import Word
from taigilex.text.han import (
    HAN,
    HAN_RUN,
)
from training.corpora.essays import TEST_YEAR, MarkedSentence, read_essays
from training.tones.views import positions, romanised

_SYLLABLE = re.compile(f"(?:--)?[a-z]+[0-9]?|[{HAN}]", re.IGNORECASE)


def report(reader: Reader, sources: Path) -> list[tuple[str, float, float | None]]:
    """Each figure's name, our percentage and taibun's."""
    essays = read_essays(sources, [TEST_YEAR])
    return [
        ("tone groups", tone_accuracy(reader, essays), taibun_tone_accuracy(essays)),
        ("tone groups, romanised", romanised_tone_accuracy(reader, essays), None),
    ]


def _labels(words: Sequence[Word]) -> list[Sandhi]:
    return [syllable.sandhi for word in words for syllable in word.syllables]


def _right(sentence: MarkedSentence, found: dict[int | None, Sandhi]) -> list[bool]:
    """For each marked character; one that was given no label is wrong."""
    return [found.get(at) == label for at, label in enumerate(sentence.labels) if label]


def tone_accuracy(reader: Reader, essays: Sequence[MarkedSentence]) -> float:
    outcomes = []
    for sentence in essays:
        words = reader.read(sentence.text).words
        outcomes += _right(sentence, dict(zip(positions(words), _labels(words), strict=True)))
    return 100 * fmean(outcomes)


def romanised_tone_accuracy(reader: Reader, essays: Sequence[MarkedSentence]) -> float:
    """The same text in our own Tâi-lô, with no `--` to give the neutral tones away."""
    outcomes = []
    for sentence in essays:
        words = reader.read(sentence.text).words
        labels = _labels(reader.read(romanised(words, Spelling.TAILO)).words)
        places = positions(words)
        found = dict(zip(places, labels, strict=True)) if len(places) == len(labels) else {}
        outcomes += _right(sentence, found)
    return 100 * fmean(outcomes)


def taibun_tone_accuracy(essays: Sequence[MarkedSentence]) -> float:
    """taibun names no labels, so they are read off its output with and without tone change."""
    plain = taibun.Converter(format="number", sandhi="none")
    spoken = taibun.Converter(format="number", sandhi="auto")
    outcomes = []
    for sentence in essays:
        found: dict[int | None, Sandhi] = {}
        for clause in HAN_RUN.finditer(sentence.text):
            before, after = (
                _SYLLABLE.findall(plain.get(clause[0])),
                _SYLLABLE.findall(spoken.get(clause[0])),
            )
            for at, (citation, said) in enumerate(zip(before, after, strict=False), clause.start()):
                found[at] = _taibun_label(citation, said)
        outcomes += _right(sentence, found)
    return 100 * fmean(outcomes)


def _taibun_label(citation: str, said: str) -> Sandhi:
    if said.startswith("--") or said.endswith("0"):
        return Sandhi.NEUTRAL
    return Sandhi.CITATION if said == citation else Sandhi.CHANGED
