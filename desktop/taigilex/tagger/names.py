"""Plain names for CKIP part-of-speech tags."""

# A tag takes the name of its longest prefix here, so CKIP's finer tags need no rows.
_NAMES = {
    "A": ("adjective", "形容詞"),
    "C": ("conjunction", "連接詞"),
    "CIT": ("quoted word", "引用詞"),
    "Comp": ("linking particle", "結構助詞"),
    "D": ("adverb", "副詞"),
    "DE": ("linking particle", "結構助詞"),
    "Di": ("aspect particle", "時態助詞"),
    "Dk": ("sentence adverb", "句副詞"),
    "FW": ("foreign word", "外文"),
    "I": ("interjection", "感嘆詞"),
    "N": ("noun", "名詞"),
    "Nb": ("name", "專有名詞"),
    "Nc": ("place word", "地方詞"),
    "Ncd": ("position word", "方位詞"),
    "Nd": ("time word", "時間詞"),
    "Ne": ("determiner", "限定詞"),
    "Nep": ("demonstrative", "指示詞"),
    "Neq": ("quantity word", "數量詞"),
    "Neu": ("number", "數詞"),
    "Nf": ("measure word", "量詞"),
    "Ng": ("postposition", "後置詞"),
    "Nh": ("pronoun", "代名詞"),
    "P": ("preposition", "介詞"),
    "SHI": ("verb", "動詞"),
    "T": ("particle", "語氣詞"),
    "V": ("verb", "動詞"),
    "VH": ("adjective", "形容詞"),
    "VHC": ("verb", "動詞"),
}


def plain_name(tag: str, locale: str = "en") -> str:
    """What a learner would call a tag: Chinese for any `zh` locale; empty for an unknown tag."""
    for length in range(len(tag), 0, -1):
        if names := _NAMES.get(tag[:length]):
            english, chinese = names
            return chinese if locale.startswith("zh") else english
    return ""
