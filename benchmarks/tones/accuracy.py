"""Accuracy of tone groups, parts of speech and language detection, each from the plain text.

`benchmarks/reading.py` prints these figures beside the others.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import taibun

from taigilex.language.detector import LanguageDetector
from taigilex.lexicon import Lexicon
from taigilex.phonology import Sandhi, Spelling
from taigilex.reader.reader import Reader
from taigilex.sentence.model import Language, Word
from taigilex.tagger import plain_name
from training.corpora.builds import Pair, moe_examples
from training.corpora.essays import HAN, TEST_YEAR, MarkedSentence, read_essays
from training.corpora.tagged import TaggedTurn, read_iunn_passage, read_tagged
from training.tones.views import positions, romanised

_HAN_RUN = re.compile(f"{HAN.pattern}+")
_SYLLABLE = re.compile(f"(?:--)?[a-z]+[0-9]?|{HAN.pattern}", re.IGNORECASE)


def report(
    lexicon: Lexicon, sources: Path, labelled: Path
) -> list[tuple[str, float, float | None]]:
    """Each figure's name, our percentage and taibun's."""
    reader = Reader(lexicon)
    essays = read_essays(sources, [TEST_YEAR])
    turns = read_tagged(labelled / "pos-dev.tsv")
    pairs = moe_examples("test", sources)
    passage = read_iunn_passage(labelled.parent / "papers" / "iunn-2009-pos-tagging.txt")
    return [
        ("tone groups", tone_accuracy(reader, essays), taibun_tone_accuracy(essays)),
        ("tone groups, romanised", romanised_tone_accuracy(reader, essays), None),
        ("parts of speech", tag_accuracy(reader, turns), None),
        ("parts of speech, Iunn's passage", tag_accuracy(reader, [passage]), None),
        ("plain names, Iunn's passage", tag_accuracy(reader, [passage], plain_name), None),
        ("language", language_accuracy(LanguageDetector(lexicon), pairs), None),
    ]


def _percent(outcomes: Iterable[bool]) -> float:
    results = list(outcomes)
    return 100 * sum(results) / len(results)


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
    return _percent(outcomes)


def romanised_tone_accuracy(reader: Reader, essays: Sequence[MarkedSentence]) -> float:
    """The same text in our own Tâi-lô, with no `--` to give the neutral tones away."""
    outcomes = []
    for sentence in essays:
        words = reader.read(sentence.text).words
        labels = _labels(reader.read(romanised(words, Spelling.TAILO)).words)
        places = positions(words)
        found = dict(zip(places, labels, strict=True)) if len(places) == len(labels) else {}
        outcomes += _right(sentence, found)
    return _percent(outcomes)


def taibun_tone_accuracy(essays: Sequence[MarkedSentence]) -> float:
    """taibun names no labels, so they are read off its output with and without tone change."""
    plain = taibun.Converter(format="number", sandhi="none")
    spoken = taibun.Converter(format="number", sandhi="auto")
    outcomes = []
    for sentence in essays:
        found: dict[int | None, Sandhi] = {}
        for clause in _HAN_RUN.finditer(sentence.text):
            before, after = (
                _SYLLABLE.findall(plain.get(clause[0])),
                _SYLLABLE.findall(spoken.get(clause[0])),
            )
            for at, (citation, said) in enumerate(zip(before, after, strict=False), clause.start()):
                found[at] = _taibun_label(citation, said)
        outcomes += _right(sentence, found)
    return _percent(outcomes)


def _taibun_label(citation: str, said: str) -> Sandhi:
    if said.startswith("--") or said.endswith("0"):
        return Sandhi.NEUTRAL
    return Sandhi.CITATION if said == citation else Sandhi.CHANGED


def tag_accuracy(
    reader: Reader, turns: Sequence[TaggedTurn], name: Callable[[str], str] = str
) -> float:
    """With the words given, as `taigilex read --segmented` takes them."""
    outcomes = []
    for turn in turns:
        tags = [word.pos for word in reader.read(" ".join(turn.hanlo), segmented=True).words]
        same_words = len(tags) == len(turn.tags)
        outcomes += [
            same_words and name(tags[at]) == name(tag) for at, tag in enumerate(turn.tags) if tag
        ]
    return _percent(outcomes)


def language_accuracy(detector: LanguageDetector, pairs: Sequence[Pair]) -> float:
    """On both sides of each pair whose sides differ."""
    return _percent(
        detector.detect(text) is language
        for pair in pairs
        if pair.mandarin and pair.han != pair.mandarin
        for text, language in ((pair.han, Language.TAIWANESE), (pair.mandarin, Language.MANDARIN))
    )
