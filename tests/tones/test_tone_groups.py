from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taigilex.lexicon import Lexicon
from taigilex.phonology import Accent, Sandhi
from taigilex.reader.reader import Reader
from taigilex.sentence import Register, make_word, word_reading
from taigilex.tones import apply_tones, apply_tones_to_all, citation_word
from taigilex.tones.reasons import EXPLANATIONS, explain
from training.corpora.essays import read_own


@pytest.fixture(scope="module")
def reader(any_home):
    with Lexicon(any_home.lexicon) as lexicon:
        yield Reader(lexicon)


def syllables(words):
    return [syllable for word in words for syllable in word.syllables]


def spoken(words):
    return " ".join(each.spoken.numbered for each in syllables(words))


def without_doubts(words):
    return [each._replace(doubt=None, rival=None) for each in syllables(words)]


def pin(words, index, label):
    """The words with their `index`th syllable pinned."""
    target = syllables(words)[index]
    return [
        word._replace(
            syllables=tuple(s._replace(pinned=label) if s is target else s for s in word.syllables)
        )
        for word in words
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("伊今仔日心情真好", "i7 kin7 a1 jit8 sim7 tsing5 tsin7 ho2"),
        ("I kin-á-ji̍t sim-tsîng tsin hó.", "i7 kin7 a1 jit8 sim7 tsing5 tsin7 ho2"),
        ("伊今仔日sim-chêng真hó。", "i7 kin7 a1 jit8 sim7 tsing5 tsin7 ho2"),
        ("食飯", "tsia3 png7"),
        ("椅仔", "i1 a2"),
        ("hio̍h-á", "hio7 a2"),
        ("紅紅紅", "ang9 ang7 ang5"),
        ("pe̍h-pe̍h-pe̍h", "pe9 pe3 peh8"),
        ("âng âng âng", "ang9 ang7 ang5"),
        ("âng-âng-âng-âng", "ang7 ang7 ang7 ang5"),
        ("999", "kau1 pa2 kau1 tsap4 kau2"),
        ("過來", "kue3 lai0"),
        ("陳先生", "tan5 sian0 sinn0"),
        ("Tân--sian-sinn", "tan5 sian0 sinn0"),
        ("新的", "sin1 e1"),
        ("sin--ê", "sin1 e1"),
        ("âng--ê", "ang5 e7"),
        ("hó--ah", "ho2 a3"),
        ("予我", "hoo7 gua7"),
        ("hōo--guá", "hoo7 gua7"),
        ("tńg--lâi--ah", "tng2 lai0 ah0"),
        ("uai9-siat4-tsuh4", "uai9 siat8 tsuh4"),
        ("kang6-si7", "kang3 si7"),
        ("phuè-pī/phè-pī", "phue2 pi7 phe2 pi7"),
        ("真好😀", "tsin7 ho2"),
        ("伊講：", "i7 kong2"),
        ("我買iPhone", "gua1 be1"),
    ],
)
def test_spoken_tones(reader, text, expected):
    assert spoken(reader.read(text).words) == expected


@pytest.mark.parametrize(
    ("name", "most_wrong"), [("everyday_tones.txt", 12), ("classroom_tones.txt", 12)]
)
def test_everyday_sentences(reader, name, most_wrong):
    sentences = read_own(Path(__file__).with_name(name))
    wrong = [
        each.text
        for each in sentences
        if [s.sandhi for s in syllables(reader.read(each.text).words)]
        != [label for label in each.labels if label]
    ]
    assert len(wrong) <= most_wrong, wrong


@pytest.mark.parametrize(
    ("before", "after", "label"),
    [
        ("這个藥", "一工食三擺。", Sandhi.CITATION),
        ("這條路", "三年修一擺。", Sandhi.CITATION),
        ("麵", "一碗六十箍。", Sandhi.CITATION),
        ("門", "明仔載才修理。", Sandhi.CITATION),
        ("這是我頭", "一擺坐船。", Sandhi.CHANGED),
        ("我囡仔", "時陣蹛佇庄跤。", Sandhi.CHANGED),
    ],
)
def test_a_topic_ends_its_group_before_an_amount_or_a_time(reader, before, after, label):
    assert syllables(reader.read(before + after).words)[len(before) - 1].sandhi is label


def test_a_translated_topic_ends_its_group(engine):
    words = engine.translate("這個藥一天吃三次。").words
    (medicine,) = (word for word in words if word.source == "藥")  # 藥 or 藥仔
    assert medicine.syllables[-1].ends_group


@pytest.mark.parametrize(
    ("accent", "tone"), [(Accent.COMMON, 7), (Accent.ZHANGZHOU, 7), (Accent.QUANZHOU, 3)]
)
@pytest.mark.parametrize("text", ["Tâi-lâm", "hî-á"])
def test_the_accent_decides_what_tone_five_becomes(reader, text, accent, tone):
    assert syllables(reader.read(text, accent).words)[0].spoken.tone == tone


def test_a_typed_neutral_wins_where_no_one_would_say_it(reader):
    labels = [each.sandhi for each in syllables(reader.read("tsin--hó-tsia̍h ê png7").words)]
    assert labels[0] is Sandhi.CITATION
    assert set(labels[1:3]) <= {Sandhi.NEUTRAL, Sandhi.FOLLOWING}


def test_the_romanisation_shows_a_neutral_tone_only_where_one_is_spoken():
    go_out = make_word("出去", "出去", "tshut4--khi3", pos="VA")
    rest = [make_word("買", "買", "be2", pos="VC"), make_word("菜", "菜", "tshai3", pos="Na")]
    he = make_word("伊", "伊", "i1", pos="Nh")
    assert word_reading(apply_tones([he, go_out, *rest])[1]).numbered == "tshut4-khi3"
    plain = make_word("出去", "出去", "tshut4-khi3", pos="VA")
    already = make_word("矣", "矣", "ah4", pos="Di")
    readings = [word_reading(word).numbered for word in apply_tones([he, plain, already])]
    assert readings == ["i1", "tshut4--khi3", "--ah4"]


