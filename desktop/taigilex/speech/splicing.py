"""Cuts and joins a recipe's parts into one take, where their spectra are most alike."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.speech.inventory import Inventory, SyllableKind, Unit
from taigilex.speech.prosody import Plan
from taigilex.speech.recipes import NO_CODA, Part, PartChoice, Recipe, chain_of, nucleus_of
from taigilex.speech.sound import Samples, Sound
from taigilex.speech.spectrum import cepstra_at
from taigilex.speech.voicebank import Take

# Tuned by trial on the MOE dev sentences, with the recogniser of docs/voice.md as judge.
_SPECTRUM_COST = 0.25  # for each decibel of cepstral distance
_GLIDE_SECONDS = 0.06  # a plain vowel is far longer than the same sound as a glide
_FADE_SECONDS = 0.002
_LEVEL_SECONDS = 0.012
_BLENDED_PERIODS = 6
# Chosen, not tuned: where in the shared vowel a join may fall, as shares of its length.
_LEFT_JOIN = (0.35, 0.75)  # from its start
_RIGHT_JOIN = (0.7, 0.4)  # back from its end


class _Cutting(NamedTuple):
    """One part as one take has it."""

    unit: Unit
    cost: float
    first: tuple[float, float]
    """The samples of its first sound."""
    last: tuple[float, float]


class _Excerpt(NamedTuple):
    unit: Unit
    start: int
    end: int


def splice(inventory: Inventory, plan: Plan, recipe: Recipe) -> Unit:
    chain, rate = chain_of(SyllableKind.of(*plan.syllable[:2])), inventory.voicebank.rate
    lefts = [_cutting(inventory, recipe.parts[0], choice) for choice in recipe.parts[0].choices]
    excerpts, start = list[_Excerpt](), round(lefts[0].first[0])
    for previous, part in pairwise(recipe.parts):
        rights = [_cutting(inventory, part, choice) for choice in part.choices]
        if previous.last == part.first:
            left, end, right, resume = _meeting(lefts, rights, part.first - nucleus_of(chain), rate)
        else:
            left, right = lefts[0], rights[0]
            end, resume = _on_mark(left, left.last[1]), _on_mark(right, right.first[0])
        start = start if excerpts else round(left.first[0])
        excerpts.append(_Excerpt(left.unit, start, max(end, start + 1)))
        lefts, start = [right], resume
    excerpts.append(_Excerpt(lefts[0].unit, start, max(round(lefts[0].last[1]), start + 1)))
    return _unit(plan, chain, excerpts, rate)


def _cutting(inventory: Inventory, part: Part, choice: PartChoice) -> _Cutting:
    take, sound = unit = inventory.unit(choice.row)
    chain = chain_of(SyllableKind.of(take.initial, take.final))
    shares = np.cumsum([0] + [1 + (at == nucleus_of(chain)) for at in range(1, len(chain) - 1)])
    length = (take.coda if take.coda > take.boundary else take.end) - take.boundary
    edges = [0, *(take.boundary + length * shares / shares[-1]).tolist(), len(sound.samples)]
    first, last = choice.offset, choice.offset + part.last - part.first
    return _Cutting(
        unit, choice.cost, (edges[first], edges[first + 1]), (edges[last], edges[last + 1])
    )


def _on_mark(cutting: _Cutting, sample: float) -> int:
    marks = cutting.unit.sound.marks
    return round(float(marks[np.abs(marks - sample).argmin()]))


def _marks_between(cutting: _Cutting, low: float, high: float) -> list[int]:
    _, marks, voiced = cutting.unit.sound
    inside = marks[voiced & (marks >= low) & (marks <= high)]
    return [round(mark) for mark in inside.tolist()] or [_on_mark(cutting, (low + high) / 2)]


def _meeting(
    lefts: Sequence[_Cutting], rights: Sequence[_Cutting], side: int, rate: int
) -> tuple[_Cutting, int, _Cutting, int]:
    """The takes and marks to join at. The shared vowel lies `side` places after the nucleus."""
    longest = _GLIDE_SECONDS * rate if side else np.inf
    ends, starts = [], []
    for cutting in lefts:
        start, length = cutting.last[0], min(cutting.last[1] - cutting.last[0], longest)
        earliest, latest = (start + share * length for share in _LEFT_JOIN)
        ends.append((cutting, _marks_between(cutting, earliest, latest)))
    for cutting in rights:
        end, length = cutting.first[1], min(cutting.first[1] - cutting.first[0], longest)
        earliest, latest = (end - share * length for share in _RIGHT_JOIN)
        if side < 0:  # a glide before the nucleus may be joined from its very start
            earliest = end - length
        starts.append((cutting, _marks_between(cutting, earliest, latest)))
    (left, left_shapes), (right, right_shapes) = _shapes(ends, rate), _shapes(starts, rate)
    costs = _SPECTRUM_COST * np.linalg.norm(left_shapes[:, None] - right_shapes, axis=2)
    costs += np.add.outer([own.cost for own, _ in left], [own.cost for own, _ in right])
    row, column = divmod(int(costs.argmin()), len(right))
    return *left[row], *right[column]


def _shapes(
    places: Sequence[tuple[_Cutting, list[int]]], rate: int
) -> tuple[list[tuple[_Cutting, int]], Float64s]:
    shapes = [cepstra_at(own.unit.sound.samples, marks, rate)[:, 1:] for own, marks in places]
    return [(own, mark) for own, marks in places for mark in marks], np.vstack(shapes)


def _unit(plan: Plan, chain: tuple[str, ...], excerpts: Sequence[_Excerpt], rate: int) -> Unit:
    sound, shifts = _join(excerpts, rate)
    head, tail = excerpts[0].unit.take, excerpts[-1].unit.take
    start, end = max(excerpts[0].start, head.start), min(excerpts[-1].end, tail.end) + shifts[-1]
    boundary = min(head.boundary, excerpts[0].end) if plan.syllable.initial else start
    is_open = chain[-1] == NO_CODA and not tail.final.endswith("h")
    coda = end if is_open else max(tail.coda, excerpts[-1].start) + shifts[-1]
    take = Take(
        *plan.syllable[:2],
        start=start + shifts[0],
        release=max(start, min(head.release, boundary)) + shifts[0],
        boundary=boundary + shifts[0],
        coda=min(coda, end),
        end=end,
        before=head.before,
        after=tail.after,
        joined=True,
        pitch=(head.pitch[0], tail.pitch[1], tail.pitch[2]),
    )
    return Unit(take, sound)


def _join(excerpts: Sequence[_Excerpt], rate: int) -> tuple[Sound, list[int]]:
    """The excerpts end to end, and how far each one's samples have moved."""
    fade, reach = round(_FADE_SECONDS * rate), round(_LEVEL_SECONDS * rate)
    ramp = np.linspace(0, 1, 2 * fade, dtype=np.float32)
    samples = np.zeros(
        sum(excerpt.end - excerpt.start for excerpt in excerpts) + 2 * fade, np.float32
    )
    marks, voiced, shifts, position = [], [], [], 0
    for at, ((_, sound), start, end) in enumerate(excerpts):
        own = sound.samples.copy()
        if at + 1 < len(excerpts):
            _lean_towards(own, excerpts[at], excerpts[at + 1], reach)
        faded = np.pad(own, (fade, fade + reach))[start : end + 2 * fade]
        if at > 0:
            faded[: 2 * fade] *= ramp
        if at + 1 < len(excerpts):
            faded[-2 * fade :] *= ramp[::-1]
        samples[position : position + len(faded)] += faded
        kept = (sound.marks > start - 1) & (sound.marks < end - 1)
        shifts.append(position - start)
        marks.append(sound.marks[kept] + shifts[-1])
        voiced.append(sound.voiced[kept])
        position += end - start
    return Sound(samples[fade:-fade], np.concatenate(marks), np.concatenate(voiced)), shifts


def _lean_towards(samples: Samples, excerpt: _Excerpt, following: _Excerpt, reach: int) -> None:
    """Mix the next excerpt's first period, more and more, into this one's last few."""
    (take, sound), other = excerpt.unit, following.unit.sound
    inside = (sound.marks > max(take.boundary, excerpt.start)) & (sound.marks < excerpt.end + 1)
    marks = np.rint(sound.marks[inside & sound.voiced][-_BLENDED_PERIODS:]).astype(int)
    at = int(np.abs(other.marks - following.start).argmin())
    if (
        len(marks) < 3
        or not 0 < at < len(other.marks) - 1
        or not other.voiced[at - 1 : at + 2].all()
    ):
        return
    half = min(int(np.diff(marks).min()), int(np.diff(other.marks[at - 1 : at + 2]).min()), reach)
    offsets = np.arange(-half, half)
    window = (1 + np.cos(np.pi * offsets / half)) / 2
    grain = other.samples.take(following.start + offsets, mode="clip") * window
    shares = np.linspace(0, 1, len(marks))
    samples *= 1 - np.interp(np.arange(len(samples)), marks, shares)
    for mark, share in zip(marks, shares, strict=True):
        samples[(mark + offsets).clip(0, len(samples) - 1)] += share * grain
