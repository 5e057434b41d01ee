"""The tone-change tables and the neutral tones."""

from enum import StrEnum
from functools import cache

from taigilex.phonology.syllable import NEUTRAL_TONE, Syllable


class Accent(StrEnum):
    COMMON = "common"
    ZHANGZHOU = "zhangzhou"
    QUANZHOU = "quanzhou"


class Sandhi(StrEnum):
    """What happens to a syllable's tone in running speech."""

    CITATION = "citation"
    CHANGED = "changed"
    NEUTRAL = "neutral"
    FOLLOWING = "following"


class ChangeTable(StrEnum):
    GENERAL = "general"
    BEFORE_A = "before_a"
    TRIPLED = "tripled"


# Tone 6 changes as 7 does; tone 9 and the neutral tone never change.
_OPEN = {
    ChangeTable.GENERAL: {1: 7, 2: 1, 3: 2, 5: 7, 6: 3, 7: 3},
    ChangeTable.BEFORE_A: {1: 7, 2: 1, 3: 1, 5: 7, 6: 7, 7: 7},
    ChangeTable.TRIPLED: {1: 9, 2: 1, 3: 2, 5: 9, 6: 9, 7: 9},
}
_STOPPED = {
    ChangeTable.GENERAL: {4: 8, 8: 4},
    ChangeTable.BEFORE_A: {4: 8, 8: 4},
    ChangeTable.TRIPLED: {4: 8, 8: 9},
}
_GLOTTAL = {
    ChangeTable.GENERAL: {4: 2, 8: 3},
    ChangeTable.BEFORE_A: {4: 1, 8: 7},
    ChangeTable.TRIPLED: {4: 2, 8: 9},
}
_FOLLOWING = {1: 1, 2: 3, 3: 3, 4: 3, 5: 7, 6: 7, 7: 7, 8: 7, 9: 1}


@cache
def change_tone(
    syllable: Syllable, accent: Accent = Accent.COMMON, table: ChangeTable = ChangeTable.GENERAL
) -> Syllable:
    """The syllable as spoken anywhere but at the end of its tone group."""
    initial, final, tone = syllable
    if tone in (4, 8):
        if final.endswith("h"):
            return Syllable(initial, _without_glottal_stop(final), _GLOTTAL[table][tone])
        return Syllable(initial, final, _STOPPED[table][tone])
    if tone == 5 and accent == Accent.QUANZHOU and table != ChangeTable.TRIPLED:
        return Syllable(initial, final, 3)
    return Syllable(initial, final, _OPEN[table].get(tone, tone))


def neutral_tone(syllable: Syllable) -> Syllable:
    """The syllable in the fixed neutral tone, which is low and short."""
    return Syllable(syllable.initial, syllable.final, NEUTRAL_TONE)


def following_tone(syllable: Syllable, previous: Syllable) -> Syllable:
    """The syllable in the neutral tone that carries on from where `previous`, as spoken, ends."""
    if previous.tone == NEUTRAL_TONE:
        return neutral_tone(syllable)
    return Syllable(
        syllable.initial, _without_glottal_stop(syllable.final), _FOLLOWING[previous.tone]
    )


def _without_glottal_stop(final: str) -> str:
    return final.removesuffix("h")
