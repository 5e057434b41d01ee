"""A few numbers for the shape of the spectrum at an instant, to judge how well takes join."""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from taigilex.models.arrays import Float64s
from taigilex.speech.sound import Samples

# Chosen, not tuned.
_WINDOW = 0.012  # seconds; short, so that the harmonics of the pitch blur together
_CEPSTRA = 12


def cepstra_at(samples: Samples, centres: ArrayLike, rate: int) -> Float64s:
    """A row of mel cepstra for each centre, in decibels. The first is the level."""
    width = round(_WINDOW * rate)
    at = np.asarray(centres, np.intp)[:, None] + np.arange(width) - width // 2
    frames = samples[at.clip(0, len(samples) - 1)] * np.hanning(width)
    bands, cosines = _transform(width, rate)
    return np.asarray(10 * np.log10(np.abs(np.fft.rfft(frames)) ** 2 @ bands + 1e-5) @ cosines)


def band_distances(cepstra: Float64s) -> Float64s:
    """Scaled so that the distance between rows is the root mean square of their bands' decibels."""
    return np.asarray(cepstra * np.append(0.5, np.full(_CEPSTRA - 1, 0.5**0.5)))


def decibels_of(cepstra: Float64s, width: int, rate: int) -> Float64s:
    """The smooth spectrum of each row, at the frequencies of a real FFT of `width` samples."""
    return np.asarray(cepstra @ _inverse(width, rate))


def _band_edges(rate: int) -> Float64s:
    highest = np.log1p(min(6000, rate / 2) / 700)
    return np.asarray(700 * np.expm1(np.linspace(0.1, highest, 2 * _CEPSTRA + 2)))


@cache
def _inverse(width: int, rate: int) -> Float64s:
    count = 2 * _CEPSTRA
    bands = np.interp(np.fft.rfftfreq(width, 1 / rate), _band_edges(rate)[1:-1], range(count))
    cosines = np.cos(np.outer(range(_CEPSTRA), bands + 0.5) * np.pi / count)
    cosines[0] /= 2
    return np.asarray(cosines)


@cache
def _transform(width: int, rate: int) -> tuple[Float64s, Float64s]:
    count = 2 * _CEPSTRA
    edges = _band_edges(rate)
    hertz = np.fft.rfftfreq(width, 1 / rate)
    bands = np.column_stack([np.interp(hertz, edges[n : n + 3], (0, 1, 0)) for n in range(count)])
    angles = np.outer(np.arange(count) + 0.5, range(_CEPSTRA)) * np.pi / count
    return bands, 2 * np.cos(angles) / count
