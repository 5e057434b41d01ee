"""Decodes one sentence, and says what evidence there is for trusting the result."""

import math
from collections.abc import Sequence
from itertools import pairwise
from operator import mul
from typing import NamedTuple

from taigilex.english.decoder.features import Route, Weights
from taigilex.english.decoder.language_model import END, START, LanguageModel
from taigilex.english.decoder.options import Hints, Options
from taigilex.english.decoder.search import Path, Search, path_features
from taigilex.english.store.tables import Tables
from taigilex.english.tokens.mandarin_order import in_mandarin_order
from taigilex.english.tokens.token import COMMA, QUESTION, STOP, PairToken
from taigilex.english.tokens.word_order import in_english_order, with_plain_progressives

_RIVALS = 20


class Evidence(NamedTuple):
    """What tells a sound translation from a poor one. Chances are natural logs."""

    constant: float
    length: float
    phrases: float
    from_dictionary: float
    dropped: float
    added: float
    unexplained: float
    unprompted: float
    distance: float
    unseen_bigrams: float
    fluency: float
    """The language model's score for a word."""
    grammar: float
    words_forward: float
    words_backward: float
    weakest_phrase: float
    consensus: float
    """The share of its words that the rival paths have too."""


class Decoding(NamedTuple):
    paths: list[Path]
    unknown: list[str]
    model: LanguageModel

    @property
    def evidence(self) -> Evidence:
        best = self.paths[0]
        features = [option.features for option in best.options]
        length, words = max(option.end for option in best.options), max(len(best.words), 1)
        path = path_features(best.options, self.model)
        ids = [START, *(each for option in best.options for each in option.ids), END]
        return Evidence(
            constant=1,
            length=math.log(length),
            phrases=math.log(len(features)),
            from_dictionary=sum(each.from_dictionary for each in features),
            dropped=sum(each.dropped for each in features),
            added=sum(each.added for each in features),
            unexplained=sum(each.unexplained for each in features),
            unprompted=sum(each.unprompted for each in features),
            distance=math.log1p(path.distance),
            unseen_bigrams=sum(not self.model.words.has_bigram(*pair) for pair in pairwise(ids)),
            fluency=path.language_model / words,
            grammar=path.class_model / words,
            words_forward=sum(each.words_forward for each in features) / words,
            words_backward=sum(each.words_backward for each in features) / length,
            weakest_phrase=min(each.forward for each in features),
            consensus=self._consensus(),
        )

    def trust(self, weights: Weights) -> float:
        """Above 0 when the best path is sure, which it is not if it drops a content word."""
        evidence = self.evidence
        return -math.inf if evidence.dropped else float(sum(map(mul, evidence, weights.trust)))

    def _consensus(self) -> float:
        best, rivals = self.paths[0], self.paths[:_RIVALS]
        own = set(best.words)
        shares = [math.exp(path.score - best.score) for path in rivals]
        alike = (
            len(own & set(path.words)) / len(own | set(path.words) | {STOP}) for path in rivals
        )
        return float(sum(map(mul, shares, alike)) / sum(shares))


def decode(
    tables: Tables, route: Route, tokens: Sequence[PairToken], weights: Weights, hints: Hints
) -> Decoding:
    if route == Route.FROM_ENGLISH:
        ordered = in_mandarin_order(tokens)
    else:
        ordered = with_plain_progressives(in_english_order(tokens))
    options = Options(tables, route, ordered, hints)
    walls = [at for at, token in enumerate(ordered) if token.key in (COMMA, STOP, QUESTION)]
    paths = Search(options.all(), walls, options.model, weights).paths()
    return Decoding(paths, options.unknown, options.model)
