"""Makes a studio recording sound as if a laptop had taken it in a room."""

import numpy as np
from scipy import fft

from taigilex.practice.compare.frames import RATE
from taigilex.speech.sound import Samples

MARGIN = 0.3
"""Seconds of the room that are added at each end."""


def in_room(
    samples: Samples, random: np.random.Generator, noise_db: float, echo: float, direct_db: float
) -> Samples:
    """With pink noise `noise_db` below the speech, and an echo `direct_db` below it.

    The echo is noise that dies by 60 dB in `echo` seconds.
    """
    padded = np.pad(samples, round(MARGIN * RATE))
    time = np.arange(round(echo * RATE)) / RATE
    response = random.standard_normal(len(time)) * 10 ** (-3 * time / echo) * (time > 0.004)
    response *= 10 ** (-direct_db / 20) / np.linalg.norm(response)
    response[0] = 1
    size = fft.next_fast_len(len(padded) + len(time), real=True)
    spectrum = fft.rfft(padded, size) * fft.rfft(response.astype(np.float32), size)
    heard = fft.irfft(spectrum, size)[: len(padded)]
    slope = np.maximum(fft.rfftfreq(size, 1 / RATE), 80).astype(np.float32) ** -0.5
    white = random.standard_normal(2 * len(slope), np.float32).view(np.complex64)
    noise = fft.irfft(white * slope, size)[: len(padded)]
    speech = heard[np.abs(heard) > 0.03 * np.abs(heard).max()].std()
    heard += noise * (speech / noise.std() * 10 ** (-noise_db / 20))
    return np.asarray(0.5 * heard / np.abs(heard).max(), np.float32)


def in_any_room(samples: Samples, random: np.random.Generator) -> Samples:
    """A third are nearly as clean as they came."""
    if random.random() < 1 / 3:
        return in_room(samples, random, random.uniform(35, 70), 0.1, 30)
    noise_db, echo, direct_db = random.uniform((10, 0.2, 0), (35, 0.7, 15))
    return in_room(samples, random, noise_db, echo, direct_db)
