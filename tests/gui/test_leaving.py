"""Closing the window, or changing its language, loses nothing unasked."""

import threading

import pytest
from PySide6.QtWidgets import QMessageBox

from taigilex.errors import DataError
from taigilex.gui.dialogs.preferences import Preferences
from tests.gui.user import User


@pytest.fixture
def installing(user, monkeypatch):
    """A user whose packs never finish installing."""

    def build_for_ever(build, progress):
        while True:
            progress("Downloading", 0.5)
            threading.Event().wait(0.01)

    monkeypatch.setattr("taigilex.gui.dialogs.packs.build_apart", build_for_ever)
    user.window.packs.install(None)
    return user


def test_quitting_during_an_install_asks_first(installing):
    assert not installing.window.close()
    installing.button("Cancel", installing.dialog(QMessageBox)).click()
    assert installing.window.packs.worker.busy
    installing.window.close()
    installing.click("Quit", installing.dialog(QMessageBox))
    assert not installing.window.isVisible()


def test_the_language_waits_for_an_install(installing):
    installing.session.change(language="zh_TW")
    installing.until(lambda: "next start" in installing.window.toast.text())
    assert installing.window.packs.worker.busy


def test_a_second_window_does_not_write_over_the_draft(user, qtbot):
    other = User(qtbot, user.home)
    other.write("啉茶")
    user.activate()
    user.write("食飯")
    assert other.window.close()
    assert not user.window.close()
    user.click("Don't save", user.dialog(QMessageBox))
    other.leave()
    user.restart()
    assert user.window.sentences().editor.toPlainText() == "啉茶"


def test_text_that_cannot_be_kept_as_a_draft_is_asked_about(user, monkeypatch):
    def full(path):
        raise DataError("the disk is full")

    monkeypatch.setattr("taigilex.gui.sentences.draft.replacing", full)
    user.write("食飯")
    assert not user.window.close()
    assert "Save the lesson?" in user.dialog(QMessageBox).text()


def test_a_new_language_is_used_at_once_and_the_work_stays(user):
    user.look_up("今天")
    user.click_syllable(user.write("伊心情真好。").columns, 0)
    user.press("Ctrl+B")
    corrected = user.window.sentences().columns.sentences
    user.click("Settings")
    user.dialog().choices["language"].activated.emit(1)
    user.wait()
    assert user.dialog(Preferences).windowTitle() == "設定"
    user.dialog().accept()
    assert len(user.window.menuBar().actions()) == 5
    assert user.button("筆記本")
    tab = user.window.sentences()
    assert (tab.editor.toPlainText(), tab.columns.sentences) == ("伊心情真好。", corrected)
    user.activate()
    tab.columns.setFocus()
    user.press("Ctrl+Z")
    assert tab.columns.sentences != corrected
    user.press("Ctrl+1")
    assert user.window.dictionary().entries[0].han == "今仔日"
