"""Alternates decoding and minimum-risk training on sentences that the model has not seen."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import sacrebleu

from taigilex.translation.decoder import Decoder, TranslationLattice
from taigilex.translation.direction import Direction
from taigilex.translation.search import rank
from taigilex.translation.symbols import symbolise
from taigilex.translation.weights import FOLDER, Domain, ScorerWeights, load_weights, weights_file
from training.translation import risk
from training.translation.graphs import Graph, make_graph

# All of these were chosen.
_HIDDEN = 24
_ROUNDS = ((3, 0.02), (4, 0.01), (4, 0.005))
"""Epochs and learning rate after each decoding."""
_FIRST_SHARES = {
    Domain.BUILTIN: (0.0, 0.2, 0.0),
    Domain.EVERYDAY: (0.35, 0.1, 0.0),
    Domain.MIXED: (0.3, 0.1, 0.05),
    Domain.NEWS: (0.05, 0.05, 0.3),
}
"""Of the models of examples, word lists and news. One that starts at 0 stays there."""
_COST_OF_A_SYMBOL = 4.5
"""In nats, roughly, under a language model."""
_FEWEST_SENTENCES = 3000
"""A smaller tuning set is gone through more often."""


class Case(NamedTuple):
    decoder: Decoder
    lattice: TranslationLattice
    reference: str


def save(weights: ScorerWeights, tuned_on: Case, domain: Domain, out: Path) -> None:
    arrays = {name: array.astype(np.float16) for name, array in weights._asdict().items()}
    file = weights_file(tuned_on.decoder.language, domain).in_folder(out)
    file.save_arrays({**arrays, "features": np.array(tuned_on.lattice.feature_names)})


def cases(direction: Direction, pairs: Sequence[tuple[str, str]], domain: Domain) -> list[Case]:
    """`pairs` are sources and their references, in symbols."""
    made = []
    for source, reference in pairs:
        prepared = direction.prepare(symbolise(source))._replace(domain=domain)
        supplied = "" if prepared.words[-1].spans else prepared.words[-1].text
        (lattice,) = direction.decoder.lattices([prepared])
        made.append(Case(direction.decoder, lattice, reference + supplied))
    return made


def tune(training: Sequence[Case], domain: Domain, resume: bool) -> ScorerWeights:
    """With `resume` it starts from the shipped weights, and takes the last rounds only."""
    decoder, names = training[0].decoder, training[0].lattice.feature_names
    if resume:
        weights = load_weights(decoder.language, domain, FOLDER, names)
    else:
        weights = _first_weights(names, domain)
    repeats = max(_FEWEST_SENTENCES // len(training), 1)
    for epochs, rate in _ROUNDS[1:] if resume else _ROUNDS:
        graphs = _graphs(training, weights)
        for graph in graphs:
            graph.fluency[:, np.array(_FIRST_SHARES[domain]) == 0] = 0
        weights = risk.train(weights, graphs, epochs * repeats, rate)
    return weights


def bleu(tested: Sequence[Case], weights: ScorerWeights) -> float:
    outputs = []
    for decoder, lattice, _ in tested:
        path = rank(decoder.search(lattice, weights.score(lattice.features), weights)).path
        outputs.append(" ".join("".join(lattice.edges[number].target for number in path)))
    references = [" ".join(case.reference) for case in tested]
    return float(sacrebleu.corpus_bleu(outputs, [references], tokenize="none", force=True).score)


def _graphs(training: Sequence[Case], weights: ScorerWeights) -> list[Graph]:
    return [
        make_graph(
            lattice, decoder.search(lattice, weights.score(lattice.features), weights), right
        )
        for decoder, lattice, right in training
    ]


def _first_weights(names: Sequence[str], domain: Domain) -> ScorerWeights:
    """Only the language models, with a bonus for each target symbol that offsets their cost."""
    random = np.random.default_rng(0)
    shares = np.array(_FIRST_SHARES[domain], np.float32)
    direct = np.zeros(len(names), np.float32)
    # That feature is half of the length.
    direct[names.index("target length")] = 2 * _COST_OF_A_SYMBOL * shares.sum()
    return ScorerWeights(
        direct,
        random.normal(0, 0.15, (len(names), _HIDDEN)).astype(np.float32),
        np.zeros(_HIDDEN, np.float32),
        random.normal(0, 0.05, _HIDDEN).astype(np.float32),
        shares,
    )
