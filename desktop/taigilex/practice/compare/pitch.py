"""A speaker's pitch: its track, its range, and its contour over each syllable."""

import math
from typing import NamedTuple

import numpy as np
from numpy import fft

from taigilex.models.arrays import Float32s, Float64s
from taigilex.practice.compare.aligner import Placed
from taigilex.practice.compare.frames import RATE
from taigilex.speech.filters import quick_size
from taigilex.speech.pitchmarks import ANYONE, STEP, SearchRange, search_range_for, track_pitch
from taigilex.speech.sound import Samples

POINTS = 8
"""Evenly spaced over a contour."""
RANGE_PERCENTILES = (5, 95)
# All chosen, not tuned.
_TRACKED_RATE = RATE // 2
_RUMBLE = 55  # hertz
_EDGE = 0.06  # of a final, at each end, where its neighbours bend the pitch
_AUDIBLE_DB = 24  # below the syllable's peak
_LEAP = 3.5  # semitones between frames; no voice moves so fast, so the track has slipped
_FEWEST_FRAMES = 3
_NARROWEST = 6.0  # semitones


class SpeakerRange(NamedTuple):
    """Hertz at about the 5th and 95th percentile of a person's speech."""

    low: float
    high: float

    def heights(self, semitones: Float64s) -> Float64s:
        """0 at the bottom of the range and 1 at its top."""
        low, high = 12 * math.log2(self.low), 12 * math.log2(self.high)
        return (semitones - (low + high) / 2) / max(high - low, _NARROWEST) + 0.5


class SaidPitch(NamedTuple):
    """Of one syllable."""

    semitones: Float64s
    """Above 1 Hz, at POINTS of the final; NaN when it is hardly voiced."""
    seconds: float
    """For which the final can be heard."""
    lead: float
    """The share of that before its pitch can be followed."""
    tail: float
    """The share after; a low voice creaks."""
    gap: float
    """Seconds from there to the next syllable; infinite for the last."""

    @property
    def is_voiced(self) -> bool:
        return not math.isnan(self.semitones[0])


def track_anyone(samples: Samples) -> Float64s:
    """Hertz every STEP, of samples at RATE. A first pass finds whose voice to look for."""
    size = 2 * quick_size(len(samples) // 2 + RATE // 20)
    spectrum = fft.rfft(samples, size)[: size // 4 + 1]
    hertz = np.linspace(0, _TRACKED_RATE / 2, len(spectrum))
    spectrum *= np.interp(hertz, [_RUMBLE / 2, _RUMBLE, 3500, 4000], [0, 1, 1, 0])
    low = np.asarray(fft.irfft(spectrum, size // 2)[: len(samples) // 2], np.float32)
    rough = track_pitch(low, _TRACKED_RATE, ANYONE)
    if not rough.any():
        return rough
    floor, ceiling = search_range_for(rough)
    return track_pitch(low, _TRACKED_RATE, SearchRange(floor, max(ceiling, 3 * floor)))


def said_pitches(track: Float64s, power: Float32s, syllables: list[Placed]) -> list[SaidPitch]:
    track = np.pad(track, (0, max(0, len(power) - len(track))))
    starts = [*(one.start for one in syllables[1:]), math.inf]
    return [
        _said_pitch(track[final:end], power[final:end].sum(1), following - end)
        for (_, final, end), following in zip(syllables, starts, strict=True)
    ]


def _said_pitch(track: Float64s, power: Float32s, gap: float) -> SaidPitch:
    audible = np.flatnonzero(power >= power.max() / 10 ** (_AUDIBLE_DB / 10))
    gap = (gap + len(power) - 1 - audible[-1]) * STEP
    heard = slice(audible[0], audible[-1] + 1)
    track, power = track[heard], power[heard]
    count, frames = len(track), np.flatnonzero(track)
    semitones = 12 * np.log2(track[frames])
    leaps = np.flatnonzero(np.abs(np.diff(semitones)) > _LEAP + 0.5 * (np.diff(frames) - 1))
    runs = np.split(np.arange(len(frames)), leaps + 1)
    steady = max(runs, key=lambda run: float(np.sqrt(power[frames[run]]).sum()))
    if len(steady) < _FEWEST_FRAMES:
        return SaidPitch(np.full(POINTS, np.nan), count * STEP, 1.0, 1.0, gap)
    first, last = frames[steady[[0, -1]]].tolist()
    points = first + np.linspace(_EDGE, 1 - _EDGE, POINTS) * (last - first)
    contour = np.interp(points, frames[steady], semitones[steady])
    return SaidPitch(contour, count * STEP, first / count, 1 - (last + 1) / count, gap)


def range_of(pitches: list[SaidPitch]) -> SpeakerRange:
    """Of a speaker who said both high and low tones. At least one must be voiced."""
    semitones = np.nanpercentile([one.semitones for one in pitches], RANGE_PERCENTILES)
    return SpeakerRange(*(2 ** (semitones / 12)).tolist())
