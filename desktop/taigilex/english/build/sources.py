"""Reads the packs' files, and the model-written pairs."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from taigilex.english.store.records import Corpus, SentencePair
from taigilex.english.tokens.word_lists import MODEL_WRITTEN, read_folder
from taigilex.lexicon import to_traditional
from taigilex.lexicon.importers.files import csv_records
from taigilex.lexicon.importers.romanisation import stored_readings, without_asides
from taigilex.lexicon.keys import syllables_of

TATOEBA = "Tatoeba, CC BY 2.0 FR"

BASIC_VOCABULARY = "ChhoeTaigi_TaioanPehoeKichhooGiku.csv"
BASIC_CREDIT = "Basic Vocabulary, CC BY-SA 4.0"

_REMARK = re.compile(r"\s*[(（][^()（）]*[)）]")
_ATTRIBUTION = re.compile(r"#\d+ \([^)]*\)")
_CANTO_LINE = re.compile(r"^([^#\s]+) \S+ \[[^\]]*\] \{[^}]*\} /(.*)/", re.MULTILINE)

TaggedSentence = list[tuple[str, str]]


class Sources(NamedTuple):
    pairs: Sequence[SentencePair]
    cantonese_entries: Sequence[tuple[str, str]] = ()
    """Each word of CC-Canto with its senses, which are parted by /."""
    treebank: Sequence[tuple[TaggedSentence, TaggedSentence]] = ()
    """The same sentences in Cantonese and Mandarin, with Universal Dependencies' tags."""
    basic_words: Sequence[tuple[str, str]] = ()
    """Basic Vocabulary's headwords, as numbered syllables parted by spaces, with their English."""


class BasicExample(NamedTuple):
    romanisation: str
    mandarin: str
    english: str


def read_sources(files: Sequence[Path]) -> Sources:
    """`files` are the packs', laid out as in a mirror."""
    pairs = {}
    # The files that name each sentence's contributors come last, so that their credit is kept.
    for path in sorted(files, key=lambda path: (path.suffix == ".txt", path.name)):
        for pair in _tatoeba_pairs(path):
            pairs[pair[:3]] = pair
    named = {path.name: path for path in files}
    sources = Sources([*everyday_pairs(), *pairs.values()])
    if basic := named.get(BASIC_VOCABULARY):
        examples = map(basic_pair, grouped_examples(basic))
        sources = Sources([*sources.pairs, *examples], basic_words=list(_basic_words(basic)))
    if "cccanto-webdist.txt" not in named:
        return sources
    treebanks = (_tagged(named[f"{name}_hk-ud-test.conllu"]) for name in ("yue", "zh"))
    return sources._replace(
        pairs=[*sources.pairs, *everyday_cantonese_pairs()],
        cantonese_entries=_CANTO_LINE.findall(named["cccanto-webdist.txt"].read_text("utf-8")),
        treebank=list(zip(*treebanks, strict=True)),
    )


def everyday_pairs() -> list[SentencePair]:
    rows = [*read_folder("everyday"), *read_folder("everyday-taiwanese")]
    return [SentencePair(Corpus.EVERYDAY, zh, en, MODEL_WRITTEN) for *_, zh, en in rows]


def everyday_cantonese_pairs() -> list[SentencePair]:
    rows = read_folder("everyday-cantonese")
    return [SentencePair(Corpus.CANTONESE, zh, en, MODEL_WRITTEN) for zh, en in rows]


def grouped_examples(path: Path) -> Iterator[BasicExample]:
    """Of Basic Vocabulary's rows with several examples. Those with one are kept for measuring."""
    for row in csv_records(path):
        columns = row["LekuPoj"].split("/"), row["LekuHoabun"].split("/")
        english = row["LekuEngbun"].split("\\")
        if len(columns[0]) == len(columns[1]) == len(english) > 1:
            for example in zip(*columns, english, strict=True):
                yield BasicExample(*map(str.strip, example))


def basic_pair(example: BasicExample) -> SentencePair:
    mandarin, english = (_REMARK.sub("", text).strip() for text in example[1:])
    return SentencePair(Corpus.EVERYDAY, mandarin, english, BASIC_CREDIT)


def _basic_words(path: Path) -> Iterator[tuple[str, str]]:
    for row in csv_records(path):
        for reading in stored_readings(without_asides(row["KipInput"])):
            yield " ".join(syllables_of(reading)), row["EngBun"]


def _lines(path: Path) -> list[str]:
    return path.read_text("utf-8-sig").rstrip("\n").split("\n")


def _tatoeba_pairs(path: Path) -> Iterator[SentencePair]:
    corpus = Corpus.CANTONESE if "yue" in path.name else Corpus.MANDARIN
    if path.name in ("cmn.txt", "yue.txt"):
        for english, chinese, attribution in (line.split("\t") for line in _lines(path)):
            credit = f"{TATOEBA}: {', '.join(_ATTRIBUTION.findall(attribution))}"
            yield SentencePair(corpus, to_traditional(chinese), english, credit)
    elif path.suffix.endswith(("_Hans", "_Hant")):
        for chinese, english in zip(_lines(path), _lines(path.with_suffix(".eng")), strict=True):
            yield SentencePair(corpus, to_traditional(chinese), english, TATOEBA)


def _tagged(path: Path) -> list[TaggedSentence]:
    sentences = path.read_text("utf-8").strip().split("\n\n")
    rows = ([line.split("\t") for line in each.split("\n") if line[0] != "#"] for each in sentences)
    return [[(row[1], "CLF" if "Clf" in row[5] else row[3]) for row in each] for each in rows]
