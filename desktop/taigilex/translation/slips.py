"""Keeps a free translation's accidents, and a dictionary's loose glosses, out of the lattice.

Where the core table can translate the words, anything else needs several witnesses.
"""

from collections.abc import Sequence

from taigilex.translation.edges import PlacedWord, StringEvidence, TranslationEdge
from taigilex.translation.word_classes import word_class

LEAST_WITNESSES = 2
"""Examples, and the dictionaries as one; chosen."""
LEAST_FOR_A_STRANGER = 3
"""For a target that shares no character with the source or the core table's words for it."""


def is_slip(edge: TranslationEdge, owners: Sequence[PlacedWord], evidence: StringEvidence) -> bool:
    if edge.choice or edge.news or edge.source == edge.target or not edge.target:
        return False
    if edge.sense and edge.sense.core_rank:
        return False
    pairings = edge.pairings()
    for start, end, target in pairings:
        source, placed = edge.source[start - edge.start : end - edge.start], owners[start]
        if source == target:
            continue
        if not target:
            kept = (t for left, right, t in pairings if left < placed.end and right > placed.start)
            if len(placed.word.text) > 1 and edge.start <= placed.start and not any(kept):
                return True
        elif (end > placed.end or evidence.is_core(placed.word.text)) and _is_unsupported(
            source, target, evidence
        ):
            return True
    return False


def _is_unsupported(source: str, target: str, evidence: StringEvidence) -> bool:
    witnesses, familiar = 0, source
    if headword := evidence.headwords.get(source):
        for sense in headword.senses:
            if sense.core_rank:
                if sense.target == target:
                    return False
                familiar += sense.target
            elif sense.target == target:
                witnesses = 1
    if target in source and not word_class("mandarin-light").issuperset(source.replace(target, "")):
        return True
    if phrases := evidence.everyday.get(source):
        for rendering in phrases.renderings:
            if rendering.target == target:
                witnesses += rendering.times
    is_stranger = set(familiar).isdisjoint(target)
    return witnesses < (LEAST_FOR_A_STRANGER if is_stranger else LEAST_WITNESSES)
