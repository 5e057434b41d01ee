"""Which tone each syllable had, from its pitch beside its neighbours' and the speaker's range.

The network sees neither hertz nor the voice's colour, and never the tone that was wanted.
"""

from collections.abc import Sequence
from enum import StrEnum
from functools import cache
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float32s, Float64s
from taigilex.phonology import Syllable
from taigilex.practice.compare.perceptron import TONE_WEIGHTS, Perceptron
from taigilex.practice.compare.pitch import SaidPitch, SpeakerRange
from taigilex.practice.compare.wanted import Ending, Wanted
from taigilex.speech.phones import NASALS, VOICED_INITIALS, rhyme_of

TONES = (1, 2, 3, 5, 7, 4, 8)
"""The network's classes."""
SHORT_TONES = (4, 8)
# The chance of a right tone, below which it is blamed. Tuned on the fitted files.
_DIFFERS_IN_WORD, _DIFFERS_IN_SENTENCE = 0.22, 0.15
# Chosen, not tuned.
_MATCHES = 0.55
_LONGEST_WORD = 4  # syllables
_LEVEL_TONES = {1, 7}
_HEIGHTS = np.array([2.5, 2.0, -3.0, -2.5, -0.5, -1.5, 1.0, -1.0])
"""Roughly each of TONES in semitones from the speaker's key, and last any other."""
_NEAR = 2.5  # syllables, over which a neighbour's say in the key dies away
_PAUSE = 0.25  # seconds
_SEMITONES = 4.0  # a feature of 1


class ToneVerdict(StrEnum):
    MATCHES = "matches"
    DIFFERS = "differs"
    UNCLEAR = "unclear"


class Judgement(NamedTuple):
    verdict: ToneVerdict
    heard: int | None
    """The likeliest tone; None when there was no pitch to follow."""


@cache
def _shipped() -> Perceptron:
    return Perceptron(TONE_WEIGHTS.arrays())


def judge(
    pitches: Sequence[SaidPitch],
    wanted: Sequence[Wanted],
    speaker: SpeakerRange | None,
    network: Perceptron | None = None,
) -> list[Judgement]:
    """A wrong tone makes its neighbours seem wrong, so the worst is settled first."""
    believed = [one.tone for one in wanted]
    accepted = np.array([[tone in one.accepted for tone in TONES] for one in wanted])
    possible = np.array([possible_tones(one.ending) for one in wanted])
    judged = np.array([one.is_voiced for one in pitches])
    open_to_blame = judged & accepted.any(1)
    differs = _DIFFERS_IN_WORD if len(wanted) <= _LONGEST_WORD else _DIFFERS_IN_SENTENCE
    knows_height = speaker is not None or judged.sum() > 1
    settled: dict[int, Float64s] = {}
    while True:
        rows = tone_features(pitches, wanted, believed, speaker)
        scores = np.where(possible, (network or _shipped()).scores(rows), -np.inf)
        chances = np.exp(scores - scores.max(1, keepdims=True))
        chances /= chances.sum(1, keepdims=True)
        right = np.where(open_to_blame, (chances * accepted).sum(1), 1)
        worst = int(right.argmin())
        if right[worst] >= differs:
            break
        settled[worst], open_to_blame[worst] = chances[worst], False
        believed[worst] = TONES[chances[worst].argmax()]
    return [
        _judgement(
            settled.get(at, chances[at]),
            _allowing_for_pause(one, pitches[at]),
            differs,
            knows_height,
        )
        if judged[at]
        else Judgement(ToneVerdict.UNCLEAR, None)
        for at, one in enumerate(wanted)
    ]


def possible_tones(ending: Ending) -> list[bool]:
    return [(tone in SHORT_TONES) == (ending != Ending.OPEN) for tone in TONES]


def _allowing_for_pause(wanted: Wanted, pitch: SaidPitch) -> Wanted:
    if wanted.before_pause is None or pitch.gap < _PAUSE:
        return wanted
    return wanted._replace(excused=wanted.excused | {wanted.before_pause})


def _judgement(chances: Float64s, wanted: Wanted, differs: float, knows_height: bool) -> Judgement:
    by_tone = dict(zip(TONES, chances.tolist(), strict=True))
    accepted = {tone: chance for tone, chance in by_tone.items() if tone in wanted.accepted}
    right, likeliest = sum(accepted.values()), TONES[chances.argmax()]
    if not knows_height and likeliest in _LEVEL_TONES and wanted.accepted & _LEVEL_TONES:
        return Judgement(ToneVerdict.UNCLEAR, likeliest)
    if right >= _MATCHES and likeliest in accepted:
        return Judgement(ToneVerdict.MATCHES, likeliest if wanted.tone in TONES else wanted.tone)
    excused = right + sum(by_tone.get(tone, 0) for tone in wanted.excused - wanted.accepted)
    return Judgement(ToneVerdict.DIFFERS if excused < differs else ToneVerdict.UNCLEAR, likeliest)


def tone_features(
    pitches: Sequence[SaidPitch],
    wanted: Sequence[Wanted],
    tones: Sequence[int],
    speaker: SpeakerRange | None,
) -> Float32s:
    """A row for each syllable. It reads no tone of `wanted`, and of `tones` only the others'."""
    contours = np.array([one.semitones for one in pitches])
    seconds, leads, tails, gaps = np.array([one[1:] for one in pitches]).T
    voiced, heights = ~np.isnan(contours[:, 0]), contours.mean(1)
    classes = np.array([TONES.index(tone) if tone in TONES else len(TONES) for tone in tones])
    order = np.arange(len(pitches))
    apart = np.abs(order[:, None] - order)
    others = (apart > 0) * voiced
    keys = np.nan_to_num(heights - _HEIGHTS[classes])
    pauses = np.minimum(gaps / _PAUSE, 1)
    sounds = np.array([_sounds_that_bend_pitch(one.syllable) for one in wanted])
    columns = [
        (contours - heights[:, None]) / _SEMITONES * 2,
        np.log(seconds / 0.2),
        np.log(seconds) - np.log(seconds).mean(),
        leads,
        tails,
        pauses,
        np.append(1, pauses[:-1]),
        order == 0,
        order == order[-1],
        order / len(order),
        1 / np.sqrt(1 + others.sum(1)),
        np.array([[one.ending == kind for kind in Ending] for one in wanted]),
        sounds,
        np.vstack([sounds[1:, :2], [0, 0]]),  # how the next one starts
        np.full(len(order), speaker is not None),
        (speaker.heights(contours) - 0.5) * 3 if speaker else np.zeros_like(contours),
    ]
    for weights in (others, others * np.exp(-apart / _NEAR)):
        key = weights @ keys / np.maximum(weights.sum(1), 1e-30)
        columns.append(np.where(others.any(1), (heights - key) / _SEMITONES, 0))
    for step in (-1, 1):
        beside = (order + step).clip(0, order[-1])
        there = ((beside != order) & voiced[beside])[:, None]
        columns.append(there * (contours[beside][:, [0, 3, -1]] - heights[:, None]) / _SEMITONES)
        columns.append(there * np.eye(len(_HEIGHTS))[classes[beside]])
    return np.nan_to_num(np.column_stack(columns)).clip(-5, 5).astype(np.float32)


def _sounds_that_bend_pitch(syllable: Syllable) -> list[bool]:
    initial, rhyme = syllable.initial, rhyme_of(syllable.initial, syllable.final)
    is_breathy, is_close = initial.endswith("h") or initial == "s", set(rhyme.vowels) <= {"i", "u"}
    return [not initial, initial in VOICED_INITIALS, is_breathy, rhyme.coda in NASALS, is_close]
