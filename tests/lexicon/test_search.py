import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taigilex.lexicon import Match, UserWord, to_traditional
from taigilex.phonology import Syllable


def han(entries):
    return [entry.han for entry in entries]


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("huat4-inn2", "發穎"), ("binatsai", "明仔載"), ("台灣", "臺灣"), ("医院", "病院"),
        ("癩𰣻", "癩𰣻"), ("今天", "今仔日"), ("吃", "食"), ("头发", "頭毛"), ("走", "走"),
        ("腳", "跤"), ("m̄知", "毋知"), ("食png", "食飯"), ("hoo7", "予"),
        ("eat", "食"), ("to eat", "食"), ("Tomorrow", "明仔載"), ("dogs", "狗"), ("run", "走"),
        ("謝謝！", "多謝"), ("你好？", "你好"), ("āu--ji̍t", "後日"),
    ],
)  # fmt: skip
def test_the_first_result(lexicon, query, first):
    assert lexicon.search(query)[0].han == first


@pytest.mark.parametrize(
    "query",
    [
        "chia̍h-pn̄g", "tsia̍h-pn̄g", "tsiah8-png7", "chiah8png7", "chiah png", "tsiahpng",
        "CHIAH-PNG", "chia8h-pn7g", "tsia̍h-png", " tsiah\u2011png ", "ｔｓｉａｈ　ｐｎｇ",
        "tsiah\u200bpng",
    ],
)  # fmt: skip
def test_romanisation_however_it_is_typed(lexicon, query):
    first = lexicon.search(query)[0]
    assert (first.han, first.match) == ("食飯", Match.EXACT)


@pytest.mark.parametrize("query", ["hō͘", "hōo", "hou7", "ho.7", unicodedata.normalize("NFD", "hō͘")])
def test_each_way_to_type_the_dotted_o(lexicon, query):
    assert {"予", "雨"} <= set(han(lexicon.search(query, 5)))


def test_a_typed_tone_must_match(lexicon):
    assert "買" in han(lexicon.search("be2"))
    assert "賣" not in han(lexicon.search("be2"))
    assert {"買", "賣"} <= set(han(lexicon.search("be")))
    assert lexicon.search("āu--ji̍t")[0].reading == "au7--jit8"


def test_each_reading_of_a_character_is_found(lexicon):
    assert {entry.reading for entry in lexicon.search("臆") if entry.han == "臆"} >= {"ik4", "ioh4"}


def test_another_accents_reading_finds_the_word(lexicon):
    assert lexicon.search("kue-nn̄g")[0][1:3] == ("雞卵", "ke1-nng7")


@pytest.mark.parametrize("query", ["電腦", "tsiah", "water"])
def test_exact_then_prefix_then_substring_and_each_entry_once(lexicon, query):
    found = lexicon.search(query, 5000)
    kinds = [list(Match).index(entry.match) for entry in found]
    assert kinds == sorted(kinds)
    assert set(kinds) == {0, 1, 2}
    assert len({entry.id for entry in found}) == len(found)
    assert lexicon.search(query, 3) == found[:3]


def test_a_word_stays_in_view_while_it_is_typed(lexicon):
    for word in ("bîn-á-chài", "binatsai", "tomorrow"):
        for end in range(5, len(word) + 1):
            assert "明仔載" in han(lexicon.search(word[:end])), word[:end]


def test_wildcards(lexicon):
    found = han(lexicon.search("?花"))
    assert len(found) > 10
    assert all(len(word) == 2 and word.endswith("花") for word in found[:10])
    assert "明仔載" in han(lexicon.search("明*載"))
    assert "明仔載" in han(lexicon.search("bin5-?-chai"))
    assert "食飯" in han(lexicon.search("ts?ah-p*"))
    assert all(entry.reading.endswith("-a2") for entry in lexicon.search("*-á", 10))
    assert lexicon.search("明*明*明*載") == []


@pytest.mark.parametrize(
    ("query", "meant"),
    [
        ("tsiah4-png2", "食飯"), ("bina zai", "明仔載"), ("tomorow", "明仔載"),
        ("明仔在", "明仔載"), ("我欲去病院看你", "病院"), ("bak-tsiuh", "目睭"),
    ],
)  # fmt: skip
def test_near_matches(lexicon, query, meant):
    found = lexicon.near_matches(query)
    assert meant in han(found)
    assert {entry.match for entry in found} == {Match.NEAR}


def test_words_with_a_syllable(lexicon):
    found = lexicon.with_syllable(Syllable("ts", "ui", 2), 30)
    assert found[0].han == "水"
    assert len(found) == 30
    assert all("tsui2" in entry.reading for entry in found)
    any_tone = lexicon.with_syllable(Syllable("ts", "ui", 2), 30, any_tone=True)
    assert "醉" in han(any_tone)


def test_finding_the_entries_of_a_sentences_word(lexicon):
    assert [entry.reading for entry in lexicon.find("長", "tng5")] == ["tng5"]
    assert len(lexicon.find("長")) > 2
    assert lexicon.find("雞", "kue1")[0].reading == "ke1"
    assert "食飯" in han(lexicon.find("", "tsiah8-png7"))
    assert lexicon.find("🙂") == []


def test_the_users_words_are_searched_like_any_other_and_come_first(builtin_lexicon):
    lexicon = builtin_lexicon
    lexicon.set_user_words([UserWord("咪咪貓", "mi1-mi1-niau1", ("貓",), ("my tabby",))])
    for query in ("咪咪貓", "貓", "猫", "miminiau", "mi-mi-ni", "my tabby", "咪?貓"):
        assert lexicon.search(query)[0].sources == ("user",), query
    entry = lexicon.find("咪咪貓")[0]
    assert lexicon.entry(entry.id) == entry
    assert lexicon.details(entry.id).credits[0].title == "Your own words"
    assert lexicon.near_matches("mi2-mi2-niau2")[0].han == "咪咪貓"
    assert lexicon.search("咪", 1)[0].han == "咪"  # an exact match still beats a prefix
    lexicon.set_user_words([])
    assert not lexicon.search("咪咪貓")


@pytest.mark.parametrize(
    "query",
    ['"', "'; DROP TABLE terms; --", "han : NEAR(a b)", "[.]%_", "\0", "^", "a" * 999, "-", " "],
    ids=range(9),
)
def test_syntax_in_a_query_is_only_text(builtin_lexicon, query):
    assert builtin_lexicon.search(query) == []
    assert builtin_lexicon.search(query + "\ud800") == []


@given(st.text() | st.text("tsiah-ⁿ8o͘.*?\"'食 台_()", max_size=12))
def test_no_text_makes_a_search_raise(builtin_lexicon, text):
    builtin_lexicon.set_user_words([UserWord(text, text, (text,), (text,))])
    assert len(builtin_lexicon.search(text, 3)) <= 3
    assert len(builtin_lexicon.near_matches(text, 3)) <= 3
    assert len(to_traditional(text)) == len(text)


def test_threads_share_a_lexicon(builtin_lexicon):
    queries = ["食", "tsui", "rain"] * 10
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(builtin_lexicon.search, queries))
    assert found == [builtin_lexicon.search(query) for query in queries]


@pytest.mark.parametrize(
    ("text", "traditional"),
    [
        ("头发很干", "頭髮很乾"),
        ("后面", "後面"),
        ("這台車只有三里", "這台車只有三里"),
        ("abc", "abc"),
    ],
)
def test_to_traditional(text, traditional):
    assert to_traditional(text) == traditional
