"""What the builder makes of each source's rows."""

import pytest

from taigilex.install.lexicon_db import build_lexicon
from taigilex.install.setup import run_setup
from taigilex.lexicon import Example, Lexicon, Link, LocalForm
from taigilex.lexicon.importers.accents import accent_of
from taigilex.lexicon.importers.english_dictionaries import embree_readings
from taigilex.lexicon.importers.files import english_glosses
from taigilex.lexicon.importers.gather import HeldOut
from taigilex.lexicon.importers.moe import short_glosses
from taigilex.lexicon.importers.romanisation import stored_reading
from taigilex.phonology import parse_reading


@pytest.fixture
def lexicon(full_home):
    with Lexicon(full_home.lexicon) as lexicon:
        yield lexicon


def only(lexicon, han):
    (entry,) = lexicon.find(han)
    return lexicon.details(entry)


def test_a_shared_word_is_one_entry_under_the_moes_characters(lexicon):
    foot = only(lexicon, "腳")
    assert (foot.entry.han, foot.entry.sources) == ("跤", ("moe", "taihoa"))
    assert foot.entry.mandarin == ("腳", "足部")
    assert foot.variants == ("腳",)
    assert only(lexicon, "雞").entry.sources == ("moe", "taihoa", "embree")
    assert "taihoa" in only(lexicon, "走").entry.sources  # which wrote it in romanisation


def test_words_that_only_sound_alike_stay_apart(lexicon):
    assert {entry.han for entry in lexicon.search("tsiah4")} == {"隻", "脊"}
    assert [entry.reading for entry in lexicon.find("後日")] == ["au7-jit8", "au7--jit8"]


def test_a_word_the_moe_lacks_takes_its_characters(lexicon):
    assert only(lexicon, "腳手").entry.han == "跤手"  # learned from 跤尾, 跤底 and 跤步
    assert only(lexicon, "嘴齒").entry.han == "喙齒"  # from the list of respellings


def test_a_crowd_sourced_wrong_tone_is_not_shown(lexicon):
    school = only(lexicon, "學校")
    assert "itaigi" in school.entry.sources
    assert [other.reading for other in school.readings] == ["oh8-hau7"]
    assert [entry.han for entry in lexicon.search("跑")] == ["走", "旋"]


def test_false_friends_do_not_take_the_mandarin_words_english(lexicon):
    assert only(lexicon, "走").entry.english == ("run",)
    assert only(lexicon, "手指").entry.english == ("ring",)
    assert only(lexicon, "學校").entry.english == ("school",)
    assert only(lexicon, "雞卵").entry.english == ("egg",)


def test_readings_by_accent_register_and_locality(lexicon):
    hen = only(lexicon, "雞")
    assert [other[:3] for other in hen.readings] == [("kue1", "accent", "quanzhou")]
    assert hen.local_readings[0] == LocalForm("鹿港偏泉腔", "雞", "kere1")
    assert [form.reading for form in hen.local_readings[-2:]] == ["kue1", "ke1"]
    assert lexicon.search("kue-nng")[0].han == "雞卵"
    water = lexicon.details(lexicon.find("水", "tsui2")[0])
    assert water.entry.register == "colloquial"
    assert [(other.reading, other.register) for other in water.readings] == [("sui2", "literary")]
    (words,) = only(lexicon, "囡仔").local_words
    assert (words.mandarin, [form.reading for form in words.forms]) == (
        "兒童",
        ["kan2-a2", "gin2-a2"],
    )


def test_senses_carry_their_examples_and_links(lexicon):
    run, walk = only(lexicon, "走"), only(lexicon, "行")
    (sense,) = run.senses
    assert (sense.pos, sense.definition) == ("動詞", "跑。")
    assert sense.examples == (Example("雞咧走。", "Ke teh tsáu.", "雞在跑。", "", "moe"),)
    assert sense.opposites == (Link("行", "kiann5", walk.entry.id),)
    assert run.synonyms == (Link("傱走", "", None),)
    assert run.credits[0].licence == "CC BY-ND 3.0 TW"


