"""The units in which the network reads and writes: common words, characters and word classes."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Self

from taigilex.english.store.records import Side
from taigilex.english.tokens.inflection import stem
from taigilex.english.tokens.word_classes import english_class

END_UNIT, RARE_UNIT = 0, 1
_SPECIAL = ("<end>", "<rare>")
_LONGEST = 4  # characters
_SLOT_OR_RUN = re.compile("<[a-z]+>|[^<]+")
# All chosen, to fit the size of the file.
_ENGLISH_WORDS, _CHINESE_WORDS, _CHARACTERS = 3000, 900, 2000


class Units:
    """Each side numbers its own from 0."""

    def __init__(self, chinese: Sequence[str], english: Sequence[str]) -> None:
        self.listed = {Side.CHINESE: chinese, Side.ENGLISH: english}
        self._chinese = {unit: number for number, unit in enumerate(chinese)}
        self._english = {unit: number for number, unit in enumerate(english)}

    @classmethod
    def learn(cls, chinese: Iterable[str], english: Iterable[str]) -> Self:
        """From the running words of each side."""
        counts = Counter(chinese)
        longer = (w for w, _ in counts.most_common() if 1 < len(w) <= _LONGEST or w[0] == "<")
        words = list(longer)[:_CHINESE_WORDS]
        characters = Counter("".join(word for word in counts.elements() if word[0] != "<"))
        written = Counter(english)
        lower = Counter(word.lower() for word in written.elements())
        classes = sorted({english_class(word) for word in written})
        return cls(
            [*_SPECIAL, *words, *(each for each, _ in characters.most_common(_CHARACTERS))],
            [*_SPECIAL, *classes, *(each for each, _ in lower.most_common(_ENGLISH_WORDS))],
        )

    def numbers(self, words: Sequence[str], side: Side) -> list[int]:
        if side == Side.ENGLISH:
            return [number for word in words for number in self._of_english(word)]
        runs = _SLOT_OR_RUN.findall("".join(words))
        return [number for run in runs for number in self._of_chinese(run)]

    def rare_words(self, words: Sequence[str], side: Side) -> int:
        """How many the network knows only by their class, and so finds too likely."""
        if side == Side.ENGLISH:
            return sum(
                w.lower() not in self._english and stem(w) not in self._english for w in words
            )
        return self.numbers(words, side).count(RARE_UNIT)

    def _of_english(self, word: str) -> list[int]:
        """A rare form is its stem and its class, and a rare word is its class alone."""
        known = self._english
        if (number := known.get(word.lower())) is not None:
            return [number]
        of_class = known.get(english_class(word), RARE_UNIT)
        return [known[stem(word)], of_class] if stem(word) in known else [of_class]

    def _of_chinese(self, run: str) -> list[int]:
        """The longest unit first, so that it does not matter how the words were divided."""
        if run[0] == "<":
            return [self._chinese.get(run, RARE_UNIT)]
        numbers = []
        while run:
            size = next((n for n in range(_LONGEST, 1, -1) if run[:n] in self._chinese), 1)
            numbers.append(self._chinese.get(run[:size], RARE_UNIT))
            run = run[size:]
        return numbers
