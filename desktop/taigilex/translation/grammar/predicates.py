"""Mandarin's 了, 得, 會 and 要, and the results of verbs."""

from taigilex.translation.grammar.words import SourceClause

_MISHAPS = ("被", "給", "會", "別", "不要", "差點", "差一點", "就", "竟然", "竟")
RESULTS = {
    "到": "著:tioh8 到:kau3",
    "見": "著:tioh8",
    "著": "著:tioh8",
    "下": "落:loh8",
    "完": "了:liau2",
    "住": "牢:tiau5",
    "了": "了:liau2 去:khi3 得:tit4",
    "動": "振動:tin2-tang7 去:khi3 行:kiann5",
}
"""The last word of a potential, such as the 下 of 吃不下 and 吃得下."""
_HABITUAL = ("總", "總是", "當然")
_AIMS = ("乾淨", "清楚", "飽", "乾", "熟", "整齊")


def verb_follows(clause: SourceClause, index: int) -> bool:
    return any("v" in word.tags or word.tag == "a" for word in clause.words[index + 1 :])


def complements(clause: SourceClause) -> None:
    """得 brings in what is possible (會), or how it was done and how far it went (甲)."""
    for index in clause.find("得", "得到"):
        word, verb = clause[index], clause[index - 1]
        if word.choices:
            continue
        if word.text == "得" and _is_obligation(clause, index):
            doubled = clause[index + 1].text == "要"
            word.allow("obligation", "著:tioh8 _" if doubled else "愛:ai3 著愛:tioh8-ai3 著:tioh8")
            continue
        if verb.tag not in "va" and "v" not in verb.tags:
            if word.text == "得" and clause[index + 1].text == "了":
                word.allow("getting", "得著:tit4-tioh8 著:tioh8")
            continue
        if word.text == "得到":
            if len(verb.text) > 1 or verb.text in "要能會想有沒":
                continue
            clause.split(index, (1, "u"), (1, "v"))
        _complement(clause, index)


def _is_obligation(clause: SourceClause, index: int) -> bool:
    """Whether the 得 means "must", as in 還得吃藥; 還 and 就 are verbs too."""
    before, after = clause[index - 1], clause[index + 1]
    if after.text == "要" and clause[index + 2].text not in ("命", "死"):
        return True
    is_adverb = before.text in ("還", "就", "都", "也", "才", "總")
    is_subject = before.tag in "rdtw" or (before.tag == "n" and len(before.text) > 1)
    leads = is_adverb or (is_subject and "v" not in before.tags)
    return leads and after.tag in "vdp"


def _complement(clause: SourceClause, index: int) -> None:
    word, verb, first = clause[index], clause[index - 1], clause[index + 1]
    if verb.text == "長" and not verb.choices:
        grows = any(later.text[-1] in "快慢" for later in clause.words[index + 1 : index + 3])
        growing = "大甲:tua7+kah4" if grows else "生做:senn1-tso3"
        clause.join(index - 1, index + 1, "v").allow("complement", growing)
    elif first.text == "很" and index + 2 == len(clause):
        word.allow("complement", "_")
        clause.move(index + 1, index - 1)
    elif first.text == "多" and clause.find("比"):
        word.allow("complement", "真:tsin1")
    elif verb.text in "聽看讀" and first.text == "懂" and not first.choices:
        clause.join(index, index + 2, "v").allow("complement", "有:u7")
    elif first.text == "好" and clause[index + 2].tag in "uw" and clause.mark == "？":
        word.allow("complement", "了:liau2")
    elif first.among("result") and first.text not in ("好", *_AIMS) and "v" in verb.tags:
        word.allow("complement", "會:e7")
        first.allow("complement", RESULTS.get(first.text, ""))
    elif first.text == "對" and index + 2 == len(clause):
        word.allow("complement", "了:liau2")
        first.allow("complement", "著:tioh8")
    else:
        # 了 would do for a manner too, but is easily read as "finished", with another tone.
        word.allow(
            "complement", "甲:kah4 _" if first.tag == "a" and first.text != "好" else "甲:kah4"
        )


