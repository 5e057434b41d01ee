"""Pitch marks and PSOLA on made-up vowels, with Praat as the judge of pitch."""

import numpy as np
import parselmouth
import pytest
from scipy.signal import lfilter, welch

from taigilex.speech.filters import resample
from taigilex.speech.pitchmarks import ANYONE, MAN, WOMAN, mark_pitch, track_pitch
from taigilex.speech.psola import Piece, overlap_add, reshape

RATE = 16000


def vowel(start_hertz, end_hertz=None, seconds=0.3):
    hertz = np.linspace(start_hertz, end_hertz or start_hertz, int(seconds * RATE))
    phase = 2 * np.pi * np.cumsum(hertz) / RATE
    samples = sum(np.cos(k * phase) / k for k in range(1, int(7000 / hertz.max())))
    for formant in (700, 1300):
        samples = lfilter([1], [1, -1.94 * np.cos(2 * np.pi * formant / RATE), 0.97**2], samples)
    return (0.5 * samples / np.abs(samples).max()).astype(np.float32)


def hiss(seconds):
    return np.random.default_rng(1).normal(0, 0.1, int(seconds * RATE)).astype(np.float32)


def praat(samples):
    pitch = parselmouth.Sound(samples.astype(float), RATE).to_pitch(0.01, 60, 600)
    return pitch.xs(), pitch.selected_array["frequency"]


@pytest.mark.parametrize(
    ("low", "high", "search"),
    [(75, 110, MAN), (170, 330, WOMAN), (90, 130, ANYONE), (300, 420, ANYONE)],
)
def test_marks_follow_a_glide_in_either_range(low, high, search):
    samples = vowel(low, high)
    positions, hertz = mark_pitch(samples, RATE, search).pitch(RATE)
    truth = np.interp(positions, [0, len(samples)], [low, high])
    assert positions[-1] - positions[0] > 0.8 * len(samples)
    assert np.abs(12 * np.log2(hertz / truth))[1:-1].max() < 0.3


@pytest.mark.parametrize("samples", [hiss(0.3), np.zeros(4000, np.float32), hiss(0.001)])
def test_noise_and_silence_are_unvoiced_but_marked(samples):
    sound = mark_pitch(samples, RATE)
    assert not track_pitch(samples, RATE).any()
    assert len(sound.marks) and not sound.voiced.any()


@pytest.mark.parametrize(
    ("source", "target"), [(220, (300, 160)), (220, (150, 330)), (100, (80, 150))]
)
@pytest.mark.parametrize("stretch", [0.6, 1, 3])
def test_pitch_and_length_are_imposed(source, target, stretch):
    length = int(0.3 * RATE * stretch)
    samples = reshape(mark_pitch(vowel(source, 0.9 * source), RATE, ANYONE), RATE, length, target)
    times, hertz = praat(samples)
    error = 12 * np.log2(hertz / np.interp(times, [0, length / RATE], target))
    assert len(samples) == length
    assert np.sqrt(np.mean(error**2)) < 0.2


def test_formants_stay_when_pitch_moves():
    samples = reshape(mark_pitch(vowel(100), RATE, MAN), RATE, 4800, 140)
    hertz, power = welch(samples, RATE, nperseg=1024)
    assert hertz[(power * hertz).argmax()] == pytest.approx(700, abs=30)


def test_unvoiced_sound_keeps_its_waveform_and_does_not_buzz_when_slowed():
    sound = mark_pitch(hiss(0.3), RATE)
    same = reshape(sound, RATE, 4800, 200)
    assert np.allclose(same[200:-200], sound.samples[200:-200], atol=1e-4)
    assert not praat(reshape(sound, RATE, 9600, 200))[1].any()


def test_pieces_meet_in_step_and_uncovered_time_is_silent():
    first, second = (mark_pitch(vowel(hertz), RATE) for hertz in (180, 250))
    pieces = [Piece(first, (800, 4000), (0, 3210)), Piece(second, (800, 4000), (3210, 6400))]
    samples = overlap_add(pieces, [0], [210], RATE, 8000)
    assert np.abs(12 * np.log2(praat(samples[:6400])[1] / 210)).max() < 0.4
    assert not samples[6500:].any()


def test_opposite_gain_ramps_cross_fade_without_a_dip():
    sound = mark_pitch(vowel(200), RATE)
    span = (800, 4000)
    whole = overlap_add([Piece(sound, span, span)], [0], [230], RATE, 4800)
    ramps = [Piece(sound, span, span, gain) for gain in ((1, 0), (0, 1))]
    assert np.allclose(overlap_add(ramps, [0], [230], RATE, 4800), whole, atol=1e-5)


def test_resampling_down_does_not_fold_high_sounds_back():
    times = np.arange(44100) / 44100
    low, high = (np.sin(2 * np.pi * hertz * times).astype(np.float32) for hertz in (1000, 12000))
    expected = np.sin(2 * np.pi * 1000 * np.arange(RATE) / RATE)
    assert np.abs(resample(low + high, 44100, RATE) - expected)[200:-200].max() < 0.01
