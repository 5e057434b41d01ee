"""What `ensure_data` does about damaged and old data, and about an installer's."""

import os
import shutil
import sqlite3
import sys
from contextlib import closing

import pytest

from taigilex.engine.voices import Voices
from taigilex.errors import DataError
from taigilex.install import health, workshop
from taigilex.install.setup import ensure_data, is_ready, run_setup
from taigilex.lexicon import Lexicon
from taigilex.paths import Home

ALL = ("dictionary", "voice", "noncommercial")


def spoil_middle(path):
    data = path.read_bytes()
    third = len(data) // 3
    path.write_bytes(data[:third] + b"\xa5" * third + data[2 * third :])


def make_old(path):
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("UPDATE meta SET value = '0' WHERE key = 'version'")


DAMAGE = {
    "middle": spoil_middle,
    "cut": lambda path: path.write_bytes(path.read_bytes()[: path.stat().st_size // 2]),
    "empty": lambda path: path.write_bytes(b""),
    "text": lambda path: path.write_bytes(b"not a database\n" * 99),
    "gone": lambda path: path.unlink(),
}


def never(stage, _):
    raise AssertionError(f"{stage} should not have run")


def test_a_first_run_builds_once_and_ignores_a_mirror(mirror, tmp_path, monkeypatch):
    monkeypatch.setenv("TAIGILEX_SOURCES", str(mirror))
    home = Home(tmp_path / "new")
    assert not is_ready(home)
    data = ensure_data(home)
    assert (data.lexicon, list(data.voices), data.packs) == (home.lexicon, ["builtin"], ())
    assert ensure_data(home, never) == data


@pytest.mark.parametrize("damage", [*DAMAGE.values(), make_old], ids=[*DAMAGE, "old"])
def test_a_lexicon_is_rebuilt_from_the_kept_files(full_home, damage):
    damage(full_home.lexicon)
    assert not is_ready(full_home)
    data = ensure_data(full_home)
    assert (data.packs, data.warnings) == (ALL, ())
    with Lexicon(data.lexicon) as lexicon:
        assert lexicon.search("rooster")[0].han == "雞"


@pytest.mark.parametrize("damage", [*DAMAGE.values(), make_old], ids=[*DAMAGE, "old"])
def test_using_a_bad_lexicon_says_how_to_repair_it(full_home, damage):
    damage(full_home.lexicon)
    with pytest.raises(DataError, match="taigilex setup"), Lexicon(full_home.lexicon) as lexicon:
        for entry in lexicon.search("*"):
            lexicon.details(entry)


@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
def test_voices_and_fonts_are_rebuilt(full_home, damage):
    for path in [*full_home.voices.rglob("*.bin"), *full_home.fonts.glob("*.ttf")]:
        damage(path)
    stages = []
    data = ensure_data(full_home, lambda stage, _: stages.append(stage))
    assert {"Voice builtin", "Voice recorded", "Unpacking the font"} <= set(stages)
    assert "Models" not in stages
    assert (data.packs, len(data.fonts)) == (ALL, 1)


def test_without_the_kept_files_it_falls_back_and_says_so(full_home):
    make_old(full_home.lexicon)
    spoil_middle(next((full_home.voices / "recorded").glob("*.bin")))
    next(full_home.sources.rglob("1.flac")).unlink()
    spoil_middle(next(full_home.sources.rglob("Embree*")))
    data = ensure_data(full_home)
    assert (data.packs, list(data.voices)) == (("dictionary",), ["builtin"])
    assert [
        "--pack voice" in str(data.warnings[0]),
        "--pack noncommercial" in str(data.warnings[1]),
    ] == [True] * 2
    assert is_ready(full_home)


def test_an_older_recorded_voice_stays_until_it_can_be_cut_again(full_home, monkeypatch):
    monkeypatch.setattr(
        sys.modules["taigilex.speech.voices.recorded_voice"], "recipe", lambda: "new"
    )
    (workshop.workshop(full_home) / "checked.json").unlink()
    assert not is_ready(full_home)
    shutil.rmtree(full_home.sources)
    assert "recorded" in ensure_data(full_home, never).voices


def test_damage_that_leaves_no_trace_is_found_even_by_a_setup_that_fails(home, tmp_path):
    before = home.lexicon.stat()
    home.lexicon.write_bytes(home.lexicon.read_bytes()[:-4096] + b"\xa5" * 4096)
    os.utime(home.lexicon, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert is_ready(home)
    with pytest.raises(DataError, match="mirror lacks"):
        run_setup(home, sources=tmp_path)
    assert not is_ready(home)


def test_damaged_bookkeeping_is_harmless(home, mirror):
    for name in ("checked.json", "lock"):
        (workshop.workshop(home) / name).write_bytes(b"\xff junk" * 99)
    assert ensure_data(home, never).packs == ()
    assert run_setup(home, ["voice"], mirror).packs == ("voice",)


def test_the_users_own_voices_are_listed_and_left_alone(home, mirror):
    (home.voices / "阿媽").mkdir()
    assert run_setup(home, sources=mirror).data.voices["阿媽"] == home.voices / "阿媽"


@pytest.fixture
def bundle(mirror, tmp_path, monkeypatch):
    """An installer's data, which nothing may change."""
    bundle = Home(tmp_path / "app" / "data")
    run_setup(bundle, sources=mirror)
    monkeypatch.setattr(sys, "_MEIPASS", str(tmp_path / "app"), raising=False)

    def contents():
        return {path: path.stat().st_mtime_ns for path in bundle.root.rglob("*")}

    before = contents()
    yield bundle
    assert contents() == before


def test_an_installers_data_serves_an_empty_home(bundle, tmp_path):
    home = Home(tmp_path / "empty")
    data = ensure_data(home, never)
    assert (data.lexicon, data.packs) == (bundle.lexicon, ("dictionary", "voice"))
    assert data.fonts[0].parent == bundle.fonts
    assert not home.root.exists()


def test_an_installers_data_is_not_hidden_by_built_in_or_damaged_data(home, bundle):
    assert ensure_data(home, never).lexicon == bundle.lexicon
    make_old(home.lexicon)
    assert ensure_data(home).lexicon == bundle.lexicon
    assert is_ready(home)


def test_adding_a_pack_on_top_of_an_installers_keeps_its_dictionaries(bundle, mirror, tmp_path):
    next(mirror.rglob("詞目.csv")).unlink()
    home = Home(tmp_path / "empty")
    data = run_setup(home, ["noncommercial"], mirror).data
    assert (data.lexicon, data.packs) == (home.lexicon, ALL)
    assert data.voices["recorded"] == bundle.voices / "recorded"
    make_old(home.lexicon)
    assert ensure_data(home).packs == ALL


@pytest.fixture
def installer(mirror, tmp_path, monkeypatch):
    """Installs an app as make_installer.py lays it out, with no built-in voice."""
    bundle = Home(tmp_path / "app" / "data")
    run_setup(bundle, sources=mirror)
    shutil.rmtree(bundle.voices / "builtin")
    shutil.rmtree(bundle.sources)
    monkeypatch.setattr(sys, "_MEIPASS", str(tmp_path / "app"), raising=False)
    return bundle


def test_an_installed_app_renders_the_built_in_voice_only_when_it_is_chosen(installer, tmp_path):
    home = Home(tmp_path / "empty")
    assert is_ready(home)
    voices = Voices(home, ensure_data(home, never).voices)
    assert voices.names == ("recorded", "builtin")
    voices.synthesiser(None)
    assert not home.root.exists()
    assert voices.synthesiser("builtin").voicebank.folder == home.voices / "builtin"
    assert is_ready(home)


def test_an_upgrade_gives_old_data_up_for_the_installers(mirror, tmp_path, request, monkeypatch):
    home = Home(tmp_path / "old")
    run_setup(home, sources=mirror)
    installer = request.getfixturevalue("installer")
    make_old(home.lexicon)
    shutil.rmtree(home.sources)
    # New tables, under the same version of the program: the old checks no longer vouch.
    (tmp_path / "config.json").write_text("{}")
    monkeypatch.setattr(health, "shipped", lambda _: tmp_path)
    for voice in ("builtin", "recorded"):
        builder = sys.modules[f"taigilex.speech.voices.{voice}_voice"]
        monkeypatch.setattr(builder, "recipe", lambda: "new")
    assert is_ready(home)  # so the window starts no process to build in
    data = ensure_data(home)
    assert (data.lexicon, data.warnings) == (installer.lexicon, ())
    assert data.voices["recorded"] == installer.voices / "recorded"
    assert not any(home.voices.iterdir())
