"""Frames of the recordings. Frame n is centred on the middle of the nth hop."""

from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy.fft import dct, rfft

from taigilex.models.arrays import Float32s
from training.corpora.suisiann import RATE

# Chosen, not tuned.
HOP = 160
BANDS = 32
_FFT = 512
_CEPSTRA = 14
_FLOOR = 3e-6  # of the speech level, so that both studios' silences look alike


@cache
def band_edges() -> NDArray[np.float64]:
    return 700 * np.expm1(np.linspace(np.log1p(50 / 700), np.log1p(7800 / 700), BANDS + 2))


@cache
def _filters() -> Float32s:
    edges, hertz = band_edges(), np.fft.rfftfreq(_FFT, 1 / RATE)
    bands = [np.interp(hertz, edges[i : i + 3], [0, 1, 0]) for i in range(BANDS)]
    return np.stack(bands, 1).astype(np.float32)


def band_power(samples: Float32s, hop: int = HOP, window: int = 320) -> Float32s:
    padded = np.pad(samples, ((window - hop) // 2, window))
    frames = np.lib.stride_tricks.sliding_window_view(padded, window)[::hop][: len(samples) // hop]
    spectra = rfft(frames * np.hanning(window).astype(np.float32), _FFT)
    return np.asarray(np.abs(spectra) ** 2 @ _filters(), np.float32)


def log_bands(samples: Float32s, hop: int = HOP, window: int = 320) -> Float32s:
    """Decibels in mel bands, against the clip's loud vowels."""
    power = band_power(samples, hop, window)
    level = np.percentile(power.sum(1), 90) + 1e-12
    return np.asarray(10 * np.log10(power / level + _FLOOR), np.float32)


def decibels(bands: Float32s) -> Float32s:
    """The level of these bands together."""
    return np.asarray(10 * np.log10((10 ** (bands / 10)).sum(-1)), np.float32)


def cepstra(bands: Float32s) -> Float32s:
    """Cepstra and level, with short slopes: long ones would blur the boundaries."""
    static = np.column_stack([dct(bands, norm="ortho")[:, :_CEPSTRA], decibels(bands)])
    return np.asarray(np.hstack([static, np.gradient(static, axis=0)]) / 10, np.float32)
