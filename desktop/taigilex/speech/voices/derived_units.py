"""Makes up the syllables that were recorded too rarely to average, from their neighbours."""

import numpy as np

from taigilex.speech.phones import Rhyme
from taigilex.speech.sound import Samples
from taigilex.speech.voices.envelopes import (
    Unit,
    final_key,
    initial_key,
    sample_frames,
    syllable_key,
)
from taigilex.speech.voices.vocoder import BANDS, interpolation

_TRANSITION = 11  # frames over which an initial's colour leaves the vowel
_GLIDE = 22
_CHECKED = 0.7  # the share of an open final that is left when -h cuts it short
# Vowels that the speaker lacks: the nearest that she has, and where its F1 and F2 move to.
_MOVED = {
    "er": ("o", (550, 1250), (550, 1400)),
    "ir": ("o", (550, 1250), (400, 1550)),
    "ee": ("e", (520, 2500), (700, 2300)),
    "or": ("o", (550, 1250), (550, 1250)),
}
_LIKE = {"oo": ("o", "u"), "o": ("oo", "u"), "u": ("o", "oo"), "e": ("i", "a"), "ng": ("o", "oo")}


class Deriver:
    def __init__(self, units: dict[str, Unit]) -> None:
        self._units = units
        self._finals: dict[Rhyme, Unit] = {}

    def syllable(self, initial: str, rhyme: Rhyme) -> Unit:
        if unit := self._units.get(syllable_key(initial, rhyme)):
            return unit
        sibling = self._units.get(syllable_key(initial, rhyme._replace(glottal=False)))
        if sibling:
            return _checked(sibling)
        return _attach(self._initial(initial, rhyme), self.final(rhyme))

    def final(self, rhyme: Rhyme) -> Unit:
        if rhyme not in self._finals:
            self._finals[rhyme] = self._units.get(final_key(rhyme)) or self._derive(rhyme)
        return self._finals[rhyme]

    def _initial(self, initial: str, rhyme: Rhyme) -> Unit:
        vowel = _MOVED[rhyme.first][0] if rhyme.first in _MOVED else rhyme.first
        if initial_key(initial, vowel) in self._units:
            return self._units[initial_key(initial, vowel)]
        keys = [initial_key(initial, other) for other in (*_LIKE.get(vowel, ()), "")]
        unit = next(self._units[key] for key in keys if key in self._units)
        return unit._replace(frames=unit.frames[: unit.boundary + 3])  # the rest is another vowel

    def _derive(self, rhyme: Rhyme) -> Unit:
        if rhyme.glottal:
            return _checked(self.final(rhyme._replace(glottal=False)))
        first, *rest = rhyme.vowels
        if rest:
            glide = self.final(Rhyme((first,), rhyme.nasal, "", False))
            return _glide(glide, self.final(rhyme._replace(vowels=tuple(rest))))
        if rhyme.coda:
            model = "u" if rhyme.coda in "nt" else "oo"
            if (
                first == model
                or final_key(Rhyme((model,), False, rhyme.coda, False)) not in self._units
            ):
                model = "a"
            vowel = self.final(Rhyme((first,), False, "", False))
            return _close(vowel, self._units[final_key(rhyme._replace(vowels=(model,)))])
        if rhyme.nasal:
            return self.final(rhyme._replace(nasal=False))
        nearest, old, new = _MOVED[first]
        unit = self.final(rhyme._replace(vowels=(nearest,)))
        warped = np.interp(BANDS, (0, *new, 3500, BANDS[-1]), (0, *old, 3500, BANDS[-1]))
        return unit._replace(frames=unit.frames @ interpolation(BANDS, warped))


def _fade(first: Samples, second: Samples) -> Samples:
    share = np.linspace(0, 1, len(first) + 2, dtype=np.float32)[1:-1, None]
    return first * (1 - share) + second * share


def _attach(initial: Unit, final: Unit) -> Unit:
    """The initial, whose way into the vowel gives way to the final."""
    boundary = initial.boundary
    overlap = min(len(initial.frames) - boundary, _TRANSITION, final.coda // 2)
    way_in = _fade(initial.frames[boundary : boundary + overlap], final.frames[:overlap])
    frames = np.vstack([initial.frames[:boundary], way_in, final.frames[overlap:]])
    return Unit(frames, boundary, boundary + final.coda, initial.closure)


def _glide(vowel: Unit, rest: Unit) -> Unit:
    """`rest` with another vowel before it."""
    held = _GLIDE // 2
    overlap = min(held, rest.coda // 2)
    way = _fade(vowel.frames[held : held + overlap], rest.frames[:overlap])
    return Unit(np.vstack([vowel.frames[:held], way, rest.frames[overlap:]]), 0, held + rest.coda)


def _close(vowel: Unit, model: Unit) -> Unit:
    """`model`, a final with a coda, with another vowel in place of its own."""
    change = max(model.coda - _TRANSITION, model.coda // 2)
    start = sample_frames(vowel.frames, np.linspace(0, 0.6 * len(vowel.frames), model.coda))
    way_out = _fade(start[change:], model.frames[change : model.coda])
    return model._replace(frames=np.vstack([start[:change], way_out, model.frames[model.coda :]]))


def _checked(unit: Unit) -> Unit:
    """An open final said quickly and stopped short."""
    final = unit.frames[unit.boundary :]
    count = int(_CHECKED * len(final))
    short = sample_frames(final, np.linspace(0, 0.9 * len(final), count))
    short[-4:] -= np.array([[2], [5], [9], [15]], np.float32)
    frames = np.vstack([unit.frames[: unit.boundary], short])
    return Unit(frames, unit.boundary, len(frames), unit.closure)
