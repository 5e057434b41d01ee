import pytest

from taigilex.text.han import han_characters, has_han, is_han
from taigilex.text.names import PersonName, common_surnames, divide_name, names_at
from taigilex.text.numerals import DIGIT_VALUES, NUMERALS, ZEROS


@pytest.mark.parametrize("character", "食々〇㐀𪜶𰣻\uf900")
def test_han_characters_of_every_block(character):
    assert is_han(character)
    assert han_characters(f"a{character}，") == [character]


@pytest.mark.parametrize("text", ["", "a", "ㄅ", "，", "あ", "䷀", "\ue701"])
def test_what_is_not_han(text):
    assert not is_han(text)
    assert not has_han(text)


def test_only_taiwanese_counts_with_the_character_for_empty():
    assert "空" in ZEROS
    assert "空" not in NUMERALS
    assert DIGIT_VALUES["兩"] == DIGIT_VALUES["二"] == 2


@pytest.mark.parametrize(
    ("text", "start", "name"),
    [
        ("阿明來矣", 0, PersonName(prefix="阿", given="明")),
        ("老陳來了", 0, PersonName(prefix="老", surname="陳")),
        ("伊姓黃。", 2, PersonName(surname="黃")),
        ("歐陽老師", 0, PersonName(surname="歐陽", title="老師")),
        ("叫做林美玲", 2, PersonName(surname="林", given="美玲", introduced=True)),
        ("王志明先生", 0, PersonName(surname="王", given="志明", title="先生")),
    ],
)
def test_the_shapes_of_names(text, start, name):
    assert name in names_at(text, start)


def test_a_title_is_never_a_given_name():
    assert [name.text for name in names_at("陳先生", 0)] == ["陳"]
    assert not list(names_at("食飯", 0))


def test_the_longer_surname_wins():
    assert divide_name("歐陽修", common_surnames()) == PersonName(surname="歐陽", given="修")
