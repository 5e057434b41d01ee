"""English for the other words, by way of their Mandarin, where that is unlikely to mislead.

A Mandarin equivalent shares one meaning with the word, and nothing says which. So a sense is
borrowed only when the equivalent has no other, or when two equivalents both have it.
"""

import re
from collections import Counter, defaultdict

from taigilex.lexicon.importers.cedict import Cedict
from taigilex.lexicon.importers.collection import Collection, EntryDraft
from taigilex.lexicon.keys import english_key
from taigilex.lexicon.schema import HeadwordKind, Source

_EDITED = frozenset([Source.MOE, Source.CORE])
_MOST_SENSES = 3
# A definition may open with the kind of thing that it defines: 海狗 does not mean "mammal".
_CATEGORY = re.compile(
    "(動物|植物|昆蟲|[用教]語|[國病地人星]名|類|稱謂|單位|疾病|樂器|節氣|行業|職業)$"
)
_IN_TAIWAN = re.compile("Taiwan|Taipei|Kaohsiung|Kinmen|Penghu")


def borrow_english(collection: Collection, cedict: Cedict) -> None:
    for draft in collection.drafts:
        # Look-alikes are often false friends (走 is "run"), so any real gloss overrules them.
        if not draft.mandarin and draft.han in cedict and _may_be_shared(draft):
            draft.credit(Source.CEDICT)
            draft.add_mandarin([draft.han], Source.CEDICT)
        if draft.english and all(gloss.source is Source.BASIC for gloss in draft.english):
            _check_basic(cedict, draft)
        if draft.mandarin and not draft.english and (senses := _lent(collection, cedict, draft)):
            draft.credit(Source.CEDICT)
            draft.add_english(senses, Source.CEDICT)


def _may_be_shared(draft: EntryDraft) -> bool:
    """A surname, or a character that the MOE has to explain, is not the Mandarin character."""
    return len(draft.han) > 1 or not (draft.definitions or draft.kind is HeadwordKind.APPENDIX)


def _check_basic(cedict: Cedict, draft: EntryDraft) -> None:
    """Basic Vocabulary has slips, such as "thank you" for a knife, so CC-CEDICT must agree."""
    words = {gloss.text for gloss in draft.mandarin if gloss.text in cedict}
    known = {key for word in words for key in _keys(cedict.meanings(word, draft.proper))}
    if known:
        draft.english = tuple(gloss for gloss in draft.english if english_key(gloss.text) in known)


def _keys(meanings: list[list[str]]) -> set[str]:
    return {english_key(sense) for meaning in meanings for sense in meaning}


def _lent(collection: Collection, cedict: Cedict, draft: EntryDraft) -> list[str]:
    vouchers: defaultdict[str, set[Source]] = defaultdict(set)
    for text, source, _ in draft.mandarin:
        if source is Source.MOE and text != draft.han and _CATEGORY.search(text):
            continue
        # One character has too many meanings, most of them in compounds.
        if len(text) > 1 and text in cedict and (draft, text) not in collection.of_homophones:
            vouchers[text].add(source)
    meanings = {word: cedict.meanings(word, draft.proper) for word in vouchers}
    sure = [word for word, sources in vouchers.items() if _is_sure(draft, word, sources)]
    lent = _agreed(meanings, sure) if len(meanings) > 1 else []
    for word in sure:
        # Where the MOE says that it is the Mandarin word, it has that word's meanings.
        if len(meanings[word]) == 1:
            lent += meanings[word][0]
        elif draft.kind is HeadwordKind.SHARED and word == draft.han:
            lent += [meaning[0] for meaning in meanings[word]]
    if _is_a_place(draft):  # 萬隆 is a station in Taipei, and Bandung only in Mandarin
        lent = [sense for sense in lent if _IN_TAIWAN.search(sense)]
    wordings = {english_key(sense): sense for sense in reversed(lent)}
    return list(dict.fromkeys(wordings[english_key(sense)] for sense in lent))[:_MOST_SENSES]


def _is_a_place(draft: EntryDraft) -> bool:
    listed = draft.kind is HeadwordKind.APPENDIX or draft.sources[0] is Source.PLACES
    return listed and not draft.definitions


def _is_sure(draft: EntryDraft, word: str, sources: set[Source]) -> bool:
    """Whether the word can be trusted to be an equivalent at all."""
    if sources & _EDITED or (draft.definitions and word in draft.definitions):
        return True
    if draft.definitions:
        return len(sources) > 1
    return sources != {Source.ITAIGI} or draft.sources[0] is Source.ITAIGI


def _agreed(meanings: dict[str, list[list[str]]], sure: list[str]) -> list[str]:
    """The senses of a sure equivalent that another equivalent has too."""
    keys = Counter(key for its in meanings.values() for key in _keys(its))
    senses = [sense for word in sure for meaning in meanings[word] for sense in meaning]
    return [sense for sense in senses if keys[english_key(sense)] > 1]
