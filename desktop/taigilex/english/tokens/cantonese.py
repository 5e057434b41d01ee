"""Rewrites Cantonese words as Mandarin, so that the pairs of both languages translate it."""

import re
from collections.abc import Sequence
from functools import cache

from taigilex.english.tokens.chinese import Vocabulary
from taigilex.english.tokens.token import PairToken, Tag
from taigilex.english.tokens.word_lists import read_rows

_DROPPED = "-"
_INSIDE_WORDS = str.maketrans("唔冇咗嘅哋睇嚟喺佢嗰攞搵", "不沒了的們看來在他那拿找")
_SHORTEST_IDIOM = 4  # characters; it keeps its own dictionary entry
_TELLING = re.compile("(?:[話說]給?|告訴)([我你他她]們?|阿?[A-Za-z]+)(?:聽|知道)")
_OWNERS = (Tag.PRONOUN, Tag.NAME)


@cache
def rewritings() -> dict[str, str]:
    return {
        word: "" if mandarin == _DROPPED else mandarin
        for mandarin, words in read_rows("cantonese-words.tsv")
        for word in words.split()
    }


def as_mandarin(tokens: Sequence[PairToken], vocabulary: Vocabulary) -> str:
    """Words that Mandarin lacks stay, and are translated by their own entries."""
    words: list[str] = []
    for at, token in enumerate(tokens):
        before = tokens[at - 1] if at else PairToken("", "", Tag.PUNCTUATION)
        after = tokens[at + 1] if at + 1 < len(tokens) else PairToken("", "", Tag.PUNCTUATION)
        if token.key == "緊" and before.tag == Tag.VERB:
            words.insert(len(words) - 1, "正在")
        else:
            word = _in_context(before, token, after)
            words.append(_rewritten(token, vocabulary) if word is None else word)
    return _TELLING.sub(r"告訴\1", "".join(words))


def _in_context(before: PairToken, token: PairToken, after: PairToken) -> str | None:
    ends_clause = after.tag in (Tag.PUNCTUATION, Tag.PARTICLE)
    counts_a_noun = token.tag == Tag.CLASSIFIER and after.tag in (Tag.NOUN, Tag.ADJECTIVE)
    if counts_a_noun and before.tag in _OWNERS:
        return "的"  # 我本書
    if counts_a_noun and before.tag in (Tag.PUNCTUATION, Tag.CONJUNCTION, Tag.PREPOSITION):
        return "那些" if token.key == "啲" else "那" + token.key
    is_a_degree = after.tag in (Tag.ADJECTIVE, Tag.VERB, Tag.ADVERB)
    match token.key:
        case "好" if is_a_degree and before.key not in ("先", "至"):
            return "很"
        case "幾" if after.tag == Tag.ADJECTIVE:
            return "多" if before.key in ("有", "要") else "挺"
        case "點" if before.key == "係" and ends_clause:
            return "怎麼樣"
        case "過" if before.tag == Tag.ADJECTIVE and not ends_clause:
            return "比"
        case "未" if ends_clause:
            return "沒有"
        case "呢" if not ends_clause:
            return "這"
        case "咩" if ends_clause and before.tag != Tag.VERB and before.key != "啲":
            return "嗎"
        case "點" if after.tag in (Tag.VERB, Tag.MODAL) and before.tag != Tag.NUMERAL:
            return "怎麼"
        case "度" if before.tag in (Tag.NOUN, *_OWNERS):
            return "裡"
        case "啲" if before.tag == Tag.ADJECTIVE:
            return "一點"
        case "話" if before.tag in (*_OWNERS, Tag.ADVERB, Tag.NOUN):
            return "說"
        case "唔該" | "唔該你" if not ends_clause:
            return "請"
        case "返" | "埋" | "低" | "嚇" if before.tag == Tag.VERB and len(before.key) == 1:
            return "一下" if token.key == "嚇" else ""
        case "嚟" if ends_clause and before.tag in (Tag.NOUN, Tag.CLASSIFIER):
            return ""
        case "先" if after.tag in (Tag.MODAL, Tag.ADJECTIVE):
            return "才"
        case "將" if after.tag != Tag.MODAL and after.tag != Tag.VERB:
            return "把"
        case "嘅" if ends_clause and before.tag not in _OWNERS:
            return ""
        case "鐘" if before.key.endswith("個"):
            return "小時"
        case "唔好" if ends_clause:
            return "不好"
    return None


def _rewritten(token: PairToken, vocabulary: Vocabulary) -> str:
    if token.filling:
        return token.text
    if (listed := rewritings().get(token.key)) is not None:
        return listed
    if (model := vocabulary(token.key)) and model.mandarin:
        return model.mandarin
    return token.key.translate(_INSIDE_WORDS) if len(token.key) < _SHORTEST_IDIOM else token.key
