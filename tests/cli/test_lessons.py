"""Pauses, silence and saved lessons, as the command line gives them."""

import json
import re
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
import soundfile

from taigilex.cli import main
from taigilex.notebook.lessons import Lesson, load_lesson, save_lesson
from taigilex.sentence import Alternative

RELEASED = Path(__file__).parents[1] / "promises" / "released"


@pytest.fixture
def run(builtin_home, capsys):
    def run(*arguments):
        status = main([*map(str, arguments), "--home", str(builtin_home.root)])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


def syllables(line):
    return [syllable for word in line["words"] for syllable in word["syllables"]]


def silences(path):
    """The length of each stretch of near silence, in seconds."""
    samples, rate = soundfile.read(path)
    loud = np.flatnonzero(np.abs(samples) > 0.02)
    return [gap / rate for gap in np.diff(loud) if gap > 0.3 * rate]


@pytest.mark.parametrize("suffix", ["wav", "mp3"])
def test_saved_speech_pauses_with_the_structure(run, engine, tmp_path, suffix):
    text = "我來矣。你來矣。\n伊來矣。\n\n阮來矣。"
    assert run("say", text, "--out", tmp_path / f"a.{suffix}").status == 0
    sentence, line, block = silences(tmp_path / f"a.{suffix}")
    assert 0.5 < sentence < line < block < 1.5
    engine.export(engine.passage(text), tmp_path / f"b.{suffix}")
    assert (tmp_path / f"b.{suffix}").read_bytes() == (tmp_path / f"a.{suffix}").read_bytes()


def test_a_number_is_in_its_items_cue(run, tmp_path):
    run("read", "1. 阮兜\n2. 學校", "--out", tmp_path / "a.srt")
    cues = re.findall(r"-->.*\n(.*)", (tmp_path / "a.srt").read_text("utf-8-sig"))
    assert cues == ["1. 阮兜", "2. 學校"]


def test_a_reading_line_is_printed_and_not_spoken(run, tmp_path):
    result = run("say", "我來。\nGuá lâi.", "--json", "--out", tmp_path / "a.wav")
    text, reading = map(json.loads, result.out.splitlines())
    assert (text["role"], reading["role"]) == ("text", "reading")
    assert [s["start"] is None for s in syllables(text) + syllables(reading)] == [0, 0, 1, 1]


def test_what_stays_silent_is_named(run, tmp_path):
    result = run("say", "我欲去 Costco。", "--out", tmp_path / "a.wav")
    assert (result.status, result.err.count("Costco")) == (0, 1)


def test_a_wrong_reading_is_named(run):
    assert "行 is hâng in this word, not kiâⁿ" in run("read", "銀行(gîn-kiâⁿ)").err


@pytest.mark.parametrize(
    "text", ["Hello world!", "……", "（　　）", "1\n00:00:01,000 --> 00:00:02,000"]
)
def test_nothing_to_speak_is_an_error_and_leaves_no_file(run, tmp_path, text):
    result = run("say", text, "--out", tmp_path / "a.wav")
    assert (result.status, "nothing to speak" in result.err) == (2, True)
    assert not list(tmp_path.glob("*.wav"))


def test_a_released_lesson_is_read_with_its_corrections(run):
    stored = load_lesson(RELEASED / "lesson-1.taigi").sentences
    lines = run("read", "--json", "--file", RELEASED / "lesson-1.taigi").out.splitlines()
    spoken = [s["spoken"] for line in lines for s in syllables(json.loads(line))]
    assert spoken == [s.spoken.numbered for one in stored for *_, s in one.syllables()]


def test_a_lesson_saved_without_structure_gains_it_and_keeps_its_corrections(run, engine, tmp_path):
    text = "1. 我欲買雞。\n2. 你欲買（ ）。"
    stored = list(engine.passage(text, "taiwanese", to="mandarin", plain=True))
    stored[1] = engine.choose(stored[1], len(stored[1].words) - 2, Alternative("雞", "kue1"))
    save_lesson(Lesson("", text, tuple(stored)), tmp_path / "a.taigi")
    lines = run("say", "--json", "--file", tmp_path / "a.taigi", "--out", tmp_path / "a.wav").out
    first, second = map(json.loads, lines.splitlines())
    assert [s["tailo"] for s in syllables(first)] == ["it4", "gua2", "beh4", "be2", "kue1"]
    assert (second["role"], second["text"]) == ("item", "2. 你欲買（ ）。")


def test_an_export_counts_what_is_unchecked(run, tmp_path):
    assert "unchecked" not in run("read", "雞(kau)").err
    assert "left unchecked: 1;" in run("say", "雞(kau)", "--out", tmp_path / "a.wav").err


def test_a_line_that_breaks_off_is_named(run):
    text = "第一課\n\n今仔日天氣真好，阮兜的人欲做伙去公\n園散步。"
    result = run("read", text, "--json")
    assert "line 3 seems to break off" in result.err
    assert len(result.out.splitlines()) == 3
    assert not run("read", text, "--join-lines").err
