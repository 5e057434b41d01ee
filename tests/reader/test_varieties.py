import pytest

from taigilex.sentence import Word, make_word, word_reading


@pytest.mark.parametrize(
    ("han", "zhangzhou", "quanzhou"),
    [
        ("雞", "ke1", "kue1"),
        ("尾", "bue2", "be2"),
        ("熱", "juah8", "luah8"),
        ("姓", "senn3", "sinn3"),
        ("女", "li2", "lu2"),
        ("近", "kin7", "kun7"),
        ("火雞", "hue2 ke1", "he2 kue1"),
        ("茶花", "te5 hue1", "te5 hue1"),
    ],
)
def test_accents_differ_word_by_word(sounds, han, zhangzhou, quanzhou):
    assert sounds(han, accent="zhangzhou") == zhangzhou
    assert sounds(han, accent="quanzhou") == quanzhou


def test_the_accent_changes_the_tone_rules_too(reader):
    common, quanzhou = (reader.read("茶杯", accent=a).words[0] for a in ("common", "quanzhou"))
    assert (common.syllables[0].spoken.tone, quanzhou.syllables[0].spoken.tone) == (7, 3)


def test_given_readings_move_to_the_accent_once(reader):
    words = reader.read_words(
        [make_word("雞", "雞", "ke1"), make_word("ke", "雞", "ke1")], "quanzhou"
    )
    assert [word_reading(word).numbered for word in words] == ["kue1", "ke1"]
    assert reader.read_words(words, "quanzhou") == words


def test_years_stay_literary_in_every_accent(sounds):
    assert sounds("1945年", accent="zhangzhou") == "it4 kiu2 su3 ngoo2 ni5"


@pytest.mark.parametrize(
    ("verse", "expected"),
    [
        ("大江東去，浪淘盡", "tai7 kang1 tong1 khi3 long7 to5 tsin7"),
        ("千古風流人物", "tshian1 koo2 hong1 liu5 jin5 but8"),
        ("故壘西邊，人道是", "koo3 lui2 se1 pian1 jin5 to7 si7"),
        ("三國周郎赤壁", "sam1 kok4 tsiu1 long5 tshik4 pik4"),
        ("白日依山盡", "pik8 jit8 i1 san1 tsin7"),
    ],
)
def test_the_literary_register(said, sounds, verse, expected):
    assert sounds(verse, register="literary") == expected
    assert "--" not in said(verse, register="literary")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("伊是王大山", "i1 si7 ong5 tai7 san1"),
        ("葉文華來", "iap8 bun5 hua5 lai5"),
        ("曾老師佮葉小姐", "tsan1 lau7 su1 kah4 iap8 sio2 tsia2"),
        ("多謝老師", "to1 sia7 lau7 su1"),
        ("許老師", "khoo2 lau7 su1"),
        ("伊姓葉", "i1 senn3 iap8"),
        ("黃色的花真大", "ng5 sik4 e5 hue1 tsin1 tua7"),
        ("基隆佮三重", "ke1 lang5 kah4 sam1 tiong5"),
    ],
)
def test_names_take_their_own_readings(sounds, text, expected):
    assert sounds(text) == expected


def test_a_name_is_tagged_and_marked_as_a_guess(reader, said):
    assert [(w.han, w.pos, w.guess) for w in reader.read("蔡志明").words] == [
        ("蔡", "Nb", True),
        ("志明", "Nb", True),
    ]
    assert said("陳先生") == "tan5--sian1-sinn1"


def test_a_word_tagged_as_a_name_is_read_as_one(reader):
    (word,) = reader.read_words([Word("石大山", "石大山", pos="Nb")])
    assert word_reading(word).numbered == "tsioh8 tai7-san1"
