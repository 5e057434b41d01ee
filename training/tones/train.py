"""Train the tone-group network.

python -m training.tones.train LEXICON_WITH_PACKS BUILT_IN_LEXICON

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
from taigilex.models.network import Network
from taigilex.tones.features import SLOTS
from taigilex.tones.scoring import WEIGHTS
from taigilex.tones.slots import LABELS
from training.corpora.essays import TRAINING_YEARS, TUNING_YEAR, read_essays, read_own
from training.corpora.options import add_labelled, add_sources
from training.corpora.tagged import read_tagged
from training.models.export import to_arrays
from training.models.fitting import Example, Schedule, Vocabulary, fit, predict
from training.models.models import Labeller, Shape
from training.tones.samples import Sample, Sampler

# The marker's habits drift, so training has one more slot, which names every year but the latest.
# The product leaves it empty and so gets the latest habits.
_HIDE = (0.1, 0.1, 0.5, 0.5, 0.1, 0.1, 0.5, 0.3)
# Unlike one another, since their average gains most that way. Last: learns the MOE's hyphens too.
TEACHERS = [
    (Shape(32, 160, (), 0.25), Schedule(11, _HIDE, rate=6e-3, decay=0.2), False),
    (Shape(48, 96, (1, 1, 2, 4), 0.1), Schedule(12, _HIDE, 5e-3, 0.2, nudge=0.25), False),
    (Shape(32, 128, (), 0.1), Schedule(10, _HIDE, 8e-3, 0.2, nudge=0.25), True),
    (Shape(24, 64, (1, 1, 2, 4), 0.12), Schedule(10, _HIDE, 6e-3, 0.2, nudge=0.15), True),
]
STUDENT = (
    Shape(20, 64, (1, 1, 2, 4), 0.0),
    Schedule(18, (0.04, 0.04, 0.2, 0.2, 0.04, 0.04, 0.2, 0.0), rate=6e-3, decay=0.1),
)
_MARKED_SHARE = 0.5  # of a target; the teachers give the rest
_REMIXES = 5
_UNMARKED_SHARE = 0.5  # of the sentences that are not fully marked, drawn each epoch
_EARLIER_YEARS = TRAINING_YEARS[:-1]


class Corpus(NamedTuple):
    marked: list[list[Sample]]
    """Each marked sentence's views, of which an epoch sees one."""
    unmarked: list[Sample]
    """Real sentences, some with partial labels from the MOE's hyphens."""
    remixed: Sequence[Sample] = ()


def gather(lexicons: list[Lexicon], years: list[int], sources: Path, labelled: Path) -> Corpus:
    sampler = Sampler(lexicons)
    # The essays are narratives, with few questions, orders or greetings.
    everyday = read_own(Path(__file__).with_name("everyday.txt")) * 2
    essays = read_essays(sources, years)
    marked = [sampler.marked(each) for each in essays + everyday]
    examples = lexicons[0].query("SELECT han, reading FROM examples WHERE source = 'moe'")
    unmarked = [sampler.unmarked(han, reading) for han, reading in examples if han]
    turns = ["".join(turn.hanlo) for turn in read_tagged(labelled / "pos-train.tsv")]
    unmarked += [sampler.unmarked(f"{turn}。") for turn in turns if min(turn) > "z"]
    return Corpus(marked, unmarked, sampler.remixed([each.text for each in essays], _REMIXES))


def count_features(marked: list[list[Sample]], unmarked: list[Sample], least: int) -> Vocabulary:
    """Features of pairs must be seen `least` times, and those of words one time fewer."""
    counts = Counter(f"y{views[0].year}" for views in marked if views[0].year in _EARLIER_YEARS)
    for views in marked:
        counts.update({feature for view in views for feature in view.features})
    for sample in unmarked:
        counts.update(set(sample.features))
    return Vocabulary(
        counts, lambda each: {"b": least, "W": least + 1, "w": least - 1}.get(each[0], 2)
    )


def _rows(vocabulary: Vocabulary, sample: Sample) -> NDArray[np.int64]:
    rows = vocabulary.rows(sample.features, SLOTS)
    return np.hstack((rows, vocabulary.rows([f"y{sample.year}"], 1).repeat(len(rows), axis=0)))


