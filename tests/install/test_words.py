"""The words pack, from a mirror, from the MOE's own files, and from a loopback server."""

import io
import shutil
import sys
import tarfile
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from taigilex.errors import Code, DataError
from taigilex.install import download, manifest
from taigilex.install.health import recheck
from taigilex.install.setup import ensure_data, is_ready, run_setup
from taigilex.install.words import gathering
from taigilex.install.words.staging import stage_words
from taigilex.paths import Home
from taigilex.phonology import Syllable
from taigilex.speech.recordings import Recordings
from tests.install.tiny_words import LISTED, UNMIRRORED, mp3

EXAMPLE = "雞咧走。", "Ke teh tsáu."


def recordings(home):
    return Recordings(ensure_data(home).words, lambda: recheck(home))


@pytest.fixture
def words_home(home, mirror):
    run_setup(home, ["words"], mirror)
    shutil.rmtree(mirror)
    return home


def test_it_brings_the_dictionary_and_takes_what_the_mirror_has(words_home):
    assert ensure_data(words_home).packs == ("dictionary", "words")
    found = recordings(words_home)
    assert found.count() == 4
    assert found.find("跤", "kha1").mp3 == mp3("1(1).mp3")
    assert found.of_syllable(Syllable("kh", "a", 1)).mp3 == mp3("1(1).mp3")
    assert found.find("走", "tsau2") is None  # not in the mirror
    assert found.find("行", "kiann5") is None  # left out


def test_a_recording_serves_only_the_reading_that_it_says(words_home):
    found = recordings(words_home)
    assert found.find("雞", "ke1").mp3 == mp3("2(1).mp3")
    assert found.find("雞", "kue1") is None
    assert found.find("後日", "au7-jit8").mp3 == mp3("9(1).mp3")
    assert found.find("後日", "au7--jit8").mp3 == mp3("10(1).mp3")


def test_it_neither_rebuilds_the_lexicon_nor_is_lost_in_a_rebuild(home, mirror):
    run_setup(home, ["dictionary"], mirror)
    built = home.lexicon.stat().st_mtime_ns
    run_setup(home, ["words"], mirror)
    assert home.lexicon.stat().st_mtime_ns == built
    run_setup(home, ["noncommercial"], mirror)
    home.lexicon.write_bytes(b"")
    assert recordings(home).find("跤", "kha1")


def test_a_damaged_file_in_the_mirror_is_named_and_passed_over(home, mirror):
    next(mirror.rglob("2(1).mp3")).write_bytes(mp3("something else"))
    (warning,) = run_setup(home, ["words"], mirror).warnings
    assert "2(1).mp3" in str(warning)
    assert recordings(home).count() == 3


def test_a_mirror_with_no_recordings_is_refused(home, mirror):
    shutil.rmtree(mirror / "yazelin")
    with pytest.raises(DataError, match="no sound recording"):
        run_setup(home, ["words"], mirror)
    assert ensure_data(home).packs == ()


@pytest.mark.parametrize("name", ["index.db", "1(1).mp3"])
@pytest.mark.parametrize("damage", [lambda path: path.unlink(), lambda path: path.write_text("x")])
def test_damage_is_never_played_and_is_repaired_at_the_next_start(words_home, name, damage):
    found = recordings(words_home)
    damage(words_home.words / name)
    assert found.find("跤", "kha1") is None
    assert recordings(words_home).find("跤", "kha1").mp3 == mp3("1(1).mp3")
    assert is_ready(words_home)


def test_with_its_sources_gone_too_the_pack_is_reported_lost(words_home):
    shutil.rmtree(words_home.sources)
    (words_home.words / "index.db").unlink()
    data = ensure_data(words_home)
    assert data.packs == ("dictionary",)
    assert [warning.code for warning in data.warnings] == [Code.PACK_LOST]
    assert is_ready(words_home)


