"""Smooths the places where one voiced stretch meets another: in phase, level and spectrum."""

from functools import cache
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float32s, Float64s
from taigilex.speech.spectrum import cepstra_at, decibels_of
from taigilex.speech.stretches.chain import Chain

# Chosen, not tuned.
_REACH = 0.05  # seconds each side of a join over which the two spectra draw together
_MOST_DECIBELS = 6.0  # by which either side is moved
_MATCHED_ORDERS = 4  # of the cepstrum; finer detail is mostly harmonics, which differ with pitch
_MIXED_PERIODS = 3  # each side of a join
_MOST_SLIP = 0.3  # of a period
_SLIP_PERIODS = 8  # each side of a join, over which the waveforms are brought into step


class Seams(NamedTuple):
    """For each link of a chain."""

    centres: Float64s
    """Its mark, moved near a join so that the two waveforms meet in step."""
    partners: Float64s
    """Near a join, the position of the other stretch's matching period."""
    shares: Float64s
    """How much of that period is mixed in."""


def voiced_joins(chain: Chain) -> list[int]:
    """Those with voice on both sides, in both recordings."""
    voiced, links = chain.sound.voiced, chain.links
    return [
        at
        for at in chain.joins
        if voiced[links[at - 1] : links[at - 1] + 2].all()
        and voiced[links[at] : links[at] + 2].all()
    ]


def match_spectra(chain: Chain, rate: int) -> None:
    """Filters the chain's samples so that the two sides of each voiced join meet half way."""
    samples, marks, _ = chain.sound
    joins = np.array(voiced_joins(chain), np.intp)
    if not len(joins):
        return
    sides = np.append(chain.links[joins - 1] + 1, chain.links[joins]).clip(max=len(marks) - 1)
    centres, reach = np.rint(marks[sides]).astype(np.intp), round(_REACH * rate)
    left, right = np.split(cepstra_at(samples, centres, rate), 2)
    change = np.vstack([right - left, left - right]) / 2
    change[:, _MATCHED_ORDERS:] = 0
    decibels = decibels_of(change, 2 * reach, rate).clip(-_MOST_DECIBELS, _MOST_DECIBELS)
    excerpts = np.array([samples[centre - reach : centre + reach] for centre in centres.tolist()])
    gains = 10 ** (decibels.astype(np.float32) / 20) - 1
    additions = np.fft.irfft(np.fft.rfft(excerpts) * gains) * _window(2 * reach)
    for centre, addition in zip(centres.tolist(), additions, strict=True):
        samples[centre - reach : centre + reach] += addition


def seams_of(chain: Chain) -> Seams:
    (_, marks, voiced), links, periods = chain.sound, chain.links, chain.periods
    moves, partners, shares = np.zeros(len(links)), marks[links], np.zeros(len(links))
    edges = [0, *chain.joins, len(links)]
    for at in voiced_joins(chain):
        left, right = int(links[at - 1]) + 1, int(links[at])
        slip = _slip(chain, left, right, periods[at - 1])
        distances = np.arange(len(links)) - (at - 0.5)
        moves -= slip / 2 * np.sign(distances) * (1 - np.abs(distances) / _SLIP_PERIODS).clip(0)
        number = edges.index(at)
        before, after = ((edges[n + 1] - edges[n]) // 2 for n in (number - 1, number))
        for step in range(-min(before, _MIXED_PERIODS), min(after, _MIXED_PERIODS)):
            other, shift = (right + step, -slip) if step < 0 else (left + step, slip)
            if 0 <= other < len(marks) and voiced[other] and voiced[links[at + step]]:
                partners[at + step] = marks[other] + shift
                shares[at + step] = (1 - abs(step + 0.5) / _MIXED_PERIODS) / 2
    return Seams(marks[links] + moves, partners + moves, shares)


def _slip(chain: Chain, left: int, right: int, period: float) -> float:
    """How far from the left mark the waveform is most like that at the right one."""
    samples, marks, _ = chain.sound
    half, most = int(period * 0.6), int(period * _MOST_SLIP)
    first, second = round(marks[left]), round(marks[right])
    match = np.correlate(
        samples[first - half - most : first + half + most],
        samples[second - half : second + half] * _window(2 * half),
    )
    return float(match.argmax() - most + first - marks[left] - second + marks[right])


@cache
def _window(width: int) -> Float32s:
    return np.hanning(width).astype(np.float32)