class Teacher(NamedTuple):
    model: Labeller
    vocabulary: Vocabulary

    def answers(self, samples: list[Sample]) -> list[NDArray[np.float32]]:
        return predict(self.model, [_rows(self.vocabulary, each) for each in samples])


def train_teacher(corpus: Corpus, shape: Shape, schedule: Schedule, hyphens: bool) -> Teacher:
    hyphenated = [each for each in corpus.unmarked if hyphens and not each.allowed.all()]
    vocabulary = count_features(corpus.marked, hyphenated, 3)
    marked = [
        [Example(_rows(vocabulary, view), view.allowed) for view in views]
        for views in corpus.marked
    ]
    others = [Example(_rows(vocabulary, each), each.allowed) for each in hyphenated]
    return _fit(vocabulary, marked, others, shape, schedule)


def _fit(
    vocabulary: Vocabulary,
    marked: list[list[Example]],
    others: list[Example],
    shape: Shape,
    schedule: Schedule,
) -> Teacher:
    def draw() -> list[Example]:
        some = random.sample(others, int(len(others) * _UNMARKED_SHARE))
        return [random.choice(views) for views in marked] + some

    model = Labeller(len(vocabulary.features), SLOTS + 1, len(LABELS), shape)
    fit(model, draw, schedule)
    return Teacher(model, vocabulary)


def train_student(
    corpus: Corpus, teachers: list[Teacher], shape: Shape, schedule: Schedule
) -> Teacher:
    vocabulary = count_features(corpus.marked, corpus.unmarked, 4)
    samples = [view for views in corpus.marked for view in views]
    samples += [*corpus.unmarked, *corpus.remixed]
    answers = zip(*(teacher.answers(samples) for teacher in teachers), strict=True)
    examples = (
        Example(_rows(vocabulary, each), _target(each, np.mean(own, axis=0)), True)
        for each, own in zip(samples, answers, strict=True)
    )
    marked = [[next(examples) for _ in views] for views in corpus.marked]
    return _fit(vocabulary, marked, list(examples), shape, schedule)


def _target(sample: Sample, belief: NDArray[np.float32]) -> NDArray[np.float32]:
    """The teachers' belief, pulled towards what is known. Punctuation has no target."""
    known = belief * sample.allowed + 1e-6 * sample.allowed
    known /= known.sum(axis=1, keepdims=True)
    spoken = np.array([feature != "r" for feature in sample.features[1::SLOTS]])
    target = (_MARKED_SHARE * known + (1 - _MARKED_SHARE) * belief) * spoken[:, None]
    return np.asarray(target, dtype=np.float32)


def accuracy(scores: list[NDArray[np.float32]], samples: list[Sample]) -> float:
    """Before decoding, and against the standard rule for the tone before a neutral one."""
    best = np.concatenate(scores).argmax(axis=1)
    allowed = np.concatenate([each.allowed for each in samples])
    return 100 * float(allowed[np.arange(len(best)), best][allowed.sum(axis=1) == 1].mean())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicons", type=Path, nargs="+")
    add_sources(parser)
    add_labelled(parser)
    parser.add_argument("--tune", action="store_true", help="hold out a year and write nothing")
    arguments = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    lexicons = [Lexicon(path) for path in arguments.lexicons]
    years = [year for year in TRAINING_YEARS if not (arguments.tune and year == TUNING_YEAR)]
    corpus = gather(lexicons, years, arguments.sources, arguments.labelled)
    teachers = [train_teacher(corpus, *settings) for settings in TEACHERS]
    arrays = to_arrays(*train_student(corpus, teachers, *STUDENT), LABELS, SLOTS)
    if arguments.tune:
        sampler, network = Sampler(lexicons), Network(arrays)
        held = [sampler.marked(each)[0] for each in read_essays(arguments.sources, [TUNING_YEAR])]
        print(f"{accuracy([network.score(each.features) for each in held], held):.2f}%")
    else:
        WEIGHTS.save_arrays(arrays)


if __name__ == "__main__":
    main()
