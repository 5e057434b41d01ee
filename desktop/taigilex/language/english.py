"""Tells English from romanised Taiwanese."""

import re
from functools import cache, lru_cache

from taigilex.documents.document import Document
from taigilex.lexicon.importers.files import english_forms_table
from taigilex.phonology import scan
from taigilex.reader.latin import is_english
from taigilex.text.han import has_han
from taigilex.text.word_sets import word_set

_WORD = re.compile(r"[^\W\d_]+(?:['’-]+[^\W\d_]+)*")
# The table of forms has only nouns, verbs, adjectives and adverbs.
_OTHER_WORDS = word_set(
    "the this that these those you your yours they them their we our us my she her his him its "
    "what where when why how who which whose is are was were not and or but if because of for "
    "with from hello thanks please sorry yes okay goodbye bye everyone someone something nothing"
)


def is_in_english(document: Document) -> bool:
    """Whether a line is English and none is anything else.

    Among Taiwanese or Mandarin, English is the writer's own note, and is left as it was written.
    """
    found = False
    for line in document.lines:
        if line.role.is_spoken:
            lead = _lead_of_english(line.wording.text)
            if lead < 0:
                return False
            found |= lead > 0
    return found


@lru_cache(maxsize=4096)
def _lead_of_english(text: str) -> int:
    """Its words that can only be English, less those that can only be Taiwanese."""
    if has_han(text):
        return -1
    runs = list(scan(text))
    taiwanese = 0
    for run in runs:
        word = text[run.start : run.end]
        is_name = run.start > 0 and word[0].isupper() and word.isascii()
        if any(typed.tone_typed for typed in run.syllables) and not word.isupper():
            taiwanese += 2
        elif not (is_name or is_english(word) or text[run.start - 1 : run.start] in ("'", "’")):
            taiwanese += 1
    syllabic = {text[run.start : run.end].lstrip("-") for run in runs}
    others = [word for word in _WORD.findall(text) if word not in syllabic]
    if len(others) < taiwanese or not others:
        return -taiwanese
    english = sum(_is_a_word(re.split("['’]", word.lower())[0]) or "'" in word for word in others)
    return english - taiwanese or -bool(taiwanese)


def _is_a_word(word: str) -> bool:
    return word in _OTHER_WORDS or word in _all_forms()


@cache
def _all_forms() -> frozenset[str]:
    return frozenset(re.split("[,/\n]", english_forms_table()))
