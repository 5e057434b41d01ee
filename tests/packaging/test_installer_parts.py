"""The parts of the installers' build that can be tried without freezing the app."""

import os
import shutil
import struct
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

PACKAGING = Path(__file__).parents[2] / "packaging"


@pytest.fixture
def script(monkeypatch):
    monkeypatch.setattr(sys, "path", [str(PACKAGING), *sys.path])
    return import_module


def test_the_signing_command_is_given_the_path_and_never_printed(script, monkeypatch, tmp_path):
    sign, program = script("windows_installer")._sign, tmp_path / "a b.exe"
    monkeypatch.setenv("WINDOWS_SIGN_COMMAND", "echo signed> {file}")
    sign(program)
    assert program.read_text().strip() == "signed"
    monkeypatch.setenv("WINDOWS_SIGN_COMMAND", "exit 3 && secret {file}")
    with pytest.raises(SystemExit, match=r"^could not sign a b\.exe$"):
        sign(program)


def test_a_binary_that_needs_a_newer_macos_stops_the_build(script, tmp_path):
    def library_for(major, minor):
        header = struct.pack("<8I", 0xFEEDFACF, 0x0100000C, 0, 6, 1, 24, 0, 0)
        build_version = struct.pack("<6I", 0x32, 24, 1, major << 16 | minor << 8, 0, 0)
        (tmp_path / f"lib{major}.dylib").write_bytes(header + build_version)

    pytest.importorskip("macholib")
    library_for(12, 0)
    script("macos_minimum").check_minimum(tmp_path)
    library_for(14, 4)
    with pytest.raises(SystemExit, match=r"lib14\.dylib needs macOS 14\.4"):
        script("macos_minimum").check_minimum(tmp_path)


@pytest.mark.parametrize("titles", [[], ["Taigilex could not start"]])
def test_a_program_that_runs_without_its_window_fails(script, monkeypatch, tmp_path, titles):
    smoke, start = script("smoke"), subprocess.Popen
    idle = [sys.executable, "-c", "import time; time.sleep(60)"]
    monkeypatch.setattr(subprocess, "Popen", lambda *_, **__: start(idle))
    monkeypatch.setattr(smoke, "window_titles", lambda _: titles)
    monkeypatch.setattr(smoke, "_LONGEST_START", 0)
    with pytest.raises(SystemExit, match="a window shows the lesson"):
        smoke._try_window(Path("taigilexw"), {}, tmp_path)


@pytest.mark.skipif(not shutil.which("update-mime-database"), reason="needs shared-mime-info")
def test_the_linux_menu_entry_opens_lessons(tmp_path):
    environment = os.environ | {"XDG_DATA_HOME": str(tmp_path)}
    subprocess.run(["sh", PACKAGING / "add-to-menu.sh"], env=environment, check=True)
    entry = (tmp_path / "applications" / "taigilex.desktop").read_text("utf-8")
    assert 'taigilexw" %f\nMimeType=application/x-taigilex-lesson;' in entry
    assert "application/x-taigilex-lesson:*.taigi" in (tmp_path / "mime" / "globs").read_text()
