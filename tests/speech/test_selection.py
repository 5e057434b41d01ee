"""Unit choice and splicing, on small made-up voices in a man's range."""

import numpy as np
import parselmouth
import pytest

from benchmarks.speech.voices import lone, sentence_from
from taigilex.errors import DataError
from taigilex.phonology import parse_syllable
from taigilex.speech.pitchmarks import with_marks
from taigilex.speech.prosody import plan_sentence
from taigilex.speech.synthesiser import Synthesiser
from taigilex.speech.voicebank import Take, Voicebank
from taigilex.speech.voicebank_writer import write_voicebank

RATE = 22050


def take(text, hertz=110, formant=700, **fields):
    """A buzz with one resonance, by which the take can be recognised."""
    initial, final, _ = parse_syllable(text)
    time = np.arange(int(0.3 * RATE)) / RATE
    phase = time % (1 / hertz)
    samples = (0.4 * np.exp(-500 * phase) * np.cos(2 * np.pi * formant * phase)).astype(np.float32)
    sound = with_marks(samples, RATE, [np.arange(0, len(time), RATE / hertz)])
    coda = 5000 if final[-1] in "mngptkh" and not final.endswith("nn") else -1
    return Take(initial, final, 0, 1200 * bool(initial), len(time), coda=coda, **fields), sound


@pytest.fixture
def voice_of(tmp_path):
    def make(*takes):
        write_voicebank(tmp_path, takes, name="阿公", rate=RATE)
        return Synthesiser(Voicebank.open(tmp_path))

    return make


def chosen(voice, text):
    [phrase] = plan_sentence(sentence_from(text))
    return [unit.take.number for unit in voice.render(phrase.plans)[1]]


def strongest(samples):
    return np.abs(np.fft.rfft(samples * np.hanning(len(samples)), RATE)).argmax()


def test_the_take_recorded_beside_the_same_sound_wins(voice_of):
    voice = voice_of(take("lan", after="m"), take("lan", after="l"), take("ma"), take("la"))
    assert (chosen(voice, "lan-ma"), chosen(voice, "lan-la")) == ([0, 2], [1, 3])


def test_neighbours_in_a_recording_beat_slightly_better_strangers(voice_of):
    strangers = take("la", origin=10), take("mi", origin=20)
    voice = voice_of(*strangers, take("la", origin=30, cost=0.1), take("mi", origin=31, cost=0.1))
    assert chosen(voice, "la-mi") == [2, 3]


def test_the_take_whose_pitch_must_move_least_wins(voice_of):
    voice = voice_of(take("la", hertz=85), take("la", hertz=140), take("mi"))
    assert (chosen(voice, "là"), chosen(voice, "la")) == ([0], [1])


def test_a_lone_syllable_gets_the_take_without_neighbours(voice_of):
    clean = take("la", before="", after="", cost=0.8, careful=True)
    assert chosen(voice_of(take("la", before="i", after="u"), clean), "la") == [1]


def test_a_take_with_h_serves_the_changed_syllable(voice_of):
    assert chosen(voice_of(take("lah"), take("mi")), "lah-mi") == [0, 1]


def test_a_missing_syllable_is_joined_from_an_initial_and_a_final(voice_of):
    voice = voice_of(take("la", formant=600), take("mang", formant=1800), take("mi", formant=3000))
    assert voice.careful_take(parse_syllable("lang")).take.joined
    audio = voice.speak(lone(parse_syllable("lang")))
    assert strongest(audio.samples[800:2400]) == pytest.approx(600, abs=150)
    assert strongest(audio.samples[-3000:-1400]) == pytest.approx(1800, abs=150)


def test_a_sound_that_was_never_recorded_is_left_silent_and_reported(voice_of):
    voice = voice_of(take("la"), take("mi"))
    audio = voice.speak(sentence_from("la su mi"))
    assert ([time.word for time in audio.times], audio.missing) == ([0, 2], ("su",))
    with pytest.raises(DataError, match="阿公 lacks the sounds of su"):
        voice.careful_take(parse_syllable("su"))


def test_tones_lie_in_the_voices_own_range(voice_of):
    voice = voice_of(take("la"))
    pitches = []
    for text in ("la1", "la7", "la3"):
        samples = voice.speak(lone(parse_syllable(text))).samples.astype(float)
        hertz = parselmouth.Sound(samples, RATE).to_pitch(0.01, 60, 300).selected_array["frequency"]
        pitches.append(np.median(hertz[hertz > 0]))
    assert 150 > pitches[0] > 110 > pitches[1] > 1.08 * pitches[2] > 80
