"""Fits the network that names a tone, to both speakers with their tones moved as others' lie.

python -m training.practice.tones --sources DIR --labelled DIR --cache DIR
"""

import argparse
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.models.weights import Arrays
from taigilex.practice.compare.perceptron import TONE_WEIGHTS
from taigilex.practice.compare.pitch import POINTS, SaidPitch, SpeakerRange, range_of
from taigilex.practice.compare.tone_judge import TONES, possible_tones, tone_features
from taigilex.practice.compare.wanted import Wanted
from training.practice.fitting import Batch, fit_perceptron
from training.practice.rooms import in_any_room
from training.practice.suisiann import add_arguments
from training.practice.utterances import SUISIANN, Measured, measured, utterances

# All chosen, not tuned. They say how far another speaker may be from ours.
_SPANS = (0.55, 1.35)  # times hers
_PACES = (0.6, 1.7)
_KEY = 0.7  # semitones, for a whole utterance
_HEIGHT, _SLOPE = 0.45, 0.5  # semitones, for each tone
_RANGE_END = 1.2  # semitones, for each end of the range as it is given
_WITH_RANGE = 0.6
_CUT_SHORT = 0.5  # of the sentences are cut to a few syllables before a pause
_WRONG_NEIGHBOURS = 0.05
_BLUR = 0.1  # of every feature
_WORD_ROWS, _SENTENCE_ROWS = 62_500, 125_000
_HIDDEN = (96, 64)
_STEPS, _BATCH = 2500, 256


def _stretch(one: Measured, random: np.random.Generator) -> tuple[list[SaidPitch], list[Wanted]]:
    pitches, wanted = one.pitches, one.utterance.wanted
    if len(pitches) > 4 and random.random() < _CUT_SHORT:
        end = random.choice([at + 1 for at, pitch in enumerate(pitches) if pitch.gap > 0.15])
        start = max(0, end - random.integers(1, 5))
        return pitches[start:end], wanted[start:end]
    return pitches, wanted


def _varied(
    one: Measured, own: SpeakerRange, random: np.random.Generator
) -> tuple[Float32s, NDArray[np.int64], NDArray[np.int64]]:
    """Rows, classes and kinds of place, as another speaker might have given them."""
    pitches, wanted = _stretch(one, random)
    tones = [each.tone for each in wanted]
    span, pace = np.exp(random.uniform(*np.log([_SPANS, _PACES]).T))
    heights, slopes = random.normal(0, [[_HEIGHT], [_SLOPE]], (2, 11))
    moves = random.normal(0, _KEY) + heights[:, None] + np.outer(slopes, np.linspace(-1, 1, POINTS))
    pitches = [
        pitch._replace(
            semitones=(pitch.semitones + moves[tone]) * span, seconds=pitch.seconds * pace
        )
        for pitch, tone in zip(pitches, tones, strict=True)
    ]
    ends = (12 * np.log2(own) + random.normal(0, _RANGE_END, 2)) * span
    speaker = SpeakerRange(*2 ** (ends / 12)) if random.random() < _WITH_RANGE else None
    believed = np.where(
        random.random(len(tones)) < _WRONG_NEIGHBOURS, random.choice(TONES, len(tones)), tones
    )
    rows = tone_features(pitches, wanted, believed.tolist(), speaker)
    usable = [
        at
        for at, each in enumerate(wanted)
        if pitches[at].is_voiced and each.accepted == {each.tone} and each.tone in TONES
        if possible_tones(each.ending)[TONES.index(each.tone)]
    ]
    classes = [TONES.index(tones[at]) for at in usable]
    places = [0 if len(tones) == 1 else 1 + (pitches[at].gap > 0.15) for at in usable]
    return rows[usable], np.array(classes, np.int64), np.array(places, np.int64)


def _batches(said: Sequence[Measured]) -> Iterator[Batch]:
    """Every tone is as common as any other in each kind of place: a learner may say any."""
    random = np.random.default_rng(0)
    speakers = sorted({one.utterance.speaker for one in said})
    parts = []
    for name in speakers:
        own = [one for one in said if one.utterance.speaker == name]
        speaker, count = range_of([pitch for one in own for pitch in one.pitches]), 0
        while count < (_SENTENCE_ROWS if name == SUISIANN else _WORD_ROWS):
            parts.append(_varied(own[random.integers(len(own))], speaker, random))
            count += len(parts[-1][0])
    rows, classes, places = map(np.concatenate, zip(*parts, strict=True))
    kinds = places * len(TONES) + classes
    chances = np.bincount(places)[places] ** 0.5 / (np.bincount(kinds)[kinds] + 200)
    for at in random.choice(len(rows), (_STEPS, _BATCH), p=chances / chances.sum()):
        yield rows[at] + _BLUR * random.standard_normal(rows[at].shape, np.float32), classes[at]


def fit_tones(said: Sequence[Measured]) -> Arrays:
    first = said[0]
    width = tone_features(first.pitches[:1], first.utterance.wanted[:1], [1], None).shape[1]
    return fit_perceptron((width, *_HIDDEN, len(TONES)), _batches(said), _STEPS, decay=0.3)


def fitted_part(options: argparse.Namespace) -> list[Measured]:
    learnt = [one for one in utterances(options) if not one.is_held_out]
    return measured(learnt, in_any_room, options.cache / "fitted.pickle")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_arguments(parser)
    TONE_WEIGHTS.save_arrays(fit_tones(fitted_part(parser.parse_args())))


if __name__ == "__main__":
    main()
