"""Finds where each syllable of a text lies in a recording of it. It is deaf to tone."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.phonology import INITIALS
from taigilex.practice.compare.frames import in_context, levelled
from taigilex.practice.compare.perceptron import SOUND_WEIGHTS, Perceptron
from taigilex.speech.phones import NASALS, STOPS, rhyme_of

SILENCE = "_"
_VOWELS = ("a", "e", "i", "o", "oo", "u")
SOUNDS = (SILENCE, *filter(None, INITIALS), *_VOWELS, "-m", "-n", "-ng")
"""What the network tells apart. A nasal vowel counts as the plain one."""
_NEAREST_VOWEL = {"ir": "u", "er": "o", "or": "o", "ee": "e"}
# All chosen, not tuned. Lengths are in frames, and costs in log odds for a frame.
_SHORTEST_FINAL = 5
_WORST = 7.0
_STRAY = 3.0  # for a cough, a click or an "um" before or after the text


class Placed(NamedTuple):
    """A syllable's frames."""

    start: int
    final: int
    """Where its initial ends."""
    end: int


class Placement(NamedTuple):
    syllables: list[Placed]
    misfit: float
    """How much likelier other sounds are than the text's, in log odds for a frame."""
    stray: float
    """The share of the speech that lies outside every syllable."""


class _SoundState(NamedTuple):
    sound: str
    syllable: int = -1
    """-1 for a pause, which may be skipped."""
    in_final: bool = False


@cache
def _network() -> Perceptron:
    return Perceptron(SOUND_WEIGHTS.arrays())


def align(power: Float32s, syllables: Sequence[tuple[str, str]]) -> Placement | None:
    """Of initials and finals with `frames.band_power`. None if the recording is too short."""
    states = [_SoundState(SILENCE)]
    for number, (initial, final) in enumerate(syllables):
        states += [*_states_of(initial, final, number), _SoundState(SILENCE)]
    if len(power) < len(states):
        return None
    odds = _network().scores(in_context(levelled(power)))
    costs = np.minimum(odds.max(1, keepdims=True) - odds, _WORST)
    own = costs[:, [SOUNDS.index(state.sound) for state in states]]
    own[:, [0, -1]] = np.minimum(own[:, [0, -1]], _STRAY)
    owners = np.array([state.syllable for state in states])
    path = _cheapest_path(own, owners < 0)
    in_final = np.array([state.in_final for state in states])[path]
    placed = []
    for number in range(len(syllables)):
        frames = np.flatnonzero(owners[path] == number)
        placed.append(Placed(int(frames[0]), int(frames[in_final[frames]][0]), int(frames[-1]) + 1))
    inside, speech = owners[path] >= 0, costs[:, 0] > _STRAY
    paid = own[np.arange(len(path)), path]
    # Each syllable counts alike, or those squeezed into a few frames would hardly count.
    misfit = np.mean([paid[one.start : one.end].mean() for one in placed])
    return Placement(placed, float(misfit), float((speech & ~inside).sum() / max(speech.sum(), 1)))


def _states_of(initial: str, final: str, number: int) -> list[_SoundState]:
    """A sound has as many states as its fewest frames."""
    rhyme = rhyme_of(initial, final)
    onset = [initial] * (0 if not initial else 1 if initial in STOPS else 2)
    sounds = [_NEAREST_VOWEL.get(vowel, vowel) for vowel in rhyme.vowels]
    sounds += [f"-{rhyme.coda}"] * (rhyme.coda in NASALS)
    each = -(-_SHORTEST_FINAL // len(sounds))
    return [
        *(_SoundState(sound, number) for sound in onset),
        *(_SoundState(sound, number, True) for sound in sounds for _ in range(each)),
    ]


def _cheapest_path(costs: Float32s, optional: NDArray[np.bool_]) -> NDArray[np.intp]:
    """Viterbi: each frame stays in its state, takes the next, or skips an optional one."""
    skips = np.where(optional[1:-1], 0, np.inf)
    ways = np.full((3, costs.shape[1]), np.inf)
    ways[0, :2] = costs[0, :2]
    steps = np.zeros(costs.shape, np.int8)
    for frame in range(1, len(costs)):
        ways[1, 1:] = ways[0, :-1]
        ways[2, 2:] = ways[0, :-2] + skips
        steps[frame] = ways.argmin(0)
        ways[0] = ways.min(0) + costs[frame]
    state = costs.shape[1] - 2 + int(ways[0, -2:].argmin())
    path = np.empty(len(costs), np.intp)
    for frame in reversed(range(len(costs))):
        path[frame] = state
        state -= int(steps[frame, state])
    return path
