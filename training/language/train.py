"""Train the logistic regression that tells Mandarin from Taiwanese.

python -m training.language.train LEXICON

LEXICON is a build of the dictionary pack without the MOE test (and, when tuning, its dev slice).
"""

import argparse
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse, special

from benchmarks.tones.accuracy import language_accuracy
from taigilex.language.detector import WEIGHT_UNIT, WEIGHTS, LanguageDetector, ngrams
from taigilex.lexicon import Lexicon
from taigilex.models.network import feature_key
from training.corpora.builds import moe_examples
from training.corpora.essays import TRAINING_YEARS, read_essays
from training.corpora.options import add_labelled, add_sources
from training.corpora.tagged import read_tagged

_CLAUSE = re.compile("[^，。！？；：、「」]+")
_KEPT = 45_000
_PENALTY = 0.15


class Sample(NamedTuple):
    text: str
    taiwanese: bool
    weight: float


def gather(lexicon: Lexicon, sources: Path, labelled: Path) -> Iterator[Sample]:
    """Clauses rather than sentences, so that the model learns to decide on little."""
    examples = "SELECT han, mandarin FROM examples WHERE source = 'moe' AND mandarin != ''"
    for han, mandarin in lexicon.query(examples):
        ours, theirs = set(_CLAUSE.findall(han)), set(_CLAUSE.findall(mandarin))
        yield from _clauses(ours - theirs, True, 1.0)
        yield from _clauses(theirs - ours, False, 1.0)
    yield from _clauses((each.text for each in read_essays(sources, TRAINING_YEARS)), True, 0.3)
    turns = read_tagged(labelled / "pos-train.tsv")
    yield from _clauses(("".join(each.hanlo) for each in turns), True, 0.1)
    definitions = lexicon.query("SELECT definition FROM senses WHERE source = 'moe'")
    yield from _clauses((re.sub("「.*?」", "，", text) for (text,) in definitions), False, 0.2)
    yield from _words(lexicon)


def _words(lexicon: Lexicon) -> Iterator[Sample]:
    """Words that one language has and the other lacks: Sih's (2014) feature words."""
    taiwanese = {han for (han,) in lexicon.query("SELECT han FROM spellings")}
    mandarin = {word for (word,) in lexicon.query("SELECT word FROM mandarin_words")}
    glosses = {t for (t,) in lexicon.query("SELECT text FROM glosses WHERE language = 'mandarin'")}
    yield from _clauses(taiwanese - mandarin - glosses, True, 0.1)
    yield from _clauses(glosses - taiwanese, False, 0.1)
    core = lexicon.query("SELECT mandarin, replace(han, ' ', '') FROM core")
    theirs, ours = {word for word, _ in core}, {han for _, han in core}
    yield from _clauses(theirs - ours, False, 1.0)
    yield from _clauses(ours - theirs - mandarin, True, 1.0)


def _clauses(texts: Iterable[str], taiwanese: bool, weight: float) -> Iterator[Sample]:
    for clause in sorted({clause for text in texts for clause in _CLAUSE.findall(text)}):
        yield Sample(clause, taiwanese, weight)


def train(samples: list[Sample]) -> dict[int, int]:
    """Fit every repeated n-gram, keep those that matter most, and fit those again."""
    grams = [ngrams(sample.text) for sample in samples]
    counts = Counter(gram for own in grams for gram in own)
    names = [gram for gram, count in counts.items() if count >= 3 or len(gram) == 1]
    column = {gram: number for number, gram in enumerate(names)}
    cells = [(row, column[gram]) for row, own in enumerate(grams) for gram in own if gram in column]
    matrix = sparse.csr_array((np.ones(len(cells)), np.array(cells).T), (len(grams), len(names)))
    signs = np.array([1.0 if sample.taiwanese else -1.0 for sample in samples])
    shares = np.array([sample.weight for sample in samples])
    worth = np.abs(_fit(matrix, signs, shares)) * np.sqrt(matrix.T @ shares)
    kept = np.argsort(-worth)[:_KEPT]
    steps = np.round(_fit(matrix[:, kept], signs, shares) / WEIGHT_UNIT).clip(-127, 127)
    return {feature_key(names[at]): int(step) for at, step in zip(kept, steps, strict=True) if step}


def _fit(
    matrix: sparse.csr_array, signs: NDArray[np.float64], shares: NDArray[np.float64]
) -> NDArray[np.float64]:
    def loss(weights: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
        margins = signs * (matrix @ weights)
        value = shares @ np.logaddexp(0, -margins) + _PENALTY * weights @ weights
        slope = 2 * _PENALTY * weights - matrix.T @ (shares * signs * special.expit(-margins))
        return float(value), slope

    start = np.zeros(matrix.shape[1])
    best = optimize.minimize(loss, start, jac=True, method="L-BFGS-B", options={"maxiter": 80})
    return np.asarray(best.x)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lexicon", type=Path)
    add_sources(parser)
    add_labelled(parser)
    arguments = parser.parse_args()
    lexicon = Lexicon(arguments.lexicon)
    weights = train(list(gather(lexicon, arguments.sources, arguments.labelled)))
    keys = sorted(weights)
    values = np.array([weights[key] for key in keys], dtype=np.int8)
    WEIGHTS.save_arrays({"keys": np.array(keys, dtype=np.uint32), "weights": values})
    pairs = moe_examples("dev", arguments.sources)
    print(f"dev slice: {language_accuracy(LanguageDetector(lexicon), pairs):.2f}%")


if __name__ == "__main__":
    main()
