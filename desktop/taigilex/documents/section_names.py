"""The words with which textbooks name a lesson and its parts."""

import re

from taigilex.text.numerals import NUMERALS

_COUNT = f"[0-9{NUMERALS}]+"
LESSON = re.compile(
    rf"第 ?{_COUNT} ?(?:課|單元)|(?:單元|Lesson|Unit) ?{_COUNT}|T[eē]7?[ -]\S+ kh(?:ò|o3)\b", re.I
)
SECTION = re.compile(
    rf"(?:第 ?{_COUNT} ?(?:[章節回幕段]|部分)|(?:活動|練習|Chapter|Part) ?{_COUNT})(?:[ :：、.]|$)"
)
# Model-written.
_PARTS = {
    "課文", "本文", "語詞", "詞語", "生詞", "生字", "詞彙", "語句", "句型", "造句", "例句", "對話",
    "會話", "練習", "複習", "測驗", "習題", "作業", "活動", "唸謠", "童謠", "歌謠", "俗語", "諺語",
    "謎猜", "註解", "注釋", "註釋", "題解", "作者", "賞析", "音標", "拼音",
    "學習目標", "問題討論", "問題與討論", "前言", "結語", "答案", "解答", "副歌",
}  # fmt: skip


def names_a_part(text: str) -> bool:
    return bool(LESSON.match(text) or SECTION.match(text)) or text.rstrip("：:") in _PARTS
