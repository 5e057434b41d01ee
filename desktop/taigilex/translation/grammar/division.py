"""Divides Mandarin so that the rules can see its function words.

Dictionaries list many regular constructions (不去, 這是, 會說) as if they were words. They are
left out of the division, though the decoder may still use their translations.
"""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from taigilex.text.han import (
    HAN,
)
from taigilex.translation.grammar.questions import A_NOT_A
from taigilex.translation.records import Headword, WordOrigin
from taigilex.translation.segmenter import NUMBER_SYMBOLS, Segment, segment
from taigilex.translation.word_classes import word_class

# Each group is cut from its neighbours.
_CONSTRUCTIONS = (
    A_NOT_A,
    re.compile("(不[用要會能必])(?![緊臉夠要會能用])"),
    re.compile("(?<![有還])(沒有)(?![用空])"),
    re.compile(rf"((?![{NUMBER_SYMBOLS}])[{HAN}])(一)(\1)(?![{HAN}]?一)"),
    re.compile("([上下])(個)(?=星期|禮拜|月|學期)"),
    re.compile("(?<![所可])(以[前後])(?=來)"),
    re.compile(f"([{NUMBER_SYMBOLS}])(分之)"),
    re.compile("([只剛正最]好)(?=在)"),
    re.compile("([訂改更糾修]正)(?=好)"),
    re.compile("(嗎)(?!啡)"),
    re.compile("有沒(有)"),
    re.compile("(?<=[個些的])(人)中"),
    re.compile("板(擦)(?=[乾一掉好得了])"),
    re.compile("(十一)(點)|(?<=[午晨])(一)(點)"),
    re.compile("(?<=們)(家)(?![人裡長庭鄉族中])"),
    re.compile("(?<=出門)(前)(?!面)"),
    re.compile("(把)手(?=[放舉伸洗擦拿給抬張握收])"),
    re.compile(f"[{NUMBER_SYMBOLS}半幾](個)(?=小時|鐘頭|星期|禮拜|人)"),
    re.compile("(?<=[^為除得不算罷])(了)(?=很|一[^百]|[兩三四五半幾]|好[幾久多])"),
    re.compile("(再)說(?=一[次遍])"),
    re.compile("(誰)知道(?=[^，]*？)"),
    re.compile("(?<=[網路板子紙卷本])(上)下載"),
    re.compile(f"(?<![為除得不])(了)(?:沒有?|嗎)(?![{HAN}])"),
    re.compile("(?<![覺記曉懂值難獲取免使贏顯捨])(得)(?:很|真|太|非常|不錯|這麼|那麼|比)"),
    re.compile(f"([{NUMBER_SYMBOLS}]+|[這那哪每幾])([個隻張件顆棵朵輛歲枝把條間次遍句]|本(?!來))"),
)
_FUNCTION_CHARACTERS = frozenset("不沒別會了得把被比嗎在點些個我你他要想")
_CORE, _CHUNK, _LISTED, _USER = map(
    int, (WordOrigin.CORE, WordOrigin.CHUNK, WordOrigin.WORD_LIST, WordOrigin.USER)
)
_MOE = int(WordOrigin.MOE)
_LOCALISERS = frozenset("中裡")
_FIXED_WORDS = (
    "不會",
    "不要",
    "不能",
    "不用",
    "不可以",
    "不必",
    "不是",
    "沒有",
    "還沒",
    "還沒有",
    "一點",
)


def mandarin_words(text: str, headwords: Mapping[str, Headword]) -> Iterator[Segment]:
    words = {
        word: headword
        for word, headword in headwords.items()
        if len(word) == 1 or not _is_construction(word, headword, headwords)
    }
    cuts = {0, len(text)}
    for pattern in _CONSTRUCTIONS:
        for match in pattern.finditer(text):
            cuts.update(at for span in match.regs[1:] for at in span if at >= 0)
    for word, headword in words.items():
        if headword.origin & _USER:
            for match in re.finditer(re.escape(word), text):
                cuts.difference_update(range(match.start() + 1, match.end()))
    for start, end in pairwise(sorted(cuts)):
        yield from segment(text[start:end], words)


def _is_construction(word: str, headword: Headword, headwords: Mapping[str, Headword]) -> bool:
    first, rest, origin = word[0], word[1:], headword.origin
    if origin & _USER or word in _FIXED_WORDS:
        return False
    if (
        (first in "我你妳他她" and (rest in word_class("kin") or rest == "家"))
        or (first in "這那" and rest == "是")
        or (first in "一兩這那哪每幾" and rest in word_class("sortal") and headword.tags[:1] != "d")
    ):
        return True
    if origin & _CHUNK:
        return not (origin & _LISTED and _FUNCTION_CHARACTERS.isdisjoint(word))
    if origin & _CORE:
        return False
    return (
        (
            first == "把"
            and len(word) == 2
            and (not headword.senses or _is_noun(headwords.get(rest)))
        )
        or (first in "我你" and len(word) == 2)
        or (first in "不沒別很太會被" and _is_predicate(headwords.get(rest)))
        or (word[-1] == "的" and (word[:-1] in word_class("kin") or word == "家的"))
        or (first in "請在" and rest in headwords and len(word) == 2 and not origin & _MOE)
        or (not headword.senses and len(word) == 2 and _has_localiser(word, headwords))
        or (word.startswith("不太") and len(word) > 2)
        or (word[-1] == "了" and word[-2] != "不" and word[:-1] in headwords)
        or (len(word) == 3 and word[1] in "不得" and word[2] in word_class("result"))
    )


def _has_localiser(word: str, headwords: Mapping[str, Headword]) -> bool:
    return not _LOCALISERS.isdisjoint(word) and all(
        symbol in headwords and headwords[symbol].origin & _CORE for symbol in word
    )


def _is_noun(headword: Headword | None) -> bool:
    return bool(headword and headword.tags[:1] == "n" and headword.origin & _CORE)


def _is_predicate(headword: Headword | None) -> bool:
    return bool(
        headword and ("v" in headword.tags or headword.tags[:1] == "a") and headword.origin & _CORE
    )
