"""Uses all that docs/command-line.md names. To promise more, add a row to RUNS or KEYS."""

import json
import re
import shlex
from pathlib import Path
from types import SimpleNamespace

import mido
import numpy as np
import pytest
import soundfile

from taigilex import to_json
from taigilex.cli import main
from tests.promises import documented
from tests.promises.accepted import commands


def says(*parts):
    return lambda out: all(part in out for part in parts)


def writes(name, start):
    return lambda _: Path(name).read_bytes().startswith(start)


def file_has(name, text):
    return lambda _: text in Path(name).read_text("utf-8")


def lasts(name, least, most):
    return lambda _: least < soundfile.info(name).duration < most


# Commands, divided by " && ", and what must hold of all that they print. See `inputs` for files.
RUNS = {
    "": says("the window opened"),
    "hanlo.txt": says("the window opened"),
    "lookup 今天 --limit 1 --spelling tailo --numbers": lambda out: (
        out.count("\n") == 1 and "kin1-a2-jit8" in out
    ),
    "convert tsia̍h --from tailo --to poj": says("chia̍h"),
    "read '1. 雞(kue)' --plain --json": lambda out: json.loads(out)["role"] == "text",
    "read '食 飯' --segmented --json": lambda out: len(json.loads(out)["words"]) == 2,
    "read --file big5.txt --encoding cp950": says("食飯"),
    "read 雞 --accent quanzhou --spelling tailo": says("kue"),
    "read 貓 --english": says("cat"),
    "read 貓 --english --out a.html": file_has("a.html", ">cat<"),
    "read '今仔日天氣真好，阮兜的人欲做伙去公\n園散步。' --join-lines --json": lambda out: (
        "公園" in [word["han"] for word in json.loads(out)["words"]]
    ),
    "read 山 --reading literary": says("san"),
    "read 食飯 --out a.html --title 第一課": file_has("a.html", "第一課"),
    "read 食飯 --out a.pdf": writes("a.pdf", b"%PDF"),
    "read 食飯 --out a.docx": writes("a.docx", b"PK"),
    "read 食飯 --without characters --without spoken --out a.html": lambda _: (
        "食飯" not in Path("a.html").read_text("utf-8")
    ),
    "worksheet 老師去學校讀冊 --kind tones --count 2 --out a.html": says("2 questions"),
    "read 食飯 --out a.srt": file_has("a.srt", " --> "),
    "translate 今天": says("今仔日"),
    "translate 今仔日 --to mandarin": says("今天"),
    "translate 這偌濟錢？ --to english": says("How much is this?"),
    "translate 'How much is this?' --from english": says("這偌濟錢"),
    "translate 貓 --from taiwanese --to english --method examples": says("cat"),
    "say 他們 --language taiwanese --json --out a.mp3": lambda out: (
        json.loads(out)["text"] == "他們" and soundfile.info("a.mp3").format == "MP3"
    ),
    "say 食飯 --speed 0.5 --by-syllable --voice builtin --out a.wav": lasts("a.wav", 1.5, 6),
    "say 食飯 --device 喇叭": says("played on 喇叭"),
    "align 食飯 tsiah8-png2": says("1 of 2"),
    "align hanlo.txt tailo.txt --files --all": says("食 tsiah8", "2 of 2"),
    "sing 阿媽 --melody '1 2' --tempo 30 --transpose -2 --out a.wav": lasts("a.wav", 3.9, 5),
    "sing 阿媽 --melody tune.mid --track 2 --out a.wav": lasts("a.wav", 0.9, 2),
    "say 食飯 --out a.wav && compare 食飯 a.wav --range 160-300": says("食", "matches"),
    "info": says("Credits:", "builtin"),
}

# The same, on a home that they may change.
CHANGING_RUNS = {
    "voice import takes --name 師 && voice import takes --name 師 --replace && voice list": says(
        "師\t1 takes"
    ),
    "notebook import words.csv && notebook show": says("電龜\ttian7-ku1"),
    "notebook import words.csv --list 一 && notebook export a.csv --list 一": file_has(
        "a.csv", "電龜"
    ),
    "notebook import words.csv && notebook export a.apkg": writes("a.apkg", b"PK"),
}

# The same, with a mirror of tiny packs.
BUILDING_RUNS = {
    "setup --pack dictionary --sources '隨身碟 mirror' --save a.zip --home one"
    " && setup --sources a.zip --home two": lambda out: (
        out.count("packs: dictionary\n") == 2 and Path("two/lexicon.db").is_file()
    ),
    "setup --pack dictionary --sources '隨身碟 mirror' --home new": lambda out: (
        "packs: dictionary\n" in out and Path("new/lexicon.db").is_file()
    ),
}