def test_sources_without_characters_join_by_sound_and_meaning(lexicon):
    child, walk = only(lexicon, "囡仔"), only(lexicon, "行")
    assert child.entry.english == ("child", "kid")
    assert [example.english for example in child.examples] == ["A child comes.", "A child goes."]
    assert "go on foot" in walk.entry.english
    assert [example.reading for example in walk.examples] == ["Góa kiâⁿ lō͘."]
    assert [link.han for link in only(lexicon, "雞").classifiers] == ["隻"]


def test_names_topics_and_rare_characters(lexicon):
    names = set(lexicon.query("SELECT han, reading, kind FROM names"))
    assert {("陳", "tan5", "surname"), ("雞庄", "ke1-tsng1", "place")} <= names
    assert only(lexicon, "珺").entry.reading == "kun3"
    moe_topics = [topic for topic in lexicon.topics() if topic.group != "phrases"]
    assert {topic.english for topic in moe_topics} == {"Surnames", "The body", "Birds"}
    assert [entry.han for entry in lexicon.in_topic("禽類")] == ["雞"]


def test_rejected_rows_are_counted(home, mirror):
    report = run_setup(home, ["dictionary"], mirror)
    assert sorted((file[:6], count) for file, _, count in report.rejects) == [
        ("TaiHoa", 1), ("TaiHoa", 1), ("義項.csv", 1), ("詞目.csv", 1),
    ]  # fmt: skip


def test_personal_details_are_never_stored(full_home):
    stored = full_home.lexicon.read_bytes()
    assert b"editor" not in stored
    assert b"Contributor" not in stored


def test_a_held_out_build_has_no_trace_of_what_it_leaves_out(mirror, tmp_path):
    files = {path.name: path for path in mirror.rglob("*.*")}
    counts = []
    for name, held_out in (("all", None), ("held", HeldOut(lambda han: "雞" in han, news_from=1))):
        build_lexicon(tmp_path / name, [], files, held_out=held_out)
        with Lexicon(tmp_path / name) as lexicon:
            tables = ("examples WHERE source = 'moe'", "news", "characters WHERE han = '咧'")
            counts.append([len(lexicon.query(f"SELECT * FROM {table}")) for table in tables])
    assert counts == [[2, 2, 1], [1, 1, 0]]


@pytest.mark.parametrize("text", ["kòe--lâi", "--ah", "chi̍t lúi hoe", "lí hó --bô", "a-bo5"])
def test_the_fast_reading_parser_agrees_with_phonology(text):
    assert stored_reading(text) == parse_reading(text).numbered


@pytest.mark.parametrize(
    ("first", "second", "accent"),
    [
        ("ke1", "kue1", "quanzhou"), ("bue2", "be2", "quanzhou"), ("lu2", "li2", "zhangzhou"),
        ("jit8-thau5", "lit8-thau5", "quanzhou"), ("png7", "puinn7", "zhangzhou"),
        ("lu2-jin5", "li2-lin5", ""), ("tua7", "tai7", None), ("ke1", "kue3", None),
    ],
)  # fmt: skip
def test_naming_the_accent_of_a_second_reading(first, second, accent):
    assert accent_of(first, second) == accent


@pytest.mark.parametrize(
    ("printed", "readings"),
    [
        ("toa7-*ke/koe", ["tua7-ke1", "tua7-kue1"]),
        ("toa7-ke/toa7-koe", ["tua7-ke1", "tua7-kue1"]),
        ("ke/koe-nng7", ["ke1-nng7", "kue1-nng7"]),
        ("iun5(-a2)", ["iunn5"]),
    ],
)
def test_embrees_alternatives(printed, readings):
    assert embree_readings(printed) == readings


def test_english_is_divided_into_senses_without_its_cross_references():
    text = "tap (a door, a table); 21,000 men (cf kun1), knock <kha3 mng5: knock, at a door>"
    assert english_glosses(text) == ("tap (a door, a table)", "21,000 men", "knock")


@pytest.mark.parametrize(
    ("definition", "glosses"),
    [
        ("高興、開心。心裡很舒服。", ["高興", "開心"]),
        ("水果名。很甜。", []),
        ("指小孩子。", []),
        ("用紙、竹片做成可以飛的玩具。", []),
    ],
)
def test_only_equivalents_are_taken_from_a_definition(definition, glosses):
    assert short_glosses(definition, {"高興"}) == glosses
