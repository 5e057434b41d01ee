"""Changes the sampling rate with NumPy alone: importing SciPy's resampler would delay a click."""

import math

import numpy as np

from taigilex.speech.sound import Samples


def resample(samples: Samples, rate: int, new_rate: int) -> Samples:
    if rate == new_rate or not len(samples):
        return samples
    common = math.gcd(rate, new_rate)
    down, up = rate // common, new_rate // common
    # The padding keeps the end from wrapping round, and a power of two keeps the FFT quick.
    blocks = 1 << math.ceil(math.log2((len(samples) + 256) / down + 1))
    spectrum = np.fft.rfft(samples, blocks * down)[: blocks * min(up, down) // 2 + 1]
    spectrum *= np.clip(np.linspace(25, 0, len(spectrum)), 0, 1)  # a sheer edge would ring
    result = np.fft.irfft(spectrum, blocks * up)[: round(len(samples) * up / down)]
    return (result * (up / down)).astype(np.float32)
