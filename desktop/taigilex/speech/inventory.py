"""A voicebank's takes as columns, and the target cost of each for a planned syllable."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float64s
from taigilex.speech import context
from taigilex.speech.phones import STOP_CODAS, Rhyme, rhyme_of
from taigilex.speech.prosody import Plan
from taigilex.speech.sound import Sound
from taigilex.speech.tone_model import PhrasePosition, tone_model
from taigilex.speech.voicebank import Take, Voicebank

Rows = NDArray[np.intp]
# Tuned by trial on the MOE dev sentences, with the recogniser of docs/voice.md as judge.
# For each semitone. A high take has too few harmonics to show its formants at a lower pitch.
_RAISE_COST, _LOWER_COST = 0.03, 0.14
_SQUEEZE_COST = 0.7  # for each factor of e
# Chosen, not tuned.
_STRETCH_COST = 1.0  # for each factor of e; a short take is a reduced one
_GLOTTAL_COST = 0.4
_ALONE_CONTEXT = 3.0  # alone, a splice is better than a take with a neighbour in it
_CARELESS_COST = 0.3
_NARROWEST_RANGE = 0.75


class Unit(NamedTuple):
    """A take with its sound; either may have been spliced from several."""

    take: Take
    sound: Sound


class SyllableKind(NamedTuple):
    """Syllables that sound alike but for a final -h."""

    initial: str
    rhyme: Rhyme

    @classmethod
    def of(cls, initial: str, final: str) -> "SyllableKind":
        return cls(initial, rhyme_of(initial, final)._replace(glottal=False))


def voiced_end(take: Take) -> int:
    """Where the final ends, without a closure."""
    rhyme = rhyme_of(take.initial, take.final)
    closed = rhyme.coda in STOP_CODAS or (rhyme.glottal and take.coda > take.boundary)
    return take.coda if closed else take.end


def pitch_cost(semitones: Float64s) -> Float64s:
    """Of moving a take's pitch up by so much."""
    return np.maximum(_RAISE_COST * semitones, -_LOWER_COST * semitones)


class Inventory:
    def __init__(self, voicebank: Voicebank) -> None:
        self.voicebank = voicebank
        table, pitch = voicebank.table, voicebank.pitch
        rows: dict[tuple[bytes, bytes], list[int]] = {}
        for row, name in enumerate(
            zip(table["initial"].tolist(), table["final"].tolist(), strict=True)
        ):
            rows.setdefault(name, []).append(row)
        kinds: dict[SyllableKind, list[int]] = {}
        for (initial, final), own in rows.items():
            kinds.setdefault(SyllableKind.of(initial.decode(), final.decode()), []).extend(own)
        self.kinds: dict[SyllableKind, Rows] = {kind: np.array(own) for kind, own in kinds.items()}

        closed = np.any([np.char.endswith(table["final"], c) for c in (b"p", b"t", b"k")], 0)
        samples = np.where(closed, table["coda"], table["end"]) - table["boundary"]
        self._log_seconds = np.log(np.maximum(samples, 1) / voicebank.rate)
        self._glottal = np.char.endswith(table["final"], b"h") & np.isin(table["tone"], (0, 4, 8))
        self._before, self._after = sound_numbers(table["before"]), sound_numbers(table["after"])
        hertz = np.where(table["pitch"] > 0, table["pitch"], pitch.middle / 4)
        self._semitones = 12 * np.log2(hertz / pitch.middle)
        self._costs, self._careless = table["cost"].astype(float), ~table["careful"]
        if "initial_cost" in (table.dtype.names or ()):
            self._costs += table["initial_cost"]
        low, high = tone_model().span
        own_span = 12 * np.log2(pitch.high / pitch.low)
        self._range = float(np.clip(own_span / (high - low), _NARROWEST_RANGE, 1))

    def hertz(self, semitones: Float64s) -> Float64s:
        """Planned pitch in this voice. A narrow voice gets narrower tones, but still distinct."""
        return np.asarray(self.voicebank.pitch.middle * np.exp2(semitones * self._range / 12))

    def unit(self, row: int) -> Unit:
        take = self.voicebank.take(row)
        return Unit(take, self.voicebank.sound(take))

    def costs(self, rows: Rows, plan: Plan, start: bool = True, end: bool = True) -> Float64s:
        """The target cost of each row; without `start` or `end`, of a take that loses that edge."""
        initial, final, _ = plan.syllable
        rhyme, alone = rhyme_of(initial, final), plan.position == PhrasePosition.ALONE
        weight = _ALONE_CONTEXT if alone else 1.0
        wanted = np.array(plan.semitones[::2]) * self._range
        costs = self._costs[rows] + pitch_cost(wanted - self._semitones[rows]).sum(1) / 3
        stretch = np.log(plan.seconds * plan.speed) - self._log_seconds[rows]
        costs += np.maximum(_STRETCH_COST * stretch, -_SQUEEZE_COST * stretch)
        if start:
            mismatch = context.mismatches(plan.before)[self._before[rows]]
            costs += weight * context.start_weight(initial) * mismatch
        if end:
            after = context.PAUSE if rhyme.glottal else plan.after
            mismatch = context.mismatches(after)[self._after[rows]]
            costs += weight * context.end_weight(rhyme) * mismatch
            costs += _GLOTTAL_COST * (self._glottal[rows] != rhyme.glottal)
        if alone and start and end:
            costs += _CARELESS_COST * self._careless[rows]
        return np.asarray(costs)


def sound_numbers(sounds: NDArray[np.bytes_]) -> Rows:
    names, inverse = np.unique(sounds, return_inverse=True)
    return np.array([context.sound_number(name.decode()) for name in names.tolist()])[inverse]
