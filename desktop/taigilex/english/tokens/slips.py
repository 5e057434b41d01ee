"""Faults of a whole translation that no phrase shows: who it is about, and whether it asks."""

import re
from collections.abc import Sequence

from taigilex.english.tokens.agreement import AUXILIARIES
from taigilex.english.tokens.token import QUESTION
from taigilex.text.word_sets import word_set

_PERSONS = (
    (re.compile("我(?!們)"), word_set("i me my mine myself")),
    (re.compile("我們|咱"), word_set("we us our ours ourselves")),
    (re.compile("[你您]"), word_set("you your yours yourself yourselves")),
    (re.compile("(?<!其)[他她](?!們)"), word_set("he him his himself she her hers herself")),
    (re.compile("[他她它牠]們"), word_set("they them their theirs themselves")),
)
_SUBJECTS = word_set("i you he she it we they there")
_ASKING = AUXILIARIES | word_set("what where why when how which who whose")


def persons_in_chinese(words: Sequence[str]) -> set[int]:
    text = "".join(words)
    return {at for at, (pattern, _) in enumerate(_PERSONS) if pattern.search(text)}


def persons_in_english(words: Sequence[str]) -> set[int]:
    lower = {word.lower() for word in words}
    return {at for at, (_, forms) in enumerate(_PERSONS) if not forms.isdisjoint(lower)}


def has_wrong_mood(english: Sequence[str]) -> bool:
    """Whether a statement begins like a question, or a question has no part that does."""
    words = [word.lower() for word in english]
    if words[-1:] == [QUESTION]:
        starts = (word for before, word in zip([",", *words], words, strict=False) if before == ",")
        return _ASKING.isdisjoint(starts)
    opening = words[1:] if words[0] in _ASKING - AUXILIARIES else words
    return len(opening) > 2 and opening[0] in AUXILIARIES and opening[1] in _SUBJECTS
