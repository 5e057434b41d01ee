"""Chooses the clips to download and the takes to cut from them.

Each syllable must serve the contexts in which the recordings use it, and alone. Clips are added
greedily by how much they lower that cost for each byte (facility location).
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.speech import context
from taigilex.speech.inventory import SyllableKind, pitch_cost
from taigilex.speech.phones import STOPS, VOICED_INITIALS
from taigilex.speech.tone_model import PhrasePosition, ToneModel, shape_key
from taigilex.speech.voices.unit_table import COLOUR_HERTZ, TakeRow
from training.corpora.suisiann import RATE
from training.speech.recorded_voice.features import band_edges
from training.speech.recorded_voice.specimens import Specimen

# _SPLICE, _STRANGERS, _MOST_TAKES and _WORTHWHILE were tuned by trial on the MOE dev sentences
# (docs/voice.md). The others, and the weights in `take_cost`, were chosen.
_UNUSABLE = 4.5  # a take that costs more is worse than a splice
_SPLICE = 6.0
_MOST_DEMANDS = 48
_STRANGERS = 32
_MOST_TAKES = 32
_FEWEST_TAKES = 3
_WORTHWHILE = 0.025
_CAREFUL = 1.2
_COLOUR_PRIOR = 10  # specimens; a short clip's colour is mostly chance


def take_cost(specimen: Specimen, model: ToneModel) -> float:
    """0 for a take that is clear, long, steadily voiced and cleanly cut."""
    cut, (_, usual, scale) = specimen.cut, model.initials[specimen.cut.initial]
    short = "8c" if specimen.rhyme.coda in ("p", "t", "k") else "7"
    expected = model.targets[short][PhrasePosition.INSIDE].seconds * scale
    expected *= model.shapes.get(shape_key(specimen.rhyme), 1.0)
    consonant = np.log(((cut.boundary - cut.release) / RATE + 0.02) / (usual + 0.02))
    highest = np.nanmax([*specimen.contour, 0]) - 12 * np.log2(model.middle)
    faults = {
        "not quite plain": 0.3 * np.log1p(specimen.doubt / 0.03),
        "like another syllable": 0.35 * specimen.doubt,
        "high": 0.07 * max(0, highest),
        "unvoiced": 6 * (1 - specimen.voiced),
        "faint murmur": 0.06 * max(0, -specimen.murmur - 15) * (cut.initial in VOICED_INITIALS),
        "rough": 0.15 * max(0, specimen.roughness - 1.5),
        "creaky end": 2 * max(0, specimen.trimmed - 0.15),
        "dip in level": 0.12 * max(0, specimen.dip - 3),
        "quiet": 0.12 * max(0, -specimen.level - 3),
        "short": 0.8 * max(0, np.log(1.2 * expected / (specimen.length + 1e-3))),
        "odd length of consonant": 1.5 * max(0, abs(consonant) - 0.3),
    }
    return float(sum(faults.values()))


class _Demand(NamedTuple):
    """What one syllable is wanted for."""

    specimens: list[Specimen]
    costs: Float64s
    """Of each specimen (row) for each use (column); the last use is alone."""
    weights: Float64s


def _demand(specimens: list[Specimen], strangers: list[Specimen], model: ToneModel) -> _Demand:
    uses = specimens[:: math.ceil(len(specimens) / _MOST_DEMANDS)] + strangers
    usable = [t for t in specimens if t.voiced > 0.6 and not np.isnan(t.contour[0])]
    usable = [specimen for specimen in usable if take_cost(specimen, model) < _UNUSABLE]
    befores = [context.sound_number(specimen.before) for specimen in usable]
    afters = [context.sound_number(specimen.after) for specimen in usable]
    pitches = np.array([specimen.contour[2] for specimen in usable])
    lengths = np.log([specimen.length for specimen in usable])
    longest = np.percentile([specimen.length for specimen in specimens], 75) + 0.02
    middle = 12 * np.log2(model.middle)
    wanted = [(u.before, u.after, np.nan_to_num(u.contour[2], nan=middle), u.length) for u in uses]
    start, end = (
        context.start_weight(specimens[0].cut.initial),
        context.end_weight(specimens[0].rhyme),
    )
    columns = [
        start * context.mismatches(before)[befores]
        + end * context.mismatches(after)[afters]
        + pitch_cost(pitch - pitches)
        + np.maximum(np.log(min(length + 0.02, longest)) - lengths, 0)
        for before, after, pitch, length in [*wanted, ("", "", middle, 0.3)]
    ]
    costs = np.column_stack(columns) + np.array([take_cost(t, model) for t in usable])[:, None]
    # Tempered, since other texts favour other syllables than these recordings do.
    weights = np.append(np.full(len(uses), len(specimens) ** 0.6 / len(uses)), 1.0)
    return _Demand(usable, costs, weights)


def _choose_clips(demands: Sequence[_Demand], sizes: dict[int, int], budget: int) -> set[int]:
    offers: dict[int, dict[int, Float64s]] = defaultdict(dict)
    for number, demand in enumerate(demands):
        for specimen, costs in zip(demand.specimens, demand.costs, strict=True):
            offers[specimen.clip][number] = np.minimum(
                costs, offers[specimen.clip].get(number, np.inf)
            )
    lowest = [np.full(len(demand.weights), _SPLICE) for demand in demands]

    def worth(clip: int) -> float:
        gains = ((lowest[n] - own).clip(0) @ demands[n].weights for n, own in offers[clip].items())
        return float(sum(gains)) / sizes[clip]

    queue, chosen = sorted((-worth(clip), clip) for clip in offers), set()
    while queue:
        _, clip = heapq.heappop(queue)
        now = worth(clip)  # it only ever falls, so stale entries can wait until they surface
        if queue and -now > queue[0][0]:
            heapq.heappush(queue, (-now, clip))
        elif now > 0 and sizes[clip] <= budget:
            budget -= sizes[clip]
            chosen.add(clip)
            for number, own in offers[clip].items():
                lowest[number] = np.minimum(lowest[number], own)
    return chosen


def _choose_takes(demand: _Demand, clips: set[int]) -> list[Specimen]:
    rows = [row for row, specimen in enumerate(demand.specimens) if specimen.clip in clips]
    lowest, chosen = np.full(len(demand.weights), 2 * _SPLICE), list[Specimen]()
    while rows and len(chosen) < _MOST_TAKES:
        gains = (lowest - demand.costs[rows]).clip(0) @ demand.weights
        if gains.max() < _WORTHWHILE and len(chosen) >= _FEWEST_TAKES:
            break
        row = rows.pop(int((gains - 1e-3 * demand.costs[rows].mean(1)).argmax()))
        lowest = np.minimum(lowest, demand.costs[row])
        chosen.append(demand.specimens[row])
    return chosen


def _row(specimen: Specimen, model: ToneModel) -> TakeRow:
    cut, cost = specimen.cut, take_cost(specimen, model)
    clean_start = not specimen.before or cut.initial in STOPS or cut.initial == "s"
    return TakeRow(
        str(specimen.clip), specimen.index, cut.initial, cut.final,
        cut.start, cut.release, cut.boundary, cut.coda, cut.end,
        tone=int(specimen.tone[:1] or 0),
        before=specimen.before,
        after=specimen.after,
        cost=round(cost, 2),
        careful=clean_start and not specimen.after and cost < _CAREFUL,
    )  # fmt: skip


def choose_units(
    specimens: Sequence[Specimen], model: ToneModel, sizes: dict[int, int], budget: int
) -> list[TakeRow]:
    """The takes, in the order of the recordings, from clips of at most `budget` bytes in all."""
    kinds: dict[SyllableKind, list[Specimen]] = defaultdict(list)
    for specimen in specimens:
        kinds[SyllableKind.of(specimen.cut.initial, specimen.cut.final)].append(specimen)
    # Other texts put a syllable in other contexts, for which those of random specimens stand in.
    drawn = np.random.default_rng(0).integers(len(specimens), size=(len(kinds), _STRANGERS))
    demands = [
        _demand(own, [specimens[at] for at in others], model)
        for own, others in zip(kinds.values(), drawn, strict=True)
    ]
    clips = _choose_clips(demands, sizes, budget)
    chosen = [specimen for demand in demands for specimen in _choose_takes(demand, clips)]
    return [_row(specimen, model) for specimen in sorted(chosen, key=lambda t: (t.clip, t.index))]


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
