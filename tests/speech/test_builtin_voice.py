import numpy as np
import parselmouth
import pytest

from taigilex.phonology import FINALS, INITIALS
from taigilex.speech.phones import rhyme_of
from taigilex.speech.tables import ENVELOPES
from taigilex.speech.voicebank import PitchRange, Voicebank
from taigilex.speech.voices import builtin_voice, vocoder
from taigilex.speech.voices.derived_templates import Deriver
from taigilex.speech.voices.envelopes import (
    FEWEST_TAKES,
    EnvelopeTable,
    levels,
    load_table,
    save_table,
)
from training.speech.builtin_voice.analysis import AnalysedTake
from training.speech.builtin_voice.averaging import average, states


@pytest.fixture(scope="module")
def voice(tmp_path_factory):
    folder = tmp_path_factory.mktemp("builtin")
    builtin_voice.build(folder)
    return Voicebank.open(folder)


def peak_at(hertz):
    return (-50 + 30 * np.exp(-(((vocoder.BANDS - hertz) / 300) ** 2))).astype(np.float32)


def test_the_table_is_small_and_holds_only_averages():
    assert ENVELOPES.path.stat().st_size <= 1_000_000
    assert (
        min(template.takes for template in load_table(ENVELOPES).templates.values())
        >= FEWEST_TAKES
        >= 5
    )


def test_every_legal_syllable_is_voiced_audible_and_unclipped(voice):
    assert voice.info.recipe == builtin_voice.recipe()
    for toneless in (initial + final for initial in INITIALS for final in FINALS):
        take = next(take for take in voice.takes(toneless) if take.careful)
        samples = voice.sound(take).samples
        assert take.start <= take.release <= take.boundary < take.coda <= take.end, toneless
        assert min(take.pitch) > 0, toneless
        assert samples[take.boundary : take.coda].std() > 0.02, toneless
        assert np.abs(samples).max() < 0.99, toneless


def test_stops_keep_their_closures(voice):
    take = voice.takes("kap")[0]
    samples = voice.sound(take).samples
    assert take.release > 0.02 * voice.rate < take.end - take.coda
    assert np.abs(samples[: take.release - 80]).max() < 0.001
    assert np.abs(samples[-400:]).max() < 0.001


def test_vowels_have_their_formants_in_order_even_when_derived(voice):
    def formants(toneless):
        sound = parselmouth.Sound(
            voice.sound(voice.takes(toneless)[0]).samples.astype(float), 16000
        )
        found = sound.to_formant_burg(max_number_of_formants=4, maximum_formant=5000)
        times = sound.duration * np.linspace(0.3, 0.6, 9)
        return [np.median([found.get_value_at_time(n, t) for t in times]) for n in (1, 2)]

    first, second = {}, {}
    for vowel in ("i", "e", "ee", "a", "oo", "o", "ir"):
        first[vowel], second[vowel] = formants(vowel)
    assert first["i"] < first["e"] < first["ee"] < first["a"]
    assert second["oo"] < second["o"] < second["ir"] < second["e"] < second["i"]


def test_a_rare_final_starts_and_ends_as_its_neighbours_do():
    deriver = Deriver(load_table(ENVELOPES).templates)
    rare, ending = (deriver.final(rhyme_of("", final)) for final in ("uang", "ang"))
    assert rare.takes == 0
    assert np.array_equal(rare.frames[:5], deriver.final(rhyme_of("", "u")).frames[:5])
    assert np.array_equal(rare.frames[-10:], ending.frames[-10:])


@pytest.mark.parametrize("voiced", [True, False])
def test_the_vocoder_gives_an_envelope_its_peak_and_its_level(voiced):
    envelopes = np.tile(peak_at(1100), (400, 1))
    samples = vocoder.render(envelopes, np.full(400, voiced), np.zeros(400, bool), seed=0)
    power = np.abs(np.fft.rfft(samples)) ** 2
    assert np.fft.rfftfreq(len(samples), 1 / 16000)[power.argmax()] == pytest.approx(1100, abs=150)
    assert 20 * np.log10(samples.std()) == pytest.approx(levels(envelopes)[0], abs=1)


def test_averaging_keeps_a_change_sharp_though_takes_make_it_at_different_times(tmp_path):
    def take(change):
        frames = np.array([peak_at(600 if at < change else 2000) for at in range(40)])
        return AnalysedTake("", rhyme_of("", "ai"), frames, np.full(40, 220.0), 0, 40, 0, "", "")

    template = average([take(change) for change in (14, 17, 20, 23, 26)])
    blurred = template.frames.max(1) < -25
    assert (template.takes, blurred.sum()) == (5, 0)

    kept = states(template.frames)
    save_table(
        ENVELOPES.in_folder(tmp_path),
        EnvelopeTable({"-ai": template}, PitchRange(1, 2, 3)),
        {"-ai": kept},
    )
    loaded = load_table(ENVELOPES.in_folder(tmp_path)).templates["-ai"]
    assert len(kept) < 8
    assert np.abs(loaded.frames - template.frames).mean() < 1
