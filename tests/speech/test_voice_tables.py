import numpy as np
import pytest

from taigilex.speech.tone_model import tone_model
from training.speech.recorded_voice.refine import Cut
from training.speech.recorded_voice.specimens import Specimen
from training.speech.recorded_voice.spoken_tones import infer_tones
from training.speech.recorded_voice.unit_table import choose_units


def specimen(clip, initial="l", index=0, pitch=93.0, after="l", **fields):
    usual = {"voiced": 1.0, "murmur": 0, "roughness": 0, "trimmed": 0, "level": 0, "dip": 0}
    usual |= {"colour": np.zeros(32), "picture": np.zeros(4)}
    cut = Cut(initial, "a", 0, 0, 800, 4000, 4000)
    return Specimen(clip, index, cut, "a", after, 0.0, np.full(5, pitch), **usual | fields)


def test_the_clips_that_give_most_within_the_budget_are_chosen():
    specimens = [
        specimen(1),
        specimen(2),
        specimen(2, "m", 1),
        specimen(3, "m", voiced=0.3),
        specimen(4, "n", doubt=20),
    ]
    rows = choose_units(specimens, tone_model(), dict.fromkeys(range(5), 10), budget=15)
    assert [(row.clip, row.initial) for row in rows] == [("2", "l"), ("2", "m")]


def test_a_specimen_that_sounds_like_another_syllable_is_doubted():
    pytest.importorskip("torch")
    from training.speech.recorded_voice.clarity import score_clarity

    random = np.random.default_rng(0)
    pictures = random.normal(0, 0.2, (200, 4)) + np.tile([[1], [-1]], (100, 1))
    pictures[0] *= -1
    specimens = [
        specimen(n // 2, "lm"[n % 2], picture=picture) for n, picture in enumerate(pictures)
    ]
    score_clarity(specimens)
    assert specimens[0].doubt > 2 > 0.5 > max(specimen.doubt for specimen in specimens[1:])


def test_pitch_tells_a_kept_tone_from_a_changed_one():
    random = np.random.default_rng(0)
    labels, heights = ["la1", "la1", "la2", "la5", "la1", "la1"], [92, 99, 99, 92, 92, 99]
    specimens = [
        specimen(clip, index=index, pitch=height + random.normal(0, 0.5), after="l" * (index < 5))
        for clip in range(30)
        for index, height in enumerate(heights)
    ]
    infer_tones(specimens, dict.fromkeys(range(30), labels))
    assert [specimens[index].tone for index in (0, 1, 4, 5)] == ["7", "1", "7", "1"]
    assert [specimens[index].keeps_tone for index in (0, 1)] == [False, True]
