import json
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from taigilex import InputError, Taigilex, to_json
from taigilex.engine.clips import syllable_clip
from taigilex.phonology import Sandhi
from taigilex.sentence import Alternative

FRAGMENTS = [
    *"我伊的了不把被仔一第年矣𪜶龘，。？「」%$.:/-= \n\"*'0",
    *["--", "12", "3.5", "tsia̍h", "a2", "o.", "\u0358", "\u030d", "😀", "他們", "紅紅", "OR", "①"],
]
ANY_TEXT = st.lists(st.sampled_from(FRAGMENTS) | st.characters(codec=None), max_size=14).map(
    "".join
)


def spoken(sentence):
    return " ".join(syllable.spoken.numbered for _, _, syllable in sentence.syllables())


@settings(max_examples=150)
@given(text=ANY_TEXT, accent=st.sampled_from(["common", "zhangzhou", "quanzhou"]))
def test_no_text_makes_anything_raise(any_engine, text, accent):
    assert len(any_engine.lookup(text, 5)) <= 5
    for sentence in (
        any_engine.read(text, accent=accent),
        any_engine.read(text, reading="literary", segmented=True),
        any_engine.translate(text, accent=accent),
        any_engine.translate(text, to="mandarin"),
        any_engine.analyse(text),
    ):
        json.dumps(to_json(sentence), ensure_ascii=False).encode("utf-8")
    audio = any_engine.speak(sentence)
    assert np.isfinite(audio.samples).all()
    assert len(audio.times) == sum(s.spoken is not None for _, _, s in sentence.syllables())


def test_the_language_is_told_for_each_sentence_and_can_be_overruled(engine):
    text = "他們今天不在家。阮明仔載欲去佗位？\n多謝。"
    found = [(s.language, s.starts_paragraph) for s in engine.passage(text)]
    assert found[:2] == [("mandarin", True), ("taiwanese", False)]
    assert found[2][1]
    assert {s.language for s in engine.passage(text, "taiwanese")} == {"taiwanese"}


@pytest.mark.parametrize(
    ("neighbour", "language"),
    [("阮明仔載欲去佗位？", "taiwanese"), ("他們今天不在家。", "mandarin")],
)
def test_a_sentence_that_suits_both_follows_its_paragraph(engine, neighbour, language):
    assert [s.language for s in engine.passage(f"我有三本。{neighbour}我有三本。")] == [
        language
    ] * 3


def test_a_wrong_choice_names_the_right_ones(engine):
    with pytest.raises(InputError, match="common, zhangzhou, quanzhou"):
        engine.read("好", accent="taipei")


def test_an_example_keeps_the_reading_that_it_was_printed_with(engine):
    example = engine.example("「阿明」轉來矣！", "“A-bîng” tńg--lâi--ah!")
    assert example.han == "「阿明」轉來矣！"
    assert spoken(example).startswith("a7 bing5 tng2 lai0 a")


def test_a_headword_of_two_clauses_keeps_its_punctuation_and_both_tone_groups(engine):
    saying = engine.headword("食飽，行路。", "tsiah8-pa2 kiann5-loo7")
    assert (saying.han, spoken(saying)) == ("食飽，行路。", "tsia3 pa2 kiann7 loo7")


def test_a_correction_changes_the_tones_and_keeps_the_old_word_as_an_option(engine):
    sentence = engine.read("我 欲 食飯", segmented=True)
    chosen = engine.choose(sentence, 1, Alternative("愛", "ài"))
    assert spoken(chosen) == "gua1 ai2 tsia3 png7"
    assert chosen.words[1].alternatives[0] == ("欲", "beh4")
    assert spoken(engine.pin(chosen, 0, 0, Sandhi.CITATION)) == "gua2 ai2 tsia3 png7"
    with pytest.raises(InputError, match="not a reading"):
        engine.choose(sentence, 1, Alternative("愛", "love"))


def test_a_literary_reading_has_no_neutral_tone_even_after_a_correction(engine):
    verse = engine.read("我來矣", reading="literary")
    for sentence in (verse, engine.pin(verse, 0, 0, Sandhi.CITATION)):
        assert {s.sandhi for _, _, s in sentence.syllables()} <= {Sandhi.CITATION, Sandhi.CHANGED}


def test_a_place_takes_a_capital_and_a_common_noun_does_not(any_engine):
    assert to_json(any_engine.read("我佇臺南的學校。"))["poj"] == "Góa tī Tâi-lâm ê ha̍k-hāu."


def test_always_use_this_outlives_the_program(own_home):
    with Taigilex(own_home) as engine:
        sentence = engine.translate("很冷")
        engine.remember(engine.choose(sentence, 0, Alternative("有夠", "u7-kau3")), 0)
    with Taigilex(own_home) as engine:
        assert engine.translate("他很高").han.startswith("伊有夠")


def test_a_clicked_syllable_speaks_in_the_tone_of_its_row(engine):
    syllable = engine.read("食飯").words[0].syllables[0]
    assert spoken(syllable_clip(syllable)) == "tsia3"
    assert spoken(syllable_clip(syllable, citation=True)) == "tsiah8"


def test_threads_get_the_same_results(engine):
    def work(_):
        sentence = engine.analyse("我們明天一起去學校。")
        return sentence, engine.speak(sentence).samples.tobytes(), engine.lookup("tsiah")

    with ThreadPoolExecutor(4) as pool:
        assert all(result == work(0) for result in pool.map(work, range(8)))
