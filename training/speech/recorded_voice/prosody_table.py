"""Fits the tone model to the specimens whose spoken tone is known."""

import json
from collections import Counter
from collections.abc import Sequence

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.phonology import INITIALS
from taigilex.speech.tone_model import (
    PAUSE_TONE,
    DictionaryForms,
    InitialTiming,
    PhrasePosition,
    Target,
    ToneModel,
    shape_key,
)
from training.corpora.suisiann import RATE
from training.speech.effects import fit_effects
from training.speech.recorded_voice.specimens import Specimen, phrases_of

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
_CONTEXT_SHRINKAGE = 20.0  # specimens

_Cell = tuple[str, PhrasePosition]
"""A spoken tone, and where it stands."""


def position_of(specimen: Specimen) -> PhrasePosition:
    if not specimen.after:
        return PhrasePosition.PHRASE_END
    return PhrasePosition.GROUP_END if specimen.keeps_tone else PhrasePosition.INSIDE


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
    return targets


def _neighbour_effects(
    specimens: Sequence[Specimen], residuals: dict[int, Float64s]
) -> list[dict[str, tuple[float, ...]]]:
    """How the tone before a syllable moves its contour, and how the tone after it does."""
    threes = [
        (before, one, after)
        for phrase in phrases_of(specimens)
        for tones in [[PAUSE_TONE, *(specimen.tone for specimen in phrase), PAUSE_TONE]]
        for before, one, after in zip(tones, phrase, tones[2:], strict=False)
        if before and after and id(one) in residuals
    ]
    tones = [one.tone for _, one, _ in threes]
    sides = [before for before, _, _ in threes], [after for _, _, after in threes]
    pairs = [list(zip(side, tones, strict=True)) for side in sides]
    values = np.array([residuals[id(one)] for _, one, _ in threes])
    effects, _ = fit_effects([*sides, *pairs], values, shrinkage=_CONTEXT_SHRINKAGE)
    return [
        {
            f"{tone} {neighbour}": tuple(general[neighbour] + particular.get((neighbour, tone), 0))
            for tone in sorted(set(tones))
            for neighbour in sorted(general, key=str)
        }
        for general, particular in zip(effects[:2], effects[2:], strict=True)
    ]


def _consonants(specimens: Sequence[Specimen], initial: str) -> tuple[float, float]:
    clear = (one for one in specimens if one.before and one.initial_doubt < 0.5)
    cuts = [one.cut for one in clear if one.cut.initial == initial]
    lengths = np.median([(c.release - c.start, c.boundary - c.release) for c in cuts], 0) / RATE
    return lengths[0], lengths[1]


def fit_tone_model(specimens: Sequence[Specimen], dictionary: DictionaryForms) -> ToneModel:
    pitches = np.array([specimen.contour[::2] for specimen in specimens])
    low, middle, high = np.nanpercentile(pitches, [5, 50, 95])
    lateness = {
        id(specimen): ((at + 0.5) / len(phrase) - 0.5) * min(1, len(phrase) / 8)
        for phrase in phrases_of(specimens)
        for at, specimen in enumerate(phrase)
    }
    labelled = [(s, (s.tone, position_of(s))) for s in specimens if s.tone]
    counts = Counter(cell for _, cell in labelled)
    known = [specimen for specimen, cell in labelled if counts[cell] >= _ENOUGH]
    cells = [cell for _, cell in labelled if counts[cell] >= _ENOUGH]

    contours = np.array([specimen.contour for specimen in known]) - middle
    late = np.array([[lateness[id(specimen)]] for specimen in known])
    [pitch], slope = fit_effects([cells], contours, late)
    expected = np.array([pitch[cell] for cell in cells]) + late * slope
    shapes, initials = [shape_key(s.rhyme) for s in known], [s.cut.initial for s in known]
    lengths = np.log([[specimen.length + 1e-3] for specimen in known])
    (by_cell, by_shape, by_initial), _ = fit_effects([cells, shapes, initials], lengths)
    # Factors of 1 for the typical shape and initial, so that a cell's length reads as seconds.
    usual_shape = np.median([by_shape[name] for name in shapes])
    usual_initial = np.median([by_initial[name] for name in initials])
    measured = {
        cell: Target(tuple(pitch[cell]), np.exp(by_cell[cell] + usual_shape + usual_initial).item())
        for cell in set(cells)
    }
    residuals = dict(zip(map(id, known), contours - expected, strict=True))
    after_tone, before_tone = _neighbour_effects(specimens, residuals)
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
        after_tone=after_tone,
        before_tone=before_tone,
        dictionary=dictionary,
        pause=float(np.median([t.pause for t in specimens if not t.after and t.pause])),
        middle=float(2 ** (middle / 12)),
        span=(float(low - middle), float(high - middle)),
    )


def to_json(model: ToneModel) -> str:
    """Rounded, with a line for each row of a table."""
    credit = (
        "Measured from SuíSiann (Ông Siù-iông, ÌTHUÂN; CC BY-SA 4.0), and from the word "
        "recordings of Taiwan's Ministry of Education"
    )
    fields = {"credit": credit, **model._asdict(), "dictionary": model.dictionary._asdict()}
    return _lines(json.loads(json.dumps(fields), parse_float=lambda x: round(float(x), 3))) + "\n"


def _lines(value: object, indent: str = "") -> str:
    if not isinstance(value, dict):
        return json.dumps(value, ensure_ascii=False)
    rows = (f'{indent} "{key}": {_lines(own, indent + " ")}' for key, own in value.items())
    return "{\n" + ",\n".join(rows) + f"\n{indent}}}"
