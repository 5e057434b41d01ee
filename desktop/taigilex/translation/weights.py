"""The shipped weights: a small network that scores edges, and the language models' shares."""

from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taigilex.models.arrays import Float32s
from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped
from taigilex.sentence.model import Language
from taigilex.translation.context import SLOT_BITS

FOLDER = shipped("translation")
CONTEXT_STEP = 1 / 32
"""The shipped context weights are whole multiples of this, chosen so that each fits a byte."""


class Domain(StrEnum):
    """Each has its own weights, so that the habits of news do not leak into everyday speech."""

    BUILTIN = "builtin"
    EVERYDAY = "everyday"
    NEWS = "news"

    @property
    def reads_news(self) -> bool:
        return self is Domain.NEWS


class ScorerWeights(NamedTuple):
    """All tuned; `data/CARD.md` says on what."""

    direct: Float32s
    """[feature]: straight to the score."""
    hidden: Float32s
    """[feature, neuron]"""
    bias: Float32s
    """[neuron]"""
    second: Float32s
    """[neuron, neuron of the second layer]"""
    second_bias: Float32s
    output: Float32s
    """[neuron of the second layer]"""
    offset: Float32s
    """[1]: what every edge gets."""
    language_models: Float32s
    """[model]: the share of each of `fluency.MODELS`."""

    def score(self, features: Float32s) -> Float32s:
        first = np.maximum(features @ self.hidden + self.bias, 0)
        second = np.maximum(first @ self.second + self.second_bias, 0)
        scores: Float32s = features @ self.direct + second @ self.output + self.offset
        return scores


def weights_file(language: Language, domain: Domain) -> WeightsFile:
    return WeightsFile(FOLDER / f"from-{language}-{domain}.npz", version=3)


def context_file(language: Language) -> WeightsFile:
    return WeightsFile(FOLDER / f"from-{language}-context.npz", version=1)


@cache
def load_weights(
    language: Language, domain: Domain, folder: Path, features: tuple[str, ...]
) -> ScorerWeights:
    """For these features, in this order. One that the file lacks counts for nothing."""
    stored = weights_file(language, domain).in_folder(folder).arrays()
    weights = ScorerWeights(*(stored[name].astype(np.float32) for name in ScorerWeights._fields))
    selection = np.array(features)[:, None] == stored["features"]
    return weights._replace(direct=selection @ weights.direct, hidden=selection @ weights.hidden)


@cache
def builtin_context(language: Language, folder: Path) -> NDArray[np.float16]:
    """The context model for built-in data, stored as its few weights that are not zero."""
    weights = np.zeros(1 << SLOT_BITS, np.float16)
    stored = context_file(language).in_folder(folder).arrays()
    weights[stored["gaps"].cumsum(dtype=np.intp)] = stored["steps"] * CONTEXT_STEP
    return weights
