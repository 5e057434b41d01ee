"""Cuts and joins a recipe's parts into one take, where their spectra are most alike."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from taigilex.speech.inventory import Inventory, Kind, Unit
from taigilex.speech.prosody import Plan
from taigilex.speech.recipes import NO_CODA, Choice, Part, Recipe, chain_of, nucleus_of
from taigilex.speech.sound import Floats, Samples, Sound
from taigilex.speech.spectrum import cepstra_at
from taigilex.speech.voicebank import Take

_SPECTRUM_COST = 0.25  # for each decibel of cepstral distance
_GLIDE_SECONDS = 0.06  # a plain vowel is far longer than the same sound as a glide
_FADE_SECONDS = 0.002
_LEVEL_SECONDS = 0.012
_BLENDED_PERIODS = 6


class _Cutting(NamedTuple):
    """One part as one take has it."""

    unit: Unit
    cost: float
    first: tuple[float, float]
    """The samples of its first sound."""
    last: tuple[float, float]


class _Span(NamedTuple):
    unit: Unit
    start: int
    end: int


def splice(inventory: Inventory, plan: Plan, recipe: Recipe) -> Unit:
    chain, rate = chain_of(Kind.of(*plan.syllable[:2])), inventory.voicebank.rate
    lefts = [_cutting(inventory, recipe.parts[0], choice) for choice in recipe.parts[0].choices]
    spans, start = list[_Span](), round(lefts[0].first[0])
    for previous, part in pairwise(recipe.parts):
        rights = [_cutting(inventory, part, choice) for choice in part.choices]
        if previous.last == part.first:
            left, end, right, resume = _meeting(lefts, rights, part.first - nucleus_of(chain), rate)
        else:
            left, right = lefts[0], rights[0]
            end, resume = _on_mark(left, left.last[1]), _on_mark(right, right.first[0])
        start = start if spans else round(left.first[0])
        spans.append(_Span(left.unit, start, max(end, start + 1)))
        lefts, start = [right], resume
    spans.append(_Span(lefts[0].unit, start, max(round(lefts[0].last[1]), start + 1)))
    return _unit(plan, chain, spans, rate)


def _cutting(inventory: Inventory, part: Part, choice: Choice) -> _Cutting:
    take, sound = unit = inventory.unit(choice.row)
    chain = chain_of(Kind.of(take.initial, take.final))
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
        marks = _marks_between(cutting, start + 0.35 * length, start + 0.75 * length)
        ends.append((cutting, marks))
    for cutting in rights:
        end, length = cutting.first[1], min(cutting.first[1] - cutting.first[0], longest)
        earliest = end - (1.0 if side < 0 else 0.7) * length
        starts.append((cutting, _marks_between(cutting, earliest, end - 0.4 * length)))
    (left, left_shapes), (right, right_shapes) = _shapes(ends, rate), _shapes(starts, rate)
    costs = _SPECTRUM_COST * np.linalg.norm(left_shapes[:, None] - right_shapes, axis=2)
    costs += np.add.outer([own.cost for own, _ in left], [own.cost for own, _ in right])
    row, column = divmod(int(costs.argmin()), len(right))
    return *left[row], *right[column]


def _shapes(
    places: Sequence[tuple[_Cutting, list[int]]], rate: int
) -> tuple[list[tuple[_Cutting, int]], Floats]:
    shapes = [cepstra_at(own.unit.sound.samples, marks, rate)[:, 1:] for own, marks in places]
    return [(own, mark) for own, marks in places for mark in marks], np.vstack(shapes)


def _unit(plan: Plan, chain: tuple[str, ...], spans: Sequence[_Span], rate: int) -> Unit:
    sound, shifts = _join(spans, rate)
    head, tail = spans[0].unit.take, spans[-1].unit.take
    start, end = max(spans[0].start, head.start), min(spans[-1].end, tail.end) + shifts[-1]
    boundary = min(head.boundary, spans[0].end) if plan.syllable.initial else start
    is_open = chain[-1] == NO_CODA and not tail.final.endswith("h")
    coda = end if is_open else max(tail.coda, spans[-1].start) + shifts[-1]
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


def _join(spans: Sequence[_Span], rate: int) -> tuple[Sound, list[int]]:
    """The spans end to end, and how far each one's samples have moved."""
    fade, reach = round(_FADE_SECONDS * rate), round(_LEVEL_SECONDS * rate)
    ramp = np.linspace(0, 1, 2 * fade, dtype=np.float32)
    samples = np.zeros(sum(span.end - span.start for span in spans) + 2 * fade, np.float32)
    marks, voiced, shifts, position = [], [], [], 0
    for at, ((_, sound), start, end) in enumerate(spans):
        own = sound.samples.copy()
        if at + 1 < len(spans):
            _lean_towards(own, spans[at], spans[at + 1], reach)
        piece = np.pad(own, (fade, fade + reach))[start : end + 2 * fade]
        if at > 0:
            piece[: 2 * fade] *= ramp
        if at + 1 < len(spans):
            piece[-2 * fade :] *= ramp[::-1]
        samples[position : position + len(piece)] += piece
        kept = (sound.marks > start - 1) & (sound.marks < end - 1)
        shifts.append(position - start)
        marks.append(sound.marks[kept] + shifts[-1])
        voiced.append(sound.voiced[kept])
        position += end - start
    return Sound(samples[fade:-fade], np.concatenate(marks), np.concatenate(voiced)), shifts


def _lean_towards(samples: Samples, span: _Span, following: _Span, reach: int) -> None:
    """Mix the next span's first period, more and more, into this one's last few."""
    (take, sound), other = span.unit, following.unit.sound
    inside = (sound.marks > max(take.boundary, span.start)) & (sound.marks < span.end + 1)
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
