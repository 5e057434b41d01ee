import base64
import io
import json
import re
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing

import numpy as np
import pytest
import soundfile
from fontTools.ttLib import TTFont

from taigilex.engine.decks import export_anki
from taigilex.exports import Style
from taigilex.notebook import Item
from taigilex.phonology import Spelling

TEXT = "𪜶今仔日欲去學校讀冊，明仔載欲轉去庄跤看阿媽。\n<b>食飯</b>矣！"


@pytest.fixture(scope="module")
def sentences(engine):
    return list(engine.passage(TEXT, "taiwanese"))


@pytest.fixture(scope="module")
def speech(engine, sentences):
    return list(engine.stream(sentences))


@pytest.mark.parametrize("ending", ["wav", "MP3"])
def test_audio_holds_every_sentence(engine, sentences, speech, tmp_path, ending):
    path = tmp_path / f"第 1 課.{ending}"
    engine.export(sentences, path)
    assert soundfile.info(path).format == ending.upper()
    samples, _ = soundfile.read(path)
    expected = np.concatenate([audio.samples for audio in speech])
    assert np.corrcoef(samples[: len(expected)], expected)[0, 1] > 0.95


def test_subtitles_are_timed_to_the_audio(engine, sentences, speech, tmp_path):
    engine.export(sentences, tmp_path / "a.srt", Style(Spelling.TAILO))
    cues = [
        cue.split("\n") for cue in (tmp_path / "a.srt").read_text("utf-8-sig").split("\n\n")[:-1]
    ]
    assert [cue[2] for cue in cues[:2]] == ["𪜶今仔日欲去學校讀冊，", "明仔載欲轉去庄跤看阿媽。"]
    assert "<" not in cues[2][2] and "tsia̍h-pn̄g" in cues[2][3].lower()
    times = [float(s.replace(",", ".")) for cue in cues for s in re.findall(r"\d\d,\d+", cue[1])]
    assert times == sorted(times)
    assert times[2] == pytest.approx(speech[0].times[10].start, abs=0.001)
    assert times[4] == pytest.approx(speech[0].duration + speech[1].times[0].start, abs=0.001)


def test_the_web_handout_is_whole_in_itself_and_keeps_text_as_text(engine, sentences, tmp_path):
    engine.export(sentences, tmp_path / "a.html", Style(title="<script>課"))
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "<script>課" not in page and "<b>" not in page and "http:" not in page
    assert re.search("今仔日<rt><span[^>]*>kin-á-ji̍t.*?<span[^>]*><u>kīn</u>-<u>a</u>-", page)
    page = re.sub('aria-label="[^"]*"', "", page)
    embedded = set()
    for packed in re.findall(r"base64,([^)]+)", page):
        embedded |= TTFont(io.BytesIO(base64.b64decode(packed))).getBestCmap().keys()
    assert {c for c in page if ord(c) not in embedded and not c.isascii()} == set()


def test_a_long_pdf_runs_over_pages_with_its_fonts(qapp, engine, sentences, tmp_path):
    engine.export(sentences * 12, tmp_path / "a.pdf", Style(title="第一課"))
    pdf = (tmp_path / "a.pdf").read_bytes()
    assert len(re.findall(rb"/Type /Page\s", pdf)) > 1
    assert b"/FontFile" in pdf


def test_an_anki_deck_has_notes_that_speak(engine, tmp_path):
    items = [
        Item("食飯", "tsiah8-png7", "吃飯", "<i>eat</i> [sound:x]"),
        Item("好。", "ho2.", "好"),
    ]
    export_anki(engine, items, tmp_path / "a.apkg", "第一課")
    with zipfile.ZipFile(tmp_path / "a.apkg") as package:
        media = {name: key for key, name in json.loads(package.read("media")).items()}
        with closing(sqlite3.connect(package.extract("collection.anki2", tmp_path))) as db:
            notes = [fields.split("\x1f") for (fields,) in db.execute("SELECT flds FROM notes")]
        assert notes[0][:4] == ["食飯", "chia̍h-pn̄g", "chià-pn̄g", "吃飯"]
        assert not set("<[") & set(notes[0][4])
        for note in notes:
            sound = package.read(media[note[5].removeprefix("[sound:").removesuffix("]")])
            assert abs(soundfile.read(io.BytesIO(sound))[0]).max() > 0.05


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on file size")
@pytest.mark.parametrize("ending", ["wav", "mp3", "pdf", "docx", "html"])
def test_a_disk_that_fills_up_is_named_and_the_old_file_kept(builtin_home, tmp_path, ending):
    path = tmp_path / f"a.{ending}"
    path.write_bytes(b"old")
    script = (
        "import resource, sys; from taigilex.cli import main;"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (3000, 3000)); sys.exit(main())"
    )
    arguments = ["read", TEXT, "--out", path, "--home", builtin_home.root]
    done = subprocess.run([sys.executable, "-B", "-c", script, *arguments], capture_output=True)
    assert done.returncode == 2
    assert b"cannot write" in done.stderr
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]
