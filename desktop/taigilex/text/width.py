"""How many columns a text takes where a Han character takes two."""

import unicodedata
from functools import lru_cache


def display_width(text: str) -> int:
    return len(text) if text.isascii() else sum(map(_character_width, text))


@lru_cache(maxsize=8192)
def _character_width(character: str) -> int:
    if unicodedata.combining(character):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1
