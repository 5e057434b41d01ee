"""The contours and lengths measured from the recordings, as data/prosody.json holds them."""

from enum import StrEnum
from functools import cache
from typing import NamedTuple

from taigilex.phonology import Syllable
from taigilex.speech.phones import NASALS, STOP_CODAS, Rhyme
from taigilex.speech.tables import PROSODY

CONTOUR_POINTS = (0.1, 0.3, 0.5, 0.7, 0.9)
"""Where in the final each value of a contour falls."""
PAUSE_TONE = "-"
"""Stands for the neighbour's tone at the edge of a phrase."""


class PhrasePosition(StrEnum):
    INSIDE = "inside"
    GROUP_END = "group_end"
    PHRASE_END = "phrase_end"
    ALONE = "alone"
    """Its targets are among the `DictionaryForms`."""


class Target(NamedTuple):
    semitones: tuple[float, ...]
    """At CONTOUR_POINTS, from the middle of the voice's range."""
    seconds: float
    """The length of the final, without a closure."""


class InitialTiming(NamedTuple):
    closure: float
    """Seconds."""
    consonant: float
    """Seconds from the end of the closure to the vowel."""
    final_scale: float
    """How it scales the length of the final."""


class DictionaryForms(NamedTuple):
    """Syllables and words of two as the MOE's speaker says them by themselves."""

    targets: dict[str, tuple[Target, ...]]
    """One for each syllable, by their `tone_key`s with a space between."""
    shapes: dict[str, float]
    """How the length of the final scales with its `shape_key`."""


class ToneModel(NamedTuple):
    targets: dict[str, dict[str, Target]]
    """By `tone_key`, then by position."""
    shapes: dict[str, float]
    """How the length of the final scales with its `shape_key`."""
    initials: dict[str, InitialTiming]
    declination: float
    """Semitones that pitch falls from the start of a phrase to its end."""
    after_tone: dict[str, tuple[float, ...]]
    """Semitones to add to a contour, by its `tone_key`, a space, and that of the one before."""
    before_tone: dict[str, tuple[float, ...]]
    """The same for the one after."""
    dictionary: DictionaryForms
    pause: float
    """Seconds between phrases."""
    middle: float
    """The speaker's median pitch in hertz."""
    span: tuple[float, float]
    """Her 5th and 95th percentile, in semitones from `middle`."""


def tone_key(spoken: Syllable, changed: bool) -> str:
    """A changed checked tone is not the citation tone of that number, so it has its own key.

    That key ends in "c", as in "4c".
    """
    if spoken.tone in (4, 8):
        return f"{spoken.tone}{'c' if changed else ''}"
    return "7" if spoken.tone == 6 else str(spoken.tone)


def shape_key(rhyme: Rhyme) -> str:
    """A V for each vowel, then N for a nasal coda or T for a stop."""
    return "V" * len(rhyme.vowels) + "N" * (rhyme.coda in NASALS) + "T" * (rhyme.coda in STOP_CODAS)


@cache
def tone_model() -> ToneModel:
    stored = PROSODY.json()
    stored["targets"] = {
        tone: {place: Target(tuple(pitch), seconds) for place, (pitch, seconds) in places.items()}
        for tone, places in stored["targets"].items()
    }
    forms = {
        tones: tuple(Target(tuple(pitch), seconds) for pitch, seconds in targets)
        for tones, targets in stored["dictionary"]["targets"].items()
    }
    stored["dictionary"] = DictionaryForms(forms, stored["dictionary"]["shapes"])
    stored["initials"] = {name: InitialTiming(*own) for name, own in stored["initials"].items()}
    return ToneModel(*(stored[field] for field in ToneModel._fields))
