"""Each shipped voice, with Praat as the judge of pitch."""

from concurrent.futures import ThreadPoolExecutor
from itertools import count

import numpy as np
import parselmouth
import pytest

from benchmarks.speech.synthesis import praat_pitch
from benchmarks.speech.voices import lone, sentence_from
from taigilex.errors import InputError
from taigilex.phonology import FINALS, INITIALS, Syllable, parse_syllable
from taigilex.sentence import SpokenSyllable, Word, WordKind
from taigilex.speech.prosody import plan_alone, plan_sentence
from taigilex.speech.synthesiser import Synthesiser
from taigilex.speech.voicebank import Voicebank

SENTENCE = sentence_from("Guán a-kū bîn-á-tsài beh khì hái-pinn, tsia̍h la̍k liap kam-á.")


@pytest.fixture(
    scope="module", params=["builtin", pytest.param("recorded", marks=pytest.mark.packs)]
)
def voice(request):
    home = request.getfixturevalue("builtin_home" if request.param == "builtin" else "packs_home")
    return Synthesiser(Voicebank.open(home.voices / request.param))


def semitones(audio):
    pitch = parselmouth.Sound(audio.samples.astype(float), audio.rate).to_pitch(0.005, 100, 500)
    hertz = pitch.selected_array["frequency"]
    return 12 * np.log2(hertz[hertz > 0])


def level(samples):
    return np.sqrt(np.mean(samples**2))


@pytest.mark.parametrize("text", ["a", "si", "tong", "khuan", "phiau"])
def test_lone_tones_are_distinct(voice, text):
    one, two, three, five, seven = (
        np.array([np.median(third) for third in np.array_split(semitones(audio), 3)])
        for tone in "12357"
        for audio in [voice.speak(lone(parse_syllable(text + tone)))]
    )
    assert np.ptp(one) < 1
    assert one.mean() - 2 > seven.mean() > three.mean() + 1.5
    assert two[0] - two[2] > 3
    assert five[2] - five[0] > 2


def test_pitch_follows_its_target(voice):
    for phrase in plan_sentence(SENTENCE):
        rendered, _ = voice.render(phrase.plans)
        times, hertz = praat_pitch(rendered, voice.rate)
        errors = 12 * np.log2(hertz / np.interp(times, rendered.pitch_at, rendered.hertz))
        assert len(errors) > 100
        assert np.sqrt(np.mean(errors**2)) < 0.5


@pytest.mark.parametrize("speed", [0.5, 1.5])
def test_speed_changes_length_and_not_pitch(voice, speed):
    usual, changed = voice.speak(SENTENCE), voice.speak(SENTENCE, speed)
    assert usual.duration / changed.duration == pytest.approx(speed, rel=0.15)
    assert semitones(changed).mean() == pytest.approx(semitones(usual).mean(), abs=0.5)


def test_each_syllable_has_its_time_and_sounds_in_it(voice):
    audio = voice.speak(SENTENCE)
    assert [time[:2] for time in audio.times] == [place[:2] for place in SENTENCE.syllables()]
    edges = [0, *(edge for time in audio.times for edge in time[2:]), audio.duration]
    assert edges == sorted(edges)
    for time in audio.times:
        assert (
            level(audio.samples[int(time.start * audio.rate) : int(time.end * audio.rate)]) > 0.015
        )
    assert audio.samples.dtype == np.float32
    assert np.abs(audio.samples).max() < 1
    assert np.abs(audio.samples[[0, -1]]).max() < 1e-4


@pytest.mark.parametrize(
    ("text", "closed"), [("sip ma", True), ("sat ma", True), ("sak ma", True), ("sah-ma", False)]
)
def test_stops_keep_their_closure_and_a_changed_h_loses_it(voice, text, closed):
    audio = voice.speak(sentence_from(text.replace(" ", "-")))
    end = int(audio.times[0].end * audio.rate)
    assert (level(audio.samples[end - 160 : end]) < 0.004) == closed


def test_every_legal_syllable_has_a_take(voice):
    for initial in INITIALS:
        for final in FINALS:
            take, sound = voice.careful_take(Syllable(initial, final, 7))
            assert 0 <= take.start <= take.release <= take.boundary < take.end <= len(sound.samples)
            assert take.boundary <= take.coda <= take.end
            assert sound.voiced[sound.marks >= take.boundary].sum() >= 4, initial + final


def test_every_final_sounds_alone(voice):
    for number, final in enumerate(FINALS):
        syllable = Syllable(INITIALS[number % len(INITIALS)], final, 2)
        assert 0.02 < level(voice.speak(lone(syllable)).samples) < 0.25, syllable


def test_exact_lengths_are_kept(voice):
    plan = plan_alone(parse_syllable("sang1"))._replace(seconds=1.25, semitones=(2.0,) * 5)
    rendered, _ = voice.render([plan], exact=True)
    times, hertz = praat_pitch(rendered, voice.rate)
    assert np.ptp(times) == pytest.approx(1.25, abs=0.1)
    assert np.median(hertz) == pytest.approx(rendered.hertz[0], rel=0.01)


def test_what_has_no_reading_is_a_pause(voice):
    unknown = Word("𠀀", "𠀀", (SpokenSyllable("𠀀", None, None),))
    foreign = Word("USB", "USB", kind=WordKind.FOREIGN)
    known = SENTENCE.words[0]
    first, second = voice.speak(SENTENCE._replace(words=(known, unknown, foreign, known))).times
    assert (first.word, second.word) == (0, 3)
    assert second.start - first.end > 0.15
    assert voice.speak(SENTENCE._replace(words=(foreign, unknown))).duration == 0


def test_a_stream_makes_each_sentence_only_when_asked(voice):
    taken = count()
    first = next(voice.stream(SENTENCE for _ in taken))
    assert next(taken) == 1
    alone = voice.speak(SENTENCE)
    assert np.array_equal(first.samples[: len(alone.samples)], alone.samples)
    assert first.duration > alone.duration + 0.3
    with pytest.raises(InputError):
        voice.stream([], speed=2)


def test_threads_get_the_same_samples(voice):
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(Synthesiser(voice.voicebank).speak, [SENTENCE] * 4))
    assert all(np.array_equal(a.samples, voice.speak(SENTENCE).samples) for a in results)
