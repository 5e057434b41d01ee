"""The Taiwanese constructions that Mandarin puts differently."""

from taigilex.translation.grammar.words import QUESTION, SourceClause

_NEGATIONS = {
    "毋": "不",
    "袂": "不會 不 不能",
    "無": "沒有 沒 不",
    "莫": "不要 別",
    "免": "不用 不必",
    "毋通": "不要 不可以 別",
    "毋免": "不用 不必",
    "袂使": "不可以 不能",
    "袂當": "不能 無法",
    "袂曉": "不會",
    "猶未": "還沒",
    "毋是": "不是",
}
_OWNERS = {"阮": "我 我的", "恁": "你 你的", "𪜶": "他 她 他的 他們"}
_RESULTS = {"聽": "不懂 不到", "看": "不懂 不到 不見", "揣": "不到", "買": "不到", "想": "不通"}


def questions(clause: SourceClause) -> None:
    last = len(clause) - 1
    final = clause[last]
    asks = clause.mark == "？" or not clause.mark_typed
    if final.text == "無" and last > 0 and asks and clause[last - 1].text not in _RESULTS:
        final.allow(QUESTION, "嗎")
    elif final.text == "未" and last > 0:
        final.allow(QUESTION, "嗎 沒" if clause[last - 1].text == "矣" else "了嗎 了沒")
    elif final.text in ("袂", "毋") and last > 0 and clause.mark == "？":
        final.allow(QUESTION, "嗎")
    if clause.mark != "？":
        return
    for index in reversed(range(last)):
        word = clause[index]
        if word.text in ("敢是", "敢有", "敢會") and not word.choices:
            clause.split(index, (1, "d"), (1, "v"))
        dares = clause[index - 1].text in ("毋", "哪", "真", "閣")
        if clause[index].text == "敢" and not (dares or clause[index].choices):
            repeated = bool(final.choices) or final.text == "呢"
            clause[index].allow(QUESTION, "_" if repeated else "嗎")
            if not repeated:
                clause.move(index, len(clause))
            return


def negation(clause: SourceClause) -> None:
    for index, word in enumerate(clause.words):
        if word.text not in _NEGATIONS or word.choices:
            continue
        if word.text == "無" and index == 0 and len(clause) == 1:
            continue
        results = _RESULTS.get(clause[index - 1].text) if word.text == "無" else None
        word.allow("negation", results or _NEGATIONS[word.text])
        word.negates = True


def possessives(clause: SourceClause) -> None:
    for index in clause.find(*_OWNERS):
        if clause[index + 1].among("taiwanese-kin"):
            clause[index].allow("possessive", _OWNERS[clause[index].text])


def comparison(clause: SourceClause) -> None:
    """Mandarin's 比 needs no second word of comparison, and 較慢咧 is 慢一點."""
    for index in clause.find("較"):
        if any(word.text == "比" for word in clause.words[:index]):
            clause[index].allow("comparison", "_ 還 更")
        elif clause[index + 1].tag == "a" and clause[index + 2].text == "咧":
            clause[index].allow("comparison", "_")
            clause[index + 2].allow("comparison", "一點")
