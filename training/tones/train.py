"""Train the tone-group network.

python -m training.tones.train PACKS BUILT_IN --sources MIRROR --labelled LABELLED

Several teachers learn from the marked sentences. The shipped network then learns from their
averaged answers as well, on those sentences and on more that nobody has marked.
"""

import argparse
import random
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray

from taigilex.lexicon import Lexicon
from taigilex.models.arrays import Float32s
from taigilex.models.network import Network
from taigilex.tones.features import COLUMNS, NO_READING, SlotFeatures
from taigilex.tones.scoring import WEIGHTS
from taigilex.tones.slots import LABELS
from training.corpora.essays import TRAINING_YEARS, TUNING_YEAR, read_essays, read_own
from training.corpora.options import add_labelled, add_sources
from training.corpora.tagged import read_tagged
from training.models.export import to_arrays
from training.models.fitting import EncodedSample, FeatureIndex, Schedule, fit, predict
from training.models.models import Architecture, Labeller
from training.models.options import add_out
from training.tones.samples import Sampler, ToneSample


def _hiding(single: float, sparse: float, year: float) -> tuple[float, ...]:
    """How often each column is hidden: `sparse` for words and pairs, `single` for the rest.

    The marker's habits drift, so training has one more column, which names every year but the
    latest. The product leaves it empty and so gets the latest habits.
    """
    sparse_columns = ("character_pair", "word", "word_pair")
    return (*(sparse if name in sparse_columns else single for name in SlotFeatures._fields), year)


class Course(NamedTuple):
    """How one teacher is trained."""

    architecture: Architecture
    schedule: Schedule
    learns_hyphens: bool = False
    """Whether it also learns from the MOE's hyphens."""


# The settings were chosen; `--tune` measures a change to them on the essays of year 109.
_HIDE = _hiding(single=0.1, sparse=0.5, year=0.3)
# Unlike one another, since their average gains most that way.
TEACHERS = [
    Course(
        Architecture(embedding=32, width=160, dilations=(), dropout=0.25),
        Schedule(epochs=11, column_dropout=_HIDE, rate=6e-3, decay=0.2),
    ),
    Course(
        Architecture(embedding=48, width=96, dilations=(1, 1, 2, 4), dropout=0.1),
        Schedule(epochs=12, column_dropout=_HIDE, rate=5e-3, decay=0.2, nudge=0.25),
    ),
    Course(
        Architecture(embedding=32, width=128, dilations=(), dropout=0.1),
        Schedule(epochs=10, column_dropout=_HIDE, rate=8e-3, decay=0.2, nudge=0.25),
        learns_hyphens=True,
    ),
    Course(
        Architecture(embedding=24, width=64, dilations=(1, 1, 2, 4), dropout=0.12),
        Schedule(epochs=10, column_dropout=_HIDE, rate=6e-3, decay=0.2, nudge=0.15),
        learns_hyphens=True,
    ),
]
STUDENT = (
    Architecture(embedding=20, width=64, dilations=(1, 1, 2, 4), dropout=0.0),
    Schedule(
        epochs=18, column_dropout=_hiding(single=0.04, sparse=0.2, year=0.0), rate=6e-3, decay=0.1
    ),
)
_MARKED_SHARE = 0.5  # of a target; the teachers give the rest
_REMIXES = 5
_UNMARKED_SHARE = 0.5  # of the sentences that are not fully marked, drawn each epoch
_EARLIER_YEARS = TRAINING_YEARS[:-1]


class Corpus(NamedTuple):
    marked: list[list[ToneSample]]
    """Each marked sentence's views, of which an epoch sees one."""
    unmarked: list[ToneSample]
    """Real sentences, some with partial labels from the MOE's hyphens."""
    remixed: Sequence[ToneSample] = ()


def gather(lexicons: list[Lexicon], years: list[int], sources: Path, labelled: Path) -> Corpus:
    sampler = Sampler(lexicons)
    # The essays are narratives, with few questions, orders or greetings.
    everyday = read_own(Path(__file__).with_name("everyday.txt")) * 2
    essays = read_essays(sources, years)
    marked = [sampler.marked(each) for each in essays + everyday]
    examples = lexicons[0].query("SELECT han, reading FROM examples WHERE source = 'moe'")
    unmarked = [sampler.unmarked(han, reading) for han, reading in examples if han]
    turns = ["".join(turn.hanlo) for turn in read_tagged(labelled / "pos-train.tsv")]
    unmarked += [sampler.unmarked(f"{turn}。") for turn in turns if not any(map(str.isascii, turn))]
    return Corpus(marked, unmarked, sampler.remixed([each.text for each in essays], _REMIXES))


