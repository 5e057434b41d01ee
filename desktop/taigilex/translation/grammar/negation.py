"""Mandarin's 不 and 沒, which Taiwanese divides among 毋, 袂, 無, 莫 and 免."""

from collections.abc import Mapping

from taigilex.translation.grammar.predicates import RESULTS, is_skill, verb_follows
from taigilex.translation.grammar.tokens import Choice, Clause, Token
from taigilex.translation.records import Headword

_FORBID = "莫:mai3 毋通:m7-thang1"
_NEEDLESS = "免:bian2 毋免:m7-bian2"
_MODALS = {
    "不用": _NEEDLESS,
    "不必": _NEEDLESS,
    "不能": "袂當:be7-tang3 袂使:be7-sai2",
    "不可以": "袂使:be7-sai2 毋通:m7-thang1",
    "還沒": "猶未:iau2-bue7",
    "還沒有": "猶未:iau2-bue7",
}
_SPEAKERS = ("我", "他", "她", "他們", "她們")
_FINDING = ("聽", "看", "找", "買", "想", "讀", "等", "借", "抓", "釣", "賺")


def _negate(token: Token, choices: str, strictly: bool = False) -> None:
    if not token.choices:
        token.allow("negation", choices)
        token.negates = not strictly


def potentials(clause: Clause) -> None:
    """Verb, 不, result: 吃不下 is 食袂落, and 聽不懂 is 聽無."""
    for index in clause.find("不", "不到", "不了", "不見", "不起", "不住", "不下", "不出", "不動"):
        verb, token = clause[index - 1], clause[index]
        if verb.tag not in "va" or verb.text in ("是", "有", "要", "會", "說") or token.choices:
            continue
        if len(token.text) == 2:
            if token.text in ("不見", "不到") and len(verb.text) > 1:
                continue
            clause.split(index, (1, "d"), (1, "v"))
        result = clause[index + 1]
        if not result.among("result") or result.choices:
            continue
        if result.text in ("到", "了") and (
            clause[index + 2].tag == "q" or clause[index + 2].among("wh")
        ):
            _negate(clause.join(index, index + 2, "v"), "無:bo5")
        elif verb.text in _FINDING and result.text in ("懂", "到", "見"):
            _negate(clause.join(index, index + 2, "v"), "無:bo5 袂著:be7-tioh8")
        else:
            _negate(clause[index], "袂:be7")
            result.allow(
                "negation",
                "去:khi3" if verb.text + result.text == "睡著" else RESULTS.get(result.text, ""),
            )


def modals(clause: Clause) -> None:
    for index, token in enumerate(clause.tokens):
        following = clause[index + 1]
        if token.text in _MODALS:
            _negate(token, _MODALS[token.text])
        elif token.text == "不會":
            skill = is_skill(clause, index) or (following.text == "的" and index == 0)
            _negate(token, "袂曉:be7-hiau2" if skill else "袂:be7", strictly=skill)
        elif token.text == "別" and following.tag in "vadpr":
            _negate(token, "免:bian2" if following.text == "想" else _FORBID, strictly=True)
        elif token.text == "不要":
            subjects = [before.text for before in clause.tokens[:index] if before.tag in "rv"]
            refuses = not verb_follows(clause, index) or (
                len(subjects) == 1 and subjects[0] in _SPEAKERS
            )
            _negate(token, "無愛:bo5-ai3 毋:m7" if refuses else _FORBID, strictly=True)


def plain(clause: Clause) -> None:
    """毋 refuses, 袂 denies that something can or will happen, and 無 denies a state or event."""
    for index, token in enumerate(clause.tokens):
        following = clause[index + 1]
        if token.text in ("沒", "沒有"):
            ahead = clause[index + 1].text + clause[index + 2].text
            never = "v" in following.tags and "過" in ahead[1 : len(following.text) + 1]
            never = never and following.text not in ("通過", "經過", "超過", "度過")
            _negate(token, "毋捌:m7-bat4" if never else "無:bo5", strictly=never)
        elif token.text != "不":
            continue
        elif following.among("willed"):
            _negate(token, "毋:m7", strictly=True)
        elif following.among("stative-negated"):
            _negate(token, "無:bo5", strictly=following.text != "再")
        elif following.among("sensation"):
            _negate(token, "袂:be7 無:bo5", strictly=True)
        elif following.text in ("去", "來") and clause[len(clause) - 1].text == "了":
            _negate(token, "無欲:bo5-beh4 無愛:bo5-ai3", strictly=True)
        elif following.tag == "a":
            _negate(token, "無:bo5 袂:be7")
        else:
            _negate(token, "毋:m7 無:bo5 袂:be7")


def set_phrases(clause: Clause, headwords: Mapping[str, Headword]) -> None:
    """A word built on 不 or 沒 keeps to the core table, where looser glosses lose its negation."""
    for token in clause.tokens:
        if len(token.text) > 1 and ("不" in token.text or "沒" in token.text):
            senses = headwords[token.text].senses if token.text in headwords else []
            token.allow("negation", [Choice(sense.target) for sense in senses if sense.core_rank])
