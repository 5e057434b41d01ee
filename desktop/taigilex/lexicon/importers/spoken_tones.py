"""Mends readings that a source wrote as they are spoken: 今日 kin7-jit8 for kin1-jit8."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache

from taigilex.lexicon.importers.collection import Collection, Record
from taigilex.lexicon.keys import han_key, syllables_of
from taigilex.lexicon.schema import Source
from taigilex.phonology import Accent, change_tone, parse_syllable

_EDITED = (Source.MOE, Source.CORE, Source.TAIBUN)
_SYLLABLE = re.compile(r"[a-z]+\d")
# In this many of an edited source's words, a tone is that source's own reading of the character,
# as 訂 ting3 is Taihoa's. Chosen, not tuned.
_DELIBERATE = 4


@cache
def spoken_forms(sound: str) -> frozenset[str]:
    """What a syllable becomes inside a word, in any accent. Typists often keep its -h."""
    syllable = parse_syllable(sound)
    if syllable is None:
        return frozenset()
    forms = {change_tone(syllable, accent).numbered for accent in Accent}
    if syllable.final.endswith("h") and syllable.tone in (4, 8):
        forms.add(syllable._replace(tone=4 if syllable.tone == 8 else 8).numbered)
    return frozenset(forms - {sound})


def in_citation_tones(collection: Collection, records: list[Record]) -> list[Record]:
    """One source's records, each with the citation tones that the better sources give."""
    known: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for draft in collection.drafts:
        if draft.sources[0] in _EDITED:
            others = (other[0] for other in draft.others if other[-1] in _EDITED)
            for reading in (draft.reading, *others):
                for character, sound in _pairs(draft.han, reading):
                    known[character][sound] += 1
    edited = {(r.han, r.readings[0]) for r in records if r.source is not Source.ITAIGI}
    habits = Counter(pair for word in edited for pair in _pairs(*word))

    def mended(record: Record, reading: str) -> str:
        sounds = syllables_of(reading)
        for index, (character, sound) in enumerate(_pairs(record.han, reading)):
            is_odd = sound not in known[character] and habits[character, sound] < _DELIBERATE
            # A word's last syllable does not change; a lone one may have been cut from a phrase.
            if is_odd and (index + 1 < len(sounds) or _is_plain_character(record)):
                citations = (s for s, _ in known[character].most_common())
                sounds[index] = next((s for s in citations if sound in spoken_forms(s)), sound)
        if record.source is Source.ITAIGI:
            sounds = _as_listed(collection, record.han, sounds)
        remaining = iter(sounds)
        return _SYLLABLE.sub(lambda _: next(remaining), reading)

    return [
        record._replace(readings=list(dict.fromkeys(mended(record, r) for r in record.readings)))
        for record in records
    ]


def _is_plain_character(record: Record) -> bool:
    """One character in its usual sense, and not another word that borrows it."""
    return len(record.han) == 1 and (record.han in record.mandarin or len(record.readings) > 1)


def _pairs(han: str, reading: str) -> Iterator[tuple[str, str]]:
    sounds = syllables_of(reading)
    return zip(han, sounds if len(sounds) == len(han) else (), strict=False)


def _as_listed(collection: Collection, han: str, sounds: list[str]) -> list[str]:
    """The reading of the same characters in a dictionary, if `sounds` is that as it is spoken."""
    drafts = collection.by_han.get(han_key(han), ())
    listed = [syllables_of(r) for d in drafts for r in (d.reading, *(o[0] for o in d.others))]
    if sounds not in listed:
        for citation in listed:
            pairs = zip(sounds, citation, strict=False)
            is_spoken = all(said == cited or said in spoken_forms(cited) for said, cited in pairs)
            if is_spoken and len(citation) == len(sounds) and citation[-1] == sounds[-1]:
                return citation
    return sounds
