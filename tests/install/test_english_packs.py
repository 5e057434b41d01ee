"""The `english` and `cantonese` packs, which share english.db."""

import shutil
import sqlite3
import sys
from contextlib import closing

import pytest

from taigilex.english.build import sources
from taigilex.errors import Code
from taigilex.install.setup import ensure_data, is_ready, run_setup


@pytest.fixture(autouse=True)
def _without_the_model_written_pairs(monkeypatch):
    monkeypatch.setattr(sources, "read_folder", lambda name: [])


def credits(path):
    with closing(sqlite3.connect(path)) as db:
        return dict(db.execute("SELECT chinese, credit FROM pairs"))


def test_cantonese_brings_english_and_leaves_the_lexicon_alone(home, mirror):
    before = home.lexicon.stat().st_mtime_ns
    assert run_setup(home, ["cantonese"], mirror).packs == ("english", "cantonese")
    assert home.lexicon.stat().st_mtime_ns == before
    assert credits(home.english) == {
        "雞跑了。": "Tatoeba, CC BY 2.0 FR: #1 (one), #2 (two)",
        "隻雞走咗。": "Tatoeba, CC BY 2.0 FR: #1 (one), #3 (three)",
    }


def test_building_english_again_keeps_cantonese(home, mirror):
    assert run_setup(home, ["english"], mirror).packs == ("english",)
    run_setup(home, ["cantonese"], mirror)
    assert run_setup(home, ["english"], mirror).packs == ("english", "cantonese")


def cut_short(path):
    path.write_bytes(path.read_bytes()[:5000])


def make_old(path):
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("UPDATE meta SET value = 0 WHERE key = 'version'")


@pytest.mark.parametrize("spoil", [cut_short, make_old])
def test_it_is_rebuilt_from_the_kept_files(home, mirror, spoil):
    run_setup(home, ["cantonese"], mirror)
    shutil.rmtree(mirror)
    spoil(home.english)
    assert not is_ready(home)
    data = ensure_data(home)
    assert (data.packs, data.warnings) == (("english", "cantonese"), ())
    assert len(credits(data.english)) == 2


def test_lost_files_are_named_and_the_rest_still_works(home, mirror):
    run_setup(home, ["english"], mirror)
    shutil.rmtree(home.sources)
    cut_short(home.english)
    data = ensure_data(home)
    assert (data.english, [each.code for each in data.warnings]) == (None, [Code.PACK_LOST])
    assert is_ready(home)


def test_cantonese_is_added_to_an_installers_english(home, mirror, tmp_path, monkeypatch):
    run_setup(home, ["english"], mirror)
    shutil.move(home.root, tmp_path / "bundle" / "data")
    monkeypatch.setattr(sys, "_MEIPASS", str(tmp_path / "bundle"), raising=False)
    assert ensure_data(home).packs == ("english",)
    run_setup(home, ["cantonese"], mirror)
    make_old(home.english)
    assert ensure_data(home).packs == ("english", "cantonese")
