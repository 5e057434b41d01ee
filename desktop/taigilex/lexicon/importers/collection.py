"""The lexicon while it is being gathered in memory."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from taigilex.lexicon.importers.accents import accent_of
from taigilex.lexicon.keys import han_key, syllables_of
from taigilex.lexicon.schema import HeadwordKind, Source

UNREADABLE = "the reading is not Taiwanese syllables"
NO_READING = "no reading"
NO_HEADWORD = "its headword was not imported"


class Record(NamedTuple):
    """One source's account of one word."""

    source: Source
    han: str
    readings: list[str]
    mandarin: tuple[str, ...] = ()
    english: tuple[str, ...] = ()
    pos: str = ""
    proper: bool = False


class Gloss(NamedTuple):
    text: str
    source: Source
    pos: str


class EntryDraft:
    """An entry that sources are still adding to."""

    __slots__ = (
        "commonness", "definitions", "english", "han", "id", "kind", "mandarin", "note", "others",
        "pos", "proper", "reading", "register", "sources", "spellings",
    )  # fmt: skip

    def __init__(self, han: str, reading: str, proper: bool) -> None:
        self.id = 0
        self.han, self.reading, self.proper = han, reading, proper
        self.kind = HeadwordKind.OTHER
        self.register = self.definitions = self.note = ""
        self.commonness = 0.0
        self.pos: tuple[str, ...] = ()
        self.sources: tuple[Source, ...] = ()
        self.mandarin: tuple[Gloss, ...] = ()
        self.english: tuple[Gloss, ...] = ()
        self.others: tuple[tuple[str, str, str, str, Source], ...] = ()
        """Rows of the readings table, without the id."""
        self.spellings: tuple[tuple[str, str, str, Source], ...] = ()
        """Rows of the spellings table, without the id."""

    def __conform__(self, protocol: object) -> int:
        """Lets a row name its entry before ids are given out: sqlite3 binds it as the id."""
        return self.id

    def credit(self, source: Source) -> None:
        if source not in self.sources:
            self.sources += (source,)

    def add_mandarin(self, texts: Iterable[str], source: Source, pos: str = "") -> None:
        self.mandarin = _extended(self.mandarin, texts, source, pos)

    def add_english(self, texts: Iterable[str], source: Source, pos: str = "") -> None:
        self.english = _extended(self.english, texts, source, pos)


def _extended(
    glosses: tuple[Gloss, ...], texts: Iterable[str], source: Source, pos: str
) -> tuple[Gloss, ...]:
    for text in texts:
        if (gloss := Gloss(text, source, pos)) not in glosses:
            glosses += (gloss,)
    return glosses


def sound(reading: str) -> str:
    """A reading without its hyphenation, on which sources disagree."""
    return " ".join(reading.replace("-", " ").split())


class Collection:
    def __init__(self) -> None:
        self.drafts: list[EntryDraft] = []
        self.by_sound: dict[str, list[EntryDraft]] = {}
        self.by_han: dict[str, list[EntryDraft]] = {}
        self.rows: defaultdict[str, list[tuple[object, ...]]] = defaultdict(list)
        """Finished rows of the other tables; an EntryDraft stands for its id."""
        self.rejects: Counter[tuple[str, str]] = Counter()
        self.uses: Counter[tuple[str, str]] = Counter()
        """How often the examples use each word, by characters and sound."""
        self.localities: Counter[tuple[str, EntryDraft]] = Counter()
        """How many of the ten localities say this word for this Mandarin."""
        self.first_choice: dict[str, EntryDraft] = {}
        """The core table's best word for each Mandarin word."""
        self.places: dict[EntryDraft, int] = {}
        """The place, from 1, of each word that has our own English in a list of the commonest."""
        self.of_homophones: set[tuple[EntryDraft, str]] = set()
        """Mandarin that came with a word that sounds like the entry's, and may be another."""
        self.accent_pairs: dict[tuple[str, str], str] = {}
        """A character and its reading in the second accent give its reading in the first."""

    def reject(self, file: str, reason: str) -> None:
        self.rejects[file, reason] += 1

    def create(self, han: str, reading: str, proper: bool = False) -> EntryDraft:
        draft = EntryDraft(han, reading, proper)
        self.drafts.append(draft)
        self.by_sound.setdefault(sound(reading), []).append(draft)
        self._index_han(draft, han)
        return draft

    def absorb(self, draft: EntryDraft, record: Record) -> None:
        """Adds all that the record says to the entry."""
        draft.credit(record.source)
        if record.han:
            self.add_spelling(draft, record.han, record.readings[0], "headword", record.source)
        for reading in record.readings:
            if reading != draft.reading:
                accent = accent_of(draft.reading, reading)
                kind = "also" if accent is None else "accent"
                self.add_reading(draft, reading, kind, record.source)
        if record.mandarin:
            draft.add_mandarin(record.mandarin, record.source, record.pos)
        if record.english:
            draft.add_english(record.english, record.source, record.pos)

    def add_reading(
        self, draft: EntryDraft, reading: str, kind: str, source: Source, register: str = ""
    ) -> None:
        known = self.by_sound.setdefault(sound(reading), [])
        if draft not in known:
            known.append(draft)
            accent = accent_of(draft.reading, reading) or ""
            draft.others += ((reading, kind, accent, register, source),)

    def add_spelling(
        self, draft: EntryDraft, han: str, reading: str, kind: str, source: Source
    ) -> None:
        if (row := (han, reading, kind, source)) not in draft.spellings:
            draft.spellings += (row,)
            if han != draft.han:
                self._index_han(draft, han)

    def written(self, han: str, readings: list[str]) -> EntryDraft | None:
        """The entry that some source writes so and reads in one of these ways."""
        candidates = self.by_han.get(han_key(han))
        if not candidates:
            return None
        for reading in readings:
            homophones = self.by_sound.get(sound(reading), ())
            if found := [draft for draft in candidates if draft in homophones]:
                return min(found, key=lambda draft: _distance(draft, han, reading))
        return None

    def character_uses(self) -> Counter[tuple[str, str]]:
        """How many entries read each character as each syllable."""
        return Counter(
            pair
            for draft in self.drafts
            if len(syllables := syllables_of(draft.reading)) == len(draft.han)
            and draft.sources[0] is not Source.ITAIGI
            for pair in zip(draft.han, syllables, strict=True)
        )

    def _index_han(self, draft: EntryDraft, han: str) -> None:
        if han and draft not in (known := self.by_han.setdefault(han_key(han), [])):
            known.append(draft)


def _distance(draft: EntryDraft, han: str, reading: str) -> tuple[bool, ...]:
    """Neutral tone alone tells some words apart, as āu-ji̍t from āu--ji̍t."""
    return (
        draft.han != han,
        sound(draft.reading) != sound(reading),
        ("--" in draft.reading) != ("--" in reading),
    )
