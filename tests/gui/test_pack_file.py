"""One computer saves its packs as a file, and another installs from it."""

import shutil

import pytest

from taigilex.install.fetch import fetch
from taigilex.install.manifest import pack_files
from taigilex.paths import Home
from taigilex.progress import no_progress
from tests.gui.user import User

SETTINGS = {"packs_offered": True}


@pytest.mark.packs
def test_packs_go_from_one_window_to_another(qtbot, own_home, packs_home, sources, tmp_path):
    pupils_home = Home(shutil.copytree(own_home.root, tmp_path / "學生"))
    shutil.copytree(packs_home.voices / "recorded", own_home.voices / "recorded")
    fetch(pack_files("voice"), [own_home.sources], sources, no_progress)
    teacher = User(qtbot, own_home, SETTINGS)
    teacher.window.show_packs()
    teacher.click("Save as a file…", teacher.window.packs)
    teacher.name_file(tmp_path / "語音 1.2")
    assert teacher.window.packs.status.text() == "Saved 語音 1.2.zip"
    teacher.click("From a file…", teacher.window.packs)
    teacher.name_file(tmp_path / "語音 1.2.zip")
    assert "already have" in teacher.window.packs.status.text()
    teacher.leave()
    teacher.session.engine.close()

    pupil = User(qtbot, pupils_home, SETTINGS)
    pupil.window.show_packs()
    pupil.click("From a file…", pupil.window.packs)
    pupil.name_file(tmp_path / "語音 1.2.zip")
    assert pupil.window.packs.status.text().startswith("Ready")
    assert pupil.window.status.in_use.text() == "Built-in data  ·  Recorded voice"
    pupil.leave()
    pupil.session.engine.close()
