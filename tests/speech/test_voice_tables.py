import numpy as np
import pytest

from taigilex.speech.tone_model import tone_model
from training.speech.recorded_voice.refine import Cut
from training.speech.recorded_voice.specimens import Specimen
from training.speech.recorded_voice.spoken_tones import infer_tones
from training.speech.recorded_voice.unit_table import take_rows


def specimen(clip, initial="l", index=0, pitch=93.0, after="l", **fields):
    usual = {"voiced": 1.0, "murmur": 0, "roughness": 0, "trimmed": 0, "level": 0, "dip": 0}
    usual |= {"colour": np.zeros(32), "picture": np.zeros(4)}
    cut = Cut(initial, "a", 0, 0, 800, 4000, 4000)
    return Specimen(clip, index, cut, "a", after, 0.0, np.full(5, pitch), **usual | fields)


def test_every_syllable_of_the_clips_is_a_take_that_reaches_its_neighbour():
    specimens = [
        specimen(1, initial_doubt=5),
        specimen(1, "m", 1, after="", voiced=0.3),
        specimen(2, "n", after=""),
    ]
    cuts = {1: [Cut("l", "a", 0, 0, 800, 4000, 4000), Cut("m", "a", 4500, 4500, 5500, 8000, 8000)]}
    first, second = take_rows(specimens, [1, 2, 3], cuts, tone_model(), {"1"})
    assert (first.coda, first.end, second.start, second.end) == (4500, 4500, 4500, 8000)
    assert first.initial_cost > 2 > second.initial_cost
    assert second.final_cost > 2 > first.final_cost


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
    doubts = [specimen.initial_doubt for specimen in specimens]
    assert doubts[0] > 2 > 0.5 > max(doubts[1:])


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
