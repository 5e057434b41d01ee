import numpy as np

from taigilex.speech.tone_model import tone_model
from training.speech.recorded_voice.clarity import score_clarity
from training.speech.recorded_voice.refine import Cut
from training.speech.recorded_voice.spoken_tones import infer_tones
from training.speech.recorded_voice.tokens import Token
from training.speech.recorded_voice.unit_table import choose_units


def token(clip, initial="l", index=0, pitch=93.0, after="l", **fields):
    usual = {"voiced": 1.0, "murmur": 0, "roughness": 0, "trimmed": 0, "level": 0, "dip": 0}
    usual |= {"colour": np.zeros(32), "picture": np.zeros(4)}
    cut = Cut(initial, "a", 0, 0, 800, 4000, 4000)
    return Token(clip, index, cut, "a", after, 0.0, np.full(5, pitch), **usual | fields)


def test_the_clips_that_give_most_within_the_budget_are_chosen():
    tokens = [
        token(1),
        token(2),
        token(2, "m", 1),
        token(3, "m", voiced=0.3),
        token(4, "n", doubt=20),
    ]
    rows = choose_units(tokens, tone_model(), dict.fromkeys(range(5), 10), budget=15)
    assert [(row.clip, row.initial) for row in rows] == [("2", "l"), ("2", "m")]


def test_a_token_that_sounds_like_another_syllable_is_doubted():
    random = np.random.default_rng(0)
    pictures = random.normal(0, 0.2, (200, 4)) + np.tile([[1], [-1]], (100, 1))
    pictures[0] *= -1
    tokens = [token(n // 2, "lm"[n % 2], picture=picture) for n, picture in enumerate(pictures)]
    score_clarity(tokens)
    assert tokens[0].doubt > 2 > 0.5 > max(token.doubt for token in tokens[1:])


def test_pitch_tells_a_kept_tone_from_a_changed_one():
    random = np.random.default_rng(0)
    labels, heights = ["la1", "la1", "la2", "la5", "la1", "la1"], [92, 99, 99, 92, 92, 99]
    tokens = [
        token(clip, index=index, pitch=height + random.normal(0, 0.5), after="l" * (index < 5))
        for clip in range(30)
        for index, height in enumerate(heights)
    ]
    infer_tones(tokens, dict.fromkeys(range(30), labels))
    assert [tokens[index].tone for index in (0, 1, 4, 5)] == ["7", "1", "7", "1"]
    assert [tokens[index].keeps_tone for index in (0, 1)] == [False, True]
