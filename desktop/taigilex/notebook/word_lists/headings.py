"""What a column's heading says that it holds."""

import re
import unicodedata
from enum import StrEnum


class Column(StrEnum):
    HAN = "characters"
    READING = "Tâi-lô"
    POJ = "POJ"
    MANDARIN = "Mandarin"
    ENGLISH = "English"
    TAIWANESE = "Taiwanese"  # in characters or romanised, as its cells will show
    MEANING = "meaning"  # in Mandarin or English, likewise
    OTHER = "other"


_LONGEST = 40  # characters
# Model-written. The first that a heading contains decides: 台語(羅馬字) is a reading.
_SIGNS = (
    (Column.OTHER, r"例句|造句|例詞|備註|备注|註記|詞性|词性|編號|编号|序號"
     r"|分類|類別|頁|課次|出處|來源|圖"
     r"|音檔|注音|方音|變調|日[語文]|客[語家]|[漢汉華][語语].?[拼發讀]音|[台臺][語文].?(?:解|釋)"
     r"|\b(?:examples?|notes?|id|no|pos|page|lesson|category|audio|pinyin|zhuyin|leku|kaisoeh)\b"),
    (Column.HAN, r"\bhan ?lo\b|漢羅"),
    (Column.POJ, r"白話字|白话字|教羅|教會羅|\b(?:poj|peh ?oe ?ji)\b"),
    (Column.READING, r"[台臺][羅罗]|羅馬|罗马|拼音|[讀读發发標]音|音[讀標标]|[唸念讀]法|^音$"
     r"|\b(?:tai ?lo|tl|kip|readings?|roman\w*|lo ?ma ?ji|pronunciations?)\b"),
    (Column.ENGLISH, r"英[語语文譯]|\b(?:english|eng|en|eng ?bun)\b"),
    (Column.MANDARIN, r"[華华國国][語语]|[中華]文|普通[話话]|[中華]譯"
     r"|\b(?:mandarin|zh|hoa ?bun|h[ou]a ?gi)\b|\bchinese\b(?! char)"),
    (Column.HAN, r"[漢汉]字|用字|正字|\b(?:han|han ?ji|hanzi|characters?)\b"),
    (Column.MEANING, r"意思|意義|解釋|解释|釋義|释义|[詞語字]義|翻譯|翻译"
     r"|\b(?:meanings?|definitions?|gloss|translation)\b"),
    (Column.TAIWANESE, r"[台臺][語语文]|[台臺]灣[話台]|[閩闽]南[語语]|[詞词][目彙汇語语條]"
     r"|[語生單][詞字]|^[詞字]$"
     r"|\b(?:taiwanese|tai ?gi|hokkien|tai ?bun|words?|headword|terms?|vocab\w*)\b"),
)  # fmt: skip
_PATTERNS = [(column, re.compile(signs)) for column, signs in _SIGNS]


def column_named(heading: str) -> Column | None:
    if len(heading) > _LONGEST:
        return None
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", heading))
    parted = re.sub("(?<=[a-z])(?=[A-Z])", " ", bare).lower()
    # Spaces stand around Latin words only: "KipUnicode" has two, and "漢 字" none.
    words = re.sub("([a-z]+)", r" \1 ", re.sub(r"(?<![a-z])[\W\d_]+|[\W\d_]+(?![a-z])", "", parted))
    plain = " ".join(re.findall(r"[^\W\d_]+", words))
    return next((column for column, pattern in _PATTERNS if pattern.search(plain)), None)
