"""Fits the aligner's network to SuíSiann, made to sound like other voices in other rooms.

python -m training.practice.sounds --sources DIR --labelled DIR --cache DIR
"""

import argparse
import re
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.practice.compare.aligner import SILENCE, SOUNDS
from taigilex.practice.compare.frames import BANDS, CONTEXT, HOP, RATE, band_power, levelled
from taigilex.practice.compare.perceptron import SOUND_WEIGHTS
from training.practice.fitting import Batch, fit_perceptron
from training.practice.rooms import MARGIN, in_any_room
from training.practice.suisiann import ScriptedClip, add_arguments, scripted_clips
from training.speech.recorded_voice.hmm import syllable_states

# All chosen, not tuned.
_VERSIONS = 2  # of each clip
_WINDOWS = (110, 330)  # a short window shows her harmonics as a man's are shown
_WARPS = (0.78, 1.28)
_PACES = (0.8, 2.2)  # learners and lone syllables are slow
_COLOUR = 0.16  # of each of a microphone's ripples, in the units of `levelled`
_HIDDEN = (256, 128)
_STEPS, _BATCH = 6000, 384
_EVENING = 0.5  # the power of its share by which a common sound is drawn less often


def _labels(syllables: list[dict[str, Any]], count: int) -> NDArray[np.int64]:
    labels = np.full(count, SOUNDS.index(SILENCE))
    for row in syllables:
        states = syllable_states(row["initial"], row["final"], 0)
        for state, (*_, start, end) in zip(states, row["states"], strict=True):
            sound = re.sub(r"[-~]?\d$", "", state.phone)
            if sound in SOUNDS:
                first, last = (round((at + MARGIN * RATE) / HOP) for at in (start, end))
                labels[first:last] = SOUNDS.index(sound)
    return labels


def _frames(clips: Sequence[ScriptedClip]) -> Iterator[Batch]:
    random = np.random.default_rng(0)
    for clip, rows, _tones in clips:
        samples = clip.samples()
        for _ in range(_VERSIONS):
            window, warp = int(random.integers(*_WINDOWS)), np.exp(random.uniform(*np.log(_WARPS)))
            frames = levelled(band_power(in_any_room(samples, random), window, warp))
            yield frames, _labels(rows, len(frames))


def _batches(frames: Float32s, labels: NDArray[np.int64]) -> Iterator[Batch]:
    random = np.random.default_rng(1)
    chances = np.bincount(labels)[labels] ** -_EVENING
    drawn = random.choice(len(labels), (_STEPS, _BATCH), p=chances / chances.sum())
    ripples = np.cos(np.outer(range(4), np.linspace(0, np.pi, BANDS))).astype(np.float32)
    for at in drawn:
        paces = np.exp(random.uniform(np.log(_PACES[0]), np.log(_PACES[1]), (_BATCH, 1)))
        rows = frames.take(at[:, None] + np.rint(CONTEXT / paces).astype(int), 0, mode="clip")
        colour = _COLOUR * random.standard_normal((_BATCH, 1, len(ripples)), np.float32) @ ripples
        yield np.maximum(rows + colour, -1).reshape(_BATCH, -1), labels[at]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_arguments(parser)
    options = parser.parse_args()
    clips = scripted_clips(options.sources, options.labelled, options.cache)
    parts = zip(*_frames([clip for clip in clips if not clip.is_held_out]), strict=True)
    frames, labels = map(np.concatenate, parts)
    sizes = (BANDS * len(CONTEXT), *_HIDDEN, len(SOUNDS))
    SOUND_WEIGHTS.save_arrays(fit_perceptron(sizes, _batches(frames, labels), _STEPS, decay=0.05))


if __name__ == "__main__":
    main()
