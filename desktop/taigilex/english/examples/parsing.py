"""Groups tagged words into noun phrases and verb phrases, scanning from the end."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from taigilex.english.tokens.token import PairToken

_NOUN_PHRASE = "(?:(?:[rxn]|d?a)u)?e?m*q?a*[nxt]+f?|e?m*q|[rem]f?"
_RULES = (
    ("VP", re.compile(f"[do]*[va]+u*p?(?:{_NOUN_PHRASE})?$")),
    ("PP", re.compile(f"p(?:{_NOUN_PHRASE})$")),
    ("NP", re.compile(f"(?:{_NOUN_PHRASE})u?$")),
)


class Constituent(NamedTuple):
    category: str
    """NP, VP or PP; or the tag of a word that is in no phrase."""
    tokens: Sequence[PairToken]


def parse(tokens: Sequence[PairToken]) -> list[Constituent]:
    tags = "".join(token.tag for token in tokens)
    found = []
    end = len(tokens)
    while end:
        matches = (
            (match.start(), name) for name, rule in _RULES if (match := rule.search(tags[:end]))
        )
        start, category = min(matches, default=(end - 1, tags[end - 1]))
        found.append(Constituent(category, tokens[start:end]))
        end = start
    return found[::-1]
