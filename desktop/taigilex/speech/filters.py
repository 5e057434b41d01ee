"""Filters and resamples by the Fourier transform."""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np
from numpy import fft

from taigilex.models.arrays import Float32s, Float64s
from taigilex.speech.sound import Samples

# Both chosen, not tuned.
_RESAMPLING_PADDING = 256  # samples of silence, which keep the end from wrapping round
_ROLL_OFF = 0.04  # the share of the band over which it fades out; a sheer edge would ring


def filtered(
    samples: Samples, rate: int, gain_at: Callable[[Float64s], Float32s | Float64s], padding: int
) -> Samples:
    """With each frequency scaled by `gain_at(hertz)` and none delayed, so time marks still hold.

    `padding` is the samples of silence in which the filter's ringing dies away.
    """
    size = 1 << (len(samples) + padding).bit_length()
    # Built voices depend on this rounding to the last bit: double precision in, single out.
    spectrum = fft.rfft(samples.astype(np.float64), size).astype(np.complex64)
    spectrum *= gain_at(np.asarray(fft.rfftfreq(size, 1 / rate), np.float64))
    return np.asarray(fft.irfft(spectrum)[: len(samples)], np.float32)


def resample(samples: Samples, rate: int, new_rate: int) -> Samples:
    if rate == new_rate or not len(samples):
        return samples

    common = math.gcd(rate, new_rate)
    down, up = rate // common, new_rate // common
    # Whole blocks keep the ratio exact, and a power of two of them keeps the FFT quick.
    blocks = 1 << math.ceil(math.log2((len(samples) + _RESAMPLING_PADDING) / down + 1))
    size, new_size = blocks * down, blocks * up
    spectrum = fft.rfft(samples, size)[: new_size // 2 + 1]
    hertz, edge = np.arange(len(spectrum)) * (rate / size), min(rate, new_rate) / 2
    spectrum *= np.interp(hertz, [(1 - _ROLL_OFF) * edge, edge], [up / down, 0])
    resampled = fft.irfft(spectrum, new_size)
    return np.asarray(resampled[: round(len(samples) * up / down)], np.float32)


@lru_cache
def quick_size(least: int) -> int:
    """The next length whose only prime factors are 2, 3 and 5, for which the FFT is quickest."""
    exponents = range(least.bit_length())
    odd_parts: list[int] = [3**threes * 5**fives for threes in exponents for fives in exponents]
    return min(odd << ((least - 1) // odd).bit_length() for odd in odd_parts)
