"""Text as people type it: stray spaces, look-alikes, capitals, Zhuyin, ranges and references."""

import pytest

from taigilex.sentence import WordKind
from taigilex.text.cleaning import clean_text


def cases(table):
    return [tuple(part.strip() for part in row.split(" = ")) for row in table.strip().splitlines()]


@pytest.mark.parametrize(
    ("text", "expected"),
    cases("""
        2018年 = ji7 khong3 it4 pat4 ni5
        211 = nng7 pah4 tsap8 it4
        uai9-siat4-tsuh4 = uai9 siat4 tsuh4
        kang6 si7 = kang6 si7
        10號出口 = tsap8 ho7 tshut4 khau2
        五號公車 = goo7 ho7 kong1 tshia1
        二號車 = ji7 ho7 tshia1
        2千箍 = nng7 tshing1 khoo1
        5千人 = goo7 tshing1 lang5
        3萬5 = sann1 ban7 goo7
        1.5萬人 = it4 tiam2 goo7 ban7 lang5
        101百貨 = tsit8 pah4 khong3 it4 pah4 hue3
        2姊 = ji7 tse2
        2姆 = ji7 m2
        2叔公 = ji7 tsik4 kong1
        2姊妹 = nng7 tsi2 mue7
        2025/6 = ji7 khong3 ji7 ngoo2 ni5 lak8 gueh8
        9:00-11:00 = kau2 tiam2 kau3 tsap8 it4 tiam2
        2:00～4:00 = nng7 tiam2 kau3 si3 tiam2
        9點-11點 = kau2 tiam2 kau3 tsap8 it4 tiam2
        3月〜5月 = sann1 gueh8 kau3 goo7 gueh8
        1/1-1/5 = it4 gueh8 it4 ho7 kau3 it4 gueh8 goo7 ho7
        5kg–10kg = goo7 kong1 kin1 kau3 tsap8 kong1 kin1
        2千-3千 = nng7 tshing1 kau3 sann1 tshing1
        拜一～拜五 = pai3 it4 kau3 pai3 goo7
        12月-5度 = tsap8 ji7 gueh8 hu7 goo7 too7
        Iok-hān 3:16 = iok4 han7 sann1 tsiunn1 tsap8 lak8 tsat4
        福音1:2-4 = hok4 im1 it4 tsiunn1 ji7 kau3 si3 tsat4
        下晡3:16 = e7 poo1 sann1 tiam2 tsap8 lak8 hun1
        kha-tshngtsiūnn = kha1 tshng1 tsiunn7
        kinnî = kin1 ni5
        kakī = ka1 ki7
        amá = a1 ma2
        kamá = kam1 a2
        ⻄瓜 = si1 kue1
        第ㄧ = te7 it4
        ㄧ个人 = tsit8 e5 lang5
        漸々 = tsiam7 tsiam7
        歡喜々々 = huann1 hi2 huann1 hi2
        ㄌㄧˋ ㄏㄜˋ = li2 ho2
        ㄏㄚㆻ̇ㄒㄧㄥ = hak8 sing1
        這是阮ㄟ厝 = tse1 si7 guan2 e5 tshu3
        我ㄟ曉 = gua2 e7 hiau2
        囡ㄚ = gin2 a2
        M7 是按呢。 = m7 si7 an2 ne1
        AC: U7 lang5 lai5. = u7 lang5 lai5
        LI2 HO2 = li2 ho2
        CHIT PÚN CHHEH = tsit4 pun2 tsheh4
    """),
)
def test_syllables(sounds, text, expected):
    assert sounds(clean_text(text)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    cases("""
        有三項－－魚、肉、菜。 = u7 sann1 hang7 hi5 bah4 tshai3
        食飽－－矣 = tsiah8-pa2--ah4
        我食飽- -ah。 = gua2 tsiah8-pa2--ah4
        無佇--咧---矣！ = bo5 ti7--leh4--ah4
        gîn - hâng = gin5 hang5
        ㄐㄧㄚㆷ˙ ㄅㆭ˫ = tsiah8-png7
    """),
)
def test_joins(said, text, expected):
    assert said(clean_text(text)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    cases("""
        kiann-- sí = kiann1 si0
        ha̍k- hāu = hak4 hau7
        gîn -hâng = gin7 hang5
        紅紅紅 = ang9 ang7 ang5
        椅仔 = i1 a2
        phuè-pī/phè-pī = phue2 pi7 phe2 pi7
    """),
)
def test_spoken_tones(reader, text, expected):
    words = reader.read(clean_text(text)).words
    assert " ".join(s.spoken.numbered for word in words for s in word.syllables) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    cases("""
        一張A3的紙 = A3
        A4紙佮MP3 = A4 MP3
        PM2.5真懸 = PM2.5
        BMW M7 = BMW M7
        A1 A2 A3 = A1 A2 A3
        AI 佮 IP = AI IP
        I AM A MAN = I AM A MAN
        太陽(sun) = sun
        ji̍t-thâu (sun) = sun
        筆（a pen） = a pen
        ㄋㄧˇ ㄏㄠˇ = ㄋㄧˇ ㄏㄠˇ
        ㄒㄧㄝˋ ㄒㄧㄝˋ = ㄒㄧㄝˋ ㄒㄧㄝˋ
        ㄅㄆㄇㄈ = ㄅㄆㄇㄈ
    """),
)
def test_what_is_not_taiwanese(reader, text, expected):
    foreign = [word.source for word in reader.divide(text) if word.kind == WordKind.FOREIGN]
    assert " ".join(foreign) == expected


def test_bare_vowels_are_syllables(sounds):
    assert [sound[:-1] for sound in sounds("a, i, u, e, oo, o").split()] == [*"aiue", "oo", "o"]


def test_zhuyin_that_could_be_mandarin_is_a_guess(reader):
    assert all(word.guess for word in reader.divide("ㄉㄚˋ ㄐㄧㄚ"))
    assert not any(word.guess for word in reader.divide("ㆣㄨㄚˋ ㆠㆤㆷ ㄎㄧ˪"))


def test_a_repeat_mark_is_searched_as_its_character(any_lexicon):
    assert any_lexicon.search("漸々", 5)[0].han == "漸漸"
