import io
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
import soundfile

from taigilex.cli import main, printing


@pytest.fixture
def run(builtin_home, capsys, monkeypatch):
    monkeypatch.setenv("TAIGILEX_HOME", str(builtin_home.root))

    def run(*arguments, status=0):
        assert main([str(argument) for argument in arguments]) == status
        out, err = capsys.readouterr()
        return err if status else out

    return run


def objects(output):
    return [json.loads(line) for line in output.splitlines()]


def syllables(record):
    return [syllable for word in record["words"] for syllable in word["syllables"]]


def test_a_mandarin_word_finds_the_taiwanese(run, any_home):
    first = objects(run("lookup", "今天", "--json", "--limit", 1, "--home", any_home.root))[0]
    assert (first["han"], first["poj"], first["tailo"]) == ("今仔日", "kin-á-ji̍t", "kin-á-ji̍t")
    assert "今天" in first["mandarin"]
    assert first.keys() >= {"english", "sources"}


def test_a_word_by_ear_says_so(run):
    assert run("lookup", "paiseh").startswith("sounds like  歹勢")
    assert objects(run("lookup", "paiseh", "--json"))[0]["match"] == "ear"


def test_a_mandarin_sentence_is_translated_and_spoken(run, any_home, tmp_path):
    out = tmp_path / "今天.wav"
    (said,) = objects(run("--home", any_home.root, "say", "他今天心情很好", "--json", "--out", out))
    assert said["language"] == "mandarin"
    assert said["text"].startswith("伊今仔日心情")
    assert " ".join(s["spoken"] for s in syllables(said)[:6]) == "i7 kin7 a1 jit8 sim7 tsing5"
    samples, rate = soundfile.read(out)
    for syllable in syllables(said):
        assert (
            abs(samples[int(syllable["start"] * rate) : int(syllable["end"] * rate)]).max() > 0.02
        )


def test_one_object_for_each_line_with_times_that_run_on(run, tmp_path):
    out = tmp_path / "a.wav"
    lines = objects(run("say", "我欲轉去矣。他們在哪裡？\n\n  \n多謝你", "--json", "--out", out))
    assert [line["input"] for line in lines] == ["我欲轉去矣。他們在哪裡？", "多謝你"]
    times = [s[key] for line in lines for s in syllables(line) for key in ("start", "end")]
    assert times == sorted(times)
    assert times[-1] <= soundfile.info(out).duration + 0.001


def test_translation_into_mandarin_gives_mandarin_as_its_text(run):
    (back,) = objects(run("translate", "伊今仔日真歡喜。", "--to", "mandarin", "--json"))
    assert back["language"] == "taiwanese"
    assert back["text"].startswith("他今天")


def test_plain_output_has_characters_poj_and_spoken_tones(run):
    assert run("read", "食飯").split() == ["食飯", "chia̍h-pn̄g", "食飯", "chia̍h-pn̄g", "chia3-png7"]


def test_glosses_are_there_wherever_they_are_shown(run):
    assert "teacher" not in run("read", "伊是老師。")
    assert "teacher" in run("read", "伊是老師。", "--english")
    assert "teacher" in run("read", "伊是老師。", "--json")


@pytest.mark.parametrize("in_memory", [0, 1500])
def test_a_line_whose_words_wait_on_disk_is_printed_the_same(run, monkeypatch, in_memory):
    text = "伊是老師。我是學生。你食飽未？\n多謝。"
    expected = run("read", text, "--json")
    monkeypatch.setattr(printing, "_WORDS_IN_MEMORY", in_memory)
    assert run("read", text, "--json") == expected


def test_text_may_start_with_the_neutral_tone_mark(run):
    assert run("convert", "--honnh", "--from", "tailo", "--to", "poj") == "--hohⁿ\n"


def test_standard_input_in_big5(run, monkeypatch):
    text = "我今仔日欲去學校。\r\n"
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode("cp950"))))
    assert run("read", "--file", "-", "--json") == run("read", text, "--json")


def test_own_words_go_in_are_used_and_come_out(run, own_home, tmp_path, monkeypatch):
    monkeypatch.setenv("TAIGILEX_HOME", str(own_home.root))
    words = tmp_path / "words.csv"
    words.write_text("漢字;羅馬字;華語\n電龜;tiān-ku;掃地機器人\n", "utf-8")
    assert "Imported 1 words" in run("notebook", "import", words)
    assert objects(run("translate", "我有掃地機器人", "--json"))[0]["text"] == "我有電龜"
    assert run("lookup", "tianku").startswith("電龜")
    run("notebook", "export", words)
    assert '"電龜","tiān-ku"' in words.read_text("utf-8")


def test_info_says_which_data_and_voice_are_in_use(run):
    assert re.search(r"Packs: +none \(built-in data.*Voice: +builtin", run("info"), re.DOTALL)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("read", "give TEXT"),
        ("read a --file b", "not both"),
        ("read --file missing.txt", "cannot read missing.txt"),
        ("read a --accent mars", "mars"),
        ("read a --out a.doc", "must end in"),
        ("read a --out missing/a.html", "cannot write"),
        ("say a --speed 9", "--speed"),
        ("say a --speed nan --out a.wav", "speed"),
        ("say a --voice nobody --out a.wav", "no voice named nobody"),
        ("convert a --from poj", "--to"),
        ("lookup", "QUERY"),
        ("setup --sources missing", "not a folder"),
        ("notebook", "Missing command"),
        ("frobnicate", "No such command"),
    ],
)
def test_a_mistake_exits_2_with_one_line(run, arguments, cause, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # On a slow enough machine any work shows its progress, so that clock stands still.
    monkeypatch.setattr("taigilex.cli.console.time", SimpleNamespace(monotonic=lambda: 0.0))
    (line,) = run(*arguments.split(), status=2).splitlines()
    assert cause in line
    assert list(tmp_path.iterdir()) == []


def convert_in_a_process(text, **options):
    command = [sys.executable, "-m", "taigilex", "convert", text, "--from=tailo", "--to=poj"]
    return subprocess.run(command, stderr=subprocess.PIPE, **options)


@pytest.mark.parametrize("code_page", ["cp950", "cp1252"])
def test_output_is_utf8_whatever_the_code_page(code_page):
    environment = os.environ | {"PYTHONIOENCODING": code_page}
    done = convert_in_a_process("oo8h", stdout=subprocess.PIPE, env=environment)
    assert done.stdout.decode().strip() == "o̍͘h"


def test_a_closed_pipe_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = convert_in_a_process("a", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_behind_standard_output_is_named():
    with Path("/dev/full").open("w") as full:
        done = convert_in_a_process("a", stdout=full)
    assert (done.returncode, done.stderr.strip()) == (
        2,
        b"taigilex: cannot write: No space left on device",
    )


def test_a_windowed_process_has_no_streams(run, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert main(["say", "你好", "--out", str(tmp_path / "a.wav")]) == 0
    assert soundfile.info(tmp_path / "a.wav").duration > 0.2
