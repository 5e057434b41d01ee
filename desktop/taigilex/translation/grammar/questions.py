"""Mandarin's questions, which Taiwanese asks with 敢 before the verb or 無 at the end."""

import re

from taigilex.text.han import (
    HAN,
)
from taigilex.translation.grammar.words import QUESTION, SourceClause, SourceWord

# Group 1 is the first copy with its 不; 喜不喜歡 repeats only the first syllable.
A_NOT_A = re.compile(rf"(([{HAN}]{{1,2}})(?<![不動時絕得])不|有沒(?=有))(?(2)(?=\2))")

_KAM = "敢:kam2"
_BO = "無:--bo5"
_ASKED = {"要": "欲:beh4", "對": "著:tioh8", "行": "會使:e7-sai2"}
_SHORT_QUESTION = 6  # words; chosen
_EMBEDDERS = (
    "不",
    "不知",
    "不知道",
    "知道",
    "看",
    "看看",
    "問",
    "不管",
    "請問",
    "試試",
    "檢查",
    "確認",
    "想想",
)


def a_not_a(clause: SourceClause) -> None:
    """去不去 is 欲去無, 冷不冷 is 會寒無 and 會不會 is 敢會."""
    if clause.mark != "？" and clause.mark_typed and not clause.find(*_EMBEDDERS, "是不", "有沒"):
        return
    for index in reversed(range(len(clause))):
        start = _first_copy(clause, index)
        if start is None:
            continue
        asking = clause.join(start, index + 1, "d")
        verb = clause[start + 1]
        last = len(clause) - 1
        end = last if clause[last].text in ("呢", "啊", "呀") else len(clause)
        if verb.text == "是" and start + 2 < end:
            asking.allow(QUESTION, "是毋:si7-m7 敢:kam2")
        elif verb.text != "是" and (verb.among("ask-with-kam") or clause.find("還是")):
            asking.allow(QUESTION, _KAM)
        else:
            asking.allow(QUESTION, _auxiliary(clause, start + 1))
            if verb.text in _ASKED:
                verb.allow(QUESTION, _ASKED[verb.text])
            clause.add(end, SourceWord(asking.text[-1], "d", asking.spans[-1:]), QUESTION, _BO)


def _first_copy(clause: SourceClause, index: int) -> int | None:
    """Where the A of A-not-A starts, if the word at `index` ends with its 不."""
    if clause[index].text[-1:] not in ("不", "沒"):
        return None
    ahead = clause[index + 1].text + clause[index + 2].text
    for start in range(index, max(index - 3, -1), -1):
        copy = "".join(word.text for word in clause.words[start : index + 1])
        match = A_NOT_A.match(copy + ahead)
        if (
            match
            and match[1] == copy
            and not any(word.choices for word in clause.words[start : index + 1])
        ):
            return start
    return None


def _auxiliary(clause: SourceClause, index: int) -> str:
    verb = clause[index]
    if verb.text[0] in "有要好想" or verb.text in ("是", "對", "行"):
        return "_"
    if verb.among("sensation"):
        return "會:e7"
    return "有:u7" if verb.tag == "a" or verb.among("stative-negated") else "欲:beh4"


def yes_or_no(clause: SourceClause) -> None:
    last = len(clause) - 1
    final = clause[last]
    if final.choices or last < 1:
        return
    if _asks_if_done(clause):
        clause.join(last - 1, last + 1, "u").allow(QUESTION, "未:--bue7 矣未:--ah4-bue7")
        return
    if final.text == "沒" and clause.mark == "？":
        final.allow(QUESTION, "未:--bue7 無:--bo5")
    if final.text != "嗎":
        return
    if clause.find("難道", "是否") or any(word.rule == QUESTION for word in clause.words):
        final.allow(QUESTION, "_")
    elif clause[last - 1].text == "是" and last > 1:  # the tag in 你累了是嗎
        final.allow(QUESTION, _BO)
    elif (predicate := _kam_position(clause)) is not None:
        final.allow(QUESTION, _KAM)
        clause.move(last, predicate)
    else:
        final.allow(QUESTION, _BO)


def _asks_if_done(clause: SourceClause) -> bool:
    verb, particle, final = (clause[len(clause) - back].text for back in (3, 2, 1))
    if particle != "了" or verb == "得":
        return False
    plain = not clause.find("不", "沒", "沒有", "難道", "是", "不是", "可以") and (
        not clause.find("要") or bool(clause.find("的"))
    )
    return final in ("沒", "沒有") or (final == "嗎" and plain)


def _kam_position(clause: SourceClause) -> int | None:
    """Where 敢 goes, for the predicates that cannot be asked with a final 無."""
    for index in range(len(clause) - 1):
        word = clause[index]
        wishes = word.text in ("有", "要", "想", "想要")
        if wishes and any(later.text == "的" for later in clause.words[index + 2 : index + 4]):
            continue  # it only describes a noun, as in 明天要交的作文
        if wishes and len(clause) <= _SHORT_QUESTION:
            return None
        if wishes or word.among("ask-with-kam") or (word.text[0] in "不沒" and word.tag != "c"):
            while clause[index - 1].tag == "d":
                index -= 1
            return index
    return None


def particles(clause: SourceClause) -> None:
    """Between two choices 還是 is 抑是, and 呢 after a noun asks "what about"."""
    if clause.mark != "？":
        return
    for index in clause.find("還是"):
        if not clause.find("嗎") and not any(word.among("wh") for word in clause.words):
            clause[index].allow(QUESTION, "抑是:iah8-si7")
    last = len(clause) - 1
    if clause[last].text == "呢" and clause[last - 1].tag in "rnx" and last <= 3:
        clause[last].allow(QUESTION, "咧:--leh4")
