"""The phrases that are most like a sentence."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from taigilex.lexicon.keys import han_key, sound_key
from taigilex.lexicon.phrasebook.book import Phrase, phrases
from taigilex.lexicon.phrasebook.wording import plain_words
from taigilex.lexicon.simplified import to_traditional
from taigilex.lexicon.sounds import simplest
from taigilex.text.han import has_han

Tokens = tuple[str, ...]

# All chosen, not tuned.
_ORDER_SHARE = 0.2  # of the similarity; the rest is for which tokens they share
_OTHER_POLARITY = 0.6  # what is left of it when only one of the two is negative
_COMPARED_IN_ORDER = 12


class ClosePhrase(NamedTuple):
    phrase: Phrase
    similarity: float
    """From 0 to 1, which it is only for the same words in the same order."""


class Wordings:
    """Phrases as runs of tokens, in which a rare token counts for more than a common one."""

    def __init__(self, wordings: Iterable[tuple[Tokens, Phrase]], negatives: Iterable[str]) -> None:
        self._wordings = list(wordings)
        self._negatives = frozenset(negatives)
        having = defaultdict(list)
        for number, (tokens, _) in enumerate(self._wordings):
            for token in set(tokens):
                having[token].append(number)
        self._having = dict(having)
        self._rarest = math.log(len(self._wordings))
        self._weights = {
            token: self._rarest - math.log(len(numbers)) for token, numbers in having.items()
        }
        self._totals = [self._total(tokens) for tokens, _ in self._wordings]

    def _total(self, tokens: Tokens) -> float:
        return sum([self._weights.get(token, self._rarest) for token in set(tokens)])

    def closest(self, tokens: Tokens, limit: int) -> list[ClosePhrase]:
        shared: defaultdict[int, float] = defaultdict(float)
        for token in sorted(self._weights.keys() & tokens):
            weight = self._weights[token]
            for number in self._having[token]:
                shared[number] += weight
        total = self._total(tokens)
        overlap = {n: 2 * weight / (total + self._totals[n]) for n, weight in shared.items()}
        best: dict[Phrase, float] = {}
        for number in sorted(overlap, key=lambda n: -overlap[n])[: limit + _COMPARED_IN_ORDER]:
            wording, phrase = self._wordings[number]
            similarity = round(overlap[number] * self._agreement(tokens, wording), 6)
            best[phrase] = max(similarity, best.get(phrase, 0))
        ranked = sorted(best, key=lambda phrase: (-best[phrase], phrase.id))
        return [ClosePhrase(phrase, best[phrase]) for phrase in ranked[:limit]]

    def _agreement(self, tokens: Tokens, wording: Tokens) -> float:
        order = 1 - _ORDER_SHARE * (1 - SequenceMatcher(None, tokens, wording).ratio())
        same = self._negatives.isdisjoint(tokens) == self._negatives.isdisjoint(wording)
        return order if same else order * _OTHER_POLARITY

    def containing(self, tokens: Tokens) -> list[Phrase]:
        """Those that have the tokens in a row, shortest first."""
        numbers = self._having.get(tokens[0], []) if tokens else []
        found = [self._wordings[n] for n in numbers if _has_run(self._wordings[n][0], tokens)]
        return list(dict.fromkeys(phrase for _, phrase in sorted(found, key=lambda w: len(w[0]))))


def _has_run(tokens: Sequence[str], run: Sequence[str]) -> bool:
    return f" {' '.join(run)} " in f" {' '.join(tokens)} "


@cache
def english_wordings() -> Wordings:
    wordings = ((plain_words(text), phrase) for phrase in phrases() for text in phrase.english)
    return Wordings(wordings, ["not", "no", "never"])


@cache
def _mandarin_wordings() -> Wordings:
    return Wordings(((tuple(han_key(each.mandarin)), each) for each in phrases()), "不沒別")


@cache
def _written_wordings() -> Wordings:
    return Wordings(((tuple(han_key(each.han)), each) for each in phrases()), "毋無袂莫免")


@cache
def _romanised_wordings() -> Wordings:
    wordings = ((tuple(sound_key(each.reading)[0].split()), each) for each in phrases())
    return Wordings(wordings, ["m", "bo", "be", "mai", "bian"])


def closest_to_english(sentence: str, limit: int = 5) -> list[ClosePhrase]:
    """Best first. Case, punctuation, articles, contractions and common synonyms do not count."""
    return english_wordings().closest(plain_words(sentence), limit)


def closest_to_mandarin(sentence: str, limit: int = 5) -> list[ClosePhrase]:
    """Best first, by its characters, which may be Simplified."""
    return _mandarin_wordings().closest(tuple(han_key(to_traditional(sentence))), limit)


def closest_to_taiwanese(sentence: str, limit: int = 5) -> list[ClosePhrase]:
    """Best first: by its characters, or if it has none by its syllables, whatever their tones."""
    if has_han(sentence):
        return _written_wordings().closest(tuple(han_key(sentence)), limit)
    sound = simplest(sentence)
    return _romanised_wordings().closest(sound.syllables, limit) if sound else []
