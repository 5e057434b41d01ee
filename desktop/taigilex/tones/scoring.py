"""How likely each label is at each slot, before any rule is applied."""

import numpy as np

from taigilex.models.network import shipped_network
from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped
from taigilex.sentence.model import Word
from taigilex.tones.features import sentence_numbers, slot_features
from taigilex.tones.slots import CHANGED, CITATION, FOLLOWING, LABELS, NEUTRAL, Scores, ToneSlots

WEIGHTS = WeightsFile(shipped("tones") / "tones.npz", version=2)
SUBJECT_AND_PREDICATE = (
    "地動", "頭疼", "頭痛", "頭眩", "頭殼疼", "腹肚疼", "喙齒疼", "喙焦", "心酸", "面熟", "霜降",
    "夏至",
)  # fmt: skip
"""Words that are clauses in small, so that the subject keeps its tone. Model-written."""

SHORT_WORD = 3
"""The most syllables that are always one tone group, those words aside."""

# For a headword. These were chosen so that each outweighs the network and those before it.
_PLAIN_RULE = 100.0
_SUBJECT_KEEPS_TONE = 200.0
_DICTIONARY_STRESS = 300.0
# Nats against ending a tone group inside an idiom: between its halves, and anywhere else. Chosen.
_BETWEEN_HALVES, _ELSEWHERE = 1.0, 6.0


def running_scores(slots: ToneSlots) -> Scores:
    sentence = sentence_numbers(slots)
    seen = ~slots.is_edge
    keys = slot_features(slots, sentence)[seen]
    scores = np.zeros((len(slots), len(LABELS)))
    scores[seen] = shipped_network(WEIGHTS).score_keys(keys, sentence[seen])
    return scores


def needs_network(headword: Word) -> bool:
    """A short word follows the plain rule. Idioms and proverbs have tone groups inside them."""
    syllables = headword.syllables
    return len(syllables) > SHORT_WORD or any(each.join == " " for each in syllables)


def score_as_headword(word: Word, scores: Scores) -> None:
    """Changes the scores of a word on its own, whose `--` has no context to overrule it."""
    joins = [syllable.join for syllable in word.syllables]
    if not needs_network(word):
        scores[:] = (_PLAIN_RULE, 0.0, _PLAIN_RULE, 0.0)
        if "".join(each.han for each in word.syllables) in SUBJECT_AND_PREDICATE:
            scores[-2, CITATION] += _SUBJECT_KEEPS_TONE
    unstressed = False
    for place, join in enumerate(joins):
        unstressed = join.endswith("--") or (unstressed and join == "-")
        for label in (NEUTRAL, FOLLOWING) if unstressed else (CHANGED, CITATION):
            scores[place, label] += _DICTIONARY_STRESS
        if join == "-" and place:
            halves = place == 2 and len(joins) == 4
            scores[place - 1, CHANGED] += _BETWEEN_HALVES if halves else _ELSEWHERE
