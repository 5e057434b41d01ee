"""Pitch tracking by autocorrelation (Boersma 1993), and pitch marks by waveform matching."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from taigilex.models.arrays import Float64s
from taigilex.speech.filters import quick_size
from taigilex.speech.sound import Samples, Sound

STEP = 0.01
"""Seconds between the frames of a pitch track; frame i is centred on i * STEP."""


class SearchRange(NamedTuple):
    """The lowest and highest pitch looked for, in hertz."""

    floor: float
    ceiling: float


MAN = SearchRange(60, 300)
WOMAN = SearchRange(100, 450)
ANYONE = SearchRange(60, 600)

# Chosen, not tuned; benchmarks.speech.psola compares the tracks with Praat's.
_BAND = 3000  # hertz; above it frication hides the periodicity of voiced sounds
_HISS_SHARE = 0.03  # with less of its power than this in the band, a frame is a hiss over a hum
_CANDIDATES = 4
_VOICING = 0.42  # the correlation at which voiced and unvoiced are equally likely
_SILENCE = 0.03  # of the loudest frame's peak
_OCTAVE_BIAS = 0.02
_JUMP_COST = 0.5  # for each octave between frames
_SWITCH_COST = 0.16
_UNVOICED_STEP = 0.005
_BLOCK = 2048  # frames analysed at once, which bounds memory


def track_pitch(samples: Samples, rate: int, search: SearchRange = WOMAN) -> Float64s:
    """Hertz every STEP seconds; 0 where unvoiced."""
    width = int(3 * rate / search.floor)
    centres = np.rint(np.arange(0, len(samples) + 1, STEP * rate)).astype(int)
    windows = sliding_window_view(np.pad(samples.astype(np.float32), (width // 2, width)), width)
    blocks = [
        _candidates(windows[centres[first : first + _BLOCK]], rate, search)
        for first in range(0, len(centres), _BLOCK)
    ]
    hertz, strength, peak = (np.concatenate(part) for part in zip(*blocks, strict=True))
    quiet = 2 - peak / (peak.max() + 1e-12) * (1 + _VOICING) / _SILENCE
    return _best_path(hertz, strength, _VOICING + np.maximum(quiet, 0))


def mark_pitch(
    samples: Samples, rate: int, search: SearchRange = WOMAN, track: Float64s | None = None
) -> Sound:
    """The samples with a mark on each period's centre of energy. `track` saves tracking again."""
    if track is None:
        track = track_pitch(samples, rate, search)
    edges = np.flatnonzero(np.diff(track > 0, prepend=False, append=False)).reshape(-1, 2)
    pulses: list[Float64s] = []
    for first, last in edges.tolist():
        run = _pulses(samples, rate, track[first:last], first)
        if pulses:
            run = run[run > pulses[-1][-1] + rate / search.ceiling]
        if len(run) >= 3:
            pulses.append(run)
    return with_marks(samples, rate, pulses)


def with_marks(samples: Samples, rate: int, pulses: list[Float64s]) -> Sound:
    """A Sound from its runs of glottal pulses, with unvoiced marks filling the gaps."""
    step = _UNVOICED_STEP * rate
    marks, voiced, previous = [], [], -step / 2
    for run in [*pulses, np.empty(0)]:
        following = run[0] if len(run) else len(samples) + step / 2
        between = previous >= 0 and len(run) > 0  # two runs must not read as one long period
        count = max(round((following - previous) / step) - 1, int(between or not pulses))
        gap = previous + (following - previous) * np.arange(1, count + 1) / (count + 1)
        marks += [gap, run]
        voiced += [np.zeros(count, bool), np.ones(len(run), bool)]
        previous = run[-1] if len(run) else previous
    return Sound(samples, np.concatenate(marks), np.concatenate(voiced))


def search_range_for(hertz: Float64s) -> SearchRange:
    """A range fitted to one speaker's pitch as tracked with ANYONE, to avoid octave errors."""
    low, high = np.percentile(hertz[hertz > 0], [25, 75])
    return SearchRange(max(50.0, 0.62 * float(low)), min(800.0, 1.7 * float(high)))


