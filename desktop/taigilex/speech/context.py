"""What it costs to use a take beside other neighbours than the ones it was recorded with."""

from functools import cache

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.speech.phones import CATCH, NASALS, STOP_CODAS, STOPS, VOICED_INITIALS, Rhyme

PAUSE, UNKNOWN = "", "*"
_PLACES = {
    **dict.fromkeys(("p", "ph", "b", "m"), "lips"),
    **dict.fromkeys(("t", "th", "n", "l", "ts", "tsh", "s", "j"), "teeth"),
    **dict.fromkeys(("k", "kh", "g", "ng"), "velum"),
    "h": "glottis",
}
# Frontness and openness.
_VOWELS = {
    "i": (1, 0),
    "e": (0.8, 0.5),
    "a": (0.4, 1),
    "oo": (0, 0.7),
    "o": (0.3, 0.5),
    "u": (0, 0),
}
SOUNDS = (PAUSE, UNKNOWN, CATCH, *_PLACES, *_VOWELS)
_NUMBERS = {sound: number for number, sound in enumerate(SOUNDS)}
# Tuned by trial on the MOE dev sentences, with the recogniser of docs/voice.md as judge.
_CLEAN = 0.4  # nothing wrong in it, but no transition either
_SEVERED = 0.8  # recorded beside a pause, wanted beside a sound
# Chosen, not tuned. Mismatches:
_PAUSE_FOR_CATCH = 0.1
_OTHER_VOWEL = 0.2
_VOWEL_DISTANCE = 0.7  # for each unit of distance in _VOWELS
_OTHER_CONSONANT = 0.05
_OTHER_PLACE = 0.5
_OTHER_MANNER = 0.2
_OTHER_NASALITY = 0.35
_ORAL_CONSONANT_FOR_PAUSE = 0.6
_UNLIKE = 1.0
# Their weights, by the sound at the syllable's edge:
_START_VOWEL = 2.0
_START_VOICED = 1.0
_START_H = 0.6
_START_VOICELESS = 0.2
_END_ASSIMILATING = 1.6
_END_OTHER = 1.2


def sound_number(sound: str) -> int:
    return _NUMBERS.get(sound, _NUMBERS[UNKNOWN])


@cache
def mismatches(wanted: str) -> Float64s:
    """From 0 to 1 for each of SOUNDS as the recorded neighbour."""
    return np.array([_mismatch(SOUNDS[sound_number(wanted)], recorded) for recorded in SOUNDS])


def start_weight(initial: str) -> float:
    """How much of the sound before it a syllable carries."""
    if not initial:
        return _START_VOWEL
    if initial in VOICED_INITIALS:
        return _START_VOICED
    return _START_H if initial == "h" else _START_VOICELESS


def end_weight(rhyme: Rhyme) -> float:
    """How much of the sound after it a syllable carries: a coda takes on its place."""
    return _END_ASSIMILATING if rhyme.coda in STOP_CODAS or rhyme.coda == "n" else _END_OTHER


def _manner(sound: str) -> str:
    if sound in NASALS:
        return "nasal"
    return "voiced" if sound in VOICED_INITIALS else "stop" if sound in STOPS else "hiss"


def _mismatch(wanted: str, recorded: str) -> float:
    if wanted == recorded:
        return 0.0
    if wanted == CATCH:
        return _PAUSE_FOR_CATCH if recorded == PAUSE else _mismatch(PAUSE, recorded)
    if recorded == UNKNOWN:
        return _CLEAN
    if recorded == PAUSE:  # it starts hard or dies away, which suits only a silent neighbour
        return _CLEAN if wanted in STOPS else _SEVERED
    if wanted in _VOWELS and recorded in _VOWELS:
        distance = float(np.hypot(*np.subtract(_VOWELS[wanted], _VOWELS[recorded])))
        return min(_UNLIKE, _OTHER_VOWEL + _VOWEL_DISTANCE * distance)
    if wanted in _PLACES and recorded in _PLACES:
        cost, manners = _OTHER_CONSONANT, {_manner(wanted), _manner(recorded)}
        if _PLACES[wanted] != _PLACES[recorded]:
            cost += _OTHER_PLACE
        if len(manners) > 1:
            cost += _OTHER_NASALITY if "nasal" in manners else _OTHER_MANNER
        return cost
    if wanted == PAUSE and recorded in _PLACES and recorded not in NASALS:
        return _ORAL_CONSONANT_FOR_PAUSE
    return _UNLIKE
