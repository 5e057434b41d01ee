"""How likely a run of words is: one trigram model of the words, and one of their classes."""

import io
import math
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Self

import msgpack
import numpy as np

START, END = 1, 2
_BASE = 1 << 20  # an n-gram is one number, whose digits in this base are its words' ids
_STEPS = 16  # in which a unit of log chance is stored
_DISCOUNT = 0.8
_REMEMBERED = 20_000
_OWN_CLASSES = 200  # the commonest words are each a class of their own


class Trigrams:
    """Interpolated Kneser-Ney, in natural logs."""

    def __init__(self, chances: dict[int, float], backoffs: dict[int, float]) -> None:
        self.chances, self.backoffs = chances, backoffs

    @classmethod
    def learn(cls, sentences: Iterable[Sequence[int]]) -> Self:
        ids = np.array([each for ids in sentences for each in (START, START, *ids, END)], np.int64)
        trigrams = ((ids[:-2] * _BASE + ids[1:-1]) * _BASE + ids[2:])[ids[2:] != START]
        orders = [np.unique(trigrams, return_counts=True)]
        for size in (_BASE**2, _BASE):
            orders.insert(0, np.unique(orders[0][0] % size, return_counts=True))
        lower_keys, counts = orders[0]
        lower = counts / counts.sum()
        chances = dict(zip(lower_keys.tolist(), np.log(lower).tolist(), strict=True))
        chances[0] = math.log(0.5 / max(counts.sum(), 1))
        backoffs: dict[int, float] = {}
        for (keys, counts), size in zip(orders[1:], (_BASE, _BASE**2), strict=True):
            contexts, context, kinds = np.unique(
                keys // _BASE, return_inverse=True, return_counts=True
            )
            totals = np.bincount(context, counts)
            left_over = _DISCOUNT * kinds / totals
            shorter = lower[np.searchsorted(lower_keys, keys % size)]
            lower = (counts - _DISCOUNT) / totals[context] + left_over[context] * shorter
            lower_keys = keys
            chances.update(zip(keys.tolist(), np.log(lower).tolist(), strict=True))
            backoffs.update(zip(contexts.tolist(), np.log(left_over).tolist(), strict=True))
        return cls(chances, backoffs)

    def score(self, first: int, second: int, word: int) -> float:
        """`first` and `second` may be 0, for unknown."""
        chances, context = self.chances, first * _BASE + second
        if first and (found := chances.get(context * _BASE + word)) is not None:
            return found
        penalty = self.backoffs.get(context, 0.0) if first else 0.0
        if second and (found := chances.get(second * _BASE + word)) is not None:
            return penalty + found
        return penalty + self.backoffs.get(second, 0.0) + chances.get(word, chances[0])

    def has_bigram(self, first: int, second: int) -> bool:
        return first * _BASE + second in self.chances

    def packed(self) -> bytes:
        """The steps between sorted keys are small, and so compress well."""
        content = io.BytesIO()
        for table in (self.chances, self.backoffs):
            keys = sorted(table)
            np.save(content, np.diff(np.array(keys, np.int64), prepend=0))
            np.save(content, np.round([table[key] * _STEPS for key in keys]).astype(np.int16))
        return zlib.compress(content.getvalue())

    @classmethod
    def unpacked(cls, packed: bytes) -> Self:
        content = io.BytesIO(zlib.decompress(packed))

        def table() -> dict[int, float]:
            keys, values = np.load(content).cumsum(), np.load(content) / _STEPS
            return dict(zip(keys.tolist(), values.tolist(), strict=True))

        return cls(table(), table())


class LanguageModel:
    def __init__(
        self, ids: dict[str, int], classes: list[int], words: Trigrams, of_classes: Trigrams
    ) -> None:
        self.ids = ids
        """Of each word, and of each class's name, which stands for its unseen words."""
        self.classes, self.words, self.of_classes = classes, words, of_classes
        self.scores = lru_cache(_REMEMBERED)(self._scores)

    @classmethod
    def learn(cls, sentences: Sequence[Sequence[str]], class_of: Callable[[str], str]) -> Self:
        counted = [word for word, _ in Counter(w for each in sentences for w in each).most_common()]
        names = sorted({class_of(word) for word in counted})
        ids = {word: number for number, word in enumerate((*counted, *names), END + 1)}
        classes = list(range(len(ids) + END + 1))
        for word in counted[_OWN_CLASSES:]:
            classes[ids[word]] = ids[class_of(word)]
        numbered = [[ids[word] for word in each] for each in sentences]
        of_classes = Trigrams.learn([classes[word] for word in each] for each in numbered)
        return cls(ids, classes, Trigrams.learn(numbered), of_classes)

    def id_of(self, word: str, class_of: Callable[[str], str]) -> int:
        return self.ids.get(word) or self.ids.get(class_of(word)) or len(self.classes) - 1

    def _scores(self, first: int, second: int, word: int) -> tuple[float, float]:
        """By the words, and by their classes."""
        classes = self.classes
        return (
            self.words.score(first, second, word),
            self.of_classes.score(classes[first], classes[second], classes[word]),
        )

    def packed(self) -> bytes:
        parts = self.ids, self.classes, self.words.packed(), self.of_classes.packed()
        return bytes(msgpack.packb(parts))

    @classmethod
    def unpacked(cls, packed: bytes) -> Self:
        ids, classes, words, of_classes = msgpack.unpackb(packed)
        return cls(ids, classes, Trigrams.unpacked(words), Trigrams.unpacked(of_classes))
