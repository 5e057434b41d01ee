import random

import pytest

from taigilex.lexicon import Match, UserWord
from taigilex.lexicon.ear.distance import syllables_like
from taigilex.lexicon.ear.mandarin import pinyin_of_zhuyin


@pytest.mark.parametrize(
    ("query", "meant"),
    [
        ("jia ba buay", "食飽未"), ("dosha", "多謝"), ("gam sha", "感謝"), ("paiseh", "歹勢"),
        ("pai say", "歹勢"), ("ah gong", "阿公"), ("母湯", "毋通"), ("呷霸", "食飽"),
        ("Paiseh la!", "歹勢"), ("ㄆㄞ ㄙㄟˇ", "歹勢"), ("ㄉㄛㄒㄧㄚ", "多謝"), ("拍謝", "歹勢"),
        ("phainn1-se3", "歹勢"), ("ㄟ曉", "會曉"), ("ginna", "囡仔"),
        ("ㄌㄧㄣ ㄐㄧㄨˋ", "啉酒"),
    ],
)  # fmt: skip
def test_the_word_that_was_heard_is_first(lexicon, query, meant):
    assert lexicon.search(query)[0].han == meant


def test_it_is_labelled(lexicon):
    assert lexicon.search("dosha")[0].match is Match.EAR


@pytest.mark.parametrize("query", ["to1-sia7", "tsiah png", "hospital", "醫院", "食飯", "多*"])
def test_a_query_that_is_well_spelt_gets_nothing_by_ear(lexicon, query):
    found = lexicon.search(query)
    assert found[0].match is Match.EXACT
    assert Match.EAR not in [entry.match for entry in found]


def test_exact_matches_come_first_and_do_not_hide_the_word_by_ear(lexicon):
    found = lexicon.search("gong")
    exact = sum(entry.match is Match.EXACT for entry in found)
    assert exact
    assert (found[exact].han, found[exact].match) == ("講", Match.EAR)


def test_a_tone_chooses_between_words_of_one_sound(lexicon):
    def place(query, han):
        return [*(entry.han for entry in lexicon.search(query)), han].index(han)

    assert place("ㄉㄠˋ", "斗") < place("ㄉㄠˊ", "斗")


def test_the_users_words_are_heard(builtin_lexicon):
    builtin_lexicon.set_user_words([UserWord("嘰哩咕嚕", "ki1-li1-ku1-lu1")])
    found = builtin_lexicon.search("geeleegooloo")[0]
    assert (found.han, found.match) == ("嘰哩咕嚕", Match.EAR)


def test_a_nearer_sound_costs_less():
    cost = {syllable: cost for cost, syllable in syllables_like("ba")}
    assert cost["pa"] == cost["ba"] == 0
    assert 0 < cost["pah"] < cost["pak"] < cost["pan"]
    assert "ka" not in cost


@pytest.mark.parametrize(
    ("zhuyin", "pinyin"),
    [("ㄐㄧㄚˇ", "jia3"), ("ㄍㄨㄥ", "gong"), ("ㄒㄧㄣ", "xin"), ("ㄕˋ", "shu4"), ("˙ㄇㄚ", "ma")],
)
def test_zhuyin_is_read_as_pinyin(zhuyin, pinyin):
    assert pinyin_of_zhuyin(zhuyin) == pinyin


def test_any_text_is_safe_to_search(builtin_lexicon):
    chooser = random.Random(0)
    pieces = [*"aeioubghjnm17 -'\"?.ㄅㄐㄧㄚㄥˊ˙ˉ呷霸𪜶ⁿ\u0301\u0358ㆠ{%", "la", "ah"]
    for _ in range(300):
        query = "".join(chooser.choices(pieces, k=chooser.randint(1, 7)))
        ids = [entry.id for entry in builtin_lexicon.search(query, 10)]
        assert len(set(ids)) == len(ids) <= 10
