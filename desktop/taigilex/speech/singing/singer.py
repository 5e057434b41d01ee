"""Sings: each vowel starts on its note and is held there, and its consonant comes just before."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from taigilex.errors import InputError
from taigilex.models.arrays import Float64s
from taigilex.sentence import Sentence
from taigilex.speech.audio import Audio, SyllableTime
from taigilex.speech.inventory import Unit, voiced_end
from taigilex.speech.psola import Piece, overlap_add
from taigilex.speech.singing.lyrics import Sung, set_to_melody
from taigilex.speech.singing.melody import Melody
from taigilex.speech.sound import Sound
from taigilex.speech.synthesiser import Synthesiser

LOWEST_KEY, HIGHEST_KEY = 36, 84  # C2 and C6
LONGEST_SONG = 30 * 60
# All chosen, not tuned. Lengths are in seconds.
_TAIL = 0.05
_GLIDE = 0.02  # each side of a change of note
_FADE = 0.008
_RELEASE = 0.04
_CLOSURE = 0.04
_HELD = 0.025  # of the take, each side of the vowel's loudest point
_CONSONANT_SHARE = 0.3  # the most that a consonant takes from the note before it
_EDGE_SHARE = 0.2  # the most of a note that goes to reaching the vowel, or to leaving it
_LEVEL, _PEAK = 0.1, 0.95


class _SungSpan(NamedTuple):
    """Seconds into the melody."""

    start: float
    vowel: float
    end: float


def sing(synthesiser: Synthesiser, lyrics: Sentence, melody: Melody) -> Audio:
    """The audio keeps the melody's time, but for a first consonant, which delays all of it."""
    sung = set_to_melody(lyrics, melody)
    _check(sung)
    rate = synthesiser.rate
    # Tone gives way to tune, and a level tone has the steadiest takes.
    level = [one.syllable._replace(tone=8 if one.syllable.checked else 1) for one in sung]
    takes = {syllable: synthesiser.careful_take(syllable) for syllable in set(level)}
    units = [takes[syllable] for syllable in level]
    spans = _spans(sung, units, rate)
    delay = max(0.0, -spans[0].start)
    spans = [_SungSpan(*(time + delay for time in span)) for span in spans]
    pieces = []
    for at, (one, unit, span) in enumerate(zip(sung, units, spans, strict=True)):
        legato = at + 1 < len(spans) and spans[at + 1].start - span.end < _FADE
        pieces += _pieces(one, unit, span, legato, delay, rate)
    times, hertz = _pitch_line(sung)
    length = round((spans[-1].end + _TAIL) * rate)
    samples = overlap_add(pieces, (times + delay) * rate, hertz, rate, length)
    samples *= np.float32(_PEAK / max(_PEAK, float(np.abs(samples).max())))
    places = zip(sung, spans, strict=True)
    return Audio(
        samples, rate, tuple(SyllableTime(s.word, s.number, at.start, at.end) for s, at in places)
    )


def _check(sung: Sequence[Sung]) -> None:
    keys = [note.key for one in sung for note in one.notes]
    if min(keys) < LOWEST_KEY or max(keys) > HIGHEST_KEY:
        side = "below C2" if min(keys) < LOWEST_KEY else "above C6"
        raise InputError(f"The melody goes {side}, which cannot be sung. Transpose it.")
    if sung[-1].notes[-1].end > LONGEST_SONG:
        raise InputError(f"The song is longer than the limit of {LONGEST_SONG // 60} minutes.")


def _spans(sung: Sequence[Sung], units: Sequence[Unit], rate: int) -> list[_SungSpan]:
    spans: list[_SungSpan] = []
    for at, (one, (take, _)) in enumerate(zip(sung, units, strict=True)):
        beat = one.notes[0].start
        start = beat - (take.boundary - take.start) / rate
        if spans:
            last = sung[at - 1].notes[-1]
            start = max(start, last.end - _CONSONANT_SHARE * (last.end - last.start))
            spans[-1] = spans[-1]._replace(end=min(spans[-1].end, start))
        spans.append(_SungSpan(min(start, beat), beat, one.notes[-1].end))
    return spans


