"""Names and numbers, which are carried over as they are."""

from collections.abc import Mapping

from taigilex.text.names import SURNAMED, PersonName, is_only_a_surname, is_usual_given, names_at
from taigilex.translation.grammar.words import (
    NAME,
    NUMBER_RULE,
    SourceClause,
    SourceWord,
    TargetChoice,
)
from taigilex.translation.records import Headword, WordOrigin
from taigilex.translation.word_classes import word_class

_CALLED = ("叫", "叫做", "名叫", "姓", "號做")
_LONGEST_CONTEXT = 5  # words that a name and its title can take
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
    before = clause[index - 1].text
    text = before + "".join(word.text for word in clause.words[index : index + _LONGEST_CONTEXT])
    fitting = (name for name in names_at(text, len(before)) if _fits(name, clause, index))
    return max((len(name.text) for name in fitting), default=0)


def _fits(name: PersonName, clause: SourceClause, index: int) -> bool:
    """Whether the sentence's division into words bears the name out."""
    word, following = clause[index], clause[index + 1]
    if name.prefix:
        is_ordinary = (
            name.prefix == "小" and following.tag in "avm" and name.given not in ("", "美")
        )
        if word.text == name.text:  # a dictionary may list a name as stock as 小明
            return word.tag in "x?"
        return word.text + following.text == name.text and not is_ordinary
    called = clause[index - 1].text in _CALLED
    if word.text != name.surname:  # the dictionary has the surname and the next character as a word
        is_whole = len(name.given) == 2 and word.text + following.text == name.text
        return called and is_whole and is_usual_given(name.given)
    if clause[index - 1].tag in "qe":
        return False
    if not name.given:
        return following.text == name.title or clause[index - 1].text == SURNAMED
    if following.tag in _NEVER_IN_NAMES:
        return False
    sure = is_only_a_surname(name.surname)
    if name.given == following.text and (called or (sure and is_usual_given(name.given[0]))):
        return True
    is_whole = name.given in (following.text, following.text + clause[index + 2].text)
    is_likely = sure or called or word.tag not in "avdp"
    return len(name.given) == 2 and is_whole and is_likely and is_usual_given(name.given)


def given_names(clause: SourceClause, headwords: Mapping[str, Headword]) -> None:
    """Without a surname, as 怡君 is: two characters of given names that make no word."""
    for index in reversed(range(len(clause) - 1)):
        pair = clause.words[index : index + 2]
        text = "".join([word.text for word in pair])
        if len(text) != len(pair) or len(pair) < 2 or not is_usual_given(text):
            continue
        is_free = not any(word.choices or word.tag in _NEVER_IN_NAMES + "d" for word in pair)
        everyday = all(c in headwords and headwords[c].origin & WordOrigin.CORE for c in text)
        stands_apart = clause[index - 1].tag in "wcpvt" and clause[index + 2].tag in "wcpvdtu"
        if is_free and stands_apart and not everyday:
            _keep(clause.join(index, index + 2, "x"), NAME)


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
                _keep(number, NUMBER_RULE)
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


def opaque_words(clause: SourceClause) -> None:
    """Only a verb with its result, or a word after a function word, is the sum of its parts."""
    for word in clause.words:
        if len(word.text) > 1:
            has_result = word.text[-1] in word_class("result") and "v" in word.tags
            word.is_opaque = not has_result and word.text[0] not in word_class("before-verb")


def _keep(word: SourceWord, rule: str) -> None:
    word.allow(rule, [TargetChoice(word.text)])
