"""Finds parts of other takes that together say a syllable.

A syllable is a chain of sounds. Parts overlap in a vowel that they share: kua + ang gives kuang.
Only where none is shared do two sounds abut.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from taigilex.speech.context import mismatches, sound_number
from taigilex.speech.inventory import Inventory, Rows, SyllableKind
from taigilex.speech.phones import NASALS
from taigilex.speech.prosody import Plan

_NO_INITIAL, NO_CODA = "^", "$"
# The recordings lack these localities' vowels, so the nearest common one stands in.
_NEAREST = {"or": "o", "er": "o", "ee": "e", "ir": "u"}
# Tuned by trial on the MOE dev sentences, with the recogniser of docs/voice.md as judge.
_JOIN_COST = 1.8
_GLIDE_COST = 0.4  # a glide never stands still, so it is a worse place to join
_ROLE_COST = 0.8  # a glide cut for a full vowel, or the other way round
_ABUT_COST = 5.0
_NASALITY_COST = 5.0
_LOST_SOUND_COST = 1.0  # a vowel is coloured by the sounds that are cut away beside it
_CHOICES = 4
# Chosen, not tuned.
_PART_SHARE = 0.75  # of a take's target cost, when only part of it is used


class PartChoice(NamedTuple):
    row: int
    offset: int
    """Where the part's first sound is in this take's own chain."""
    cost: float


class Part(NamedTuple):
    """Sounds `first` to `last` of the wanted chain, and the best takes that have them."""

    first: int
    last: int
    choices: tuple[PartChoice, ...]


class Recipe(NamedTuple):
    cost: float
    parts: tuple[Part, ...]


class _Sources(NamedTuple):
    """The takes that hold some sounds."""

    rows: Rows
    offsets: Rows
    nuclei: Rows
    nasal: Rows
    befores: Rows
    """The sound before them in the take's syllable, as `context` numbers it."""
    afters: Rows


@cache
def chain_of(kind: SyllableKind) -> tuple[str, ...]:
    """The initial, each vowel as it sounds, and the coda."""
    rhyme = kind.rhyme
    vowels = [_NEAREST.get(vowel, vowel) for vowel in rhyme.vowels]
    if vowels == ["i", "a"] and rhyme.coda in ("n", "t"):
        vowels = ["i", "e"]
    elif vowels == ["i"] and rhyme.coda in ("ng", "k"):
        vowels = ["i", "ə"]
    coda = f"-{rhyme.coda}" if rhyme.coda and vowels else NO_CODA
    return (kind.initial or _NO_INITIAL, *(vowels or [rhyme.coda.upper()]), coda)


@cache
def nucleus_of(chain: tuple[str, ...]) -> int:
    """Where the vowel that is not a glide stands."""
    last = len(chain) - 2
    return next((at for at in range(1, last) if chain[at] not in ("i", "u")), last)


def _sound(chain: tuple[str, ...], at: int) -> str:
    """As `context` names it. Nothing at all leaves the mouth as free as h does."""
    sound = chain[at] if 0 <= at < len(chain) else NO_CODA
    return "h" if sound in (_NO_INITIAL, NO_CODA) else sound.lstrip("-").lower()


class Recipes:
    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory
        self._kinds_with: dict[str, list[SyllableKind]] = {}
        for kind in inventory.kinds:
            for sound in set(chain_of(kind)):
                self._kinds_with.setdefault(sound, []).append(kind)
        self._sources: dict[tuple[str, ...], _Sources] = {}

    def find(self, plan: Plan) -> Recipe | None:
        """The cheapest cover of the syllable; None when the voice lacks one of its sounds."""
        kind = SyllableKind.of(*plan.syllable[:2])
        chain = chain_of(kind)
        end = len(chain) - 1
        # By the last sound covered. A missing initial or coda may go uncovered, at a price.
        best = {-1: Recipe(0.0, ())}
        if chain[0] == _NO_INITIAL:
            best[0] = Recipe(_ABUT_COST, ())
        for last in range(end + 1):
            for first in range(last + 1):
                if first == last and chain[first] in (_NO_INITIAL, NO_CODA):
                    continue
                ways = [(first - 1, _ABUT_COST if first else 0.0)]
                if 0 < first < last:
                    ways.append((first, _JOIN_COST + _GLIDE_COST * (first != nucleus_of(chain))))
                starts = [(best[at].cost + price, best[at]) for at, price in ways if at in best]
                if starts and (part := self._part(plan, kind, first, last)):
                    cost, before = min(starts)
                    made = Recipe(cost + part.choices[0].cost, (*before.parts, part))
                    best[last] = min(made, best.get(last, made))
        if chain[end] == NO_CODA and end - 1 in best and end not in best:
            return Recipe(best[end - 1].cost + _ABUT_COST, best[end - 1].parts)
        return best.get(end)

    def _part(self, plan: Plan, kind: SyllableKind, first: int, last: int) -> Part | None:
        chain = chain_of(kind)
        rows, offsets, nuclei, nasal, befores, afters = self._takes_with(chain[first : last + 1])
        if not len(rows):
            return None
        start, end = first == 0, last == len(chain) - 1
        costs = self._inventory.costs(rows, plan, start, end)
        if not (start and end):
            costs *= _PART_SHARE
        if not start:
            costs += _LOST_SOUND_COST * mismatches(_sound(chain, first - 1))[befores]
        if not end:
            costs += _LOST_SOUND_COST * mismatches(_sound(chain, last + 1))[afters]
        for cut in {first, last} - {0, len(chain) - 1}:
            costs += _ROLE_COST * ((offsets + cut - first == nuclei) != (cut == nucleus_of(chain)))
        if not (start and kind.initial in NASALS and kind.rhyme.coda) and last > 0:
            costs += _NASALITY_COST * (nasal != kind.rhyme.nasal)
        best = costs.argsort(kind="stable")[:_CHOICES]
        choices = map(PartChoice, rows[best].tolist(), offsets[best].tolist(), costs[best].tolist())
        return Part(first, last, tuple(choices))

    def _takes_with(self, sounds: tuple[str, ...]) -> _Sources:
        if sounds not in self._sources:
            found = []
            for kind in min((self._kinds_with.get(sound, []) for sound in sounds), key=len):
                chain = chain_of(kind)
                if sounds[0] not in chain:
                    continue
                at = chain.index(sounds[0])
                if chain[at : at + len(sounds)] != sounds:
                    continue
                before = sound_number(_sound(chain, at - 1))
                after = sound_number(_sound(chain, at + len(sounds)))
                about = (at, nucleus_of(chain), kind.rhyme.nasal, before, after)
                found += [(row, *about) for row in self._inventory.kinds[kind].tolist()]
            table = np.array(found, np.intp).reshape(-1, len(_Sources._fields))
            self._sources[sounds] = _Sources(*table.T)
        return self._sources[sounds]
