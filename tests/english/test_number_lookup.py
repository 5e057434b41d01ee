import pytest
from hypothesis import given
from hypothesis import strategies as st

from taigilex.english.numbers import Number, parse_number
from taigilex.reader.numbers.numerals import quantity


@given(st.integers(0, 10**15 - 1) | st.integers(0, 30_000), st.booleans())
def test_a_number_is_read_back_from_each_way_of_writing_it(value, ordinal):
    number = Number(value, ordinal)
    written = number.words, number.digits, "第" * ordinal + quantity(value).han
    assert {parse_number(text) for text in written} == {number}


@pytest.mark.parametrize(
    "text", ["", "and", "a", "one two", "ten ten", "0912", "9" * 40, "三四", "千萬", "萬一", "第"]
)
def test_what_is_not_one_number(text):
    assert parse_number(text) is None


@pytest.mark.parametrize(
    ("query", "han", "reading"),
    [
        ("seventeen", "十七", "tsap8-tshit4"),
        ("17", "十七", "tsap8-tshit4"),
        ("１７", "十七", "tsap8-tshit4"),
        ("two hundred and five", "兩百空五", "nng7-pah4 khong3-goo7"),
        ("三十五", "三十五", "sann1-tsap8-goo7"),
        ("third", "第三", "te7-sann1"),
        ("21st", "第二十一", "te7-ji7-tsap8-it4"),
        ("a million", "一百萬", "tsit8-pah4-ban7"),
        ("fifteen hundred", "一千五百", "tsit8-tshing1 goo7-pah4"),
    ],
)
def test_any_number_is_found(any_engine, query, han, reading):
    first = any_engine.lookup(query)[0]
    assert (first.han, first.reading.replace(" ", "-")) == (han, reading.replace(" ", "-"))
    assert first.english and not first.via_mandarin
    assert any_engine.lexicon.details(first).entry == first


def test_both_words_for_two_are_found_with_their_notes(any_engine):
    assert [(e.han, bool(e.note)) for e in any_engine.lookup("2", 2)] == [
        ("兩", True),
        ("二", True),
    ]


def test_a_word_that_is_also_a_number_keeps_its_other_meaning(any_engine):
    assert "秒" in [entry.han for entry in any_engine.lookup("second", 4)]
    assert any_engine.lookup("空")[0].han == "空"
