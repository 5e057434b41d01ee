"""Lists every syllable of the voice's clips as a take, with what is wrong with it."""

from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

import numpy as np

from taigilex.speech.phones import VOICED_INITIALS
from taigilex.speech.tone_model import ToneModel
from taigilex.speech.voices.unit_table import COLOUR_HERTZ, TakeRow
from training.corpora.suisiann import RATE
from training.speech.recorded_voice.features import band_edges
from training.speech.recorded_voice.refine import Cut
from training.speech.recorded_voice.specimens import Specimen

# These and the weights of the faults were chosen, not tuned.
_COLOUR_PRIOR = 10  # specimens; a short clip's colour is mostly chance


def _doubt_cost(doubt: float) -> float:
    """The first term is for being not quite plain, the second for being like another sound."""
    return float(0.3 * np.log1p(doubt / 0.03) + 0.35 * doubt)


def initial_cost(specimen: Specimen, model: ToneModel) -> float:
    """0 for an initial that is clear and of its usual length."""
    cut = specimen.cut
    usual = model.initials[cut.initial].consonant
    length = np.log(((cut.boundary - cut.release) / RATE + 0.02) / (usual + 0.02))
    faults = {
        "unclear": _doubt_cost(specimen.initial_doubt),
        "faint murmur": 0.06 * max(0, -specimen.murmur - 15) * (cut.initial in VOICED_INITIALS),
        "odd length": 1.5 * max(0, abs(length) - 0.3),
    }
    return float(sum(faults.values()))


def final_cost(specimen: Specimen) -> float:
    """0 for a final that is clear, steadily voiced and cleanly cut."""
    faults = {
        "unclear": _doubt_cost(specimen.final_doubt),
        "unvoiced": 6 * (1 - specimen.voiced),
        "rough": 0.15 * max(0, specimen.roughness - 1.5),
        "creaky end": 2 * max(0, specimen.trimmed - 0.15),
        "dip in level": 0.12 * max(0, specimen.dip - 3),
        "quiet": 0.12 * max(0, -specimen.level - 6),
    }
    return float(sum(faults.values()))


def take_rows(
    specimens: Sequence[Specimen],
    tones: Sequence[int],
    cuts: Mapping[int, list[Cut]],
    model: ToneModel,
    clips: Collection[str],
) -> list[TakeRow]:
    """In the order of the recordings. Neighbours in a phrase leave no gap between them."""
    rows = [
        TakeRow(
            str(one.clip), one.index, one.cut.initial, one.cut.final,
            cut.start, cut.release, cut.boundary, cut.coda, cut.end,
            tone=tone,
            before=one.before,
            after=one.after,
            initial_cost=round(initial_cost(one, model), 1),
            final_cost=round(final_cost(one), 1),
        )
        for one, tone in zip(specimens, tones, strict=True)
        if str(one.clip) in clips
        for cut in [cuts[one.clip][one.index]]
    ]  # fmt: skip
    return [_reaching(row, following) for row, following in pairwise([*rows, rows[-1]])]


def _reaching(row: TakeRow, following: TakeRow) -> TakeRow:
    if not row.after:
        return row
    coda = following.start if row.coda == row.end else row.coda
    return row._replace(coda=coda, end=following.start)


def clip_colours(specimens: Sequence[Specimen]) -> dict[str, tuple[float, ...]]:
    """The decibels at COLOUR_HERTZ that bring each clip's vowels to the average of all clips."""
    voiced = [specimen for specimen in specimens if not np.isnan(specimen.contour[2])]
    rhymes = np.unique([specimen.rhyme.name for specimen in voiced], return_inverse=True)[1]
    pitch = np.array([specimen.contour[2] for specimen in voiced], float)
    pitch -= pitch.mean()
    design = np.column_stack([np.eye(rhymes.max() + 1)[rhymes], pitch, pitch**2])
    colours = np.array([specimen.colour for specimen in voiced], float)
    residuals = colours - design @ np.linalg.lstsq(design, colours)[0]
    centres = band_edges()[1:-1]
    smoothing = np.array(
        [np.interp(centres, COLOUR_HERTZ, row) for row in np.eye(len(COLOUR_HERTZ))]
    )
    smoothed = residuals @ smoothing.T / smoothing.sum(1)
    clips = np.array([specimen.clip for specimen in voiced])
    corrections = {}
    for clip in np.unique(clips):
        own = smoothed[clips == clip]
        decibels = -own.sum(0) / (len(own) + _COLOUR_PRIOR)
        corrections[str(clip)] = tuple(decibels.round(1).tolist())
    return corrections
