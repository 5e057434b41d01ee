"""A voice's initials and finals, each in two halves, and what each costs for a planned syllable."""

from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.phonology import INITIALS
from taigilex.speech import context
from taigilex.speech.inventory import Rows, SyllableKind, sound_numbers
from taigilex.speech.phones import NASALS, STOPS, VOICED_INITIALS, Rhyme, rhyme_of
from taigilex.speech.prosody import Plan
from taigilex.speech.recipes import chain_of, nucleus_of
from taigilex.speech.voicebank import Voicebank

# Set by trial on the MOE dev sentences, from the kinds of fault found there (docs/voice.md).
_PITCH_COST = 0.3  # for each semitone, as a root mean square over the half
_FAR_PITCH_COST = 0.05  # and for its square: PSOLA hides a small change, but not a large one
_OTHER_TONE = 0.3  # a tone has a loudness and a voice quality as well as a pitch
_STRETCH_COST, _SQUEEZE_COST = 1.5, 0.8  # for each factor of e; a short take is a reduced one
_FAULT_SHARE = 1.5  # of the builder's cost, for each half
_GLOTTAL_COST = 1.5
_PAUSE_COST = 2.5  # a sound that was cut off cannot start or die away as a real one does
_BEFORE_COST = 3.0
_AFTER_COST = 3.0
_OTHER_INITIAL = 8.0  # the start of a vowel says where the consonant was made
_ANOTHER_CONSONANT = 0.1  # added to the mismatch of any two
_LATE_SHARE = 0.1  # of the initial's costs, for the second half of the final
_CLOSURE_SHARE = 0.2  # little of a stop or its vowel is heard in the closure
_OTHER_VOWEL = 4.0  # a consonant has the colour of its vowel
_OTHER_NASALITY = 7.0
_WRONG_SOUND = 12.0
_OTHER_HALF = 6.0  # the half that is not used differs, and colours this one
_OTHER_CODA = 2.0
_REACH = 9.0  # takes that cost this much more than the best, by their sounds alone, are not tried
_LONGEST_TAKE = 0.35  # seconds; no take is as long as a dictionary form
_REMEMBERED = 512  # syllables
# The first half's share of each point of the contour.
_EARLY = np.array([0.3, 0.3, 0.25, 0.1, 0.05], np.float32)


class Half(IntEnum):
    """Each runs from the take's cut of this number to the next."""

    INITIAL_START = 0
    INITIAL_END = 1
    FINAL_START = 2
    FINAL_END = 3


class Offers(NamedTuple):
    """The takes that could give one half of a syllable."""

    half: Half
    rows: Rows
    costs: Float64s


def has_halves(voicebank: Voicebank) -> bool:
    """Whether its takes are divided, and can say every initial."""
    table = voicebank.table
    if "middles" not in (table.dtype.names or ()) or not table["middles"].size:
        return False
    return {name.decode() for name in table["initial"].tolist()} >= set(INITIALS)


