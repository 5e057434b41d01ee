"""Decodes one sentence: the search proposes translations, and the network helps to choose."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

import numpy as np

from taigilex.english.decoder.features import CHOICE_FEATURES, Route, Weights, WholeFeatures
from taigilex.english.decoder.options import Options
from taigilex.english.decoder.search import Path, Search, path_features
from taigilex.english.decoder.wordings import Phrasing
from taigilex.english.network.scoring import PrefixTree, pair_network
from taigilex.english.store.records import Side
from taigilex.english.tokens.mandarin_order import in_mandarin_order
from taigilex.english.tokens.slips import has_wrong_mood, persons_in_chinese, persons_in_english
from taigilex.english.tokens.source_text import SourceText
from taigilex.english.tokens.token import COMMA, QUESTION, STOP
from taigilex.english.tokens.word_order import in_english_order, with_plain_progressives
from taigilex.models.arrays import Float32s, Float64s

Mender = Callable[[Sequence[str]], list[str]]


_MOST_READ = 600  # paths, many of which have the same words
_FORWARD, _BACKWARD = map(CHOICE_FEATURES.index, ("network_forward", "network_backward"))


class Effort(NamedTuple):
    paths: int
    nodes: int
    """Of the tree of their beginnings, which is what the network's time depends on."""
    finalists: int
    """Those that are also scored backwards."""


EFFORTS = {
    Route.FROM_CANTONESE: Effort(120, 220, 10),
    Route.FROM_MANDARIN: Effort(70, 140, 7),
    Route.FROM_ENGLISH: Effort(80, 160, 8),
}
"""Chosen to keep a sentence under 50 ms. Taiwanese spends some of that on its Mandarin."""


class Proposal(NamedTuple):
    score: float
    words: list[str]
    """After mending."""
    path: Path
    features: Float64s
    """In the order of `CHOICE_FEATURES`."""
    forward: Float32s
    """The network's score for each of its units."""
    backward: Float32s
    """And for each of the source's."""


class Decoding(NamedTuple):
    proposals: list[Proposal]
    """Best first."""
    guess: Proposal
    """The best by `Weights.guess`."""
    unknown: list[str]


def _distinct(paths: Iterable[Path]) -> Iterator[Path]:
    seen = set()
    for path in islice(paths, _MOST_READ):
        if (words := tuple(path.words)) not in seen:
            seen.add(words)
            yield path


def _whole_features(source: Sequence[str], target: Sequence[str], into: Side) -> WholeFeatures:
    if into == Side.ENGLISH:
        given, said = persons_in_chinese(source), persons_in_english(target)
    else:
        given, said = persons_in_english(source), persons_in_chinese(target)
    return WholeFeatures(
        lost_persons=len(given - said),
        added_persons=len(said - given),
        wrong_mood=into == Side.ENGLISH and bool(target) and has_wrong_mood(target),
        rare_words=pair_network().units.rare_words(target, into),
    )


def decode(
    phrasing: Phrasing, text: SourceText, weights: Weights, mend: Mender, effort: Effort
) -> Decoding:
    route, network = phrasing.route, pair_network()
    (tokens, hints), into, units = text, route.into, network.units
    if route == Route.FROM_ENGLISH:
        ordered = in_mandarin_order(tokens)
    else:
        ordered = with_plain_progressives(in_english_order(tokens))
    options = Options(phrasing, ordered, hints)
    walls = [at for at, token in enumerate(ordered) if token.key in (COMMA, STOP, QUESTION)]
    paths = Search(options.all(), walls, phrasing.model, weights).paths()

    slots = {token.filling: token.key for token in tokens if token.filling}
    source = [token.key for token in tokens]
    tree, found, rows = PrefixTree(), {}, []
    for path in islice(_distinct(paths), effort.paths):
        words = mend(path.words)
        keys = [slots.get(word, word) for word in words]
        if (joined := "".join(words)) not in found:
            tree.add(numbers := units.numbers(keys, into))
            found[joined] = words, path, numbers
            own = map(sum, zip(*(option.features for option in path.options), strict=True))
            whole = _whole_features(source, keys, into)
            rows.append((*own, *path_features(path.options, phrasing.model), *whole))
        if len(tree.lines) > effort.nodes:
            break

    given = units.numbers(source, into.other)
    features, choice, listed = np.array(rows), np.array(weights.choice), list(found.values())
    forward = network.of_targets(given, tree, into, route.domain)
    features[:, _FORWARD] = [each.sum() for each in forward]
    guess = np.array(weights.guess)
    ranked = (np.argsort(-(features @ each), kind="stable").tolist() for each in (choice, guess))
    finalists = list(dict.fromkeys(chain(*zip(*ranked, strict=True))))[: effort.finalists]
    backward = network.of_sources(
        [listed[at][2] for at in finalists], given, into.other, route.domain
    )
    features[finalists, _BACKWARD] = backward.sum(1)
    proposals = []
    for at, back in zip(finalists, backward, strict=True):
        (words, path, _), row = listed[at], features[at]
        proposals.append(Proposal(float(row @ choice), words, path, row, forward[at], back))
    proposals.sort(key=lambda each: -each.score)
    fullest = max(proposals, key=lambda each: float(each.features @ guess))
    return Decoding(proposals, fullest, options.unknown)
