"""Chooses the clips to download and the takes to cut from them.

Each syllable must serve the contexts in which the recordings use it, and alone. Clips are added
greedily by how much they lower that cost for each byte (facility location).
"""

import heapq
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.speech import context
from taigilex.speech.inventory import Kind, pitch_cost
from taigilex.speech.phones import STOPS, VOICED_INITIALS
from taigilex.speech.tone_model import Position, ToneModel, shape_key
from taigilex.speech.voices.unit_table import COLOUR_HERTZ, Row
from training.corpora.suisiann import RATE
from training.speech.recorded_voice.features import band_edges
from training.speech.recorded_voice.tokens import Token

Floats = NDArray[np.float64]
_UNUSABLE = 4.5  # a take that costs more is worse than a splice
_SPLICE = 6.0
_MOST_DEMANDS = 48
_STRANGERS = 32
_MOST_TAKES = 32
_FEWEST_TAKES = 3
_WORTHWHILE = 0.025
_CAREFUL = 1.2
_COLOUR_PRIOR = 10  # tokens; a short clip's colour is mostly chance


def take_cost(token: Token, model: ToneModel) -> float:
    """0 for a take that is clear, long, steadily voiced and cleanly cut."""
    cut, (_, usual, scale) = token.cut, model.initials[token.cut.initial]
    short = "8c" if token.rhyme.coda in ("p", "t", "k") else "7"
    expected = model.targets[short][Position.INSIDE].seconds * scale
    expected *= model.shapes.get(shape_key(token.rhyme), 1.0)
    consonant = np.log(((cut.boundary - cut.release) / RATE + 0.02) / (usual + 0.02))
    return float(
        0.3 * np.log1p(token.doubt / 0.03)
        + 0.35 * token.doubt
        + 0.07 * max(0, np.nanmax([*token.contour, 0]) - 12 * np.log2(model.middle))
        + 6 * (1 - token.voiced)
        + 0.06 * max(0, -token.murmur - 15) * (cut.initial in VOICED_INITIALS)
        + 0.15 * max(0, token.roughness - 1.5)
        + 2 * max(0, token.trimmed - 0.15)
        + 0.12 * max(0, token.dip - 3)
        + 0.12 * max(0, -token.level - 3)
        + 0.8 * max(0, np.log(1.2 * expected / (token.length + 1e-3)))
        + 1.5 * max(0, abs(consonant) - 0.3)
    )


class _Demand(NamedTuple):
    """What one syllable is wanted for."""

    tokens: list[Token]
    costs: Floats
    """Of each token (row) for each use (column); the last use is alone."""
    weights: Floats