def test_the_literary_register_has_only_typed_neutral_tones(reader):
    words = reader.read("我來矣，hó--ah").words
    labels = [each.sandhi for each in syllables(apply_tones(words, register=Register.LITERARY))]
    assert labels[2:] == [Sandhi.CITATION, Sandhi.CITATION, Sandhi.FOLLOWING]


def test_a_user_can_move_a_boundary(reader):
    words = reader.read("伊今仔日心情真好。").words
    moved = apply_tones(pin(pin(words, 0, Sandhi.CITATION), 3, Sandhi.CHANGED))
    assert spoken(moved) == "i1 kin7 a1 jit4 sim7 tsing5 tsin7 ho2"
    assert [at for at, each in enumerate(syllables(moved)) if each.ends_group] == [0, 5, 7]
    assert [syllables(moved)[at].reason for at in (0, 3)] == ["chosen_citation", "chosen_changed"]


def test_a_group_ends_after_its_neutral_syllables(reader):
    words = reader.read("I tńg--lâi--ah, lí leh?").words
    assert [each.ends_group for each in syllables(words)][:4] == [False, False, False, True]


@pytest.mark.parametrize(
    ("text", "reasons"),
    [
        ("我食飯。", ["pronoun", "inside_word", "before_pause"]),
        ("椅仔", ["before_a", "alone"]),
        ("âng-âng-âng", ["tripled", "inside_word", "alone"]),
        ("貓真大", ["noun_end", "adverb", "before_pause"]),
        ("新的衫", ["before_e", "linking_e", "before_pause"]),
        ("好啦", ["before_neutral", "neutral_particle"]),
        ("sin--ê", ["before_neutral", "following"]),
        ("uai9-tsuh4", ["tone_nine", "alone"]),
    ],
)
def test_reasons(reader, text, reasons):
    assert [each.reason for each in syllables(reader.read(text).words)] == reasons


def test_every_reason_is_explained_in_both_languages():
    for reason in EXPLANATIONS:
        assert explain(reason, "en").endswith(".")
        assert explain(reason, "zh_TW").endswith("。")
    assert explain("") == ""


def test_an_unknown_syllable_has_no_spoken_form():
    unknown, suffix = make_word("𠀀", "𠀀", None), make_word("的", "的", "--e5")
    first, second = syllables(apply_tones(pin([unknown, suffix], 1, Sandhi.FOLLOWING)))
    assert (first.spoken, first.reason) == (None, "unknown")
    assert (second.spoken.tone, second.sandhi) == (0, Sandhi.NEUTRAL)


@pytest.mark.parametrize(
    ("han", "reading", "expected"),
    [
        ("腳踏車", "kha1-tah8-tshia1", "kha7 ta3 tshia1"),
        ("後日", "au7--jit8", "au7 jit0"),
        ("後日", "au7-jit8", "au3 jit8"),
        ("出來", "tshut4-lai5", "tshut8 lai5"),
        ("買的", "be2--e5", "be2 e3"),
        ("矣", "--ah4", "ah0"),
        ("的", "e5", "e5"),
        ("地動", "te7-tang7", "te7 tang7"),
        ("學校真大間", "hak8-hau7 tsin1 tua7-king1", "hak4 hau7 tsin7 tua3 king1"),
    ],
)
def test_a_headword_keeps_the_dictionarys_marks(han, reading, expected):
    word = citation_word(make_word(han, han, reading), Accent.COMMON)
    assert spoken([word]) == expected
    assert word_reading(word).numbered == reading


FRAGMENTS = ["我", "伊", "的", "矣", "咧", "仔", "紅", "出來", "食飯", "學校", "陳先生", "無", "𠀀"]
FRAGMENTS += ["，", "。", "「", "」", " OK ", "😀", "--ah ", " tsia̍h ", " kuè--lâi ", "12"]


@given(st.lists(st.sampled_from(FRAGMENTS), max_size=12).map("".join))
def test_the_rules_hold_for_any_text(reader, text):
    words = reader.read(text).words
    assert without_doubts(apply_tones(words)) == without_doubts(words)
    labels = [each.sandhi for each in syllables(words)]
    assert Sandhi.CHANGED not in labels[-1:] or "OK" in text
    for word in words:
        for each, after in zip(word.syllables, word.syllables[1:], strict=False):
            if after.sandhi in (Sandhi.NEUTRAL, Sandhi.FOLLOWING):
                assert each.sandhi is not Sandhi.CHANGED
                assert not each.ends_group
    for each in syllables(words):
        assert each.reason in EXPLANATIONS
        assert each.sandhi is not Sandhi.CITATION or each.spoken == each.citation


def test_a_sentence_has_the_same_tones_alone_and_in_a_passage(reader):
    parts = ["阮阿母咧煮飯。", "「你欲食無？」", "我食飽矣！"]
    alone = [word for part in parts for word in reader.read(part).words]
    assert spoken(apply_tones(alone)) == spoken(alone)


@given(st.lists(st.lists(st.sampled_from(FRAGMENTS), max_size=4).map("".join), max_size=4))
def test_no_rule_reaches_from_one_text_of_a_batch_into_the_next(reader, texts):
    batch = [reader.read(text).words for text in texts]
    together = apply_tones_to_all(batch, Accent.COMMON, Register.COLLOQUIAL)
    assert list(map(without_doubts, together)) == [without_doubts(apply_tones(w)) for w in batch]
