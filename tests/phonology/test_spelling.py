import csv
import re
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st
from kesi.susia.POJ import tsuanPOJ
from kesi.susia.TL import tsuanTL

from taigilex.phonology import (
    COMMON_FINALS,
    FINALS,
    INITIALS,
    Spelling,
    Syllable,
    convert,
    parse_reading,
    parse_syllable,
    scan,
    spell,
    tone_fits,
)

POJ, TAILO, FORPA, TLPA, ZHUYIN, IPA = Spelling


def syllables(finals, initials=INITIALS):
    return [
        Syllable(initial, final, tone)
        for initial in initials
        for final in finals
        for tone in range(1, 10)
        if tone_fits(final, tone)
    ]


def kesi_poj(syllable):
    return tsuanPOJ(syllable.numbered).replace("ⁿh", "hⁿ")


@pytest.mark.parametrize("numbers", [False, True])
@pytest.mark.parametrize("spelling", [POJ, TAILO, TLPA, IPA])
def test_every_syllable_round_trips(spelling, numbers):
    for syllable in syllables(FINALS, ["", "m", "ng", "h", "ts", "tsh", "j"]):
        assert parse_syllable(spell(syllable, spelling, numbers), spelling) == syllable


@pytest.mark.parametrize("spelling", [FORPA, ZHUYIN])
def test_common_syllables_round_trip_where_local_sounds_have_no_letter(spelling):
    for syllable in syllables(COMMON_FINALS):
        if syllable.tone != 6:
            assert parse_syllable(spell(syllable, spelling), spelling) == syllable


def test_marks_sit_where_kesi_puts_them():
    for syllable in syllables(FINALS, ["", "tsh"]):
        if tsuanTL(syllable.numbered) != syllable.numbered:  # KeSi returns what it cannot read
            assert spell(syllable, TAILO) == tsuanTL(syllable.numbered)
            assert spell(syllable, POJ) == kesi_poj(syllable)


@pytest.mark.packs
def test_every_syllable_of_the_moe_dictionary(sources):
    written = set()
    for path in (sources / "tddschn/moe-hokkien-sutian-data/out").glob("*.csv"):
        with path.open(encoding="utf-8-sig", newline="") as file:
            for row in csv.DictReader(file):
                cells = [cell for name, cell in row.items() if re.fullmatch("羅馬字|.+腔", name)]
                text = unicodedata.normalize("NFD", " ".join(cells).lower())
                written.update(re.findall("[a-z\u0300-\u036f]+", text))
    written.discard("xx")  # the dictionary's mark for a gap in its survey
    assert len(written) > 2000
    for text in written:
        syllable = parse_syllable(text)
        assert syllable is not None, text
        assert spell(syllable, POJ) == kesi_poj(syllable)
        for spelling in (POJ, TAILO, TLPA, IPA):
            assert parse_syllable(spell(syllable, spelling), spelling) == syllable


