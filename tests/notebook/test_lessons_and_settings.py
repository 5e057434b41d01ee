import json

import pytest

from taigilex.errors import InputError
from taigilex.notebook.lessons import Lesson, load_lesson, save_lesson
from taigilex.notebook.settings import SettingsFile
from taigilex.phonology import Accent, Sandhi, Spelling
from taigilex.sentence import Alternative, Language, Sentence, SimilarExample, make_word


@pytest.fixture
def lesson():
    word = make_word(
        "很", "真", "tsin1", spans=((0, 1),), alternatives=(Alternative("足", "tsiok4"),)
    )
    word = word._replace(syllables=(word.syllables[0]._replace(pinned=Sandhi.CHANGED),))
    examples = (SimilarExample("真好", "tsin hó", "很好", "own", 0.5),)
    words = (word, make_word("龘", "龘", None, guess=True))
    sentence = Sentence("很龘", Language.MANDARIN, words, Accent.QUANZHOU, None, examples, True)
    return Lesson("第一課", "很龘", (sentence,), Language.MANDARIN)


def test_a_lesson_comes_back_whole(lesson, tmp_path):
    save_lesson(lesson, tmp_path / "a.taigi")
    assert load_lesson(tmp_path / "a.taigi") == lesson


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"version":2', '"version":3', "newer Taigilex"),
        ('"ts","in"', '"zz","in"', "damaged"),
        ('"words"', '"x"', "damaged"),
        ("{", "", "damaged"),
    ],
)
def test_a_lesson_that_cannot_be_opened_says_why(lesson, tmp_path, old, new, cause):
    path = tmp_path / "a.taigi"
    save_lesson(lesson, path)
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(InputError, match=cause):
        load_lesson(path)


def test_two_windows_keep_each_others_settings(tmp_path):
    path = tmp_path / "new" / "settings.json"
    first, second = SettingsFile(path), SettingsFile(path)
    first.set("spelling", Spelling.IPA)
    second.set("speed", 1)
    again = SettingsFile(path)
    assert again.get("spelling", Spelling.POJ) is Spelling.IPA
    assert again.get("speed", 0.5) == 1.0


def test_a_value_of_the_wrong_kind_gives_the_default(tmp_path):
    path = tmp_path / "settings.json"
    path.write_text(json.dumps({"spelling": "runes", "numbers": "yes"}))
    assert SettingsFile(path).get("spelling", Spelling.POJ) is Spelling.POJ
    assert SettingsFile(path).get("numbers", False) is False


def test_damaged_settings_are_set_aside(tmp_path):
    path = tmp_path / "settings.json"
    path.write_text('{"spee')
    assert SettingsFile(path).set_aside.read_text() == '{"spee'
