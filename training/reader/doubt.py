"""Trains the model of doubt: a logistic regression for whether a syllable is misread.

Every clause comes as read by context weights that have not learnt from it.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.context import Script
from taigilex.reader.doubt import DOUBT_COLUMNS, DOUBT_FEATURES, sounds_of, syllable_rows
from taigilex.reader.hashing import HashedFeatures, code
from training.reader.accents import is_among
from training.reader.decoding import DecodedSample
from training.reader.ftrl import Ftrl, Slots, quantised
from training.reader.samples import LatticeSample
from training.reader.survey import FOLK_TALES, VERSE

_SYLLABLES = 1024
_RATE, _LEAST, _SMALLEST, _EPOCHS = 0.25, 1.5, 0.05, 2  # tuned on Han-lo that is not the test's
_MOST_USES = 4  # of one word in one text
_USES = HashedFeatures((*DOUBT_COLUMNS, "author"), ["author spelling syllable"], bits=24)
_BY_SOUND = "characters chosen by sound"


class Outcomes(NamedTuple):
    slots: Slots
    wrong: NDArray[np.bool_]


def outcomes(decoded: Sequence[DecodedSample]) -> Outcomes:
    """Of the syllables that are written as characters."""
    facts = []
    for sample, (path, _) in decoded:
        sounds = (sound for token in path for sound in sounds_of(token))
        typed = sample.choices.stretch.typed
        source = sample.author, not sample.held_out, code(_manner(sample))
        for index, (sound, accepted) in enumerate(zip(sounds, sample.accepted, strict=True)):
            facts.append((index not in typed, not is_among(sound, accepted), *source))
    is_character, wrong, authors, seen, manners = np.array(facts, np.uint32).T
    rows = syllable_rows([(sample.choices, found) for sample, found in decoded])
    rows[:, DOUBT_COLUMNS.index("seen")] = seen
    rows[:, DOUBT_COLUMNS.index("script")] = manners
    # A story's hero, misread on every line, says little of other texts.
    uses = _USES.slots(np.column_stack((rows, authors)))[:, 0]
    shares = np.where(authors > 0, np.minimum(_MOST_USES / np.bincount(uses)[uses], 1), 1)
    shares[manners == code(_BY_SOUND)] /= 2
    kept = (is_character > 0) & (np.random.default_rng(0).random(len(rows)) < shares)
    return Outcomes(DOUBT_FEATURES.slots(rows[kept]), wrong[kept] > 0)


def _manner(sample: LatticeSample) -> str:
    """Its script, unless it is unlike what is typed today in that script."""
    if sample.genre in (FOLK_TALES, *VERSE):
        return _BY_SOUND
    script = sample.choices.script
    return "before the MOE" if sample.author and script == Script.CHARACTERS else script


def train_doubt(data: Outcomes) -> NDArray[np.int8]:
    model = Ftrl(DOUBT_FEATURES.size, _RATE, _LEAST)
    chance = np.random.default_rng(0)
    for _ in range(_EPOCHS):
        order = chance.permutation(len(data.wrong))
        for rows in np.array_split(order, len(order) // _SYLLABLES + 1):
            slots = data.slots[rows]
            model.learn(slots, 1 / (1 + np.exp(-model.scores(slots))) - data.wrong[rows])
    return quantised(model.weights, _SMALLEST)
