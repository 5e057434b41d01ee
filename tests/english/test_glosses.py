import pytest

from taigilex import Taigilex, to_json
from taigilex.engine.languages import Choices
from taigilex.english import rules
from taigilex.notebook import OwnWord
from taigilex.notebook.stored_sentences import dump_sentence, load_sentence
from taigilex.sentence import Alternative


def glosses(sentence):
    return {word.han: word.english for word in sentence.words}


@pytest.mark.parametrize(
    ("text", "word", "english"),
    [
        ("伊予我一本冊。", "予", "give"),
        ("伊去予狗咬著。", "予", "by"),
        ("我愛你。", "愛你", "love you"),
        ("你愛較早睏。", "愛", "must"),
        ("我無錢。", "無", "not have"),
        ("我無愛去。", "無", "not"),
        ("伊咧食飯。", "咧", "(-ing)"),
        ("我買一領衫。", "領", "(measure word)"),
        ("伊去銀行領薪水。", "領", "collect"),
        ("我有三十五个學生。", "三十五", "35"),
        ("伊來矣。", "來矣", "come already"),
        ("林先生真好。", "林先生", "Mr. (name)"),
        ("guá beh khì Tâi-pak", "臺北", "Taipei"),
    ],
)
def test_a_word_gets_the_sense_that_it_has_there(any_engine, text, word, english):
    assert glosses(any_engine.read(text))[word] == english


def test_the_mandarin_source_chooses_the_sense(any_engine):
    assert glosses(any_engine.translate("他被老師罵。"))["予"] == "by"
    assert glosses(any_engine.translate("這裡的蚊子很多。"))["蠓仔"] == "mosquito"


def test_what_is_unknown_has_no_gloss(engine):
    assert [word["english"] for word in to_json(engine.read("龘, OK"))["words"]] == [None] * 3


def test_a_correction_is_glossed_anew(engine):
    sentence = engine.read("我欲開。")
    assert engine.choose(sentence, 2, Alternative("開", "khai1")).words[2].english == "spend"
    assert engine.choose(sentence, 2, Alternative("開", "khui1")).words[2].english == "open"


def test_a_lesson_keeps_its_glosses_and_an_old_one_gets_them(engine):
    record = dump_sentence(engine.read("貓食魚。"))
    record["words"][0]["english"] = "moggy"
    del record["words"][1]["english"]
    (opened,) = engine.sentences(engine.document("貓食魚。"), Choices(), [load_sentence(record)])
    assert [word.english for word in opened.words[:2]] == ["moggy", "eat"]


def test_a_users_own_english_is_used_at_once(own_home):
    with Taigilex(own_home) as engine:
        assert engine.read("貓").words[0].english == "cat"
        engine.notebook.add_own_word(OwnWord("貓", "niau1", english="kitty"))
        engine.refresh_user_words()
        assert engine.read("貓").words[0].english == "kitty"


def test_every_rule_is_for_a_real_word_and_a_known_place(engine):
    places = {"tag", "word", "source", "previous", "next", "earlier", "later"}
    for han, readings, _, *when in rules._rows("rules.tsv"):
        assert engine.lexicon.find(han, readings.split("/")[0], only_so_read=True) or han in "嗎呢"
        assert {each.split("=")[0] for each in "".join(when).split()} <= places
