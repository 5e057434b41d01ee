"""Example sentences as clauses in which each character has its syllable and its join."""

from operator import add
from typing import NamedTuple

from taigilex.phonology import scan
from taigilex.text.han import HAN_RUN


class ExampleClause(NamedTuple):
    han: str
    sounds: list[str]
    """Numbered Tâi-lô."""
    joins: list[str]
    """Before each syllable: " ", "-" or "--"."""
    start: int
    """Its offset in the example."""

    def reading(self, start: int, end: int) -> str:
        joins, sounds = self.joins[start + 1 : end], self.sounds[start + 1 : end]
        return self.sounds[start] + "".join(map(add, joins, sounds))


def example_clauses(han: str, romanisation: str) -> list[ExampleClause]:
    """Empty unless there is exactly one syllable to each character."""
    syllables = [typed for run in scan(romanisation) for typed in run.syllables]
    matches = list(HAN_RUN.finditer(han))
    if sum(len(match[0]) for match in matches) != len(syllables):
        return []
    clauses = []
    taken = 0
    for match in matches:
        own = syllables[taken : taken + len(match[0])]
        taken += len(own)
        sounds = [typed.syllable.numbered for typed in own]
        clauses.append(ExampleClause(match[0], sounds, [t.join or " " for t in own], match.start()))
    return clauses
