"""Finds a syllable and its parts in a recording that holds nothing else."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from taigilex.errors import InputError
from taigilex.models.arrays import Float64s
from taigilex.phonology import Syllable
from taigilex.speech.phones import NASALS, STOP_CODAS, STOPS, VOICED_INITIALS, rhyme_of
from taigilex.speech.pitchmarks import STEP, SearchRange, mark_pitch, track_pitch
from taigilex.speech.sound import Samples, Sound
from taigilex.speech.voicebank import Take

# All chosen, not tuned. Lengths are in frames of STEP seconds.
_SHORTEST_VOWEL = 3
_SHORTEST_INITIAL = 3  # before this, the rise is only that from silence
_LONGEST_INITIAL = 25
_LONGEST_BURST = 5
_LONGEST_BREAK = 6  # creak may interrupt the voice for this long
_CLOSURE = 6
_MARGIN = 3
_AUDIBLE_DB = 30
_VOWEL_DB = 15
_ABOVE_NOISE_DB = 6
_LEVEL = 0.1  # root mean square
_PEAK = 0.97


def cut_syllable(
    samples: Samples, rate: int, syllable: Syllable, search: SearchRange
) -> tuple[Take, Sound]:
    """A take at the usual level. Raises InputError when the recording has no voice in it."""
    initial, final, tone = syllable
    rhyme, hop = rhyme_of(initial, final), round(STEP * rate)
    track = track_pitch(samples, rate, search)
    level, low, formants, hiss = _levels(samples, rate, len(track))
    onset, stop = _voiced_part(track, low)
    if initial and initial not in VOICED_INITIALS:  # a breathy h or s may pass for voiced
        strong = low[onset:stop] > low[onset:stop].max() - _VOWEL_DB
        onset = min(onset + int(strong.argmax()), stop - _SHORTEST_VOWEL)
    release = boundary = onset
    if initial in VOICED_INITIALS:
        latest = min(onset + _LONGEST_INITIAL, (onset + stop) // 2)
        boundary = _steepest_rise(
            low if initial == "j" else formants, onset + _SHORTEST_INITIAL, latest
        )
    elif initial:
        release = _noise_start(
            hiss, onset, _LONGEST_BURST if initial in ("p", "t", "k") else _LONGEST_INITIAL
        )
    coda = stop
    if rhyme.coda in NASALS and rhyme.vowels:
        coda = _steepest_rise(-formants, (2 * boundary + stop) // 3, stop - (stop - boundary) // 6)
    start = release - _CLOSURE * (initial in STOPS)
    end = stop + _CLOSURE * (rhyme.coda in STOP_CODAS)

    first, last = start - _MARGIN, end + _MARGIN
    kept = _faded(samples, (first * hop, last * hop), ((release - 1) * hop, (stop + 1) * hop), hop)
    loudness = 10 ** (np.percentile(level[boundary:stop], 80) / 20)
    kept *= min(_LEVEL / loudness, _PEAK / float(np.abs(kept).max()))
    own_track = np.zeros(last - first + 1)
    voiced = onset + np.flatnonzero(track[onset:stop])
    own_track[onset - first : stop - first] = np.interp(
        np.arange(onset, stop), voiced, track[voiced]
    )
    start, release, boundary, coda, end = (
        (at - first) * hop for at in (start, release, boundary, coda, end)
    )
    take = Take(initial, final, start, boundary, end, release, coda, tone, "", "", careful=True)
    return take, mark_pitch(kept, rate, search, own_track)


def _levels(samples: Samples, rate: int, count: int) -> list[Float64s]:
    """Decibels at each frame: in all, in the low harmonics, in the formants, and in the hiss."""
    hop = round(STEP * rate)
    frames = sliding_window_view(np.pad(samples, (hop, 2 * hop)), 2 * hop)[::hop][:count]
    window = np.hanning(2 * hop)
    power = np.abs(np.fft.rfft(frames * window)) ** 2 / (hop * (window**2).sum())
    hertz = np.fft.rfftfreq(2 * hop, 1 / rate)
    bands = (hertz > 0, hertz < 1000, (hertz > 700) & (hertz < 4500), hertz > 1000)
    return [10 * np.log10(power[:, band].sum(1) + 1e-12) for band in bands]


def _voiced_part(track: Float64s, level: Float64s) -> tuple[int, int]:
    """The loudest stretch of voice, which leaves out clicks, breaths and hum."""
    voiced = np.flatnonzero(track)
    if len(voiced):
        voiced = voiced[level[voiced] > level[voiced].max() - _AUDIBLE_DB]
    runs = np.split(voiced, np.flatnonzero(np.diff(voiced) > _LONGEST_BREAK) + 1)
    best = max(runs, key=lambda run: float((10 ** (level[run] / 20)).sum()))
    if len(best) < _SHORTEST_VOWEL:
        raise InputError("no voice was found in it")
    return int(best[0]), int(best[-1]) + 1


def _steepest_rise(levels: Float64s, first: int, last: int) -> int:
    frames = np.arange(first, max(first, last) + 1)
    rise = levels.take(frames + 1, mode="clip") - levels.take(frames - 2, mode="clip")
    return int(frames[rise.argmax()])


def _noise_start(hiss: Float64s, onset: int, longest: int) -> int:
    """Walks back from the voice for as long as the consonant stands above the room's noise."""
    before = hiss[max(0, onset - longest) : onset + 1]
    noise = min(float(np.percentile(hiss, 5)), before.max() - 2 * _ABOVE_NOISE_DB)
    threshold = max(noise + _ABOVE_NOISE_DB, hiss.max() - 1.5 * _AUDIBLE_DB)
    start = onset - 1
    while start > max(0, onset - longest) and hiss[max(0, start - 2) : start].max() > threshold:
        start -= 1
    return start


def _faded(samples: Samples, span: tuple[int, int], heard: tuple[int, int], fade: int) -> Samples:
    """The samples of `span`, which may overhang the recording, silenced outside `heard`."""
    positions = np.arange(*span)
    corners = [heard[0] - fade, heard[0], heard[1], heard[1] + fade]
    gain = np.interp(positions, corners, [0, 1, 1, 0]) * (
        (positions >= 0) & (positions < len(samples))
    )
    return np.asarray(samples.take(positions, mode="clip") * gain, np.float32)
