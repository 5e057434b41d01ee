"""Fits the tone model to the specimens whose spoken tone is known."""

import json
from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import pairwise

import numpy as np
from sklearn.linear_model import Ridge

from taigilex.models.arrays import Float64s
from taigilex.phonology import INITIALS
from taigilex.speech.phones import STOP_CODAS
from taigilex.speech.tone_model import InitialTiming, PhrasePosition, Target, ToneModel, shape_key
from training.corpora.suisiann import RATE
from training.speech.recorded_voice.specimens import Specimen

# Chosen, not tuned.
_ENOUGH = 25  # specimens; a rarer tone and position borrows from the nearest position
_NEAREST = {
    PhrasePosition.INSIDE: (
        PhrasePosition.INSIDE,
        PhrasePosition.GROUP_END,
        PhrasePosition.PHRASE_END,
    ),
    PhrasePosition.GROUP_END: (
        PhrasePosition.GROUP_END,
        PhrasePosition.INSIDE,
        PhrasePosition.PHRASE_END,
    ),
    PhrasePosition.PHRASE_END: (
        PhrasePosition.PHRASE_END,
        PhrasePosition.GROUP_END,
        PhrasePosition.INSIDE,
    ),
}
_LEVEL_TONES = ("1", "7")
_SLOWER_ALONE = 1.15
_SHORTEST_ALONE = {"0": 0.17, "4": 0.18, "8": 0.18, "4c": 0.16, "8c": 0.16}
_SHORTEST_OPEN_ALONE = 0.32
_RIDGE = 0.1
_REWEIGHTINGS = 6

_Cell = tuple[str, PhrasePosition]
"""A spoken tone, and where it stands."""


def position_of(specimen: Specimen) -> PhrasePosition:
    if not specimen.after:
        return PhrasePosition.PHRASE_END
    return PhrasePosition.GROUP_END if specimen.keeps_tone else PhrasePosition.INSIDE


def _phrases(specimens: Sequence[Specimen]) -> list[list[Specimen]]:
    phrases: list[list[Specimen]] = []
    for specimen in specimens:
        if not specimen.before:
            phrases.append([])
        phrases[-1].append(specimen)
    return phrases


def _fit(
    factors: Sequence[Sequence[Hashable]], covariates: Float64s, values: Float64s
) -> tuple[list[dict[Hashable, Float64s]], Float64s]:
    """The effect of each level of each factor, and the slope of each covariate.

    Least squares, reweighted towards the median so that mislabelled specimens count little.
    """
    levels = [list(dict.fromkeys(factor)) for factor in factors]
    indicators = [
        np.eye(len(own))[[own.index(level) for level in factor]]
        for factor, own in zip(factors, levels, strict=True)
    ]
    design = np.column_stack([*indicators, covariates])
    weights = np.ones(len(values))
    for _ in range(_REWEIGHTINGS):
        ridge = Ridge(_RIDGE, fit_intercept=False).fit(design, values, weights)
        solution = ridge.coef_.reshape(values.shape[1], -1).T
        errors = np.abs(values - design @ solution).mean(1)
        weights = 1 / np.maximum(errors / np.median(errors), 1)
    *effects, slopes = np.split(solution, np.cumsum([len(own) for own in levels]))
    named = [dict(zip(own, rows, strict=True)) for own, rows in zip(levels, effects, strict=True)]
    return named, slopes


def _alone(tone: str, places: dict[str, Target]) -> Target:
    """The full shape that it has before a pause, at the height it has inside a phrase."""
    last, height = (
        places[PhrasePosition.PHRASE_END],
        np.mean(places[PhrasePosition.GROUP_END].semitones),
    )
    shape = np.array(last.semitones) * (tone not in _LEVEL_TONES)
    if tone == "5":  # its opening fall comes down from the syllable before, and alone has none
        shape = np.interp(np.linspace(1, 4, len(shape)), range(len(shape)), shape)
    shortest = _SHORTEST_ALONE.get(tone, _SHORTEST_OPEN_ALONE)
    return Target(tuple(shape - shape.mean() + height), max(last.seconds * _SLOWER_ALONE, shortest))


def _targets(cells: dict[_Cell, Target]) -> dict[str, dict[str, Target]]:
    targets: dict[str, dict[str, Target]] = {}
    for tone in sorted({tone for tone, _ in cells}):
        targets[tone] = {
            place: next(cells[tone, near] for near in nearest if (tone, near) in cells)
            for place, nearest in _NEAREST.items()
        }
    # The recordings have too few of tone 9: it rises from the height of 7 to just above that of 1.
    low, high = (targets[tone][PhrasePosition.INSIDE].semitones[2] for tone in ("7", "1"))
    rise = tuple(low + (high + 1 - low) * share for share in (0.05, 0.25, 0.6, 0.9, 1))
    targets["9"] = {place: Target(rise, own.seconds) for place, own in targets["5"].items()}
    for tone, places in targets.items():
        places[PhrasePosition.ALONE] = _alone(tone, places)
    return targets


