"""The evidence by which a translation is called sure."""

import math
from collections.abc import Sequence
from operator import mul
from typing import NamedTuple

from taigilex.english.decoder.decoding import Decoding
from taigilex.english.decoder.features import CHOICE_FEATURES
from taigilex.english.tokens.token import COMMA, STOP, PairToken


class Evidence(NamedTuple):
    """What tells a sound translation from a poor one. Chances are natural logs."""

    constant: float
    length: float
    phrases: float
    commas: float
    from_dictionary: float
    dropped: float
    unexplained: float
    unprompted: float
    distance: float
    fluency: float
    """The language model's score for a word."""
    words_backward: float
    consensus: float
    """The share of its words that the rival translations have too."""
    forward: float
    """The network's mean score for a unit of the translation."""
    backward: float
    """The same for the source, given the translation."""
    weakest_forward: float
    weakest_backward: float
    rare_words: float
    slips: float
    """Persons that are lost or added, and a wrong mood."""
    unmatched_taiwanese: float = 0.0
    """Content words of the Taiwanese that have no sense in the English."""
    unmatched_english: float = 0.0
    doubted: float = 0.0
    """Taiwanese words that the reader or the translator marks for a teacher to check."""
    many_sensed: float = 0.0
    """Taiwanese words such as 共 and 對, which often stand for the wrong Mandarin."""

    def trust(self, weights: Sequence[float]) -> float:
        """Above 0 when the translation is sure."""
        return float(sum(map(mul, self, weights)))


def evidence_for(decoding: Decoding, tokens: Sequence[PairToken]) -> Evidence:
    best = decoding.proposals[0]
    total = dict(zip(CHOICE_FEATURES, best.features.tolist(), strict=True))
    return Evidence(
        constant=1,
        length=math.log(len(tokens)),
        phrases=math.log(total["phrases"]),
        commas=sum(token.key == COMMA for token in tokens),
        from_dictionary=sum(total[name] for name in total if name.startswith("from_")),
        dropped=total["dropped"],
        unexplained=total["unexplained"],
        unprompted=total["unprompted"],
        distance=math.log1p(total["distance"]),
        fluency=total["language_model"] / max(len(best.words), 1),
        words_backward=total["words_backward"] / len(tokens),
        consensus=_consensus(decoding),
        forward=float(best.forward.mean()),
        backward=float(best.backward.mean()),
        weakest_forward=float(best.forward.min()),
        weakest_backward=float(best.backward.min()),
        rare_words=total["rare_words"],
        slips=total["lost_persons"] + total["added_persons"] + total["wrong_mood"],
    )


def _consensus(decoding: Decoding) -> float:
    rivals = decoding.proposals
    own = set(rivals[0].words)
    shares = [math.exp(each.score - rivals[0].score) for each in rivals]
    alike = (len(own & set(each.words)) / len(own | set(each.words) | {STOP}) for each in rivals)
    return float(sum(map(mul, shares, alike)) / sum(shares))
