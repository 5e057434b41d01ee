"""The MOE's word classes and CKIP's tags, as the reader's coarser `WordClass`."""

from taigilex.reader.tokens import WordClass

_MOE = {
    "名詞": WordClass.NOUN,
    "動詞": WordClass.VERB,
    "形容詞": WordClass.ADJECTIVE,
    "副詞": WordClass.ADVERB,
    "助動詞": WordClass.ADVERB,
    "量詞": WordClass.MEASURE,
    "數詞": WordClass.NUMBER,
    "介詞": WordClass.PREPOSITION,
    "連詞": WordClass.CONJUNCTION,
    "代詞": WordClass.PRONOUN,
    "疑問詞": WordClass.PRONOUN,
    "助詞": WordClass.PARTICLE,
    "嘆詞": WordClass.PARTICLE,
    "方位詞": WordClass.POSITION,
    "時間詞": WordClass.TIME,
    "熟語": WordClass.IDIOM,
    "擬態詞": WordClass.ADJECTIVE,
    "擬聲詞": WordClass.ADJECTIVE,
}
# By the first prefix that fits.
_CKIP = {
    "Nf": WordClass.MEASURE,
    "Neu": WordClass.NUMBER,
    "Ne": WordClass.PRONOUN,
    "Nh": WordClass.PRONOUN,
    "Ncd": WordClass.POSITION,
    "Ng": WordClass.POSITION,
    "Nd": WordClass.TIME,
    "N": WordClass.NOUN,
    "VH": WordClass.ADJECTIVE,
    "A": WordClass.ADJECTIVE,
    "V": WordClass.VERB,
    "SHI": WordClass.VERB,
    "DE": WordClass.PARTICLE,
    "Di": WordClass.PARTICLE,
    "D": WordClass.ADVERB,
    "P": WordClass.PREPOSITION,
    "C": WordClass.CONJUNCTION,
    "T": WordClass.PARTICLE,
    "I": WordClass.PARTICLE,
}


def moe_class(names: str) -> str:
    """Of the first of an entry's classes, which commas divide; empty if it has none."""
    return _MOE.get(names.partition(",")[0], "")


def ckip_class(tag: str) -> str:
    if not tag:
        return ""
    return next((found for prefix, found in _CKIP.items() if tag.startswith(prefix)), "")