@pytest.fixture
def site_zip(tmp_path):
    (tmp_path / "site").mkdir()
    with zipfile.ZipFile(tmp_path / "site" / "leku-mp3.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("0/5-3-1.mp3", mp3("example"))
        archive.writestr("0/5(1).MP3", mp3("5(1).mp3", 330))
        archive.writestr("0/6(1).mp3", mp3("left out"))
        archive.writestr("0/6-4-1.mp3", b"<html>Not found</html>")
        archive.writestr("0/999(1).mp3", mp3("no headword"))
    return tmp_path / "site" / "leku-mp3.zip"


@pytest.mark.parametrize("given", ["zip", "folder of zips", "folder"])
def test_the_moes_own_files_add_words_and_examples(words_home, site_zip, tmp_path, given):
    shutil.unpack_archive(site_zip, tmp_path / "unpacked")
    sources = {"zip": site_zip, "folder of zips": site_zip.parent, "folder": tmp_path / "unpacked"}
    (warning,) = run_setup(words_home, ["words"], sources[given]).warnings
    assert "6-4-1.mp3" in str(warning)
    (words_home.words / "index.db").unlink()
    found = recordings(words_home)
    assert found.count() == 6
    assert found.find(*EXAMPLE).mp3 == mp3("example")
    assert found.find("走", "tsau2").mp3 == mp3("5(1).mp3", 330)


def test_a_zip_says_what_is_wrong(home, mirror, site_zip):
    with pytest.raises(DataError, match="--pack dictionary"):
        run_setup(home, ["words"], site_zip)
    run_setup(home, ["dictionary"], mirror)
    site_zip.write_bytes(site_zip.read_bytes()[:999])
    with pytest.raises(DataError, match="not a zip file, or was cut short"):
        run_setup(home, ["words"], site_zip)


def test_an_installed_app_adds_to_the_words_it_carries(words_home, site_zip, tmp_path, monkeypatch):
    staged = Home(tmp_path / "app" / "data")
    assert stage_words(words_home, staged) == []
    shutil.copyfile(words_home.lexicon, staged.lexicon)
    monkeypatch.setattr(sys, "_MEIPASS", str(tmp_path / "app"), raising=False)
    home = Home(tmp_path / "pupil")
    assert recordings(home).find("跤", "kha1").path.parent == staged.words
    run_setup(home, ["words"], site_zip)
    assert recordings(home).count() == 6
    assert not home.lexicon.exists()


def tar_gz(members):
    data = io.BytesIO()
    with tarfile.open(fileobj=data, mode="w:gz") as archive:
        for name, content in members.items():
            member = tarfile.TarInfo(f"mandarin-taigi-3da6f48/{name}")
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return data.getvalue()


PUBLISHED = {"README.md": b"Hello", **{f"assets/audio/{name}": mp3(name) for name in LISTED}}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        self.send_response(200)
        self.end_headers()
        self.wfile.write(self.server.bodies.pop(0))

    def log_message(self, *_):
        pass


@pytest.fixture
def server(home, mirror, monkeypatch, slept):
    run_setup(home, ["dictionary"], mirror)
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests = []
        monkeypatch.setattr(download, "ARCHIVE_URL", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        thread = threading.Thread(target=server.serve_forever, args=(0.005,))
        thread.start()
        yield server
        server.shutdown()
        thread.join()


def test_one_archive_is_downloaded_once_and_only_listed_files_are_kept(server, home, tmp_path):
    server.bodies = [tar_gz({"../../stray.mp3": b"x", **PUBLISHED})]
    shares = []
    assert not run_setup(home, ["words"], progress=lambda _, share: shares.append(share)).warnings
    assert shares == sorted(shares)
    run_setup(home, ["words"])
    assert server.requests == [f"/yazelin/mandarin-taigi/tar.gz/{manifest.WORDS_ARCHIVE.commit}"]
    assert recordings(home).count() == 5
    assert sum(path.is_file() for path in (home.sources / "yazelin").rglob("*")) == 5
    assert not list(tmp_path.rglob("stray.mp3"))


def test_a_download_that_is_cut_short_is_tried_again(server, home):
    whole = tar_gz(PUBLISHED)
    server.bodies = [whole[: len(whole) // 2], b"<html>", b"", whole]
    run_setup(home, ["words"])
    assert (len(server.requests), recordings(home).count()) == (4, 5)


def test_a_changed_file_in_the_archive_is_passed_over(server, home):
    server.bodies = [tar_gz(PUBLISHED | {f"assets/audio/{UNMIRRORED}": mp3(UNMIRRORED)[::-1]})]
    (warning,) = run_setup(home, ["words"]).warnings
    assert UNMIRRORED in str(warning)
    assert recordings(home).count() == 4


@pytest.mark.parametrize(("size", "cause"), [(9, "none of the published"), (10**6, "far larger")])
def test_another_archive_is_refused(server, home, monkeypatch, size, cause):
    monkeypatch.setattr(gathering, "WORDS_ARCHIVE", manifest.WORDS_ARCHIVE._replace(size=10**5))
    server.bodies = [tar_gz({"other": bytes(size)})]
    with pytest.raises(DataError, match=cause):
        run_setup(home, ["words"])
    assert ensure_data(home).packs == ("dictionary",)
