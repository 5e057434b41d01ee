"""One machine saves its packs as a file, and another installs from it."""

import shutil
import zipfile
from pathlib import Path

import pytest

from taigilex.errors import Code, DataError
from taigilex.install.pack_bundle import packs_in_bundle, save_bundle
from taigilex.install.setup import ensure_data, run_setup
from taigilex.paths import Home
from taigilex.speech.recordings import Recordings
from tests.install.tiny_words import mp3

PACKS = ("dictionary", "voice", "words", "noncommercial")


@pytest.fixture
def bundle(home, mirror, tmp_path):
    run_setup(home, ["dictionary"], mirror)
    save_bundle(home, tmp_path / "packs.zip")
    return tmp_path / "packs.zip"


@pytest.fixture
def whole(home, mirror, tmp_path):
    run_setup(home, PACKS, mirror)
    shutil.rmtree(mirror)
    with zipfile.ZipFile(tmp_path / "leku-mp3.zip", "w") as site:
        site.writestr("1/5-3-1.mp3", mp3("5-3-1.mp3"))
    run_setup(home, ["words"], tmp_path / "leku-mp3.zip")
    assert save_bundle(home, tmp_path / "全班 packs.zip") == PACKS
    return tmp_path / "全班 packs.zip"


@pytest.fixture
def other(tmp_path):
    return Home(tmp_path / "other")


def rewrite(bundle, change):
    with zipfile.ZipFile(bundle) as old:
        members = {name: old.read(name) for name in old.namelist()}
    change(members, next(name for name in members if name.endswith("例句.csv")))
    with zipfile.ZipFile(bundle, "w") as new:
        for name, data in members.items():
            new.writestr(name, data)


def test_another_home_gets_the_same_data_and_nothing_unlisted(whole, home, other):
    rewrite(whole, lambda members, _: members.update({"moe/recordings/../../../a.mp3": b"x"}))
    data = run_setup(other, packs_in_bundle(whole), whole).data
    assert data.packs == PACKS
    assert Recordings(data.words).count() == Recordings(home.words).count() == 5
    assert not list(whole.parent.rglob("a.mp3"))


def test_a_file_that_was_unzipped_and_zipped_again_still_installs(whole, other, tmp_path):
    shutil.unpack_archive(whole, tmp_path / "下載" / "packs")
    again = Path(shutil.make_archive(tmp_path / "again", "zip", tmp_path / "下載"))
    data = run_setup(other, packs_in_bundle(again), again).data
    assert (data.packs, Recordings(data.words).count()) == (PACKS, 5)


def test_only_the_packs_asked_for_are_taken(whole, other):
    assert run_setup(other, ["voice"], whole).packs == ("voice",)
    assert not list(other.sources.rglob("*.csv"))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda members, name: members.pop(name), "lacks 例句.csv"),
        (lambda members, name: members.update({name: members[name][::-1]}), "checksum"),
        (lambda members, _: members.update({"taigilex-packs.json": "[]"}), "damaged"),
        (lambda members, _: members.update({"taigilex-packs.json": '{"format": 2}'}), "newer"),
    ],
)
def test_a_spoiled_file_is_named_and_builds_nothing(bundle, other, change, cause):
    rewrite(bundle, change)
    with pytest.raises(DataError, match=cause):
        run_setup(other, ["dictionary"], bundle)
    assert not other.lexicon.exists()
    assert not list(other.sources.rglob("例句.csv*"))


def test_a_copy_that_was_cut_short_is_named(bundle):
    bundle.write_bytes(bundle.read_bytes()[:-50])
    with pytest.raises(DataError, match="cut short"):
        packs_in_bundle(bundle)


def test_a_home_with_no_packs_saves_no_file(home, tmp_path):
    assert ensure_data(home).packs == ()
    with pytest.raises(DataError) as raised:
        save_bundle(home, tmp_path / "a.zip")
    assert raised.value.code == Code.NO_PACKS_TO_SAVE
    assert not (tmp_path / "a.zip").exists()
