"""The MOE dictionary's side tables: other readings, variants, localities, relations and names."""

from collections import Counter
from collections.abc import Iterator

from taigilex.lexicon.importers.collection import NO_HEADWORD, UNREADABLE, Collection, EntryDraft
from taigilex.lexicon.importers.moe import REGISTERS, MoeWords
from taigilex.lexicon.importers.romanisation import (
    stored_reading,
    stored_readings,
    without_asides,
)
from taigilex.lexicon.importers.spoken_tones import spoken_forms
from taigilex.lexicon.keys import han_key
from taigilex.lexicon.names import LOCALITIES
from taigilex.lexicon.schema import Source

_OTHER_READINGS = {"又唸作.csv": "also", "俗唸作.csv": "popular", "合音唸作.csv": "fused"}
_RELATIONS = {"近義": "synonym", "反義": "opposite"}


def import_side_tables(moe: MoeWords) -> None:
    _other_readings(moe)
    _local_readings(moe)
    _relations(moe)
    _names(moe, "姓.csv", "surname")
    _names(moe, "名.csv", "given")
    for draft, (_, _, variant) in _entry_rows(moe, "異用字.csv"):
        moe.collection.add_spelling(draft, variant, draft.reading, "variant", Source.MOE)


def _entry_rows(moe: MoeWords, file: str) -> Iterator[tuple[EntryDraft, list[str]]]:
    for row in moe.rows(file):
        if draft := moe.entries.get(row[0]):
            yield draft, row
        else:
            moe.collection.reject(file, NO_HEADWORD)


def _other_readings(moe: MoeWords) -> None:
    for file, kind in _OTHER_READINGS.items():
        for draft, (_, _, printed) in _entry_rows(moe, file):
            readings = stored_readings(without_asides(printed))
            if not readings:
                moe.collection.reject(file, UNREADABLE)
            for reading in readings:
                moe.collection.add_reading(draft, reading, kind, Source.MOE)


def _local_readings(moe: MoeWords) -> None:
    for draft, row in _entry_rows(moe, "語音差異.csv"):
        for locality, cell in zip(LOCALITIES, row[2:], strict=True):
            for printed in filter(None, cell.split(",")):
                if reading := stored_reading(printed):
                    moe.collection.rows["local_readings"].append((draft, locality, reading))
                else:
                    moe.collection.reject("語音差異.csv", UNREADABLE)


def _relations(moe: MoeWords) -> None:
    rows = moe.collection.rows["relations"]
    for name, kind in _RELATIONS.items():
        for draft, (_, _, target, han) in _entry_rows(moe, f"詞目tuì詞目{name}.csv"):
            rows.append((draft, None, kind, han, moe.entries.get(target)))
        file = f"義項tuì詞目{name}.csv"
        for sense, _, _, target, han in moe.rows(file):
            if sense in moe.senses:
                rows.append((moe.senses[sense], sense, kind, han, moe.entries.get(target)))
            else:
                moe.collection.reject(file, NO_HEADWORD)


def _names(moe: MoeWords, file: str, kind: str) -> None:
    for han, printed, order, note in moe.rows(file):
        readings = stored_readings(printed)
        if not readings:
            moe.collection.reject(file, UNREADABLE)
        rank = int(order) - 1 if order.isdigit() else 0
        moe.collection.rows["names"] += [
            (han, reading, kind, rank, REGISTERS.get(note, ""), Source.MOE) for reading in readings
        ]


def link_unread_relations(collection: Collection) -> None:
    """The MOE names some synonyms without a reading, which another dictionary may have."""
    rows = collection.rows["relations"]
    for index, (*start, han, target) in enumerate(rows):
        known = collection.by_han.get(han_key(str(han)), [])
        if target is None and len(known) == 1:
            rows[index] = (*start, han, known[0])


def import_local_words(moe: MoeWords) -> None:
    """Comes after the other dictionaries, whose words it may name too."""
    collection = moe.collection
    rows = []
    for concept, mandarin, locality, han, printed in moe.rows("詞彙比較.csv"):
        if readings := stored_readings(without_asides(printed).strip("-")):
            rows.append((concept, mandarin, locality, han.replace("--", ""), readings[0]))
        else:
            collection.reject("詞彙比較.csv", UNREADABLE)
    # A locality's own pronunciation is often no dictionary's, but another's for that word is.
    matches = Counter(
        (concept, han, draft)
        for concept, _, _, han, reading in rows
        if (draft := collection.written(han, [reading]))
    )
    entries = {(concept, han): draft for (concept, han, draft), _ in matches.most_common()[::-1]}
    places = Counter((concept, han) for concept, _, _, han, _ in rows)
    for concept, mandarin, locality, han, reading in rows:
        draft = entries.get((concept, han))
        collection.rows["local_words"].append((concept, mandarin, locality, han, reading, draft))
        if draft:
            draft.credit(Source.MOE)
            draft.add_mandarin([without_asides(mandarin)], Source.MOE)
            collection.localities[without_asides(mandarin), draft] = places[concept, han]


def character_readings(moe: MoeWords, from_examples: bool) -> Iterator[tuple[str, str]]:
    """Every reading that the MOE gives a character anywhere."""
    file = "漢字羅馬字對應.csv"
    found: dict[str, dict[str, str]] = {}
    for han, printed, places in moe.rows(file):
        if not from_examples and places == "例句":
            continue
        if reading := stored_reading(printed):
            found.setdefault(han.removeprefix("--"), {})[reading.removeprefix("--")] = places
        else:
            moe.collection.reject(file, UNREADABLE)
    for han, readings in found.items():
        # The survey of localities writes some syllables as it heard them: 伊 i7.
        spoken = {form for reading in readings for form in spoken_forms(reading)}
        for reading, places in readings.items():
            if places != "詞彙比較" or reading not in spoken:
                yield han, reading
