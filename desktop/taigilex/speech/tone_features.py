"""What a syllable's tone is judged by, read from a track of `pitchmarks.track_pitch`."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.speech.pitchmarks import STEP
from taigilex.speech.sound import Samples
from taigilex.speech.tone_model import CONTOUR_POINTS

# Chosen, not tuned.
_FEWEST_FRAMES = 3
_LEAP = 4.0  # semitones between frames; no voice moves so fast, so the track has slipped
_AUDIBLE_DB = 30
_LONGEST_BREAK = 3  # frames
_FAINT = 0.04  # of the strongest run's amplitude and length together


class VoicedSpan(NamedTuple):
    """Seconds into a recording."""

    start: float
    end: float


def voiced_spans(samples: Samples, rate: int, track: Float64s) -> list[VoicedSpan]:
    """The runs of voice in order, without clicks, breaths and hum."""
    energy = np.append(0, np.cumsum(samples.astype(float) ** 2))
    centres = np.arange(len(track)) * STEP
    low, high = (((centres + side) * rate).astype(int) for side in (-STEP, STEP))
    amplitude = np.sqrt(energy.take(high, mode="clip") - energy.take(low, mode="clip"))
    frames = np.flatnonzero((track > 0) & (amplitude > amplitude.max() / 10 ** (_AUDIBLE_DB / 20)))
    runs = np.split(frames, np.flatnonzero(np.diff(frames) > _LONGEST_BREAK) + 1)
    strongest = max(amplitude[run].sum() for run in runs)
    return [
        VoicedSpan(run[0] * STEP, run[-1] * STEP)
        for run in runs
        if len(run) >= _FEWEST_FRAMES and amplitude[run].sum() > _FAINT * strongest
    ]


def contour_of(track: Float64s, span: VoicedSpan, middle: float) -> Float64s | None:
    """Semitones from `middle` hertz at CONTOUR_POINTS of the span; None if it is hardly voiced."""
    first, last = round(span.start / STEP), round(span.end / STEP)
    frames = first + np.flatnonzero(track[first : last + 1])
    semitones = 12 * np.log2(track[frames] / middle)
    # Creak is tracked an octave off, so only the longest run without a leap is believed.
    leaps = np.flatnonzero(np.abs(np.diff(semitones)) > _LEAP + np.diff(frames) - 1)
    steady = max(np.split(np.arange(len(frames)), leaps + 1), key=len)
    if len(steady) < _FEWEST_FRAMES:
        return None
    points = first + np.array(CONTOUR_POINTS) * (last - first)
    return np.asarray(np.interp(points, frames[steady], semitones[steady]))


def tone_features(track: Float64s, spans: Sequence[VoicedSpan], middle: float) -> Float64s:
    """A row for each syllable of one phrase, given where their finals lie; NaN for no pitch.

    A row is the contour, its four steps, the log of its seconds, the height of the syllables
    before and after (its own at an edge), the share of the phrase before it, and 1 for the last.
    """
    blank = np.full(len(CONTOUR_POINTS), np.nan)
    found = (contour_of(track, span, middle) for span in spans)
    contours = np.array([blank if contour is None else contour for contour in found])
    heights = contours.mean(1)
    beside = np.pad(heights, 1, constant_values=np.nan)
    before, after = (np.where(np.isnan(side), heights, side) for side in (beside[:-2], beside[2:]))
    seconds = np.log([max(span.end - span.start, STEP) for span in spans])
    order = np.arange(len(spans))
    places = order / len(spans), order == len(spans) - 1
    return np.column_stack([contours, np.diff(contours), seconds, before, after, *places])
