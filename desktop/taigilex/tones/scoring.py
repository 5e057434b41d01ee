"""How likely each label is at each slot, before any rule is applied."""

from collections.abc import Sequence

from taigilex.models.network import shipped_network
from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped
from taigilex.sentence.model import Word
from taigilex.sentence.surface import sentences
from taigilex.tones.features import sentence_features
from taigilex.tones.slots import CHANGED, CITATION, FOLLOWING, NEUTRAL, Scores

WEIGHTS = WeightsFile(shipped("tones") / "tones.npz", version=1)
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


def running_scores(texts: Sequence[Sequence[Word]]) -> list[Scores]:
    """The network's scores for each text, of which it sees a sentence at a time."""
    features = [[sentence_features(each) for each in sentences(words)] for words in texts]
    scores = iter(shipped_network(WEIGHTS).score_all([each for own in features for each in own]))
    return [[row for _ in own for row in next(scores).tolist()] for own in features]


def headword_scores(word: Word) -> Scores:
    """For a word on its own, whose `--` has no context to overrule it.

    A short word follows the plain rule. Idioms and proverbs have tone groups inside them.
    """
    joins = [syllable.join for syllable in word.syllables]
    if len(joins) > SHORT_WORD or " " in joins or not joins:
        (scores,) = running_scores([[word]])
    else:
        scores = [[_PLAIN_RULE, 0.0, _PLAIN_RULE, 0.0] for _ in joins]
        if "".join(each.han for each in word.syllables) in SUBJECT_AND_PREDICATE:
            scores[-2][CITATION] += _SUBJECT_KEEPS_TONE
    unstressed = False
    for place, join in enumerate(joins):
        unstressed = join.endswith("--") or (unstressed and join == "-")
        for label in (NEUTRAL, FOLLOWING) if unstressed else (CHANGED, CITATION):
            scores[place][label] += _DICTIONARY_STRESS
        if join == "-" and place:
            halves = place == 2 and len(joins) == 4
            scores[place - 1][CHANGED] += _BETWEEN_HALVES if halves else _ELSEWHERE
    return scores
