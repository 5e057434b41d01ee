"""Divides the sentence pairs into tokens, and aligns them."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from taigilex.english.build.alignment import Alignment, align
from taigilex.english.store.records import LinkedPair, SentencePair
from taigilex.english.tokens.chinese import Vocabulary
from taigilex.english.tokens.english import english_tokens
from taigilex.english.tokens.inflection import stem
from taigilex.english.tokens.token import NAME, PairToken
from taigilex.english.tokens.word_order import in_english_order

_LONGEST = 30  # tokens; longer pairs align badly, and are slow


class TokenisedPair(NamedTuple):
    pair: SentencePair
    chinese: list[PairToken]
    english: list[PairToken]
    """Keys are in lower case, and texts in the case that they have inside a sentence."""
    order: list[int]
    """The places of the Chinese tokens, in English order."""
    alignment: Alignment
    """Of the Chinese in English order."""

    @property
    def english_words(self) -> list[str]:
        return [token.key if token.filling else token.text for token in self.english]

    @property
    def aligned(self) -> LinkedPair:
        keys, tags = [t.key for t in self.chinese], "".join(t.tag for t in self.chinese)
        links = sorted((self.order[i], j) for i, j in self.alignment.links)
        return LinkedPair(self.pair, keys, tags, self.english_words, links)


def tokenised_pairs(
    pairs: Sequence[SentencePair], chinese: Sequence[list[PairToken]], vocabulary: Vocabulary
) -> list[TokenisedPair]:
    kept = []
    for pair, tokens in zip(pairs, chinese, strict=True):
        english = english_tokens(pair.english, _among(tokens))
        if 1 < len(tokens) <= _LONGEST and 1 < len(english) <= _LONGEST:
            shared = {(t.key, t.value) for t in tokens} & {(t.key, t.value) for t in english}
            tokens, english = _with_slots(tokens, shared), _with_slots(english, shared)
            places = {id(token): at for at, token in enumerate(tokens)}
            kept.append((pair, tokens, english, [places[id(t)] for t in in_english_order(tokens)]))
    _lower_first_words([english for _, _, english, _ in kept])

    @cache
    def translations(word: str) -> frozenset[str]:
        senses = model.english if (model := vocabulary(word)) else ()
        main = (sense.split() for sense in senses if sense.count(" ") < 2)
        return frozenset({word, *(stem(each) for sense in main for each in sense)})

    sides = [([zh[at].key for at in order], [stem(t.key) for t in en]) for _, zh, en, order in kept]
    alignments = align(sides, lambda word, english: english in translations(word))
    return [TokenisedPair(*each, found) for each, found in zip(kept, alignments, strict=True)]


def _among(chinese: Sequence[PairToken]) -> Callable[[str, bool], bool]:
    names = {word for token in chinese if token.key == NAME for word in token.value.split()}
    return lambda word, _: word in names


def _with_slots(tokens: Sequence[PairToken], shared: set[tuple[str, str]]) -> list[PairToken]:
    """A number or a name that the other side lacks is an ordinary word."""
    return [
        PairToken(token.text.lower().replace(" ", "-"), token.text.replace(" ", "-"), token.tag)
        if token.filling and (token.key, token.value) not in shared
        else token
        for token in tokens
    ]


def _lower_first_words(sentences: Sequence[list[PairToken]]) -> None:
    inside = Counter(token.text for tokens in sentences for token in tokens[1:])
    for tokens in sentences:
        first = tokens[0].text
        if first != "I" and inside[first] <= inside[first.lower()]:
            tokens[0] = tokens[0]._replace(text=first.lower())
