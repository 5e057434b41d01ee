"""What the writer typed, the user chose and the dictionary says, added to the model's scores."""

import numpy as np

from taigilex.models.arrays import Flags, Float64s, Indices
from taigilex.phonology import Syllable, parse_syllable
from taigilex.sentence.model import SpokenSyllable, Word
from taigilex.text.numerals import NUMERALS
from taigilex.tones.slots import (
    CITATION,
    FOLLOWING,
    LABELS,
    NEUTRAL,
    Scores,
    ToneSlots,
    after,
    before,
    where,
)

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

_UNPINNED = -1
_PINS = {None: _UNPINNED} | {label: number for number, label in enumerate(LABELS)}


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


def weigh_evidence(slots: ToneSlots, scores: Scores) -> None:
    """Changes `scores`."""
    pins = slots.syllables.each(lambda each: _PINS[each.pinned], np.intp)
    # The model says whether a syllable is unstressed; the word itself says in which way.
    unstressed = np.maximum(scores[:, NEUTRAL], scores[:, FOLLOWING]) + _for_neutral(slots, pins)
    unstressed[pins == NEUTRAL] += PINNED
    follows = _follows(slots)
    scores[:, NEUTRAL] = unstressed - _OTHER_WAY * follows
    scores[:, FOLLOWING] = unstressed - _OTHER_WAY * ~follows
    is_pinned = (pins != _UNPINNED) & (pins != NEUTRAL)
    scores[is_pinned, pins[is_pinned]] += PINNED
    scores[_lone_demonstratives(slots) & ~is_pinned, CITATION] += LONE_DEMONSTRATIVE
    scores[_nouns_before_amounts(slots), CITATION] += NOUN_BEFORE_AMOUNT
    # Any label may stand before a mark and after it, which is how `citation` behaves.
    scores[slots.is_mark] = (NEVER, 0.0, NEVER, NEVER)


def _for_neutral(slots: ToneSlots, pins: Indices) -> Float64s:
    """A `--` holds to the end of its hyphenated word, and one that was typed binds the rest."""
    inside = slots.places > 0
    is_typed = inside & slots.syllables.that(lambda each: each.given)
    is_seldom = slots.syllables.that(lambda each: each.han not in _OFTEN_NEUTRAL)
    weights = np.zeros(len(slots))
    weights[inside & slots.is_romanised] = -TYPED_HYPHEN
    weights[is_seldom & (inside | ~slots.is_romanised)] = -SELDOM_NEUTRAL
    weights[is_typed] = -TYPED_HYPHEN
    is_hyphenated = slots.syllables.that(lambda each: each.join == "-")
    has_dashes = slots.syllables.that(lambda each: each.join.endswith("--"))
    at = np.arange(len(slots))
    run_starts = np.maximum.accumulate(at * ~is_hyphenated)
    weights[has_dashes[run_starts]] = DICTIONARY_NEUTRAL
    last_pins = before(np.maximum.accumulate(at * (pins == NEUTRAL)))
    weights[is_hyphenated & (last_pins >= run_starts)] = RULE
    return weights


def _follows(slots: ToneSlots) -> Flags:
    """裡 is not 你, nor 啊 矣. A romanised --ah is far more often 矣."""

    def sounds_like_follower(syllable: SpokenSyllable) -> bool:
        return syllable.citation in _FOLLOWERS and syllable.han not in ("裡", "裏")

    is_exclamation = slots.syllables.that(lambda each: each.han == "啊") & ~slots.is_romanised
    return slots.syllables.that(sounds_like_follower) & ~is_exclamation


def _lone_demonstratives(slots: ToneSlots) -> Flags:
    """劑 and 渣 are also read tse."""
    found = slots.syllables.that(lambda each: each.citation in _DEMONSTRATIVES)
    found &= slots.ends_word & (slots.places == 0)
    for at in where(found & ~slots.is_romanised):
        found[at] = slots[at].word.han in ("這", "彼")
    return found


def _nouns_before_amounts(slots: ToneSlots) -> Flags:
    """A noun makes no compound with a quantity or a time after it: 藥 一工, 批 昨昏."""
    found = slots.tags.that(("Na", "Nc").__contains__) & slots.ends_word
    found &= after(slots.tags.that(("Neu", "Nd").__contains__))
    for at in where(found):
        found[at] = _is_noun_before_amount(slots[at].word, slots[at + 1].word)
    return found


def _is_noun_before_amount(word: Word, following: Word) -> bool:
    if word.han == "頭" or not _COUNTING.isdisjoint(each.han for each in word.syllables):
        return False  # 頭一擺, or a number that was tagged as a noun
    is_time = len(following.syllables) > 1 and not following.han.startswith(_TIME_HEADS)
    return following.pos == "Neu" or is_time
