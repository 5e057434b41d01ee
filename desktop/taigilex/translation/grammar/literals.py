"""Names and numbers, which are carried over as they are."""

from collections.abc import Mapping

from taigilex.text.han import (
    is_han,
)
from taigilex.translation.grammar.words import NAME, SourceClause, SourceWord, TargetChoice
from taigilex.translation.records import Headword
from taigilex.translation.word_classes import word_class

_INTRODUCERS = ("叫", "叫做", "名叫", "姓", "號做")
_NEVER_IN_NAMES = "rpcuqewfm"


def personal_names(clause: SourceClause) -> None:
    index = 0
    while index < len(clause):
        length = _name_length(clause, index)
        end, covered = index, 0
        while covered < length:
            covered += len(clause[end].text)
            end += 1
        if length and not any(word.choices for word in clause.words[index:end]):
            if covered > length:
                last = clause[end - 1]
                extra = covered - length
                clause.split(end - 1, (len(last.text) - extra, "x"), (extra, last.tags))
            _keep(clause.join(index, end, "x"), NAME)
        index += 1


def _name_length(clause: SourceClause, index: int) -> int:
    """How many characters of a personal name start here."""
    word, following = clause[index], clause[index + 1]
    given = word_class("given-name")
    if word.text in ("阿", "小") and following.text in given:
        return 2 if word.text == "阿" or following.tag not in "av" or following.text == "美" else 0
    if word.text in ("阿", "小", "老") and following.among("sure-surname"):
        return 2
    introduced = clause[index - 1].text in _INTRODUCERS
    if introduced and len(word.text) == 2 and word.text[0] in word_class("surname"):
        return 3 if word.text[1] in given and following.text in given else 0
    if not word.among("surname") or clause[index - 1].tag in "qe":
        return 0
    sure = word.among("sure-surname")
    if following.among("title") or clause[index - 1].text == "姓":
        return len(word.text) if sure or following.text != "家" else 0
    rest = (following.text + clause[index + 2].text)[:2]
    if len(following.text) > 2 or not is_han(following.text) or following.tag in _NEVER_IN_NAMES:
        return 0
    if (
        len(rest) == 2
        and given.issuperset(rest)
        and len(following.text + clause[index + 2].text) >= 2
    ):
        whole = len(following.text) == 2 or len(clause[index + 2].text) == 1
        if whole and (sure or introduced or word.tag not in "avdp"):
            return len(word.text) + 2
    if (sure or introduced) and (rest[0] in given or introduced):
        return len(word.text) + len(following.text)
    return 0


def numbers(clause: SourceClause) -> None:
    index = 0
    while index < len(clause):
        end = index
        while clause[end].tags == "q" and not clause[end].choices:
            end += 1 + _fraction_bar(clause, end + 1)
        if end > index:
            number = clause.join(index, end, "q")
            # 一 alone is more often an article or part of an adverb than a count.
            if number.text != "一" or "m" in clause[index + 1].tags:
                _keep(number, "number")
        index += 1


def _fraction_bar(clause: SourceClause, index: int) -> int:
    """How many words the 分之 of a fraction takes here."""
    if clause[index].text == "分之":
        return 1
    return 2 if (clause[index].text, clause[index + 1].text) == ("分", "之") else 0


def proper_nouns(clause: SourceClause, headwords: Mapping[str, Headword]) -> None:
    """A place or other proper noun is translated whole, or else kept."""
    for word in clause.words:
        if word.tags == "x" and len(word.text) > 1 and word.text in headwords:
            senses = [sense.target for sense in headwords[word.text].senses]
            word.allow(
                "proper noun", [TargetChoice(t) for t in dict.fromkeys([*senses, word.text])]
            )


def _keep(word: SourceWord, rule: str) -> None:
    word.allow(rule, [TargetChoice(word.text)])
