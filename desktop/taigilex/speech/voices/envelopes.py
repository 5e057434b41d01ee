"""The built-in voice's committed table: spectral envelopes averaged over takes, state by state."""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.models.weights import WeightsFile
from taigilex.speech.phones import Rhyme
from taigilex.speech.voicebank import PitchRange
from taigilex.speech.voices.vocoder import BANDS

# Chosen, not tuned.
FEWEST_TAKES = 5
_STEP = 1.5  # decibels between stored values, in the cosine basis
_ORDERS = 44
# For each order, what to add so that the voice's spectra vary about as much as the speaker's.
_EXTRA_CONTRAST = np.repeat([0.0, 0.3, 0.6], [4, 9, _ORDERS - 13]).astype(np.float32)
_BAND_SHARES = (np.gradient(BANDS) / BANDS[-1]).astype(np.float32)


class Template(NamedTuple):
    """An averaged initial and final, or either. Positions count frames."""

    frames: Float32s
    """Decibels in each band. It starts at the release: closures are silence and are not kept."""
    boundary: int
    coda: int
    closure: int = 0
    """Frames of silence that belong before it."""
    takes: int = 0
    """How many takes it is the average of."""


class EnvelopeTable(NamedTuple):
    templates: dict[str, Template]
    pitch: PitchRange


def final_key(rhyme: Rhyme) -> str:
    """A final after any initial."""
    return "*-" + rhyme.name + "h" * rhyme.glottal


def syllable_key(initial: str, rhyme: Rhyme, before: str = "") -> str:
    """An initial and a final, each in the context of the other.

    With `before`, a sound or "*" for any, it is the syllable as it runs on inside a phrase.
    """
    return f"{before} {initial}{final_key(rhyme)[1:]}".lstrip()


def initial_key(initial: str, vowel: str = "") -> str:
    """An initial and its way into one vowel, or into any."""
    return f"{initial}-{vowel}*"


def save_table(file: WeightsFile, table: EnvelopeTable, states: dict[str, list[int]]) -> None:
    """Keeps only each template's `states`, the frames between which the rest are interpolated."""
    templates = table.templates
    envelopes = np.concatenate(
        [template.frames[states[key]] for key, template in templates.items()]
    )
    arrays = {
        "keys": np.array([key.encode() for key in templates]),
        "units": np.array(
            [(len(states[key]), *template[1:]) for key, template in templates.items()], np.int16
        ),
        "frames": np.concatenate([states[key] for key in templates]).astype(np.uint8),
        "levels": np.rint(envelopes.mean(1) * 4).astype(np.int16),
        "shapes": np.rint(_basis() @ envelopes.T / _STEP).clip(-127, 127).astype(np.int8),
        "pitch": np.array(table.pitch),
    }
    file.save_arrays(arrays)


def load_table(file: WeightsFile) -> EnvelopeTable:
    stored = file.arrays()
    envelopes = stored["shapes"].T @ _basis() * _STEP + stored["levels"][:, None] / 4
    templates, first = {}, 0
    for key, (count, *marks) in zip(stored["keys"], stored["units"].tolist(), strict=True):
        frames = stored["frames"][first : first + count].astype(int)
        at = np.interp(np.arange(frames[-1] + 1), frames, np.arange(count))
        templates[key.decode()] = Template(
            sample_frames(envelopes[first : first + count], at), *marks
        )
        first += count
    return EnvelopeTable(templates, PitchRange(*stored["pitch"].tolist()))


def sample_frames(frames: Float32s, at: NDArray[np.floating]) -> Float32s:
    """The frames at fractional positions."""
    below = at.astype(int).clip(0, len(frames) - 1)
    share = (at - below)[:, None]
    above = np.minimum(below + 1, len(frames) - 1)
    return np.asarray(frames[below] * (1 - share) + frames[above] * share, np.float32)


def sharpened(frames: Float32s) -> Float32s:
    """With formants higher above the valleys, at the same power and tilt.

    Measuring, averaging and PSOLA's short windows each blur them.
    """
    sharp = np.asarray(frames + (frames @ _basis().T * _EXTRA_CONTRAST) @ _basis(), np.float32)
    return np.asarray(sharp + (levels(frames) - levels(sharp))[:, None], np.float32)


def levels(frames: Float32s) -> Float32s:
    """Each envelope's power, in decibels."""
    return np.asarray(10 * np.log10(10 ** (frames / 10) @ _BAND_SHARES), np.float32)


@cache
def _basis() -> Float32s:
    angles = np.outer(np.arange(1, _ORDERS + 1), np.arange(len(BANDS)) + 0.5) * np.pi / len(BANDS)
    return np.asarray(np.cos(angles) * np.sqrt(2 / len(BANDS)), np.float32)
