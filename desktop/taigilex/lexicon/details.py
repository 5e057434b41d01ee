"""Loads entries, and everything that the dictionaries say about one."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby

from taigilex.lexicon.database import Database
from taigilex.lexicon.entries import (
    Entry,
    EntryDetails,
    Example,
    Link,
    LocalForm,
    LocalWords,
    OtherReading,
    Sense,
)
from taigilex.lexicon.names import CREDITS
from taigilex.lexicon.schema import Source
from taigilex.text.han import (
    han_characters,
)

_BATCH = 500


def load_entries(database: Database, ids: Sequence[int]) -> list[Entry]:
    """In the order of `ids`, without those that no entry has."""
    found: dict[int, Entry] = {}
    for start in range(0, len(ids), _BATCH):
        batch = ids[start : start + _BATCH]
        marks = ",".join("?" * len(batch))
        glosses: defaultdict[tuple[int, str], dict[str, str]] = defaultdict(dict)
        for entry_id, language, text, source in database.query(
            f"SELECT entry_id, language, text, source FROM glosses WHERE entry_id IN ({marks})"
            " ORDER BY entry_id, rowid",
            batch,
        ):
            glosses[entry_id, language][text] = source
        for entry_id, han, reading, sources, register, proper in database.query(
            "SELECT id, han, reading, sources, register, proper FROM entries"
            f" WHERE id IN ({marks})",
            batch,
        ):
            english = glosses[entry_id, "english"]
            found[entry_id] = Entry(
                entry_id, han, reading,
                tuple(glosses[entry_id, "mandarin"]), tuple(english),
                tuple(sources.split(",")), register, bool(proper),
                note="; ".join(glosses[entry_id, "note"]),
                model_written=Source.SENSES in english.values(),
                via_mandarin=Source.CEDICT in english.values(),
            )  # fmt: skip
    return [found[entry_id] for entry_id in ids if entry_id in found]


def load_details(database: Database, entry: Entry) -> EntryDetails:
    examples, links = _examples(database, entry), _links(database, entry)
    senses = tuple(
        Sense(
            pos,
            definition,
            source,
            tuple(examples[sense]),
            tuple(links[sense, "synonym"]),
            tuple(links[sense, "opposite"]),
        )
        for sense, pos, definition, source in database.query(
            "SELECT id, pos, definition, source FROM senses WHERE entry_id = ? ORDER BY id",
            (entry.id,),
        )
    )
    local = database.query(
        "SELECT locality, reading FROM local_readings WHERE entry_id = ? ORDER BY rowid",
        (entry.id,),
    )
    topics = database.query("SELECT topic FROM topics WHERE entry_id = ?", (entry.id,))
    return EntryDetails(
        entry=entry,
        readings=_other_readings(database, entry),
        variants=_variants(database, entry),
        senses=senses,
        examples=tuple(examples[None]),
        synonyms=tuple(links[None, "synonym"]),
        opposites=tuple(links[None, "opposite"]),
        local_readings=tuple(LocalForm(place, entry.han, reading) for place, reading in local),
        local_words=_local_words(database, entry),
        classifiers=_classifiers(database, entry),
        topics=tuple(topic for (topic,) in topics),
        credits=tuple(CREDITS[source] for source in entry.sources if source in CREDITS),
    )


def _examples(database: Database, entry: Entry) -> defaultdict[int | None, list[Example]]:
    by_sense = defaultdict(list)
    for sense, *row in database.query(
        "SELECT sense_id, han, reading, mandarin, english, source FROM examples"
        " WHERE entry_id = ? ORDER BY id",
        (entry.id,),
    ):
        by_sense[sense].append(Example(*row))
    return by_sense


def _links(database: Database, entry: Entry) -> defaultdict[tuple[int | None, str], list[Link]]:
    by_sense = defaultdict(list)
    for sense, kind, *row in database.query(
        "SELECT sense_id, r.kind, r.han, coalesce(reading, ''), target_id FROM relations r"
        " LEFT JOIN entries e ON e.id = target_id WHERE entry_id = ? ORDER BY r.rowid",
        (entry.id,),
    ):
        by_sense[sense, kind].append(Link(*row))
    return by_sense


def _other_readings(database: Database, entry: Entry) -> tuple[OtherReading, ...]:
    rows = database.query(
        "SELECT reading, kind, accent, register, source FROM readings WHERE entry_id = ?"
        " ORDER BY rowid",
        (entry.id,),
    )
    characters = database.query(
        "SELECT reading, 'character', accent, register, source FROM characters WHERE han = ?"
        " ORDER BY rowid",
        (entry.han,),
    )
    # The older dictionaries' extra readings would crowd out the MOE's.
    rows += [row for row in characters if row[4] == Source.MOE] or characters
    readings: dict[str, OtherReading] = {}
    for row in rows:
        if row[0] != entry.reading.lstrip("-"):
            readings.setdefault(row[0], OtherReading(*row))
    return tuple(readings.values())


def _variants(database: Database, entry: Entry) -> tuple[str, ...]:
    rows = database.query(
        "SELECT han FROM spellings WHERE entry_id = ? ORDER BY rowid", (entry.id,)
    )
    written = dict.fromkeys("".join(han_characters(han)) == han and han for (han,) in rows)
    return tuple(han for han in written if han and han != "".join(han_characters(entry.han)))


def _local_words(database: Database, entry: Entry) -> tuple[LocalWords, ...]:
    rows = database.query(
        "SELECT concept, mandarin, locality, han, reading FROM local_words WHERE concept IN"
        " (SELECT concept FROM local_words WHERE entry_id = ?) ORDER BY concept, rowid",
        (entry.id,),
    )
    return tuple(
        LocalWords(mandarin, tuple(LocalForm(*row[2:]) for row in group))
        for (_, mandarin), group in groupby(rows, key=lambda row: row[:2])
    )


def _classifiers(database: Database, entry: Entry) -> tuple[Link, ...]:
    rows = database.query(
        "SELECT c.han, c.reading, min(e.id) FROM classifiers c LEFT JOIN entries e"
        " ON e.han = c.han AND e.reading = c.reading WHERE entry_id = ? GROUP BY c.rowid",
        (entry.id,),
    )
    return tuple(Link(*row) for row in rows)
