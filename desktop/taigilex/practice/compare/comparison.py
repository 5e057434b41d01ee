"""Compares a recording with a sentence, and finds a speaker's range."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from taigilex.errors import Code, InputError
from taigilex.models.arrays import Float64s
from taigilex.phonology import Syllable
from taigilex.practice.compare.aligner import Placed, Placement, align
from taigilex.practice.compare.frames import at_our_rate, band_power
from taigilex.practice.compare.hints import Hint, hint_for
from taigilex.practice.compare.intake import check_recording, no_voice
from taigilex.practice.compare.pitch import (
    RANGE_PERCENTILES,
    SaidPitch,
    SpeakerRange,
    range_of,
    said_pitches,
    track_anyone,
)
from taigilex.practice.compare.tone_judge import ToneVerdict, judge
from taigilex.practice.compare.wanted import wanted_syllables
from taigilex.sentence import Sentence
from taigilex.speech.audio import Audio, SyllableTime
from taigilex.speech.pitchmarks import STEP
from taigilex.speech.prosody import pitch_contours, plan_alone

MOST_SYLLABLES = 120
# Chosen from the fitted files, of which under 1% are refused. The misfits are `Placement`'s.
_MISFIT, _MISFIT_OF_ONE = 1.1, 1.0
_MOST_STRAY = 0.7
# Chosen, not tuned.
_FEWEST_VOICED = 5  # frames
_NARROWEST_RANGE = 2 ** (3 / 12)
_FAR_OUTSIDE = 0.6  # of the range, beyond either end


class ComparedSyllable(NamedTuple):
    time: SyllableTime
    """Which syllable it is, and where it lies in the recording."""
    verdict: ToneVerdict
    heard: int | None
    """The likeliest tone; None when there was no pitch to follow."""
    hint: Hint
    said: tuple[float, ...]
    """The learner's pitch, 0 at the bottom of their range and 1 at its top; may be empty."""


class Comparison(NamedTuple):
    syllables: tuple[ComparedSyllable, ...]
    outside_range: bool
    """The voice lay so far from the given range that the range was not used."""


def compare(
    sentence: Sentence, recording: Audio, speaker: SpeakerRange | None = None
) -> Comparison:
    """Without `speaker`, a tone's height is known only against the other syllables."""
    check_text(sentence)
    places = wanted_syllables(sentence)
    wanted = list(places.values())
    placed, pitches = _listen([one.syllable for one in wanted], recording)
    semitones = np.array([one.semitones for one in pitches])
    outside = False
    if speaker and abs(np.nanmedian(speaker.heights(semitones)) - 0.5) > 0.5 + _FAR_OUTSIDE:
        speaker, outside = None, True
    planned = model_heights(sentence)
    models = np.array([planned[place] for place in places])
    heights = speaker.heights(semitones) if speaker else _level_with(semitones, models)
    judgements = judge(pitches, wanted, speaker)
    syllables = (
        ComparedSyllable(
            SyllableTime(*place, placed[at].start * STEP, placed[at].end * STEP),
            judgements[at].verdict,
            judgements[at].heard,
            hint_for(wanted[at], judgements[at]),
            tuple(heights[at].tolist()) if pitches[at].is_voiced else (),
        )
        for at, place in enumerate(places)
    )
    return Comparison(tuple(syllables), outside)


def find_range(sentence: Sentence, recording: Audio) -> SpeakerRange:
    """From a sentence that has both high and low tones."""
    wanted = wanted_syllables(sentence).values()
    _, pitches = _listen([one.syllable for one in wanted], recording)
    found = range_of(pitches)
    if found.high < found.low * _NARROWEST_RANGE:
        message = "those were all on one pitch. Make the high ones higher and the low ones lower."
        raise InputError(message, code=Code.NARROW_RANGE)
    return found


def model_heights(sentence: Sentence) -> dict[tuple[int, int], tuple[float, ...]]:
    """The synthesiser's pitch for each syllable, 0 at the bottom of its range and 1 at its top."""
    low, high = _model_range()
    return {
        (word, syllable): tuple((pitch - low) / (high - low) for pitch in semitones)
        for word, syllable, semitones, _ in pitch_contours(sentence)
    }


def check_text(sentence: Sentence) -> None:
    syllables = wanted_syllables(sentence)
    if not syllables:
        raise InputError("the text has no Taiwanese to say", code=Code.NOTHING_TO_SPEAK)
    if len(syllables) > MOST_SYLLABLES:
        message = f"the text is over {MOST_SYLLABLES} syllables. Compare a sentence at a time."
        raise InputError(message, code=Code.TOO_LONG_TO_COMPARE)


def says_other_words(alignment: Placement) -> bool:
    """A short text fits by luck, or fails by an accent, more easily than a long one."""
    most = _MISFIT + _MISFIT_OF_ONE / len(alignment.syllables) ** 0.5
    return alignment.misfit > most or alignment.stray > _MOST_STRAY


def _listen(
    syllables: Sequence[Syllable], recording: Audio
) -> tuple[list[Placed], list[SaidPitch]]:
    check_recording(recording)
    samples = at_our_rate(recording.samples - recording.samples.mean(), recording.rate)
    track, power = track_anyone(samples), band_power(samples)
    if np.count_nonzero(track) < _FEWEST_VOICED:
        raise no_voice()
    alignment = align(power, [syllable[:2] for syllable in syllables])
    if alignment is None or says_other_words(alignment):
        message = "that sounded like other words. Say just this text, once, somewhere quiet."
        raise InputError(message, code=Code.OTHER_WORDS)
    pitches = said_pitches(track, power, alignment.syllables)
    if not any(one.is_voiced for one in pitches):
        raise no_voice()
    return alignment.syllables, pitches


def _model_range() -> list[float]:
    """In semitones, and found as a learner's is: from the five long tones said alone."""
    alone = [plan_alone(Syllable("", "a", tone)).semitones for tone in (1, 2, 3, 5, 7)]
    return list(np.percentile(alone, RANGE_PERCENTILES).tolist())


def _level_with(semitones: Float64s, models: Float64s) -> Float64s:
    """With no range to go by, the learner is drawn on the model's scale and at its height."""
    low, high = _model_range()
    voiced = ~np.isnan(semitones[:, 0])
    return np.asarray((semitones - np.nanmean(semitones)) / (high - low) + models[voiced].mean())