def _carry_over(specimens: Sequence[Specimen], residuals: dict[int, Float64s]) -> tuple[float, ...]:
    """How the start of a contour leans towards the end of the one before."""
    pairs = [
        (first.contour[-1] - (second.contour - residuals[id(second)])[0], residuals[id(second)])
        for first, second in pairwise(specimens)
        if second.before and second.before not in STOP_CODAS and id(second) in residuals
        if not np.isnan(first.contour[-1])
    ]
    gaps, errors = np.array([gap for gap, _ in pairs]), np.array([error for _, error in pairs])
    slopes = np.polyfit(gaps, errors, 1)[0]
    return tuple((slopes - slopes[2:].mean()).clip(0) * [1, 1, 0, 0, 0])  # the rest is the key


def _consonants(specimens: Sequence[Specimen], initial: str) -> tuple[float, float]:
    cuts = [t.cut for t in specimens if t.cut.initial == initial and t.before and t.doubt < 0.5]
    lengths = np.median([(c.release - c.start, c.boundary - c.release) for c in cuts], 0) / RATE
    return lengths[0], lengths[1]


def fit_tone_model(specimens: Sequence[Specimen]) -> ToneModel:
    pitches = np.array([specimen.contour[::2] for specimen in specimens])
    low, middle, high = np.nanpercentile(pitches, [5, 50, 95])
    lateness = {
        id(specimen): ((at + 0.5) / len(phrase) - 0.5) * min(1, len(phrase) / 8)
        for phrase in _phrases(specimens)
        for at, specimen in enumerate(phrase)
    }
    labelled = [(s, (s.tone, position_of(s))) for s in specimens if s.tone]
    counts = Counter(cell for _, cell in labelled)
    known = [specimen for specimen, cell in labelled if counts[cell] >= _ENOUGH]
    cells = [cell for _, cell in labelled if counts[cell] >= _ENOUGH]

    contours = np.array([specimen.contour for specimen in known]) - middle
    late = np.array([[lateness[id(specimen)]] for specimen in known])
    [pitch], slope = _fit([cells], late, contours)
    expected = np.array([pitch[cell] for cell in cells]) + late * slope
    shapes, initials = [shape_key(s.rhyme) for s in known], [s.cut.initial for s in known]
    lengths = np.log([[specimen.length + 1e-3] for specimen in known])
    (by_cell, by_shape, by_initial), _ = _fit(
        [cells, shapes, initials], np.empty((len(known), 0)), lengths
    )
    # Factors of 1 for the typical shape and initial, so that a cell's length reads as seconds.
    usual_shape = np.median([by_shape[name] for name in shapes])
    usual_initial = np.median([by_initial[name] for name in initials])
    measured = {
        cell: Target(tuple(pitch[cell]), np.exp(by_cell[cell] + usual_shape + usual_initial).item())
        for cell in set(cells)
    }
    return ToneModel(
        targets=_targets(measured),
        shapes={name: np.exp(by_shape[name] - usual_shape).item() for name in sorted(set(shapes))},
        initials={
            name: InitialTiming(
                *_consonants(specimens, name), np.exp(by_initial[name] - usual_initial).item()
            )
            for name in INITIALS
        },
        declination=-float(slope.mean()),
        carry_over=_carry_over(
            specimens, dict(zip(map(id, known), contours - expected, strict=True))
        ),
        pause=float(np.median([t.pause for t in specimens if not t.after and t.pause])),
        middle=float(2 ** (middle / 12)),
        span=(float(low - middle), float(high - middle)),
    )


def to_json(model: ToneModel) -> str:
    """Rounded, with a line for each tone."""
    fields = json.loads(json.dumps(model._asdict()), parse_float=lambda x: round(float(x), 3))
    tones = ",\n".join(f'  "{k}": {json.dumps(v)}' for k, v in fields.pop("targets").items())
    rest = ",\n".join(f' "{name}": {json.dumps(value)}' for name, value in fields.items())
    credit = "Measured from SuíSiann (Ông Siù-iông, ÌTHUÂN; CC BY-SA 4.0)"
    return f'{{\n "credit": "{credit}",\n "targets": {{\n{tones}\n }},\n{rest}\n}}\n'
