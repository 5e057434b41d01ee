"""Finds the examples most like a sentence, by words and parts of speech (Wu and Liu, 1999).

Nothing here depends on the languages.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from taigilex.sentence.model import Language
from taigilex.translation.records import StoredExample
from taigilex.translation.store import Store

# These were chosen.
_COMMON = 20
"""A word is common if one example in so many has it."""
_SHORTLIST = 8
_COMPARED = 4
_SAME_TAG = 0.35
"""What another word of the same part of speech is worth, against 1 for the same word."""
_LONGEST = 60
"""How many of a sentence's words are compared."""


class Similar(NamedTuple):
    similarity: float
    """From 0 to 1, which is the same words in the same order."""
    example: StoredExample
    shared: list[tuple[int, int]]
    """The places, in the sentence and in the example, of the words that both have in order."""


def most_similar(
    store: Store, language: Language, words: Sequence[str], tags: str
) -> list[Similar]:
    """Best first."""
    if not store.has(f"{language}-example-lengths"):
        return []
    lengths = store.array(f"{language}-example-lengths")
    postings = store.postings(language, sorted(set(words)))
    # The commonest words say little and cost most, so they count only when there are no others.
    telling = [numbers for numbers in postings if len(numbers) * _COMMON < len(lengths)] or postings
    if not telling:
        return []
    sizes = np.array([len(numbers) for numbers in telling])
    numbers, places = np.unique(np.concatenate(telling), return_inverse=True)
    rarities = np.log1p(len(lengths) / sizes).repeat(sizes)
    overlap = np.bincount(places, rarities) / (lengths[numbers] + len(words))
    shortlist = numbers[np.argpartition(-overlap, min(_SHORTLIST, len(numbers) - 1))[:_SHORTLIST]]
    examples = store.examples(language, shortlist.tolist())
    present = set(words)
    examples.sort(key=lambda example: -_share(present, len(words), example))
    found = [compare(words[:_LONGEST], tags[:_LONGEST], one) for one in examples[:_COMPARED]]
    scale = min(_LONGEST / len(words), 1.0)
    found = [similar._replace(similarity=similar.similarity * scale) for similar in found]
    return sorted(found, key=lambda similar: -similar.similarity)


def _share(present: set[str], length: int, example: StoredExample) -> float:
    """`compare` roughly, without tags or order."""
    return len(present.intersection(example.words)) / max(length, len(example.words))


def compare(words: Sequence[str], tags: str, example: StoredExample) -> Similar:
    """Aligns the two in order, so as to share the most."""
    table = [[0.0] * (len(example.words) + 1)]
    others = list(zip(example.words, example.tags, strict=True))
    for word, tag in zip(words, tags, strict=True):
        row, best, corner = [0.0], 0.0, 0.0
        for (other, other_tag), above in zip(others, table[-1][1:], strict=True):
            corner += 1.0 if word == other else _SAME_TAG if tag == other_tag else 0.0
            best = best if best > above else above  # `max` takes twice as long
            best = best if best > corner else corner
            row.append(best)
            corner = above
        table.append(row)
    shared = []
    here, there = len(words), len(example.words)
    while here and there:
        if words[here - 1] == example.words[there - 1]:
            here, there = here - 1, there - 1
            shared.append((here, there))
        elif table[here - 1][there] >= table[here][there - 1]:
            here -= 1
        else:
            there -= 1
    return Similar(table[-1][-1] / max(len(words), len(example.words)), example, shared[::-1])
