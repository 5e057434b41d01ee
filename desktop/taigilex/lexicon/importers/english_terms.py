"""The English terms that find an entry, each scored by how well the entry answers it.

Every weight here was chosen, not tuned.
"""

import re
from collections.abc import Iterator

from taigilex.lexicon.importers.collection import EntryDraft
from taigilex.lexicon.keys import (
    EVERYDAY_ENGLISH,
    NOUN,
    VERB,
    english_key,
    english_phrase,
    sense_terms,
)
from taigilex.lexicon.schema import Source

ScoredTerm = tuple[str, str, int]
"""A term, its word class, and its score."""

_OWN = EVERYDAY_ENGLISH + 25
_PER_FAMILIARITY = 0.6
_FIRST_CHOICE = 4
_LATER_SENSE, _LATER_TERM, _QUALIFIED, _SHORTENED = -22, -5, -6, -12
_NOT_EVERYDAY = -45
_MARKED = re.compile(
    r"^(mostly )?in compounds|^(literary|formal|dated|vulgar|offensive|insulting|coarse|rude|blunt"
    r"|variant|baby talk)|everyday word"
)
_NAME = re.compile(r"\((surname|a given name)\)")
# "older brother" also answers "brother", "have a fever" "fever", and "want to" "want".
_MODIFIER = re.compile(r"^(older|younger|get|(have|take|catch|make) an?) | to$")

_OTHERS = {Source.BASIC: 18, Source.EMBREE: 9, Source.MARYKNOLL: 7, Source.CEDICT: 12}
_LATER_OF_OTHERS, _LATEST_OF_OTHERS = 3, 15
_LONGEST_TERM = 40


def own_terms(draft: EntryDraft, familiarity: int, first_choice: bool) -> Iterator[ScoredTerm]:
    base = _OWN + round(_PER_FAMILIARITY * familiarity) + _FIRST_CHOICE * first_choice
    base += _NOT_EVERYDAY * bool(draft.note and _MARKED.search(draft.note))
    for number, (sense, _, _) in enumerate(draft.english):
        score = base + _LATER_SENSE * bool(number) + _LATER_TERM * (number > 1)
        if "(" in sense:
            is_marked = sense[0] == "(" or "compounds" in sense or _NAME.search(sense)
            score += _NOT_EVERYDAY if is_marked else _QUALIFIED
        word_class = "" if number else _word_class(draft)
        for later, term in enumerate(sense_terms(sense) or [sense]):
            whole, worth = english_phrase(term), score + _LATER_TERM * bool(later)
            yield whole, word_class, worth
            if " " in whole:
                yield english_key(_MODIFIER.sub("", whole)), word_class, worth + _SHORTENED


def _word_class(draft: EntryDraft) -> str:
    """That of its first sense, as the core table or the MOE tags it."""
    tag = next((gloss.pos for gloss in draft.mandarin if gloss.pos), "")
    if tag == "動詞" or (tag.startswith("V") and tag != "VH"):
        return VERB
    return NOUN if tag in ("名詞", "Na", "Nc") else ""


def other_terms(draft: EntryDraft, commonness: int) -> Iterator[ScoredTerm]:
    """A sense counts for more the earlier its source lists it, and the more sources give it."""
    scores: dict[str, int] = {}
    ranks: dict[Source, int] = {}
    for text, source, _ in draft.english:
        rank = ranks[source] = ranks.get(source, -1) + 1
        if len(key := english_key(text)) <= _LONGEST_TERM:
            weight = _OTHERS[source] / (2 if "(" in text else 1)
            lateness = min(_LATER_OF_OTHERS * len(scores), _LATEST_OF_OTHERS)
            scores[key] = scores.get(key, -lateness) + round(weight / (1 + rank))
    return (
        (key, "", min(commonness + score, EVERYDAY_ENGLISH - 1)) for key, score in scores.items()
    )
