"""Puts entries in order of commonness, and each entry's glosses in order of trust."""

import math
from collections import Counter

from taigilex.lexicon.importers.collection import Collection, EntryDraft, Gloss, sound
from taigilex.lexicon.keys import english_key
from taigilex.lexicon.schema import HeadwordKind, Source

TRUST = {source: place for place, source in enumerate(Source)}

# No source gives frequencies. A word is common if the examples use it and small dictionaries
# found room for it. Every weight here was chosen, not tuned.
_BY_SOURCE = {
    Source.CORE: 2.0, Source.BASIC: 1.0, Source.TAIHOA: 0.6, Source.TAIBUN: 0.4,
    Source.EMBREE: 0.3, Source.MARYKNOLL: 0.3, Source.PLACES: 0.2, Source.MOE: 0.2,
}  # fmt: skip
_BY_KIND = {
    HeadwordKind.MAIN: 1.3,
    HeadwordKind.SHARED: 1.0,
    HeadwordKind.RELATED: 0.5,
    HeadwordKind.APPENDIX: 0.3,
}
_PER_COMPOUND = 0.25
_PER_CORE_GLOSS = 0.3
_FUNCTION_WORD = 1.5
_FUNCTION_TAGS = frozenset(["Nh", "Nep", "Neu", "P", "DE", "SHI", "V_2", "Dfa", "VCL", "Caa", "T"])
_VOTES = {Source.CORE: 2.0, Source.MOE: 1.5, Source.BASIC: 1.5, Source.ITAIGI: 0.3}
_FIRST_CHOICE_VOTE = 2.0


def order_mandarin(collection: Collection) -> None:
    phrases = " ".join(collection.first_choice)
    for draft in collection.drafts:
        if len(draft.mandarin) > 1:
            draft.mandarin = _agreed_first(draft.mandarin, _core_votes(draft, collection, phrases))


def order_english(collection: Collection) -> None:
    """Sources that say "sell" and "to sell" agree, and the first one's wording is kept."""
    for draft in collection.drafts:
        if draft.english and draft.english[0].source is not draft.english[-1].source:
            wordings: dict[str, str] = {}
            glosses = tuple(
                Gloss(
                    text if "(" in text else wordings.setdefault(english_key(text), text),
                    source,
                    pos,
                )
                for text, source, pos in draft.english
            )
            draft.english = _agreed_first(tuple(dict.fromkeys(glosses)), {})


def _core_votes(draft: EntryDraft, collection: Collection, phrases: str) -> dict[str, float]:
    """Of the Mandarin words for which it is the first choice, everyday ones are in most phrases."""
    tags = {
        text: pos
        for text, source, pos in draft.mandarin
        if source is Source.CORE and collection.first_choice.get(text) is draft
    }
    votes = {}
    for word, pos in tags.items():
        # A noun of one character is in many phrases only as part of its usual form: 衣 of 衣服.
        clipped = len(word) == 1 and pos == "Na" and sum(word in other for other in tags) > 1
        rarity = 0 if word == draft.han else 1 if clipped else 1 / (phrases.count(word) + 1)
        votes[word] = _FIRST_CHOICE_VOTE - rarity
    return votes


def _agreed_first(glosses: tuple[Gloss, ...], votes: dict[str, float]) -> tuple[Gloss, ...]:
    for text, source in dict.fromkeys(gloss[:2] for gloss in glosses):
        votes[text] = votes.get(text, 0) + _VOTES.get(source, 1.0)
    place = {text: at for at, text in enumerate(dict.fromkeys(gloss.text for gloss in glosses))}
    return tuple(sorted(glosses, key=lambda gloss: (-votes[gloss.text], place[gloss.text])))


def number_entries(collection: Collection, character_uses: Counter[tuple[str, str]]) -> None:
    """Sorts the drafts, commonest first, and gives out their ids."""
    for draft in collection.drafts:
        draft.commonness = round(_commonness(draft, collection, character_uses), 2)
        if len(draft.sources) > 1:
            draft.sources = tuple(sorted(draft.sources, key=TRUST.__getitem__))
    collection.drafts.sort(key=lambda draft: (-draft.commonness, len(draft.reading)))
    for number, draft in enumerate(collection.drafts, 1):
        draft.id = number


def _commonness(
    draft: EntryDraft, collection: Collection, character_uses: Counter[tuple[str, str]]
) -> float:
    if draft.sources[0] is Source.ITAIGI and set(draft.sources) <= {Source.ITAIGI, Source.CEDICT}:
        return 0.0
    word = draft.han, sound(draft.reading)
    score = sum([_BY_SOURCE.get(source, 0.1) for source in draft.sources])
    score += _BY_KIND.get(draft.kind, 0.0) + math.log1p(collection.uses.get(word, 0))
    if len(draft.han) == 1:
        score += _PER_COMPOUND * math.log1p(character_uses.get(word, 0))
    if Source.CORE in draft.sources:
        tags = [gloss.pos for gloss in draft.mandarin if gloss.source is Source.CORE]
        score += _PER_CORE_GLOSS * math.log(len(tags) or 1)
        if len(draft.han) == 1 and not collection.uses and not _FUNCTION_TAGS.isdisjoint(tags):
            score += _FUNCTION_WORD  # with no examples to count, nothing else shows how common
    return score / 2 if draft.kind is HeadwordKind.BOUND or not draft.han else score
