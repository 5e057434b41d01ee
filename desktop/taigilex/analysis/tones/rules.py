"""Scores from the plain rule, for a headword: only the last stressed syllable keeps its tone."""

from collections.abc import Sequence

from taigilex.analysis.tones.decoding import Scores
from taigilex.analysis.tones.slots import Slot
from taigilex.sentence.model import SpokenSyllable

_PRONOUNS = frozenset(["gua2", "li2", "lu2", "lir2", "i1", "guan2", "gun2", "lan2", "lin2", "in1"])
_SUFFIXES = frozenset(["e5", "e7", "ah4", "a2", "a7"])
_CERTAIN = 50.0


def follows_previous_tone(syllable: SpokenSyllable) -> bool:
    """Whether it is of the kind (的, 矣, 仔, a pronoun) that takes a following neutral tone."""
    reading = syllable.citation.numbered if syllable.citation else ""
    if reading in _SUFFIXES:
        return syllable.han not in ("下", "啊")
    return reading in _PRONOUNS


def rule_scores(slots: Sequence[Slot]) -> Scores:
    scores = []
    unstressed = False
    for slot in slots:
        syllable = slot.syllable
        join = syllable.join if syllable else ""
        unstressed = join.endswith("--") or (unstressed and join == "-")
        if syllable is None or not unstressed:
            scores.append([0.0, -1.0, -_CERTAIN, -_CERTAIN])
        else:
            following = 1.0 if follows_previous_tone(syllable) else -1.0
            scores.append([-_CERTAIN, -_CERTAIN, 0.0, following])
    return scores
