"""Lays the chosen halves end to end, as one chain of pitch marks into unbroken stretches."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.speech.inventory import Rows, Unit
from taigilex.speech.phones import STOPS
from taigilex.speech.sound import Sound
from taigilex.speech.stretches.halves import Halves
from taigilex.speech.stretches.search import ChosenHalf
from taigilex.speech.voicebank import Voicebank

# Chosen, not tuned. Seconds of the recording that are kept beside a pause.
_ONSET, _DECAY = 0.04, 0.09
_PADDING = 1024  # samples of silence round each stretch, so that nothing reads from the next
_LAST_PERIOD = 64.0  # samples, for a mark that has none after it


class SyllableLinks(NamedTuple):
    """The links of the chain at which a syllable's parts begin."""

    start: int
    release: int
    boundary: int
    voice_start: int
    voice_end: int
    end: int


class Chain(NamedTuple):
    sound: Sound
    """The stretches, each with some of what was recorded before and after it."""
    links: Rows
    """The marks of `sound` that are spoken, in order."""
    periods: Float64s
    """Samples from each link to the next mark of its own stretch."""
    joins: list[int]
    """The links that start a stretch, but for the first."""
    syllables: list[SyllableLinks]
    units: list[Unit]
    """For each syllable, the take that starts its final."""
    paused: tuple[bool, bool]
    """Whether the recordings had a pause before the chain's start, and after its end."""


def chain_of_halves(voicebank: Voicebank, halves: Halves, choices: Sequence[ChosenHalf]) -> Chain:
    takes = map(voicebank.take, {choice.row for choice in choices})
    units = {take.number: Unit(take, voicebank.sound(take)) for take in takes}
    stretches = list(_stretches(halves, choices))
    sound, shifts = _laid_out(stretches, units)
    paused = not units[choices[0].row].take.before, not units[choices[-1].row].take.after

    # Where each half starts and ends, and the marks of its take, kept inside the half.
    cuts = np.array([halves.cuts[row, half : half + 2] for _, half, row in choices])
    takes_marks = [(t.release, *t.voice_span) for t in (units[c.row].take for c in choices)]
    inner = np.clip(takes_marks, cuts[:, :1], cuts[:, 1:])
    marks = sound.marks.searchsorted(np.hstack([cuts, inner]) + np.array(shifts)[:, None])
    spans = marks[:, :2].copy()
    lead, tail = np.array([_ONSET, _DECAY]) * paused * voicebank.rate
    spans[0, 0] = sound.marks.searchsorted(cuts[0, 0] + shifts[0] - lead)
    spans[-1, 1] = sound.marks.searchsorted(cuts[-1, 1] + shifts[-1] + tail)
    counts = np.diff(spans)[:, 0]
    firsts = np.cumsum(counts) - counts
    links = np.arange(counts.sum()) + np.repeat(spans[:, 0] - firsts, counts)
    starts, ends, releases, voice_starts, voice_ends = (marks.T - spans[:, 0] + firsts).tolist()

    syllables, heads = [], []
    for _, group in groupby(range(len(choices)), lambda at: choices[at].syllable):
        own = list(group)
        first, head, last = own[0], own[-2], own[-1]
        stop = first < head and units[choices[first].row].take.initial in STOPS
        release = releases[first + 1] if stop else starts[first]
        voice = voice_starts[head], voice_ends[last]
        syllables.append(SyllableLinks(starts[first], release, starts[head], *voice, ends[last]))
        heads.append(units[choices[head].row])
    joins = (np.flatnonzero(np.diff(links) != 1) + 1).tolist()
    gaps = sound.marks.take(links + 1, mode="clip") - sound.marks[links]
    periods = np.where((gaps > 1) & (gaps < _PADDING), gaps, _LAST_PERIOD)
    return Chain(sound, links, periods, joins, syllables, heads, paused)


def _stretches(halves: Halves, choices: Sequence[ChosenHalf]) -> Iterator[list[ChosenHalf]]:
    """The runs of halves that were recorded in one breath."""
    stretch = [choices[0]]
    for left, right in pairwise(choices):
        if halves.places[left.half + 1, left.row] != halves.places[right.half, right.row]:
            yield stretch
            stretch = []
        stretch.append(right)
    yield stretch


def _laid_out(
    stretches: Sequence[list[ChosenHalf]], units: dict[int, Unit]
) -> tuple[Sound, list[int]]:
    """The stretches in one sound, and for each half, how far its take's samples have moved."""
    silence = Sound(np.zeros(_PADDING, np.float32), np.empty(0), np.empty(0, bool))
    parts, shifts, length = [silence], list[int](), _PADDING
    for stretch in stretches:
        for row, group in groupby(stretch, lambda choice: choice.row):
            take, sound = units[row]
            start = 0 if row == stretch[0].row else take.start
            end = len(sound.samples) if row == stretch[-1].row else take.end
            part = sound.cut(start, end)
            parts.append(part._replace(marks=part.marks + length))
            shifts += [length - start for _ in group]
            length += end - start
        parts.append(silence)
        length += _PADDING
    return Sound(*map(np.concatenate, zip(*parts, strict=True))), shifts
