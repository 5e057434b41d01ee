import pytest

from taigilex.phonology import (
    Accent,
    ChangeTable,
    change_tone,
    following_tone,
    neutral_tone,
    parse_syllable,
)

CITATION = "ka1 ka2 ka3 kat4 kah4 ka5 ka6 ka7 kat8 kah8 ka9"


@pytest.mark.parametrize(
    ("table", "accent", "spoken"),
    [
        ("general", "common", "ka7 ka1 ka2 kat8 ka2 ka7 ka3 ka3 kat4 ka3 ka9"),
        ("general", "zhangzhou", "ka7 ka1 ka2 kat8 ka2 ka7 ka3 ka3 kat4 ka3 ka9"),
        ("general", "quanzhou", "ka7 ka1 ka2 kat8 ka2 ka3 ka3 ka3 kat4 ka3 ka9"),
        ("before_a", "common", "ka7 ka1 ka1 kat8 ka1 ka7 ka7 ka7 kat4 ka7 ka9"),
        ("before_a", "quanzhou", "ka7 ka1 ka1 kat8 ka1 ka3 ka7 ka7 kat4 ka7 ka9"),
        ("tripled", "quanzhou", "ka9 ka1 ka2 kat8 ka2 ka9 ka9 ka9 kat9 ka9 ka9"),
    ],
)
def test_tables(table, accent, spoken):
    changed = [
        change_tone(parse_syllable(text), Accent(accent), ChangeTable(table)).numbered
        for text in CITATION.split()
    ]
    assert changed == spoken.split()


def test_a_following_tone_carries_on_from_the_syllable_before():
    before = ["sin1", "ho2", "sue3", "khuah4", "ang5", "tua7", "peh8", "lai0"]
    tones = [following_tone(parse_syllable("e5"), parse_syllable(text)).tone for text in before]
    assert tones == [1, 3, 3, 3, 7, 7, 7, 0]


def test_the_fixed_neutral_tone_is_zero():
    assert neutral_tone(parse_syllable("lai5")).numbered == "lai0"
