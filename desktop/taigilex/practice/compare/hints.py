"""What to do about a tone, in plain words."""

from enum import StrEnum

from taigilex.practice.compare.tone_judge import Judgement, ToneVerdict
from taigilex.practice.compare.wanted import Wanted


class Hint(StrEnum):
    NONE = ""
    NO_PITCH = "say it a little longer and louder"
    LIGHT = "say it lightly and briefly"
    HIGHER = "go higher, and hold it level"
    STAY_HIGH = "stay high and level, without falling"
    FALL = "start higher and fall"
    FALL_FROM_THERE = "start as high, then fall"
    LOW = "start lower, and let it sink"
    RISE = "start low, then rise"
    RISE_HIGH = "rise from the middle to the top"
    LOWER_LEVEL = "come down to the middle, and hold it level"
    MIDDLE = "hold it level, in the middle of your voice"
    SHORT_LOW = "say it lower, and cut it short"
    SHORT_HIGH = "say it higher, and cut it short"


_FOR_TONE = {
    0: Hint.LIGHT, 1: Hint.HIGHER, 2: Hint.FALL, 3: Hint.LOW, 4: Hint.SHORT_LOW, 5: Hint.RISE,
    6: Hint.MIDDLE, 7: Hint.MIDDLE, 8: Hint.SHORT_HIGH, 9: Hint.RISE_HIGH,
}  # fmt: skip
_FOR_TONE_HEARD_AS = {
    (1, 2): Hint.STAY_HIGH,
    (2, 1): Hint.FALL_FROM_THERE,
    (7, 1): Hint.LOWER_LEVEL,
}


def hint_for(wanted: Wanted, judgement: Judgement) -> Hint:
    if judgement.verdict == ToneVerdict.MATCHES:
        return Hint.NONE
    if judgement.heard is None:
        return Hint.NO_PITCH
    if judgement.verdict == ToneVerdict.UNCLEAR:
        return Hint.NONE
    return _FOR_TONE_HEARD_AS.get((wanted.tone, judgement.heard), _FOR_TONE[wanted.tone])
