"""Decides which entry, if any, another source's word already has."""

import re
from collections.abc import Iterable

from taigilex.lexicon.importers.accents import accent_of
from taigilex.lexicon.importers.collection import Collection, EntryDraft, Record, sound
from taigilex.lexicon.importers.respelling import Respelling
from taigilex.lexicon.importers.romanisation import units
from taigilex.lexicon.keys import han_key, syllables_of
from taigilex.lexicon.schema import Source
from taigilex.text.han import (
    han_characters,
    is_han,
)

_ENOUGH = 2  # chosen, not tuned
_SAME_MEANING = 3
# Some books write the consonant that 仔 takes from the syllable before it: gín-ná for gín-á.
_LINKED_A = re.compile(r"((?:[mnptk]|ng)\d-)(?:ng|[mnblg])a2\b")
_EMPTY_WORDS = frozenset("的地得子了不人一之")


class Merger:
    def __init__(self, collection: Collection) -> None:
        self._collection = collection
        self._respelling = Respelling()
        self._character_readings: set[tuple[str, str]] = set()

    def add_all(self, records: Iterable[Record]) -> None:
        """Words that are plainly known go first, and teach the source's spelling for the rest."""
        unknown = [record for record in records if not self._join(record, self._find(record))]
        self._respelling.learn(self._collection)
        for record in unknown:
            self.add(record)

    def add(self, record: Record) -> EntryDraft:
        reading = self._common_reading(record)
        if record.han:
            han = self._respelling.sure(record.han, reading)
            possible = self._respelling.possible(han, reading)
            draft = (
                self._written(record, [record.han, han, possible])
                if possible != record.han
                else None
            )
        else:
            han, draft = self._characters_from_gloss(record), None
        draft = draft or self._find(record if han == record.han else record._replace(han=han))
        if not draft and (draft := self._same_but_for_its_reading(record, han)):
            record = record._replace(readings=_believable(record, draft))
        draft = draft or self._collection.create(han, reading, record.proper)
        self._absorb(draft, record)
        return draft

    def _absorb(self, draft: EntryDraft, record: Record) -> None:
        """A word that joins by little more than its sound may be another, and lends no English."""
        if (record.mandarin or record.english) and self._may_be_another(record, draft):
            self._collection.of_homophones.update((draft, text) for text in record.mandarin)
            record = record._replace(english=())
        self._collection.absorb(draft, record)

    def _may_be_another(self, record: Record, draft: EntryDraft) -> bool:
        if not draft.sources or record.han == draft.han or len(syllables_of(draft.reading)) > 2:
            return False
        if any(record.han == han for han, *_ in draft.spellings):
            return False
        if not record.han and len(self._collection.by_sound[sound(draft.reading)]) == 1:
            return _shared_meaning(record, draft) < _ENOUGH
        return _shared_meaning(record, draft) < _SAME_MEANING

    def _written(self, record: Record, spellings: Iterable[str]) -> EntryDraft | None:
        found = (self._collection.written(han, record.readings) for han in spellings)
        return next(filter(None, found), None)

    def _same_but_for_its_reading(self, record: Record, han: str) -> EntryDraft | None:
        """A word of several characters with the same meaning is the same word, said another way."""
        if len(han) > 1 and record.mandarin:
            for draft in self._collection.by_han.get(han_key(han), ()):
                if _shared_meaning(record, draft) >= _ENOUGH and _alike(
                    record.readings[0], draft.reading
                ):
                    return draft
        return None

    def learn_characters(self) -> None:
        """Notes how each character is read, to find characters for sources that give none."""
        self._character_readings.update(self._collection.character_uses())
        self._character_readings.update(self._collection.accent_pairs)

    def _join(self, record: Record, draft: EntryDraft | None) -> bool:
        if draft:
            self._absorb(draft, record)
        return draft is not None

    def _find(self, record: Record) -> EntryDraft | None:
        readings = record.readings
        if han_key(record.han) in self._collection.by_han:
            if (first := self._first_accent(record.han, readings[0])) not in readings:
                readings = [*readings, first]
            if draft := self._collection.written(record.han, readings):
                return draft
        if "a2" in readings[0] and (plain := _LINKED_A.sub(r"\1a2", readings[0])) != readings[0]:
            readings = [*readings, plain]
        best, most = None, _ENOUGH - 1
        for reading in readings:
            for draft in self._collection.by_sound.get(sound(reading), ()):
                if (evidence := _evidence(record, draft)) > most:
                    best, most = draft, evidence
        return best

    def _common_reading(self, record: Record) -> str:
        if len(record.readings) == 1:
            return record.readings[0]
        return min(record.readings, key=lambda each: self._first_accent(record.han, each) != each)

    def _first_accent(self, han: str, reading: str) -> str:
        syllables, pairs = syllables_of(reading), self._collection.accent_pairs
        if len(han) != len(syllables):
            return reading
        first = [pairs.get(pair, pair[1]) for pair in zip(han, syllables, strict=True)]
        return reading if first == syllables else "-".join(first)

    def _characters_from_gloss(self, record: Record) -> str:
        """A Mandarin gloss whose characters are read just so is how the word is written."""
        syllables = syllables_of(record.readings[0])
        for gloss in record.mandarin:
            if len(gloss) == len(syllables) and self._character_readings.issuperset(
                zip(gloss, syllables, strict=True)
            ):
                return gloss
        return ""


def _alike(one: str, other: str) -> bool:
    """Whether two readings differ only as accents and slips do, and not as 文 does from 白."""
    ones, others = syllables_of(one), syllables_of(other)
    return len(ones) == len(others) and all(
        a[:-1] == b[:-1] or accent_of(a, b) is not None for a, b in zip(ones, others, strict=True)
    )


def _believable(record: Record, draft: EntryDraft) -> list[str]:
    """In a crowd-sourced row, a tone that no dictionary gives is most often a slip."""
    if record.source is not Source.ITAIGI:
        return record.readings
    accents = [each for each in record.readings if accent_of(draft.reading, each) is not None]
    return accents or [draft.reading]


def _evidence(record: Record, draft: EntryDraft) -> int:
    """How strongly two words that sound alike but are written differently seem to be one."""
    length = len(syllables_of(draft.reading))
    ours, theirs = units(record.han, record.readings[0]), units(draft.han, draft.reading)
    same = clashes = 0
    if ours and theirs:
        pairs = [(one, other) for one, other in zip(ours, theirs, strict=False) if one and other]
        same = sum(one == other for one, other in pairs)
        clashes = len(pairs) - same
    if clashes and (record.proper or draft.proper or record.source is Source.CORE):
        return 0  # names that sound alike are different names; the core table is spelled as meant
    meaning = _shared_meaning(record, draft)
    if clashes:
        return (meaning if meaning >= _ENOUGH else 0) + (_ENOUGH if same >= 3 * clashes else 0)
    return meaning + min(length - 1, 2) + min(same, 1)


def _shared_meaning(record: Record, draft: EntryDraft) -> int:
    glosses = {gloss.text for gloss in draft.mandarin}
    if any(text in glosses for text in record.mandarin):
        return 4
    if draft.han in record.mandarin:
        return _SAME_MEANING
    if any(
        len(text) > 1 and is_han(text) and text in draft.definitions for text in record.mandarin
    ):
        return 2
    shared = set(han_characters("".join(record.mandarin))) - _EMPTY_WORDS
    if shared.isdisjoint(draft.han + "".join(glosses)):
        return 0
    return 1 if is_han(record.han) else 2
