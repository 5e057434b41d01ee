"""The dictionaries that give characters and Mandarin: Taihoa, iTaigi and the place names."""

import re
from pathlib import Path

from taigilex.lexicon.importers.collection import NO_READING, UNREADABLE, Collection, Record
from taigilex.lexicon.importers.files import csv_records, sheet_rows, whole_gloss
from taigilex.lexicon.importers.merging import Merger
from taigilex.lexicon.importers.romanisation import hanlo, stored_readings, units, without_asides
from taigilex.lexicon.importers.spoken_tones import in_citation_tones
from taigilex.lexicon.keys import han_key, syllables_of
from taigilex.lexicon.schema import Source
from taigilex.text.han import (
    is_han,
)

_TAIHOA_COLUMNS = 5  # the rest hold the editors' personal details
_PLACE = re.compile(r"(.+?)（(.+)）")
_MISMATCH = "characters and syllables differ in number"

_Rows = dict[tuple[str, str, str], list[str]]


def import_taihoa(collection: Collection, merger: Merger, path: Path) -> None:
    words: _Rows = {}
    unread = []
    for _, first, second, han, mandarin in sheet_rows(path, _TAIHOA_COLUMNS):
        if first:
            words.setdefault((han, first, second), []).append(mandarin)
        else:
            unread.append((han, mandarin))
    merger.add_all(_records(collection, words, Source.TAIHOA, path.name))
    for han, mandarin in unread:
        # With no reading, a row is of use only where its characters name one known word.
        drafts = collection.by_han.get(han_key(han), [])
        if len(drafts) == 1 and len(han) > 1:
            drafts[0].credit(Source.TAIHOA)
            drafts[0].add_mandarin(whole_gloss(mandarin), Source.TAIHOA)
        else:
            collection.reject(path.name, NO_READING)


def import_itaigi(collection: Collection, merger: Merger, path: Path) -> None:
    words: _Rows = {}
    for row in csv_records(path):
        words.setdefault((row["HanLoTaibunKip"], row["KipInput"], ""), []).append(row["HoaBun"])
    for record in _records(collection, words, Source.ITAIGI, path.name):
        merger.add(record)


def import_places(collection: Collection, merger: Merger, path: Path) -> None:
    records = []
    for line in filter(None, map(str.strip, path.read_text("utf-8-sig").splitlines())):
        found = _PLACE.fullmatch(line)
        readings = stored_readings(re.sub("[|｜]", "/", found[2])) if found else []
        if not found or not readings:
            collection.reject(path.name, UNREADABLE)
            continue
        records.append(Record(Source.PLACES, found[1], readings, (found[1],), proper=True))
    for record in in_citation_tones(collection, records):
        merger.add(record)
        collection.rows["names"] += [
            (record.han, reading, "place", rank, "", Source.PLACES)
            for rank, reading in enumerate(record.readings)
        ]


def _records(collection: Collection, words: _Rows, source: Source, file: str) -> list[Record]:
    records = []
    for (han, first, second), glosses in words.items():
        readings = stored_readings(f"{first}/{second}" if second else first)
        han = without_asides(han).split("/")[0].strip()
        # A slash sometimes divides only the syllables that differ, which leaves fragments.
        fitting = [reading for reading in readings if units(han, reading)]
        if not fitting and readings and not is_han(han) and any(map(str.isdigit, han)):
            longest = max(readings, key=lambda reading: len(syllables_of(reading)))
            fitting, han = [longest], "" if source is Source.TAIHOA else han
        if not fitting:
            collection.rejects[file, _MISMATCH if readings else UNREADABLE] += len(glosses)
            continue
        written = units(han, fitting[0])
        if written and not all(written):
            han = hanlo(written, fitting[0])
        mandarin = tuple(gloss for cell in glosses for gloss in whole_gloss(cell))
        proper = first[:1].isupper() and is_han(han)
        records.append(Record(source, han, fitting, mandarin, proper=proper))
    return in_citation_tones(collection, records)
