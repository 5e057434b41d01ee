"""The questions of the listening drills."""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from enum import StrEnum
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from taigilex.lexicon import Entry, Lexicon
from taigilex.phonology import Accent, Sandhi, Syllable, change_tone, parse_reading
from taigilex.practice.recited_tones import TONES, with_tone
from taigilex.sentence import Sentence, SpokenSyllable

# Initials and finals that make real words in nearly every tone.
_BASES = (
    ("k", "un"), ("t", "ong"), ("s", "i"), ("k", "au"), ("t", "an"), ("p", "e"), ("k", "im"),
    ("h", "uan"), ("t", "o"), ("s", "ing"), ("p", "ang"), ("ts", "ia"), ("t", "am"), ("p", "ua"),
)  # fmt: skip
_COMMON_WORDS = """SELECT id, reading FROM entries
    WHERE id <= 4000 AND aligned AND NOT proper AND length(han) <= 2 AND register != 'literary'
    AND reading NOT LIKE '%--%' AND reading NOT LIKE '% %'"""  # ids rise as commonness falls
_CHANGED_TWICE = frozenset("欲閣才較佮甲去咧遮遐")  # many speakers take these a step further
_UNFIT_FOR_CLASS = re.compile("vulgar|rude|offensive|insult|derogatory|slur")


class DrillKind(StrEnum):
    SYLLABLES = "syllables"
    WORDS = "words"
    PAIRS = "pairs"
    CHANGES = "changes"


class DrillWord(NamedTuple):
    entry: Entry
    said: Sentence

    @property
    def syllables(self) -> tuple[SpokenSyllable, ...]:
        return self.said.words[0].syllables


class Question(NamedTuple):
    kind: DrillKind
    syllable: Syllable
    """The one that is asked about, in its dictionary tone."""
    right: tuple[int, ...]
    """The tone, then any that another accent has; of a pair, the word's number from 1."""
    words: tuple[DrillWord, ...] = ()

    @property
    def word(self) -> DrillWord:
        return self.words[self.right[0] - 1 if self.kind == DrillKind.PAIRS else 0]

    def in_tone(self, tone: int) -> Syllable | None:
        """The syllable as it would sound if that were the answer."""
        spoken = self.word.syllables[0].spoken if self.kind == DrillKind.CHANGES else None
        return with_tone(spoken or self.syllable, tone)


class Quiz:
    """Asks, and keeps the score. Tones that were missed come round more often."""

    def __init__(
        self,
        lexicon: Lexicon,
        headword: Callable[[str, str], Sentence],
        chance: random.Random | None = None,
    ) -> None:
        self.asked = self.right = 0
        self._lexicon, self._headword, self._chance = lexicon, headword, chance or random.Random()
        self._missed: Counter[int] = Counter()

    def ask(self, kind: DrillKind) -> Question:
        weights = [1 + self._missed[tone] for tone in TONES]
        (tone,) = self._chance.choices(TONES, weights)
        makers = {
            DrillKind.SYLLABLES: self._syllables,
            DrillKind.WORDS: self._whole_words,
            DrillKind.PAIRS: self._pairs,
            DrillKind.CHANGES: self._changes,
        }
        return next(question for each in (tone, *TONES) for question in makers[kind](each))

    def answer(self, question: Question, chosen: int) -> bool:
        is_right, tone = chosen in question.right, question.syllable.tone
        self.asked += 1
        self.right += is_right
        self._missed[tone] = 0 if is_right else self._missed[tone] + 1
        return is_right

    def _syllables(self, tone: int) -> Iterator[Question]:
        if syllable := with_tone(Syllable(*self._chance.choice(_BASES), 1), tone):
            yield Question(DrillKind.SYLLABLES, syllable, (tone,))

    def _whole_words(self, tone: int) -> Iterator[Question]:
        """The last syllable is asked, since that one keeps its tone."""
        for word in self._words(lambda syllables: syllables[-1].tone == tone):
            if (last := word.syllables[-1]).spoken and last.spoken.tone == tone:
                yield Question(DrillKind.WORDS, last.spoken, (tone,), (word,))

    def _changes(self, tone: int) -> Iterator[Question]:
        """Only words that follow the tone circle, which those in -á do not."""
        for word in self._words(lambda both: len(both) == 2 and both[0].tone == tone):
            first, last = word.syllables
            if first.citation and first.spoken and first.sandhi == Sandhi.CHANGED:
                by_accent = [change_tone(first.citation, accent) for accent in Accent]
                if (
                    first.spoken in by_accent
                    and last.han != "仔"
                    and first.han not in _CHANGED_TWICE
                ):
                    right = dict.fromkeys(each.tone for each in (first.spoken, *by_accent))
                    yield Question(DrillKind.CHANGES, first.citation, tuple(right), (word,))

    def _pairs(self, tone: int) -> Iterator[Question]:
        pairs = [pair for pair in self._pairs_of_ids if tone in (pair[2].tone, pair[3].tone)]
        for one, other, *differing in self._chance.sample(pairs, len(pairs)):
            first, second = self._word(one), self._word(other)
            if first and second and _differ_in_one_sound(first, second):
                heard = next(each for each in differing if each.tone == tone)
                wanted = (first, second)[differing.index(heard)]
                words = self._chance.sample([first, second], 2)
                yield Question(DrillKind.PAIRS, heard, (words.index(wanted) + 1,), tuple(words))

    def _words(self, fits: Callable[[tuple[Syllable, ...]], bool]) -> Iterator[DrillWord]:
        ids = [entry_id for entry_id, syllables in self._readings.items() if fits(syllables)]
        return filter(None, map(self._word, self._chance.sample(ids, len(ids))))

    def _word(self, entry_id: int) -> DrillWord | None:
        """Only one with English of our own, which marks it as an everyday word."""
        entry = self._lexicon.entry(entry_id)
        if not (entry and entry.english and entry.model_written):
            return None
        if _UNFIT_FOR_CLASS.search(" ".join((entry.note, *entry.english))):
            return None
        return DrillWord(entry, self._headword(entry.han, entry.reading))

    @cached_property
    def _readings(self) -> dict[int, tuple[Syllable, ...]]:
        parsed = {row[0]: parse_reading(row[1]) for row in self._lexicon.query(_COMMON_WORDS)}
        return {
            entry_id: reading.syllables
            for entry_id, reading in parsed.items()
            if reading and all(each.tone in TONES for each in reading.syllables)
        }

    @cached_property
    def _pairs_of_ids(self) -> list[tuple[int, int, Syllable, Syllable]]:
        """Words that differ only in their last tone, with the last syllable of each.

        An earlier syllable would not do: tones 1 and 5 both change to 7, and so sound the same.
        """
        alike = defaultdict(list)
        for entry_id, (*first, last) in self._readings.items():
            alike[*first, last.toneless].append((entry_id, last))
        pairs = (pair for words in alike.values() for pair in combinations(words, 2))
        return [(one, other, a, b) for (one, a), (other, b) in pairs if a != b]


def _differ_in_one_sound(one: DrillWord, other: DrillWord) -> bool:
    both = zip(one.syllables, other.syllables, strict=True)
    return sum(a.spoken != b.spoken for a, b in both) == 1 and one.entry.han != other.entry.han
