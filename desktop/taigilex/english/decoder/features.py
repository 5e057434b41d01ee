"""What the decoder weighs, and the weights."""

from enum import StrEnum
from functools import cache
from typing import NamedTuple

from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped

WEIGHTS = WeightsFile(shipped("english") / "decoder.json", version=1)


class Route(StrEnum):
    """Each has its own weights."""

    FROM_CANTONESE = "from cantonese"
    FROM_MANDARIN = "from mandarin"
    FROM_ENGLISH = "from english"


class OptionFeatures(NamedTuple):
    """Of one way to translate a phrase. Chances are natural logs."""

    forward: float = 0.0
    backward: float = 0.0
    words_forward: float = 0.0
    words_backward: float = 0.0
    in_domain: float = 0.0
    """`forward` among the Cantonese pairs, or among those about Taiwan."""
    rarity: float = 0.0
    """One over the times that it was seen."""
    dropped: float = 0.0
    """Content words of the source that nothing in it translates."""
    added: float = 0.0
    from_dictionary: float = 0.0
    dictionary_rank: float = 0.0
    unexplained: float = 0.0
    """Content words of the source for which it has none of the dictionary's words."""
    unprompted: float = 0.0
    """The same, the other way round."""
    inflected: float = 0.0
    empty: float = 0.0
    tense: float = 0.0
    """1 for a verb in the tense that the sentence's time words ask for, and -1 for another."""
    words: float = 0.0
    phrases: float = 1.0


class PathFeatures(NamedTuple):
    """Of the order in which phrases are put together."""

    language_model: float
    class_model: float
    distance: float
    order: float


class Weights(NamedTuple):
    option: OptionFeatures
    path: PathFeatures
    trust: tuple[float, ...]
    """For `trust.Evidence`."""


@cache
def shipped_weights(route: Route) -> Weights:
    saved = WEIGHTS.json()[route]
    option, path = OptionFeatures(**saved["option"]), PathFeatures(**saved["path"])
    return Weights(option, path, tuple(saved["trust"].values()))
