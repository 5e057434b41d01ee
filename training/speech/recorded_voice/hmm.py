"""A flat-start hidden Markov model of one speaker, trained by Viterbi re-estimation."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.speech.phones import STOP_CODAS, STOPS, rhyme_of

Ints = NDArray[np.int64]
# Chosen, not tuned.
PAUSE_STATES = 6  # a pause lasts at least this many frames
_BATCH = 48
_PRIOR_FRAMES = 12.0
_NEVER = -1e30


class State(NamedTuple):
    part: str
    """pause, closure, initial, vowel or coda."""
    phone: str
    """Shared by every syllable with this sound."""
    variant: str
    """Particular to this final, or to this initial before this vowel."""
    syllable: int = -1


def syllable_states(initial: str, final: str, index: int) -> list[State]:
    rhyme = rhyme_of(initial, final)
    states = [State("closure", "closure", "closure", index)] if initial in STOPS else []
    count = {"": 0, "p": 1, "t": 1, "k": 1, "s": 3, "tsh": 3}.get(initial, 2)
    for step in range(count):
        phone = f"{initial}-{step}"
        states.append(State("initial", phone, f"{phone} {rhyme.first}", index))
    phones = [
        ("vowel", f"{vowel}{'~' * rhyme.nasal}{step}")
        for vowel in rhyme.vowels
        for step in ((0, 1, 2) if len(rhyme.vowels) == 1 else (0, 2))
    ]
    if rhyme.coda in STOP_CODAS:
        phones.append(("coda", "-stop"))
    elif rhyme.coda:
        steps = range(2 if rhyme.vowels else 3)
        phones += [("coda" if rhyme.vowels else "vowel", f"-{rhyme.coda}{s}") for s in steps]
    for step, (part, phone) in enumerate(phones):
        states.append(State(part, phone, f"{rhyme.name} {step}", index))
    return states


def clip_states(syllables: Sequence[tuple[str, str]]) -> list[State]:
    """The syllables in a chain, with a pause that may be skipped on each side of each."""
    pause = [State("pause", "pause", "pause")] * PAUSE_STATES
    states = list(pause)
    for index, (initial, final) in enumerate(syllables):
        states += syllable_states(initial, final, index) + pause
    return states


class Gaussians(NamedTuple):
    means: Float32s
    variances: Float32s

    def scores(self, frames: Float32s, states: Ints) -> Float32s:
        means, precisions = self.means[states], 1 / self.variances[states]
        constant = (np.log(precisions) - means**2 * precisions).sum(1)
        total = 2 * frames @ (means * precisions).T - frames**2 @ precisions.T + constant
        return np.asarray(total / 2, np.float32)


def estimate(frames: Float32s, labels: Ints, prior: Gaussians) -> Gaussians:
    """One Gaussian a label, drawn towards its prior as far as its frames are few."""
    size = len(prior.means)
    counts = np.bincount(labels, minlength=size)[:, None] + _PRIOR_FRAMES
    sums = np.stack([np.bincount(labels, column, size) for column in frames.T], 1)
    squares = np.stack([np.bincount(labels, column**2, size) for column in frames.T], 1)
    means = (sums + _PRIOR_FRAMES * prior.means) / counts
    second = (squares + _PRIOR_FRAMES * (prior.variances + prior.means**2)) / counts
    variances = np.maximum(second - means**2, 0.04 * frames[::20].var(0))
    return Gaussians(means.astype(np.float32), variances.astype(np.float32))


def viterbi(scores: Sequence[Float32s], is_pause: Sequence[NDArray[np.bool_]]) -> list[Ints]:
    """The best state for each frame of several clips at once. Scores are frames by states."""
    length, width = max(len(s) for s in scores), max(s.shape[1] for s in scores)
    jump = PAUSE_STATES + 1
    padded = np.zeros((length, len(scores), width), np.float32)
    skips = np.full((len(scores), width - jump), _NEVER, np.float32)
    for row, (score, pause) in enumerate(zip(scores, is_pause, strict=True)):
        padded[: len(score), row, : score.shape[1]] = score
        skips[row, np.flatnonzero(~pause[jump:] & pause[jump - 1 : -1])] = 0
    best = np.full((len(scores), width), _NEVER, np.float32)
    best[:, : PAUSE_STATES + 1] = padded[0, :, : PAUSE_STATES + 1]
    steps = np.zeros(padded.shape, np.int8)
    for time in range(1, length):
        skipped, moved = best[:, :-jump] + skips, best[:, :-1].copy()
        steps[time, :, 1:] = moved > best[:, 1:]
        np.maximum(best[:, 1:], moved, out=best[:, 1:])
        steps[time, :, jump:][skipped > best[:, jump:]] = jump
        np.maximum(best[:, jump:], skipped, out=best[:, jump:])
        best += padded[time]
        padded[time] = best
    return [_trace(padded[:, row], steps[:, row], *s.shape) for row, s in enumerate(scores)]


def _trace(totals: Float32s, steps: NDArray[np.int8], length: int, width: int) -> Ints:
    last_spoken = width - PAUSE_STATES - 1
    state = last_spoken + int(totals[length - 1, last_spoken:width].argmax())
    path = np.empty(length, np.int64)
    for time in range(length - 1, -1, -1):
        path[time] = state
        state -= int(steps[time, state])
    return path


def flat_start(states: Sequence[State], loud: NDArray[np.bool_]) -> Ints:
    """Share the loud frames evenly among the states; the quiet ones are pause."""
    spoken = np.flatnonzero([state.part != "pause" for state in states])
    shares = (np.cumsum(loud) - 1).clip(0) * len(spoken) // max(int(loud.sum()), 1)
    return np.where(loud, spoken[shares], 0)


class Trainer:
    """Phones first, which pool the data, then their variants, with the phones as priors."""

    def __init__(self, frames: Sequence[Float32s], chains: Sequence[list[State]]) -> None:
        self._frames, self._stacked = frames, np.concatenate(frames)
        self._pauses = [np.array([s.part == "pause" for s in chain]) for chain in chains]
        phone_of = {state.variant: state.phone for chain in chains for state in chain}
        phones = {name: n for n, name in enumerate(sorted(set(phone_of.values())))}
        variants = {name: n for n, name in enumerate(phone_of)}
        self._parents = np.array([phones[name] for name in phone_of.values()])
        self._variants = [
            np.array([variants[state.variant] for state in chain]) for chain in chains
        ]
        self._closure = phones["closure"]
        self._pause = phones["pause"]

    def train(
        self, paths: list[Ints], phone_rounds: int = 9, variant_rounds: int = 4
    ) -> list[Ints]:
        for number in range(phone_rounds + variant_rounds):
            labels = np.concatenate([u[p] for u, p in zip(self._variants, paths, strict=True)])
            model = self._phone_model(labels, first=number == 0)
            if number >= phone_rounds:
                model = estimate(self._stacked, labels, model)
            paths = self._align(model)
        return paths

    def _phone_model(self, labels: Ints, first: bool) -> Gaussians:
        size = (self._parents.max() + 1, 1)
        prior = Gaussians(np.tile(self._stacked.mean(0), size), np.tile(self._stacked.var(0), size))
        model = estimate(self._stacked, self._parents[labels], prior)
        if first:  # the flat start gave closures only loud frames
            model.means[self._closure] = (model.means[self._pause] + model.means[self._closure]) / 2
        return Gaussians(model.means[self._parents], model.variances[self._parents])

    def _align(self, model: Gaussians) -> list[Ints]:
        order = sorted(range(len(self._frames)), key=lambda n: len(self._frames[n]))
        paths: dict[int, Ints] = {}
        for start in range(0, len(order), _BATCH):
            batch = order[start : start + _BATCH]
            scores = [model.scores(self._frames[n], self._variants[n]) for n in batch]
            found = viterbi(scores, [self._pauses[n] for n in batch])
            paths.update(zip(batch, found, strict=True))
        return [paths[n] for n in range(len(order))]