class Halves:
    def __init__(self, voicebank: Voicebank) -> None:
        table = voicebank.table
        middles = table["middles"].T
        self.cuts = np.column_stack(
            [table["start"], middles[0], table["boundary"], middles[1], table["end"]]
        )
        """For each take, the samples at which its halves start and end."""
        features = table["cut_features"].reshape(*self.cuts.shape, -1).swapaxes(0, 1)
        self.pitches = features[:, :, 0].copy()
        """By cut and then by take, like the next two: semitones, or NaN for no voice."""
        self.spectra = features[:, :, 1:].copy()
        apart = (np.diff(table["origin"], prepend=-1) != 1) | (table["before"] == b"")
        ends = np.cumsum(table["end"] - table["start"] + apart)
        self.places = np.ascontiguousarray(self.cuts.T + ends - table["end"])
        """A number for each cut, which two halves share if one ran on into the other."""

        names = zip(table["initial"].tolist(), table["final"].tolist(), strict=True)
        rhymes = [_plain_rhyme(initial.decode(), final.decode()) for initial, final in names]
        numbers = {rhyme: number for number, rhyme in enumerate(dict.fromkeys(rhymes))}
        self._rhymes, self._rhyme_of = tuple(numbers), np.array([numbers[one] for one in rhymes])
        self._initials = sound_numbers(table["initial"])
        self._before, self._after = sound_numbers(table["before"]), sound_numbers(table["after"])
        self._tones, self._contours = np.array(table["tone"]), np.array(table["contour"])
        self._glottal = np.char.endswith(table["final"], b"h") & np.isin(table["tone"], (4, 8))
        self._log_seconds = np.log(np.diff(table["voice_span"])[:, 0].clip(1) / voicebank.rate)
        self._initial_faults = _FAULT_SHARE * table["initial_cost"]
        self._final_faults = _FAULT_SHARE * table["cost"]
        self._by_sounds = lru_cache(_REMEMBERED)(self._offers_by_sounds)

    def offers(self, plan: Plan, before: str, after: str) -> list[Offers]:
        """For each half of the syllable, which is wanted between these sounds."""
        initial, final, _ = plan.syllable
        rhyme = rhyme_of(initial, final)
        offers = list[Offers]()
        for half, rows, costs in self._by_sounds(initial, _plain_rhyme(initial, final)):
            if not offers:
                weight = _BEFORE_COST * context.start_weight(initial)
                costs = costs + _neighbour_costs(before, weight)[self._before[rows]]
            if half == Half.FINAL_END:
                weight = _AFTER_COST * context.end_weight(rhyme)
                costs = costs + _neighbour_costs(after, weight)[self._after[rows]]
                costs += _GLOTTAL_COST * (self._glottal[rows] != rhyme.glottal)
            if half >= Half.FINAL_START:
                costs = costs + self._prosody_costs(rows, plan, half)
            elif initial in VOICED_INITIALS:
                costs = costs + _PITCH_COST / 3 * abs(self._contours[rows, 0] - plan.semitones[0])
            offers.append(Offers(half, rows, costs))
        return offers

    def _prosody_costs(self, rows: Rows, plan: Plan, half: Half) -> Float64s:
        shares = _EARLY if half == Half.FINAL_START else _EARLY[::-1]
        misses = self._contours.take(rows, 0) - np.array(plan.semitones, np.float32)
        squares = np.einsum("ij,ij,j->i", misses, misses, shares)
        costs = _PITCH_COST * np.sqrt(squares) + _FAR_PITCH_COST * squares
        costs += _OTHER_TONE * (self._tones[rows] != plan.syllable.tone)
        stretch = np.log(min(plan.seconds * plan.speed, _LONGEST_TAKE)) - self._log_seconds[rows]
        return np.asarray(costs + np.maximum(_STRETCH_COST * stretch, -_SQUEEZE_COST * stretch))

    def _offers_by_sounds(self, initial: str, rhyme: Rhyme) -> list[Offers]:
        """With the costs that do not depend on the syllable's place or tone."""
        leads, starts, ends = _rhyme_costs(rhyme, self._rhymes)
        others = _initial_costs(initial)[self._initials]
        costs = {}
        if initial:
            rows = np.flatnonzero(others == 0)
            faults, lead = self._initial_faults[rows], leads[self._rhyme_of[rows]]
            share = _CLOSURE_SHARE if initial in STOPS else 1
            costs[Half.INITIAL_START] = rows, (faults + lead / 2) * share
            costs[Half.INITIAL_END] = rows, faults + lead
        for half, own in ((Half.FINAL_START, starts), (Half.FINAL_END, ends)):
            rows = np.flatnonzero((own < own.min() + _WRONG_SOUND)[self._rhyme_of])
            onset = others[rows] + self._initial_faults[rows] / 2
            share = 1 if half == Half.FINAL_START else _LATE_SHARE
            costs[half] = rows, own[self._rhyme_of[rows]] + share * onset + self._final_faults[rows]
        return [
            Offers(half, rows[near], own[near])
            for half, (rows, own) in costs.items()
            for near in [own < own.min() + _REACH]
        ]


@cache
def _initial_costs(wanted: str) -> Float64s:
    """For each of `context.SOUNDS` as the recorded initial, with the pause standing for none."""
    costs = context.mismatches(wanted or "h") + (_ANOTHER_CONSONANT if wanted else 1)
    none = context.sound_number("")
    costs[none] = costs[context.sound_number("h")]  # which leaves the mouth as free
    costs[context.sound_number(wanted)] = 0
    return np.asarray(_OTHER_INITIAL * costs)


@cache
def _plain_rhyme(initial: str, final: str) -> Rhyme:
    return SyllableKind.of(initial, final).rhyme


@cache
def _neighbour_costs(wanted: str, weight: float) -> Float64s:
    """For each of `context.SOUNDS` as the recorded neighbour."""
    paused = np.array(context.SOUNDS) == context.PAUSE
    severed = paused != (wanted == context.PAUSE)
    return np.asarray(weight * context.mismatches(wanted) + _PAUSE_COST * severed)


@cache
def _rhyme_costs(wanted: Rhyme, recorded: tuple[Rhyme, ...]) -> Float64s:
    """A row each for the initial, the final's start and its end; a column for each rhyme."""
    return np.array([_rhyme_cost(wanted, one) for one in recorded]).T


def _rhyme_cost(wanted: Rhyme, recorded: Rhyme) -> tuple[float, float, float]:
    (glide, vowel, ending), (own_glide, own_vowel, own_ending) = map(_parts, (wanted, recorded))
    shared = _WRONG_SOUND * (vowel != own_vowel) * (1 + _unlikeness(vowel, own_vowel))
    nasality = _OTHER_NASALITY * (wanted.nasal != recorded.nasal)
    start = _WRONG_SOUND * (glide != own_glide) + _OTHER_HALF * (ending != own_ending)
    start += _OTHER_CODA * ((wanted.coda in NASALS) != (recorded.coda in NASALS))
    end = _WRONG_SOUND * len({*ending} ^ {*own_ending}) + _OTHER_HALF * (glide != own_glide)
    lead = _OTHER_VOWEL * _unlikeness(wanted.first, recorded.first)
    return lead + nasality / 4, shared + nasality + start, shared + nasality + end


@cache
def _unlikeness(wanted: str, recorded: str) -> float:
    return float(context.mismatches(wanted)[context.sound_number(recorded)])


@cache
def _parts(rhyme: Rhyme) -> tuple[tuple[str, ...], str, tuple[str, ...]]:
    """The sounds before the main vowel, in which a final is halved, that vowel, and the rest."""
    chain = chain_of(SyllableKind("", rhyme))
    nucleus = nucleus_of(chain)
    return chain[1:nucleus], chain[nucleus], chain[nucleus + 1 :]
