"""How well the marks of doubt find the wrong tone labels.

python -m benchmarks.tones.doubt LEXICON --sources MIRROR [--text tuning]
"""

import argparse
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import inf
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from taigilex.lexicon import Lexicon
from taigilex.phonology import Accent
from taigilex.reader.reader import Reader
from taigilex.sentence import Doubt, SpokenSyllable, Word
from taigilex.tones.decoding import decode
from taigilex.tones.scoring import running_scores
from taigilex.tones.slots import ToneSlots, where
from training.corpora.essays import TEST_YEAR, MarkedSentence, read_essays, read_own, split_essays
from training.corpora.options import add_sources
from training.tones.views import positions

_BANDS = (0, 1, 2, 3, 4, 5, 6, 8, inf)
_CLASSROOM = Path(__file__).parents[2] / "tests/tones/classroom_tones.txt"


class JudgedTone(NamedTuple):
    wrong: bool
    doubt: Doubt | None
    margin: float
    """Nats between its label and the next likeliest."""


def by_the_standard_rule(sentence: MarkedSentence) -> MarkedSentence:
    """The essays change a tone 5 before an unstressed syllable, which the standard rule keeps."""
    labels = (
        "citation" if label == "changed" and following in ("neutral", "following") else label
        for label, following in pairwise((*sentence.labels, ""))
    )
    return sentence._replace(labels=tuple(labels))


def judge(words: Sequence[Word], sentence: MarkedSentence) -> list[JudgedTone]:
    """For each marked character; one that was given no label is wrong and unmarked."""
    found = dict(zip(positions(words), _with_margins(words), strict=True))
    judged = []
    for at, label in enumerate(sentence.labels):
        if label and at in found:
            syllable, margin = found[at]
            judged.append(JudgedTone(syllable.sandhi != label, syllable.doubt, margin))
        elif label:
            judged.append(JudgedTone(True, None, inf))
    return judged


def _with_margins(words: Sequence[Word]) -> Iterator[tuple[SpokenSyllable, float]]:
    slots = ToneSlots([words])
    margins = decode(slots, running_scores(slots), Accent.COMMON).margins.min(axis=1)
    for at in where(~slots.is_mark):
        yield slots[at].syllable, margins[at]


def figures(sentences: Sequence[Sequence[JudgedTone]]) -> dict[str, float]:
    """Percentages."""
    tones = [tone for sentence in sentences for tone in sentence]
    shares = {
        "labels right": fmean(not tone.wrong for tone in tones),
        "syllables marked, for any reason": fmean(bool(tone.doubt) for tone in tones),
        "syllables marked for their tone": fmean(tone.doubt is Doubt.TONE for tone in tones),
        "wrong labels marked": fmean(bool(tone.doubt) for tone in tones if tone.wrong),
        "sentences with no wrong label": fmean(
            not any(tone.wrong for tone in each) for each in sentences
        ),
        "sentences with no unmarked wrong label": fmean(
            not any(tone.wrong and not tone.doubt for tone in each) for each in sentences
        ),
    }
    return {name: 100 * share for name, share in shares.items()}


def print_report(sentences: Sequence[Sequence[JudgedTone]]) -> None:
    for name, value in figures(sentences).items():
        print(f"{name:42}{value:7.2f}")
    tones = [tone for sentence in sentences for tone in sentence]
    print(f"{len(tones)} syllables in {len(sentences)} sentences")
    print("margin, nats   % of syllables   % wrong")
    for low, high in pairwise(_BANDS):
        band = [t.wrong for t in tones if low <= t.margin < high or t.margin == high == inf]
        if band:
            print(
                f"{low:4} to {high:<4}{100 * len(band) / len(tones):17.1f}{100 * fmean(band):10.1f}"
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicon", type=Path)
    add_sources(parser)
    parser.add_argument("--text", choices=("test", "tuning", "classroom"), default="test")
    parser.add_argument(
        "--standard", action="store_true", help="mend the labels that break the standard rule"
    )
    options = parser.parse_args()
    sentences = {
        "test": lambda: read_essays(options.sources, [TEST_YEAR]),
        "tuning": lambda: split_essays(options.sources)[1],
        "classroom": lambda: read_own(_CLASSROOM),
    }[options.text]()
    if options.standard:
        sentences = list(map(by_the_standard_rule, sentences))
    with Lexicon(options.lexicon) as lexicon:
        reader = Reader(lexicon)
        print_report([judge(reader.read(each.text).words, each) for each in sentences])


if __name__ == "__main__":
    main()
