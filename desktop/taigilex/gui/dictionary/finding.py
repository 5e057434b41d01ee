"""What a visit to the dictionary finds."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from taigilex.engine import Taigilex
from taigilex.gui.dictionary.trail import Visit
from taigilex.lexicon import Entry, Match
from taigilex.text.cleaning import clean_text
from taigilex.text.han import HAN_CHARACTER

MOST_RESULTS = 200
_FEWEST_IN_A_SENTENCE = 3  # characters, or words in letters


class Found(NamedTuple):
    entries: list[Entry]
    current: int


def find(engine: Taigilex, visit: Visit) -> Found:
    if visit.topic:
        entries = engine.lexicon.in_topic(visit.topic)
    else:
        entries = list(engine.lookup(visit.query, MOST_RESULTS))
        if all(entry.match == Match.EAR for entry in entries):  # it may be a typing slip instead
            near = engine.lexicon.near_matches(clean_text(visit.query))
            entries += [each for each in near if each._replace(match=Match.EAR) not in entries]
    if visit.entry is None:
        return Found(entries, 0)
    # Ids change when the data is rebuilt, so the entry is known by its characters and reading.
    keys = [(entry.han, entry.reading) for entry in entries]
    key = visit.entry.han, visit.entry.reading
    if key in keys:
        return Found(entries, keys.index(key))
    return Found(engine.lexicon.find(*key)[:1] + entries, 0)


def seems_a_sentence(query: str, found: Sequence[Entry]) -> bool:
    """Whether it is several words, and no entry is just that."""
    if "*" in query or any(entry.match == Match.EXACT for entry in found):
        return False
    pieces = HAN_CHARACTER.sub(r" \g<0> ", query).split()
    return sum(bool(re.search(r"\w", piece)) for piece in pieces) >= _FEWEST_IN_A_SENTENCE
