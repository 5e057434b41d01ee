import os
import subprocess
import sys

import pytest

from taigilex.gui import diagnosis
from taigilex.gui.diagnosis import WindowError, check_window_can_open

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux is diagnosed")


def lacking(monkeypatch, *libraries):
    def load_error(name):
        fails = name in libraries or (libraries and "/platforms/" in name)
        return f"{libraries[0]}: cannot open shared object file" if fails else None

    monkeypatch.setattr(diagnosis, "load_error", load_error)


def test_with_no_display_launching_raises_before_qt_is_imported(tmp_path):
    program = (
        "import sys\n"
        "from taigilex.errors import TaigilexError\n"
        "from taigilex.gui.launch import run\n"
        "from taigilex.paths import Home\n"
        "try: run(Home.find())\n"
        "except TaigilexError as error: print(error, 'PySide6' in sys.modules)"
    )
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {key: value for key, value in os.environ.items() if key not in hidden}
    environment["TAIGILEX_HOME"] = str(tmp_path)
    said = subprocess.check_output([sys.executable, "-c", program], env=environment, text=True)
    assert "no display" in said
    assert said.endswith("False\n")


def test_all_missing_libraries_are_named_with_their_packages(monkeypatch):
    lacking(monkeypatch, "libxcb-icccm.so.4", "libxcb-keysyms.so.1")
    with pytest.raises(WindowError, match="apt install libxcb-icccm4 libxcb-keysyms1`"):
        check_window_can_open({"DISPLAY": ":0"})


def test_a_library_that_we_do_not_list_is_named_too(monkeypatch):
    lacking(monkeypatch, "libnew.so.1")
    with pytest.raises(WindowError, match=r"libnew\.so\.1"):
        check_window_can_open({"DISPLAY": ":0"})


def test_a_display_that_does_not_answer():
    assert not diagnosis._x_server_answers("not a display")


def test_wayland_needs_its_socket_and_no_x(monkeypatch, tmp_path):
    lacking(monkeypatch)
    environment = {"WAYLAND_DISPLAY": "wayland-7", "XDG_RUNTIME_DIR": str(tmp_path)}
    with pytest.raises(WindowError, match="wayland-7"):
        check_window_can_open(environment)
    (tmp_path / "wayland-7").touch()
    check_window_can_open(environment)


def test_a_chosen_platform_is_honoured():
    check_window_can_open({"QT_QPA_PLATFORM": "nonesuch;offscreen"})
    with pytest.raises(WindowError, match="nonesuch"):
        check_window_can_open({"QT_QPA_PLATFORM": "nonesuch"})
