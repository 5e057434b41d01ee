"""Lays a phrase's units out in time and gives them their planned pitch."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.speech.context import PAUSE, UNKNOWN
from taigilex.speech.inventory import Unit, voiced_end
from taigilex.speech.phones import CATCH, STOP_CODAS, STOPS, VOICED_INITIALS, rhyme_of
from taigilex.speech.prosody import Plan
from taigilex.speech.psola import Piece, overlap_add
from taigilex.speech.sound import Samples
from taigilex.speech.tone_model import CONTOUR_POINTS, tone_model

# Lengths are in seconds. _BURST_LEAD, _SHARED_CLOSURE, _NEIGHBOUR, _CATCH, _HOLD and _MURMUR were
# tuned by trial on the MOE dev sentences (docs/voice.md); the others were chosen.
_EDGE = 0.02  # of silence at each end, where the outermost grains die away
_CROSS_FADE = 0.008  # each side of a join
_FADE_IN = 0.012
_FADE_OUT = 0.035  # a longer fade hides the off-glide of -au or -ue
_CUT_OFF = 0.015  # how fast a closure stops the vowel
_BURST_LEAD = 0.012
_CODA_CLOSURE = 0.06
_SHARED_CLOSURE = 0.04  # a coda's part when a stop follows
_NEIGHBOUR = 0.025
_CATCH = 0.04
_TRANSITION = 0.03  # at each end of a final; it carries the consonant, so it is stretched least
_HOLD = (0.45, 0.15)  # the share of a held final that goes to this last share of its take
_MURMUR = 0.4  # the gain at the start of a closure
_PEAK = 0.97
_UNASPIRATED = 0.04  # a stop whose burst is usually shorter than this has no aspiration
_CONSONANT_RANGE = (0.9, 1.3)  # of its usual length


class Timing(NamedTuple):
    """Where a syllable falls, in seconds into its phrase."""

    start: float
    release: float
    boundary: float
    voiced_end: float
    end: float


class Rendered(NamedTuple):
    samples: Samples
    timings: list[Timing]
    pitch_at: Float64s
    """Seconds at which the target pitch has a corner."""
    hertz: Float64s


def render(
    plans: Sequence[Plan],
    units: Sequence[Unit | None],
    rate: int,
    to_hertz: Callable[[Float64s], Float64s],
) -> Rendered:
    """Planned pitch and length to samples. A syllable with no unit is silence."""
    timings, pieces = list[Timing](), list[Piece]()
    for at, (plan, unit) in enumerate(zip(plans, units, strict=True)):
        unit = unit and _without_neighbours(plan, unit, rate)
        timings.append(_timing(plan, unit, timings[-1].end if timings else _EDGE, rate))
        if unit:
            previous = plans[at - 1].syllable if at and units[at - 1] else None
            voiced_before = previous is not None and not previous.checked and plan.before != CATCH
            pieces.append(_piece(plan, unit, timings[-1], voiced_before, rate))
    pitch_at, semitones = _pitch_line(plans, timings)
    hertz = to_hertz(semitones)
    length = round((timings[-1].end + _EDGE) * rate)
    samples = overlap_add(pieces, pitch_at * rate, hertz, rate, length)
    return Rendered(limited(samples), timings, pitch_at, hertz)


def limited(samples: Samples) -> Samples:
    """Turned down, if they would clip."""
    return samples * np.float32(_PEAK / max(_PEAK, float(np.abs(samples).max())))


def _without_neighbours(plan: Plan, unit: Unit, rate: int) -> Unit:
    """Beside a pause, drop the glide to a recorded neighbour that is no longer there."""
    take = unit.take
    glide = round(min(_NEIGHBOUR * rate, (take.end - take.boundary) / 6))
    if not plan.after and take.after not in (PAUSE, UNKNOWN) and voiced_end(take) == take.end:
        take = take._replace(end=take.end - glide, coda=min(take.coda, take.end - glide))
    if not plan.before and take.before not in (PAUSE, UNKNOWN) and not take.initial:
        start = min(take.start + glide, voiced_end(take) - 1)
        take = take._replace(start=start, release=start, boundary=start)
    return unit._replace(take=take)


def _timing(plan: Plan, unit: Unit | None, start: float, rate: int) -> Timing:
    initial = plan.syllable.initial
    closure, usual, _ = tone_model().initials[initial]
    own = (unit.take.boundary - unit.take.release) / rate if unit else usual
    if initial in STOPS and usual < _UNASPIRATED:
        consonant = min(own, 2 * usual)  # a stretched burst would sound aspirated
    else:
        shortest, longest = (share * usual for share in _CONSONANT_RANGE)
        consonant = float(np.clip(own, shortest, longest)) * plan.pace if own else 0.0
    if initial in STOPS:
        closure = closure * plan.pace if plan.before else 2 * _BURST_LEAD
    if plan.before == CATCH:
        start += _CATCH * plan.pace
    boundary = start + closure + consonant
    coda = 0.0
    if plan.is_closed:
        coda = _SHARED_CLOSURE if plan.after in STOPS | {CATCH} else _CODA_CLOSURE
    final_end = boundary + plan.seconds
    return Timing(start, start + closure, boundary, final_end, final_end + coda * plan.pace)


def _piece(plan: Plan, unit: Unit, timing: Timing, voiced_before: bool, rate: int) -> Piece:
    start_knots, start_gains = _start(plan, unit, timing, voiced_before, rate)
    end_knots, end_gains = _end(plan, unit, timing, rate)
    knots = np.array([*start_knots, *_final(plan, unit, timing, rate), *end_knots])
    gains = np.array([*start_gains, *end_gains])
    times = np.union1d(knots[:, 0], gains[:, 0])
    source = np.interp(times, *knots.T) * rate
    gain = np.interp(times, *gains.T) * plan.gain
    sound = unit.sound
    if plan.syllable.initial not in VOICED_INITIALS:  # a burst or a hiss must not take the pitch
        sound = sound._replace(voiced=sound.voiced & (sound.marks >= unit.take.boundary))
    return Piece(sound, source.tolist(), (times * rate).tolist(), gain.tolist())


_Knots = list[tuple[float, float]]


def _start(
    plan: Plan, unit: Unit, timing: Timing, voiced_before: bool, rate: int
) -> tuple[_Knots, _Knots]:
    """Output time against source time, and against gain, up to the final."""
    start, release = unit.take.start / rate, unit.take.release / rate
    if plan.syllable.initial in STOPS:
        lead = (timing.release - _BURST_LEAD, release - _BURST_LEAD)
        # The take's closure holds the dying voice of whatever was recorded before it.
        murmur = _MURMUR if voiced_before and unit.take.before not in STOP_CODAS else 0.0
        knots = [(timing.start, min(start, lead[1])), lead, (timing.release, release)]
        rising = (min(timing.start + _CROSS_FADE, lead[0] - _BURST_LEAD / 2), murmur)
        fading = (lead[0] - _BURST_LEAD / 3, 0.0)
        return knots, [(timing.start, 0.0), rising, fading, (lead[0], 1.0)]
    knots = [(timing.start - _CROSS_FADE, start - _CROSS_FADE), (timing.start, start)]
    if voiced_before:
        return knots, [(timing.start - _CROSS_FADE, 0.0), (timing.start + _CROSS_FADE, 1.0)]
    fade = min(2 * _FADE_IN if unit.take.before else _FADE_IN, plan.seconds / 3)
    if plan.syllable.initial in ("h", "s") and unit.take.before:  # a sudden hiss is a burst
        fade = max(fade, 0.8 * (timing.boundary - timing.start))
    return knots[1:], [(timing.start, 0.0), (timing.start + fade, 1.0)]


def _final(plan: Plan, unit: Unit, timing: Timing, rate: int) -> _Knots:
    start, end = unit.take.boundary / rate, voiced_end(unit.take) / rate
    wanted = timing.voiced_end - timing.boundary
    edge = min(_TRANSITION, (end - start) / 3, wanted / 3)
    ending = (timing.voiced_end - edge, end - edge)
    if plan.is_held:
        ending = (timing.voiced_end - _HOLD[0] * wanted, end - _HOLD[1] * (end - start))
    return [
        (timing.boundary, start),
        (timing.boundary + edge, start + edge),
        ending,
        (timing.voiced_end, end),
    ]


def _end(plan: Plan, unit: Unit, timing: Timing, rate: int) -> tuple[_Knots, _Knots]:
    at, source = timing.voiced_end, voiced_end(unit.take) / rate
    if rhyme_of(*plan.syllable[:2]).coda in STOP_CODAS:
        # The place of the stop shows only in the last pulses, as the mouth closes.
        kept = min(max(unit.take.end / rate - source, _CUT_OFF), timing.end - at)
        return [(at + kept, source + kept)], [(at + kept / 2, 1.0), (at + kept, 0.0)]
    if plan.is_closed or plan.after in ("", CATCH):
        fade = min(2 * _CUT_OFF if plan.is_closed or plan.after else _FADE_OUT, plan.seconds / 3)
        return [], [(at - fade, 1.0), (at, 0.0)]
    knots = [(at + _CROSS_FADE, source + _CROSS_FADE)]
    return knots, [(at - _CROSS_FADE, 1.0), (at + _CROSS_FADE, 0.0)]


def _pitch_line(plans: Sequence[Plan], timings: Sequence[Timing]) -> tuple[Float64s, Float64s]:
    times, semitones = list[float](), list[float]()
    for plan, timing in zip(plans, timings, strict=True):
        times += [timing.boundary + share * plan.seconds for share in CONTOUR_POINTS]
        semitones += plan.semitones
        if not plan.after or plan.is_closed:  # nothing to glide to: the contour runs on
            times.append(timing.voiced_end)
            semitones.append(plan.semitones[-1] + (plan.semitones[-1] - plan.semitones[-2]) / 3)
    return np.array(times), np.array(semitones)
