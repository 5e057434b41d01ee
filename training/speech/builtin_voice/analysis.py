"""The spectral envelope of every aligned syllable, frame by frame (after Morise's CheapTrick)."""

from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft

from taigilex.models.arrays import Float32s, Float64s
from taigilex.speech.phones import (
    STOP_CODAS,
    VOICED_INITIALS,
    Rhyme,
    first_sound,
    last_sound,
    rhyme_of,
)
from taigilex.speech.pitchmarks import STEP, track_pitch
from taigilex.speech.sound import Samples
from taigilex.speech.voices.envelopes import levels
from taigilex.speech.voices.vocoder import BANDS, FRAME, RATE, interpolation
from training.speech.recorded_voice.refine import Cut

# Chosen, not tuned.
_SIZE = 512
_UNVOICED_PITCH = 400  # sets a 7.5 ms window, short enough for a burst
_PAUSE = int(0.06 * RATE)
_INTO_CLOSURE = 4 * FRAME  # the vowel's last moments tell -p, -t and -k apart
_PEAK_DB = -21.0
_FLOOR_DB = -85.0


class AnalysedTake(NamedTuple):
    """One take, from its release to the end of its sound. Positions count frames."""

    initial: str
    rhyme: Rhyme
    frames: Float32s
    """Decibels in each band, with the loudest part of the final at one level."""
    hertz: Float64s
    boundary: int
    coda: int
    closure: int
    before: str
    """The neighbouring sound; empty for a pause."""
    after: str


def analyse(samples: Samples, cuts: list[Cut]) -> list[AnalysedTake]:
    track = track_pitch(samples, RATE)
    windows = sliding_window_view(np.pad(samples, (_SIZE // 2, _SIZE)), _SIZE)
    joins = [
        (last_sound(a.initial, a.final), first_sound(b.initial, b.final))
        if b.start - a.end < _PAUSE
        else ("", "")
        for a, b in pairwise(cuts)
    ]
    joins = [("", ""), *joins, ("", "")]
    found = []
    for cut, ((before, _), (_, after)) in zip(cuts, pairwise(joins), strict=True):
        rhyme = rhyme_of(cut.initial, cut.final)
        end = min(cut.coda + _INTO_CLOSURE, len(samples)) if rhyme.coda in STOP_CODAS else cut.end
        centres = np.arange(cut.release + FRAME // 2, end, FRAME)
        boundary, coda = (int(n) for n in centres.searchsorted([cut.boundary, cut.coda]))
        hertz = track[np.rint(centres / RATE / STEP).astype(int).clip(max=len(track) - 1)]
        voiced = np.flatnonzero(hertz)
        if np.count_nonzero(hertz[boundary:]) < 10 or (cut.initial and not boundary):
            continue
        pitch = np.interp(np.arange(len(hertz)), voiced, hertz[voiced])
        if cut.initial not in VOICED_INITIALS:
            pitch[:boundary] = _UNVOICED_PITCH
        frames = _envelopes(windows[centres], pitch.astype(np.float32)[:, None])
        frames += _PEAK_DB - np.percentile(levels(frames[boundary:]), 85)
        found.append(
            AnalysedTake(
                cut.initial, rhyme, np.maximum(frames, _FLOOR_DB), hertz, boundary, coda,
                closure=round((cut.release - cut.start) / FRAME),
                before=before,
                after=after,
            )
        )  # fmt: skip
    return found


def _envelopes(frames: Float32s, pitch: Float32s) -> Float32s:
    """Windows of three periods, smoothed over a harmonic's width so that no pitch remains."""
    cycles = np.arange(-_SIZE // 2, _SIZE // 2, dtype=np.float32) * pitch / RATE
    window = (1 + np.cos(np.pi * np.minimum(np.abs(cycles) / 1.5, 1))).astype(np.float32)
    frames = frames - (frames * window).sum(1, keepdims=True) / window.sum(1, keepdims=True)
    power = np.abs(fft.rfft(frames * window)) ** 2 / (window**2).sum(1, keepdims=True)
    bins, fundamental = np.arange(power.shape[1]), pitch * _SIZE / RATE
    # Nothing is known below the first harmonic, yet the voice may be asked to go lower.
    power = np.take_along_axis(power, np.maximum(bins, np.rint(fundamental).astype(int)), 1)
    lags = np.abs(fft.fftfreq(_SIZE, 1 / _SIZE)).astype(np.float32) * pitch / RATE
    smooth = fft.rfft(fft.irfft(power.astype(float)) * np.sinc(lags.astype(float) * 2 / 3)).real
    decibels = 10 * np.log10(np.maximum(smooth, 0.1 * power) + 1e-13).astype(np.float32)
    lifter = np.sinc(lags) * (1.3 - 0.3 * np.cos(2 * np.pi * lags))
    return np.asarray(fft.rfft(fft.irfft(decibels) * lifter).real @ _to_bands(), np.float32)


@cache
def _to_bands() -> Float32s:
    """Averages the bins around each band."""
    weights = interpolation(BANDS, fft.rfftfreq(_SIZE, 1 / RATE)).T
    return np.asarray(weights / weights.sum(0), np.float32)
