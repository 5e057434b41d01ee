import pytest

from taigilex.phonology import Sandhi
from taigilex.sentence import Alternative, Word, WordKind, make_word, word_reading


def spoken(sentence):
    return " ".join(s.spoken.numbered for _, _, s in sentence.syllables())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("大學的校門真大", "tai7 hak8 e5 hau7 mng5 tsin1 tua7"),
        ("校長的頭毛足長", "hau7 tiunn2 e5 thau5 mng5 tsiok4 tng5"),
        ("彼个人行去銀行", "hit4 e5 lang5 kiann5 khi3 gin5 hang5"),
        ("這是這間", "tse1 si7 tsit4 king1"),
        ("伊咧等人民", "i1 teh4 tan2 jin5 bin5"),
    ],
)
def test_context_chooses_the_reading(sounds, text, expected):
    assert sounds(text) == expected


def test_words_are_divided_as_the_moe_hyphenates_them(said):
    assert (
        said("阮小妹明仔載欲買一本冊") == "guan2 sio2-mue7 bin5-a2-tsai3 beh4 be2 tsit8 pun2 tsheh4"
    )
    assert said("老師來矣。") == "lau7-su1 lai5--ah4"


@pytest.mark.parametrize(
    "text",
    ["Guá beh khì Tâi-tiong", "Góa beh khì Tâi-tiong", "我 beh4 去 tâi-中", "gua2欲去臺tiong"],
)
def test_any_mix_of_scripts_gives_the_same_words(reader, said, text):
    assert reader.read(text).han.replace("台", "臺") == "我欲去臺中"
    assert said(text) == "gua2 beh4 khi3 tai5-tiong1"


@pytest.mark.parametrize("time", ["六點半", "七點", "7點", "十一點", "七點十分"])
def test_a_verb_after_a_time_of_day_is_not_its_neutral_ending(said, time):
    assert " khi2" in said(f"伊{time}起來。")
    assert "--khi2" in said("伊徛起來。")


@pytest.mark.parametrize("modal", ["毋肯", "毋敢", "毋願意", "袂使", "想欲"])
@pytest.mark.parametrize(("verb", "reading"), [("出來", "tshut4--lai5"), ("入去", "jip8--khi3")])
def test_a_verb_after_a_modal_is_not_its_neutral_ending(said, modal, verb, reading):
    assert said(f"伊{modal}{verb}。").split()[-1] == reading


def test_a_verb_of_direction_has_its_tones_by_its_place(said):
    assert said("伊笑出來。").endswith("tshio3--tshut4-lai5")
    assert said("日頭出來矣。").endswith(" tshut4--lai5--ah4")
    assert said("日頭 tshut-lâi。").endswith(" tshut4-lai5")


def test_typed_readings_and_hyphens_are_kept(reader, said):
    assert said("tsia̍h pn̄g tsin-hó kue bé-liu") == "tsiah8 png7 tsin1-ho2 kue1 be2-liu1"
    assert said("ke", accent="quanzhou") == "ke1"
    assert reader.read("Lí hó, guá tsiah lâi.").han == "你好，我才來。"


def test_text_with_no_tones_gets_them_as_guesses(reader, said):
    assert said("gua beh khi tai-pak tshit-tho") == "gua2 beh4 khi3 tai5-pak4 tshit4-tho5"
    assert [word.guess for word in reader.divide("gua beh khi")] == [True, False, True]


def test_only_a_typed_neutral_tone_is_pinned(reader):
    typed, filled = (reader.divide(text)[-1].syllables[-1] for text in ("伊來--矣", "伊來矣"))
    assert (typed.join, typed.pinned) == ("--", Sandhi.NEUTRAL)
    assert (filled.join, filled.pinned) == ("--", None)


def test_a_neutral_particle_typed_without_its_h_keeps_its_spelling(reader, said):
    assert reader.read("hó--la, suí--oo").han == "好啦，媠喔"
    assert said("hó--la, Tân--ka, sin e0") == "ho2--la1 tan5--ka1 sin1 --e5"


def test_the_shared_cases(reader, said):
    assert said("2018年") == "ji7-khong3-it4-pat4 ni5"
    assert said("211") == "nng7-pah4 tsap8-it4"
    assert spoken(reader.read("uai9-siat4-tsuh4")).startswith("uai9 ")
    assert said("kang6 si7") == "kang6 si7"
    assert sum(s.ends_group for _, _, s in reader.read("phuè-pī/phè-pī").syllables()) == 2
    assert said("無佇--咧---矣！") == said("無佇--咧--矣！") == "bo5 ti7--leh4--ah4"
    assert said("kha-tshngtsiūnn") == "kha1-tshng1-tsiunn7"
    assert spoken(reader.read("紅紅紅")) == "ang9 ang7 ang5"
    assert spoken(reader.read("椅仔")) == "i1 a2"


@pytest.mark.parametrize(
    ("written", "standard"),
    [
        ("一個人卜去呷飯", "一个人欲去食飯"),
        ("妳的腳", "你的跤"),
        ("学校的老师", "學校的老師"),
        ("爲着", "為著"),
    ],
)
def test_other_characters_read_as_the_moes_and_stay_as_written(reader, sounds, written, standard):
    assert sounds(written) == sounds(standard)
    assert reader.read(written).han == written


