"""What the decoder weighs, and the weights."""

from enum import StrEnum
from functools import cache
from typing import NamedTuple

from taigilex.english.store.records import Corpus, Side
from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped

WEIGHTS = WeightsFile(shipped("english") / "decoder.json", version=2)


class Route(StrEnum):
    """Each has its own weights. Taiwanese is translated by way of its Mandarin."""

    FROM_CANTONESE = "from cantonese"
    FROM_MANDARIN = "from mandarin"
    FROM_ENGLISH = "from english"

    @property
    def into(self) -> Side:
        return Side.CHINESE if self == Route.FROM_ENGLISH else Side.ENGLISH

    @property
    def domain(self) -> Corpus:
        """The pairs that are most like its sentences."""
        return Corpus.CANTONESE if self == Route.FROM_CANTONESE else Corpus.EVERYDAY


class OptionFeatures(NamedTuple):
    """Of one way to translate a phrase. Chances are natural logs."""

    forward: float = 0.0
    backward: float = 0.0
    words_forward: float = 0.0
    words_backward: float = 0.0
    in_domain: float = 0.0
    """`forward` among the pairs of the route's domain."""
    rarity: float = 0.0
    """One over the times that it was seen."""
    dropped: float = 0.0
    """Content words of the source that nothing in it translates."""
    added: float = 0.0
    from_dictionary: float = 0.0
    dictionary_rank: float = 0.0
    from_gloss: float = 0.0
    """This and the next three are 1 for a hint of that `HintKind`."""
    from_sense: float = 0.0
    from_reading: float = 0.0
    from_rival: float = 0.0
    overrules: float = 0.0
    """For a hint, the log of how often the pairs have its phrase."""
    unexplained: float = 0.0
    """Content words of the source for which it has none of the dictionary's words."""
    unprompted: float = 0.0
    """The same, the other way round."""
    inflected: float = 0.0
    empty: float = 0.0
    phrases: float = 1.0
    words: float = 0.0
    content_words: float = 0.0
    letters: float = 0.0
    """In fives; a Han character counts for three."""
    tense: float = 0.0
    """1 for a verb in the tense that the sentence's time words ask for, and -1 for another."""
    hinted: float = 0.0
    """Its content words that the sentence's hints have too."""


class PathFeatures(NamedTuple):
    """Of the order in which phrases are put together."""

    language_model: float
    class_model: float
    distance: float
    order: float


class WholeFeatures(NamedTuple):
    """Of a whole translation. Chances are natural logs."""

    lost_persons: float
    """Of I, we, you, he and they, those that only the source has."""
    added_persons: float
    wrong_mood: float
    rare_words: float
    """Those that the network knows only by their class."""
    network_forward: float = 0.0
    network_backward: float = 0.0
    """The chance of the source, given the translation."""


class Weights(NamedTuple):
    option: OptionFeatures
    path: PathFeatures
    choice: tuple[float, ...]
    """For choosing among the search's paths: one for each of `CHOICE_FEATURES`."""
    guess: tuple[float, ...]
    """The same for a rough guess, which had better say too much than leave a word out."""
    trust: tuple[float, ...]
    """For `trust.Evidence`."""


CHOICE_FEATURES = (*OptionFeatures._fields, *PathFeatures._fields, *WholeFeatures._fields)


@cache
def shipped_weights(route: Route) -> Weights:
    saved = WEIGHTS.json()[route]
    option, path = OptionFeatures(**saved["option"]), PathFeatures(**saved["path"])
    choice, guess = (tuple(saved[k][name] for name in CHOICE_FEATURES) for k in ("choice", "guess"))
    return Weights(option, path, choice, guess, tuple(saved["trust"].values()))
