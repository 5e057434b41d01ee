"""Chooses the example that a sentence is translated from."""

from collections.abc import Sequence

from taigilex.english.examples.construction import example_tokens
from taigilex.english.examples.parsing import parse
from taigilex.english.examples.similarity import sentence_similarity
from taigilex.english.store.nearest import NearPair
from taigilex.english.tokens.chinese import Vocabulary
from taigilex.english.tokens.token import PairToken

COMPARED = 10
"""The paper compares all of its 9,000 examples. We compare those that share the most words."""


def most_similar(
    tokens: Sequence[PairToken], candidates: Sequence[NearPair], vocabulary: Vocabulary
) -> NearPair:
    """Of two that score alike, the earlier."""
    phrases = parse(tokens)
    return max(
        candidates,
        key=lambda near: sentence_similarity(
            vocabulary, phrases, parse(example_tokens(near.aligned))
        ),
    )
