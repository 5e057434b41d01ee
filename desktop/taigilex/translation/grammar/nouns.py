"""Pronouns, classifiers and measure words, from Mandarin."""

import re

from taigilex.translation.grammar.words import SourceClause, TargetChoice
from taigilex.translation.word_classes import noun_classifiers

_OWNERS = {
    **dict.fromkeys(("我", "我們"), "阮:guan2"),
    **dict.fromkeys(("你", "妳", "您", "你們"), "恁:lin2"),
    **dict.fromkeys(("他", "她", "他們", "她們"), "𪜶:in1"),
}
# Taiwanese 媽 alone is a grandmother.
_SHORT_FORMS = {
    "家": "兜:tau1",
    "媽": "阿母:a1-bu2 老母:lau7-bu2",
    "爸": "阿爸:a1-pah4 老爸:lau7-pe7",
}
_COUNTERS = ("這", "那", "哪", "每", "幾", "好幾", "半", "整", "哪一", "上", "下", "另")
_IN_A_SERIES = re.compile("一[個班次站頁題課位句節堂段行組步年回場]|個|星期|禮拜|學期")
_BEFORE_A_SERIES = ("換", "請", "看", "是", "等", "坐", "搭", "唸", "報告", "的")
_KEPT_CLASSIFIERS = {"枝": "ki1", "本": "pun2"}
"""Taiwanese counts the same things with these, even if the head noun was mistaken."""
_NOUN_TAGS = "nlx?"
_MEASURES = {
    "天": "工:kang1 日:jit8",
    "元": "箍:khoo1",
    "塊錢": "箍:khoo1",
    "點": "點:tiam2",
    "號": "號:ho7",
    "月": "月:gueh8",
    "日": "日:jit8",
    "樓": "樓:lau5",
    "歲": "歲:hue3",
}


def possessives(clause: SourceClause) -> None:
    """Kin, homes and workplaces belong to a group, so their owner is plural: 他爸爸 is 𪜶阿爸."""
    for index in clause.find(*_OWNERS):
        linked = clause[index + 1].text == "的"
        owned = clause[index + 2] if linked else clause[index + 1]
        if not (owned.among("kin") or owned.text == "家" or (owned.among("shared") and not linked)):
            continue
        may_be_shared = not owned.among("kin") and "家" not in owned.text
        inclusive = " / 咱:lan2" if clause[index].text == "我們" and may_be_shared else ""
        clause[index].allow("possessive", _OWNERS[clause[index].text] + inclusive)
        if linked:
            clause[index + 1].allow("possessive", "_")
        owned.allow("possessive", _SHORT_FORMS.get(owned.text, ""))


def classifiers(clause: SourceClause) -> None:
    """The noun chooses its classifier: 一把雨傘 is 一支雨傘, but a handful of straw stays 把."""
    for index, word in enumerate(clause.words):
        if not (word.among("sortal") and is_counted(clause, index)):
            continue
        word.tags = "m"
        options = _classifiers_of(_head_noun(clause, index + 1))
        if word.text == "位":
            options = [("位", "ui7"), ("个", "e5")]
        elif word.text == "把":
            options = [option for option in options if option[0] in "支枝條隻塊"] or [("把", "pe2")]
        elif word.text == "個" and clause[index + 1].text[:1] == "月":
            options = [("個", "ko3")]
        elif word.text in _KEPT_CLASSIFIERS and options:
            options = list(dict.fromkeys([*options, (word.text, _KEPT_CLASSIFIERS[word.text])]))
        elif word.text == "個" and options:
            options = [*(option for option in options if option[0] in "粒間項件跤台"), ("个", "e5")]
        if options:
            word.allow("classifier", [TargetChoice(*option) for option in options])


def is_counted(clause: SourceClause, index: int) -> bool:
    return clause[index - 1].tag == "q" or clause[index - 1].text in _COUNTERS


def _head_noun(clause: SourceClause, start: int) -> str:
    """The last noun of the phrase; an adjective or a short 的 phrase may come first."""
    table = noun_classifiers()
    if clause[start].tag not in _NOUN_TAGS or clause[start].text.endswith("色"):
        for index in range(start + 1, start + 4):
            if clause[index].text == "的" and clause[start].text not in table:
                start = index + 1
                break
    while clause[start].tag == "a" and clause[start].text not in table:
        start += 1
    end = start
    while (clause[end].tag in "nx?" or clause[end].text in table) and end < start + 4:
        end += 1
    return clause[end - 1].text if end > start else ""


def _classifiers_of(noun: str) -> list[tuple[str, str]]:
    """A compound takes the classifier of its head."""
    table = noun_classifiers()
    return next((table[noun[cut:]] for cut in range(len(noun)) if noun[cut:] in table), [])


def measures(clause: SourceClause) -> None:
    """Words that mean money or time after a number, and something else elsewhere."""
    for index, word in enumerate(clause.words):
        if clause[index - 1].tag != "q" and clause[index - 1].text != "幾":
            continue
        if word.text in _MEASURES:
            word.allow("measure", _MEASURES[word.text])
        elif word.text == "塊" and clause[index + 1].tag not in "na?":
            one_piece = clause[index - 1].text in ("一", "兩", "幾") or clause.find(
                "成", "切", "切成"
            )
            word.allow("measure", "塊:te3 箍:khoo1" if one_piece else "箍:khoo1")


def next_and_last(clause: SourceClause) -> None:
    """下 and 上 before a counted noun are 後 and 頂: 下一班車 is 後一班車."""
    for index in clause.find("下", "上"):
        after = clause[index + 1].text + clause[index + 2].text + clause[index + 3].text
        leads = clause[index - 1].tag in "wrtpdc" or clause[index - 1].text in _BEFORE_A_SERIES
        if leads and _IN_A_SERIES.match(after):
            clause[index].allow("series", "後:au7" if clause[index].text == "下" else "頂:ting2")
            if after.startswith("個"):
                clause[index + 1].allow("series", "個:ko3" if after[1:2] == "月" else "_")
