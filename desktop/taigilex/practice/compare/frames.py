"""The spectrum of a recording every STEP seconds, as the aligner's network reads it."""

import numpy as np
from numpy import fft
from numpy.lib.stride_tricks import sliding_window_view

from taigilex.models.arrays import Float32s
from taigilex.speech.pitchmarks import STEP
from taigilex.speech.sound import Samples

RATE = 16000
HOP = round(STEP * RATE)
# All chosen, not tuned.
BANDS = 24
CONTEXT = np.array([-12, -7, -4, -2, 0, 2, 4, 7])
"""The frames that the network sees around each one. It looks back further, to know an echo."""
WINDOW = 240  # samples; short, so that the harmonics of the pitch blur together
_FFT = 512
_LOWEST, _HIGHEST = 80, 6400  # hertz
_FLOOR = 1e-5  # of the loud vowels' power


def at_our_rate(samples: Samples, rate: int) -> Samples:
    """With the sheer edge that the aligner was trained on, which `filters.resample` softens."""
    if rate == RATE:
        return samples
    seconds = len(samples) // rate + 1  # whole ones keep the ratio exact
    resampled = fft.irfft(fft.rfft(samples, seconds * rate), seconds * RATE) * (RATE / rate)
    return np.asarray(resampled[: len(samples) * RATE // rate], np.float32)


def band_power(samples: Samples, window: int = WINDOW, warp: float = 1.0) -> Float32s:
    """A row of mel bands for each frame. Training varies `window` and `warp` for other voices."""
    frames = sliding_window_view(np.pad(samples, (window // 2, window)), window)
    frames = frames[: len(samples) + 1 : HOP] * np.hanning(window).astype(np.float32)
    spectra = fft.rfft(frames, _FFT)
    mels = np.linspace(np.log1p(_LOWEST / 700), np.log1p(_HIGHEST / 700), BANDS + 2)
    edges = 700 * np.expm1(mels)
    hertz = fft.rfftfreq(_FFT, 1 / RATE) * warp
    bands = np.column_stack([np.interp(hertz, edges[n : n + 3], (0, 1, 0)) for n in range(BANDS)])
    return np.asarray((spectra.real**2 + spectra.imag**2) @ bands.astype(np.float32))


def levelled(power: Float32s) -> Float32s:
    """Logarithms against the loudest tenth of a second, scaled to lie about -1 to 1."""
    loud = np.sort(power.sum(1))[-10:].mean() + 1e-20
    return np.asarray(np.log10(power / loud + _FLOOR) / 2 + 1.5, np.float32)


def in_context(frames: Float32s) -> Float32s:
    around = np.arange(len(frames))[:, None] + CONTEXT
    return np.asarray(frames.take(around, axis=0, mode="clip")).reshape(len(frames), -1)