def _pieces(
    one: Sung, unit: Unit, span: _SungSpan, legato: bool, delay: float, rate: int
) -> list[Piece]:
    """One piece for each stretch between the rests that fall inside the syllable."""
    times, source = _time_map(unit, span, one.syllable.checked, rate)
    vowel_gain = _gain(unit.sound, source[2:4], one.notes[0].hertz, rate)
    starts, ends = [span.start], []
    for note, following in zip(one.notes, one.notes[1:], strict=False):
        if following.start - note.end > _RELEASE:
            ends.append(note.end + delay)
            starts.append(following.start + delay)
    pieces = []
    for start, end in zip(starts, [*ends, times[-1]], strict=True):
        short = end == times[-1] and (legato or one.syllable.checked)
        fade_in, fade_out = np.minimum([_FADE, _FADE if short else _RELEASE], (end - start) / 3)
        corners = [start, start + fade_in, end - fade_out, end]
        at = np.union1d(corners, times[(times > start) & (times < end)])
        gain = np.interp(at, corners, [0, 1, 1, 0])
        gain *= np.interp(at, times[1:3], [min(vowel_gain, 1.0), vowel_gain])
        knots = np.interp(at, times, source)
        pieces.append(Piece(unit.sound, knots.tolist(), (at * rate).tolist(), gain.tolist()))
    return pieces


def _time_map(unit: Unit, span: _SungSpan, checked: bool, rate: int) -> tuple[Float64s, Float64s]:
    """Output seconds against the take's samples: start, vowel, both ends of the hold, end."""
    take, sound = unit
    length = span.end - span.vowel
    end = span.end - checked * min(_CLOSURE, _EDGE_SHARE * length / 2)
    vowels_end = take.coda if take.coda > take.boundary else take.end
    first, last = _steady_part(sound, take.boundary, vowels_end, rate)
    reach, leave = np.minimum(
        np.array([first - take.boundary, voiced_end(take) - last]) / rate, _EDGE_SHARE * length
    )
    times = np.array([span.start, span.vowel, span.vowel + reach, end - leave, end])
    return times, np.array([take.start, take.boundary, first, last, voiced_end(take)])


def _steady_part(sound: Sound, start: int, end: int, rate: int) -> tuple[float, float]:
    """The first and last mark of the regular pulses around the vowel's loudest."""
    marks, periods = sound.marks, np.diff(sound.marks)
    energy = np.interp(
        marks, np.arange(len(sound.samples)), np.cumsum(sound.samples**2, dtype=float)
    )
    power = np.diff(energy) / periods
    usable = sound.voiced[1:] & sound.voiced[:-1] & (marks[:-1] >= start) & (marks[1:] <= end)
    if not usable.any():
        return start, end
    middling = np.sin(np.pi * ((marks[1:] - start) / (end - start)).clip(0.05, 0.95))
    score = np.convolve(power * usable, np.ones(5) / 5)[2:-2] * middling
    first = last = peak = int(np.where(usable, score, -1).argmax())
    usable &= np.abs(marks[:-1] - marks[peak]) <= _HELD * rate
    while first > 0 and usable[first - 1]:
        first -= 1
    while last + 1 < len(usable) and usable[last + 1]:
        last += 1
    return marks[first], marks[last + 1]


def _gain(sound: Sound, held: Float64s, hertz: float, rate: int) -> float:
    """Found by trial, since a vowel's level depends on which harmonics meet its formants."""
    length = rate // 10
    trial = overlap_add([Piece(sound, held.tolist(), (0, length))], [0], [hertz], rate, length)
    return _LEVEL / max(float(trial.std()), _LEVEL / 8)


def _pitch_line(sung: Sequence[Sung]) -> tuple[Float64s, Float64s]:
    times, hertz = [], []
    for note in (note for one in sung for note in one.notes):
        glide = min(_GLIDE, (note.end - note.start) / 10)
        times += [note.start + glide, note.end - glide]
        hertz += [note.hertz] * 2
    return np.array(times), np.array(hertz)
