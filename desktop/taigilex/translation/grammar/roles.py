"""Settles the part of speech of a word that has several, where its neighbours leave no doubt."""

from collections.abc import Mapping

from taigilex.translation.grammar.words import SourceClause, TargetChoice
from taigilex.translation.records import Headword

_COUNTING = ("上", "下", "頂", "後", "半", "大", "小", "有", "是", "多", "好幾", "規")
_NOUN, _VERB, _ADJECTIVE = "nltm", "vp", "a"


def settle(clause: SourceClause, headwords: Mapping[str, Headword]) -> None:
    for index, word in enumerate(clause.words):
        before = clause[index - 1]
        if "m" in word.tags and before.tag not in "qe" and before.text not in _COUNTING:
            word.ruled_out = "m"
        elif "p" in word.tags and all(later.tag == "u" for later in clause.words[index + 1 :]):
            word.ruled_out = "p"
        if len(word.tags) > 1 and word.text in headwords:
            word.role = _role(clause, index)
            if _is_plain_verb(clause, index):
                senses = headwords[word.text].senses
                word.allow(
                    "verb", [TargetChoice(sense.target) for sense in senses if "v" in sense.tags]
                )


def _role(clause: SourceClause, index: int) -> str:
    before, after = clause[index - 1], clause[index + 1]
    if before.among("degree"):
        return _ADJECTIVE + "v"
    if before.text == "的" or before.tag in "meq":
        return _NOUN + _ADJECTIVE
    if _is_plain_verb(clause, index) or after.text in ("了", "著", "過") or after.tag in "re":
        return _VERB
    if after.tag in "va":
        return "dpcnr"
    return _VERB + _ADJECTIVE if before.among("before-verb") else ""


def _is_plain_verb(clause: SourceClause, index: int) -> bool:
    """The only possible verb of its clause, as in 他還我錢 or 我在銀行工作."""
    before = clause[index - 1]
    others = [word for word in clause.words if word is not clause[index]]
    if any(word.tag in "va" for word in others) or clause[index].tag not in "nd":
        return False
    located = before.tag in "lnx" and clause[index - 2].text in ("在", "佇")
    return located or (before.tag == "r" and clause[index + 1].tag == "r")
