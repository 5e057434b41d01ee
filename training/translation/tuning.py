"""Alternates decoding and minimum-risk training on sentences that the model has not seen."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import numpy as np
import sacrebleu

from taigilex.translation.build.aligner import Pairing
from taigilex.translation.decoder import Decoder
from taigilex.translation.direction import Direction
from taigilex.translation.fluency import MODELS
from taigilex.translation.search import Arcs, TranslationLattice, rank, search
from taigilex.translation.symbols import symbolise
from taigilex.translation.weights import Domain, ScorerWeights, weights_file
from training.translation import risk
from training.translation.graphs import Graph, Reference, make_graph

# All of these were chosen.
_NEURONS = (64, 32)
_NETWORKS = {Domain.BUILTIN: 2, Domain.EVERYDAY: 4, Domain.NEWS: 2}
"""Trained apart and averaged, since each learns some accidents of its own."""
_RATE = 0.004
_FIRST_SENTENCES, _FIRST_EPOCHS = 1500, 6
"""Of a first round, whose weights only serve to find the hopeful arcs for the second."""
_EPOCHS = 7
_FEWEST_SENTENCES = 7000
"""A smaller tuning set is gone through more often."""
_MARGIN = 8.0
_TOGETHER = 100
"""Sentences that are decoded in one go."""
_FIRST_SHARES = {
    Domain.BUILTIN: {"word lists": 0.15, "prose": 0.2},
    Domain.EVERYDAY: {"examples": 0.3, "word lists": 0.1, "prose": 0.1, MODELS[-1]: 0.1},
    Domain.NEWS: {"examples": 0.05, "word lists": 0.05, "news": 0.4, "prose": 0.05},
}
"""Of the language models. One that is not named stays at 0."""
_COST_OF_A_SYMBOL = 5.0
"""In nats, roughly, under a language model."""


class Case(NamedTuple):
    decoder: Decoder
    lattice: TranslationLattice
    reference: Reference


def save(weights: ScorerWeights, tuned_on: Case, domain: Domain, out: Path) -> None:
    arrays = {name: array.astype(np.float16) for name, array in weights._asdict().items()}
    file = weights_file(tuned_on.decoder.language, domain).in_folder(out)
    file.save_arrays({**arrays, "features": np.array(tuned_on.lattice.feature_names)})


def cases(direction: Direction, aligned: Sequence[Sequence[Pairing]], domain: Domain) -> list[Case]:
    """A sentence and its reference may be one pairing, if their alignment is not known."""
    made = []
    for at in range(0, len(aligned), _TOGETHER):
        part = aligned[at : at + _TOGETHER]
        texts = ["".join([pairing.source for pairing in pairings]) for pairings in part]
        prepared = [
            one._replace(domain=domain) for one in direction.prepare([*map(symbolise, texts)])
        ]
        lattices = direction.decoder.lattices(prepared)
        made += [
            Case(direction.decoder, lattice, Reference.of(pairings, source.words))
            for pairings, source, lattice in zip(part, prepared, lattices, strict=True)
        ]
    return made


def tune(training: Sequence[Case], domain: Domain) -> ScorerWeights:
    names = training[0].lattice.feature_names
    firsts = [_first_weights(names, domain, seed) for seed in range(_NETWORKS[domain])]
    graphs = _graphs(training[:_FIRST_SENTENCES], firsts[0], domain)
    graphs = _graphs(training, risk.train(firsts[0], graphs, _FIRST_EPOCHS, 2 * _RATE), domain)
    epochs = _EPOCHS * max(_FEWEST_SENTENCES // len(training), 1)
    return averaged([risk.train(one, graphs, epochs, _RATE, at) for at, one in enumerate(firsts)])


def averaged(networks: Sequence[ScorerWeights]) -> ScorerWeights:
    """One wide network, whose score is the mean of theirs."""
    direct, hidden, bias, second, second_bias, output, offset, shares = zip(*networks, strict=True)
    blocks = [
        [one * (at == column) for column in range(len(second))] for at, one in enumerate(second)
    ]
    return ScorerWeights(
        np.mean(direct, axis=0),
        np.hstack(hidden),
        np.hstack(bias),
        np.block(blocks),
        np.hstack(second_bias),
        np.hstack(output) / len(networks),
        np.mean(offset, axis=0),
        np.mean(shares, axis=0),
    )


def bleu(tested: Sequence[Case], weights: ScorerWeights) -> float:
    outputs = [
        " ".join("".join(case.lattice.edges[number].target for number in rank(arcs).path))
        for case, arcs in _searched(tested, weights)
    ]
    references = [" ".join(case.reference.text) for case in tested]
    return float(sacrebleu.corpus_bleu(outputs, [references], tokenize="none", force=True).score)


def _searched(all_cases: Sequence[Case], weights: ScorerWeights) -> Iterator[tuple[Case, Arcs]]:
    for at in range(0, len(all_cases), _TOGETHER):
        for decoder, group in groupby(all_cases[at : at + _TOGETHER], lambda case: case.decoder):
            alike = list(group)
            lattices = [case.lattice for case in alike]
            scores = [weights.score(lattice.features) for lattice in lattices]
            shares = [weights.language_models] * len(alike)
            found = search(lattices, scores, shares, decoder.fluency, _MARGIN)
            yield from zip(alike, found, strict=True)


def _graphs(training: Sequence[Case], weights: ScorerWeights, domain: Domain) -> list[Graph]:
    is_used = np.array([model in _FIRST_SHARES[domain] for model in MODELS])
    return [
        make_graph(case.lattice, arcs._replace(fluency=arcs.fluency * is_used), case.reference)
        for case, arcs in _searched(training, weights)
    ]


def _first_weights(names: Sequence[str], domain: Domain, seed: int) -> ScorerWeights:
    """Only the language models, with a bonus for each target symbol that offsets their cost."""
    random = np.random.default_rng(seed)
    shares = np.array([_FIRST_SHARES[domain].get(model, 0) for model in MODELS])
    direct = np.zeros(len(names))
    # That feature is half of the length.
    direct[names.index("target length")] = 2 * _COST_OF_A_SYMBOL * shares.sum()
    first, second = _NEURONS
    arrays = (
        direct,
        random.normal(0, len(names) ** -0.5, (len(names), first)),
        np.zeros(first),
        random.normal(0, (3 * first) ** -0.5, (first, second)),
        np.zeros(second),
        random.normal(0, (3 * second) ** -0.5, second),
        np.zeros(1),
        shares,
    )
    return ScorerWeights(*(array.astype(np.float32) for array in arrays))
