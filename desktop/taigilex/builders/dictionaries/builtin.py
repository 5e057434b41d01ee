"""The sources that arrive with pip: our core table and the taibun package's data."""

import re

import msgpack

from taigilex.builders.dictionaries.collection import UNREADABLE, Collection, Draft, Record, sound
from taigilex.builders.dictionaries.files import own_rows, package_file
from taigilex.builders.dictionaries.merging import Merger
from taigilex.builders.dictionaries.romanisation import stored_reading, stored_readings
from taigilex.lexicon.keys import syllables_of
from taigilex.lexicon.schema import Kind, Source
from taigilex.paths import RESOURCES

Pronunciations = dict[str, list[list[str]]]
"""Each character's readings; a reading that differs by accent has two forms."""

_SYLLABLE = re.compile(r"[a-z]+\d")


def import_core(collection: Collection) -> None:
    for path in sorted((RESOURCES / "core").glob("*.tsv")):
        for row in own_rows(path):
            if len(row) < 4 or not (readings := stored_readings(row[3])):
                collection.reject(path.name, UNREADABLE)
                continue
            mandarin, pos, han = row[:3]
            word = han.replace(" ", "")  # spaces divide the words of a phrase
            draft = _core_entry(collection, word, readings, pos == "Nb")
            collection.absorb(draft, Record(Source.CORE, word, readings, (mandarin,), pos=pos))
            collection.rows["core"].append((None, mandarin, pos, han, readings[0], draft))


def _core_entry(collection: Collection, han: str, readings: list[str], proper: bool) -> Draft:
    draft = collection.written(han, readings)
    # Inside a word, neutral tone changes the meaning; before it, only the use.
    if draft and ("--" in draft.reading.lstrip("-")) == ("--" in readings[0].lstrip("-")):
        return draft
    return collection.create(han, readings[0], proper)


def taibun_pronunciations(collection: Collection) -> Pronunciations:
    printed = msgpack.unpackb(package_file("taibun", "prons.msgpack").read_bytes())
    table: Pronunciations = {}
    for character, readings in printed.items():
        table[character] = [pair for pair in map(stored_readings, readings) if pair]
        firsts = {pair[0] for pair in table[character]}
        for first, *others in table[character]:
            if others and others[0] not in firsts:
                collection.accent_pairs.setdefault((character, sound(others[0])), sound(first))
    return table


def import_taibun(collection: Collection, merger: Merger, characters: Pronunciations) -> None:
    second_accent = {
        (character, pair[0]): pair[1]
        for character, pairs in characters.items()
        for pair in pairs
        if len(pair) > 1
    }
    varying = {character for character, _ in second_accent}
    records = []
    for han, printed in msgpack.unpackb(
        package_file("taibun", "words.msgpack").read_bytes()
    ).items():
        if not (reading := stored_reading(printed)):
            collection.reject("taibun", UNREADABLE)
            continue
        readings = [reading]
        if not varying.isdisjoint(han) and len(han) == len(syllables_of(reading)):
            readings.append(_in_accent(han, reading, second_accent))
        records.append(Record(Source.TAIBUN, han, readings, proper=printed[0].isupper()))
    merger.add_all(records)
    _character_entries(collection, characters)


def _in_accent(han: str, reading: str, second_accent: dict[tuple[str, str], str]) -> str:
    characters = iter(han)
    return _SYLLABLE.sub(
        lambda found: second_accent.get((next(characters), found[0]), found[0]), reading
    )


def _character_entries(collection: Collection, characters: Pronunciations) -> None:
    """Gives each reading of a character an entry, unless the MOE has its own list for it."""
    for character, pairs in characters.items():
        if any(draft.kind is not Kind.OTHER for draft in collection.by_han.get(character, ())):
            continue
        for pair in pairs:
            if not (draft := collection.written(character, pair)):
                draft = collection.create(character, pair[0])
                draft.kind = Kind.BOUND
            collection.absorb(draft, Record(Source.TAIBUN, character, pair))
