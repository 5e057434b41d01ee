"""Measures every aligned syllable: its pitch, voicing, level, spectrum and neighbours."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.fft import dct

from taigilex.models.arrays import Float32s, Float64s
from taigilex.speech.phones import STOP_CODAS, Rhyme, first_sound, last_sound, rhyme_of
from training.corpora.suisiann import RATE, Clip
from training.speech.recorded_voice.features import HOP, decibels, log_bands
from training.speech.recorded_voice.refine import MS, Cut

CONTOUR_POINTS = np.linspace(0.1, 0.9, 5)
# Chosen, not tuned.
_CEPSTRA = 18
_SHORTEST_PAUSE = 90 * MS


@dataclass
class Specimen:
    """One syllable of one clip, measured."""

    clip: int
    index: int
    cut: Cut
    """Without a creaky end, or the silence before a bare vowel."""
    before: str
    """The neighbouring sound; empty for a pause."""
    after: str
    pause: float
    """Seconds of silence before the next syllable; 0 at the end of the clip."""
    contour: Float32s
    """Semitones above 1 Hz at CONTOUR_POINTS of the final; NaN when it is hardly voiced."""
    voiced: float
    """The share of the final that is voiced."""
    murmur: float
    """The level of the initial's lowest harmonics against the vowel, in decibels."""
    roughness: float
    """The largest step of pitch between frames beyond its trend, in semitones."""
    trimmed: float
    """The share of the final that was cut off as creak or breath."""
    level: float
    """Decibels against the clip's loud vowels."""
    dip: float
    """How far the level sinks inside the final, in decibels."""
    colour: Float32s
    """The vowel's mean spectrum in mel bands, less its level."""
    picture: Float32s
    """Cepstra from the release to the end, sampled with no use of the inner boundaries."""
    tone: str = ""
    """The tone as spoken, a key of the prosody table; empty when unknown."""
    keeps_tone: bool = False
    initial_doubt: float = 0.0
    """How unlike its label it sounds: minus the log of its probability."""
    final_doubt: float = 0.0

    @property
    def name(self) -> str:
        return self.cut.initial + self.cut.final

    @property
    def rhyme(self) -> Rhyme:
        return rhyme_of(self.cut.initial, self.cut.final)

    @property
    def length(self) -> float:
        """Seconds of the final, without a closure."""
        return (_voiced_end(self.cut) - self.cut.boundary) / RATE


class _Tracks(NamedTuple):
    bands: Float32s
    hertz: Float32s


def measure(clip: Clip, cuts: list[Cut], track: Float64s) -> list[Specimen]:
    bands = log_bands(clip.samples())
    tracks = _Tracks(bands, track[: len(bands)].astype(np.float32))
    specimens = []
    for index, cut in enumerate(cuts):
        previous, following = cuts[index - 1], cuts[(index + 1) % len(cuts)]
        follows = index > 0 and cut.start - previous.end < _SHORTEST_PAUSE
        gap = following.start - cut.end if index + 1 < len(cuts) else 0
        leads = index + 1 < len(cuts) and gap < _SHORTEST_PAUSE
        before = last_sound(previous.initial, previous.final) if follows else ""
        after = first_sound(following.initial, following.final) if leads else ""
        specimens.append(_specimen(clip.number, index, cut, before, after, gap / RATE, tracks))
    return specimens


def phrases_of(specimens: Sequence[Specimen]) -> list[list[Specimen]]:
    phrases: list[list[Specimen]] = []
    for specimen in specimens:
        if not specimen.before:
            phrases.append([])
        phrases[-1].append(specimen)
    return phrases


def _voiced_end(cut: Cut) -> int:
    return cut.coda if rhyme_of(cut.initial, cut.final).coda in STOP_CODAS else cut.end


def _final_frames(cut: Cut) -> slice:
    first = round(cut.boundary / HOP)
    return slice(first, max(round(_voiced_end(cut) / HOP), first + 1))


def _trim(cut: Cut, hertz: Float32s) -> Cut:
    """Drop a creaky or breathy end, and the silence before a bare vowel: they take no pitch."""
    frames = _final_frames(cut)
    voiced = (np.flatnonzero(hertz[frames]) + frames.start).tolist()
    if len(voiced) < 4:
        return cut
    onset = (voiced[0] - 2) * HOP
    if not cut.initial and cut.start < onset < cut.coda - 30 * MS:
        cut = replace(cut, start=onset, release=onset, boundary=onset)
    end = min(cut.end, (voiced[-1] + 1) * HOP)
    if rhyme_of(cut.initial, cut.final).coda in STOP_CODAS:
        return cut
    return replace(cut, coda=min(cut.coda, end), end=end)


def _specimen(
    clip: int, index: int, whole: Cut, before: str, after: str, pause: float, tracks: _Tracks
) -> Specimen:
    cut = _trim(whole, tracks.hertz)
    frames = _final_frames(cut)
    frames = slice(min(frames.start, len(tracks.bands) - 1), frames.stop)
    hertz, bands = tracks.hertz[frames], tracks.bands[frames]
    levels = decibels(bands)
    voiced = np.flatnonzero(hertz)
    contour, roughness = np.full(len(CONTOUR_POINTS), np.nan), 12.0
    if len(voiced) >= 3:
        semitones = 12 * np.log2(hertz[voiced])
        contour = np.interp(CONTOUR_POINTS * (len(hertz) - 1), voiced, semitones)
        steps = np.diff(semitones)
        roughness = float(np.abs(steps - np.median(steps)).max())
    rim = np.minimum(np.maximum.accumulate(levels), np.maximum.accumulate(levels[::-1])[::-1])
    initial = tracks.bands[min(cut.release // HOP, frames.start) : frames.start + 1]
    loud = levels > levels.max() - 8
    return Specimen(
        clip, index, cut, before, after, pause,
        contour=contour.astype(np.float32),
        voiced=len(voiced) / len(hertz),
        murmur=float(np.median(decibels(initial[:, :4])) - levels.max()),
        roughness=roughness,
        trimmed=(whole.end - cut.end) / max(whole.end - whole.boundary, 1),
        level=float(levels.max()),
        dip=float((rim - levels).max()),
        colour=(bands[loud] - levels[loud, None]).mean(0),
        picture=_picture(cut, tracks.bands, float(levels.max())),
    )  # fmt: skip


def _picture(cut: Cut, bands: Float32s, level: float) -> Float32s:
    first, last = cut.release / HOP, max(_voiced_end(cut), cut.release + HOP) / HOP - 1
    onset = np.minimum(first + np.array([0, 1, 2, 3, 4, 5.5, 7, 9, 11, 13]), last)
    ending = np.maximum(last - np.array([3, 2, 1, 0]), first)
    at = np.concatenate([onset, np.linspace(first, last, 12)[1:-1], ending])
    frames = bands[np.rint(at).astype(int).clip(0, len(bands) - 1)]
    cepstra = dct(np.maximum(frames - level, -55), norm="ortho")[:, :_CEPSTRA]
    return np.append(cepstra, np.log(last - first + 1)).astype(np.float32)
