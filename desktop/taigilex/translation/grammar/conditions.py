"""Mandarin's 如果 … 的話, for which Taiwanese has 若 after the subject."""

from taigilex.translation.grammar.words import SourceClause

_IF = ("如果", "要是", "假如", "若", "倘若", "假若", "如", "若是")
_NA = "若:na7"
_SUBJECT_TAGS = "rnxtlef"
_LONGEST_SUBJECT = 4  # words; chosen
_QUOTING = ("說", "講", "聽", "信", "相信", "寫", "問", "懂", "記得", "記住", "想", "是", "把")
_THEN = ("就", "那", "那麼", "才")


def conditions(clause: SourceClause) -> None:
    """如果明天下雨的話 is 明仔載若落雨, and so is 明天下雨的話."""
    opener = next((at for at in reversed(clause.find(*_IF)) if _is_if(clause, at)), None)
    closer = _closer(clause, opener is not None)
    if closer is not None:
        if clause[closer].text == "的":
            clause.join(closer, closer + 2, "u")
        clause[closer].allow("condition", "_")
    if opener is not None and not clause[opener].choices:
        clause[opener].allow("condition", _NA)
        leads = all(word.tag in "cd" for word in clause.words[:opener])
        predicate = _predicate(clause, opener + 1)
        if leads and predicate > opener + 1:
            clause.move(opener, predicate)
    elif opener is None and closer is not None and not clause.find("萬一", "假使", "只要"):
        start = 1 if clause[0].tag == "c" else 0
        clause.add(_predicate(clause, start), clause[closer], "condition", _NA)


def _is_if(clause: SourceClause, index: int) -> bool:
    """如 and 若 are also "like", in idioms."""
    if clause[index].text == "如":
        return index == 0 and clause[1].text[:1] in "有需要遇欲未不無"
    return index + 1 < len(clause) and (
        clause[index].text != "若" or clause[index - 1].tag in "wrcx"
    )


def _closer(clause: SourceClause, opened: bool) -> int | None:
    """Where the 的話 of a condition starts; in 老師說的話 it is what was said."""
    for index in clause.find("的話", "的"):
        end = index + 1 if clause[index].text == "的話" else index + 2
        spoken = "".join(word.text for word in clause.words[index:end])
        ends_clause = end == len(clause) and not clause.is_last
        if spoken != "的話" or not index or not (ends_clause or clause[end].text in _THEN):
            continue
        before = clause[index - 1]
        if before.text[-1] in "說講" and not (opened and clause[index - 2].tag == "d"):
            continue
        if before.tag in "rnx" and (clause.find(*_QUOTING[:-2], "把") or index == 1):
            continue
        if opened or any(word.tag in "va" for word in clause.words[:index]):
            return index
    return None


def _predicate(clause: SourceClause, start: int) -> int:
    """The index after the subject and time that stand at `start`; `start` if there are none."""
    end = start
    while clause[end].tag in _SUBJECT_TAGS or (
        end > start and (clause[end].tag in "qm" or clause[end].text == "的")
    ):
        end += 1
    follows = clause[end].tag in "vadp" and clause[end - 1].text != "的"
    return end if follows and end - start <= _LONGEST_SUBJECT else start
