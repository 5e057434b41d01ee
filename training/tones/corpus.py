"""All that the tone networks learn from."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.network import FeatureKeys
from taigilex.tones.features import SlotFeatures
from training.corpora.essays import TRAINING_YEARS, MarkedSentence, read_own, split_essays
from training.tones.prose import prose_sentences
from training.tones.samples import Sampler, ToneSample
from training.tones.word_classes import ClassFeatures

COLUMN_NAMES = (*SlotFeatures._fields, *ClassFeatures._fields)
MODEL_LABELLED = 0
"""The `year` of labels that are not the marker's, and so lack some of his habits."""

_REMIXES = 2
_OTHER_HABITS = (*TRAINING_YEARS[:-1], MODEL_LABELLED)
_PAIRS = ("character_pair", "word_pair")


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


def example_pairs(sampler: Sampler) -> list[tuple[str, str]]:
    sql = "SELECT han, reading FROM examples WHERE source = 'moe' AND han != ''"
    return [(han, reading) for han, reading in sampler.lexicons[0].query(sql)]


def gather(lexicons: Sequence[Path], sources: Path) -> Corpus:
    sampler = Sampler(lexicons)
    essays, _ = split_essays(sources)
    return Corpus(
        sampler.marked(essays + own_sentences() * 2),
        sampler.examples(example_pairs(sampler)),
        sampler.prose(prose_sentences(sources)),
        sampler.remixed([each.text for each in essays + own_sentences()], _REMIXES),
    )


class KnownKeys:
    """The features of the first `columns` that are common enough to learn, numbered from 1.

    A pair of characters must be in `least_pair` sentences, a pair of words in one more, a word in
    three and any other feature in two. The prose has too many pairs to count.
    """

    def __init__(self, corpus: Corpus, columns: int, least_pair: int) -> None:
        least = {"character_pair": least_pair, "word_pair": least_pair + 1, "word": 3}
        clean = [np.vstack([view.keys for view in views]) for views in corpus.marked]
        clean += [sample.keys for sample in corpus.examples]
        everything = clean + [sample.keys for sample in corpus.prose]
        common = [
            _common(clean if name in _PAIRS else everything, column, least.get(name, 2))
            for column, name in enumerate(COLUMN_NAMES[:columns])
        ]
        self.columns = columns
        self.keys: FeatureKeys = np.unique(np.concatenate(common))

    def __len__(self) -> int:
        return len(self.keys) + len(_OTHER_HABITS)

    def rows(self, keys: FeatureKeys) -> NDArray[np.int64]:
        found = self.keys.searchsorted(keys)
        return np.where(self.keys.take(found, mode="clip") == keys, found + 1, 0)

    def encoded(self, sample: ToneSample) -> NDArray[np.int64]:
        """The marker's habits drift, so training has one more column, which names every year but
        the latest. The product leaves it empty and so gets the latest habits."""
        rows = np.zeros((len(sample.keys), self.columns + 1), dtype=np.int64)
        rows[:, :-1] = self.rows(sample.keys[:, : self.columns])
        if sample.year in _OTHER_HABITS:
            rows[:, -1] = len(self) - _OTHER_HABITS.index(sample.year)
        return rows

    def hiding(self, single: float, sparse: float, **others: float) -> tuple[float, ...]:
        """How often each column is hidden: `sparse` for words and pairs, `single` for the rest."""
        shares = dict.fromkeys((*_PAIRS, "word"), sparse) | others
        return tuple(shares.get(name, single) for name in (*COLUMN_NAMES[: self.columns], "year"))


def _common(sentences: Sequence[FeatureKeys], column: int, least: int) -> FeatureKeys:
    keys = [key for sentence in sentences for key in set(sentence[:, column].tolist())]
    distinct, counts = np.unique(np.array(keys, dtype=np.uint32), return_counts=True)
    return distinct[counts >= least]


def column(sample: ToneSample, name: str) -> FeatureKeys:
    return sample.keys[:, COLUMN_NAMES.index(name)]
