"""Makes a syllable that the voice lacks, or has only badly, from parts of other takes.

A syllable is a chain of sounds. Takes that share a vowel are joined in the middle of it, where
the sound is steadiest: kua + ang gives kuang. Only where none is shared do two sounds abut.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from taigilex.speech.inventory import Inventory, Kind, Rows, Unit
from taigilex.speech.phones import NASALS
from taigilex.speech.prosody import Plan
from taigilex.speech.sound import Samples, Sound
from taigilex.speech.voicebank import Take

_NO_INITIAL, _NO_CODA = "^", "$"
# The recordings lack these localities' vowels, so the nearest common one stands in.
_NEAREST = {"or": "o", "er": "o", "ee": "e", "ir": "u"}
_JOIN_COST = 0.9
_ABUT_COST = 3.0
_NASALITY_COST = 4.0
_OTHER_SYLLABLE_COST = 0.3
_GLIDE_SECONDS = 0.05
_FADE_SECONDS = 0.006


class Part(NamedTuple):
    """Sounds `first` to `last` of the wanted chain, which the take has from `offset` on."""

    row: int
    first: int
    last: int
    offset: int


class Recipe(NamedTuple):
    cost: float
    parts: tuple[Part, ...]


@cache
def chain_of(kind: Kind) -> tuple[str, ...]:
    """The initial, each vowel as it sounds, and the coda."""
    rhyme = kind.rhyme
    vowels = [_NEAREST.get(vowel, vowel) for vowel in rhyme.vowels]
    if vowels == ["i", "a"] and rhyme.coda in ("n", "t"):
        vowels = ["i", "e"]
    elif vowels == ["i"] and rhyme.coda in ("ng", "k"):
        vowels = ["i", "ə"]
    coda = f"-{rhyme.coda}" if rhyme.coda and vowels else _NO_CODA
    return (kind.initial or _NO_INITIAL, *(vowels or [rhyme.coda.upper()]), coda)


class Splicer:
    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory
        self._kinds_with: dict[str, list[Kind]] = {}
        for kind in inventory.kinds:
            for sound in set(chain_of(kind)):
                self._kinds_with.setdefault(sound, []).append(kind)
        self._sources: dict[tuple[str, ...], tuple[Rows, Rows, Rows]] = {}

    def recipe(self, plan: Plan) -> Recipe | None:
        """The cheapest cover of the syllable; None when the voice lacks one of its sounds."""
        kind = Kind.of(*plan.syllable[:2])
        chain = chain_of(kind)
        end = len(chain) - 1
        # By the last sound covered. A missing initial or coda may go uncovered, at a price.
        best = {-1: Recipe(0.0, ())}
        if chain[0] == _NO_INITIAL:
            best[0] = Recipe(_ABUT_COST, ())
        for last in range(end + 1):
            for first in range(last + 1):
                if first == last and chain[first] in (_NO_INITIAL, _NO_CODA):
                    continue
                ways = [(first - 1, _ABUT_COST if first else 0.0)]
                ways += [(first, _JOIN_COST)] if 0 < first < last else []
                starts = [(best[at].cost + price, best[at]) for at, price in ways if at in best]
                if starts and (found := self._best_part(plan, kind, first, last)):
                    cost, before = min(starts)
                    made = Recipe(cost + found[0], (*before.parts, found[1]))
                    best[last] = min(made, best.get(last, made))
        if chain[end] == _NO_CODA and end - 1 in best and end not in best:
            return Recipe(best[end - 1].cost + _ABUT_COST, best[end - 1].parts)
        return best.get(end)

    def _best_part(
        self, plan: Plan, kind: Kind, first: int, last: int
    ) -> tuple[float, Part] | None:
        chain = chain_of(kind)
        rows, offsets, nasal = self._takes_with(chain[first : last + 1])
        if not len(rows):
            return None
        start, end = first == 0, last == len(chain) - 1
        costs = self._inventory.costs(rows, plan, start, end)
        if not (start and end):
            costs = 0.75 * costs + _OTHER_SYLLABLE_COST * (offsets != first)
        if not (start and kind.initial in NASALS) and last > 0:
            costs += _NASALITY_COST * (nasal != kind.rhyme.nasal)
        at = int(costs.argmin())
        return float(costs[at]), Part(int(rows[at]), first, last, int(offsets[at]))

    def _takes_with(self, sounds: tuple[str, ...]) -> tuple[Rows, Rows, Rows]:
        """The takes that hold these sounds, where they start in each, and whether it is nasal."""
        if sounds not in self._sources:
            found = [
                (row, at, kind.rhyme.nasal)
                for kind in min((self._kinds_with.get(sound, []) for sound in sounds), key=len)
                if (chain := chain_of(kind)) and sounds[0] in chain
                if chain[(at := chain.index(sounds[0])) : at + len(sounds)] == sounds
                for row in self._inventory.kinds[kind].tolist()
            ]
            rows, offsets, nasal = np.array(found, np.intp).reshape(-1, 3).T
            self._sources[sounds] = rows, offsets, nasal
        return self._sources[sounds]

    def make(self, plan: Plan, recipe: Recipe) -> Unit:
        units = [self._inventory.unit(part.row) for part in recipe.parts]
        chain = chain_of(Kind.of(*plan.syllable[:2]))
        rate = self._inventory.voicebank.rate
        spans = [_span(recipe.parts, at, unit, len(chain), rate) for at, unit in enumerate(units)]
        sound, shifts = _join([unit.sound for unit in units], spans, round(_FADE_SECONDS * rate))
        head, tail = units[0].take, units[-1].take
        start, end = max(spans[0][0], head.start), min(spans[-1][1], tail.end) + shifts[-1]
        boundary = min(head.boundary, spans[0][1]) if plan.syllable.initial else start
        coda = max(tail.coda, spans[-1][0]) + shifts[-1]
        if chain[-1] == _NO_CODA and not tail.final.endswith("h"):
            coda = end
        middle = len(head.features) // 2
        take = Take(
            *plan.syllable[:2],
            start=start + shifts[0],
            release=max(start, min(head.release, boundary)) + shifts[0],
            boundary=boundary + shifts[0],
            coda=min(coda, end),
            end=end,
            before=head.before,
            after=tail.after,
            joined=True,
            pitch=(head.pitch[0], tail.pitch[1], tail.pitch[2]),
            features=head.features[:middle] + tail.features[middle:],
        )
        return Unit(take, sound)


def _span(parts: tuple[Part, ...], at: int, unit: Unit, wanted: int, rate: int) -> tuple[int, int]:
    """The samples that one part gives, from pitch mark to pitch mark."""
    part, (take, sound) = parts[at], unit
    own = len(chain_of(Kind.of(take.initial, take.final)))
    vowels_end = take.coda if take.coda > take.boundary else take.end
    edges = [0, *np.linspace(take.boundary, vowels_end, own - 1).tolist(), len(sound.samples)]
    first, last = part.offset, part.offset + part.last - part.first
    start, end = edges[first], edges[last + 1]
    # A plain vowel is far longer than the same sound as a glide.
    longest = _GLIDE_SECONDS * rate if own < wanted else np.inf
    if at > 0 and parts[at - 1].last == part.first:
        start = edges[first + 1] - min((edges[first + 1] - start) / 2, 2 * longest)
    if at + 1 < len(parts) and parts[at + 1].first == part.last:
        end = edges[last] + min((end - edges[last]) / 2, longest)
    if at > 0:
        start = sound.marks[np.abs(sound.marks - start).argmin()]
    if at + 1 < len(parts):
        end = sound.marks[np.abs(sound.marks - end).argmin()]
    return round(start), max(round(end), round(start) + 1)


def _join(sounds: list[Sound], spans: list[tuple[int, int]], fade: int) -> tuple[Sound, list[int]]:
    """The spans end to end, cross-faded, and how far each sound's samples have moved."""
    samples = np.zeros(sum(end - start for start, end in spans) + 2 * fade, np.float32)
    marks, voiced, shifts, position = [], [], [], 0
    gain, level = 1.0, 0.0
    for at, (sound, (start, end)) in enumerate(zip(sounds, spans, strict=True)):
        own = _level(sound, start, 3 * fade)
        gain = float(np.clip(level / own, 0.7, 1.4)) if level and own else 1.0
        level = gain * _level(sound, end, 3 * fade)
        piece: Samples = np.pad(sound.samples, (fade, fade + 1))[start : end + 2 * fade].copy()
        ramp = np.linspace(0, 1, 2 * fade, dtype=np.float32)
        if at > 0:
            piece[: 2 * fade] *= ramp
        if at + 1 < len(sounds):
            piece[-2 * fade :] *= ramp[::-1]
        samples[position : position + len(piece)] += gain * piece
        kept = (sound.marks > start - 1) & (sound.marks < end - 1)
        shifts.append(position - start)
        marks.append(sound.marks[kept] + shifts[-1])
        voiced.append(sound.voiced[kept])
        position += end - start
    return Sound(samples[fade:-fade], np.concatenate(marks), np.concatenate(voiced)), shifts


def _level(sound: Sound, at: int, reach: int) -> float:
    """The root mean square around a sample; 0 unless all of that is voiced."""
    near = np.abs(sound.marks - at) <= reach
    if not near.any() or not sound.voiced[near].all():
        return 0.0
    return float(np.sqrt(np.mean(sound.samples[max(at - reach, 0) : at + reach] ** 2)))
