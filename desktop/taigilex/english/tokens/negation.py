"""Whether words deny something, in either language."""

import re
from collections.abc import Iterable

from taigilex.english.tokens.inflection import analyses
from taigilex.text.word_sets import word_set

_CHINESE = re.compile("[不沒未無唔冇毋袂莫勿]|^別(?![人的處墅])|^[從並絕]非$")
# Set words whose 不 or 沒 denies nothing in the sentence.
_NOT_A_DENIAL = re.compile(
    "不過|不錯|對不起|不好意思|差不多|不得不|不得了|不然|不如|不管|不論|無論|不久|不少|不斷|不停|不僅|不但|"
    "要不|了不起|不客氣|未來|未婚|無聊|無線|不小心|不見了|不同|忍不住|不禁|不已|無數|沒錯|沉沒|莫名|不要緊"
)
_ENGLISH = word_set(
    "not no never nothing nobody none neither nor nowhere without hardly barely seldom rarely"
)
_NEGATIVE_MEANING = word_set(
    "bad wrong different stop out hate lost missing gone fail failed few little poor free alone "
    "sick off until unless except only still yet forget absent refused broke awful"
)
_PREFIX = re.compile("(?:un|in|im|ir|il|dis|non-?)(.{4,})|(.{3,})less")


def denies_in_chinese(words: Iterable[str]) -> int:
    return sum(bool(_CHINESE.search(_NOT_A_DENIAL.sub("", word))) for word in words)


def denies_in_english(words: Iterable[str]) -> int:
    return sum(word.lower() in _ENGLISH for word in words)


def may_deny_in_english(words: Iterable[str]) -> int:
    """Words such as "unhappy" and "wrong", which can stand for a denial."""
    return sum(word in _NEGATIVE_MEANING or _has_negative_affix(word) for word in words)


def _has_negative_affix(word: str) -> bool:
    found = _PREFIX.fullmatch(word)
    return bool(
        found and not word.startswith(("under", "inter")) and analyses(found[1] or found[2])
    )


def agree_in_negation(chinese: Iterable[str], english: Iterable[str], loosely: bool) -> bool:
    """With `loosely`, "unhappy" may answer to 不 and 高興."""
    chinese, english = list(chinese), list(english)
    denials, plain_denials = denies_in_chinese(chinese), denies_in_english(english)
    if denials < plain_denials:  # 不錯 may be "not bad"
        return plain_denials <= sum(bool(_CHINESE.search(word)) for word in chinese)
    return denials <= plain_denials + loosely * may_deny_in_english(english)
