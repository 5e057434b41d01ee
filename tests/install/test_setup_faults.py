"""Whatever stops a setup, the app keeps working on what it had."""

import errno
import os
import shutil
import subprocess
import sys
import threading
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from taigilex.errors import DataError, InputError
from taigilex.install import lexicon_db, workshop
from taigilex.install.setup import ensure_data, is_ready, run_setup
from taigilex.lexicon import Lexicon
from taigilex.paths import Home
from taigilex.progress import no_progress


def working_packs(home):
    assert is_ready(home)
    data = ensure_data(home)
    with Lexicon(data.lexicon) as lexicon:
        assert lexicon.search("跑")[0].han == "走"
    assert "builtin" in data.voices
    assert not data.warnings
    return data.packs


def test_killed_at_each_stage(home, mirror, tiny_root, tmp_path, request):
    run_setup(home, ["dictionary", "voice"], mirror)
    copies = tmp_path / "copies"
    copies.mkdir()
    command = [
        sys.executable,
        "-m",
        "tests.install.killed_setup",
        tiny_root,
        home.root,
        copies,
    ]
    assert subprocess.run(command, cwd=request.config.rootpath).returncode == 9
    homes = [*map(Home, copies.iterdir()), home]
    assert len(homes) > 20
    old, new = ("dictionary", "voice"), ("dictionary", "voice", "noncommercial")
    assert {working_packs(each) for each in homes} == {old, new}
    assert (home.voices / "recorded").is_dir()
    assert run_setup(home, ["noncommercial"], mirror).packs == new
    assert not (workshop.workshop(home) / "staging").exists()


def test_cancelling_leaves_the_old_data(home, mirror):
    def cancel(stage, _):
        if stage == "Voice recorded":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_setup(home, sources=mirror, progress=cancel)
    assert working_packs(home) == ()
    assert not (workshop.workshop(home) / "staging").exists()


def test_a_disk_that_fills_while_copying(home, mirror, monkeypatch):
    def copy_a_little(_, target):
        target.write_bytes(b"half")
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(shutil, "copyfile", copy_a_little)
    with pytest.raises(DataError, match="disk is full"):
        run_setup(home, sources=mirror)
    assert working_packs(home) == ()
    assert not list(home.sources.rglob("*.*"))


def test_a_disk_that_fills_while_building(home, mirror, monkeypatch):
    def fill(database, _):
        database.execute("PRAGMA max_page_count = 1")
        database.execute("CREATE TABLE big AS SELECT zeroblob(1000000)")

    monkeypatch.setattr(lexicon_db, "add_models", fill)
    with pytest.raises(DataError, match="disk is full"):
        run_setup(home, sources=mirror)
    assert working_packs(home) == ()


def test_a_home_that_cannot_be_made(mirror, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(DataError, match="--home"):
        ensure_data(Home(tmp_path / "file" / "home"))


def test_a_mirror_with_files_missing(home, mirror):
    for name in ("姓.csv", "1.flac"):
        next(mirror.rglob(name)).unlink()
    with pytest.raises(DataError, match=r"姓\.csv and 1 more, needed for dictionary and voice"):
        run_setup(home, sources=mirror)
    with pytest.raises(InputError, match="not a folder"):
        run_setup(home, sources=mirror / "nowhere")
    assert working_packs(home) == ()


@pytest.mark.parametrize("name", ["詞目.csv", "1.flac"])
def test_a_mirror_with_a_damaged_file(home, mirror, name):
    path = next(mirror.rglob(name))
    path.write_bytes(path.read_bytes()[:-30] + bytes(30))
    with pytest.raises(DataError, match=f"{name} has the wrong checksum"):
        run_setup(home, sources=mirror)


def test_a_mirror_copied_on_a_mac(home, mirror):
    for path in list(mirror.rglob("*tuì*")):
        path.rename(path.with_name(unicodedata.normalize("NFD", path.name)))
    assert run_setup(home, ["dictionary"], mirror).packs == ("dictionary",)


def test_a_homes_own_files_serve_as_a_mirror(full_home, tmp_path):
    other = Home(tmp_path / "other")
    assert run_setup(other, sources=full_home.sources).packs == ("dictionary", "voice")
    assert [path.name for path in ensure_data(other).fonts] == ["Tiny.ttf"]
    assert (other.fonts / "Tiny.ttf").read_bytes()[:4] == b"\0\1\0\0"


def test_an_unknown_pack(home):
    with pytest.raises(InputError, match="dictionary, voice, words"):
        run_setup(home, ["dictionaries"])


@pytest.mark.parametrize(
    "order", [("voice", "noncommercial", "dictionary"), ("dictionary", "noncommercial", "voice")]
)
def test_each_pack_keeps_those_before_it(home, mirror, order):
    for count, pack in enumerate(order, 1):
        assert set(run_setup(home, [pack], mirror).packs) == set(order[:count])


def test_replacing_data_that_windows_has_open(home, mirror, monkeypatch):
    run_setup(home, ["voice"], mirror)
    in_use = {home.lexicon, home.voices / "recorded"}

    def refusing(move):
        def refuse(source, target):
            if in_use & {source, Path(target)}:
                raise PermissionError(errno.EACCES, "in use by another process")
            return move(source, target)

        return refuse

    monkeypatch.setattr(Path, "replace", refusing(Path.replace))
    monkeypatch.setattr(Path, "rename", refusing(Path.rename))
    with Lexicon(home.lexicon) as old:
        report = run_setup(home, sources=mirror)
        assert report.data.lexicon != home.lexicon
        assert working_packs(home) == ("dictionary", "voice")
        assert not old.search("跤尾")
    assert "noncommercial" in run_setup(home, ["noncommercial"], mirror).packs
    in_use.clear()
    data = ensure_data(home)
    assert (data.lexicon, data.voices["recorded"]) == (home.lexicon, home.voices / "recorded")
    assert data.packs == ("dictionary", "voice", "noncommercial")
    assert not list((workshop.workshop(home) / "waiting").iterdir())


def test_an_open_lexicon_is_not_disturbed_by_a_setup(home, mirror):
    with Lexicon(home.lexicon) as old, ThreadPoolExecutor() as pool:
        before = old.search("*")
        run_setup(home, ["dictionary"], mirror)
        assert pool.submit(old.search, "*").result() == before


def test_two_setups_at_once_take_turns(home, mirror):
    building, waiting = threading.Event(), threading.Event()

    def first(stage, _):
        building.set()
        assert waiting.wait(20)

    def second(stage, _):
        if stage == "Waiting for another setup":
            assert working_packs(home) in ((), ("dictionary",))
            waiting.set()

    with ThreadPoolExecutor() as pool:
        running = pool.submit(run_setup, home, ["dictionary"], mirror, first)
        assert building.wait(20)
        assert run_setup(home, ["noncommercial"], mirror, second).packs == (
            "dictionary",
            "noncommercial",
        )
        assert running.result().packs == ("dictionary",)


def test_a_setup_does_not_wait_for_ever(home, mirror, monkeypatch):
    monkeypatch.setattr(workshop, "LONGEST_WAIT", 0)
    with workshop.lock(home, no_progress), pytest.raises(DataError, match="Another setup"):
        run_setup(home, sources=mirror)


def test_a_mirror_that_is_not_there_is_named_before_any_work(home, tmp_path):
    stages = []
    with pytest.raises(InputError, match="not a folder"):
        run_setup(home, sources=tmp_path / "gone", progress=lambda stage, _: stages.append(stage))
    assert stages == []
