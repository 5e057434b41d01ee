"""Gathers the readings of single characters from every source."""

from collections import Counter
from collections.abc import Iterable

from taigilex.lexicon.importers.accents import accent_of
from taigilex.lexicon.importers.builtin import Pronunciations
from taigilex.lexicon.importers.collection import Collection, sound
from taigilex.lexicon.keys import han_key
from taigilex.lexicon.schema import HeadwordKind, Source
from taigilex.text.han import (
    is_han,
)

_Pair = tuple[str, str]


def add_characters(
    collection: Collection, taibun: Pronunciations, moe: Iterable[_Pair], uses: Counter[_Pair]
) -> None:
    found: dict[_Pair, tuple[str, Source]] = {}  # its register and source
    for draft in collection.drafts:
        if len(draft.han) == 1 and draft.sources[0] in (Source.MOE, Source.CORE):
            for reading in (draft.reading, *(other[0] for other in draft.others)):
                if not found.get((draft.han, sound(reading)), ("",))[0]:
                    found[draft.han, sound(reading)] = draft.register, draft.sources[0]
    for name, read, kind, _, register, _ in collection.rows["names"]:
        pair = str(name), str(read)
        if kind == "given" and not found.get(pair, ("",))[0]:
            found[pair] = str(register), Source.MOE
    for pair in moe:
        found.setdefault(pair, ("", Source.MOE))
    for han, pairs in taibun.items():
        for reading in (reading for pair in pairs for reading in pair):
            found.setdefault((han, sound(reading)), ("", Source.TAIBUN))
    for draft in collection.drafts:
        if len(draft.han) == 1 and draft.sources[0] in (Source.TAIBUN, Source.TAIHOA):
            found.setdefault((draft.han, sound(draft.reading)), ("", draft.sources[0]))
    _store(collection, found, uses)


def _store(
    collection: Collection, found: dict[_Pair, tuple[str, Source]], uses: Counter[_Pair]
) -> None:
    unlisted = {han for han, _ in found if han_key(han) not in collection.by_han}
    for han, reading in sorted(found, key=lambda pair: (pair[0], -uses[pair])):
        if len(han) != 1 or not is_han(han) or " " in reading:
            continue
        register, source = found[han, reading]
        first = collection.accent_pairs.get((han, reading), "")
        accent = (accent_of(first, reading) or "") if first else ""
        row = (han, reading, register, accent, first, uses[han, reading], source)
        collection.rows["characters"].append(row)
        if han in unlisted:  # so that a rare character of someone's name can be looked up
            draft = collection.create(han, reading)
            draft.kind, draft.register = HeadwordKind.BOUND, register
            draft.credit(source)
