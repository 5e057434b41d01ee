"""An averaged perceptron with a margin, which corrects the n-gram scores of the lattice."""

import random
from collections import defaultdict
from collections.abc import Iterator

from taigilex.reader.lattice import Lattice, best_path
from taigilex.reader.tables import ReaderWeights
from taigilex.reader.tokens import BIAS, Token, TokenOrigin, split_reading
from training.reader.samples import LatticeSample

_KIND = ""  # the table of token kinds stands among those of the tokens, under no token's key
_MADE_BY_RULE = (TokenOrigin.NAME, TokenOrigin.NUMBER, TokenOrigin.UNKNOWN)
_ONLY_LOSS_COUNTS = -1000.0  # a reward for loss that outweighs every score

# These were chosen, not tuned.
_RATE, _KIND_RATE = 0.2, 0.02
_MARGIN = 2.5  # nats, for each wrong syllable
_WRONG_JOIN, _CUT_WORD = 0.5, 0.35  # losses, where a wrong syllable is 1


class Perceptron:
    def __init__(self, samples: list[LatticeSample]) -> None:
        self._samples = samples
        self._losses = [_losses(sample) for sample in samples]
        self._base = {t: t.score for s in samples for edges in s.lattice for t, _ in edges}
        self._tables: dict[str, dict[str, float]] = {_KIND: {}}
        self._moments: dict[tuple[str, str], float] = defaultdict(float)
        self._steps = 1
        self.first_paths: dict[int, list[Token]] = {}
        """What it made of each sample before learning from it: as fallible as on new text."""

    def epoch(self, chance: random.Random) -> None:
        for index in chance.sample(range(len(self._samples)), len(self._samples)):
            sample, losses = self._samples[index], self._losses[index]
            self._refresh(sample.lattice)
            if index not in self.first_paths and not sample.stretch.typed:
                self.first_paths[index] = _decode(sample, losses, 0.0)
            tempting = _decode(sample, losses, _MARGIN)
            if _loss(tempting, losses) > 0:
                best = _decode(sample, losses, _ONLY_LOSS_COUNTS)
                if _loss(best, losses) < _loss(tempting, losses):
                    right, wrong = set(_placed(best)), set(_placed(tempting))
                    for sign, edges in ((1, right - wrong), (-1, wrong - right)):
                        for start, token in edges:
                            self._update(sample, start, token, sign)
            self._steps += 1

    def averaged(self, smallest: float) -> ReaderWeights:
        weights = ReaderWeights()
        for key, table in self._tables.items():
            means = {f: w - self._moments[key, f] / self._steps for f, w in table.items()}
            if key == _KIND:
                weights.kinds = means
            elif kept := {f: w for f, w in means.items() if abs(w) >= smallest}:
                weights.contexts[key] = kept
        return weights

    def _refresh(self, lattice: Lattice) -> None:
        kinds = self._tables[_KIND]
        for edges in lattice:
            for token, _ in edges:
                token.weights = self._tables.get(token.key, token.weights)
                bias = token.weights.get(BIAS, 0.0)
                token.score = self._base[token] + kinds.get(token.kind, 0.0) + bias

    def _update(self, sample: LatticeSample, start: int, token: Token, sign: int) -> None:
        if token.origin not in _MADE_BY_RULE:  # whose scores are not read from weights
            self._add(_KIND, token.kind, sign * _KIND_RATE)
            for feature in (BIAS, *sample.behind[start], *sample.ahead[start + token.size]):
                self._add(token.key, feature, sign * _RATE)

    def _add(self, key: str, feature: str, step: float) -> None:
        table = self._tables.setdefault(key, {})
        table[feature] = table.get(feature, 0.0) + step
        self._moments[key, feature] += step * self._steps


Losses = list[dict[Token, float]]


def _losses(sample: LatticeSample) -> Losses:
    return [
        {token: _edge_loss(sample, start, token) for token, _ in edges}
        for start, edges in enumerate(sample.lattice)
    ]


def _edge_loss(sample: LatticeSample, start: int, token: Token) -> float:
    gold = sample.gold
    joins, sounds = split_reading(token.reading)
    loss = _CUT_WORD if start and gold.joins[start] == "-" else 0.0
    for offset, (join, sound) in enumerate(zip(joins, sounds, strict=True)):
        index = start + offset
        wrong_character = index in sample.stretch.typed and token.han[offset] != gold.han[index]
        loss += sound != gold.sounds[index] or wrong_character
        if offset and join != gold.joins[index]:
            loss += _WRONG_JOIN if " " in (join, gold.joins[index]) else _WRONG_JOIN / 2
    return loss if sounds else 1.0


def _decode(sample: LatticeSample, losses: Losses, reward: float) -> list[Token]:
    lattice = [
        [(token, extra + reward * loss[token]) for token, extra in edges]
        for edges, loss in zip(sample.lattice, losses, strict=True)
    ]
    return best_path(lattice, sample.behind, sample.ahead, sample.start)


def _placed(path: list[Token]) -> Iterator[tuple[int, Token]]:
    start = 0
    for token in path:
        yield start, token
        start += token.size


def _loss(path: list[Token], losses: Losses) -> float:
    return sum(losses[start][token] for start, token in _placed(path))
