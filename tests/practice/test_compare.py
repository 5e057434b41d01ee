"""The speaker here is the built-in voice. benchmarks.practice.compare measures people."""

import json

import numpy as np
import pytest
import soundfile

from taigilex.cli import main
from taigilex.errors import Code, InputError
from taigilex.phonology import Sandhi
from taigilex.practice.compare.comparison import compare, find_range
from taigilex.practice.compare.hints import Hint
from taigilex.practice.compare.pitch import SpeakerRange
from taigilex.practice.compare.wanted import wanted_syllables
from taigilex.speech.audio import Audio
from taigilex.speech.filters import resample
from training.practice.rooms import MARGIN, in_room

TEXT = "tak8-ke1 lai5 khi3 hak8-hau7 thak8-tsheh4"
TONES = "sann1, te2, khoo3, lang5, phinn7."


@pytest.fixture(scope="module")
def said(engine):
    return lambda text, **choices: engine.speak(engine.read(text, **choices))


@pytest.fixture(scope="module")
def speaker(engine, said):
    return find_range(engine.read(TONES), said(TONES))


def verdicts(comparison):
    return [one.verdict for one in comparison.syllables]


def test_syllables_are_found_in_a_noisy_room(engine, said):
    audio = said(TEXT)
    noisy = in_room(
        resample(audio.samples, audio.rate, 16000), np.random.default_rng(0), 20, 0.3, 8
    )
    result = compare(engine.read(TEXT), Audio(noisy, 16000))
    for one, time in zip(result.syllables, audio.times, strict=True):
        assert time.start < (one.time.start + one.time.end) / 2 - MARGIN < time.end
    assert "differs" not in verdicts(result)


@pytest.mark.parametrize("tone", [1, 2, 3, 5, 7])
def test_a_lone_tone_matches_only_itself(engine, said, speaker, tone):
    for written in (1, 2, 3, 5, 7):
        [one] = compare(engine.read(f"si{written}"), said(f"si{tone}"), speaker).syllables
        assert (one.heard, one.verdict == "matches") == (tone, written == tone)


def test_only_the_wrong_syllable_is_blamed_and_gets_a_hint(engine, said, speaker):
    result = compare(engine.read("sian1-sinn1 tsin1 ho2"), said("sian1-sinn1 tsin1 ho5"), speaker)
    assert verdicts(result) == ["matches"] * 3 + ["differs"]
    assert [one.hint for one in result.syllables] == [Hint.NONE] * 3 + [Hint.FALL]


def test_without_a_range_a_lone_level_tone_is_unclear(engine, said):
    for spoken, written in ("17", "71", "11"):
        assert verdicts(compare(engine.read(f"si{written}"), said(f"si{spoken}"))) == ["unclear"]


def test_either_accent_is_accepted(engine, said, speaker):
    for spoken, written in (("common", "quanzhou"), ("quanzhou", "common")):
        text = engine.read("tai5-uan5", accent=written)
        assert verdicts(compare(text, said("tai5-uan5", accent=spoken), speaker))[0] == "matches"


def test_an_unchanged_tone_is_wrong_unless_we_doubt_the_change(engine):
    sentence = engine.read("ho2-lang5")
    assert sentence.words[0].syllables[0].sandhi == Sandhi.CHANGED
    first = wanted_syllables(sentence)[0, 0]
    assert (first.accepted, first.excused) == ({1}, set())
    word = sentence.words[0]
    word = word._replace(syllables=(word.syllables[0]._replace(doubt="tone"), word.syllables[1]))
    assert 2 in wanted_syllables(sentence._replace(words=(word,)))[0, 0].excused


def test_a_word_may_keep_its_tone_before_a_pause(engine, said, speaker):
    result = compare(engine.read("tsin1 ho2"), said("tsin1, ho2"), speaker)
    assert verdicts(result) == ["unclear", "matches"]
    result = compare(engine.read("sian1-sinn1"), said("sian1, sinn1"), speaker)
    assert verdicts(result)[0] == "differs"


def test_a_deep_voice_is_judged_in_its_own_range(engine, said, speaker):
    def deep(text):
        return Audio(said(text).samples, round(said(text).rate * 0.8))

    own = find_range(engine.read(TONES), deep(TONES))
    assert own.high == pytest.approx(0.8 * speaker.high, rel=0.05)
    assert compare(engine.read("si1"), deep("si1"), own).syllables[0].heard == 1


def test_someone_elses_range_is_set_aside(engine, said):
    result = compare(engine.read(TEXT), said(TEXT), SpeakerRange(70, 120))
    assert result.outside_range and "differs" not in verdicts(result)


def test_a_monotone_gives_no_range(engine, said):
    with pytest.raises(InputError) as refusal:
        find_range(engine.read(TONES), said("sann7, te7, khoo7, lang7, phinn7."))
    assert refusal.value.code == Code.NARROW_RANGE


def test_each_unusable_recording_has_its_own_code(engine, said):
    audio, noise = said(TEXT), np.random.default_rng(0).normal(0, 0.01, 32000).astype(np.float32)
    for recording, code in (
        (Audio(np.zeros(0, np.float32), 16000), Code.SILENT_RECORDING),
        (Audio(np.zeros(16000, np.float32), 16000), Code.SILENT_RECORDING),
        (Audio(noise, 16000), Code.SILENT_RECORDING),
        (Audio((audio.samples * 20).clip(-1, 1), audio.rate), Code.CLIPPED_RECORDING),
        (said("sin1-bun5 siunn1 kui3, gua2 bo5 beh4 be2"), Code.OTHER_WORDS),
        (said("a1"), Code.OTHER_WORDS),
        (Audio(np.tile(noise, 31), 16000), Code.TOO_LONG_TO_COMPARE),
    ):
        with pytest.raises(InputError) as refusal:
            compare(engine.read(TEXT), recording)
        assert refusal.value.code == code


@pytest.fixture
def command(builtin_home, said, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    audio = said("tsin1 ho5")
    samples = resample(audio.samples, audio.rate, 44100)
    soundfile.write("我.flac", np.column_stack([0 * samples, samples]), 44100)
    (tmp_path / "notes.wav").write_text("not a sound")

    def run(*arguments):
        return main(["compare", *arguments, "--home", str(builtin_home.root)]), *capsys.readouterr()

    return run


def test_the_command_gives_each_syllable_a_verdict(command):
    status, out, _ = command("真好！", "我.flac", "--range", "150-290", "--json")
    first, last = (s for word in json.loads(out)["words"] for s in word["syllables"])
    assert (status, last["verdict"], last["heard"]) == (0, "differs", 5)
    assert first["verdict"] != "differs" and first["start"] < first["end"] <= last["start"]
    assert "differs\theard 5\tstart higher and fall" in command("真好", "我.flac")[1]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("真好", "none.wav"), "cannot read none.wav"),
        (("真好", "notes.wav"), "is not WAV"),
        (("真好", "我.flac", "--range", "200-100"), "--range takes"),
        (("？", "我.flac"), "no Taiwanese"),
        (("真好" * 70, "我.flac"), "a sentence at a time"),
    ],
)
def test_the_command_names_a_mistake(command, arguments, cause):
    status, out, error = command(*arguments)
    assert (status, out) == (2, "") and cause in error
