"""What the writer typed, the user chose and the dictionary says, added to the model's scores."""

from collections.abc import Sequence
from itertools import pairwise

from taigilex.phonology import Sandhi, Syllable, parse_syllable
from taigilex.sentence.model import SpokenSyllable, Word
from taigilex.sentence.surface import is_romanised
from taigilex.text.numerals import NUMERALS
from taigilex.tones.slots import CITATION, FOLLOWING, LABELS, NEUTRAL, Scores, ToneSlot

# Each outweighs those below it, so that a clash of rules still has a best answer.
NEVER = -1e10
PINNED = 1e9
RULE = 1e6
# Evidence that the model may overrule, in nats; tuned on the essays of year 109.
DICTIONARY_NEUTRAL = 1.0
TYPED_HYPHEN = 3.0
SELDOM_NEUTRAL = 3.0
LONE_DEMONSTRATIVE = 8.0
NOUN_BEFORE_AMOUNT = 3.0
_OTHER_WAY = 1.0  # against the way of being unstressed that a word does not take; chosen


def _sounds(numbered: str) -> frozenset[Syllable | None]:
    return frozenset(map(parse_syllable, numbered.split()))


# 的, 矣, 仔 and the pronouns, whose neutral tone follows the tone before.
_FOLLOWERS = _sounds("e5 ah4 a2 gua2 li2 lu2 lir2 i1 guan2 gun2 lan2 lin2 in1")
_DEMONSTRATIVES = _sounds("tse1 he1")
# Particles, directions, results, small amounts, pronouns and titles.
_OFTEN_NEUTRAL = frozenset(
    "的矣仔咧啦喔呢囉啊乎嘛吧哦喲唷呀諾哎唉哇裡無袂未毋得是來去起出落入過轉倒著開死掉見"
    "一下寡人月時我你妳伊阮咱恁𪜶先生太"
)
_COUNTING = frozenset(NUMERALS + "幾")
# These close a phrase that the noun before them is part of: 囡仔時陣, 青春日子.
_TIME_HEADS = ("時", "日子", "年代", "歲月", "期間")


def weigh_evidence(slots: Sequence[ToneSlot], scores: Scores) -> None:
    """Changes `scores`."""
    mark = 0.0  # the weight of the last `--`, which holds to the end of its hyphenated word
    for slot, row in zip(slots, scores, strict=True):
        syllable = slot.syllable
        if syllable is None:
            # Any label may stand before a mark and after it, which is how `citation` behaves.
            row[:] = (NEVER, 0.0, NEVER, NEVER)
            continue
        join, pinned = syllable.join, syllable.pinned
        if join != "-":
            mark = DICTIONARY_NEUTRAL if join.endswith("--") else 0.0
        unstressed = max(row[NEUTRAL], row[FOLLOWING]) + (mark or _against_neutral(slot, syllable))
        if pinned is Sandhi.NEUTRAL:
            unstressed += PINNED
            mark = RULE
        # The model says whether a syllable is unstressed; the word itself says in which way.
        follows = syllable.citation in _FOLLOWERS and not _only_sounds_alike(slot, syllable)
        row[NEUTRAL] = row[FOLLOWING] = unstressed
        row[NEUTRAL if follows else FOLLOWING] -= _OTHER_WAY
        if pinned is not None and pinned is not Sandhi.NEUTRAL:
            row[LABELS.index(pinned)] += PINNED
        elif syllable.citation in _DEMONSTRATIVES and _is_lone_demonstrative(slot.word):
            row[CITATION] += LONE_DEMONSTRATIVE
    for (slot, following), row in zip(pairwise(slots), scores, strict=False):
        if following.place == 0 and _is_noun_before_amount(slot.word, following.word):
            row[CITATION] += NOUN_BEFORE_AMOUNT


def _is_lone_demonstrative(word: Word) -> bool:
    """劑 and 渣 are also read tse."""
    return len(word.syllables) == 1 and (word.han in ("這", "彼") or is_romanised(word))


def _is_noun_before_amount(word: Word, following: Word) -> bool:
    """A noun makes no compound with a quantity or a time after it: 藥 一工, 批 昨昏."""
    if following.pos not in ("Neu", "Nd") or word.pos not in ("Na", "Nc") or not word.syllables:
        return False
    if word.han == "頭" or not _COUNTING.isdisjoint(each.han for each in word.syllables):
        return False  # 頭一擺, or a number that was tagged as a noun
    is_time = len(following.syllables) > 1 and not following.han.startswith(_TIME_HEADS)
    return following.pos == "Neu" or is_time


def _only_sounds_alike(slot: ToneSlot, syllable: SpokenSyllable) -> bool:
    """裡 is not 你, nor 啊 矣. A romanised --ah is far more often 矣."""
    return syllable.han in ("裡", "裏") or (syllable.han == "啊" and not is_romanised(slot.word))


def _against_neutral(slot: ToneSlot, syllable: SpokenSyllable) -> float:
    if syllable.given and slot.place:
        return -TYPED_HYPHEN
    if syllable.han not in _OFTEN_NEUTRAL and (slot.place or not is_romanised(slot.word)):
        return -SELDOM_NEUTRAL
    return -TYPED_HYPHEN if slot.place and is_romanised(slot.word) else 0.0
