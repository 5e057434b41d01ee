"""Makes up the syllables that were recorded too rarely to average, from their neighbours."""

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.speech.phones import Rhyme
from taigilex.speech.voices.envelopes import (
    Template,
    final_key,
    initial_key,
    sample_frames,
    syllable_key,
)
from taigilex.speech.voices.vocoder import BANDS, interpolation

# Chosen, not tuned.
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
    def __init__(self, templates: dict[str, Template]) -> None:
        self._templates = templates
        self._finals: dict[Rhyme, Template] = {}

    def syllable(self, initial: str, rhyme: Rhyme) -> Template:
        if template := self._templates.get(syllable_key(initial, rhyme)):
            return template
        sibling = self._templates.get(syllable_key(initial, rhyme._replace(glottal=False)))
        if sibling:
            return _checked(sibling)
        return _attach(self._initial(initial, rhyme), self.final(rhyme))

    def final(self, rhyme: Rhyme) -> Template:
        if rhyme not in self._finals:
            self._finals[rhyme] = self._templates.get(final_key(rhyme)) or self._derive(rhyme)
        return self._finals[rhyme]

    def _initial(self, initial: str, rhyme: Rhyme) -> Template:
        vowel = _MOVED[rhyme.first][0] if rhyme.first in _MOVED else rhyme.first
        if initial_key(initial, vowel) in self._templates:
            return self._templates[initial_key(initial, vowel)]
        keys = [initial_key(initial, other) for other in (*_LIKE.get(vowel, ()), "")]
        template = next(self._templates[key] for key in keys if key in self._templates)
        return template._replace(
            frames=template.frames[: template.boundary + 3]
        )  # the rest is another vowel

    def _derive(self, rhyme: Rhyme) -> Template:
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
                or final_key(Rhyme((model,), False, rhyme.coda, False)) not in self._templates
            ):
                model = "a"
            vowel = self.final(Rhyme((first,), False, "", False))
            return _close(vowel, self._templates[final_key(rhyme._replace(vowels=(model,)))])
        if rhyme.nasal:
            return self.final(rhyme._replace(nasal=False))
        nearest, old, new = _MOVED[first]
        template = self.final(rhyme._replace(vowels=(nearest,)))
        warped = np.interp(BANDS, (0, *new, 3500, BANDS[-1]), (0, *old, 3500, BANDS[-1]))
        return template._replace(frames=template.frames @ interpolation(BANDS, warped))


def _fade(first: Float32s, second: Float32s) -> Float32s:
    share = np.linspace(0, 1, len(first) + 2, dtype=np.float32)[1:-1, None]
    return first * (1 - share) + second * share


def _attach(initial: Template, final: Template) -> Template:
    """The initial, whose way into the vowel gives way to the final."""
    boundary = initial.boundary
    overlap = min(len(initial.frames) - boundary, _TRANSITION, final.coda // 2)
    way_in = _fade(initial.frames[boundary : boundary + overlap], final.frames[:overlap])
    frames = np.vstack([initial.frames[:boundary], way_in, final.frames[overlap:]])
    return Template(frames, boundary, boundary + final.coda, initial.closure)


def _glide(vowel: Template, rest: Template) -> Template:
    """`rest` with another vowel before it."""
    held = _GLIDE // 2
    overlap = min(held, rest.coda // 2)
    way = _fade(vowel.frames[held : held + overlap], rest.frames[:overlap])
    return Template(
        np.vstack([vowel.frames[:held], way, rest.frames[overlap:]]), 0, held + rest.coda
    )


def _close(vowel: Template, model: Template) -> Template:
    """`model`, a final with a coda, with another vowel in place of its own."""
    change = max(model.coda - _TRANSITION, model.coda // 2)
    start = sample_frames(vowel.frames, np.linspace(0, 0.6 * len(vowel.frames), model.coda))
    way_out = _fade(start[change:], model.frames[change : model.coda])
    return model._replace(frames=np.vstack([start[:change], way_out, model.frames[model.coda :]]))


def _checked(template: Template) -> Template:
    """An open final said quickly and stopped short."""
    final = template.frames[template.boundary :]
    count = int(_CHECKED * len(final))
    short = sample_frames(final, np.linspace(0, 0.9 * len(final), count))
    short[-4:] -= np.array([[2], [5], [9], [15]], np.float32)
    frames = np.vstack([template.frames[: template.boundary], short])
    return Template(frames, template.boundary, len(frames), template.closure)
