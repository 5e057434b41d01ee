"""The paper's similarity of words, phrases and sentences (its equations 1 to 4)."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from taigilex.english.examples.parsing import Constituent
from taigilex.english.tokens.chinese import Vocabulary
from taigilex.english.tokens.token import PairToken

_Item = TypeVar("_Item")

SAME_WORD, SAME_TAG, SAME_KIND, MOST_FEATURES, SOME_FEATURES, MISMATCH = 1, 0.8, 0.5, 0.4, 0.25, -1
_KINDS = ("nxtr", "vao", "em")  # tags that can stand in each other's place


def word_similarity(vocabulary: Vocabulary, one: PairToken, other: PairToken) -> float:
    if one.key == other.key:
        return SAME_WORD
    if one.tag == other.tag:
        return SAME_TAG
    if any(one.tag in kind and other.tag in kind for kind in _KINDS):
        return SAME_KIND
    ours, theirs = _features(vocabulary, one), _features(vocabulary, other)
    shared = sum(a == b for a, b in zip(ours, theirs, strict=True))
    return MOST_FEATURES if shared > len(ours) / 2 else SOME_FEATURES if shared else MISMATCH


def _features(vocabulary: Vocabulary, token: PairToken) -> tuple[str, str, str]:
    """The paper does not list its features. Ours: the first and last character, and the English."""
    model = vocabulary(token.key)
    return token.key[0], token.key[-1], model.english[0] if model and model.english else token.key


def sentence_similarity(
    vocabulary: Vocabulary, one: Sequence[Constituent], other: Sequence[Constituent]
) -> float:
    def of_phrases(ours: Constituent, theirs: Constituent) -> float:
        if ours.category != theirs.category:
            return MISMATCH
        return best_matching(ours.tokens, theirs.tokens, partial(word_similarity, vocabulary))[0]

    return best_matching(one, other, of_phrases)[0]


def best_matching(
    one: Sequence[_Item],
    other: Sequence[_Item],
    similarity: Callable[[_Item, _Item], float],
    unmatched: float = MISMATCH,
) -> tuple[float, tuple[tuple[int, int], ...]]:
    """The highest sum over items matched from left to right, and their places."""
    row: list[tuple[float, tuple[tuple[int, int], ...]]]
    row = [(unmatched * j, ()) for j in range(len(other) + 1)]
    for i, ours in enumerate(one):
        above, row = row, [(unmatched * (i + 1), ())]
        for j, theirs in enumerate(other):
            matched = above[j][0] + similarity(ours, theirs), (*above[j][1], (i, j))
            skipped = max(above[j + 1], row[j])
            row.append(max(matched, (skipped[0] + unmatched, skipped[1])))
    return row[-1]
