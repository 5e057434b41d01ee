"""A teacher checks what is marked, by ear."""

from PySide6.QtWidgets import QMessageBox

from taigilex.engine.doubts import count_unchecked, marks
from taigilex.sentence import Doubt, word_reading
from tests.gui.user import spoken

MISREAD = "雞(kau)，好。\n狗(ke)，好。"


def marked(tab):
    return [one.words[mark.word].han for one in tab.columns.sentences for mark in marks(one)]


def first_readings(tab):
    return [word_reading(one.words[0]).numbered for one in tab.columns.sentences]


def test_one_key_plays_both_versions_and_another_picks(user):
    tab = user.write(MISREAD)
    assert "2 to check" in user.sees()
    user.press("F9")
    user.press("F7")
    assert user.hears() == "kau1 ke1"
    assert "The text gives kau for 雞; the dictionary has ke." in user.sees(tab.inspector)
    user.press("2")
    assert (marked(tab), tab.columns.selection.sentence) == (["狗"], 1)
    assert user.hears() == "ke1 kau2"
    user.click("1   狗 ke")
    assert first_readings(tab) == ["ke1", "ke1"]
    assert not tab.toolbar.unchecked.isVisible()
    assert "The text gives" not in user.sees()
    user.press("Ctrl+Z")
    assert marked(tab) == ["狗"]
    user.press("Ctrl+Y")
    assert marked(tab) == []


def test_a_checked_mark_stays_away(user, tmp_path):
    tab = user.write(MISREAD)
    user.click("2 to check")
    user.press("1")
    user.choose(user.window.status.choices["accent"], "Quanzhou accent")
    user.choose(tab.toolbar.register, "Literary reading")
    tab.editor.setPlainText(MISREAD.replace("好", "好，你", 1))
    user.wait()
    assert marked(tab) == ["狗"]
    user.press("Ctrl+S")
    user.name_file(tmp_path / "a.taigi")
    user.restart()
    user.drop(tmp_path / "a.taigi")
    tab = user.window.sentences()
    assert (marked(tab), first_readings(tab)) == (["狗"], ["kau1", "ke1"])


def test_every_mark_of_a_real_text_can_be_worked_off(user):
    tab = user.write(
        "伊講彼个人無愛來，阮就家己去矣。你看這間厝起甲偌媠咧！逐家攏講天氣若好就欲出去行行。"
    )
    assert Doubt.TONE in {mark.doubt for one in tab.columns.sentences for mark in marks(one)}
    before = spoken(*tab.columns.sentences)
    user.press("F7")
    for _ in range(count_unchecked(tab.columns.sentences)):
        user.press("1")
    assert (marked(tab), spoken(*tab.columns.sentences)) == ([], before)


def test_a_worksheet_says_how_many_are_unchecked_before_printing_and_once_saved(user, tmp_path):
    tab = user.write(MISREAD)
    user.pick(tab.toolbar.export.menu(), "Make a worksheet")
    sheet = user.dialog()
    user.choose(sheet.kind, "Dictation")
    assert "not yet checked: 2." in user.sees(sheet)
    user.click("Save as a web page…", sheet)
    user.name_file(tmp_path / "a.html")
    assert "not yet checked: 2." in user.dialog(QMessageBox).text()


def test_an_export_says_how_many_are_unchecked(user, tmp_path):
    tab = user.write(MISREAD)
    user.pick(tab.toolbar.export.menu(), "Subtitles")
    user.name_file(tmp_path / "a.srt")
    assert "not yet checked: 2." in user.dialog(QMessageBox).text()
    assert (tmp_path / "a.srt").exists()
