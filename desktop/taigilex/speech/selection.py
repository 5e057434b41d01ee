"""Chooses a take for each syllable of a phrase, by Viterbi over target and join costs."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.speech.inventory import Inventory, Rows, SyllableKind, Unit
from taigilex.speech.phones import STOP_CODAS, VOICED_INITIALS
from taigilex.speech.prosody import Plan
from taigilex.speech.recipes import Recipe, Recipes
from taigilex.speech.splicing import splice
from taigilex.speech.voicebank import Voicebank

# Tuned by trial on the MOE dev sentences, with the recogniser of docs/voice.md as judge.
_POOR = 2.8  # no splice is cheaper than this, so above it one is worth looking for
# Chosen, not tuned.
_BEAM = 8
_SEAM_COST = 0.5  # for any join but that of two neighbours in a recording
_SPECTRUM_COST = 0.02  # for each decibel of cepstral distance across a voiced join


class _Candidates(NamedTuple):
    heads: Rows
    """The take that each candidate starts with."""
    tails: Rows
    costs: Float64s
    recipe: Recipe | None = None
    """Set when the last candidate is spliced."""


class Selector:
    def __init__(self, voicebank: Voicebank) -> None:
        self.inventory = Inventory(voicebank)
        self._recipes = Recipes(self.inventory)
        self._origins = voicebank.table["origin"]
        features = voicebank.table["features"]
        middle = features.shape[1] // 2
        self._starts, self._ends = features[:, :middle], features[:, middle : 2 * middle]

    def choose(self, plans: Sequence[Plan]) -> list[Unit | None]:
        """A unit for each plan; None where the voice lacks one of the syllable's sounds."""
        options = [self._candidates(plan) for plan in plans]
        spoken = [(plan, own) for plan, own in zip(plans, options, strict=True) if len(own.costs)]
        choices = iter(self._best_path(spoken))
        return [
            self._unit(plan, own, next(choices)) if len(own.costs) else None
            for plan, own in zip(plans, options, strict=True)
        ]

    def _candidates(self, plan: Plan) -> _Candidates:
        rows = self.inventory.kinds.get(SyllableKind.of(*plan.syllable[:2]), np.empty(0, np.intp))
        costs = self.inventory.costs(rows, plan)
        best = costs.argsort(kind="stable")[:_BEAM]
        rows, costs = rows[best], costs[best]
        lowest = costs[0] if len(rows) else np.inf
        recipe = self._recipes.find(plan) if lowest > _POOR else None
        if recipe is None or recipe.cost >= lowest or (len(rows) and len(recipe.parts) == 1):
            return _Candidates(rows, rows, costs)
        heads, tails = (np.append(rows, recipe.parts[at].choices[0].row) for at in (0, -1))
        return _Candidates(heads, tails, np.append(costs, recipe.cost), recipe)

    def _best_path(self, spoken: Sequence[tuple[Plan, _Candidates]]) -> list[int]:
        if not spoken:
            return []
        totals, pointers = spoken[0][1].costs, []
        for (_, previous), (plan, own) in pairwise(spoken):
            ways = totals[:, None] + self._join_costs(previous.tails, own.heads, plan)
            pointers.append(ways.argmin(0))
            totals = ways.min(0) + own.costs
        path = [int(totals.argmin())]
        for pointer in reversed(pointers):
            path.append(int(pointer[path[-1]]))
        return path[::-1]

    def _join_costs(self, left: Rows, right: Rows, plan: Plan) -> Float64s:
        costs = np.full((len(left), len(right)), _SEAM_COST)
        initial = plan.syllable.initial
        if (not initial or initial in VOICED_INITIALS) and plan.before not in STOP_CODAS:
            gaps = self._ends[left][:, None] - self._starts[right]
            costs += _SPECTRUM_COST * np.sqrt((gaps**2).sum(2))
        origins = self._origins[left][:, None]
        costs[(origins >= 0) & (origins + 1 == self._origins[right])] = 0
        return costs

    def _unit(self, plan: Plan, own: _Candidates, choice: int) -> Unit:
        if own.recipe and choice == len(own.costs) - 1:
            return splice(self.inventory, plan, own.recipe)
        return self.inventory.unit(int(own.heads[choice]))
