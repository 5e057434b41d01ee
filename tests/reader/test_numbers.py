import pytest
from hypothesis import given
from hypothesis import strategies as st

from taigilex.phonology import parse_reading
from taigilex.reader.numbers.numerals import quantity


@pytest.mark.parametrize(
    ("value", "reading"),
    [
        (1, "tsit8"),
        (2, "nng7"),
        (10, "tsap8"),
        (11, "tsap8-it4"),
        (12, "tsap8-ji7"),
        (20, "ji7-tsap8"),
        (101, "tsit8-pah4 khong3-it4"),
        (200, "nng7-pah4"),
        (211, "nng7-pah4 tsap8-it4"),
        (1_002, "tsit8-tshing1 khong3-ji7"),
        (2_050, "nng7-tshing1 khong3 goo7-tsap8"),
        (120_000, "tsap8-ji7-ban7"),
        (200_000_001, "nng7-ik4 khong3-it4"),
    ],
)
def test_quantities(value, reading):
    assert quantity(value).reading == reading


def value_of(han):
    for unit, size in zip("兆億萬千百十", (10**12, 10**8, 10**4, 1000, 100, 10), strict=True):
        if unit in han:
            count, _, rest = han.partition(unit)
            return (value_of(count) or 1) * size + value_of(rest)
    return sum("空一二三四五六七八九".index(digit) for digit in han.replace("兩", "二"))


@given(st.integers(1, 10**16 - 1))
def test_a_quantity_says_its_value_with_one_character_a_syllable(value):
    han, reading = quantity(value)
    assert value_of(han) == value
    assert len(parse_reading(reading).syllables) == len(han)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2018年", "ji7 khong3 it4 pat4 ni5"),
        ("１９４５年", "it4 kiu2 su3 ngoo2 ni5"),
        ("1987 nî", "it4 kiu2 pat4 tshit4 ni5"),
        ("2018箍", "nng7 tshing1 khong3 tsap8 peh4 khoo1"),
        ("3000年前", "sann1 tshing1 ni5 tsing5"),
        ("民國101年", "bin5 kok4 tsit8 pah4 khong3 it4 ni5"),
        ("第2", "te7 ji7"),
        ("第1名", "te7 it4 mia5"),
        ("2个", "nng7 e5"),
        ("2月1號", "ji7 gueh8 it4 ho7"),
        ("2024-01-02", "ji7 khong3 ji7 su3 ni5 it4 gueh8 ji7 ho7"),
        ("2:30", "nng7 tiam2 puann3"),
        ("１２：０５", "tsap8 ji7 tiam2 goo7 hun1"),
        ("$1,200", "tsit8 tshing1 nng7 pah4 khoo1"),
        ("2.15", "ji7 tiam2 it4 goo7"),
        ("25%", "pah4 hun1 tsi1 ji7 tsap8 goo7"),
        ("０．５％", "pah4 hun1 tsi1 khong3 tiam2 goo7"),
        ("1/3", "sann1 hun1 tsi1 it4"),
        ("2-3个", "nng7 kau3 sann1 e5"),
        ("-2℃", "ling5 ha7 nng7 too7"),
        ("02-2345-6789", "khong3 ji7 ji7 sam1 su3 ngoo2 liok8 tshit4 pat4 kiu2"),
        ("0912345678", "khong3 kiu2 it4 ji7 sam1 su3 ngoo2 liok8 tshit4 pat4"),
        ("電話119", "tian7 ue7 it4 it4 kiu2"),
        ("100，200", "tsit8 pah4 nng7 pah4"),
        ("二〇一八年", "ji7 khong3 it4 pat4 ni5"),
        ("一九六五年", "it4 kiu2 liok8 ngoo2 ni5"),
        ("三十一个", "sann1 tsap8 it4 e5"),
        ("一百空二", "tsit8 pah4 khong3 ji7"),
        ("二个", "nng7 e5"),
        ("一樓", "it4 lau5"),
        ("七月一日", "tshit4 gueh8 it4 jit8"),
        ("十二月一日", "tsap8 ji7 gueh8 it4 jit8"),
        ("100-5=95", "tsit8 pah4 kiam2 goo7 ting2 i5 kau2 tsap8 goo7"),
        ("１０ － ３ ＝（　）", "tsap8 kiam2 sann1 ting2 i5"),
        ("8=10-2", "peh4 ting2 i5 tsap8 kiam2 nng7"),
        ("(3+4)×5", "sann1 ke1 si3 sing5 goo7"),
        ("8÷□=4", "peh4 tu5 i2 ting2 i5 si3"),
        ("3x4=12", "sann1 sing5 si3 ting2 i5 tsap8 ji7"),
        ("3-5=-2", "sann1 kiam2 goo7 ting2 i5 hu7 nng7"),
        ("3-5个，4+4=8", "sann1 kau3 goo7 e5 si3 ke1 si3 ting2 i5 peh4"),
        ("蹛一日", "tua3 tsit8 jit8"),
    ],
)
def test_numbers_in_text(sounds, text, expected):
    assert sounds(text) == expected


def test_a_number_is_one_word_that_keeps_its_digits_and_offers_other_readings(reader):
    (word,) = reader.divide("211")
    assert (word.han, word.pos) == ("211", "Neu")
    assert "".join(s.han for s in word.syllables) == "兩百十一"
    assert word.alternatives[0].reading == "ji7-it4-it4"


def test_a_measure_after_digits_does_not_start_a_longer_word(reader):
    assert [word.han for word in reader.divide("2號做代誌")][:2] == ["2", "號"]


def test_no_digit_of_a_very_long_number_is_lost(sounds):
    assert sounds("7" * 5000) == " ".join(["tshit4"] * 5000)
