"""What a double-click meets: a file to open, and no console on which to see a failure."""

import os
import subprocess
import sys
import zipfile

import pytest
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QApplication, QListView, QMenu

from taigilex.cli import main
from taigilex.gui import application, fonts, sizing, system_alert
from taigilex.gui.names import stage_name
from taigilex.notebook.lessons import Lesson, save_lesson

OPENED_BY_FINDER = """
import sys
from PySide6.QtGui import QFileOpenEvent
from taigilex.gui.application import make_application
application = make_application()
application.file_opened.connect(lambda path: print(ascii(path.name)))
application.sendEvent(application, QFileOpenEvent(sys.argv[1]))
"""


@pytest.fixture
def alerts(monkeypatch, tmp_path):
    shown = []
    monkeypatch.setenv("TAIGILEX_HOME", str(tmp_path))
    monkeypatch.setattr(sys, "executable", str(tmp_path / "taigilexw.exe"))
    monkeypatch.setattr(system_alert, "show_alert", shown.append)
    return shown


def test_a_file_given_at_launch_opens_once_the_data_has(user, tmp_path, monkeypatch):
    path = tmp_path / "第三課.taigi"
    save_lesson(Lesson("its old name", "食飯", ()), path)
    make_window = application.MainWindow

    def given_a_file(session):
        window = make_window(session)
        assert not window.ready
        window.open_file(path)
        return window

    monkeypatch.setattr(application, "MainWindow", given_a_file)
    user.restart()
    assert user.window.windowTitle() == "第三課 – Taigilex"
    assert user.window.sentences().editor.toPlainText() == "食飯"


def test_the_finders_event_names_the_file(tmp_path):
    command = [sys.executable, "-c", OPENED_BY_FINDER, tmp_path / "課.taigi"]
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen"}
    assert subprocess.check_output(command, env=environment, text=True).strip() == ascii("課.taigi")


def test_a_path_in_place_of_a_command_reaches_the_window(alerts, tmp_path, monkeypatch):
    given = []
    monkeypatch.setattr("taigilex.gui.launch.run", lambda *arguments: given.extend(arguments) or 0)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "課文").touch()
    assert main(["課文", "--home", "other"]) == 0
    assert (given[0].root, given[1]) == (tmp_path / "other", tmp_path / "課文")
    assert main(["gone.taigi"]) == 2
    assert alerts == ["cannot read gone.taigi: there is no such file"]


def test_a_failure_at_start_up_is_shown_and_logged(alerts, tmp_path, monkeypatch):
    monkeypatch.setattr("taigilex.gui.launch.check_window_can_open", lambda: None)
    monkeypatch.setitem(sys.modules, "taigilex.gui.application", None)
    assert main([]) == 1
    log = tmp_path / "logs" / "taigilex.log"
    assert "ModuleNotFoundError" in alerts[0]
    assert str(log) in alerts[0]
    assert "Traceback" in log.read_text("utf-8")


@pytest.mark.parametrize("step", ["fonts", "style"])
def test_menus_and_lists_use_our_fonts_whatever_the_system_gives_them(user, step):
    ours = QApplication.font()
    if step == "fonts":
        QApplication.setFont(QFont("Segoe UI", ours.pointSize()))
    for kind in ("QMenu", "QAbstractItemView"):
        QApplication.setFont(QFont("Segoe UI"), kind)
    if step == "fonts":
        fonts.install_fonts()
    else:
        sizing.set_style_sheet(QApplication.instance(), QApplication.instance().styleSheet())
    families = [QApplication.font(widget()).families()[0] for widget in (QMenu, QListView)]
    QApplication.setFont(ours)
    assert families == [ours.families()[0]] * 2


def test_the_countdown_is_translated(user_of, builtin_home):
    user_of(builtin_home, language="zh_TW")
    assert stage_name("The server asks for a pause; going on in 29:58").endswith("29:58 後繼續")


def test_the_data_dialog_names_a_file_of_packs_that_is_damaged(user, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as bundle:
        bundle.writestr("taigilex-packs.json", "{")
    user.window.show_packs()
    assert not user.window.packs.save.isEnabled()
    user.click("From a file…", user.window.packs)
    user.name_file(tmp_path / "a.zip")
    assert "damaged" in user.window.packs.status.text()
