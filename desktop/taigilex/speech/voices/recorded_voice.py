"""Cuts the recorded voice from the SuíSiann clips by the committed unit table."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from pathlib import Path

import numpy as np
import soundfile

from taigilex.errors import Code, DataError
from taigilex.models.arrays import Float32s, Float64s
from taigilex.progress import Progress, no_progress
from taigilex.speech.filters import filtered
from taigilex.speech.phones import STOPS
from taigilex.speech.pitchmarks import mark_pitch, track_pitch
from taigilex.speech.room import ROOM_TONE
from taigilex.speech.sound import Samples, Sound
from taigilex.speech.spectrum import cepstra_at
from taigilex.speech.tables import VOICE_TABLES
from taigilex.speech.tone_model import tone_model
from taigilex.speech.voicebank import PitchRange, RecordedPlace, Take
from taigilex.speech.voicebank_writer import write_voicebank
from taigilex.speech.voices.halving import halved
from taigilex.speech.voices.unit_table import (
    COLOUR_HERTZ,
    TakeRow,
    checksum,
    read_colours,
    read_units,
)

NAME = "recorded"
CREDIT = "SuíSiann: Ông Siù-iông (voice) and ÌTHUÂN, CC BY-SA 4.0"
RATE = 16000
_VERSION = 2  # of the way takes are cut; raising it makes built voices stale
_LONGEST_CLIP = 1000  # syllables
# Chosen, not tuned.
_MARGIN = 400  # samples each side of a take, for pitch marks and cross-fades
_PAUSE_MARGIN = 1760  # beside a pause, where the voice's onset or decay is kept too
_CAREFUL = 1.2  # the most that a take fit to be heard alone may cost
_RUMBLE_HERTZ = 70
_LOUDNESS = 0.12  # root mean square of the loudest part of a clip's usual syllable
_LOUD_SAMPLES = 800
_PEAK = 0.97
_EDGE = 128  # samples inside each end, where the spectrum is taken for the join cost


def needed_clips() -> list[str]:
    """The clips to fetch, each named by the stem of its file."""
    return list(read_colours())


def recipe() -> str:
    """Differs from a built voice's `recipe` when that voice should be cut again."""
    return f"{NAME}-{_VERSION}-{checksum()}"


def build(
    clip_path: Callable[[str], Path],
    target_folder: Path,
    progress: Progress = no_progress,
    tables: Path = VOICE_TABLES,
) -> None:
    """A voice already in `target_folder` stays whole until the new one is."""
    model = tone_model()
    low, high = (round(model.middle * 2 ** (semitones / 12), 1) for semitones in model.span)
    write_voicebank(
        target_folder,
        _takes(clip_path, tables, progress),
        name=NAME,
        rate=RATE,
        credit=CREDIT,
        recipe=recipe(),
        pitch=PitchRange(low, model.middle, high),
        room_tone=ROOM_TONE,
    )


def _takes(
    clip_path: Callable[[str], Path], tables: Path, progress: Progress
) -> Iterator[tuple[Take, Sound]]:
    colours = read_colours(tables)
    for number, (clip, group) in enumerate(groupby(read_units(tables), lambda row: row.clip)):
        progress("Cutting the recorded voice", number / len(colours))
        rows = list(group)
        samples = _equalised(_read_clip(clip_path(clip), rows[-1].end), colours[clip])
        samples = np.pad(samples * np.float32(_gain(rows, samples)), _PAUSE_MARGIN)
        # Marked as a whole, so that neighbouring takes agree on the marks that they share.
        sound = mark_pitch(samples, RATE, track=track_pitch(_levelled(samples), RATE))
        for row in rows:
            yield _cut(row, sound, number * _LONGEST_CLIP + row.syllable)
    progress("Cutting the recorded voice", 1.0)


def _read_clip(path: Path, needed: int) -> Samples:
    remedy = "Run `taigilex setup` to fetch it again."
    try:
        with path.open("rb") as file:
            samples, rate = soundfile.read(file, dtype="float32")
    except (OSError, soundfile.LibsndfileError) as error:
        raise DataError(
            f"Cannot read the recording {path}. {remedy}", code=Code.DATA_DAMAGED
        ) from error
    if rate != RATE or samples.ndim != 1 or len(samples) < needed:
        raise DataError(
            f"{path} is not the recording that the voice is cut from. {remedy}",
            code=Code.DATA_DAMAGED,
        )
    return np.asarray(samples, np.float32)


def _equalised(samples: Samples, decibels: Sequence[float]) -> Samples:
    """In the colour that all clips share, and without rumble."""

    def gain_at(hertz: Float64s) -> Float32s:
        colour = 10 ** (np.interp(hertz, COLOUR_HERTZ, decibels) / 20)
        high_pass = np.interp(hertz, (_RUMBLE_HERTZ / 2, _RUMBLE_HERTZ * 1.5), (0, 1))
        return np.asarray(colour * high_pass, np.float32)

    return filtered(samples, RATE, gain_at, padding=_MARGIN)


def _cut(row: TakeRow, clip: Sound, origin: int) -> tuple[Take, Sound]:
    first = row.start - (_MARGIN if row.before else _PAUSE_MARGIN)
    last = row.end + (_MARGIN if row.after else _PAUSE_MARGIN)
    sound = clip.cut(first + _PAUSE_MARGIN, last + _PAUSE_MARGIN)
    start, release, boundary, coda, end = (
        mark - first for mark in (row.start, row.release, row.boundary, row.coda, row.end)
    )
    clean = not row.after and (not row.before or row.initial in STOPS or row.initial == "s")
    edges = cepstra_at(sound.samples, (start + _EDGE, end - _EDGE), RATE)
    take = Take(
        row.initial, row.final, start, boundary, end, release, coda, row.tone, row.before,
        row.after,
        place=_place(row),
        clip=row.clip,
        origin=origin,
        cost=row.final_cost,
        initial_cost=row.initial_cost,
        careful=clean and row.initial_cost + row.final_cost < _CAREFUL,
        features=tuple(edges.ravel().tolist()),
    )  # fmt: skip
    return halved(take, sound, RATE, tone_model().middle), sound


def _place(row: TakeRow) -> RecordedPlace:
    if row.before:
        return RecordedPlace.MIDDLE if row.after else RecordedPlace.LAST
    return RecordedPlace.FIRST if row.after else RecordedPlace.ALONE


def _levelled(samples: Samples) -> Samples:
    """With its quiet parts raised, so that the faint voicing of b, g and l is not missed."""
    energy = np.cumsum(np.pad(samples.astype(float) ** 2, _MARGIN // 2))
    power = (energy[_MARGIN:] - energy[:-_MARGIN]) / _MARGIN
    return np.asarray(samples / (power + 1e-7) ** 0.3, np.float32)


def _gain(rows: Sequence[TakeRow], samples: Samples) -> float:
    """Brings every clip to one loudness. Its syllables keep theirs, so that they run on."""
    energy = np.cumsum(np.append(0, samples.astype(float) ** 2))
    power = (energy[_LOUD_SAMPLES:] - energy[:-_LOUD_SAMPLES]) / _LOUD_SAMPLES
    centred = np.pad(power, _LOUD_SAMPLES // 2)
    usual = np.sqrt(np.median([centred[row.boundary : row.end].max() for row in rows]))
    return float(min(_LOUDNESS / (usual + 1e-6), _PEAK / (np.abs(samples).max() + 1e-6)))
