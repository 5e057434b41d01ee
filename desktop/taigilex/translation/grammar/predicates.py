"""Mandarin's 把, 被, 了, 得, 會, 比 and the prepositions that stand before a verb."""

from taigilex.translation.grammar.nouns import is_counted
from taigilex.translation.grammar.tokens import Clause

_THEN = ("就", "再", "才", "以後", "之後", "後")
_MISHAPS = ("被", "給", "會", "別", "不要", "差點", "差一點", "就", "竟然", "竟")
_MORE = ("更", "還", "還要", "更加", "再")
_LIKINGS = ("喜歡", "愛", "會", "有", "懂", "了解", "怕", "需要", "像")
_SOFTENERS = "咧:--leh4 一寡:tsit8-kua2 淡薄仔:tam7-poh8-a2"
_A_LITTLE = ("一點", "一點兒", "點", "點兒", "一些", "些")


def verb_follows(clause: Clause, index: int) -> bool:
    return any("v" in token.tags or token.tag == "a" for token in clause.tokens[index + 1 :])


def disposal_and_passive(clause: Clause) -> None:
    """把 is 共. 被 is 予, which cannot do without an agent: 被罵 is 予人罵."""
    for index in clause.find("把"):
        if not is_counted(clause, index) and verb_follows(clause, index + 1):
            clause[index].allow("disposal", "共:ka7 將:tsiong1")
    for index in clause.find("被"):
        if verb_follows(clause, index):
            agentless = clause[index + 1].tag == "v" and clause[index + 1].text != "人"
            clause[index].allow(
                "passive", "予人:hoo7-lang5 予伊:hoo7-i1" if agentless else "予:hoo7"
            )


def complements(clause: Clause) -> None:
    """得 brings in what is possible (會), how it was done (了) or how far it went (甲)."""
    for index in clause.find("得", "得到"):
        token, verb = clause[index], clause[index - 1]
        if token.choices:
            continue
        if verb.tag not in "va" and "v" not in verb.tags:
            if token.text == "得" and verb.tag in "rdtw" and clause[index + 1].tag in "vdp":
                token.allow("obligation", "愛:ai3 著愛:tioh8-ai3 著:tioh8")
            continue
        if token.text == "得到":
            if len(verb.text) > 1 or verb.text in "要能會想有沒":
                continue
            clause.split(index, (1, "u"), (1, "v"))
        _complement(clause, index)


def _complement(clause: Clause, index: int) -> None:
    token, verb, first = clause[index], clause[index - 1], clause[index + 1]
    if verb.text == "長" and not verb.choices:
        clause.join(index - 1, index + 1, "v").allow("complement", "生做:senn1-tso3")
    elif first.text == "很" and index + 2 == len(clause):
        token.allow("complement", "_")
        clause.move(index + 1, index - 1)
    elif first.text == "多" and clause.find("比"):
        token.allow("complement", "真:tsin1")
    elif verb.text in "聽看讀" and first.text == "懂" and not first.choices:
        clause.join(index, index + 2, "v").allow("complement", "有:u7")
    elif first.among("result") and first.tag != "a" and first.text != "好" and verb.tag == "v":
        token.allow("complement", "會:e7")
        if first.text in ("到", "見"):
            first.allow("complement", "著:tioh8 到:kau3")
    elif first.among("degree") or first.text[:1] == "不" or first.text in ("怎麼樣", "如何", "比"):
        token.allow("complement", "了:liau2 甲:kah4 著:tioh8 _")
    else:
        token.allow("complement", "甲:kah4 了:liau2 _" if first.tag == "a" else "甲:kah4")


def completion(clause: Clause) -> None:
    """了 that ends a clause is 矣. After a verb it has no counterpart, unless something follows."""
    for index in clause.find("了"):
        token, rest = clause[index], clause.tokens[index + 1 :]
        if token.choices:
            continue
        if all(later.tag in "uw" for later in rest):
            token.allow("change of state", _final_particles(clause))
        elif rest[0].text in _THEN:
            token.allow("completion", "了:liau2 _ 著:tioh8")
        elif (
            clause.is_last
            and len(rest) == 1
            and rest[0].tag in "nl"
            and clause[0].tag in "rx"
            and index <= 3
        ):
            token.allow("completion", "矣:--ah4")
            clause.move(index, len(clause))
        else:
            token.allow("completion", "_ 著:tioh8")


