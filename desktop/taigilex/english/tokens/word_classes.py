"""Rough classes of English words, for the language model and for telling what carries meaning."""

from functools import cache

from taigilex.english.tokens.inflection import Form, analyses
from taigilex.text.word_sets import word_set

_FUNCTION_WORDS = word_set(
    "a an the this that these those some any all each every I you he she it we they me him her us "
    "them my your his its our their mine yours one be am is are was were been being do does did "
    "have has had having will would shall should can could may might must to of in on at by for "
    "with from as into about up down out off over back and or but so if than then there here not "
    "no very too just get got gets getting going let please 's what who how when where which why "
    "much many more yet already still really now"
)


def is_content_word(word: str) -> bool:
    return word[0].isalpha() and word not in _FUNCTION_WORDS and word != "i"


@cache
def english_class(word: str) -> str:
    if word[0].isupper():
        return "<proper>"
    forms = {each.form for each in analyses(word)} - {Form.PARTICIPLE}
    if Form.NOUN in forms:
        forms.discard(Form.PLURAL)
    return f"<{'+'.join(sorted(forms)[:2]) or Form.NOUN}>"
