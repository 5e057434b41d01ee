"""Mends what follows a number in Mandarin, since its slot hides what kind of number it is."""

import re
from collections.abc import Callable, Sequence

from taigilex.english.tokens.chinese import Vocabulary
from taigilex.english.tokens.token import NUMBER, PairToken, Tag

_YEAR = re.compile(r"(1[89]|20)\d\d")
_GENERAL = ("個", "一個", "這個", "那個", "幾個", "哪個")
_OWN_MEASURES = frozenset("年天日號點分秒歲度元塊週樓頁課倍公小美台英百千萬")  # as in 分鐘 and 公斤


def with_measures(
    words: Sequence[str],
    source: Sequence[PairToken],
    vocabulary: Vocabulary,
    classifier: Callable[[str], str],
) -> list[str]:
    """A noun that is counted or pointed at gets its own classifier."""
    numbers = {token.filling for token in source if token.key == NUMBER}
    mended: list[str] = []
    for before, word in zip(["", *words], words, strict=False):
        model = vocabulary(word) if before in numbers or before in _GENERAL else None
        if model and word == "歲" and _YEAR.fullmatch(before):
            word = "年"
        elif model and model.tag == Tag.NOUN and before in _GENERAL:
            mended[-1] = before[:-1] + classifier(word)
        elif model and model.tag == Tag.NOUN and word[0] not in _OWN_MEASURES:
            mended += [classifier(word)] if len(word) > 1 or classifier(word) != "個" else []
        mended.append(word)
    return mended
