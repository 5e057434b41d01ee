"""Mandarin's 比, 一點 and 多, for which Taiwanese has 較 and 加."""

from taigilex.translation.grammar.words import QUESTION, SourceClause

_MORE = ("更", "還", "還要", "更加", "再")
_LIKINGS = ("喜歡", "愛", "會", "有", "懂", "了解", "怕", "需要", "像")
_SOFTENERS = "咧:--leh4 一寡:tsit8-kua2"
_A_LITTLE = ("一點", "一點兒", "點", "點兒", "一些", "些")


def comparison(clause: SourceClause) -> None:
    """What is compared takes 較: 他比我高 is 伊比我較懸."""
    for index in clause.find("比"):
        quality = _quality(clause, index + 2)
        if quality is None or clause[index].choices:
            continue
        clause[index].allow("comparison", "比:pi2")
        before = clause[quality - 1]
        by_how_much = clause[quality + 1].tag == "q" or clause[quality + 1].text in ("很", "得")
        if before.text == "要" and clause[quality - 2].text == "還":
            before = clause.join(quality - 2, quality, "d")
        if before.text in _MORE:
            before.allow("comparison", "閣較:koh4-khah4")
        elif by_how_much and clause[quality].text in ("多", "少"):
            clause[quality].allow(
                "comparison", "加:ke1" if clause[quality].text == "多" else "減:kiam2"
            )
        elif before.text not in ("較", "比較"):
            clause.add(quality, clause[index], "comparison", "較:khah4")


def _quality(clause: SourceClause, start: int) -> int | None:
    for index in range(start, len(clause)):
        word, following = clause[index], clause[index + 1]
        modifies = following.text == "的" or (following.tag == "n" and word.text not in _LIKINGS)
        if ("a" in word.tags or word.text in _LIKINGS) and not modifies:
            return index
    return None


def a_little_more(clause: SourceClause) -> None:
    """慢一點 is 較慢咧."""
    for index in clause.find(*_A_LITTLE):
        quality, rest = clause[index - 1], clause.words[index + 1 :]
        if "a" not in quality.tags or quality.text in ("差", "有", "好些") or clause[index].choices:
            continue
        if clause[index + 1].among("wh") or (quality.tag != "a" and clause[index + 1].tag == "n"):
            continue
        last = all(word.tag == "u" or word.rule == QUESTION for word in rest)
        softens = last and clause[index + 1].text != "的"
        clause[index].allow("degree", _SOFTENERS if softens else "_")
        if last and not softens:
            clause[index + 1].allow("degree", "的:--e5")
        if clause[index - 2].text not in ("較", "比較", "更"):
            clause.add(index - 1, clause[index], "degree", "較:khah4")


def more_or_less(clause: SourceClause) -> None:
    """多吃 is 加食."""
    if clause.find("不要", "別", "不能"):
        return
    for index in clause.find("多", "少"):
        before = clause[index - 1]
        if clause[index + 1].tag == "v" and before.tag in "wrdv" and not before.among("degree"):
            more = clause[index].text == "多"
            clause[index].allow(
                "degree", "加:ke1" if more else "少:tsio2 減:kiam2 較少:khah4-tsio2"
            )


def very(clause: SourceClause) -> None:
    """Free translations often leave out 很, but whoever typed it expects to see it."""
    for index in clause.find("很"):
        clause[index].allow("very", "真:tsin1 誠:tsiann5 足:tsiok4 有夠:u7-kau3")