@pytest.mark.parametrize(
    ("source", "target", "text", "right"),
    [
        (TAILO, POJ, "tsi̍t-puànn", "chi̍t-pòaⁿ"),
        (TAILO, POJ, "--honnh", "--hohⁿ"),
        (TAILO, POJ, "tsuí", "chúi"),
        (TAILO, POJ, "Ooh!", "O͘h!"),
        (TAILO, POJ, "kik-tōng", "kek-tōng"),
        (TAILO, POJ, "khuai3", "khoài"),
        (TAILO, POJ, "TÂI-UÂN", "TÂI-OÂN"),
        (TAILO, POJ, "tsha̋ng", "chhăng"),
        (TAILO, POJ, "Guá ū iPhone, e-mail kap 3 ê A4.", "Góa ū iPhone, e-mail kap 3 ê A4."),
        (TAILO, POJ, "tai5uan5", "tâi-oân"),
        (TAILO, POJ, "Obama-ê", "Obama-ê"),
        (POJ, TAILO, "thô͘", "thôo"),
        (POJ, TAILO, "só.-chāi", "sóo-tsāi"),
        (POJ, TAILO, "hoaN-hi2", "huann-hí"),
        (POJ, TAILO, "Chin hó. Lí hó.", "Tsin hó. Lí hó."),
        (POJ, TAILO, "hó... bô", "hó... bô"),
        (POJ, TAILO, "só.-í lō. chin hó.", "sóo-í lōo tsin hó."),
        (POJ, TAILO, "hou7 ho·7 ho+7 ho.7", "hōo hōo hōo hōo"),
        (POJ, TAILO, "saᴺ saⁿ sann saN SAN", "sann sann sann sann SAN"),
        (POJ, TAILO, "hoⁿh hohⁿ hohN", "honnh honnh honnh"),
        (POJ, TAILO, "chı̍t chi8ah goá", "tsi̍t tsia̍h guá"),
        (POJ, TAILO, "ho\u0358\u0304 ho\u0304\u0358", "hōo hōo"),
        (POJ, TAILO, "koe3=lai5 koe3-0lai5 koe3-lai0", "kuè--lâi kuè--lâi kuè--lai"),
        (TAILO, FORPA, "tsin hó thian-khì pa̍t-lâng", "zin1 her4 ten1-ki3 bat6-lang5"),
        (FORPA, TAILO, "ghua4 bhong2 ho2 rit8", "guá bōng hōo jit"),
        (TAILO, TLPA, "tshiùnn-kua tsia̍h", "chiunn3-kua1 ciah8"),
        (TLPA, POJ, "chiunn3 ciah8", "chhiùⁿ chia̍h"),
        (TAILO, ZHUYIN, "Tâi-gí tsia̍h kok", "ㄉㄞˊ ㆣㄧˋ ㄐㄧㄚㆷ˙ ㄍㆦㆶ"),
        (ZHUYIN, TAILO, "ㄉㄞˊㆣㄧˋ", "tâi-gí"),
        (TAILO, IPA, "liân liâng", "liɛn˨˦ liaŋ˨˦"),
        (TAILO, IPA, "tshiann n̂g si̍k", "tɕʰĩã˦˦ ŋ̍˨˦ ɕiək̚˦"),
    ],
)
def test_convert(source, target, text, right):
    assert convert(text, source, target) == unicodedata.normalize("NFC", right)


def test_digits_invent_no_tone_for_a_syllable_typed_with_zero():
    assert convert("kòe-lai0 Tân", POJ, TAILO, numbers=True) == "kue3--lai0 Tan5"


def test_forpa_tells_a_changed_low_stop_from_tone_four():
    assert spell(Syllable("l", "ak", 4), FORPA, changed=True) == "lak8"
    assert spell(Syllable("l", "ak", 4), FORPA) == "lak7"


@pytest.mark.parametrize("text", ["", "x", "lai4", "sit1", "lái5", "2a", "hello", "a00"])
def test_what_is_no_syllable(text):
    assert parse_syllable(text) is None


@pytest.mark.parametrize(
    ("text", "numbered"),
    [
        ("Kuè--lâi", "kue3--lai5"),
        ("--ah", "--ah4"),
        ("tsi̍t  luí hue", "tsit8 lui2 hue1"),
        ("hó --ah", "ho2 --ah4"),
        ("kha-tshngtsiūnn", "kha1-tshng1-tsiunn7"),
    ],
)
def test_readings(text, numbered):
    assert parse_reading(text).numbered == numbered
    assert parse_reading(numbered).numbered == numbered


@pytest.mark.parametrize("text", ["", "--", "banana", "hó!", "好"])
def test_what_is_no_reading(text):
    assert parse_reading(text) is None


def test_scan_gives_places_joins_and_whether_a_tone_was_typed():
    text = "無tī---leh，banana a-má"
    runs = list(scan(text))
    assert [text[run.start : run.end] for run in runs] == ["tī---leh", "a-má"]
    assert [(t.join, t.tone_typed) for t in runs[0].syllables] == [("", True), ("--", False)]


@given(st.text(st.one_of(st.characters(), st.sampled_from("aoe-=.Nh08\u0301\u0358"))), st.data())
def test_no_text_makes_conversion_raise(text, data):
    source, target = data.draw(st.tuples(st.sampled_from(Spelling), st.sampled_from(Spelling)))
    assert unicodedata.is_normalized("NFC", convert(text, source, target))


def test_a_sentences_full_stop_is_not_the_dot_of_its_last_vowel():
    assert parse_reading("i1 tsin1 ho2.") is None
    assert parse_reading("lāu-hó.").numbered == "lau7-hoo2"
    assert parse_reading("só.-chāi hó.").numbered == "soo2-tsai7 hoo2"
