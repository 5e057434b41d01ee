"""Beam search for the best phrases and their order."""

import math
from collections.abc import Iterator, Sequence
from operator import itemgetter, mul
from typing import NamedTuple

from taigilex.english.decoder.features import OptionFeatures, PathFeatures, Weights
from taigilex.english.decoder.language_model import END, START, LanguageModel

# Chosen, to keep a sentence well under 50 ms.
_BEAM = 24
_MARGIN = 7.0  # how far below the best of its length a hypothesis may score
_MOST_OPTIONS = 14
_FURTHEST_JUMP = 5
_VARIED_PATHS = 5


class Option(NamedTuple):
    """One way to translate the tokens from `start` to `end`."""

    start: int
    end: int
    words: tuple[str, ...]
    ids: tuple[int, ...]
    features: OptionFeatures
    follows: float = 0.6
    """The chance that it comes straight after the phrase to its left."""
    precedes: float = 0.6


class _Hypothesis(NamedTuple):
    promise: float
    """Its score, and a guess at that of what is left."""
    score: float
    covered: int
    """A bit for each token."""
    context: tuple[int, int]
    option: Option | None
    previous: "_Hypothesis | None"
    rivals: "list[_Hypothesis]"
    """Worse ways to the same state."""


class Path(NamedTuple):
    score: float
    options: tuple[Option, ...]

    @property
    def words(self) -> list[str]:
        return [word for option in self.options for word in option.words]


def _order(last: Option | None, option: Option) -> float:
    if option.start == (last.end if last else 0):
        return math.log(option.follows * (last.precedes if last else 1))
    return math.log((1 - option.follows) * (1 - last.precedes if last else 1))


def path_features(options: Sequence[Option], model: LanguageModel) -> PathFeatures:
    ids = [START, START, *(each for option in options for each in option.ids), END]
    scores = list(map(model.scores, ids, ids[1:], ids[2:]))
    steps = list(zip((None, *options), options, strict=False))
    return PathFeatures(
        sum(words for words, _ in scores),
        sum(classes for _, classes in scores),
        sum(abs(option.start - (last.end if last else 0)) for last, option in steps),
        sum(_order(last, option) for last, option in steps),
    )


class Search:
    """`walls` are the tokens, such as commas, that nothing may cross."""

    def __init__(
        self,
        options: Sequence[Option],
        walls: Sequence[int],
        model: LanguageModel,
        weights: Weights,
    ) -> None:
        self._length = max(option.end for option in options)
        self._walls, self._model, self._weights = walls, model, weights
        self._word_scores: dict[tuple[int, int, int], float] = {}
        self._spans: dict[tuple[int, int], list[tuple[float, float, Option]]] = {}
        for option in options:
            own = sum(map(mul, option.features, weights.option))
            alone = own + self._fluency((0, 0), option.ids)[0]
            self._spans.setdefault((option.start, option.end), []).append((alone, own, option))
        for ranked in self._spans.values():
            ranked.sort(key=itemgetter(0), reverse=True)
            del ranked[_MOST_OPTIONS:]
        self._ends = [[e for s, e in self._spans if s == at] for at in range(self._length)]
        self._guesses = {(1 << self._length) - 1: 0.0}

    def paths(self) -> list[Path]:
        """Best first. Each token must have an option of its own."""
        stacks: list[dict[object, _Hypothesis]] = [{} for _ in range(self._length + 1)]
        stacks[0][0] = _Hypothesis(0.0, 0.0, 0, (START, START), None, None, [])
        best = [-math.inf] * len(stacks)
        for done, stack in enumerate(stacks[:-1]):
            for hypothesis in sorted(stack.values(), key=itemgetter(0), reverse=True)[:_BEAM]:
                if hypothesis.promise >= best[done] - _MARGIN:
                    self._extend(hypothesis, done, stacks, best)
        finished = sorted(stacks[-1].values(), key=itemgetter(0), reverse=True)
        paths = [Path(each.score, _options_of(each)) for each in finished]
        paths += [path for each in finished[:_VARIED_PATHS] for path in _variations(each)]
        return sorted(paths, key=itemgetter(0), reverse=True)

    def _extend(
        self,
        old: _Hypothesis,
        done: int,
        stacks: list[dict[object, _Hypothesis]],
        best: list[float],
    ) -> None:
        weights, last = self._weights.path, old.option
        for start, end, covered in self._free_spans(old.covered):
            size = done + end - start
            stack, rest = stacks[size], self._guess(covered)
            base = old.score + weights.distance * abs(start - (last.end if last else 0))
            for alone, own, option in self._spans[start, end]:
                if base + alone + rest < best[size] - _MARGIN:
                    break
                ids = (*option.ids, END) if size == self._length else option.ids
                fluency, context = self._fluency(old.context, ids)
                score = base + own + fluency + weights.order * _order(last, option)
                if score + rest < best[size] - _MARGIN:
                    continue
                best[size] = max(best[size], score + rest)
                new = _Hypothesis(score + rest, score, covered, context, option, old, [])
                held = stack.setdefault(state := (covered, context, end), new)
                if held.score < score:
                    new.rivals.extend((held, *held.rivals))
                    stack[state] = new
                elif held is not new:
                    held.rivals.append(new)

    def _free_spans(self, covered: int) -> Iterator[tuple[int, int, int]]:
        gap = (~covered & (covered + 1)).bit_length() - 1
        wall = next((at for at in self._walls if at >= gap), self._length)
        for start in range(gap, min(gap + _FURTHEST_JUMP + 1, max(wall, gap + 1))):
            for end in self._ends[start]:
                bits = (1 << end) - (1 << start)
                if not covered & bits and (start == gap or end <= wall):
                    yield start, end, covered | bits

    def _guess(self, covered: int) -> float:
        """The best score for the tokens that are left, each phrase taken alone."""
        if covered not in self._guesses:
            gap = (~covered & (covered + 1)).bit_length() - 1
            self._guesses[covered] = max(
                self._spans[gap, end][0][0] + self._guess(covered | bits)
                for end in self._ends[gap]
                if not covered & (bits := (1 << end) - (1 << gap))
            )
        return self._guesses[covered]

    def _fluency(
        self, context: tuple[int, int], ids: Sequence[int]
    ) -> tuple[float, tuple[int, int]]:
        first, second = context
        total, known, weights = 0.0, self._word_scores, self._weights.path
        for word in ids:
            if (score := known.get((first, second, word))) is None:
                words, classes = self._model.scores(first, second, word)
                score = weights.language_model * words + weights.class_model * classes
                known[first, second, word] = score
            total, first, second = total + score, second, word
        return total, (first, second)


def _options_of(hypothesis: _Hypothesis | None) -> tuple[Option, ...]:
    options = []
    while hypothesis and hypothesis.option:
        options.append(hypothesis.option)
        hypothesis = hypothesis.previous
    return tuple(reversed(options))


def _variations(finished: _Hypothesis) -> Iterator[Path]:
    """The paths that reach one of its states in another way."""
    step: _Hypothesis | None = finished
    after: tuple[Option, ...] = ()
    while step and step.option:
        for rival in step.rivals:
            yield Path(finished.score - step.score + rival.score, _options_of(rival) + after)
        after = (step.option, *after)
        step = step.previous