def _final_particles(clause: Clause) -> str:
    if clause.find("太", "最", "極"):
        return "_ 矣:--ah4 啦:--lah4"
    if clause.find(*_MISHAPS):
        return "矣:--ah4 去:--khi3 去矣:--khi3-ah4 _"
    return "矣:--ah4 去矣:--khi3-ah4" + ("" if clause.is_last else " _ 去:--khi3 了:liau2")


def is_skill(clause: Clause, index: int) -> bool:
    """Whether the 會 at `index` means knowing how, and not the future."""
    if any(token.among("future") for token in clause.tokens[:index]):
        return False
    skill = clause[index + 1]
    if skill.among("skill"):
        return clause[index + 2].tag not in "rdp" and clause[index + 2].text not in (
            "到",
            "得",
            "出",
        )
    return skill.text[:1] in "說講寫彈騎煮唱畫" and len(skill.text) > 1 and skill.tag == "v"


def ability(clause: Clause) -> None:
    for index in clause.find("會"):
        if clause[index + 1].tag not in "va" and not clause[index + 1].among("skill"):
            continue
        if clause[index - 1].among("degree") and clause[index - 1].text != "比較":
            clause[index].allow("ability", "𠢕:gau5")
        elif is_skill(clause, index):
            clause[index].allow("ability", "會曉:e7-hiau2")
        else:
            clause[index].allow("future", "會:e7")


def comparison(clause: Clause) -> None:
    """What is compared takes 較: 他比我高 is 伊比我較懸."""
    for index in clause.find("比"):
        quality = _quality(clause, index + 2)
        if quality is None or clause[index].choices:
            continue
        clause[index].allow("comparison", "比:pi2")
        before = clause[quality - 1]
        if before.text == "要" and clause[quality - 2].text == "還":
            before = clause.join(quality - 2, quality, "d")
        if before.text in _MORE:
            before.allow("comparison", "閣較:koh4-khah4 較:khah4")
        elif before.text not in ("較", "比較"):
            if clause[quality].text not in ("多", "少") or clause[quality + 1].tag != "q":
                clause.add(quality, clause[index], "comparison", "較:khah4")


def _quality(clause: Clause, start: int) -> int | None:
    for index in range(start, len(clause)):
        token, following = clause[index], clause[index + 1]
        modifies = following.text == "的" or (following.tag == "n" and token.text not in _LIKINGS)
        if ("a" in token.tags or token.text in _LIKINGS) and not modifies:
            return index
    return None


def a_little_more(clause: Clause) -> None:
    """慢一點 is 較慢咧."""
    for index in clause.find(*_A_LITTLE):
        quality = clause[index - 1]
        if quality.tag != "a" or clause[index].choices or quality.text in ("差", "有"):
            continue
        if clause[index + 1].among("wh"):
            continue
        last = all(
            token.tag == "u" or token.rule == "question" for token in clause.tokens[index + 1 :]
        )
        clause[index].allow("degree", _SOFTENERS if last else "_")
        if clause[index - 2].text not in ("較", "比較", "更"):
            clause.add(index - 1, clause[index], "degree", "較:khah4")


def more_or_less(clause: Clause) -> None:
    """多吃 is 加食."""
    for index in clause.find("多", "少"):
        if clause[index + 1].tag == "v" and clause[index - 1].tag in "wrdv":
            if not (clause[index - 1].among("degree") or clause.find("不要", "別", "不能")):
                more = clause[index].text == "多"
                clause[index].allow(
                    "degree", "加:ke1" if more else "少:tsio2 減:kiam2 較少:khah4-tsio2"
                )


def coverbs(clause: Clause) -> None:
    for index in clause.find("在"):
        following = clause[index + 1]
        if following.tags == "v" and clause[index - 1].tag != "v" and not clause.find("的", "時"):
            clause[index].allow("progressive", "咧:teh4")
    for index in clause.find("跟", "向"):
        if clause[index + 2].among("telling") and clause[index + 1].tag in "rnx":
            clause[index].allow("addressee", "共:ka7")
