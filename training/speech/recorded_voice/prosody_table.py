"""Fits the tone model to the tokens whose spoken tone is known."""

import json
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from taigilex.phonology import INITIALS
from taigilex.speech.phones import STOP_CODAS
from taigilex.speech.tone_model import Position, Target, ToneModel, shape_key
from training.corpora.suisiann import RATE
from training.speech.recorded_voice.tokens import Token

Floats = NDArray[np.float64]
_ENOUGH = 25  # tokens; a rarer tone and position borrows from the nearest position
_NEAREST = {
    Position.INSIDE: (Position.INSIDE, Position.GROUP_END, Position.PHRASE_END),
    Position.GROUP_END: (Position.GROUP_END, Position.INSIDE, Position.PHRASE_END),
    Position.PHRASE_END: (Position.PHRASE_END, Position.GROUP_END, Position.INSIDE),
}
_LEVEL_TONES = ("1", "7")
_SLOWER_ALONE = 1.15
_SHORTEST_ALONE = {"0": 0.17, "4": 0.18, "8": 0.18, "4c": 0.16, "8c": 0.16}
_SHORTEST_OPEN_ALONE = 0.32


def position_of(token: Token) -> Position:
    if not token.after:
        return Position.PHRASE_END
    return Position.GROUP_END if token.keeps_tone else Position.INSIDE


def _phrases(tokens: Sequence[Token]) -> list[list[Token]]:
    phrases: list[list[Token]] = []
    for token in tokens:
        if not token.before:
            phrases.append([])
        phrases[-1].append(token)
    return phrases


def _fit(factors: Sequence[Sequence[str]], extra: Floats, values: Floats) -> dict[str, Floats]:
    """Least squares, reweighted towards the median so that mislabelled tokens count little."""
    names = sorted({name for factor in factors for name in factor})
    design = np.column_stack([sum(np.array(f)[:, None] == names for f in factors), extra])
    weights = np.ones(len(values))
    for _ in range(6):
        weighted = design.T * weights
        solution = np.linalg.solve(
            weighted @ design + 0.1 * np.eye(len(weighted)), weighted @ values
        )
        errors = np.abs(values - design @ solution).mean(1)
        weights = 1 / np.maximum(errors / np.median(errors), 1)
    return {**dict(zip(names, solution, strict=False)), "extra": solution[len(names) :]}


def _alone(tone: str, places: dict[str, Target]) -> Target:
    """The full shape that it has before a pause, at the height it has inside a phrase."""
    last, height = places[Position.PHRASE_END], np.mean(places[Position.GROUP_END].semitones)
    shape = np.array(last.semitones) * (tone not in _LEVEL_TONES)
    if tone == "5":  # its opening fall comes down from the syllable before, and alone has none
        shape = np.interp(np.linspace(1, 4, len(shape)), range(len(shape)), shape)
    shortest = _SHORTEST_ALONE.get(tone, _SHORTEST_OPEN_ALONE)
    return Target(tuple(shape - shape.mean() + height), max(last.seconds * _SLOWER_ALONE, shortest))


def _targets(cells: dict[str, Target]) -> dict[str, dict[str, Target]]:
    targets: dict[str, dict[str, Target]] = {}
    for tone in sorted({cell.split()[0] for cell in cells}):
        targets[tone] = {
            place: next(cells[f"{tone} {near}"] for near in nearest if f"{tone} {near}" in cells)
            for place, nearest in _NEAREST.items()
        }
    # The recordings have too few of tone 9: it rises from the height of 7 to just above that of 1.
    low, high = (targets[tone][Position.INSIDE].semitones[2] for tone in ("7", "1"))
    rise = tuple(low + (high + 1 - low) * share for share in (0.05, 0.25, 0.6, 0.9, 1))
    targets["9"] = {place: Target(rise, own.seconds) for place, own in targets["5"].items()}
    for tone, places in targets.items():
        places[Position.ALONE] = _alone(tone, places)
    return targets


def _carry_over(tokens: Sequence[Token], residuals: dict[int, Floats]) -> tuple[float, ...]:
    """How the start of a contour leans towards the end of the one before."""
    pairs = [
        (first.contour[-1] - (second.contour - residuals[id(second)])[0], residuals[id(second)])
        for first, second in pairwise(tokens)
        if second.before and second.before not in STOP_CODAS and id(second) in residuals
        if not np.isnan(first.contour[-1])
    ]
    gaps, errors = np.array([gap for gap, _ in pairs]), np.array([error for _, error in pairs])
    slopes = np.polyfit(gaps, errors, 1)[0]
    return tuple((slopes - slopes[2:].mean()).clip(0) * [1, 1, 0, 0, 0])  # the rest is the key


def _consonants(tokens: Sequence[Token], initial: str) -> tuple[float, float]:
    cuts = [t.cut for t in tokens if t.cut.initial == initial and t.before and t.doubt < 0.5]
    lengths = np.median([(c.release - c.start, c.boundary - c.release) for c in cuts], 0) / RATE
    return lengths[0], lengths[1]


def fit_tone_model(tokens: Sequence[Token]) -> ToneModel:
    pitches = np.array([token.contour[::2] for token in tokens])
    low, middle, high = np.nanpercentile(pitches, [5, 50, 95])
    lateness = {
        id(token): ((at + 0.5) / len(phrase) - 0.5) * min(1, len(phrase) / 8)
        for phrase in _phrases(tokens)
        for at, token in enumerate(phrase)
    }
    labelled = [(token, f"{token.tone} {position_of(token)}") for token in tokens if token.tone]
    names, counts = np.unique([cell for _, cell in labelled], return_counts=True)
    common = set(names[counts >= _ENOUGH].tolist())
    known = [token for token, cell in labelled if cell in common]
    cells = [cell for _, cell in labelled if cell in common]

    contours = np.array([token.contour for token in known]) - middle
    late = np.array([[lateness[id(token)]] for token in known])
    pitch = _fit([cells], late, contours)
    expected = np.array([pitch[cell] for cell in cells]) + late * pitch["extra"]
    shapes, initials = [shape_key(t.rhyme) for t in known], [f"{t.cut.initial}-" for t in known]
    lengths = np.log([[token.length + 1e-3] for token in known])
    length = _fit([cells, shapes, initials], np.empty((len(known), 0)), lengths)
    # Factors of 1 for the typical shape and initial, so that a cell's length reads as seconds.
    base = [np.median([length[name] for name in factor]) for factor in (shapes, initials)]
    measured = {c: Target(tuple(pitch[c]), float(np.exp(length[c][0] + sum(base)))) for c in common}
    return ToneModel(
        targets=_targets(measured),
        shapes={name: float(np.exp(length[name][0] - base[0])) for name in sorted(set(shapes))},
        initials={
            name: (*_consonants(tokens, name), float(np.exp(length[f"{name}-"][0] - base[1])))
            for name in INITIALS
        },
        declination=-float(pitch["extra"].mean()),
        carry_over=_carry_over(tokens, dict(zip(map(id, known), contours - expected, strict=True))),
        pause=float(np.median([t.pause for t in tokens if not t.after and t.pause])),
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
