"""Speaking in stretches, on a made-up voice that has one phrase of two syllables an initial."""

import numpy as np
import pytest
from scipy.signal import lfilter

from benchmarks.speech.voices import sentence_from
from taigilex.phonology import INITIALS
from taigilex.speech.pitchmarks import track_pitch, with_marks
from taigilex.speech.prosody import plan_sentence
from taigilex.speech.room import ROOM_TONE, with_echo
from taigilex.speech.stretches.halves import Halves
from taigilex.speech.stretches.search import choose_halves
from taigilex.speech.synthesiser import Synthesiser
from taigilex.speech.tone_features import contour_of, voiced_spans
from taigilex.speech.voicebank import PitchRange, Take, Voicebank
from taigilex.speech.voicebank_writer import write_voicebank
from taigilex.speech.voices.halving import halved

RATE, HERTZ, SYLLABLE, MARGIN = 16000, 200, 4000, 1600


def buzz(level, lateness):
    """A phrase of steady pulses through one resonance, marked `lateness` samples after each."""
    pulses = np.arange(40, 2 * (SYLLABLE + MARGIN) - 40, RATE // HERTZ)
    source = np.zeros(2 * (SYLLABLE + MARGIN))
    source[pulses] = level
    samples = lfilter([1, -1], [1, -1.8, 0.92], source).astype(np.float32)
    return with_marks(samples, RATE, [pulses + float(lateness)])


def takes():
    """Each initial before -a, then before -i. Those of m are softer, and marked out of step."""
    for number, initial in enumerate(INITIALS):
        sound = buzz(0.15, 12) if initial == "m" else buzz(0.3, 0)
        for at, (final, before, after) in enumerate([("a", "", initial or "i"), ("i", "a", "")]):
            own = sound.cut(at * SYLLABLE, (at + 1) * SYLLABLE + 2 * MARGIN)
            boundary, end = MARGIN + 800 * bool(initial), MARGIN + SYLLABLE
            take = Take(initial, final, MARGIN, boundary, end, MARGIN, end, 7, before, after)
            yield halved(take._replace(origin=10 * number + at), own, RATE, HERTZ), own


@pytest.fixture(scope="module")
def voice(tmp_path_factory):
    folder, pitch = tmp_path_factory.mktemp("voice"), PitchRange(130, HERTZ, 320)
    write_voicebank(folder, takes(), name="buzz", rate=RATE, pitch=pitch, room_tone=ROOM_TONE)
    return Synthesiser(Voicebank.open(folder))


def level_plans(text):
    """Plans that ask for what was recorded."""
    [phrase] = plan_sentence(sentence_from(text))
    flat = {"semitones": (0.0,) * 5, "seconds": 0.2, "to_copy": False, "pace": 1.0}
    return [plan._replace(**flat) for plan in phrase.plans]


def test_a_phrase_that_was_recorded_comes_back_untouched(voice):
    rendered, units = voice.render(level_plans("la-li"))
    assert units[1].take.origin == units[0].take.origin + 1
    spoken, recorded = rendered.samples[2000:6000], buzz(0.3, 0).samples
    errors = (np.abs(spoken - recorded[at : at + 4000]).max() for at in range(2000, 2080))
    assert min(errors) < 0.03 * np.abs(recorded).max()


def test_a_join_has_no_step_in_level_or_in_period(voice):
    rendered, _ = voice.render(level_plans("la-mi"))
    samples = rendered.samples[2000:7000]
    levels = 20 * np.log10(samples[: 62 * 80].reshape(-1, 80).std(1))
    assert levels[0] - levels[-1] == pytest.approx(6, abs=1)
    assert np.abs(np.diff(levels)).max() < 1.5
    assert track_pitch(samples, RATE)[2:-2] == pytest.approx(HERTZ, rel=0.025)


def test_a_syllable_that_was_never_recorded_keeps_its_initial_and_the_nearest_vowel(voice):
    choices = choose_halves(Halves(voice.voicebank), level_plans("sia"))
    chosen = [voice.voicebank.take(choice.row) for choice in choices]
    assert [take.initial for take in chosen[:2]] == ["s", "s"]
    assert chosen[-1].final == "a"


@pytest.mark.parametrize("speed", [0.5, 1.0, 1.5])
@pytest.mark.parametrize("text", ["a1", "a2", "a5"])
def test_a_level_take_is_given_a_dictionary_forms_contour(voice, text, speed):
    sentence = sentence_from(text)
    [[plan], _] = next(plan_sentence(sentence, speed))
    samples = voice.speak(sentence, speed).samples
    track = track_pitch(samples, RATE)
    [timing] = voice.render([plan])[0].timings
    [span] = voiced_spans(samples, RATE, track)
    assert timing.voiced_end - timing.boundary == pytest.approx(plan.seconds, rel=0.03)
    span = span._replace(start=timing.boundary, end=timing.voiced_end)
    assert contour_of(track, span, HERTZ) == pytest.approx(plan.semitones, abs=0.6)


def test_a_level_take_may_not_flatten_a_falling_tone_in_a_phrase(voice):
    plans = level_plans("la-li")
    plans[0] = plans[0]._replace(semitones=(2.0, 1.0, 0.0, -1.0, -2.0))
    rendered, _ = voice.render(plans)
    [span] = voiced_spans(rendered.samples, RATE, track := track_pitch(rendered.samples, RATE))
    span = span._replace(start=rendered.timings[0].boundary, end=rendered.timings[0].voiced_end)
    contour = contour_of(track, span, HERTZ)
    assert contour[0] - contour[-1] > 3.5


def test_pauses_hold_faint_room_tone(voice):
    pause = next(voice.stream([sentence_from("la-li.")])).samples[-4000:]
    assert pause.std() == pytest.approx(ROOM_TONE, rel=0.3)
    assert np.abs(pause).max() < 0.005


def test_an_echo_lets_a_sound_die_away_within_a_closure():
    sound = buzz(0.3, 0).samples
    tail = with_echo(sound, RATE, 0.12)[len(sound) :]
    assert 0.1 * sound.std() > tail[:160].std() > 0.01 * sound.std() > tail[800:].std()
