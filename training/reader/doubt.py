"""Trains the model of doubt: a logistic regression for whether a syllable is misread.

What a margin is worth is learnt from the held-out clauses alone. The others only add which
characters and words are often misread, as when the right reading is in no dictionary.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.reader.context import Script
from taigilex.reader.doubt import DOUBT_COLUMNS, DOUBT_FEATURES, sounds_of, syllable_rows
from taigilex.reader.hashing import code
from training.reader.accents import is_among
from training.reader.decoding import DecodedSample
from training.reader.ftrl import Ftrl, Slots, quantised

_SYLLABLES = 1024
_RATE, _LEAST, _SMALLEST, _EPOCHS = 0.2, 1.0, 0.05, 2  # chosen, not tuned


class Outcomes(NamedTuple):
    slots: Slots
    wrong: NDArray[np.bool_]


def outcomes(decoded: Sequence[DecodedSample]) -> Outcomes:
    """Of the syllables that are written as characters."""
    facts = []
    for sample, (path, _) in decoded:
        sounds = (sound for token in path for sound in sounds_of(token))
        typed = sample.choices.stretch.typed
        for index, (sound, accepted) in enumerate(zip(sounds, sample.accepted, strict=True)):
            is_wrong = not is_among(sound, accepted)
            facts.append((index not in typed, not sample.held_out, sample.author > 0, is_wrong))
    is_character, seen, in_survey, wrong = np.array(facts).T
    rows = syllable_rows([(sample.choices, found) for sample, found in decoded])
    rows[:, DOUBT_COLUMNS.index("seen")] = seen
    # What is typed today in characters alone mostly follows the MOE, and the survey's does not.
    scripts = rows[:, DOUBT_COLUMNS.index("script")]
    scripts[in_survey & (scripts == code(Script.CHARACTERS))] = code("before the MOE")
    return Outcomes(DOUBT_FEATURES.slots(rows[is_character]), wrong[is_character])


def train_doubt(data: Outcomes) -> NDArray[np.int8]:
    model = Ftrl(DOUBT_FEATURES.size, _RATE, _LEAST)
    chance = np.random.default_rng(0)
    for _ in range(_EPOCHS):
        order = chance.permutation(len(data.wrong))
        for rows in np.array_split(order, len(order) // _SYLLABLES + 1):
            slots = data.slots[rows]
            model.learn(slots, 1 / (1 + np.exp(-model.scores(slots))) - data.wrong[rows])
    return quantised(model.weights, _SMALLEST)
