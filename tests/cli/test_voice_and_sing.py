"""Importing a voice and singing, as a user does them."""

import json
import shutil
import unicodedata

import mido
import numpy as np
import parselmouth
import pytest
import soundfile

from taigilex.cli import main
from taigilex.speech.filters import resample
from taigilex.speech.psola import reshape
from taigilex.speech.voicebank import Voicebank

# Each with its rate and channels.
RECORDINGS = {
    "tsiah8.wav": ("tsiah", 44100, 2),
    "tsiah8 (2).WAV": ("tsiah", 8000, 1),
    "ka1.flac": ("ka", 48000, 1),
    "more/lang5.mp3": ("lang", 22050, 2),
    unicodedata.normalize("NFD", "sòaⁿ.wav"): ("suann", 96000, 1),
}


@pytest.fixture(scope="module")
def recordings(builtin_home, tmp_path_factory):
    """The built-in voice brought down to a man's pitch, in a quiet room, with a mouse click."""
    folder = tmp_path_factory.mktemp("recordings") / "阿公"
    (folder / "more").mkdir(parents=True)
    voice, random = Voicebank.open(builtin_home.voices / "builtin"), np.random.default_rng(0)
    for name, (toneless, rate, channels) in RECORDINGS.items():
        sound = voice.sound(voice.takes(toneless)[0])
        spoken = 0.3 * reshape(sound, voice.rate, len(sound.samples), (125, 95))
        samples = resample(np.pad(spoken, (9000, 12000)), voice.rate, rate)
        samples += random.normal(0.01, 2e-4, len(samples))
        samples[rate // 10] = 0.5
        soundfile.write(folder / name, np.column_stack([samples, -samples][:channels]), rate)
    soundfile.write(folder / "ho2.wav", np.zeros(8000), 16000)
    for name in ("hello.wav", "bo5.wav", "si7.m4a", "notes.txt", "._ka1.flac"):
        (folder / name).write_bytes(b"not sound")
    return folder


@pytest.fixture
def run(own_home, capsys, monkeypatch):
    monkeypatch.setenv("TAIGILEX_HOME", str(own_home.root))

    def run(*arguments, status=0):
        assert main([str(argument) for argument in arguments]) == status
        return capsys.readouterr()

    return run


def pitch_of(path, start=0.0, end=np.inf):
    pitch = parselmouth.Sound(str(path)).to_pitch(0.01, 60, 800)
    hertz = pitch.selected_array["frequency"]
    return np.median(hertz[(hertz > 0) & (pitch.xs() > start) & (pitch.xs() < end)])


def test_mixed_recordings_become_a_voice_and_what_is_missing_is_reported(run, recordings, own_home):
    report = json.loads(run("voice", "import", recordings, "--json").out)
    assert (report["name"], report["takes"], report["syllables"]) == ("阿公", 5, 4)
    assert 90 < report["pitch"][0] < report["pitch"][2] < 130
    skipped = [problem.partition(":")[0] for problem in report["skipped"]]
    assert skipped == ["bo5.wav", "hello.wav", "ho2.wav", "si7.m4a"]
    assert "p" in report["missing_initials"] and "ts" not in report["missing_initials"]
    assert "oo" in report["missing_finals"] and "uann" not in report["missing_finals"]
    assert "kang" in report["joined"] and "poo" in report["silent"]

    voice = Voicebank.open(own_home.voices / "阿公")
    original = Voicebank.open(own_home.voices / "builtin")
    for toneless in ("ka", "lang", "suann"):
        cut, truth = voice.takes(toneless)[0], original.takes(toneless)[0]
        for mark, tolerance in (("boundary", 0.025), ("end", 0.06)):
            seconds = (getattr(truth, mark) - truth.release) / original.rate
            found = (getattr(cut, mark) - cut.release) / voice.rate
            assert found == pytest.approx(seconds, abs=tolerance), (toneless, mark)


def test_an_imported_voice_is_listed_speaks_and_sings_in_its_own_range(run, recordings, tmp_path):
    assert "Missing initials: p ph" in run("voice", "import", recordings, "--name", "man").out
    assert [line.split("\t")[0] for line in run("voice", "list").out.splitlines()] == [
        "builtin",
        "man",
    ]
    out = tmp_path / "out.wav"
    run("read", "kang1 lang5", "--voice", "man", "--out", out)
    assert 85 < pitch_of(out) < 135
    assert (
        "-12 semitones" in run("sing", "ka", "--melody", "5 -", "--voice", "man", "--out", out).err
    )
    assert pitch_of(out) == pytest.approx(196, rel=0.015)


def test_a_voice_is_replaced_only_on_request_and_only_by_a_whole_one(run, recordings, tmp_path):
    run("voice", "import", recordings)
    assert "--replace" in run("voice", "import", recordings, status=2).err
    (tmp_path / "bad").mkdir()
    shutil.copy(recordings / "ho2.wav", tmp_path / "bad")
    refusal = run("voice", "import", tmp_path / "bad", "--name", "阿公", "--replace", status=2).err
    assert "ho2.wav: no voice" in refusal
    assert "阿公\t5 takes" in run("voice", "list").out


@pytest.mark.parametrize("name", ["builtin", "Recorded", "../up", "", ".hidden", "a:b"])
def test_names_that_cannot_be_a_voices_folder_are_refused(run, recordings, name):
    assert "--name" in run("voice", "import", recordings, "--name", name, status=2).err


@pytest.mark.parametrize("form", ["typed", "text", "midi"])
def test_a_song_is_sung_from_each_form_of_melody(run, tmp_path, form):
    melody = "1=C ♩=120 1 3 5"
    if form == "text":
        (tmp_path / "譜.txt").write_text(melody, encoding="utf-16")
        melody = tmp_path / "譜.txt"
    elif form == "midi":
        melody = tmp_path / "譜.MID"
        notes = [
            mido.Message(kind, note=key, time=time)
            for key in (60, 64, 67)
            for kind, time in (("note_on", 0), ("note_off", 480))
        ]
        mido.MidiFile(tracks=[mido.MidiTrack(notes)]).save(melody)
    out = tmp_path / "歌.wav"
    sung = json.loads(run("sing", "阿媽～", "--melody", melody, "--out", out, "--json").out)
    last = [syllable for word in sung["words"] for syllable in word["syllables"]][-1]
    assert last["end"] == pytest.approx(1.5, abs=0.05)
    for beat, hertz in enumerate((261.6, 329.6, 392.0)):
        assert pitch_of(out, beat / 2, beat / 2 + 0.5) == pytest.approx(hertz, rel=0.015)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--melody", "1 2 3"], "2 syllables but the melody has 3"),
        (["--melody", "1 x"], "column 3"),
        (["--melody", "nowhere.mid"], "Cannot read"),
        (["--melody", "1 2", "--out", "song.pdf"], ".wav or .mp3"),
    ],
)
def test_a_mistake_in_a_song_is_one_line(run, arguments, cause):
    (line,) = run("sing", "阿媽", *arguments, status=2).err.splitlines()
    assert cause in line
