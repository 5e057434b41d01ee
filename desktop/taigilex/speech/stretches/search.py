"""Chooses the halves for a phrase, by Viterbi over their own costs and those of their joins."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.speech.context import PAUSE
from taigilex.speech.inventory import Rows
from taigilex.speech.phones import first_sound, last_sound
from taigilex.speech.prosody import Plan
from taigilex.speech.stretches.halves import Half, Halves, Offers

# Set by trial on the MOE dev sentences, from the kinds of fault found there (docs/voice.md).
_BEAM = 24
_STRANGERS = 48  # the cheapest halves that are tried, besides those that run on from the beam
# A join is least heard where the sound is steady, and most where a consonant opens into its vowel.
_JOIN_COSTS = {
    Half.INITIAL_START: 0.8,
    Half.INITIAL_END: 0.4,
    Half.FINAL_START: 2.5,
    Half.FINAL_END: 1.5,
}
_SPECTRUM_COST = 0.2  # for each decibel, as a root mean square over the bands
_LEAP_COST = 0.15  # for each semitone
_UNVOICED_SHARE = 0.4  # of the cost of a join in a closure or a hiss


class ChosenHalf(NamedTuple):
    syllable: int
    """Which of the phrase's plans it is for."""
    half: Half
    row: int


def choose_halves(halves: Halves, plans: Sequence[Plan]) -> list[ChosenHalf]:
    befores = [PAUSE, *(last_sound(*plan.syllable[:2]) for plan in plans[:-1])]
    afters = [*(first_sound(*plan.syllable[:2]) for plan in plans[1:]), PAUSE]
    steps = [
        (at, offers)
        for at, plan in enumerate(plans)
        for offers in halves.offers(plan, befores[at], afters[at])
    ]
    first = steps[0][1]
    kept = first.costs.argsort(kind="stable")[:_BEAM]
    beams, totals, pointers = [first.rows[kept]], first.costs[kept].astype(np.float32), []
    for (_, previous), (_, offers) in pairwise(steps):
        ends = halves.places[previous.half + 1].take(beams[-1])
        rows, costs = _worth_trying(halves, offers, ends)
        joins = _join_costs(halves, beams[-1], previous.half, rows, offers.half)
        joins[ends[:, None] == halves.places[offers.half].take(rows)] = 0
        ways = joins + totals[:, None]
        totals = ways.min(0) + costs
        kept = totals.argsort(kind="stable")[:_BEAM]
        beams.append(rows[kept])
        pointers.append(ways[:, kept].argmin(0))
        totals = totals[kept]
    path = [0]
    for pointer in reversed(pointers):
        path.append(int(pointer[path[-1]]))
    return [
        ChosenHalf(at, offers.half, int(beam[index]))
        for (at, offers), beam, index in zip(steps, beams, reversed(path), strict=True)
    ]


def _worth_trying(halves: Halves, offers: Offers, ends: Rows) -> tuple[Rows, Float32s]:
    half, rows, costs = offers
    if len(rows) > _STRANGERS:
        tried = costs <= np.partition(costs, _STRANGERS)[_STRANGERS]
        tried.put(halves.places[half].take(rows).searchsorted(ends), True, mode="clip")
        rows, costs = rows[tried], costs[tried]
    return rows, costs.astype(np.float32)


def _join_costs(halves: Halves, lefts: Rows, ending: Half, rights: Rows, half: Half) -> Float32s:
    pitches = halves.pitches[ending + 1].take(lefts), halves.pitches[half].take(rights)
    leaps = np.abs(np.subtract.outer(*pitches))
    left, right = halves.spectra[ending + 1].take(lefts, 0), halves.spectra[half].take(rights, 0)
    squares = np.vecdot(left, left)[:, None] + np.vecdot(right, right) - 2 * left @ right.T
    costs = _JOIN_COSTS[half] + _SPECTRUM_COST * np.sqrt(np.abs(squares))
    share = 1.0 if half >= Half.FINAL_START else _UNVOICED_SHARE
    return np.asarray(np.where(np.isnan(leaps), share * costs, costs + _LEAP_COST * leaps))
