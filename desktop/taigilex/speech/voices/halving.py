"""Finds where a take is cut into halves, and measures what the choice among halves goes by."""

import numpy as np

from taigilex.speech.inventory import SyllableKind
from taigilex.speech.phones import STOP_CODAS, STOPS, rhyme_of
from taigilex.speech.recipes import chain_of, nucleus_of
from taigilex.speech.sound import Sound
from taigilex.speech.spectrum import band_distances, cepstra_at
from taigilex.speech.tone_model import CONTOUR_POINTS
from taigilex.speech.voicebank import Take

# Chosen, not tuned.
_BURST_LEAD = 0.012  # seconds; a stop is halved in its closure, so that its burst stays whole
_GLIDE = 0.6  # the length of a glide, as a share of the main vowel's
_AUDIBLE_DB = 24  # below the final's peak; the hum that lingers after it carries no tone
_NO_PITCH = -24.0  # semitones: so far from any target that the take is not chosen


def halved(take: Take, sound: Sound, rate: int, middle: float) -> Take:
    """With `middles`, `voice_span`, `contour` and `cut_features`. `middle` is the voice's hertz."""
    positions, hertz = sound.pitch(rate)
    semitones = 12 * np.log2(hertz / middle)
    stopped = rhyme_of(take.initial, take.final).coda in STOP_CODAS
    start, end = take.boundary, take.coda if stopped else take.end
    inside = (positions >= start) & (positions < end)
    energy = np.append(0, np.cumsum(sound.samples.astype(float) ** 2))
    low, high = (np.rint(positions + side * rate / hertz).astype(int) for side in (-1, 1))
    power = (energy.take(high, mode="clip") - energy.take(low, mode="clip")) * hertz
    inside &= power > power[inside].max(initial=0) / 10 ** (_AUDIBLE_DB / 10)
    contour = np.full(len(CONTOUR_POINTS), _NO_PITCH)
    if inside.sum() >= 3:
        first, last = positions[inside][[0, -1]].tolist()
        start = start if take.initial else max(start, round(first - rate / middle))
        end = min(end, round(last + rate / middle))
        points = start + (end - start) * np.array(CONTOUR_POINTS)
        contour = np.interp(points, positions[inside], semitones[inside])
    vowels_end = min(end, take.coda) if take.coda > start else end
    middles = _initial_middle(take, rate), round(start + (vowels_end - start) * _vowel_share(take))

    cuts = np.array([take.start, middles[0], take.boundary, middles[1], take.end])
    following = sound.marks.searchsorted(cuts).clip(1, len(sound.marks) - 1)
    voiced = sound.voiced[following] & sound.voiced[following - 1]
    pitch = np.where(voiced, np.interp(cuts, positions, semitones) if len(hertz) else 0, np.nan)
    features = np.column_stack([pitch, band_distances(cepstra_at(sound.samples, cuts, rate))])
    return take._replace(
        middles=middles,
        voice_span=(start, end),
        contour=tuple(contour.tolist()),
        cut_features=tuple(features.ravel().tolist()),
    )


def _initial_middle(take: Take, rate: int) -> int:
    if take.initial in STOPS:
        return max(take.start, take.release - round(_BURST_LEAD * rate))
    return (take.start + take.boundary) // 2


def _vowel_share(take: Take) -> float:
    """How far through the vowels the middle of the main one lies."""
    chain = chain_of(SyllableKind.of(take.initial, take.final))
    glides_before, glides = nucleus_of(chain) - 1, len(chain) - 3
    return (_GLIDE * glides_before + 0.5) / (_GLIDE * glides + 1)
