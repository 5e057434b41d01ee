"""Moves the HMM's boundaries onto the landmarks that they lie near.

The HMM gives the step from m, n, l, b or g into the vowel to the consonant, starts a hiss late,
and keeps faint noise at the edge of a pause.
"""

from dataclasses import dataclass

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.speech.phones import NASALS, STOP_CODAS, STOPS, VOICED_INITIALS, rhyme_of
from training.corpora.suisiann import RATE
from training.speech.recorded_voice.features import band_edges, decibels, log_bands

_HOP = 40
MS = RATE // 1000
# Chosen, not tuned.
_LONGEST_CLOSURE = 160 * MS  # a longer silence before a stop is a pause
_CLOSURE_AFTER_PAUSE = 30 * MS
_SHORTEST_VOWEL = 25 * MS
_AUDIBLE_DB = 32


@dataclass
class Cut:
    """One syllable's marks, in samples and in this order."""

    initial: str
    final: str
    start: int
    release: int
    """A stop's closure ends; `start` for other initials."""
    boundary: int
    """The final begins."""
    coda: int
    """The nasal coda, or the closure of -p -t -k, begins; `end` if there is none."""
    end: int

    @property
    def marks(self) -> list[int]:
        return [self.start, self.release, self.boundary, self.coda, self.end]


class Landmarks:
    """Levels in four parts of the spectrum, every 2.5 ms."""

    def __init__(self, samples: Float32s) -> None:
        bands, centres = log_bands(samples, _HOP, 160), band_edges()[1:-1]
        self.level = decibels(bands)
        self.voicing = decibels(bands[:, centres < 900])
        self.formants = bands[:, (centres > 500) & (centres < 4500)].mean(1)
        self.burst = bands[:, centres > 1000].mean(1)
        self.hiss = decibels(bands[:, centres > 4500])

    @staticmethod
    def steepest(track: Float32s, low: int, high: int, default: int, reach: int = 5) -> int:
        """Where between two samples the track rises most; `default` if it hardly does."""
        frames = np.arange(max(low // _HOP, reach), min(high // _HOP, len(track) - reach) + 1)
        if not len(frames):
            return default
        rise = sum(track[frames + step] - track[frames - step - 1] for step in range(reach))
        return int(frames[np.argmax(rise)]) * _HOP if np.max(rise) > 3 * reach else default

    def audible(self, cut: Cut) -> tuple[int, int]:
        level = self.level[cut.start // _HOP : cut.end // _HOP]
        heard = np.flatnonzero(level > level.max() - _AUDIBLE_DB)
        return cut.start + int(heard[0]) * _HOP, cut.start + int(heard[-1] + 1) * _HOP


def refine(cuts: list[Cut], samples: Float32s) -> None:
    """Adjust one clip's cuts in place."""
    marks = Landmarks(samples)
    for previous, cut in zip([None, *cuts], cuts, strict=False):
        if previous and cut.initial in STOPS and cut.release - previous.end < _LONGEST_CLOSURE:
            cut.start = previous.end
        touching = previous if previous and previous.end == cut.start else None
        _inside(cut, marks)
        if touching:
            _between(touching, cut, marks)
            continue
        _after_pause(cut, marks, previous.end if previous else 0)
        if previous:
            _before_pause(previous, marks, cut.start)
    _before_pause(cuts[-1], marks, len(samples))
    for cut in cuts:
        if cut.initial not in STOPS:
            cut.release = cut.start
        if not cut.initial:
            cut.boundary = cut.start
        _, cut.release, cut.boundary, cut.coda, _ = (
            int(mark) for mark in np.maximum.accumulate(cut.marks).clip(max=cut.end)
        )


def _inside(cut: Cut, marks: Landmarks) -> None:
    latest = min(cut.boundary + 15 * MS, cut.coda - _SHORTEST_VOWEL)
    if cut.initial in STOPS:
        low, high = max(cut.start, cut.release - 20 * MS), min(cut.release + 20 * MS, latest)
        cut.release = marks.steepest(marks.burst, low, high, cut.release, 3)
    if cut.initial in VOICED_INITIALS:
        low = max(cut.start - 10 * MS, cut.boundary - 60 * MS)
        cut.boundary = marks.steepest(marks.formants, low, latest, cut.boundary)
    elif cut.initial:
        low = max(cut.release + 5 * MS, cut.boundary - 35 * MS)
        cut.boundary = marks.steepest(marks.voicing, low, latest + 5 * MS, cut.boundary)
    cut.boundary = max(cut.boundary, cut.release + 5 * MS * (cut.initial in STOPS))
    if cut.coda < cut.end:
        nasal = rhyme_of(cut.initial, cut.final).coda in NASALS
        low = max(cut.boundary + _SHORTEST_VOWEL, cut.coda - (120 if nasal else 20) * MS)
        high = min(cut.end - 10 * MS, cut.coda + 20 * MS)
        cut.coda = marks.steepest(-marks.formants, low, high, cut.coda)


def _between(first: Cut, second: Cut, marks: Landmarks) -> None:
    coda = rhyme_of(first.initial, first.final).coda
    has_coda = first.coda < first.end
    earliest = first.coda + 10 * MS if has_coda else first.boundary + _SHORTEST_VOWEL
    edge = second.start
    if second.initial == "s":
        edge = marks.steepest(marks.hiss, max(earliest, edge - 50 * MS), edge + 10 * MS, edge, 8)
    elif second.initial in STOPS and coda in STOP_CODAS:
        edge = (first.coda + second.release) // 2  # one closure serves both
    elif second.initial in VOICED_INITIALS:
        latest = second.boundary - 15 * MS
        if coda:
            share = min(60 * MS, (second.boundary - first.coda) // 2) if has_coda else 45 * MS
            edge = second.boundary - share
        else:
            low, high = (
                max(earliest, min(edge - 50 * MS, latest - 110 * MS)),
                min(edge + 15 * MS, latest),
            )
            edge = marks.steepest(-marks.formants, low, high, min(edge, latest))
    first.end = second.start = max(edge, min(earliest, second.start))
    if not has_coda:
        first.coda = first.end


def _after_pause(cut: Cut, marks: Landmarks, earliest: int) -> None:
    if cut.initial in STOPS:
        cut.start = max(earliest, cut.release - _CLOSURE_AFTER_PAUSE)
    elif cut.initial not in ("s", "h"):
        latest = cut.boundary - 15 * MS if cut.initial else cut.coda - _SHORTEST_VOWEL
        cut.start = max(earliest, min(marks.audible(cut)[0] - 5 * MS, latest))


def _before_pause(cut: Cut, marks: Landmarks, latest: int) -> None:
    if rhyme_of(cut.initial, cut.final).coda in STOP_CODAS:
        cut.end = min(latest, max(cut.end, cut.coda + _CLOSURE_AFTER_PAUSE))
        return
    has_coda = cut.coda < cut.end
    earliest = cut.coda + 10 * MS if has_coda else cut.boundary + _SHORTEST_VOWEL
    cut.end = min(cut.end, max(marks.audible(cut)[1] + 5 * MS, earliest))
    if not has_coda:
        cut.coda = cut.end
