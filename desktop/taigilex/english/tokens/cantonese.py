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
_EDGE = PairToken("", "", Tag.PUNCTUATION)
_OWNERS = (Tag.PRONOUN, Tag.NAME)


@cache
def rewritings() -> dict[str, str]:
    return {
        word: "" if mandarin == _DROPPED else mandarin
        for mandarin, words in read_rows("cantonese-words.tsv")
        for word in words.split()
    }


def as_mandarin(
    tokens: Sequence[PairToken], cantonese: Vocabulary, mandarin: Vocabulary
) -> tuple[str, list[str]]:
    """The sentence, and what each token became. Words that Mandarin lacks stay as they are."""
    pieces: list[str] = []
    for before, token, after in zip((_EDGE, *tokens), tokens, (*tokens[1:], _EDGE), strict=False):
        word = _in_context(before, token, after)
        pieces.append(_rewritten(token, cantonese, mandarin) if word is None else word)
    ordered = list(pieces)
    for at, token in enumerate(tokens):
        if at and token.key == "緊" and pieces[at] == "正在":
            ordered[at - 1 : at + 1] = "正在", ordered[at - 1]
    text = re.sub("(?:正?在)+正在", "正在", "".join(ordered))
    return _TELLING.sub(r"告訴\1", text), pieces


def _in_context(before: PairToken, token: PairToken, after: PairToken) -> str | None:
    ends_clause = after.tag in (Tag.PUNCTUATION, Tag.PARTICLE)
    counts_a_noun = token.tag == Tag.CLASSIFIER and after.tag in (Tag.NOUN, Tag.ADJECTIVE)
    if counts_a_noun and before.tag in _OWNERS:
        return "的"  # 我本書
    if counts_a_noun and before.tag in (Tag.PUNCTUATION, Tag.CONJUNCTION, Tag.PREPOSITION):
        return "那些" if token.key == "啲" else "那" + token.key
    is_a_degree = after.tag in (Tag.ADJECTIVE, Tag.VERB, Tag.ADVERB, Tag.MODAL)
    match token.key:
        case "緊" if before.tag == Tag.VERB:
            return "正在"
        case "喺度" | "喺到" if after.tag not in (Tag.VERB, Tag.ADVERB):
            return "在這裡"
        case "到" if before.tag in (Tag.NOUN, Tag.NAME) and ends_clause:
            return "裡"
        case "架" | "㗎" if ends_clause and before.tag not in (Tag.NUMERAL, Tag.DETERMINER):
            return ""
        case "嚇" | "吓" if before.tag == Tag.VERB:
            return "一下"
        case "曬" | "晒" if before.tag in (Tag.VERB, Tag.ADJECTIVE):
            return "完" if before.tag == Tag.VERB else "了"
        case "住" | "實" if before.tag == Tag.VERB and len(before.key) == 1:
            return "著"
        case "噉" | "咁" if before.tag == Tag.PUNCTUATION and after.tag != Tag.ADJECTIVE:
            return "那"
        case "噉" | "咁" if ends_clause and before.tag in (Tag.ADJECTIVE, Tag.NOUN):
            return ""
        case "俾" | "畀" if after.key == "人":
            return "被"
        case "有" | "冇" if after.key == "得":
            return "可以" if token.key == "有" else "不能"
        case "得" if before.key in ("有", "冇"):
            return ""
        case "好好" if ends_clause:
            return "很好"
        case "個" if before.tag in _OWNERS and not ends_clause:
            return "的"
        case "啲" if before.tag in _OWNERS and after.tag != Tag.ADJECTIVE:
            return "的"
        case "行" if before.tag != Tag.NUMERAL:
            return "走"
        case "無" | "有無":
            return token.key.replace("無", "沒有")
        case "定" if before.tag != Tag.VERB and not ends_clause:
            return "還是"
        case "重" if after.tag in (Tag.VERB, Tag.MODAL, Tag.PREPOSITION, Tag.ADVERB):
            return "還"
        case "女" if before.tag == Tag.CLASSIFIER:
            return "女兒"
        case "幾時" if after.key in ("都", "都係"):
            return "總是"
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
        case "咩" if (
            ends_clause and before.tag != Tag.VERB and before.key not in ("啲", "緊", "係")
        ):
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
        case "返" | "埋" | "低" | "親" if before.tag == Tag.VERB and len(before.key) == 1:
            return "下" if token.key == "低" else ""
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


def _rewritten(token: PairToken, cantonese: Vocabulary, mandarin: Vocabulary) -> str:
    word = token.key
    if token.filling:
        return token.text
    if (listed := rewritings().get(word)) is not None:
        return listed
    if (model := cantonese(word)) and model.mandarin:
        return model.mandarin
    if len(word) >= _SHORTEST_IDIOM or token.tag == Tag.NAME:
        return word
    if not ((shared := mandarin(word)) and shared.frequency):
        # CC-Canto lists many plain phrases, such as 食飯 and 返屋企.
        for cut in range(1, len(word)):
            parts = word[:cut], word[cut:]
            is_plain = rewritings().get(parts[0]) or (
                cut < len(word) - 1 and rewritings().get(parts[1])
            )
            if is_plain and all(map(cantonese, parts)) and (token.tag != Tag.NOUN or len(word) > 2):
                return "".join(rewritings().get(part, part) for part in parts)
    return word.translate(_INSIDE_WORDS)
