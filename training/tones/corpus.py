"""All that the tone networks learn from."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.lexicon import Lexicon
from taigilex.tones.features import COLUMNS, SlotFeatures
from training.corpora.essays import TRAINING_YEARS, MarkedSentence, read_own, split_essays
from training.models.fitting import FeatureIndex
from training.tones.prose import prose_sentences
from training.tones.samples import Sampler, ToneSample

_REMIXES = 2
_EARLIER_YEARS = TRAINING_YEARS[:-1]


class Corpus(NamedTuple):
    marked: list[list[ToneSample]]
    """Each marked sentence's views, of which an epoch sees one."""
    examples: list[ToneSample]
    """The MOE's, with partial labels from their hyphens."""
    prose: list[ToneSample]
    """The survey's, with fewer and less reliable partial labels."""
    remixed: list[ToneSample]


def own_sentences() -> list[MarkedSentence]:
    """The essays are narratives, with few questions, orders, greetings or prices."""
    names = ("everyday.txt", "classroom.txt")
    return [each for name in names for each in read_own(Path(__file__).with_name(name))]


def gather(lexicons: Sequence[Lexicon], sources: Path) -> Corpus:
    sampler = Sampler(lexicons)
    essays, _ = split_essays(sources)
    examples = lexicons[0].query("SELECT han, reading FROM examples WHERE source = 'moe'")
    return Corpus(
        [sampler.marked(each) for each in essays + own_sentences() * 2],
        [sampler.unmarked(han, reading) for han, reading in examples if han],
        [sampler.prose(*pair) for pair in prose_sentences(sources)],
        sampler.remixed([each.text for each in essays + own_sentences()], _REMIXES),
    )


def common_features(corpus: Corpus, least_pair: int) -> FeatureIndex:
    """A pair of characters (b) must be in `least_pair` sentences, a pair of words (W) in one more,
    a word (w) in three and any other feature in two. The prose has too many pairs to count."""
    counts = Counter(f"y{v[0].year}" for v in corpus.marked if v[0].year in _EARLIER_YEARS)
    for views in corpus.marked:
        counts.update({feature for view in views for feature in view.features})
    for sample in corpus.examples:
        counts.update(set(sample.features))
    for sample in corpus.prose:
        counts.update({feature for feature in sample.features if feature[0] not in "bW"})
    least = {"b": least_pair, "W": least_pair + 1, "w": 3}
    return FeatureIndex(counts, lambda each: least.get(each[0], 2))


def encoded(known: FeatureIndex, sample: ToneSample) -> NDArray[np.int64]:
    """The marker's habits drift, so training has one more column, which names every year but the
    latest. The product leaves it empty and so gets the latest habits."""
    rows = known.rows(sample.features, COLUMNS)
    return np.hstack((rows, known.rows([f"y{sample.year}"], 1).repeat(len(rows), axis=0)))


def column(sample: ToneSample, name: str) -> list[str]:
    """One of the `SlotFeatures`, for each slot."""
    return sample.features[SlotFeatures._fields.index(name) :: COLUMNS]


def hiding(single: float, sparse: float, year: float, **others: float) -> tuple[float, ...]:
    """How often each column is hidden: `sparse` for words and pairs, `single` for the rest."""
    shares = dict.fromkeys(("character_pair", "word", "word_pair"), sparse) | others
    return (*(shares.get(name, single) for name in SlotFeatures._fields), year)
