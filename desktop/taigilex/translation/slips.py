"""Keeps a free translation's accidents, and a dictionary's loose glosses, out of the lattice.

Where the core table can translate the words, anything else needs several witnesses.
"""

from collections.abc import Iterable, Sequence

from taigilex.translation.edges import PlacedWord, StringEvidence, TranslationEdge
from taigilex.translation.records import TargetSense, WordOrigin
from taigilex.translation.word_classes import word_class

_LEAST_WITNESSES = 2
"""Each example is one, and so are the dictionaries together; chosen."""
_LEAST_FOR_A_STRANGER = 3
"""For a target that shares no character with the source or the core table's words for it."""
_MOE_WITNESSES = 3
"""What a dictionary's pair counts for if the MOE has it, or has its Taiwanese word."""
_LONG_PHRASE = 4
"""So many symbols in a row suggest that the example means the same; tuned on the dev slice."""
_SHORTEST_DEFINITION = 3
"""A shorter clause of a definition more often names a topic, as 頸部 does of 交落枕."""
_MOE, _DEFINITION = int(WordOrigin.MOE), int(WordOrigin.DEFINITION)


def vetted(
    edges: Iterable[TranslationEdge], owners: Sequence[PlacedWord], evidence: StringEvidence
) -> list[TranslationEdge]:
    """The edges that are no slips, with their departures counted."""
    return [
        edge
        for edge in edges
        if edge.choice
        or edge.source == edge.target
        or not edge.target
        or (edge.sense and edge.sense.core_rank)
        or _is_sound(edge, owners, evidence)
    ]


def _is_sound(
    edge: TranslationEdge, owners: Sequence[PlacedWord], evidence: StringEvidence
) -> bool:
    if edge.news:
        return True
    is_defined = edge.sense and edge.sense.origin & _DEFINITION
    if is_defined and not edge.everyday and len(edge.source) < _SHORTEST_DEFINITION:
        return False
    pairings, light = edge.pairings(), word_class("mandarin-light")
    is_long = len(pairings) > 1 and len(edge.source) >= _LONG_PHRASE
    for start, end, target in pairings:
        source, placed = edge.source[start - edge.start : end - edge.start], owners[start]
        if not target:
            kept = (t for left, right, t in pairings if left < placed.end and right > placed.start)
            if len(placed.word.text) > 1 and edge.start <= placed.start and not any(kept):
                return False
        elif source != target and (end > placed.end or evidence.is_core(placed.word.text)):
            senses = evidence.headwords[source].senses if source in evidence.headwords else []
            if any(sense.core_rank and sense.target == target for sense in senses):
                continue
            if not (is_long or _is_supported(source, target, senses, evidence)):
                return False
            edge.departures += source not in light
    return True


def _is_supported(
    source: str, target: str, senses: Sequence[TargetSense], evidence: StringEvidence
) -> bool:
    phrases = evidence.everyday.get(source)
    witnesses = (
        sum([one.times for one in phrases.renderings if one.target == target]) if phrases else 0
    )
    if target in source and not word_class("mandarin-light").issuperset(source.replace(target, "")):
        return witnesses >= _LEAST_FOR_A_STRANGER  # as 人 is for 別人
    if len(source) >= _LONG_PHRASE and 2 * len(target) <= len(source):
        return False  # a gloss that explains a word, as 天氣炎熱 does 熁
    familiar = source
    for sense in senses:
        if sense.core_rank:
            familiar += sense.target
        elif sense.target == target:
            witnesses += _MOE_WITNESSES if (sense.origin | sense.target_origin) & _MOE else 1
    is_stranger = set(familiar).isdisjoint(target)
    return witnesses >= (_LEAST_FOR_A_STRANGER if is_stranger else _LEAST_WITNESSES)