def test_alternatives_are_ranked_and_leave_out_the_choice(reader):
    (word,) = reader.divide("行")
    readings = [other.reading for other in word.alternatives]
    assert word_reading(word).numbered == "kiann5"
    assert {"hing5", "hang5"} <= set(readings[:3]) and "kiann5" not in readings
    assert Alternative("箸", "ti7") in reader.divide("tī tshù")[0].alternatives
    assert reader.divide("呷")[0].alternatives[0] == Alternative("食", "tsiah8")


def test_unknown_characters_and_syllables_are_kept_and_marked(reader):
    words = reader.divide("我，𪚥，phiauh8")
    assert [word.guess for word in words[::2]] == [False, True, True]
    assert [(s.han, s.citation) for s in words[2].syllables] == [("𪚥", None)]
    assert (words[4].han, words[4].syllables[0].han) == ("phiauh8", "")


def test_segmented_text_keeps_its_words(reader, said):
    text = "我欲 去 台 北 2018年 ， 大 學 tsia̍h 飯"
    assert [word.source for word in reader.divide(text, segmented=True)] == text.split()
    assert said("行 人", segmented=True) == "kiann5 lang5"


def test_read_words_keeps_the_words_and_fills_in_the_rest(reader):
    given = [
        make_word("他", "伊", "i1"),
        Word("2", "2"),
        Word("月", "月"),
        make_word("走", "行", "hang5"),
        Word("OK", "OK"),
        Word("。", "。"),
        Word("", ""),
    ]
    words = reader.read_words(given)
    assert [(w.source, w.han) for w in words] == [(w.source, w.han) for w in given]
    assert [word_reading(w).numbered for w in words[:4]] == ["i1", "ji7", "gueh8", "hang5"]
    assert [w.kind for w in words[4:6]] == [WordKind.FOREIGN, WordKind.PUNCTUATION]
    assert words[0].syllables[0].spoken.numbered == "i7"
    assert reader.read_words(words) == words


@pytest.mark.parametrize(
    ("typed", "filled"),
    [
        ("Góa kap lí khì.", "我佮你去。"),
        ("Tâi-gí-bûn", "臺語文"),
        ("Kheh-gí-bûn", "客語文"),
        ("I chiū lâi.", "伊就來。"),
    ],
)
def test_romanisation_gets_the_moes_everyday_characters(reader, typed, filled):
    assert reader.read(typed).han == filled


@pytest.mark.parametrize(
    ("typed", "han", "reading"),
    [
        ("kin-ná-ji̍t", "今仔日", "kin1-na2-jit8"),
        ("thang-ngá", "窗仔", "thang1-nga2"),
        ("chiah-ê", "遮的", "tsiah4-e5"),
        ("sim-mih", "啥物", "sim1-mih4"),
    ],
)
def test_another_romanisation_is_understood_and_kept_but_never_offered(
    reader, said, typed, han, reading
):
    assert reader.read(f"Góa kóng {typed}").han == f"我講{han}"
    assert said(f"Góa kóng {typed}").endswith(reading)
    assert reading not in [token.reading for token in reader.divider.vocabulary.same_spelling(han)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("彼是啥物？這我毋知。", "he1 si7 siann2-mih4 tse1 gua2 m7 tsai1"),
        ("你坐咧，伊咧讀冊。", "li2 tse7--leh4 i1 teh4 thak8-tsheh4"),
        ("彼真危險，我欲愛彼。", "he1 tsin1 gui5-hiam2 gua2 beh4 ai3 he1"),
        ("彼本冊，這3个", "hit4 pun2 tsheh4 tsit4 sann1 e5"),
        ("你嘛欲去乎？", "li2 ma7 beh4 khi3--honnh4"),
        ("真好乎？", "tsin1 ho2--honnh4"),
        ("爸爸佮妹妹", "pa1-pa1 kah4 mue7-mue7"),
    ],
)
def test_pronouns_particles_and_kin_terms(said, text, expected):
    assert said(text) == expected


@pytest.mark.parametrize(
    ("name", "reading"),
    [("小明", "sio2-bing5"), ("美玲", "bi2-ling5"), ("雅婷", "nga2-ting5"), ("老陳", "lau7-tan5")],
)
def test_a_name_without_its_surname_or_given_name_is_one_word(reader, name, reading):
    word = reader.divide(f"我佮{name}去學校")[2]
    assert (word.han, word_reading(word).numbered, word.pos) == (name, reading, "Nb")


def test_everyday_words_are_not_taken_for_names(reader):
    assert "Nb" not in [word.pos for word in reader.divide("小山頂有小雨，大山的水真清")]


@pytest.mark.parametrize(("han", "junk"), [("伊", "i7"), ("今日", "kin7-jit8"), ("一", "it8")])
def test_a_spoken_tone_is_no_alternative(reader, han, junk):
    readings = [token.reading for token in reader.divider.vocabulary.same_spelling(han)]
    assert readings and junk not in readings


@pytest.mark.parametrize(
    ("text", "word"),
    [("甜甜甜的西瓜", "甜甜甜"), ("天暗暗暗", "暗暗暗"), ("水冷冷冷，真歹啉", "冷冷冷")],
)
def test_a_tripled_word_is_one_word(reader, text, word):
    assert word in [each.han for each in reader.divide(text)]
