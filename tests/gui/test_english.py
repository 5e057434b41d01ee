"""English and Cantonese in the Sentences tab."""

import pytest
from PySide6.QtWidgets import QLabel

from taigilex.notebook.lessons import load_lesson, save_lesson
from taigilex.sentence import Language


@pytest.fixture
def english_user(user_of, english_home):
    return user_of(english_home)


def write(user, text, language=None):
    user.press("Ctrl+2")
    tab = user.window.sentences()
    tab.open_lesson.set_language(language)
    user.type(tab.editor, text)
    user.wait()
    return tab


def shown(widget):
    return " | ".join(each.text() for each in widget.findChildren(QLabel) if each.isVisible())


def in_columns(tab):
    return "".join(sentence.han for sentence in tab.columns.sentences)


def test_a_phrase_is_translated_and_spoken_with_built_in_data(user):
    tab = write(user, "How much is this?")
    assert tab.toolbar.language.currentText() == "Detected: English"
    assert in_columns(tab) == "這偌濟錢？"
    user.click("Play", tab.toolbar)
    user.until(lambda: user.loudspeaker.played)


def test_without_a_pack_the_window_names_it(user):
    tab = write(user, "My cat sleeps.")
    assert "need the English pack" in shown(tab.english)
    assert "貓" in shown(tab.english)
    user.click("Get it…")
    assert user.window.packs.isVisible()


def test_choosing_cantonese_without_its_pack_offers_it(user):
    tab = write(user, "佢嚟咗")
    choice = tab.toolbar.language
    choice.setCurrentIndex(choice.count() - 1)
    choice.activated.emit(choice.count() - 1)
    assert user.window.packs.isVisible()
    assert tab.open_lesson.language is None


def test_a_rough_guess_is_folded_away_until_it_is_asked_for(english_user):
    tab = write(english_user, "The quokka drinks water.")
    assert in_columns(tab) == "The quokka drinks water."
    english_user.click("Show a rough guess")
    assert "水" in in_columns(tab)
    assert "may be wrong" in shown(tab.english)
    english_user.type(tab.editor, "The quokka eats rice.")
    english_user.wait()
    assert in_columns(tab) == "The quokka eats rice."


def test_taiwanese_gets_its_english_when_asked(english_user):
    tab = write(english_user, "這偌濟錢？")
    assert not tab.english.isVisible()
    tab.english.switch.trigger()
    english_user.wait()
    assert shown(tab.english).startswith("How much is this?")


def test_cantonese_is_shown_and_says_that_it_is_not_spoken(english_user):
    tab = write(english_user, "佢唔食魚。佢唔食魑魅。", Language.CANTONESE)
    page = shown(tab.cantonese)
    assert all(part in page for part in ("not spoken", "keoi5", "He doesn't eat fish.", "a tester"))
    assert "Rough guess" not in page
    english_user.click("Show a rough guess")
    assert "Rough guess" in shown(tab.cantonese)
    english_user.click("Play", tab.toolbar)
    assert not english_user.loudspeaker.played


@pytest.mark.parametrize(
    ("text", "language"),
    [("1. 佢唔食魚。", Language.CANTONESE), ("1. I like tea.\n2. He is tall.", None)],
)
def test_a_lesson_opens_as_it_was_saved(english_user, tmp_path, text, language):
    lesson = write(english_user, text, language).open_lesson
    before = list(lesson.sentences)
    save_lesson(lesson.to_save("a"), tmp_path / "a.taigi")
    lesson.load(load_lesson(tmp_path / "a.taigi"))
    english_user.wait()
    assert lesson.sentences == before
    assert before[0].english