def _candidates(
    frames: Samples, rate: int, search: SearchRange
) -> tuple[Float64s, Float64s, Float64s]:
    """For each frame its likeliest pitches, their strengths, and the frame's peak amplitude."""
    width = frames.shape[1]
    size = quick_size(int(1.4 * width))
    window = np.hanning(width).astype(np.float32)
    frames = frames - frames.mean(1, keepdims=True)
    peak = np.abs(frames[:, width // 3 : -width // 3]).max(1)
    windowed = np.vstack([window, frames * window])
    spectra = np.fft.rfft(windowed, size)[:, : size * _BAND // rate]
    shortest, longest = int(rate / search.ceiling), int(rate / search.floor)
    # Cut off sheer, the edge of an s would ring like a tone.
    taper = np.linspace(2, 0, spectra.shape[1], dtype=np.float32).clip(max=1) ** 2
    lagged = np.fft.irfft((spectra.real**2 + spectra.imag**2) * taper, size)[:, : longest + 2]
    lagged /= lagged[:, :1] + _HISS_SHARE * np.vecdot(windowed, windowed)[:, None] + 1e-20
    correlation = (lagged[1:] / lagged[0])[:, shortest - 1 :]
    left, middle, right = correlation[:, :-2], correlation[:, 1:-1], correlation[:, 2:]
    bias = _OCTAVE_BIAS * np.log2(longest / np.arange(shortest, longest + 1, dtype=np.float32))
    score = np.where((middle > left) & (middle >= right), np.minimum(middle, 1) + bias, -1)
    best = np.argpartition(-score, _CANDIDATES, 1)[:, :_CANDIDATES]
    at = np.arange(len(best))[:, None], best
    curve = np.minimum(left[at] - 2 * middle[at] + right[at], -1e-9)
    shift = np.clip((left[at] - right[at]) / (2 * curve), -0.5, 0.5)
    return rate / (shortest + best + shift), score[at], peak


def _best_path(hertz: Float64s, strength: Float64s, unvoiced: Float64s) -> Float64s:
    octaves = np.log2(hertz)
    moves = np.full((len(hertz) - 1, _CANDIDATES + 1, _CANDIDATES + 1), -_SWITCH_COST)
    moves[:, :-1, :-1] = -_JUMP_COST * np.abs(octaves[1:, :, None] - octaves[:-1, None, :])
    moves[:, -1, -1] = 0
    scores = np.column_stack([strength, unvoiced])
    moves += scores[1:, :, None]
    total = scores[0]
    for move in moves:
        move += total
        total = move.max(1)
    path = [int(total.argmax())]
    for back in moves.argmax(2).tolist()[::-1]:
        path.append(back[path[-1]])
    return np.column_stack([hertz, np.zeros(len(hertz))])[np.arange(len(hertz)), path[::-1]]


def _pulses(samples: Samples, rate: int, hertz: Float64s, first_frame: int) -> Float64s:
    """One voiced run's marks: a chain of like waveforms, then moved as a whole onto the pulses."""
    hop = STEP * rate
    start = max(0, int((first_frame - 0.5) * hop))
    end = min(len(samples), int((first_frame + len(hertz) - 0.5) * hop))
    if end - start < 2 * rate / hertz.min():
        return np.empty(0)
    margin = int(3 * rate / hertz.min())
    padded = np.zeros(end - start + 2 * margin, np.float32)
    lead = min(start, margin)
    context = samples[start - lead : end + margin]
    padded[margin - lead : margin - lead + len(context)] = context
    frames = (first_frame + np.arange(len(hertz))) * hop - start + margin
    periods = np.interp(np.arange(len(padded)), frames, rate / hertz)
    anchor = margin + float(np.abs(samples[start:end]).argmax())
    earlier = _chain(padded, periods, anchor, -1, margin)
    later = _chain(padded, periods, anchor, 1, margin)
    marks = np.array([*earlier[::-1], anchor, *later])
    marks = _centre_on_energy(padded, marks) - margin + start
    return marks[(marks >= start) & (marks < end)]


def _chain(
    samples: Samples, periods: Float64s, mark: float, direction: int, margin: int
) -> list[float]:
    """Steps a period at a time, each step as long as makes the waveform repeat best."""
    marks = []
    while margin <= mark < len(samples) - margin:
        centre = round(mark)
        period = float(periods[centre + direction * int(periods[centre] / 2)])
        half, reach, step = int(period / 2), int(period * 0.12) + 1, direction * round(period)
        ahead = samples[centre + step - half - reach : centre + step + half + reach]
        match = np.correlate(ahead, samples[centre - half : centre + half])
        energy = np.correlate(ahead * ahead, np.ones(2 * half, np.float32))
        match /= np.sqrt(energy + 1e-12)
        best = int(match.argmax())
        if 0 < best < 2 * reach:
            left, middle, right = match[best - 1 : best + 2].tolist()
            mark += step + best - reach + (left - right) / (2 * (left - 2 * middle + right) - 1e-20)
        else:
            mark += direction * period
        marks.append(mark)
    return marks


def _centre_on_energy(samples: Samples, marks: Float64s) -> Float64s:
    """Puts every take's marks at one phase of the period, so that takes join in step."""
    counts = np.arange(len(marks))
    positions = np.arange(int(marks[0]) + 1, int(marks[-1]))
    phase = (2 * np.pi * np.interp(positions, marks, counts)).astype(np.float32)
    energy = (samples[positions] - 0.9 * samples[positions - 1]) ** 2
    offset = np.arctan2(energy @ np.sin(phase), energy @ np.cos(phase)) / (2 * np.pi)
    return np.asarray(marks + offset * np.gradient(marks))
