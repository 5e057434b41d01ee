"""What it costs to use a take beside other neighbours than the ones it was recorded with."""

from functools import cache

import numpy as np

from taigilex.speech.phones import CATCH, NASALS, STOP_CODAS, STOPS, VOICED_INITIALS, Rhyme
from taigilex.speech.sound import Floats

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
_CLEAN = 0.4  # nothing wrong in it, but no transition either
_SEVERED = 0.8


def sound_number(sound: str) -> int:
    return _NUMBERS.get(sound, _NUMBERS[UNKNOWN])


@cache
def mismatches(wanted: str) -> Floats:
    """From 0 to 1 for each of SOUNDS as the recorded neighbour."""
    return np.array([_mismatch(SOUNDS[sound_number(wanted)], recorded) for recorded in SOUNDS])


def start_weight(initial: str) -> float:
    """How much of the sound before it a syllable carries."""
    if not initial:
        return 2.0
    return 1.0 if initial in VOICED_INITIALS else 0.6 if initial == "h" else 0.2


def end_weight(rhyme: Rhyme) -> float:
    """How much of the sound after it a syllable carries: a coda takes on its place."""
    return 1.6 if rhyme.coda in STOP_CODAS or rhyme.coda == "n" else 1.2


def _manner(sound: str) -> str:
    if sound in NASALS:
        return "nasal"
    return "voiced" if sound in VOICED_INITIALS else "stop" if sound in STOPS else "hiss"


def _mismatch(wanted: str, recorded: str) -> float:
    if wanted == recorded:
        return 0.0
    if wanted == CATCH:
        return 0.1 if recorded == PAUSE else _mismatch(PAUSE, recorded)
    if recorded == UNKNOWN:
        return _CLEAN
    if recorded == PAUSE:  # it starts hard or dies away, which suits only a silent neighbour
        return _CLEAN if wanted in STOPS else _SEVERED
    if wanted in _VOWELS and recorded in _VOWELS:
        return min(
            1.0, 0.2 + 0.7 * float(np.hypot(*np.subtract(_VOWELS[wanted], _VOWELS[recorded])))
        )
    if wanted in _PLACES and recorded in _PLACES:
        manners = {_manner(wanted), _manner(recorded)}
        manner = 0.0 if len(manners) == 1 else 0.35 if "nasal" in manners else 0.2
        return 0.05 + 0.5 * (_PLACES[wanted] != _PLACES[recorded]) + manner
    return 0.6 if wanted == PAUSE and recorded in _PLACES and _manner(recorded) != "nasal" else 1.0
