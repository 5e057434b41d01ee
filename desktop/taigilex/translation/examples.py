"""Finds the examples most like a sentence, by words and parts of speech (Wu and Liu, 1999).

Nothing here depends on the languages.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.sentence.model import Language
from taigilex.translation.records import StoredExample
from taigilex.translation.store import Store
from taigilex.translation.symbols import Indices

# These were chosen.
_COMMON = 20
"""A word is common if one example in so many has it."""
_SHORTLIST = 5
_KEPT = 4
_SAME_TAG = 0.375
"""What another word of the same part of speech is worth, against 1 for the same word."""
_LONGEST = 60
"""How many of a sentence's words are compared."""


class Worded(NamedTuple):
    words: Sequence[str]
    tags: str
    """One for each word."""


class Similar(NamedTuple):
    similarity: float
    """From 0 to 1, which is the same words in the same order."""
    example: StoredExample
    table: Float32s
    """How much the first so many words of the sentence and of the example can share."""

    def shared(self, words: Sequence[str]) -> list[tuple[int, int]]:
        """The places, in the sentence and in the example, of the words that both have in order."""
        shared = []
        here, there = min(len(words), _LONGEST), len(self.example.words)
        while here and there:
            if words[here - 1] == self.example.words[there - 1]:
                here, there = here - 1, there - 1
                shared.append((here, there))
            elif self.table[here - 1, there] >= self.table[here, there - 1]:
                here -= 1
            else:
                there -= 1
        return shared[::-1]


def most_similar(
    store: Store, language: Language, sentences: Sequence[Worded]
) -> list[list[Similar]]:
    """For each sentence, best first."""
    found: list[list[Similar]] = [[] for _ in sentences]
    if not store.has(f"{language}-example-lengths"):
        return found
    postings = store.postings(language, {word for words, _ in sentences for word in words})
    if not postings:
        return found
    shortlist = _shortlist(sentences, postings, store.array(f"{language}-example-lengths"))
    examples = store.examples(language, [number for _, number in shortlist])
    compared = compare([(sentences[owner], examples[number]) for owner, number in shortlist])
    for (owner, _), similar in zip(shortlist, compared, strict=True):
        found[owner].append(similar)
    return [sorted(own, key=lambda similar: -similar.similarity)[:_KEPT] for own in found]


def _shortlist(
    sentences: Sequence[Worded], postings: Mapping[str, NDArray[np.int32]], lengths: Indices
) -> list[tuple[int, int]]:
    """The number of a sentence, with that of each example that has most of its rarer words."""
    lists: list[NDArray[np.int32]] = []
    askers = []
    for owner, (words, _) in enumerate(sentences):
        own = [postings[word] for word in dict.fromkeys(words) if word in postings]
        # The commonest words say little and cost most, so they count only if there are no others.
        telling = [numbers for numbers in own if len(numbers) * _COMMON < len(lengths)] or own
        lists += telling
        askers += [owner] * len(telling)
    sizes = np.array([len(numbers) for numbers in lists])
    keys = np.repeat(askers, sizes) * len(lengths) + np.concatenate(lists)
    pairs, places = np.unique(keys, return_inverse=True)
    owners, numbers = np.divmod(pairs, len(lengths))
    rarity = np.bincount(places, np.log1p(len(lengths) / sizes).repeat(sizes))
    overlap = rarity / (lengths[numbers] + np.array([len(words) for words, _ in sentences])[owners])
    bounds = owners.searchsorted(np.arange(len(sentences) + 1)).tolist()
    shortlist = []
    for owner in range(len(sentences)):
        own_overlap = overlap[bounds[owner] : bounds[owner + 1]]
        best = np.argsort(-own_overlap, kind="stable")[:_SHORTLIST] + bounds[owner]
        shortlist += [(owner, number) for number in numbers[best].tolist()]
    return shortlist


def compare(pairs: Sequence[tuple[Worded, StoredExample]]) -> list[Similar]:
    """Aligns each pair in order, so as to share the most."""
    numbers: dict[str, int] = {}
    ours = [Worded(words[:_LONGEST], tags[:_LONGEST]) for (words, tags), _ in pairs]
    words, tags = _padded(ours, numbers, filler=-1)
    theirs = [Worded(example.words, example.tags) for _, example in pairs]
    other_words, other_tags = _padded(theirs, numbers, filler=-2)
    same_word = words[:, None] == other_words
    worth = np.maximum(same_word, (tags[:, None] == other_tags) * np.float32(_SAME_TAG))
    tables = np.zeros((len(words) + 1, len(other_words) + 1, len(pairs)), np.float32)
    for row, gains in enumerate(worth):
        best = np.maximum(tables[row, 1:], tables[row, :-1] + gains)
        np.maximum.accumulate(best, out=tables[row + 1, 1:])
    totals = tables[-1, -1].tolist()
    return [
        Similar(totals[at] / max(len(sentence.words), len(example.words)), example, tables[..., at])
        for at, (sentence, example) in enumerate(pairs)
    ]


def _padded(
    sentences: Sequence[Worded], numbers: dict[str, int], filler: int
) -> tuple[Indices, Indices]:
    """Words and tags as numbers [place, sentence]."""
    lengths = np.array([len(words) for words, _ in sentences])
    filled = np.arange(lengths.max()) < lengths[:, None]
    words, tags = np.full((2, *filled.shape), filler)
    words[filled] = [numbers.setdefault(w, len(numbers)) for one in sentences for w in one.words]
    tags[filled] = list("".join([one.tags for one in sentences]).encode("ascii"))
    return words.T, tags.T
