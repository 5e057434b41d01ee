"""TD-PSOLA: gives pieces of recorded speech a new timing and pitch, and joins them.

All pieces share one train of glottal pulses, so voiced pieces meet in step. Unvoiced stretches
change only in length, and time that no piece covers is silence.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import ArrayLike, NDArray

from taigilex.models.arrays import Float64s
from taigilex.speech.sound import Samples, Sound

# Chosen, not tuned.
_LONGEST_PERIOD = 0.02
_PULSE_GRID = 0.002  # seconds between the points at which the pitch contour is integrated
_HELD = 0.3  # the source moving on more slowly than this, as in a sung note
_BLOCK = 256  # grains shaped at once: few enough to stay in the processor's cache
# Seconds between unvoiced grains. Uneven, because evenly repeated noise buzzes.
_NOISE_STEPS = np.random.default_rng(0).uniform(0.003, 0.007, 251)


class Piece(NamedTuple):
    """Part of a Sound and where it goes. Time is warped linearly between the knots."""

    sound: Sound
    source: Sequence[float]
    """Knots in the sound, in samples."""
    target: Sequence[float]
    """Where each knot falls in the output, in samples, ascending."""
    gain: float | Sequence[float] = 1.0
    """One factor, or one at each knot. Overlapping pieces add, so opposite ramps cross-fade."""


class Grains(NamedTuple):
    """Windowed cuts of the source, each with its place in the output. All in samples."""

    source: Float64s
    target: Float64s
    left: Float64s
    right: Float64s
    gain: Float64s
    voiced: Float64s
    """1 or 0."""


def overlap_add(
    pieces: Sequence[Piece], pitch_at: ArrayLike, pitch: ArrayLike, rate: int, length: int
) -> Samples:
    """`length` samples whose voiced parts have `pitch` hertz at the output samples `pitch_at`."""
    if not pieces or length <= 0:
        return np.zeros(max(length, 0), np.float32)
    pulses = _pulse_train(pitch_at, pitch, rate, length)
    steps = np.resize(_NOISE_STEPS, int(length / rate / _NOISE_STEPS.min()) + 2)
    noise = np.cumsum(np.rint(steps * rate))
    margin = int(_LONGEST_PERIOD * rate) + 4
    silence = np.zeros(2 * margin, np.float32)
    sources, planned, offset = [silence], [], len(silence)
    for piece in pieces:
        grains = _plan(piece, pulses, noise, rate)
        planned.append(np.array(grains._replace(source=grains.source + offset)))
        sources += [piece.sound.samples, silence]
        offset += len(piece.sound.samples) + len(silence)
    source = np.concatenate(sources, dtype=np.float32)
    return add_grains(source, Grains(*np.hstack(planned)), rate, length)


def add_grains(source: Samples, grains: Grains, rate: int, length: int) -> Samples:
    """The source must have silence at each end, twice as long as the longest period."""
    longest = _LONGEST_PERIOD * rate
    margin = int(longest) + 4
    widths = {"left": grains.left.clip(1, longest), "right": grains.right.clip(1, longest)}
    table = np.array(grains._replace(**widths))[:, (grains.target >= 0) & (grains.target < length)]
    # Each block is cut as wide as its widest grain, so like widths go together.
    table = table[:, Grains(*table).left.argsort(kind="stable")]
    output = np.zeros(length + 2 * margin, np.float32)
    for first in range(0, table.shape[1], _BLOCK):
        _add(output, source, Grains(*table[:, first : first + _BLOCK]), margin)
    return output[margin:-margin]


def reshape(sound: Sound, rate: int, length: int, pitch: ArrayLike) -> Samples:
    """A whole sound stretched evenly to `length` samples, with `pitch` spread evenly over it."""
    hertz = np.atleast_1d(pitch)
    piece = Piece(sound, (0, len(sound.samples)), (0, length))
    return overlap_add([piece], np.linspace(0, length, len(hertz)), hertz, rate, length)


def _pulse_train(pitch_at: ArrayLike, pitch: ArrayLike, rate: int, length: int) -> Float64s:
    """The instants at which the contour completes each cycle, from before 0 to past `length`."""
    step, margin = _PULSE_GRID * rate, 3 * _LONGEST_PERIOD * rate
    grid = np.arange(-margin, length + margin, step)
    hertz = np.interp(grid - step / 2, np.asarray(pitch_at, float), np.asarray(pitch, float))
    cycles = np.cumsum(np.maximum(hertz, 1 / _LONGEST_PERIOD)) * _PULSE_GRID
    return np.asarray(np.interp(np.arange(1, cycles[-1]), cycles, grid))


def _plan(piece: Piece, pulses: Float64s, noise: Float64s, rate: int) -> Grains:
    """Takes the pulses where the source is voiced and the noise grid where it is not."""
    sound, span = piece.sound, (piece.target[0], piece.target[-1])
    first, last = pulses.searchsorted(span)
    noise_first, noise_last = noise.searchsorted(span)
    target = np.concatenate([pulses[first:last], noise[noise_first:noise_last]])
    source = np.interp(target, piece.target, piece.source).clip(0, len(sound.samples))
    nearest = ((sound.marks[1:] + sound.marks[:-1]) / 2).searchsorted(source)
    voiced = sound.voiced[nearest]
    kept = np.flatnonzero(voiced == (np.arange(len(target)) < last - first))
    kept = kept[target[kept].argsort()]
    if not len(kept):
        return Grains(*np.empty((len(Grains._fields), 0)))
    target, source, nearest, voiced = target[kept], source[kept], nearest[kept], voiced[kept]

    longest = _LONGEST_PERIOD * rate
    spacing = _gaps(target, _NOISE_STEPS[0] * rate)
    if voiced[0]:
        spacing[0] = pulses[max(first, 1)] - pulses[max(first, 1) - 1]
    if voiced[-1]:
        after = min(last, len(pulses) - 1)
        spacing[-1] = pulses[after] - pulses[after - 1]
    spacing = spacing.clip(1, longest)
    periods = _gaps(sound.marks, None)
    # A window wider than the source's period would let the old pitch through.
    left = np.where(voiced, np.minimum(spacing[:-1], periods[nearest]), spacing[:-1])
    right = np.where(voiced, np.minimum(spacing[1:], periods[nearest + 1]), spacing[1:])
    # Lowering the pitch leaves fewer pulses, and so less power.
    gain = np.sqrt((spacing[:-1] + spacing[1:]) / (left + right)).clip(1, 1.5)
    gain *= np.interp(target, piece.target, np.broadcast_to(piece.gain, len(piece.target)))
    centres = np.where(voiced, sound.marks[nearest], np.rint(source))
    grains = Grains(centres, target, left, right, gain, voiced.astype(float))
    held = voiced & (_gaps(source, np.inf)[1:] < _HELD * right)
    return _blended(grains, sound, source, nearest, held) if held.any() else grains


def _blended(
    grains: Grains,
    sound: Sound,
    wanted: Float64s,
    nearest: NDArray[np.intp],
    held: NDArray[np.bool_],
) -> Grains:
    """Mixes the two periods around each held grain: stepping from one to the next would tick."""
    other = (nearest + np.where(wanted > grains.source, 1, -1)).clip(0, len(sound.marks) - 1)
    held = held & sound.voiced[other] & (other != nearest)
    share = np.zeros(len(held))
    share[held] = (wanted - grains.source)[held] / (sound.marks[other] - grains.source)[held]
    second = grains._replace(source=sound.marks[other], gain=grains.gain * share)
    first = grains._replace(gain=grains.gain * (1 - share))
    return Grains(*np.hstack([np.array(first), np.array(second)[:, held]]))


def _gaps(points: Float64s, outer: float | None) -> Float64s:
    """The gap before each point and after the last; the outer two copy their neighbours."""
    gaps = np.empty(len(points) + 1)
    gaps[1:-1] = points[1:] - points[:-1]
    if outer is None and len(points) > 1:
        gaps[0], gaps[-1] = gaps[1], gaps[-2]
    else:
        gaps[0] = gaps[-1] = outer or np.inf
    return gaps


def _add(output: Samples, source: Samples, grains: Grains, margin: int) -> None:
    before, after = int(grains.left.max()) + 1, int(grains.right.max()) + 2
    width = before + after
    starts = np.floor(grains.target).astype(np.intp)
    lateness = grains.target - starts
    read_at = grains.source - lateness
    whole = np.floor(read_at).astype(np.intp)
    cuts = _shifted(sliding_window_view(source, width + 3)[whole - before - 1], read_at - whole)

    time = np.arange(-before, after, dtype=np.float32) - _column(lateness)
    angle = np.maximum(time * _column(-np.pi / grains.left), time * _column(np.pi / grains.right))
    window = np.cos(np.minimum(angle, np.float32(np.pi), out=angle), out=angle)
    window += 1
    # A window much shorter than the period holds an offset, which would add up to a thump.
    cuts -= _column(grains.voiced * np.vecdot(cuts, window) / window.sum(1))
    cuts *= window
    cuts *= _column(grains.gain / 2)
    for start, cut in zip((starts + margin - before).tolist(), cuts, strict=True):
        output[start : start + width] += cut


def _shifted(rows: Samples, fraction: Float64s) -> Samples:
    """Each row read between its samples (cubic Lagrange): whole-sample pulses would be rough."""
    x = _column(fraction)
    shifted = rows[:, :-3] * (-x * (x - 1) * (x - 2) / 6)
    shifted += rows[:, 1:-2] * ((x + 1) * (x - 1) * (x - 2) / 2)
    shifted += rows[:, 2:-1] * (-(x + 1) * x * (x - 2) / 2)
    shifted += rows[:, 3:] * ((x + 1) * x * (x - 1) / 6)
    return shifted.astype(np.float32, copy=False)


def _column(values: Float64s) -> Samples:
    return values.astype(np.float32)[:, None]
