"""Our own English, what is borrowed for the other words, and how English queries rank."""

import re

import pytest

from taigilex.lexicon import HeadwordKind, Match, Source
from taigilex.lexicon.importers.borrowing import borrow_english
from taigilex.lexicon.importers.builtin import FOLDER
from taigilex.lexicon.importers.cedict import Cedict
from taigilex.lexicon.importers.collection import Collection, Record
from taigilex.lexicon.importers.files import own_rows
from taigilex.lexicon.importers.merging import Merger
from taigilex.phonology import parse_reading


def found(lexicon, query, limit=50):
    return [entry.han for entry in lexicon.search(query, limit)]


def test_the_tables_are_well_formed():
    rows = [row for path in (FOLDER / "english").glob("*.tsv") for row in own_rows(path)]
    assert len({tuple(row[:2]) for row in rows}) == len(rows) > 9000
    for han, reading, english, *note in rows:
        senses = english.split("; ")
        assert parse_reading(reading) and len(note) <= 1, han
        assert len(senses) <= 3 and all(each.count("(") == each.count(")") for each in senses), han
        assert re.search("[A-Za-z]", english), han


def test_our_senses_replace_the_borrowed_ones(lexicon):
    grandma, cat = lexicon.search("grandma")[0], lexicon.find("貓", "niau1")[0]
    assert (grandma.han, grandma.english) == ("阿媽", ("grandmother, grandma",))
    assert (cat.english, cat.model_written, cat.via_mandarin) == (("cat",), True, False)
    assert cat in lexicon.search("cat", 2)
    assert "刀仔" not in found(lexicon, "thank you")
    assert any("model-written" in credit.title for credit in lexicon.details(grandma).credits)


def test_a_note_reaches_the_entry(lexicon):
    assert "includes the listener" in lexicon.find("咱", "lan2")[0].note


def test_a_borrowed_sense_is_marked(lexicon):
    entry = lexicon.find("油畫")[0]
    assert entry.english and entry.via_mandarin and not entry.model_written


@pytest.mark.parametrize(
    ("query", "word"),
    [
        ("sun", "日頭"), ("song", "歌"), ("grandpa", "阿公"), ("thank you", "多謝"),
        ("to go", "去"), ("dogs", "狗"), ("eyes", "目睭"), ("went", "去"), ("happier", "歡喜"),
        ("neighbour", "厝邊"), ("a fly", "胡蠅"), ("to fly", "飛"), ("fever", "發燒"),
        ("Monday", "拜一"), ("last week", "頂禮拜"), ("left", "倒爿"), ("want", "欲"),
        ("hello", "你好"), ("li", "你"), ("lang", "人"), ("sūn", "順"), ("sun7", "順"),
    ],
)  # fmt: skip
def test_the_everyday_word_comes_first(lexicon, query, word):
    assert found(lexicon, query)[0] == word


def test_romanisation_follows_close_behind_an_english_word(lexicon):
    assert "順" in found(lexicon, "sun", 6)


def test_each_entry_says_how_it_matched(lexicon):
    matches = {entry.han: entry.match for entry in lexicon.search("tea", 500)}
    assert [matches[han] for han in ("茶", "老師", "奶茶")] == [
        Match.EXACT,
        Match.PREFIX,
        Match.INSIDE,
    ]


@pytest.fixture(scope="module")
def cedict():
    return Cedict()


def borrowed(cedict, *records, kind=HeadwordKind.OTHER):
    collection = Collection()
    drafts = {Merger(collection).add(record) for record in records}
    (draft,) = drafts
    draft.kind = kind
    borrow_english(collection, cedict)
    return [gloss.text for gloss in draft.english]


def taihoa(*mandarin):
    return Record(Source.TAIHOA, "試驗", ["tshi3-giam7"], mandarin)


def test_only_a_lone_or_an_agreed_sense_is_borrowed(cedict):
    assert borrowed(cedict, taihoa("鞋拔")) == ["shoehorn"]
    assert borrowed(cedict, taihoa("奶奶")) == []
    assert borrowed(cedict, taihoa("貓")) == []
    assert borrowed(cedict, taihoa("東西", "事物")) == ["thing", "object"]


def test_a_definitions_category_and_a_foreign_namesake_lend_nothing(cedict):
    assert borrowed(cedict, Record(Source.MOE, "海狗", ["hai2-kau2"], ("哺乳動物",))) == []
    station = Record(Source.MOE, "萬隆", ["ban7-liong5"], ("萬隆",))
    assert borrowed(cedict, station, kind=HeadwordKind.APPENDIX) == []


def test_a_slip_of_the_basic_vocabulary_is_dropped(cedict):
    slip = Record(Source.BASIC, "", ["to1-a2"], ("刀子",), ("thank you",))
    assert borrowed(cedict, slip) == ["knife"]


def test_nothing_is_borrowed_from_what_may_be_a_homophone():
    collection = Collection()
    merger = Merger(collection)
    words = [("公園", "kong1-hng5", "公園"), ("光園", "kong1-hng5", "亮處")]
    park, _ = [merger.add(Record(Source.CORE, han, [said], (its,))) for han, said, its in words]
    other = Record(Source.EMBREE, "", ["kong1-hng5"], ("公墓",), ("cemetery",))
    assert merger.add(other) is park
    assert not park.english and (park, "公墓") in collection.of_homophones
