"""English under the words of a lesson."""

import zipfile

from PySide6.QtCore import QEvent
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QApplication, QToolTip

from taigilex.gui.columns.arrangement import Place
from taigilex.gui.columns.style import Row
from taigilex.gui.dictionary.meaning import as_tooltip
from taigilex.gui.sentences.classroom import Classroom
from taigilex.lexicon import Entry

TEXT = "咱明仔載做伙去學校。"


def test_the_row_is_on_in_english_and_stays_as_chosen(user):
    tab = user.write(TEXT)
    user.click_syllable(tab.columns, 1, row=Row.ENGLISH)
    assert user.hears() == "bin7 a1 tsai3"
    seen = user.sees(tab.inspector)
    assert seen.index("tomorrow") < seen.index("Use instead")
    user.press("F5")
    assert Row.ENGLISH in user.dialog(Classroom).columns.column_style.rows
    user.dialog(Classroom).close()
    user.pick(tab.toolbar.rows.menu(), "English")
    user.restart()
    assert Row.ENGLISH not in user.window.sentences().columns.column_style.rows


def test_the_row_is_off_in_chinese_until_asked_for(user_of, builtin_home):
    user = user_of(builtin_home, language="zh_TW", hidden_rows="source spoken")
    assert user.session.shown_rows == {Row.HAN, Row.CITATION, Row.PITCH}
    user.session.toggle_row(Row.ENGLISH)
    assert user.session.shown_rows == {Row.HAN, Row.CITATION, Row.PITCH, Row.ENGLISH}


def test_hovering_shows_the_entry(user):
    columns = user.write(TEXT).columns
    point = columns.area(Place(0, 1, 0), Row.HAN).center().toPoint()
    hover = QHelpEvent(QEvent.Type.ToolTip, point, columns.mapToGlobal(point))
    QApplication.sendEvent(columns, hover)
    assert "tomorrow" in QToolTip.text()
    QToolTip.hideText()
    assert "<b>" not in as_tooltip(Entry(-1, "<b>", "a1", english=("<b>",)), "a")


def test_a_handout_has_the_row_and_never_as_ruby(user, tmp_path):
    sentences, engine = user.write(TEXT).open_lesson.sentences, user.session.engine
    user.session.change(hidden_rows="citation spoken")
    engine.export(sentences, tmp_path / "a.docx", user.session.export_style(""))
    with zipfile.ZipFile(tmp_path / "a.docx") as file:
        body = file.read("word/document.xml").decode()
    assert "tomorrow" in body
    assert "<w:ruby>" not in body
    user.session.toggle_row(Row.ENGLISH)
    engine.export(sentences, tmp_path / "a.html", user.session.export_style(""))
    assert "tomorrow" not in (tmp_path / "a.html").read_text("utf-8")
