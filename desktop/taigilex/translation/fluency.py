"""Everything that the language models say of a translation."""

from functools import cache
from math import log
from pathlib import Path
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float32s
from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped
from taigilex.sentence.model import Language
from taigilex.translation.language_model import LanguageModels
from taigilex.translation.symbols import Codes

MODELS = ("examples", "word lists", "news", "prose", "examples or prose")
EXAMPLES_MODEL, NEWS_MODEL = MODELS.index("examples"), MODELS.index("news")
PROSE_STEP = -0.25
"""The shipped log probabilities are whole multiples of this; chosen."""
_PROSE_SHARE = 0.3
"""In its mixture with the examples; chosen."""


class Fluency(NamedTuple):
    built: LanguageModels
    """The first three of `MODELS`, which `setup` trains."""
    prose: LanguageModels

    def score(self, windows: Codes) -> Float32s:
        """As `LanguageModels.score`, for all of `MODELS`."""
        built, prose = self.built.score(windows), self.prose.score(windows)
        either = np.logaddexp(
            built[..., [EXAMPLES_MODEL]] + log(1 - _PROSE_SHARE), prose + log(_PROSE_SHARE)
        )
        return np.concatenate([built, prose, either], axis=-1)


def blended(chances: Float32s, shares: Float32s) -> Float32s:
    """Each row's log probabilities as one score. `@` can warn falsely on so narrow a matrix."""
    scores: Float32s = np.einsum("rm,m->r", chances, shares)
    return scores


def prose_file(language: Language) -> WeightsFile:
    return WeightsFile(shipped("translation") / f"{language}-prose.npz", version=1)


@cache
def prose_model(language: Language, folder: Path) -> LanguageModels:
    """Shipped, since its prose is in no pack. Its keys are hashes, so it holds no text."""
    stored = prose_file(language).in_folder(folder).arrays()
    values = (stored["steps"].T[..., None] * np.float32(PROSE_STEP)).astype(np.float16, order="C")
    return LanguageModels(stored["gaps"].cumsum(dtype=np.uint64), values, is_hashed=True)
