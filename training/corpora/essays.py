"""The contest essays whose tone changes 駱嘉鵬 marked by underlining."""

import re
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from taigilex.text.cleaning import clean_text
from taigilex.text.han import (
    HAN_CHARACTER,
    has_han,
)

TRAINING_YEARS = (105, 106, 107, 108, 109)
TUNING_YEAR = 109
TEST_YEAR = 110
_RUN, _HELD_OUT_EVERY = 54, 4  # sentences that stay together, about two essays; and runs

_FOLDER = "Taiwanese-Corpus/Loh-TaiGiLongThok/www.kaphing.idv.tw/loh/taigilongthok"
_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_UNDERLINES = {"none": "changed", "double": "citation", "dotted": "neutral", "single": "following"}
_OWN_MARKS = {"": "changed", "#": "citation", "*": "neutral", "~": "following"}
_SENTENCE = re.compile(r"[^。！？]+[。！？]*[」』]*")


class MarkedSentence(NamedTuple):
    text: str
    labels: tuple[str, ...]
    """A `Sandhi` value for each Han character of the text, and "" for every other character."""
    year: int | None = None


def read_essays(sources: Path, years: Iterable[int]) -> list[MarkedSentence]:
    """Every sentence that has Han characters and none but the four known underlines."""
    sentences = []
    for year in years:
        for text, underlines in _paragraphs(sources / _FOLDER / f"longthok-{year}-1.docx"):
            for match in _SENTENCE.finditer(text):
                marks = underlines[match.start() : match.end()]
                if has_han(match[0]) and _UNDERLINES.keys() >= set(marks):
                    labels = tuple(
                        _UNDERLINES[mark] if HAN_CHARACTER.match(character) else ""
                        for character, mark in zip(match[0], marks, strict=True)
                    )
                    sentences.append(MarkedSentence(match[0], labels, year))
    return sentences


def split_essays(sources: Path) -> tuple[list[MarkedSentence], list[MarkedSentence]]:
    """The sentences to train on, and the quarter of `TUNING_YEAR` that no network learns."""
    training = read_essays(sources, [year for year in TRAINING_YEARS if year != TUNING_YEAR])
    held_out: list[MarkedSentence] = []
    for at, sentence in enumerate(read_essays(sources, [TUNING_YEAR])):
        (training if (at // _RUN + 1) % _HELD_OUT_EVERY else held_out).append(sentence)
    return training, held_out


def _paragraphs(path: Path) -> Iterator[tuple[str, list[str]]]:
    with zipfile.ZipFile(path) as archive:
        document = ElementTree.fromstring(archive.read("word/document.xml"))
    for paragraph in document.iter(f"{_W}p"):
        text = ""
        underlines: list[str] = []
        for run in paragraph.iter(f"{_W}r"):
            piece = clean_text("".join(node.text or "" for node in run.iter(f"{_W}t")))
            underline = run.find(f"{_W}rPr/{_W}u")
            style = "none" if underline is None else underline.get(f"{_W}val", "none")
            text += piece
            underlines += [style] * len(piece)
        yield text, underlines


def read_own(path: Path) -> list[MarkedSentence]:
    """Model-labelled sentences, one a line: # follows a citation tone, * a neutral one and ~ a
    following one."""
    sentences = []
    for line in path.read_text(encoding="utf-8").splitlines():
        pairs = re.findall("([^#*~])([#*~]?)", line)
        labels = tuple(
            _OWN_MARKS[mark] if HAN_CHARACTER.match(each) else "" for each, mark in pairs
        )
        sentences.append(MarkedSentence("".join(each for each, _ in pairs), labels))
    return sentences
