"""Beam search for the best phrases and their order."""

import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import count
from operator import itemgetter, mul
from typing import NamedTuple

from taigilex.english.decoder.features import OptionFeatures, PathFeatures, Weights
from taigilex.english.decoder.language_model import END, START, LanguageModel

# Chosen, to keep a sentence well under 50 ms.
_BEAM = 16
_MARGIN = 6.5  # how far below the best of its length a hypothesis may score
_MOST_OPTIONS = 14
_FURTHEST_JUMP = 5


class Option(NamedTuple):
    """One way to translate the tokens from `start` to `end`."""

    start: int
    end: int
    words: tuple[str, ...]
    ids: tuple[int, ...]
    features: OptionFeatures
    follows: tuple[float, float]
    """The log chances that it does not, and does, come straight after the phrase to its left."""
    precedes: tuple[float, float]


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
    is_straight = option.start == (last.end if last else 0)
    return option.follows[is_straight] + (last.precedes[is_straight] if last else 0)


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
        self._fluency = cache(self._weighed_fluency)
        self._spans: dict[tuple[int, int], list[tuple[float, float, Option]]] = {}
        for option in options:
            # From its third word on, a phrase's fluency does not depend on what came before.
            ids = option.ids
            own = sum(map(mul, option.features, weights.option))
            own += sum(map(self._fluency, ids, ids[1:], ids[2:]))
            alone = own + sum(map(self._fluency, (0, 0), (0, *ids), ids[:2]))
            self._spans.setdefault((option.start, option.end), []).append((alone, own, option))
        for ranked in self._spans.values():
            ranked.sort(key=itemgetter(0), reverse=True)
            del ranked[_MOST_OPTIONS:]
        self._ends = [[e for s, e in self._spans if s == at] for at in range(self._length)]
        self._guesses = {(1 << self._length) - 1: 0.0}

    def paths(self) -> Iterator[Path]:
        """Best first. Each token must have an option of its own."""
        stacks: list[dict[object, _Hypothesis]] = [{} for _ in range(self._length + 1)]
        stacks[0][0] = _Hypothesis(0.0, 0.0, 0, (START, START), None, None, [])
        best = [-math.inf] * len(stacks)
        for done, stack in enumerate(stacks[:-1]):
            for hypothesis in sorted(stack.values(), key=itemgetter(0), reverse=True)[:_BEAM]:
                if hypothesis.promise >= best[done] - _MARGIN:
                    self._extend(hypothesis, done, stacks, best)
        return _best_first(stacks[-1].values())

    def _extend(
        self,
        old: _Hypothesis,
        done: int,
        stacks: list[dict[object, _Hypothesis]],
        best: list[float],
    ) -> None:
        weights, last, fluency = self._weights.path, old.option, self._fluency
        after, (first, second) = last.end if last else 0, old.context
        for start, end, covered in self._free_spans(old.covered):
            size, is_straight = done + end - start, start == after
            stack, rest = stacks[size], self._guess(covered)
            base = old.score + weights.distance * abs(start - after)
            base += weights.order * last.precedes[is_straight] if last else 0
            for alone, own, option in self._spans[start, end]:
                if base + alone + rest < best[size] - _MARGIN:
                    break
                ids, context = option.ids, old.context
                score = base + own + weights.order * option.follows[is_straight]
                if len(ids) > 1:
                    score += fluency(first, second, ids[0]) + fluency(second, ids[0], ids[1])
                    context = ids[-2], ids[-1]
                elif ids:
                    score += fluency(first, second, ids[0])
                    context = second, ids[0]
                if size == self._length:
                    score += fluency(*context, END)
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

    def _weighed_fluency(self, first: int, second: int, word: int) -> float:
        words, classes = self._model.scores(first, second, word)
        return self._weights.path.language_model * words + self._weights.path.class_model * classes


def _best_first(finished: Iterable[_Hypothesis]) -> Iterator[Path]:
    """Every path, by swapping the steps of better paths for their rivals."""
    ties = count()
    waiting: list[tuple[float, int, _Hypothesis, tuple[Option, ...], bool]]
    waiting = [(-each.score, next(ties), each, (), True) for each in finished]
    heapq.heapify(waiting)
    seen = set()
    while waiting:
        cost, _, last, after, may_swap = heapq.heappop(waiting)
        step: _Hypothesis | None = last
        # Two paths that differ only in how they divide the same words lead to the same others.
        if (state := (last.covered, last.option and last.option.end, _said(last, after))) in seen:
            continue
        seen.add(state)
        while step and step.option:
            for rival in step.rivals if may_swap else ():
                worse = cost + step.score - rival.score
                heapq.heappush(waiting, (worse, next(ties), rival, after, False))
            after, may_swap = (step.option, *after), True
            step = step.previous
        yield Path(-cost, after)


def _said(step: _Hypothesis | None, after: tuple[Option, ...]) -> tuple[str, ...]:
    words = tuple([word for option in after for word in option.words])
    while step and step.option:
        words = step.option.words + words
        step = step.previous
    return words
