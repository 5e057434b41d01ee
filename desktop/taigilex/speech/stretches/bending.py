"""Bends the recorded pitch, smoothly and only as far as each tone needs."""

from collections.abc import Sequence

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.speech.prosody import Plan
from taigilex.speech.stretches.chain import Chain
from taigilex.speech.stretches.joins import voiced_joins
from taigilex.speech.tone_model import CONTOUR_POINTS

# The leeway was narrowed until the tones of the MOE dev sentences were plain (docs/voice.md).
# Semitones (root mean square) by which a contour may miss its target in height, slope, curve and
# finer shape. Neighbouring tones lie three or more apart.
_LEEWAY = np.array([0.6, 0.2, 0.25, 0.3, 0.3])
_SLOPE = 1  # its place among those
_MOVING = 0.8  # a tone with more slope than this may be steeper by as much, but no flatter
_JOIN_REACH = 0.07  # seconds each side of a join over which a step in pitch is evened out
_GRID = 0.005  # seconds
_SMOOTHING = np.hanning(13) / np.hanning(13).sum()  # over the grid
_MOST_BEND = 14.0  # semitones
_TREMOR = 0.15  # the most semitones of its own quick movement that a dictionary form keeps
_SHAPES = np.linalg.qr(np.vander(CONTOUR_POINTS, increasing=True))[0] * len(CONTOUR_POINTS) ** 0.5


def bent_pitch(
    chain: Chain, recorded: Float64s, times: Float64s, plans: Sequence[Plan], exact: bool
) -> Float64s:
    """Semitones for each link, from those `recorded`, which are NaN where it has no voice.

    `times` are the seconds at which the links start, and the last ends.
    """
    voiced = ~np.isnan(recorded)
    if not voiced.any():
        return np.zeros(len(recorded))
    spans = times[[(links.voice_start, links.voice_end) for links in chain.syllables],]
    times = times[:-1]
    own = np.interp(times, times[voiced], recorded[voiced])
    for at in voiced_joins(chain):
        step = _median(own[at : at + 3]) - _median(own[max(at - 3, 0) : at])
        distances = times - (times[at - 1] + times[at]) / 2
        own -= step / 2 * np.sign(distances) * (1 - np.abs(distances) / _JOIN_REACH).clip(0)
    trend = _smoothed(times, times, own)
    targets = np.array([plan.semitones for plan in plans])
    points = spans[:, :1] + np.diff(spans) * CONTOUR_POINTS
    if exact or plans[0].to_copy:
        # The contours run on to the ends of their finals.
        edges = targets[:, [0, -1]] + (targets[:, [0, -1]] - targets[:, [1, -2]]) / 3
        corners = np.column_stack([spans[:, 0], points, spans[:, 1]]).ravel()
        line = np.column_stack([edges[:, 0], targets, edges[:, 1]]).ravel()
        tremor = 0 if exact else (own - trend).clip(-_TREMOR, _TREMOR)
        return np.asarray(_smoothed(times, corners, line) + tremor)
    misses = np.interp(points, times, trend) - targets
    wanted = (_allowed(misses, targets) - misses).ravel()
    # Smoothing takes away some of the bend, so that much more is asked for.
    lost = wanted - _smoothed(points.ravel(), points.ravel(), wanted)
    bend = _smoothed(times, points.ravel(), wanted + lost)
    return np.asarray(own + bend.clip(-_MOST_BEND, _MOST_BEND))


def _allowed(misses: Float64s, targets: Float64s) -> Float64s:
    """As much of each contour's miss as leaves its tone plain."""
    count = len(CONTOUR_POINTS)
    slopes = targets @ _SHAPES[:, _SLOPE] / count
    lowest, highest = (np.tile(sign * _LEEWAY, (len(targets), 1)) for sign in (-1, 1))
    for moving, limits in ((slopes > _MOVING, (0, _MOVING)), (slopes < -_MOVING, (-_MOVING, 0))):
        lowest[moving, _SLOPE], highest[moving, _SLOPE] = limits
    return np.asarray((misses @ _SHAPES / count).clip(lowest, highest) @ _SHAPES.T)


def _median(values: Float64s) -> float:
    return float(sorted(values.tolist())[len(values) // 2])


def _smoothed(times: Float64s, corners: Float64s, values: Float64s) -> Float64s:
    """The line through the corners, with them rounded off, at `times`."""
    margin = len(_SMOOTHING) * _GRID
    grid = np.arange(-margin, times[-1] + margin, _GRID)
    line = np.convolve(np.interp(grid, corners, values), _SMOOTHING, "same")
    return np.asarray(np.interp(times, grid, line))
