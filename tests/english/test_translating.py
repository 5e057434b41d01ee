"""Sentences into and from English, through the library and the command line."""

import json
import re
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from taigilex import DataError, InputError, to_json
from taigilex.cli import main
from taigilex.notebook.stored_sentences import dump_sentence, load_sentence
from tests.english.small_builds import CREDIT


@pytest.fixture
def run(capsys):
    def run(home, *arguments, status=0):
        assert main([*map(str, arguments), "--home", str(home.root)]) == status
        return capsys.readouterr()

    return run


def test_an_unseen_sentence_is_decoded(english_engine):
    assert english_engine.translate("她喜歡喝咖啡。", to="english").text.startswith("She like")
    assert "咖啡" in english_engine.translate("She likes coffee.", source="english").text


@pytest.mark.parametrize(
    ("text", "source", "kept"),
    [
        ("我毋買四十七粒卵。", "taiwanese", ["n't|not", "forty-seven"]),
        ("Zelda無佮意狗。", "taiwanese", ["Zelda", "n't|not"]),
        ("陳先生沒有3,500塊。", "mandarin", ["Mr. Chen", "n't|[Nn]o", "3,500"]),
        ("佢唔想同阿Ken去台南。", "cantonese", ["n't|not", "Ken", "Tainan"]),
    ],
)
@pytest.mark.parametrize("method", ["phrases", "examples"])
def test_negations_numbers_and_names_reach_the_english(english_engine, text, source, kept, method):
    english = english_engine.translate(text, source=source, to="english", method=method).text
    assert [pattern for pattern in kept if not re.search(pattern, english)] == []


def test_negations_numbers_and_names_reach_the_taiwanese(english_engine):
    taiwanese = english_engine.translate("Mr. Zorro doesn't have 47 eggs.", source="english").text
    assert "Zorro先生" in taiwanese
    assert "陳先生" in english_engine.translate("Mr. Chen is here.", source="english").text
    assert re.search("[無毋袂].*(47|四十七)", taiwanese)


@pytest.mark.parametrize("text", ["The quokka snorkelled.", "我的魑魅很魍魎。"])
def test_an_unknown_word_is_never_sure(english_engine, text):
    to = "taiwanese" if text.isascii() else "english"
    source = "english" if text.isascii() else "mandarin"
    assert not english_engine.translate(text, source=source, to=to).english.sure


def test_cantonese_has_jyutping_glosses_and_its_example(english_engine):
    sentence = english_engine.translate("佢唔食魚。", source="cantonese", to="english")
    assert (sentence.text, sentence.english.sure) == ("He doesn't eat fish.", True)
    columns = [(word.han, word.jyutping, word.english) for word in sentence.words[:2]]
    assert columns == [("佢", "keoi5", "he, she"), ("唔", "m4", "not")]
    assert sentence.english.examples[0].credit == CREDIT
    assert not list(sentence.syllables())


@settings(max_examples=20)
@given(st.text("我你不唔的了一二十點月第阿Tom ae3.,?!'：「」<>\uf8ff😀", max_size=40))
def test_any_text_gets_an_answer(english_engine, text):
    for source in ("cantonese", "taiwanese", "english"):
        to = "taiwanese" if source == "english" else "english"
        for method in ("phrases", "examples")[: 1 + (to == "english")]:
            sentence = english_engine.translate(text, source=source, to=to, method=method)
            assert not re.search("<(number|name|clock|ordinal)>", sentence.text)
            assert load_sentence(json.loads(json.dumps(dump_sentence(sentence)))) == sentence


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("Where is the toilet?", "english"), ("hello", "english"), ("I don't know.", "english"),
        ("I want to go to Tainan with Lin.", "english"), ("Can I go in?", "english"),
        ("li ho", "taiwanese"), ("gua beh khi tai pak", "taiwanese"),
        ("Lí hó, Peter.", "taiwanese"), ("123", "taiwanese"),
        ("goa ai khoaN YouTube", "taiwanese"), ("gua2 e5 computer", "taiwanese"),
    ],
)  # fmt: skip
def test_english_is_told_from_romanised_taiwanese(engine, text, language):
    assert engine.analyse(text).language == language


def test_an_english_line_in_a_taiwanese_lesson_stays_as_written(english_engine):
    lines = list(english_engine.passage("咱來食飯。\nPlease repeat after your teacher.\n伊佇遮。"))
    assert lines[1].english is None
    assert "Please repeat" in lines[1].text


def test_the_phrasebook_needs_no_pack(engine):
    sentence = engine.analyse("how much is this")
    assert (sentence.text, sentence.english.sure) == ("這偌濟錢？", True)
    assert engine.speak(sentence).duration > 0.5
    assert engine.translate("這偌濟錢？", to="english").text == "How much is this?"


def test_without_the_pack_there_are_glosses_and_its_name(run, builtin_home):
    out, err = run(builtin_home, "translate", "伊的貓真大隻。", "--to", "english", "--json")
    assert "cat" in json.loads(out)["text"]
    assert json.loads(out)["sure"] is False
    assert "--pack english" in err
    out, err = run(builtin_home, "translate", "My cat sleeps.", "--from", "english")
    assert "貓" in out
    assert "--pack english" in err


def test_cantonese_without_its_pack_names_it(engine):
    with pytest.raises(DataError, match="--pack cantonese"):
        engine.translate("佢嚟咗", source="cantonese", to="english")


@pytest.mark.parametrize(
    "options",
    [
        {"source": "cantonese", "to": "taiwanese"},
        {"source": "english", "to": "english"},
        {"to": "cantonese"},
        {"to": "mandarin", "method": "examples"},
    ],
)
def test_a_direction_that_does_not_exist_is_refused(engine, options):
    with pytest.raises(InputError):
        engine.translate("好", **options)


def test_a_rough_guess_comes_last_and_says_so(run, english_home):
    out, _ = run(english_home, "translate", "佢唔食魑魅。", "--from", "cantonese")
    assert out.splitlines()[0].split() == ["佢", "keoi5", "he,", "she"]
    assert out.splitlines()[-1].startswith("Rough guess")


def test_a_line_of_two_sentences_is_one_object(run, english_home):
    out, _ = run(
        english_home, "translate", "佢唔食魚。佢唔食魑魅。", "--from", "cantonese", "--json"
    )
    line = json.loads(out)
    assert line["text"].startswith("He doesn't eat fish. He ")
    assert (line["language"], line["sure"]) == ("cantonese", False)


def test_a_handout_says_when_it_holds_a_rough_guess(run, english_home, tmp_path):
    page = tmp_path / "a.html"
    _, err = run(english_home, "say", "The quokka drinks <b>tea</b>.", "--out", page)
    assert "rough guess" in err
    assert "rough guess" in page.read_text("utf-8")
    assert "&lt;b&gt;tea" in page.read_text("utf-8")


def test_other_results_have_no_new_keys(english_engine):
    assert "sure" not in to_json(english_engine.translate("今天很冷"))


def test_nothing_loads_until_it_is_used(english_home):
    program = (
        "import sys, taigilex; taigilex.Taigilex(sys.argv[1]).analyse('他今天很高興。');"
        "print([m for m in sys.modules if 'english.decoder' in m or 'Jyutping' in m])"
    )
    done = subprocess.run([sys.executable, "-c", program, english_home.root], capture_output=True)
    assert done.stdout.strip() == b"[]"
