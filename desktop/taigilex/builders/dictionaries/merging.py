"""Decides which entry, if any, another source's word already has."""

from collections.abc import Iterable

from taigilex.builders.dictionaries.collection import Collection, Draft, Record, sound
from taigilex.builders.dictionaries.respelling import Respelling
from taigilex.builders.dictionaries.romanisation import is_han, units
from taigilex.lexicon.keys import han_characters, syllables_of
from taigilex.lexicon.schema import Source

_ENOUGH = 2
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

    def add(self, record: Record) -> Draft:
        reading, draft = self._common_reading(record), None
        if record.han:
            han = self._respelling.sure(record.han, reading)
            for spelling in dict.fromkeys(
                [record.han, han, self._respelling.possible(han, reading)]
            ):
                draft = draft or self._collection.written(spelling, record.readings)
        else:
            han = self._characters_from_gloss(record)
        draft = draft or self._find(record._replace(han=han))
        draft = draft or self._collection.create(han, reading, record.proper)
        self._collection.absorb(draft, record)
        return draft

    def learn_characters(self) -> None:
        """Notes how each character is read, to find characters for sources that give none."""
        for draft in self._collection.drafts:
            syllables = syllables_of(draft.reading)
            if len(draft.han) == len(syllables):
                self._character_readings.update(zip(draft.han, syllables, strict=True))
        self._character_readings.update(self._collection.accent_pairs)

    def _join(self, record: Record, draft: Draft | None) -> bool:
        if draft:
            self._collection.absorb(draft, record)
        return draft is not None

    def _find(self, record: Record) -> Draft | None:
        readings = record.readings
        if record.han:
            if (first := self._first_accent(record.han, readings[0])) not in readings:
                readings = [*readings, first]
            if draft := self._collection.written(record.han, readings):
                return draft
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


def _evidence(record: Record, draft: Draft) -> int:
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


def _shared_meaning(record: Record, draft: Draft) -> int:
    glosses = {gloss.text for gloss in draft.mandarin}
    if any(text in glosses for text in record.mandarin):
        return 4
    if draft.han in record.mandarin:
        return 3
    if any(
        len(text) > 1 and is_han(text) and text in draft.definitions for text in record.mandarin
    ):
        return 2
    shared = set(han_characters("".join(record.mandarin))) - _EMPTY_WORDS
    if shared.isdisjoint(draft.han + "".join(glosses)):
        return 0
    return 1 if is_han(record.han) else 2
