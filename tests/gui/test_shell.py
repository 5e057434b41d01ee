"""First run, settings, the data dialog, errors and the keyboard."""

import shutil
import sys
import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QMessageBox

from taigilex.errors import DataError
from taigilex.gui import theme
from taigilex.gui.crash import CrashReporter
from taigilex.gui.shell import starting
from taigilex.install.setup import SetupReport
from tests.gui.user import User


def test_the_first_run_shows_progress_then_offers_the_packs_once(
    qtbot, monkeypatch, engines, builtin_home
):
    engine, seen, attempts = engines(builtin_home), threading.Event(), []

    def build(home, progress):
        attempts.append(home)
        if len(attempts) == 1:
            raise DataError("the disk is full")
        progress("Indexing for search", 0.4)
        seen.wait(60)
        return engine

    monkeypatch.setattr(starting, "open_engine", build)
    user = User(qtbot, engine.home, {})
    assert "The disk is full" in user.sees()
    user.button("Try again").click()
    user.until(lambda: user.window.starting.bar.value() == 400)
    assert "Indexing for search" in user.sees()
    seen.set()
    user.wait()
    assert user.button("Get them…")
    assert QApplication.activeModalWidget() is None
    assert user.look_up("今天").entries
    user.restart()
    assert not user.window.banner.isVisible()
    user.leave()


def test_a_real_start_builds_what_is_missing_and_reports_what_is_damaged(qtbot, own_home):
    own_home.notebook.write_bytes(b"not a database, " * 100)
    shutil.rmtree(own_home.voices)
    own_home.settings.write_text("{", encoding="utf-8")
    user = User(qtbot, own_home)
    assert user.window.starting.bar.value() > 0
    assert user.session.engine.voices == ("builtin",)
    said = []
    while user.window.banner.isVisible():
        said.append(user.window.banner.text.text())
        user.click(user.window.banner.dismiss)
    assert any("notebook.db" in text for text in said)
    assert any("settings" in text for text in said)
    user.leave()
    user.session.engine.close()


def test_the_data_dialog_shows_terms_and_survives_an_empty_mirror(user, tmp_path):
    user.click("Data")
    dialog = user.window.packs
    assert " MB" in user.sees(dialog)
    assert "CC BY-ND" in user.sees(dialog)
    assert [name for name, box in dialog.boxes.items() if not box.isChecked()] == [
        "words",
        "noncommercial",
        "english",
        "cantonese",
    ]
    user.click("From a folder…")
    user.name_file(tmp_path)
    assert "could not finish" in dialog.status.text()
    assert user.look_up("今天").entries


@pytest.mark.packs
def test_a_new_pack_is_used_at_once(qtbot, monkeypatch, own_home, packs_home):
    def copy_the_voice(build, progress):  # cutting it again would take ten seconds
        assert build.args[:2] == (own_home, ["voice"])
        shutil.copytree(packs_home.voices / "recorded", own_home.voices / "recorded")
        return SetupReport(("voice",), 1, (), (), None)

    monkeypatch.setattr("taigilex.gui.dialogs.packs.build_apart", copy_the_voice)
    user = User(qtbot, own_home, {})
    user.click("Get them…")
    user.window.packs.boxes["dictionary"].click()
    user.click("Download")
    assert user.window.status.in_use.text() == "Built-in data  ·  Recorded voice"
    assert "Installed" in user.sees(user.window.packs)
    user.leave()
    user.session.engine.close()


def test_settings_take_effect_and_are_remembered(user):
    tab = user.look_up("今天")
    user.press("Return")
    user.hears()
    usual = user.loudspeaker.played[-1][0]
    user.click("Settings")
    dialog = user.dialog()
    chosen = {
        "spelling": "Tâi-lô",
        "numbers": "Tone digits",
        "accent": "Zhangzhou accent",
        "text_size": "130%",
        "speed": "Speed 0.5×",
        "by_syllable": "Syllable by syllable",
        "device": "Headphones",
        "lead_in": "0.4 seconds",
        "voice": "Built-in voice",
        "theme": "Dark",
    }
    for key, text in chosen.items():
        user.choose(dialog.choices[key], text)
    assert tab.results.rows[0].reading == "kin1-a2-jit8"
    assert theme.colours() == theme.DARK
    user.restart()
    user.look_up("今天")
    user.press("Return")
    user.hears()
    seconds, device = user.loudspeaker.played[-1]
    assert seconds > 1.8 * usual + 0.4
    assert device == "Headphones"
    user.click("Settings")
    assert {key: user.dialog().choices[key].currentText() for key in chosen} == chosen


def test_syllables_that_a_voice_lacks_are_named(user, monkeypatch):
    engine = user.session.engine
    audio = replace(engine.speak(engine.read("是")), missing=("m",))
    monkeypatch.setattr(engine, "stream", lambda *_, **__: [audio])
    user.write("毋是")
    user.click("Play")
    user.until(lambda: user.window.toast.text() == "This voice has no recording for m")


def test_absurd_stored_settings_are_brought_into_range(user_of, builtin_home):
    user = user_of(builtin_home, text_size=-5, speed=99, spelling="x", voice="gone", geometry="台")
    assert (user.session.settings.text_size, user.session.settings.speed) == (85, 1.5)
    user.look_up("今天")
    user.press("Return")
    assert user.hears() == "kin7 a1 jit8"


def test_the_chinese_interface_fits_a_small_screen(user_of, builtin_home):
    user = user_of(builtin_home, language="zh_TW")
    for name in ("句子", "發音", "筆記本", "辭典"):
        user.click(name)
    assert "查一個詞" in user.sees()
    assert user.window.minimumSizeHint().width() <= 1024
    assert user.window.minimumSizeHint().height() <= 600


def test_every_control_has_a_name_and_tab_reaches_it(user):
    user.look_up("今天")
    user.click_syllable(user.write("伊心情真好。").columns, 1)
    for number in "1234":
        user.press(f"Ctrl+{number}")
        reached = set()
        for _ in range(60):
            user.window.focusNextChild()
            reached.add(QApplication.focusWidget())
        window = user.window
        for control in window.findChildren(QAbstractButton) + window.findChildren(QComboBox):
            takes_focus = control.focusPolicy() != Qt.FocusPolicy.NoFocus
            by_arrows = isinstance(control, QAbstractButton) and control.group()
            if control.isVisible() and control.isEnabled() and takes_focus and not by_arrows:
                assert control in reached, control.accessibleName()
        assert all(widget.accessibleName() for widget in reached)
    assert user.window.minimumSizeHint().width() <= 1024


def test_help_lists_keys_and_credits(user):
    user.press("F1")
    assert "Ctrl+B" in user.sees(user.dialog())
    user.dialog().accept()
    user.pick(user.window.menuBar().actions()[-1].menu(), "About")
    assert "SuíSiann" in user.sees(user.dialog())


def test_an_unexpected_error_shows_a_dialog_and_is_logged(user, monkeypatch, tmp_path):
    reporter = CrashReporter(tmp_path / "logs")
    monkeypatch.setattr(sys, "excepthook", reporter.report)
    with monkeypatch.context() as broken:
        broken.setattr(user.session.engine, "lookup", lambda *_: 1 / 0)
        user.look_up("今天")
    user.wait()
    assert str(reporter.log) in user.dialog(QMessageBox).text()
    assert "ZeroDivisionError" in reporter.log.read_text(encoding="utf-8")
    user.click("Close", user.dialog())
    assert user.look_up("食飯").entries
