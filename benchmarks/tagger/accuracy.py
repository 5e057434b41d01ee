"""Accuracy of parts of speech. `benchmarks.reader.reading` prints it."""

from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import fmean

from taigilex.reader.reader import Reader
from taigilex.tagger import plain_name
from training.corpora.tagged import TaggedTurn, read_iunn_passage, read_tagged


def report(reader: Reader, labelled: Path, paper: Path | None) -> list[tuple[str, float]]:
    """Each figure's name and percentage. `paper` is the text of Iunn et al. (2009)."""
    figures = [("parts of speech", tag_accuracy(reader, read_tagged(labelled / "pos-dev.tsv")))]
    if paper:
        passage = [read_iunn_passage(paper)]
        figures += [
            ("parts of speech, Iunn's passage", tag_accuracy(reader, passage)),
            ("plain names, Iunn's passage", tag_accuracy(reader, passage, plain_name)),
        ]
    return figures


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
    return 100 * fmean(outcomes)
