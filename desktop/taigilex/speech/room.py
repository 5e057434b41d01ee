"""The faint sound of a quiet room. Without it, speech starts and stops as if switched off."""

from functools import cache

import numpy as np

from taigilex.speech.sound import Samples

ROOM_TONE = 0.0005
"""Its root mean square in the shipped voices."""
# The spectrum of the pauses in the SuíSiann recordings, rounded.
_HERTZ = (0, 60, 125, 250, 500, 1000, 2000, 4000, 8000)
_DECIBELS = (-30, 0, 2, -1, -16, -16, -20, -25, -31)
_LOOP = 1 << 16  # samples
_FADE = 0.002  # seconds
# Chosen, not tuned. The lower harmonics linger longest, as in the closures of the recordings.
_ECHO_DELAY, _ECHO_DECAY, _ECHO_LENGTH = 0.003, 0.02, 0.08  # seconds
_ECHO_HERTZ = 600


def with_echo(samples: Samples, rate: int, level: float) -> Samples:
    """With a brief decay after every sound, `level` times as strong, and longer by that decay."""
    if not level:
        return samples
    echo = _echo(rate)
    length = len(samples) + len(echo)
    size = min(factor << (length // factor).bit_length() for factor in (4, 5, 6))  # a quick FFT
    wet = np.fft.irfft(np.fft.rfft(samples, size) * np.fft.rfft(echo, size))[:length]
    return np.asarray(np.pad(samples, (0, len(echo))) + level * wet, np.float32)


def with_room_tone(samples: Samples, rate: int, level: float) -> Samples:
    """`level` is its root mean square. It fades at both ends, so that sounds can be joined."""
    if not level or not len(samples):
        return samples
    noise = np.resize(_noise(rate), len(samples)) * np.float32(level)
    ramp = np.linspace(0, 1, min(round(_FADE * rate), len(samples)), dtype=np.float32)
    noise[: len(ramp)] *= ramp
    noise[-len(ramp) :] *= ramp[::-1]
    return samples + noise


@cache
def _echo(rate: int) -> Samples:
    times = np.arange(round(_ECHO_LENGTH * rate)) / rate
    gains = 1 / np.hypot(1, np.fft.rfftfreq(len(times), 1 / rate) / _ECHO_HERTZ)
    white = np.random.default_rng(0).standard_normal(len(times))
    decay = np.exp(-times / _ECHO_DECAY) * (times > _ECHO_DELAY)
    noise = np.fft.irfft(np.fft.rfft(white) * gains, len(times))
    return np.asarray(noise * decay / np.linalg.norm(decay), np.float32)


@cache
def _noise(rate: int) -> Samples:
    gains = 10 ** (np.interp(np.fft.rfftfreq(_LOOP, 1 / rate), _HERTZ, _DECIBELS) / 20)
    noise = np.fft.irfft(np.fft.rfft(np.random.default_rng(0).standard_normal(_LOOP)) * gains)
    return np.asarray(noise / noise.std(), np.float32)
