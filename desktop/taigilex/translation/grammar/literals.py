"""Names and numbers, which are carried over as they are."""

from collections.abc import Mapping

from taigilex.translation.grammar.tokens import NAME, Choice, Clause, Token
from taigilex.translation.records import Headword
from taigilex.translation.symbols import is_han
from taigilex.translation.word_classes import word_class

_INTRODUCERS = ("叫", "叫做", "名叫", "姓", "號做")
_NEVER_IN_NAMES = "rpcuqewfm"


def personal_names(clause: Clause) -> None:
    index = 0
    while index < len(clause):
        length = _name_length(clause, index)
        end, covered = index, 0
        while covered < length:
            covered += len(clause[end].text)
            end += 1
        if length and not any(token.choices for token in clause.tokens[index:end]):
            if covered > length:
                last = clause[end - 1]
                extra = covered - length
                clause.split(end - 1, (len(last.text) - extra, "x"), (extra, last.tags))
            _keep(clause.join(index, end, "x"), NAME)
        index += 1


def _name_length(clause: Clause, index: int) -> int:
    """How many characters of a personal name start here."""
    token, following = clause[index], clause[index + 1]
    given = word_class("given-name")
    if token.text in ("阿", "小") and following.text in given:
        return 2 if token.text == "阿" or following.tag not in "av" or following.text == "美" else 0
    if token.text in ("阿", "小", "老") and following.among("sure-surname"):
        return 2
    introduced = clause[index - 1].text in _INTRODUCERS
    if introduced and len(token.text) == 2 and token.text[0] in word_class("surname"):
        return 3 if token.text[1] in given and following.text in given else 0
    if not token.among("surname") or clause[index - 1].tag in "qe":
        return 0
    sure = token.among("sure-surname")
    if following.among("title") or clause[index - 1].text == "姓":
        return len(token.text) if sure or following.text != "家" else 0
    rest = (following.text + clause[index + 2].text)[:2]
    if len(following.text) > 2 or not is_han(following.text) or following.tag in _NEVER_IN_NAMES:
        return 0
    if (
        len(rest) == 2
        and given.issuperset(rest)
        and len(following.text + clause[index + 2].text) >= 2
    ):
        whole = len(following.text) == 2 or len(clause[index + 2].text) == 1
        if whole and (sure or introduced or token.tag not in "avdp"):
            return len(token.text) + 2
    if (sure or introduced) and (rest[0] in given or introduced):
        return len(token.text) + len(following.text)
    return 0


def numbers(clause: Clause) -> None:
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


def _fraction_bar(clause: Clause, index: int) -> int:
    """How many tokens the 分之 of a fraction takes here."""
    if clause[index].text == "分之":
        return 1
    return 2 if (clause[index].text, clause[index + 1].text) == ("分", "之") else 0


def proper_nouns(clause: Clause, headwords: Mapping[str, Headword]) -> None:
    """A place or other proper noun is translated whole, or else kept."""
    for token in clause.tokens:
        if token.tags == "x" and len(token.text) > 1 and token.text in headwords:
            senses = [sense.target for sense in headwords[token.text].senses]
            token.allow("proper noun", [Choice(t) for t in dict.fromkeys([*senses, token.text])])


def _keep(token: Token, rule: str) -> None:
    token.allow(rule, [Choice(token.text)])