def completion(clause: SourceClause) -> None:
    """了 that ends a clause is 矣. After a verb it has no counterpart, unless something follows."""
    for index in clause.find("了"):
        word, rest = clause[index], clause.words[index + 1 :]
        if word.choices:
            continue
        if all(later.tag in "uw" for later in rest):
            word.allow("change of state", _final_particles(clause))
        elif rest[0].text in ("以後", "之後", "後") and not rest[0].choices:
            clause.join(index, index + 2, "u").allow("sequence", "了後:liau2-au7")
        elif rest[0].text in ("就", "再", "才"):
            simple = len(clause[index - 1].text) == 1 and clause[index - 2].tag != "v"
            word.allow("completion", "了:liau2 著:tioh8" if simple else "了:liau2 _ 著:tioh8")
            if rest[0].text == "再":
                rest[0].allow("completion", "才:tsiah4 才閣:tsiah4-koh4")
        elif _is_bare_report(clause, index):
            word.allow("completion", "矣:--ah4")
            clause.move(index, len(clause))
        else:
            word.allow("completion", "_ 著:tioh8")
            if clause[index + 2].text == "再":
                clause[index + 2].allow("completion", "才:tsiah4 才閣:tsiah4-koh4")


def _is_bare_report(clause: SourceClause, index: int) -> bool:
    """Someone, verb, 了 and a bare noun, as in 我吃了飯, whose 了 goes to the end."""
    bare_object = index + 2 == len(clause) and clause[index + 1].tag in "nl"
    return clause.is_last and bare_object and clause[0].tag in "rx" and index <= 3


def _final_particles(clause: SourceClause) -> str:
    if clause.find("太", "最", "極"):
        return "矣:--ah4 _ 啦:--lah4"
    verb = clause[len(clause) - 2].text
    if clause.find("被") and len(verb) == 1 and verb not in "走去到掉倒住罵打":
        if clause.find("別", "不要", "差點", "差一點"):
            return "去:--khi3 著:--tioh8"  # it has not happened, so there is no 矣
        return "去矣:--khi3-ah4 著矣:--tioh8-ah4" if clause.is_last else "去:--khi3 著:--tioh8"
    if clause.find(*_MISHAPS):
        return "矣:--ah4 去:--khi3 去矣:--khi3-ah4 _"
    return "矣:--ah4 去矣:--khi3-ah4" + ("" if clause.is_last else " _ 去:--khi3 了:liau2")


def brief_actions(clause: SourceClause) -> None:
    """A verb repeated around 一 is doubled before 咧: 切一切 is 切切咧."""
    for index in clause.find("一"):
        verb = clause[index - 1]
        if verb.tag == "v" and verb.text == clause[index + 1].text and not clause[index].choices:
            clause[index].allow("brief action", "咧:--leh4")
            clause.move(index, index + 2)


def aims(clause: SourceClause) -> None:
    """A result that is asked for takes 予: 要掃乾淨 is 愛掃予清氣."""
    last = len(clause) - 1
    verb, result = clause[last - 1], clause[last]
    asked = clause.find("要", "請", "先") and not clause.find("不", "沒", "沒有", "得", "不要")
    is_action = "v" in verb.tags and len(verb.text) == 1 and verb.text not in "要請"
    if asked and is_action and result.text in _AIMS:
        clause.add(last, result, "aim", "予:hoo7")


def particles_without_counterpart(clause: SourceClause) -> None:
    """Marks the function words that may go untranslated, as 地 may unless it is the ground."""
    for index, word in enumerate(clause.words):
        before = clause[index - 1]
        if word.text == "地":
            word.droppable = before.tag in "ad" or len(before.text) > 2
        elif word.text == "著":
            word.droppable = before.tag in "va" and before.text not in ("不", "得")
        elif word.text == "個":
            word.droppable = before.tag == "v"


def is_skill(clause: SourceClause, index: int) -> bool:
    """Whether the 會 at `index` means knowing how, and not the future."""
    if any(word.among("future") or word.text in _HABITUAL for word in clause.words[:index]):
        return False
    skill = clause[index + 1]
    if skill.among("skill"):
        after = clause[index + 2]
        if skill.text == "用" and any(word.tag == "v" for word in clause.words[index + 3 :]):
            return False  # 會用刀切 tells with what
        return after.tag not in "rdp" and after.text not in ("到", "得", "出")
    return skill.text[:1] in "說講寫彈騎煮唱畫" and len(skill.text) > 1 and skill.tag == "v"


def ability(clause: SourceClause) -> None:
    for index in clause.find("會"):
        if clause[index + 1].tag not in "va" and not clause[index + 1].among("skill"):
            continue
        if clause[index - 1].among("degree") and clause[index - 1].text != "比較":
            clause[index].allow("ability", "𠢕:gau5")
        elif is_skill(clause, index):
            clause[index].allow("ability", "會曉:e7-hiau2")
        else:
            clause[index].allow("future", "會:e7")
