"""Mandarin's 不 and 沒, which Taiwanese divides among 毋, 袂, 無, 莫 and 免."""

from collections.abc import Mapping

from taigilex.translation.grammar.predicates import RESULTS, is_skill, verb_follows
from taigilex.translation.grammar.words import SourceClause, SourceWord, TargetChoice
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


def _negate(word: SourceWord, choices: str, strictly: bool = False) -> None:
    if not word.choices:
        word.allow("negation", choices)
        word.negates = not strictly


def potentials(clause: SourceClause) -> None:
    """Verb, 不, result: 吃不下 is 食袂落, and 聽不懂 is 聽無."""
    for index in clause.find("不", "不到", "不了", "不見", "不起", "不住", "不下", "不出", "不動"):
        verb, word = clause[index - 1], clause[index]
        if verb.tag not in "va" or verb.text in ("是", "有", "要", "會", "說") or word.choices:
            continue
        if len(word.text) == 2:
            if word.text in ("不見", "不到") and len(verb.text) > 1:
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
            _negate(clause.join(index, index + 2, "v"), "無:bo5 袂著:be7-tioh8", strictly=True)
        else:
            _negate(clause[index], "袂:be7")
            result.allow(
                "negation",
                "去:khi3" if verb.text + result.text == "睡著" else RESULTS.get(result.text, ""),
            )


def modals(clause: SourceClause) -> None:
    for index, word in enumerate(clause.words):
        following = clause[index + 1]
        if word.text in _MODALS:
            _negate(word, _MODALS[word.text])
        elif word.text == "不會":
            skill = is_skill(clause, index) or (following.text == "的" and index == 0)
            _negate(word, "袂曉:be7-hiau2" if skill else "袂:be7", strictly=skill)
        elif word.text == "別" and following.tag in "vadpr":
            _negate(word, "免:bian2" if following.text == "想" else _FORBID, strictly=True)
        elif word.text == "不要":
            subjects = [before.text for before in clause.words[:index] if before.tag in "rv"]
            has_predicate = verb_follows(clause, index) or following.among("degree")
            refuses = not has_predicate or (len(subjects) == 1 and subjects[0] in _SPEAKERS)
            _negate(word, "無愛:bo5-ai3 毋:m7" if refuses else _FORBID, strictly=True)


def plain(clause: SourceClause) -> None:
    """毋 refuses, 袂 denies that something can or will happen, and 無 denies a state or event."""
    for index, word in enumerate(clause.words):
        following = clause[index + 1]
        if word.text in ("沒", "沒有"):
            ahead = clause[index + 1].text + clause[index + 2].text
            never = "v" in following.tags and "過" in ahead[1 : len(following.text) + 1]
            never = never and following.text not in ("通過", "經過", "超過", "度過")
            _negate(word, "毋捌:m7-bat4" if never else "無:bo5", strictly=never)
        elif word.text != "不":
            continue
        elif following.among("willed"):
            _negate(word, "毋:m7", strictly=True)
        elif following.among("stative-negated"):
            _negate(word, "無:bo5", strictly=following.text != "再")
        elif following.among("sensation"):
            _negate(word, "袂:be7 無:bo5", strictly=True)
        elif following.text in ("去", "來") and clause[len(clause) - 1].text == "了":
            _negate(word, "無欲:bo5-beh4 無愛:bo5-ai3", strictly=True)
        elif following.tag == "a":
            _negate(word, "無:bo5 袂:be7")
        else:
            _negate(word, "毋:m7 無:bo5 袂:be7")


def set_phrases(clause: SourceClause, headwords: Mapping[str, Headword]) -> None:
    """A word built on 不 or 沒 keeps to the core table, where looser glosses lose its negation."""
    for word in clause.words:
        if len(word.text) > 1 and ("不" in word.text or "沒" in word.text):
            senses = headwords[word.text].senses if word.text in headwords else []
            word.allow(
                "negation", [TargetChoice(sense.target) for sense in senses if sense.core_rank]
            )
