"""A small source-filter vocoder: pulses or noise through a moving spectral envelope.

It speaks on one pitch, with one frame to a period. PSOLA gives it tones later, as for any voice.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.speech.sound import Samples

RATE = 16000
FRAME = 72
"""Samples in a frame and in a period: 222 Hz, near the middle of the speaker's range."""
BANDS = 1200 * np.expm1(np.linspace(0, np.log1p(RATE / 2 / 1200), 56))
"""Hertz at which an envelope is given, closer together where the formants are."""
NEPER = np.log(10) / 20

_NOISE_SIZE = 2 * FRAME
_FINE = 8 * FRAME


def render(
    envelopes: Float32s, voiced: NDArray[np.bool_], hissing: NDArray[np.bool_], seed: int
) -> Samples:
    """Sound for envelopes in decibels, one a frame. Frame i's pulse is at (i + 0.5) * FRAME.

    `hissing` frames are voiced fricatives: pulses below, noise above.
    """
    hertz = np.fft.rfftfreq(_NOISE_SIZE, 1 / RATE)
    breath = np.interp(hertz, [0, 2000, 4000, 6000, 8000], [0, 0.005, 0.08, 0.3, 0.5])
    hiss = np.interp(hertz, [1000, 2500], [0, 0.95])
    noise_share = np.where(voiced[:, None], np.where(hissing[:, None], hiss, breath), 1)
    gains = np.exp(envelopes @ _to_bins())
    frames = _noise(gains * np.sqrt(noise_share, dtype=np.float32), seed)
    amplitudes = gains[voiced, ::2] * np.sqrt(1 - noise_share[voiced, ::2], dtype=np.float32)
    frames[voiced] += _pulses(amplitudes, envelopes[voiced] @ _to_phases())
    samples = np.zeros((len(frames) + 1, FRAME), np.float32)
    samples[:-1] = frames[:, :FRAME]
    samples[1:] += frames[:, FRAME:]
    return samples.ravel()[FRAME // 2 : -FRAME // 2]


def interpolation(old: NDArray[np.floating], new: NDArray[np.floating]) -> Float32s:
    """The matrix that takes values at the points `old` to the points `new`."""
    return np.array([np.interp(new, old, row) for row in np.eye(len(old))], np.float32)


def _noise(gains: Float32s, seed: int) -> Float32s:
    """Frames of filtered noise whose powers add to a constant where they overlap."""
    phases = np.random.default_rng(seed).random(gains.shape, np.float32) * np.float32(2 * np.pi)
    return _waves(gains, phases) * np.sqrt(_NOISE_SIZE * _window())


def _pulses(amplitudes: Float32s, phases: Float32s) -> Float32s:
    amplitudes[:, 0] = 0
    return np.asarray(np.tile(_waves(amplitudes, phases), 2) * (FRAME**0.5 * _window()))


def _waves(amplitudes: Float32s, phases: Float32s) -> Float32s:
    spectra = np.empty(amplitudes.shape, np.complex64)
    spectra.real, spectra.imag = amplitudes * np.cos(phases), amplitudes * np.sin(phases)
    return np.asarray(np.fft.irfft(spectra), np.float32)


@cache
def _window() -> Float32s:
    return np.hanning(2 * FRAME + 1)[:-1].astype(np.float32)


@cache
def _to_bins() -> Float32s:
    return interpolation(BANDS, np.fft.rfftfreq(_NOISE_SIZE, 1 / RATE)) * np.float32(NEPER)


@cache
def _to_phases() -> Float32s:
    """Decibels to each harmonic's minimum phase, which is linear in them."""
    cepstra = np.fft.irfft(interpolation(BANDS, np.fft.rfftfreq(_FINE, 1 / RATE)) * NEPER)
    cepstra[:, _FINE // 2 :] = 0
    return np.asarray(2 * np.fft.rfft(cepstra).imag[:, :: _FINE // FRAME], np.float32)
