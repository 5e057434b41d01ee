"""The size of the controls, and Qt's own dialogs."""

import re

import pytest
from PySide6.QtWidgets import QAbstractButton, QFileDialog, QLabel, QLineEdit

from taigilex.gui.theme import DARK, LIGHT


def test_large_text_enlarges_the_controls_whatever_the_theme_does(user):
    tab = user.write("食飯")
    controls = (
        tab.toolbar.play,
        tab.toolbar.language,
        user.window.rail.data,
        user.window.status.in_use,
    )

    def sizes():
        return [control.font().pointSizeF() for control in controls]

    usual = sizes()
    user.session.change(text_size=200)
    user.session.change(theme="dark")
    user.wait()
    assert sizes() == pytest.approx([1.5 * size for size in usual])
    assert user.window.minimumSizeHint().width() <= 1024
    user.session.change(text_size=100)
    assert sizes() == pytest.approx(usual)


def test_the_file_dialog_is_in_chinese_when_we_are(user_of, builtin_home):
    user = user_of(builtin_home, language="zh_TW")
    user.press("Ctrl+O")
    dialog = user.dialog(QFileDialog)
    texts = [w.text() for kind in (QLabel, QAbstractButton) for w in dialog.findChildren(kind)]
    assert "取消" in texts
    assert [text for text in texts if re.search("[a-z]{2}", text)] == []


@pytest.mark.parametrize(("theme", "colours"), [("light", LIGHT), ("dark", DARK)])
def test_folder_suggestions_have_a_background(user_of, builtin_home, theme, colours):
    user = user_of(builtin_home, theme=theme)
    user.press("Ctrl+O")
    suggestions = user.dialog(QFileDialog).findChild(QLineEdit, "fileNameEdit").completer().popup()
    picture = suggestions.grab().toImage()
    assert picture.pixelColor(picture.width() // 2, picture.height() - 20).name() == colours.surface
