"""Imports every source at hand, most trusted first, so that the best one names each entry."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from taigilex.lexicon.importers import builtin, english_dictionaries, moe_tables, ranking, taihoa
from taigilex.lexicon.importers.borrowing import borrow_english
from taigilex.lexicon.importers.cedict import Cedict
from taigilex.lexicon.importers.characters import add_characters
from taigilex.lexicon.importers.collection import Collection
from taigilex.lexicon.importers.merging import Merger
from taigilex.lexicon.importers.moe import MoeWords
from taigilex.lexicon.importers.own_english import add_own_english
from taigilex.progress import Progress

NEWS_FILES = ("斷詞華語.txt", "自動標人工改漢字.txt", "自動標人工改音標.txt")
_IMPORTERS = (
    ("Taihoa", "TaiHoa20170516_fix20201006.xlsx", taihoa.import_taihoa),
    ("place names", "places_and_address.txt", taihoa.import_places),
    ("iTaigi", "ChhoeTaigi_iTaigiHoataiTuichiautian.csv", taihoa.import_itaigi),
    (
        "Basic Vocabulary",
        "ChhoeTaigi_TaioanPehoeKichhooGiku.csv",
        english_dictionaries.import_basic,
    ),
    ("Embree", "EmbreeTaigiDict20201102.xlsx", english_dictionaries.import_embree),
    ("Maryknoll", "Mkdictionary2013_fix20201201.xlsx", english_dictionaries.import_maryknoll),
)


class HeldOut(NamedTuple):
    """What a build for measuring leaves out."""

    example: Callable[[str], bool]
    """True for the characters of a MOE example to leave out."""
    news_from: int
    """The first line of the news to leave out."""


def gather(
    files: Mapping[str, Path], progress: Progress, held_out: HeldOut | None = None
) -> Collection:
    """`files` holds the packs' files by name; with none, this gathers the built-in data."""
    collection = Collection()
    merger = Merger(collection)
    progress("Reading CC-CEDICT", 0)
    cedict = Cedict()
    collection.rows["mandarin_words"] += cedict.rows
    moe = MoeWords(collection, files) if "詞目.csv" in files else None
    if moe:
        progress("Reading the MOE dictionary", 0.05)
        moe.import_headwords()
        moe.import_senses(cedict)
        moe.import_examples(lambda han: not (held_out and held_out.example(han)))
        moe_tables.import_side_tables(moe)
    progress("Reading the built-in words", 0.15)
    builtin.import_core(collection)
    pronunciations = builtin.taibun_pronunciations(collection)
    builtin.import_taibun(collection, merger, pronunciations)
    for step, (title, name, importer) in enumerate(_IMPORTERS):
        if name in files:
            progress(f"Reading {title}", 0.25 + 0.1 * step)
            if title in ("Basic Vocabulary", "Embree"):
                merger.learn_characters()
            importer(collection, merger, files[name])
    if moe:
        moe_tables.import_local_words(moe)
        moe_tables.link_unread_relations(collection)
    if NEWS_FILES[0] in files:
        collection.rows["news"] += _news(collection, files, held_out)
    progress("Ranking the entries", 0.85)
    uses = collection.character_uses()
    listed = moe_tables.character_readings(moe, from_examples=not held_out) if moe else ()
    add_characters(collection, pronunciations, listed, uses)
    builtin.mark_false_friends(collection)
    add_own_english(collection)
    ranking.order_mandarin(collection)
    progress("Ranking the entries", 0.9)
    borrow_english(collection, cedict)
    ranking.order_english(collection)
    ranking.number_entries(collection, uses)
    return collection


def news_lines(files: Mapping[str, Path]) -> list[tuple[str, ...]]:
    """Mandarin, characters and reading of each clause."""
    columns = [files[name].read_text("utf-8").removesuffix("\n").split("\n") for name in NEWS_FILES]
    return [tuple(map(str.strip, line)) for line in zip(*columns, strict=True)]


def _news(
    collection: Collection, files: Mapping[str, Path], held_out: HeldOut | None
) -> Iterator[tuple[object, ...]]:
    for number, line in enumerate(news_lines(files)[: held_out.news_from if held_out else None]):
        if all(line):
            yield number, *line
        else:
            collection.reject(NEWS_FILES[0], "one side of the pair is empty")
