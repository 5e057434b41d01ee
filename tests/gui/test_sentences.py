from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from taigilex.gui.columns.arrangement import Place
from taigilex.gui.columns.style import Row
from taigilex.gui.sentences.classroom import Classroom
from taigilex.gui.sentences.pitch import PitchButton
from taigilex.sentence import Language, word_reading
from tests.gui.user import spoken

TODAY = "他今天心情很好"


def test_mandarin_is_translated_tone_changed_and_spoken(user_of, any_home):
    user = user_of(any_home)
    tab = user.write(TODAY)
    assert tab.columns.sentences[0].han.startswith("伊今仔日心情")
    assert tab.toolbar.language.currentText() == "Detected: Mandarin"
    user.click(tab.toolbar.play)
    assert user.hears().startswith("i7 kin7 a1 jit8 sim7 tsing5")
    user.click_syllable(tab.columns, 1)
    assert user.hears() == "kin7 a1 jit8"
    assert tab.similar.isVisible() == bool(user.session.engine.data.packs)


def test_the_spoken_syllable_is_highlighted_until_stop(user):
    tab = user.write(TODAY)
    time = user.session.engine.speak(tab.columns.sentences[0]).times[2]
    user.loudspeaker.held, user.loudspeaker.at = True, (time.start + time.end) / 2
    user.click("Play")
    user.until(lambda: tab.columns.speaking == Place(0, 1, 1))
    user.click("Stop")
    assert tab.columns.speaking is None
    assert tab.toolbar.play.accessibleName() == "Play"


def test_selecting_by_keyboard_explains_the_tone_and_draws_it(user):
    tab = user.write("sim-chêng chin hó.\nchia̍h-pn̄g.")
    tab.columns.setFocus()
    user.wait()
    assert tab.columns.accessibleDescription() == "心, sim, spoken as sīm, mood"
    assert "not the last syllable of its word" in user.sees(tab.inspector)
    assert "noun" in user.sees(tab.inspector)
    alone, here = tab.inspector.findChildren(PitchButton)
    assert alone.contour[2][1] > here.contour[2][1]
    user.press("Right")
    user.press("Space")
    assert user.hears() == "tsing5"
    user.press("Down")
    assert tab.columns.selection.sentence == 1
    user.press("Return")
    assert user.hears() == "tsia3 png7"


def test_moving_a_boundary_changes_the_audio_and_can_be_undone(user):
    tab = user.write("伊心情真好。")
    before = spoken(*tab.columns.sentences)
    user.click_syllable(tab.columns, 0)
    user.click("End the tone group here")
    user.click(tab.toolbar.play)
    assert user.hears().startswith("i1 sim7")
    user.press("Ctrl+Z")
    assert spoken(*tab.columns.sentences) == before
    user.press("Ctrl+Shift+Z")
    user.write("好。伊心情真好。")
    assert spoken(tab.columns.sentences[1]).startswith("i1")
    user.click_syllable(tab.columns, 0, sentence=1)
    user.press("Ctrl+B")
    assert spoken(tab.columns.sentences[1]) == before


def test_another_reading_can_be_picked(user):
    tab = user.write("雞")
    user.click_syllable(tab.columns, 0)
    user.click("雞 koe")
    user.click(tab.toolbar.play)
    assert user.hears() == "kue1"
    assert "雞 ke" in user.sees(tab.inspector)


def test_a_typed_word_is_checked_and_can_always_be_used(user):
    tab = user.write(TODAY)
    user.click_syllable(tab.columns, 1)
    user.click("Type another…")
    assert "Not saved" in user.sees(user.fill_in("今旦日", "xyz"))
    user.fill_in("今旦日", "kin-toàⁿ-ji̍t")
    assert word_reading(tab.columns.sentences[0].words[1]).numbered == "kin1-tuann3-jit8"
    user.click("Always use this")
    user.write("我們今天不去了")
    assert "今旦日" in tab.columns.sentences[0].han


def test_language_register_and_accent_can_be_chosen(user):
    tab = user.write("我很好")
    user.choose(tab.toolbar.language, "Taiwanese")
    assert tab.columns.sentences[0].language == Language.TAIWANESE
    user.write("水")
    user.choose(tab.toolbar.register, "Literary reading")
    assert spoken(*tab.columns.sentences) == "sui2"
    user.choose(tab.toolbar.register, "Everyday reading")
    user.write("臺灣人講話")
    user.click_syllable(tab.columns, len(tab.columns.sentences[0].words) - 1)
    user.click("Make it neutral")
    user.choose(user.window.status.choices["accent"], "Quanzhou accent")
    assert spoken(*tab.columns.sentences).startswith("tai3")
    assert any(syllable.pinned for *_, syllable in tab.columns.sentences[0].syllables())


def test_rows_can_be_shown_and_hidden_and_text_copied(user):
    tab = user.write("Goá beh khì.")
    user.pick(tab.toolbar.rows.menu(), "Pitch")
    user.pick(tab.toolbar.rows.menu(), "Characters")
    assert tab.columns.column_style.rows == set(Row) - {Row.HAN}
    user.pick(tab.toolbar.export.menu(), "Copy the characters")
    assert QApplication.clipboard().text().startswith("我欲去")


def test_an_unknown_reading_is_said_to_be_unknown(user):
    tab = user.write("𰻞")
    user.click_syllable(tab.columns, 0)
    assert "unknown" in user.sees(tab.inspector)
    assert tab.columns.accessibleDescription() == "𰻞, reading unknown"


def test_a_long_text_arrives_whole_when_analysed_in_slices(user, monkeypatch):
    monkeypatch.setattr("taigilex.gui.sentences.analysis._SLICE_SECONDS", 0)
    tab = user.write("".join(f"我有{number}本冊。" for number in range(12)))
    assert [one.input for one in tab.columns.sentences] == [f"我有{n}本冊。" for n in range(12)]


def test_classroom_keys_and_clicker(user):
    user.write("食飯。我欲去。")
    user.press("F5")
    room = user.window.findChild(Classroom)
    user.activate(room)
    assert room.isFullScreen()
    assert room.columns.column_style.scale > 2
    assert user.hears() == "tsia3 png7"
    user.press("PgDown")
    assert user.hears().startswith("gua1")
    usual = user.loudspeaker.played[-1][0]
    for keys in ("S", "F5", "F5"):
        user.press(keys)
        user.hears()
    assert room.columns.speed == 0.7
    assert user.loudspeaker.played[-1][0] > 1.2 * usual
    user.press("2")
    user.press("B")
    assert room.columns.column_style.rows == {Row.SOURCE, Row.CITATION, Row.ENGLISH}
    user.press("PgUp")
    assert (room.position, room.columns.speed) == (0, 0.85)
    user.press("Esc")
    assert user.window.findChild(Classroom) is None


def test_the_sentence_being_typed_comes_into_sight(user):
    tab = user.write("他們今天很高興。\n" * 12)
    assert tab.page.verticalScrollBar().value() == 0
    QTest.keyClicks(tab.editor, "chiah8-png7")
    user.wait()
    last = tab.columns.area(Place(12, 0, 0)).center().toPoint()
    assert tab.columns.visibleRegion().contains(last)
    assert tab.toolbar.language.currentText() == "Detected: Taiwanese"