# A path from one of the `objects` below, and the value there or a check of it.
KEYS = {
    "line.input": "今天很冷",
    "line.language": "mandarin",
    "line.role": "text",
    "line.text": lambda text: text.startswith("今仔日"),
    "line.poj": lambda text: text.startswith("kin-á-ji̍t ch"),
    "line.tailo": lambda text: text.startswith("kin-á-ji̍t ts"),
    "line.words.0.han": "今仔日",
    "line.examples.0.han": "食飯",
    "line.examples.0.tailo": "tsia̍h-pn̄g",
    "line.examples.0.mandarin": "吃飯",
    "line.examples.0.source": "moe",
    "line.sure": True,
    "line.english_examples.0.han": "佢唔食魚。",
    "line.english_examples.0.language": "cantonese",
    "line.english_examples.0.english": "He doesn't eat fish.",
    "line.english_examples.0.credit": "a tester",
    "word.jyutping": "keoi5",
    "word.source": "今天",
    "word.han": "今仔日",
    "word.kind": "word",
    "word.pos": "Nd",
    "word.english": "today",
    "word.guess": False,
    "word.alternatives.0.han": lambda han: isinstance(han, str) and han,
    "word.alternatives.0.tailo": lambda reading: reading[-1].isdigit(),
    "word.mandarin": "今天",
    "word.syllables.2.han": "日",
    "syllable.han": "今",
    "syllable.tailo": "kin1",
    "syllable.spoken": "kin7",
    "syllable.sandhi": "changed",
    "syllable.reason": lambda reason: isinstance(reason, str) and reason,
    "syllable.ends_group": False,
    "syllable.doubt": None,
    "syllable.start": lambda seconds: 0 <= seconds < 0.5,
    "syllable.end": lambda seconds: 0.05 < seconds < 1,
    "syllable.verdict": "matches",
    "syllable.heard": 7,
    "syllable.hint": None,
    "entry.han": "今仔日",
    "entry.poj": "kin-á-ji̍t",
    "entry.tailo": "kin-á-ji̍t",
    "entry.mandarin": lambda words: "今天" in words,
    "entry.english": lambda words: "today" in words,
    "entry.match": "exact",
    "entry.note": None,
    "entry.model_written": True,
    "entry.via_mandarin": False,
    "entry.recording": None,
    "entry.sources": lambda sources: "core" in sources,
}


class SilentPlayer:
    def __init__(self, device=None):
        self.device = device

    def devices(self):
        return []

    def play(self, audio):
        assert sum(each.duration for each in audio) > 0
        return SimpleNamespace(wait=lambda: print(f"played on {self.device}"))

    def close(self):
        pass


@pytest.fixture
def inputs(tmp_path, monkeypatch):
    """The files that the rows name, and stand-ins for the window and the sound card."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("taigilex.speech.playback.Player", SilentPlayer)
    monkeypatch.setattr("taigilex.gui.launch.run", lambda *_: print("the window opened") or 0)
    Path("big5.txt").write_text("食飯", "cp950")
    Path("hanlo.txt").write_text("食飯", "utf-8")
    Path("tailo.txt").write_text("tsiah8-png7", "utf-8")
    Path("words.csv").write_text("漢字,羅馬字,華語\n電龜,tiān-ku,掃地機器人\n", "utf-8")
    note = [mido.Message("note_on", note=60), mido.Message("note_off", note=60, time=480)]
    mido.MidiFile(tracks=[mido.MidiTrack(note * 5), mido.MidiTrack(note * 2)]).save("tune.mid")
    Path("takes").mkdir()
    phase = 2 * np.pi * 200 * np.arange(6000) / 24000
    vowel = sum(np.sin(harmonic * phase) for harmonic in range(1, 8)) / 20
    soundfile.write("takes/a1.wav", np.pad(vowel, 4000), 24000)


@pytest.fixture
def run(inputs, capsys, monkeypatch):
    def run(row, home):
        monkeypatch.setenv("TAIGILEX_HOME", str(home))
        for command in row.split(" && "):
            assert main(shlex.split(command)) == 0, capsys.readouterr().err
        return capsys.readouterr().out

    return run


@pytest.mark.parametrize("row", RUNS)
def test_a_command(row, run, builtin_home):
    assert RUNS[row](run(row, builtin_home.root))


@pytest.mark.parametrize("row", CHANGING_RUNS)
def test_a_command_that_stores(row, run, own_home):
    assert CHANGING_RUNS[row](run(row, own_home.root))


@pytest.mark.parametrize("row", BUILDING_RUNS)
def test_a_command_that_builds(row, run, mirror):
    assert BUILDING_RUNS[row](run(row, "unused"))


@pytest.fixture
def objects(run, builtin_home, english_home, engine):
    def printed(command):
        return json.loads(run(f"{command} --json", builtin_home.root))

    line = printed("say 今天很冷 --language mandarin --out a.wav")
    compared = printed(f"compare {line['text']} a.wav")
    back = printed("translate 今仔日 --to mandarin")
    # Only the packs have examples, so one is put in.
    example = SimpleNamespace(han="食飯", reading="tsia̍h-pn̄g", mandarin="吃飯", source="moe")
    assert line["examples"] == []
    line["examples"] = to_json(engine.read("食飯")._replace(examples=(example,)))["examples"]
    cantonese = json.loads(run("translate 佢唔食魚。 --from cantonese --json", english_home.root))
    return {
        "line": cantonese | line,
        "word": cantonese["words"][0] | back["words"][0] | line["words"][0],
        "syllable": compared["words"][0]["syllables"][0] | line["words"][0]["syllables"][0],
        "entry": printed("lookup 今天 --limit 1"),
    }


def test_every_json_key(objects):
    for path, expected in KEYS.items():
        value = objects
        for step in path.split("."):
            value = value[int(step) if step.isdigit() else step]
        assert expected(value) if callable(expected) else value == expected, (path, value)


def test_all_that_the_page_names_is_used_here():
    used = set()
    for row in [*RUNS, *CHANGING_RUNS, *BUILDING_RUNS]:
        for command in row.split(" && "):
            words = ["taigilex", *shlex.split(command)]
            used |= {" ".join(words[:3]), " ".join(words[:2]), *words}
            used.update(re.findall(r"--out \w+(\.\w+)", command))
    for path in KEYS:
        steps = [step for step in path.split(".") if not step.isdigit()]
        used |= {"JSON " + ".".join(steps[:length]) for length in (2, 3)}
    assert documented.command_line_names() - used == set()


def test_every_command_and_flag_is_on_the_page():
    for name, command in commands():
        flags = {flag for each in command.params for flag in each.opts if flag.startswith("--")}
        assert {name, *flags} - documented.command_line_names() == set()
