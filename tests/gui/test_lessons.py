"""A lesson in the window: its structure, the classroom, copying, and room to read it."""

from pathlib import Path

import pytest
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QMenu

from taigilex.gui.columns.arrangement import Place
from taigilex.gui.sentences.classroom import Classroom
from taigilex.gui.sentences.steps import steps_of
from taigilex.notebook.lessons import Lesson, load_lesson, save_lesson
from taigilex.sentence import Alternative, Role
from tests.gui.test_corrections import pins, readings, retype_word, taiwanese
from tests.gui.user import spoken

LESSON = """第一課　食飯

一、對話
阿明：你好。食飽未？
美玲：食飽矣。
---
二、語詞
1. 雞
2. 狗"""
ITEMS = "\n".join(f"{n}. 水，{animal}。" for n, animal in enumerate("雞狗貓牛馬羊", 1))


def test_markup_and_reading_lines_take_no_room(user):
    tab = taiwanese(user, "我欲食飯。\n你欲去。\n伊欲來。")
    height = tab.columns.heightForWidth(700)
    user.write("我欲食飯。\nGuá beh tsia̍h-pn̄g.\n你欲去。\n伊欲來。")
    assert tab.columns.sentences[1].role == Role.READING
    assert tab.columns.heightForWidth(700) == height
    user.click_syllable(tab.columns, 0)
    user.press("Down")
    assert tab.columns.selection.sentence == 2


def test_a_turn_runs_on_and_a_title_is_larger(user):
    tab = taiwanese(user, LESSON)
    title, _, greeting, question, answer = (tab.columns.area(Place(n, 0, 0)) for n in range(5))
    assert title.height() > greeting.height()
    assert question.top() == greeting.top() < answer.top()
    user.click_syllable(tab.columns, 0, sentence=3)
    assert tab.columns.selection == Place(3, 0, 0)


def test_an_items_later_lines_hang_beside_its_number(user):
    tab = taiwanese(user, "1. " + "我欲去學校，" * 8 + "好。\n2. 好。")
    words = tab.columns.sentences[0].words
    number, *text = (tab.columns.area(Place(0, n, 0)) for n, w in enumerate(words) if w.syllables)
    assert text[-1].top() > number.top()
    assert min(area.left() for area in text) == pytest.approx(text[0].left())


def test_the_classroom_steps_by_turns_and_items_under_their_heading(user):
    tab = taiwanese(user, LESSON)
    user.click_syllable(tab.columns, 0, sentence=3)
    user.press("F5")
    room = user.window.findChild(Classroom)
    user.activate(room)
    seen = []
    for _ in range(4):
        seen.append((room.heading.text(), "".join(one.han for one in room.columns.sentences)))
        user.press("Right")
    assert seen == [
        ("一、對話", "阿明：你好。食飽未？"),
        ("一、對話", "美玲：食飽矣。"),
        ("第一課 食飯", "二、語詞"),
        ("二、語詞", "1. 雞"),
    ]


@pytest.mark.parametrize("plain", [False, True])
def test_no_step_is_a_bare_number(engines, builtin_home, plain):
    text = "1. 我欲去。\n2.\n你欲來。\n……\n3."
    steps = steps_of(list(engines(builtin_home).passage(text, "taiwanese", plain=plain)))
    inputs = ["".join(one.input for one in step.sentences).replace(" ", "") for step in steps]
    assert inputs == ["1.我欲去。", "2.你欲來。"]


def test_structure_can_be_turned_off_and_corrections_stay(user, tmp_path):
    tab = taiwanese(user, ITEMS)
    retype_word(user, tab, "sui2", word=1, sentence=4)
    user.pick(tab.toolbar.rows.menu(), "Titles")
    assert {one.role for one in tab.columns.sentences} == {Role.TEXT}
    (horse,) = (n for n, one in enumerate(tab.columns.sentences) if "馬" in one.han)
    assert readings(tab.columns.sentences[horse])["水"] == "sui2"
    user.activate()
    user.press("Ctrl+S")
    user.name_file(tmp_path / "a.taigi")
    assert load_lesson(tmp_path / "a.taigi").plain
    user.activate()
    retype_word(user, tab, "ma2", word=2, sentence=horse)
    user.pick(tab.toolbar.rows.menu(), "Titles")
    assert tab.columns.sentences[4].role == Role.ITEM
    assert readings(tab.columns.sentences[4]).items() >= {"水": "sui2", "馬": "ma2"}.items()