def _demand(tokens: list[Token], strangers: list[Token], model: ToneModel) -> _Demand:
    uses = tokens[:: -(-len(tokens) // _MOST_DEMANDS)] + strangers
    usable = [t for t in tokens if t.voiced > 0.6 and not np.isnan(t.contour[0])]
    usable = [token for token in usable if take_cost(token, model) < _UNUSABLE]
    befores = [context.sound_number(token.before) for token in usable]
    afters = [context.sound_number(token.after) for token in usable]
    pitches = np.array([token.contour[2] for token in usable])
    lengths = np.log([token.length for token in usable])
    longest = np.percentile([token.length for token in tokens], 75) + 0.02
    middle = 12 * np.log2(model.middle)
    wanted = [(u.before, u.after, np.nan_to_num(u.contour[2], nan=middle), u.length) for u in uses]
    start, end = context.start_weight(tokens[0].cut.initial), context.end_weight(tokens[0].rhyme)
    columns = [
        start * context.mismatches(before)[befores]
        + end * context.mismatches(after)[afters]
        + pitch_cost(pitch - pitches)
        + np.maximum(np.log(min(length + 0.02, longest)) - lengths, 0)
        for before, after, pitch, length in [*wanted, ("", "", middle, 0.3)]
    ]
    costs = np.column_stack(columns) + np.array([take_cost(t, model) for t in usable])[:, None]
    # Tempered, since other texts favour other syllables than these recordings do.
    weights = np.append(np.full(len(uses), len(tokens) ** 0.6 / len(uses)), 1.0)
    return _Demand(usable, costs, weights)


def _choose_clips(demands: Sequence[_Demand], sizes: dict[int, int], budget: int) -> set[int]:
    offers: dict[int, dict[int, Floats]] = defaultdict(dict)
    for number, demand in enumerate(demands):
        for token, costs in zip(demand.tokens, demand.costs, strict=True):
            offers[token.clip][number] = np.minimum(costs, offers[token.clip].get(number, np.inf))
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


def _choose_takes(demand: _Demand, clips: set[int]) -> list[Token]:
    rows = [row for row, token in enumerate(demand.tokens) if token.clip in clips]
    lowest, chosen = np.full(len(demand.weights), 2 * _SPLICE), list[Token]()
    while rows and len(chosen) < _MOST_TAKES:
        gains = (lowest - demand.costs[rows]).clip(0) @ demand.weights
        if gains.max() < _WORTHWHILE and len(chosen) >= _FEWEST_TAKES:
            break
        row = rows.pop(int((gains - 1e-3 * demand.costs[rows].mean(1)).argmax()))
        lowest = np.minimum(lowest, demand.costs[row])
        chosen.append(demand.tokens[row])
    return chosen


def _row(token: Token, model: ToneModel) -> Row:
    cut, cost = token.cut, take_cost(token, model)
    clean_start = not token.before or cut.initial in STOPS or cut.initial == "s"
    return Row(
        str(token.clip), token.index, cut.initial, cut.final,
        cut.start, cut.release, cut.boundary, cut.coda, cut.end,
        tone=int(token.tone[:1] or 0),
        before=token.before,
        after=token.after,
        cost=round(cost, 2),
        careful=clean_start and not token.after and cost < _CAREFUL,
    )  # fmt: skip


def choose_units(
    tokens: Sequence[Token], model: ToneModel, sizes: dict[int, int], budget: int
) -> list[Row]:
    """The takes, in the order of the recordings, from clips of at most `budget` bytes in all."""
    kinds: dict[Kind, list[Token]] = defaultdict(list)
    for token in tokens:
        kinds[Kind.of(token.cut.initial, token.cut.final)].append(token)
    # Other texts put a syllable in other contexts, for which those of random tokens stand in.
    drawn = np.random.default_rng(0).integers(len(tokens), size=(len(kinds), _STRANGERS))
    demands = [
        _demand(own, [tokens[at] for at in others], model)
        for own, others in zip(kinds.values(), drawn, strict=True)
    ]
    clips = _choose_clips(demands, sizes, budget)
    chosen = [token for demand in demands for token in _choose_takes(demand, clips)]
    return [_row(token, model) for token in sorted(chosen, key=lambda t: (t.clip, t.index))]


def clip_colours(tokens: Sequence[Token]) -> dict[str, tuple[float, ...]]:
    """The decibels at COLOUR_HERTZ that bring each clip's vowels to the average of all clips."""
    voiced = [token for token in tokens if not np.isnan(token.contour[2])]
    rhymes = np.unique([token.rhyme.name for token in voiced], return_inverse=True)[1]
    pitch = np.array([token.contour[2] for token in voiced], float)
    pitch -= pitch.mean()
    design = np.column_stack([np.eye(rhymes.max() + 1)[rhymes], pitch, pitch**2])
    colours = np.array([token.colour for token in voiced], float)
    residuals = colours - design @ np.linalg.lstsq(design, colours)[0]
    centres = band_edges()[1:-1]
    smoothing = np.array(
        [np.interp(centres, COLOUR_HERTZ, row) for row in np.eye(len(COLOUR_HERTZ))]
    )
    smoothed = residuals @ smoothing.T / smoothing.sum(1)
    clips = np.array([token.clip for token in voiced])
    return {
        str(clip): tuple((-own.sum(0) / (len(own) + _COLOUR_PRIOR)).round(1).tolist())
        for clip in np.unique(clips)
        for own in [smoothed[clips == clip]]
    }
