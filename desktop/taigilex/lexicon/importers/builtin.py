"""The sources that arrive with pip: our core table and the taibun package's data."""

import re
from typing import Any

import msgpack

from taigilex.lexicon.importers.accents import accent_of
from taigilex.lexicon.importers.collection import UNREADABLE, Collection, EntryDraft, Record, sound
from taigilex.lexicon.importers.files import own_rows, package_file
from taigilex.lexicon.importers.merging import Merger
from taigilex.lexicon.importers.romanisation import hanlo, stored_reading, stored_readings, units
from taigilex.lexicon.keys import syllables_of
from taigilex.lexicon.schema import HeadwordKind, Source
from taigilex.paths import shipped
from taigilex.text.han import (
    is_han,
)

FOLDER = shipped("lexicon")

Pronunciations = dict[str, list[list[str]]]
"""Each character's readings; a reading that differs by accent has two forms."""

_SYLLABLE = re.compile(r"[a-z]+\d")


def import_core(collection: Collection) -> None:
    for path in sorted((FOLDER / "core").glob("*.tsv")):
        for row in own_rows(path):
            if len(row) < 4 or not (readings := stored_readings(row[3])):
                collection.reject(path.name, UNREADABLE)
                continue
            mandarin, pos, han = row[:3]
            word = han.replace(" ", "")  # spaces divide the words of a phrase
            draft = _core_entry(collection, word, readings, pos == "Nb")
            collection.absorb(draft, Record(Source.CORE, word, readings, (mandarin,), pos=pos))
            collection.first_choice.setdefault(mandarin, draft)
            collection.rows["core"].append((None, mandarin, pos, han, readings[0], draft))


def _core_entry(collection: Collection, han: str, readings: list[str], proper: bool) -> EntryDraft:
    draft = collection.written(han, readings)
    # Inside a word, neutral tone changes the meaning; before it, only the use.
    if draft and ("--" in draft.reading.lstrip("-")) == ("--" in readings[0].lstrip("-")):
        return draft
    return collection.create(han, readings[0], proper)


def mark_false_friends(collection: Collection) -> None:
    """Glosses the look-alikes that nothing else does, lest they get the Mandarin word's English."""
    for han, reading, mandarin in own_rows(FOLDER / "false_friends.tsv"):
        if (draft := collection.written(han, [reading])) and not draft.mandarin:
            draft.credit(Source.CORE)
            draft.add_mandarin([mandarin], Source.CORE)


def taibun_pronunciations(collection: Collection) -> Pronunciations:
    """taibun puts Zhangzhou's form first; here the one that the words so far prefer is first."""
    table: Pronunciations = {}
    uses = collection.character_uses()
    for character, readings in _taibun_table("prons").items():
        pairs = [pair for pair in map(stored_readings, readings) if pair]
        for pair in pairs:
            pair.sort(key=lambda reading: -uses[character, reading])
        table[character] = pairs
        firsts = {pair[0] for pair in pairs}
        for first, *others in pairs:
            if others and others[0] not in firsts:
                collection.accent_pairs.setdefault((character, sound(others[0])), sound(first))
    return table


def _taibun_table(name: str) -> dict[str, Any]:
    return dict(msgpack.unpackb(package_file("taibun", f"{name}.msgpack").read_bytes()))


def import_taibun(collection: Collection, merger: Merger, characters: Pronunciations) -> None:
    pairs = [(han, pair) for han, known in characters.items() for pair in known if len(pair) > 1]
    to_second = {(han, pair[0]): pair[1] for han, pair in pairs}
    to_first = {
        (han, pair[1]): pair[0] for han, pair in pairs if accent_of(*pair[:2]) == "zhangzhou"
    }
    varying = {han for han, _ in pairs}
    records = []
    for han, printed in _taibun_table("words").items():
        if not (reading := stored_reading(printed)):
            collection.reject("taibun", UNREADABLE)
            continue
        if not varying.isdisjoint(han):
            reading = _in_accent(han, reading, to_first)
        if not is_han(han) and (written := units(han, reading)):
            han = hanlo(written, reading)  # no font has its private-use characters
        records.append(Record(Source.TAIBUN, han, [reading], proper=printed[0].isupper()))
    merger.add_all(records)
    # taibun gives accents by character. The MOE gives them by word, and is not second-guessed.
    for draft in collection.drafts:
        if draft.kind is HeadwordKind.OTHER and not varying.isdisjoint(draft.han):
            second = _in_accent(draft.han, draft.reading, to_second)
            collection.add_reading(draft, second, "accent", Source.TAIBUN)
    _character_entries(collection, characters)


def _in_accent(han: str, reading: str, changes: dict[tuple[str, str], str]) -> str:
    if len(han) != len(syllables_of(reading)):
        return reading
    characters = iter(han)
    return _SYLLABLE.sub(lambda found: changes.get((next(characters), found[0]), found[0]), reading)


def _character_entries(collection: Collection, characters: Pronunciations) -> None:
    """Gives each reading of a character an entry, unless the MOE has its own list for it."""
    for character, pairs in characters.items():
        known = collection.by_han.get(character, ())
        if not is_han(character) or any(draft.kind is not HeadwordKind.OTHER for draft in known):
            continue
        for pair in pairs:
            if not (draft := collection.written(character, pair)):
                draft = collection.create(character, pair[0])
                draft.kind = HeadwordKind.BOUND
            collection.absorb(draft, Record(Source.TAIBUN, character, pair))
