"""A teacher's corrections outlast whatever she does next."""

from PySide6.QtTest import QTest

from taigilex.sentence import Language, word_reading
from tests.gui.user import spoken


def readings(sentence):
    return {word.source: word_reading(word).numbered for word in sentence.words if word.syllables}


def pins(sentence):
    return [syllable.han for *_, syllable in sentence.syllables() if syllable.pinned]


def retype_word(user, tab, reading, word=0, sentence=0):
    user.click_syllable(tab.columns, word, sentence=sentence)
    user.click("Type another…")
    user.fill_in(tab.columns.sentences[sentence].words[word].han, reading)


def taiwanese(user, text):
    tab = user.write(text)
    user.choose(tab.toolbar.language, "Taiwanese")
    return tab


def test_quick_corrections_and_undo_all_count(user):
    tab = taiwanese(user, "我，你，伊")
    user.click_syllable(tab.columns, 0)
    with user.session.engine.languages.reader():  # the corrections cannot finish meanwhile
        for key in ("Ctrl+B", "Right", "Ctrl+B", "Right", "Ctrl+B", "Ctrl+Z"):
            QTest.keySequence(tab.columns, key)
    user.wait()
    assert pins(tab.columns.sentences[0]) == ["我", "你"]


def test_saving_and_then_playing_while_busy_does_both(user, tmp_path):
    tab = user.write("食飯")
    user.press("Ctrl+S")
    user.name_file(tmp_path / "a.taigi")
    user.activate()
    with user.session.engine.languages.reader():
        tab.editor.setPlainText("啉茶")
        QTest.keySequence(tab.editor, "Ctrl+S")
        QTest.keySequence(tab.editor, "Ctrl+Return")
    assert user.hears() == spoken(*tab.columns.sentences)
    assert "啉茶" in (tmp_path / "a.taigi").read_text(encoding="utf-8")


def test_the_rest_of_a_corrected_sentence_follows_the_accent(user):
    tab = taiwanese(user, "水，雞")
    retype_word(user, tab, "sui2")
    user.choose(user.window.status.choices["accent"], "Quanzhou accent")
    assert readings(tab.columns.sentences[0]) == {"水": "sui2", "雞": "kue1"}


def test_typing_on_in_a_corrected_sentence_keeps_its_corrections(user):
    tab = taiwanese(user, "水，我，雞")
    retype_word(user, tab, "sui2")
    user.click_syllable(tab.columns, 2)
    user.press("Ctrl+B")
    for text in ("水，我，雞，", "水，我，雞，狗", "貓，水，我，雞，狗。"):
        tab.editor.setPlainText(text)
        user.wait()
    assert readings(tab.columns.sentences[0])["水"] == "sui2"
    assert pins(tab.columns.sentences[0]) == ["我"]
    tab.editor.setPlainText("貓，水，我食，雞，狗。")
    user.wait()
    assert pins(tab.columns.sentences[0]) == []
    user.click(tab.toolbar.undo)
    user.click(tab.toolbar.undo)
    assert readings(tab.columns.sentences[0])["水"] == "tsui2"


def test_always_use_this_reaches_all_of_a_reopened_lesson(user, tmp_path):
    taiwanese(user, "水，雞。水，狗。")
    user.press("Ctrl+S")
    user.name_file(tmp_path / "a.taigi")
    user.restart()
    user.drop(tmp_path / "a.taigi")
    tab = user.window.sentences()
    retype_word(user, tab, "sui2")
    assert user.window.windowTitle() == "a • – Taigilex"
    user.click("Always use this")
    assert [readings(one)["水"] for one in tab.columns.sentences] == ["sui2", "sui2"]


def test_one_sentences_language_can_be_overruled(user):
    tab = user.write("他們今天很高興。他們今天很忙。")
    user.click_syllable(tab.columns, 0)
    user.click("This sentence is Taiwanese")
    user.choose(user.window.status.choices["accent"], "Quanzhou accent")
    tab.editor.setPlainText("他們今天很高興！他們今天很忙。")
    user.wait()
    languages = [one.language for one in tab.columns.sentences]
    assert languages == [Language.TAIWANESE, Language.MANDARIN]