@pytest.mark.parametrize("text", ["雞，水，今仔日", "雞，今仔日大人食水果"])
def test_corrections_outlast_the_literary_reading(user, text):
    tab = taiwanese(user, text)
    retype_word(user, tab, "kue1")
    user.click_syllable(tab.columns, 2)
    user.press("Ctrl+B")
    everyday, pinned = spoken(*tab.columns.sentences), pins(tab.columns.sentences[0])
    user.choose(tab.toolbar.register, "Literary reading")
    (literary,) = tab.columns.sentences
    assert (readings(literary)["雞"], pins(literary)) == ("kue1", pinned)
    assert "sui2" in [syllable.citation.numbered for *_, syllable in literary.syllables()]
    user.choose(tab.toolbar.register, "Everyday reading")
    assert spoken(*tab.columns.sentences) == everyday


def test_a_released_lesson_opens_with_its_corrections(user):
    path = Path(__file__).parent.parent / "promises" / "released" / "lesson-1.taigi"
    user.drop(path)
    tab = user.window.sentences()
    assert spoken(*tab.columns.sentences) == spoken(*load_lesson(path).sentences)
    assert pins(tab.columns.sentences[0]) == ["伊"]
    assert not tab.open_lesson.modified


def test_a_lesson_saved_before_structure_gains_it(user, tmp_path):
    engine = user.session.engine
    stored = list(engine.passage(ITEMS, "taiwanese", to="mandarin", plain=True))
    stored[1] = engine.choose(stored[1], 0, Alternative("水", "sui2"))
    save_lesson(Lesson("", ITEMS, tuple(stored)), tmp_path / "a.taigi")
    user.drop(tmp_path / "a.taigi")
    user.choose(user.window.status.choices["accent"], "Quanzhou accent")
    first, second, *_ = user.window.sentences().columns.sentences
    assert (first.role, spoken(first).split()[0]) == (Role.ITEM, "it4")
    assert (readings(first)["水"], readings(second)["水"]) == ("sui2", "tsui2")


def test_what_stays_silent_is_said(user):
    tab = taiwanese(user, "我欲買 iPhone。")
    assert "Shown but not spoken: iPhone" in user.sees(tab.inspector)
    user.write("Wednesday")
    user.click(tab.toolbar.play)
    assert "no Taiwanese to speak" in user.window.toast.text()
    assert not user.asked_for


def test_folding_makes_room_and_a_new_lesson_brings_the_editor_back(user):
    tab = taiwanese(user, "我欲去。你欲來。")
    before = tab.page.size()
    user.press("F8")
    user.press("F9")
    assert tab.page.width() > before.width() and tab.page.height() > before.height()
    user.press("Ctrl+N")
    assert tab.editor.hasFocus()


def test_copying_by_key_and_by_menu(user):
    tab = taiwanese(user, "我欲去學校。\n你好。")
    clipboard = QApplication.clipboard()
    user.click_syllable(tab.columns, 2)
    user.press("Shift+Right")
    user.press("Ctrl+C")
    assert clipboard.text() == "去學校\nkhì ha̍k-hāu"
    user.press("Ctrl+A")
    point = tab.columns.rect().center()
    click = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, point)
    QApplication.sendEvent(tab.columns, click)
    user.pick(tab.columns.findChild(QMenu), "Copy the characters")
    assert clipboard.text() == "我欲去學校。\n你好。"


def test_a_paragraph_pasted_with_breaks_is_joined_on_request(user):
    wrapped = "今仔日天氣真好，阮兜的人欲做伙去公\n園散步，阿公愛看人行棋，阿媽佮厝邊\n"
    wrapped += "咧開講，逐家攏真歡喜。"
    tab = taiwanese(user, wrapped)
    user.click("Join the lines")
    user.until(lambda: len(tab.columns.sentences) == 1)
    assert "公園" in [word.han for word in tab.columns.sentences[0].words]
    assert "Join the lines" not in user.sees()
    tab.editor.undo()
    assert tab.editor.toPlainText() == wrapped
