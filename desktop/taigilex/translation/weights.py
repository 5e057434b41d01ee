"""The shipped weights: a small network that scores edges, and the language models' shares."""

from enum import StrEnum
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped
from taigilex.sentence.model import Language
from taigilex.translation.context import SLOT_BITS
from taigilex.translation.symbols import Floats

FOLDER = shipped("translation")
CONTEXT_STEP = 1 / 32
"""The shipped context weights are whole multiples of this."""


class Domain(StrEnum):
    """Each has its own weights, so that the habits of news do not leak into everyday speech."""

    BUILTIN = "builtin"
    EVERYDAY = "everyday"
    MIXED = "mixed"  # everyday speech, when there is also news to learn from
    NEWS = "news"

    @property
    def reads_news(self) -> bool:
        return self in (Domain.MIXED, Domain.NEWS)


class Weights(NamedTuple):
    direct: Floats
    hidden: Floats
    bias: Floats
    output: Floats
    language_models: Floats

    def score(self, features: Floats) -> Floats:
        scores: Floats = features @ self.direct + self.activations(features) @ self.output
        return scores

    def activations(self, features: Floats) -> Floats:
        activations: Floats = np.tanh(features @ self.hidden + self.bias)
        return activations


def weights_file(language: Language, domain: Domain) -> WeightsFile:
    return WeightsFile(FOLDER / f"from-{language}-{domain}.npz", version=1)


def context_file(language: Language) -> WeightsFile:
    return WeightsFile(FOLDER / f"from-{language}-context.npz", version=1)


@cache
def load_weights(language: Language, domain: Domain) -> Weights:
    stored = weights_file(language, domain).arrays()
    return Weights(*(stored[name].astype(np.float32) for name in Weights._fields))


@cache
def builtin_context(language: Language) -> NDArray[np.float16]:
    """The context model for built-in data, stored as its few weights that are not zero."""
    weights = np.zeros(1 << SLOT_BITS, np.float16)
    stored = context_file(language).arrays()
    weights[stored["gaps"].cumsum(dtype=np.intp)] = stored["steps"] * CONTEXT_STEP
    return weights
