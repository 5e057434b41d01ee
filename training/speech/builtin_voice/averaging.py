"""Averages takes of one sound after aligning them in time, and picks the states to keep."""

from collections.abc import Sequence

import numpy as np
from scipy.fft import dct, idct

from taigilex.models.arrays import Float32s, Float64s
from taigilex.speech.phones import VOICED_INITIALS
from taigilex.speech.voices.envelopes import FEWEST_TAKES, Template, levels, sample_frames
from training.speech.builtin_voice.analysis import AnalysedTake

# Chosen, not tuned.
_MOST_TAKES = 30
_SHARE_KEPT = 0.5
_ROUNDS = 3
_ALIGNED_ORDERS = 16
_STEP_COSTS = (150.0, 0.0, 150.0, 500.0)  # for moving on by 0 to 3 frames
_ANCHOR = 15.0
_TILT_ORDERS = 5
_MOST_SHARPENING = 1.4
_TOLERANCE = 1.3  # decibels RMS by which a frame may differ from the line between two states


def average(takes: Sequence[AnalysedTake]) -> Template:
    chosen = _clearest(takes)
    boundary = round(np.median([t.boundary for t in chosen]))
    length = boundary + round(np.median([len(t.frames) - t.boundary for t in chosen]))
    places = [_linear_places(take, boundary, length) for take in chosen]
    aligned = np.stack([sample_frames(t.frames, at) for t, at in zip(chosen, places, strict=True)])
    for _ in range(_ROUNDS):
        mean = _mean(aligned)
        paths = [_warp(t.frames, mean, at) for t, at in zip(chosen, places, strict=True)]
        aligned = np.stack(
            [sample_frames(t.frames, at) for t, at in zip(chosen, paths, strict=True)]
        )
    coda = round(np.median([np.sum(at < t.coda) for t, at in zip(chosen, paths, strict=True)]))
    frames = _mean(aligned)
    first_voiced = 0 if chosen[0].initial in VOICED_INITIALS else boundary
    frames[first_voiced:] = _sharpen(frames[first_voiced:], aligned[:, first_voiced:])
    closures = [t.closure for t in chosen if t.before] or [chosen[0].closure]
    return Template(
        frames, boundary, max(coda, boundary + 4), round(np.median(closures)), len(chosen)
    )


def states(frames: Float32s) -> list[int]:
    """The few frames between which straight lines stay close to all of them."""
    kept = [0, len(frames) - 1]
    while True:
        at = np.interp(np.arange(len(frames)), kept, np.arange(len(kept)))
        errors = np.sqrt(((sample_frames(frames[kept], at) - frames) ** 2).mean(1))
        if errors.max() < _TOLERANCE:
            return kept
        kept = sorted([*kept, int(errors.argmax())])


def _clearest(takes: Sequence[AnalysedTake]) -> list[AnalysedTake]:
    """Long, steadily voiced and typical takes: quick ones fall short of their targets."""
    pictures = np.stack(
        [sample_frames(t.frames, _linear_places(t, 4 * bool(t.boundary), 14)) for t in takes]
    )
    oddness = np.sqrt(((pictures - np.median(pictures, 0)) ** 2).mean((1, 2)))
    lengths = np.log([len(t.frames) - t.boundary for t in takes])
    faults = np.array([_fault(take) for take in takes])
    costs = (
        oddness / np.median(oddness) + 1.5 * np.abs(lengths - np.percentile(lengths, 80)) + faults
    )
    count = int(np.clip(_SHARE_KEPT * len(takes), FEWEST_TAKES, _MOST_TAKES))
    return [takes[index] for index in np.argsort(costs)[:count]]


def _fault(take: AnalysedTake) -> float:
    voiced = take.hertz > 0
    fault = 1 - voiced[take.boundary :].mean()
    fault += 0.5 * bool(take.after)  # otherwise it ends in the sound after
    if not take.initial:
        fault += 0.6 * bool(take.before)  # otherwise it starts in the sound before
    elif take.initial in VOICED_INITIALS:
        fault += 0.5 * (1 - voiced[: take.boundary].mean())
    elif take.boundary > 6:
        fault += voiced[: take.boundary - 3].mean()
    return float(fault)


def _linear_places(take: AnalysedTake, boundary: int, length: int) -> Float64s:
    """Where each frame of the average falls in the take, if each part is stretched evenly."""
    initial = np.linspace(0, max(take.boundary - 1, 0), boundary)
    final = np.linspace(take.boundary, len(take.frames) - 1, length - boundary)
    return np.concatenate([initial, final])


def _warp(frames: Float32s, mean: Float32s, expected: Float64s) -> Float64s:
    """Dynamic time warping that stays near the `expected` places."""
    ours, theirs = (dct(x, norm="ortho")[:, :_ALIGNED_ORDERS] for x in (frames, mean))
    costs = (ours**2).sum(1) - 2 * theirs @ ours.T
    costs += _ANCHOR * (np.arange(len(frames)) - expected[:, None]) ** 2
    steps = np.arange(len(frames))[:, None] - np.arange(len(frames))
    moves = np.where(
        steps >= 0, np.take(_STEP_COSTS, steps, mode="clip") * np.maximum(steps - 2, 1), np.inf
    )
    total, choices = costs[0] + 200 * np.arange(len(frames)), []
    for row in costs[1:]:
        options = total + moves
        choices.append(options.argmin(1))
        total = options.min(1) + row
    path = [int((total - 200 * np.arange(len(frames))).argmin())]
    for choice in reversed(choices):
        path.append(int(choice[path[-1]]))
    return np.array(path[::-1], float)


def _mean(aligned: Float32s) -> Float32s:
    """The mean shape at the mean amplitude: a mean of decibels alone would lose the bursts."""
    mean = aligned.mean(0)
    level = 20 * np.log10((10 ** (levels(aligned) / 20)).mean(0))
    return np.asarray(mean + (level - levels(mean))[:, None], np.float32)


def _sharpen(frames: Float32s, aligned: Float32s) -> Float32s:
    """Averaging flattens formants; this gives them back the contrast that single takes have."""
    mean, takes = dct(frames, norm="ortho"), dct(aligned, norm="ortho")
    for orders in (slice(_TILT_ORDERS, 14), slice(14, None)):
        natural = (takes[..., orders] ** 2).sum(2).mean(0)
        factor = np.sqrt(natural / (mean[:, orders] ** 2).sum(1))
        mean[:, orders] *= np.minimum(factor, _MOST_SHARPENING)[:, None]
    sharp = idct(mean, norm="ortho")
    return np.asarray(sharp + (levels(frames) - levels(sharp))[:, None], np.float32)
