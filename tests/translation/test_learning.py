"""The aligner, phrase counts, language model, templates and a whole build on a few sentences."""

import numpy as np
import pytest
import sqlite_utils

from taigilex.lexicon import Lexicon
from taigilex.reader.reader import Reader
from taigilex.sentence import Language
from taigilex.translation import Translator, language_model
from taigilex.translation import build as translation_model
from taigilex.translation.build.aligner import Divided, LinkKind, Pairing, align
from taigilex.translation.build.definitions import equivalents
from taigilex.translation.build.phrases import count_phrases, facing
from taigilex.translation.examples import Worded, compare
from taigilex.translation.lattice import TranslationEdge
from taigilex.translation.records import StoredExample
from taigilex.translation.templates import template_edges
from taigilex.translation.weights import Domain


def aligned(source, target, anchors=None):
    return align(Divided.of(source.split()), Divided.of(target.split()), anchors or {})


def test_shared_characters_and_dictionary_pairs_anchor_the_rest():
    pairings = aligned("他 今天 買 書", "伊 今仔日 買 冊", {"今天": {"今仔日": 2.0}})
    assert [(pairing.source, pairing.target) for pairing in pairings] == [
        ("他", "伊"),
        ("今天", "今仔日"),
        ("買", "買"),
        ("書", "冊"),
    ]


@pytest.mark.parametrize(("source", "target"), [("不吃", "食"), ("三隻", "五尾"), ("他", "阮")])
def test_a_gap_that_changes_negation_number_or_person_is_not_learnt(source, target):
    assert aligned(f"看 {source} 來", f"看 {target} 來")[1].link is LinkKind.BROKEN


def test_only_function_words_may_be_added():
    def targets(added):
        pairings = facing(
            [Pairing("買", "買"), Pairing("", added, LinkKind.GAP)], Language.MANDARIN
        )
        return [found.target for found in count_phrases([pairings], {}, 6, 1)["買"].renderings]

    assert targets("矣") == ["買矣"]
    assert targets("菜") == ["買"]


def test_a_string_is_counted_wherever_it_stands():
    phrases = count_phrases([[Pairing("天", "工")], [Pairing("今天", "今仔日")]], {}, 6, 1)
    assert (phrases["天"].occurrences, phrases["天"].renderings[0].times) == (2, 1)


@pytest.mark.parametrize("history", ["甲乙丙", "丁丁乙", "戊戊戊"])
def test_each_language_model_sums_to_one(history):
    random = np.random.default_rng(0)
    texts = ["\x03" * 4 + "".join(random.choice(list("甲乙丙丁"), size)) for size in (300, 60)]
    models = language_model.train(texts, [1, 2])
    chances = sum(np.exp(models.score_text(history + last)[-1]) for last in "甲乙丙丁\x03")
    assert chances == pytest.approx([1, 1], abs=0.02)


def test_a_pruned_model_sums_to_one_and_scores_the_same_with_hashed_keys():
    text = "\x03" * 4 + "".join(np.random.default_rng(0).choice(list("甲乙丙丁戊己"), 200))
    keys, values, _ = language_model.train_one(text, (4, 4, 4))
    assert len(keys) < len(language_model.train_one(text, (1, 1, 4)).keys)
    plain = language_model.LanguageModels(keys, values[..., None])
    chances = sum(np.exp(plain.score_text("甲乙丙" + last)[-1]) for last in "甲乙丙丁戊己\x03")
    assert chances == pytest.approx([1], abs=0.02)
    hashes, rows = np.unique(language_model.hashed(keys), return_index=True)
    hashed = language_model.LanguageModels(hashes, plain.values[rows], is_hashed=True)
    assert np.array_equal(hashed.score_text(text), plain.score_text(text))


def test_a_definitions_clauses_and_idioms_stand_for_its_word():
    definition = "形容很想睡的樣子。比喻做事有氣無力，不勤快。"
    found = dict(equivalents("愛睏神", definition, {"有氣無力"}))
    assert found == {"很想睡": 0}
    found = dict(equivalents("無神", definition, {"有氣無力"}))
    assert found == {"做事有氣無力": 3, "有氣無力": 4, "不勤快": 4}


def test_a_template_keeps_the_examples_words_where_they_are_shared():
    example = StoredExample(1, ["a", "b", "c"], "rvn", "XYYZ", bytes([1, 1, 1, 2, 1, 1]))
    similar, less = compare([(Worded(["d", "b", "c"], tags), example) for tags in ("rvn", "avn")])
    assert similar.similarity > less.similarity
    edges = [
        TranslationEdge(0, 1, "d", "X"),
        TranslationEdge(1, 2, "b", "W"),
        TranslationEdge(1, 2, "b", "YY"),
        TranslationEdge(2, 3, "c", "Z"),
    ]
    assert template_edges(["d", "b", "c"], similar, edges) == [2, 3]


def test_a_build_learns_from_examples_and_keeps_news_apart(own_home):
    db = sqlite_utils.Database(own_home.lexicon)
    db.execute("DELETE FROM mandarin_words")
    db.execute("DELETE FROM entries WHERE id NOT IN (SELECT entry_id FROM core)")
    db["examples"].insert_all(
        {
            "han": f"{han}有躘躘。",
            "mandarin": f"{mandarin}有蹣跚。",
            "reading": "",
            "english": "",
            "source": "moe",
        }
        for mandarin, han in [("他", "伊"), ("你", "你"), ("我", "我"), ("狗", "狗")]
    )
    db["news"].insert_all(
        [{"mandarin": "立法院 三讀 蹣跚 草案", "han": "立法院 三讀 趖 草案", "reading": ""}] * 5
    )
    translation_model.build(db)
    db.close()
    with Lexicon(own_home.lexicon) as lexicon:
        translator = Translator(lexicon, Reader(lexicon))
        decoder = translator.directions[Language.MANDARIN].decoder
        assert decoder.domain("立法院三讀蹣跚草案") is Domain.NEWS
        assert decoder.domain("你有蹣跚。") is Domain.EVERYDAY
        assert translator.to_taiwanese("立法院三讀蹣跚草案").text == "立法院三讀趖草案"
        sentence = translator.to_taiwanese("老師有蹣跚。")
        assert sentence.text.endswith("有躘躘。")
        assert sentence.examples[0].han.endswith("有躘躘。")
        assert translator.to_mandarin("老師有躘躘。").text == "老師有蹣跚。"
