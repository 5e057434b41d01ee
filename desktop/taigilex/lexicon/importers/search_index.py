"""Makes the rows that searches match, each scored by how well its entry answers that term."""

import math
from collections.abc import Iterable, Iterator

from taigilex.lexicon.importers.collection import Collection, EntryDraft
from taigilex.lexicon.importers.english_terms import other_terms, own_terms
from taigilex.lexicon.keys import (
    Field,
    han_key,
    search_text,
    sound_key,
)
from taigilex.lexicon.schema import HeadwordKind, Source

Term = tuple[int, str, str, int, int]

# Plain ints, which sqlite3 binds far faster than enum members.
_HEADWORD_FIELD, _MANDARIN_FIELD, _SOUND_FIELD, _ENGLISH_FIELD = map(int, Field)

# A score is ten times the entry's commonness, plus these. All were chosen, not tuned.
_HEADWORD = {
    HeadwordKind.MAIN: 45,
    HeadwordKind.SHARED: 35,
    HeadwordKind.APPENDIX: 35,
    HeadwordKind.RELATED: 25,
}
_CORE_HEADWORD, _OTHER_HEADWORD = 45, 20
_VARIANT, _OTHER_READING, _READING = -15, 12, 35
_GLOSS = {
    Source.CORE: 20, Source.MOE: 10, Source.BASIC: 8, Source.TAIHOA: 6, Source.EMBREE: 4,
    Source.MARYKNOLL: 3, Source.PLACES: 3,
}  # fmt: skip
_CORE_FIRST_CHOICE = 25
_PER_LOCALITY, _MOST_LOCALITIES = 2, 10
# What a gloss loses for each one before it, and at most.
_LATER_MANDARIN, _LATEST_MANDARIN = 2, 12
# A very common word has many rare senses, for which its commonness should not speak.
_GLOSS_COMMONNESS_CAP = 70


def _familiarity(place: int) -> int:
    """From about 70 for the commonest word of running text, to 0 for the ten thousandth."""
    return max(0, round(12 * math.log(10_000 / (place + 30))))


class SearchIndex:
    def __init__(self, collection: Collection) -> None:
        self._collection = collection
        self._first_choice = collection.first_choice

    def terms(self, drafts: Iterable[EntryDraft]) -> Iterator[Term]:
        for draft in drafts:
            best: dict[tuple[int, str, str], int] = {}
            for field, term, tones, score in self._terms_of(draft):
                if term and score > best.get((field, term, tones), -1000):
                    best[field, term, tones] = score
            yield from [(*key, draft.id, score) for key, score in best.items()]

    def _terms_of(self, draft: EntryDraft) -> Iterator[tuple[int, str, str, int]]:
        place = self._collection.places.get(draft)
        familiarity = _familiarity(place) if place else 0
        base = round(draft.commonness * 10)
        capped = min(base, _GLOSS_COMMONNESS_CAP)
        base += familiarity // 2
        bonus = _CORE_HEADWORD if Source.CORE in draft.sources else _HEADWORD.get(draft.kind)
        yield _HEADWORD_FIELD, han_key(draft.han), "", base + (bonus or _OTHER_HEADWORD)
        for spelling in draft.spellings:
            if spelling[0] != draft.han:
                variant = _VARIANT if len(spelling[0]) == 1 else _OTHER_HEADWORD
                yield _HEADWORD_FIELD, han_key(spelling[0]), "", capped + variant
        yield _SOUND_FIELD, *sound_key(draft.reading), base + _READING
        for other in draft.others:
            yield _SOUND_FIELD, *sound_key(other[0]), capped + _OTHER_READING
        if draft.mandarin:
            for text, score in self._mandarin_scores(draft).items():
                yield _MANDARIN_FIELD, han_key(text), "", capped + score
        if place:
            chosen = any(self._first_choice.get(gloss.text) is draft for gloss in draft.mandarin)
            yield from [(_ENGLISH_FIELD, *term) for term in own_terms(draft, familiarity, chosen)]
        elif draft.english:
            yield from [(_ENGLISH_FIELD, *term) for term in other_terms(draft, capped)]

    def _mandarin_scores(self, draft: EntryDraft) -> dict[str, int]:
        scores: dict[str, int] = {}
        for text, source in dict.fromkeys(gloss[:2] for gloss in draft.mandarin):
            if text not in scores:
                scores[text] = -min(_LATER_MANDARIN * len(scores), _LATEST_MANDARIN)
                localities = min(self._collection.localities[text, draft], _MOST_LOCALITIES)
                scores[text] += _PER_LOCALITY * localities
                if self._first_choice.get(text) is draft:
                    scores[text] += _CORE_FIRST_CHOICE
            scores[text] += _GLOSS.get(source, 0)
        return scores

    def texts(self, drafts: Iterable[EntryDraft]) -> Iterator[tuple[int, str, str, str]]:
        """Rows of the full-text table."""
        for draft in drafts:
            written = [draft.han, *[row[0] for row in draft.spellings + draft.mandarin]]
            readings = [draft.reading, *[other[0] for other in draft.others]]
            english = [gloss.text for gloss in draft.english]
            yield draft.id, *search_text(dict.fromkeys(written), readings, english)
