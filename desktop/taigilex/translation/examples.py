"""Finds the examples most like a sentence, by words and parts of speech (Wu and Liu, 1999).

Nothing here depends on the languages.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from taigilex.sentence.model import Language
from taigilex.translation.records import StoredExample
from taigilex.translation.store import Store

# These three were chosen.
_SHORTLIST = 8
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
    overlap = np.zeros(len(lengths))
    for numbers in store.postings(language, sorted(set(words))):
        overlap[numbers] += np.log(1 + len(lengths) / len(numbers))
    overlap /= lengths + len(words)
    shortlist = np.argpartition(-overlap, min(_SHORTLIST, len(lengths) - 1))[:_SHORTLIST]
    examples = store.examples(language, shortlist[overlap[shortlist] > 0].tolist())
    found = [compare(words[:_LONGEST], tags[:_LONGEST], example) for example in examples]
    scale = min(_LONGEST / len(words), 1.0)
    found = [similar._replace(similarity=similar.similarity * scale) for similar in found]
    return sorted(found, key=lambda similar: -similar.similarity)


def compare(words: Sequence[str], tags: str, example: StoredExample) -> Similar:
    """Aligns the two in order, so as to share the most."""
    table = [[0.0] * (len(example.words) + 1)]
    for word, tag in zip(words, tags, strict=True):
        above, row = table[-1], [0.0]
        for column, (other, other_tag) in enumerate(zip(example.words, example.tags, strict=True)):
            gain = 1.0 if word == other else _SAME_TAG if tag == other_tag else 0.0
            row.append(max(above[column] + gain, above[column + 1], row[-1]))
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
