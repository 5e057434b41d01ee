"""Filters and resamples through SciPy, which is imported late because that takes up to a second."""

import importlib
import math
from collections.abc import Callable

import numpy as np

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
    from scipy import fft

    size = 1 << (len(samples) + padding).bit_length()
    # Built voices depend on this rounding to the last bit: double precision in, single out.
    spectrum = fft.rfft(samples.astype(np.float64), size).astype(np.complex64)
    spectrum *= gain_at(fft.rfftfreq(size, 1 / rate))
    return np.asarray(fft.irfft(spectrum)[: len(samples)], np.float32)


def resample(samples: Samples, rate: int, new_rate: int) -> Samples:
    if rate == new_rate or not len(samples):
        return samples
    from scipy import signal

    common = math.gcd(rate, new_rate)
    down, up = rate // common, new_rate // common
    # Whole blocks keep the ratio exact, and a power of two of them keeps the FFT quick.
    blocks = 1 << math.ceil(math.log2((len(samples) + _RESAMPLING_PADDING) / down + 1))
    padded = np.pad(samples, (0, blocks * down - len(samples)))
    edge = min(rate, new_rate) / 2

    def low_pass(cycles_a_sample: Float64s) -> Float64s:
        hertz = np.abs(cycles_a_sample) * rate
        return np.asarray(np.interp(hertz, [(1 - _ROLL_OFF) * edge, edge], [1, 0]))

    resampled = signal.resample(padded, blocks * up, window=low_pass)
    return np.asarray(resampled[: round(len(samples) * up / down)], np.float32)


def load_resampler() -> None:
    """Pays for the import now, so that the first `resample` does not."""
    importlib.import_module("scipy.signal")