def count_features(
    marked: list[list[ToneSample]], unmarked: list[ToneSample], least: int
) -> FeatureIndex:
    """A pair of characters (b) must be seen `least` times, a pair of words (W) once more, a word
    (w) once less, and any other feature twice."""
    counts = Counter(f"y{views[0].year}" for views in marked if views[0].year in _EARLIER_YEARS)
    for views in marked:
        counts.update({feature for view in views for feature in view.features})
    for sample in unmarked:
        counts.update(set(sample.features))
    return FeatureIndex(
        counts, lambda each: {"b": least, "W": least + 1, "w": least - 1}.get(each[0], 2)
    )


def _rows(known: FeatureIndex, sample: ToneSample) -> NDArray[np.int64]:
    rows = known.rows(sample.features, COLUMNS)
    return np.hstack((rows, known.rows([f"y{sample.year}"], 1).repeat(len(rows), axis=0)))


class Teacher(NamedTuple):
    model: Labeller
    known: FeatureIndex

    def answers(self, samples: list[ToneSample]) -> list[Float32s]:
        return predict(self.model, [_rows(self.known, each) for each in samples])


def train_teacher(
    corpus: Corpus, architecture: Architecture, schedule: Schedule, hyphens: bool
) -> Teacher:
    hyphenated = [each for each in corpus.unmarked if hyphens and not each.allowed.all()]
    known = count_features(corpus.marked, hyphenated, least=3)
    marked = [
        [EncodedSample(_rows(known, view), view.allowed) for view in views]
        for views in corpus.marked
    ]
    others = [EncodedSample(_rows(known, each), each.allowed) for each in hyphenated]
    return _fit(known, marked, others, architecture, schedule)


def _fit(
    known: FeatureIndex,
    marked: list[list[EncodedSample]],
    others: list[EncodedSample],
    architecture: Architecture,
    schedule: Schedule,
) -> Teacher:
    def draw() -> list[EncodedSample]:
        some = random.sample(others, int(len(others) * _UNMARKED_SHARE))
        return [random.choice(views) for views in marked] + some

    model = Labeller(len(known.features), COLUMNS + 1, len(LABELS), architecture)
    fit(model, draw, schedule)
    return Teacher(model, known)


def train_student(
    corpus: Corpus, teachers: list[Teacher], architecture: Architecture, schedule: Schedule
) -> Teacher:
    known = count_features(corpus.marked, corpus.unmarked, least=4)
    samples = [view for views in corpus.marked for view in views]
    samples += [*corpus.unmarked, *corpus.remixed]
    answers = zip(*(teacher.answers(samples) for teacher in teachers), strict=True)
    examples = (
        EncodedSample(_rows(known, each), _target(each, np.mean(own, axis=0)), soft=True)
        for each, own in zip(samples, answers, strict=True)
    )
    marked = [[next(examples) for _ in views] for views in corpus.marked]
    return _fit(known, marked, list(examples), architecture, schedule)


def _target(sample: ToneSample, belief: Float32s) -> Float32s:
    """The teachers' belief, pulled towards what is known. Punctuation has no target."""
    marked = belief * sample.allowed + 1e-6 * sample.allowed
    marked /= marked.sum(axis=1, keepdims=True)
    readings = sample.features[SlotFeatures._fields.index("reading") :: COLUMNS]
    spoken = np.array([reading != NO_READING for reading in readings])
    target = (_MARKED_SHARE * marked + (1 - _MARKED_SHARE) * belief) * spoken[:, None]
    return np.asarray(target, dtype=np.float32)


def accuracy(scores: list[Float32s], samples: list[ToneSample]) -> float:
    """Before decoding, and against the standard rule for the tone before a neutral one."""
    best = np.concatenate(scores).argmax(axis=1)
    allowed = np.concatenate([each.allowed for each in samples])
    return 100 * float(allowed[np.arange(len(best)), best][allowed.sum(axis=1) == 1].mean())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicons", type=Path, nargs="+")
    add_sources(parser)
    add_out(parser, WEIGHTS)
    add_labelled(parser)
    parser.add_argument("--tune", action="store_true", help="hold out a year and write nothing")
    arguments = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    lexicons = [Lexicon(path) for path in arguments.lexicons]
    years = [year for year in TRAINING_YEARS if not (arguments.tune and year == TUNING_YEAR)]
    corpus = gather(lexicons, years, arguments.sources, arguments.labelled)
    teachers = [train_teacher(corpus, *settings) for settings in TEACHERS]
    arrays = to_arrays(*train_student(corpus, teachers, *STUDENT), LABELS, COLUMNS)
    if arguments.tune:
        sampler, network = Sampler(lexicons), Network(arrays)
        held = [sampler.marked(each)[0] for each in read_essays(arguments.sources, [TUNING_YEAR])]
        print(f"{accuracy([network.score(each.features) for each in held], held):.2f}%")
    else:
        WEIGHTS.in_folder(arguments.out).save_arrays(arrays)


if __name__ == "__main__":
    main()
