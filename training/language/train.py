"""Train the logistic regression that tells Mandarin from Taiwanese.

python -m training.language.train PACKS --sources MIRROR --labelled LABELLED

PACKS is a build of the dictionary pack without the MOE test (and, when tuning, its dev slice).
"""

import argparse
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import sparse
from sklearn.linear_model import LogisticRegression

from taigilex.language.detector import WEIGHT_STEP, WEIGHTS, LanguageDetector, ngrams
from taigilex.lexicon import Lexicon
from taigilex.models.arrays import Float64s
from taigilex.models.network import feature_key
from taigilex.text.han import HAN_RUN
from training.corpora.builds import moe_examples
from training.corpora.essays import TRAINING_YEARS, read_essays
from training.corpora.options import add_labelled, add_sources
from training.corpora.tagged import read_tagged
from training.corpora.tatoeba_mandarin import read_tatoeba_mandarin
from training.language.accuracy import language_accuracy
from training.language.prose import TEXTBOOKS, training_clauses
from training.models.options import add_out

_CLAUSE = re.compile("[^，。！？；：、「」]+")
# These and the samples' weights were chosen; a run prints its accuracy on the MOE's dev split.
_KEPT = 45_000  # n-grams
_PENALTY = 0.3  # the weight of the L2 norm
_LEAST_COUNT = 3  # of an n-gram longer than one character
_TATOEBA, _TEXTBOOK, _PROSE = 0.2, 0.3, 0.1  # the weights of their samples
_INSTRUCTIONS = Path(__file__).parent / "data" / "instructions.txt"


class LanguageSample(NamedTuple):
    text: str
    taiwanese: bool
    weight: float


def gather(lexicon: Lexicon, sources: Path, labelled: Path) -> Iterator[LanguageSample]:
    """Clauses rather than sentences, so that the model learns to decide on little."""
    examples = "SELECT han, mandarin FROM examples WHERE source = 'moe' AND mandarin != ''"
    for han, mandarin in lexicon.query(examples):
        ours, theirs = set(_CLAUSE.findall(han)), set(_CLAUSE.findall(mandarin))
        yield from _clauses(ours - theirs, taiwanese=True, weight=1.0)
        yield from _clauses(theirs - ours, taiwanese=False, weight=1.0)
    yield from _clauses(
        (each.text for each in read_essays(sources, TRAINING_YEARS)), taiwanese=True, weight=0.3
    )
    turns = read_tagged(labelled / "pos-train.tsv")
    yield from _clauses(("".join(each.hanlo) for each in turns), taiwanese=True, weight=0.1)
    definitions = lexicon.query("SELECT definition FROM senses WHERE source = 'moe'")
    yield from _clauses(
        (re.sub("「.*?」", "，", text) for (text,) in definitions), taiwanese=False, weight=0.2
    )
    yield from _words(lexicon)
    yield from _running_text(sources)


def _running_text(sources: Path) -> Iterator[LanguageSample]:
    """Taiwanese as people write it, often in Mandarin's characters, and Mandarin to balance it."""
    mandarin = {c for text in read_tatoeba_mandarin(sources) for c in HAN_RUN.findall(text)}
    yield from _clauses(mandarin, taiwanese=False, weight=_TATOEBA)
    instructions = _INSTRUCTIONS.read_text(encoding="utf-8").splitlines()[1:]
    yield from _clauses(instructions, taiwanese=False, weight=1.0)
    prose = [(genre, c) for genre, c in training_clauses(sources) if c not in mandarin]
    yield from _clauses((c for g, c in prose if g in TEXTBOOKS), taiwanese=True, weight=_TEXTBOOK)
    yield from _clauses((c for g, c in prose if g not in TEXTBOOKS), taiwanese=True, weight=_PROSE)


def _words(lexicon: Lexicon) -> Iterator[LanguageSample]:
    """Words that one language has and the other lacks: Sih's (2014) feature words."""
    taiwanese = {han for (han,) in lexicon.query("SELECT han FROM spellings")}
    mandarin = {word for (word,) in lexicon.query("SELECT word FROM mandarin_words")}
    glosses = {t for (t,) in lexicon.query("SELECT text FROM glosses WHERE language = 'mandarin'")}
    yield from _clauses(taiwanese - mandarin - glosses, taiwanese=True, weight=0.1)
    yield from _clauses(glosses - taiwanese, taiwanese=False, weight=0.1)
    core = lexicon.query("SELECT mandarin, replace(han, ' ', '') FROM core")
    theirs, ours = {word for word, _ in core}, {han for _, han in core}
    yield from _clauses(theirs - ours, taiwanese=False, weight=1.0)
    yield from _clauses(ours - theirs - mandarin, taiwanese=True, weight=1.0)


def _clauses(texts: Iterable[str], taiwanese: bool, weight: float) -> Iterator[LanguageSample]:
    for clause in sorted({clause for text in texts for clause in _CLAUSE.findall(text)}):
        yield LanguageSample(clause, taiwanese, weight)


def train(samples: list[LanguageSample]) -> dict[int, int]:
    """Fit every repeated n-gram, keep those that matter most, and fit those again."""
    grams = [ngrams(sample.text) for sample in samples]
    counts = Counter(gram for own in grams for gram in own)
    names = [gram for gram, count in counts.items() if count >= _LEAST_COUNT or len(gram) == 1]
    column = {gram: number for number, gram in enumerate(names)}
    cells = [(row, column[gram]) for row, own in enumerate(grams) for gram in own if gram in column]
    matrix = sparse.csr_array((np.ones(len(cells)), np.array(cells).T), (len(grams), len(names)))
    labels = [sample.taiwanese for sample in samples]
    shares = np.array([sample.weight for sample in samples])
    worth = np.abs(_fit(matrix, labels, shares)) * np.sqrt(matrix.T @ shares)
    kept = np.argsort(-worth)[:_KEPT]
    steps = np.round(_fit(matrix[:, kept], labels, shares) / WEIGHT_STEP).clip(-127, 127)
    return {feature_key(names[at]): int(step) for at, step in zip(kept, steps, strict=True) if step}


def _fit(matrix: sparse.csr_array, labels: list[bool], shares: Float64s) -> Float64s:
    model = LogisticRegression(C=1 / _PENALTY, fit_intercept=False, solver="newton-cg", tol=1e-5)
    return np.asarray(model.fit(matrix, labels, sample_weight=shares).coef_[0])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicon", type=Path)
    add_sources(parser)
    add_out(parser, WEIGHTS)
    add_labelled(parser)
    arguments = parser.parse_args()
    lexicon = Lexicon(arguments.lexicon)
    weights = train(list(gather(lexicon, arguments.sources, arguments.labelled)))
    keys = sorted(weights)
    values = np.array([weights[key] for key in keys], dtype=np.int8)
    written = WEIGHTS.in_folder(arguments.out)
    written.save_arrays({"keys": np.array(keys, dtype=np.uint32), "weights": values})
    pairs = moe_examples("dev", arguments.sources)
    print(f"dev slice: {language_accuracy(LanguageDetector(lexicon, written), pairs):.2f}%")


if __name__ == "__main__":
    main()
