"""The aligner, on made-up speech whose true boundaries are known."""

import numpy as np
import pytest
import soundfile

from training.corpora.suisiann import RATE, Clip, split_syllable
from training.speech.recorded_voice.align import best_paths, describe

FORMANTS = {"a": (900, 1400), "i": (350, 2700), "u": (380, 800), "m": (250, 250)}


def sound(name, length, random):
    time = np.arange(length) / RATE
    if name in FORMANTS:
        phase = time % (1 / 200)
        wave = sum(np.sin(2 * np.pi * f * phase) for f in FORMANTS[name])
        return wave * np.sin(np.pi * phase * 200) ** 2 * (0.05 if name == "m" else 0.2)
    noise = random.standard_normal(length)
    return {
        "s": 0.03 * np.diff(noise, 2, prepend=[0, 0]),
        "k": 0.05 * np.diff(noise, prepend=0),
    }.get(name, 0 * noise)


@pytest.fixture(scope="module")
def aligned(tmp_path_factory):
    """Each syllable as found, with its true start, boundary and end."""
    random, folder = np.random.default_rng(1), tmp_path_factory.mktemp("clips")
    clips, truths = [], []
    for number in range(30):
        syllables = [(random.choice([*"smk"]), random.choice([*"aiu"])) for _ in range(5)]
        parts = [sound("", 2400, random)]
        for initial, final in syllables:
            start = sum(map(len, parts))
            if initial == "k":
                parts.append(sound("", 1000, random))
            parts.append(sound(initial, 400 if initial == "k" else 1300, random))
            boundary = sum(map(len, parts))
            parts.append(sound(final, int(random.integers(1800, 3200)), random))
            truths.append((start, boundary, sum(map(len, parts))))
        samples = np.concatenate([*parts, sound("", 2400, random)])
        path = folder / f"{number}.wav"
        soundfile.write(path, samples + 1e-4 * random.standard_normal(len(samples)), RATE)
        clips.append(Clip(number, path, tuple((str(i), str(f)) for i, f in syllables)))
    described = map(describe, clips, best_paths(clips))
    return list(zip((row for clip in described for row in clip["syllables"]), truths, strict=True))


@pytest.mark.parametrize("initial", "smk")
def test_the_final_starts_within_10_ms(aligned, initial):
    errors = [abs(row["boundary"] - true[1]) for row, true in aligned if row["initial"] == initial]
    assert np.percentile(errors, 90) < 160


def test_a_stop_keeps_its_closure(aligned):
    inside = [row for row, true in aligned if row["initial"] == "k" and true[0] > 2400]
    assert np.median([row["release"] - row["start"] for row in inside]) == pytest.approx(
        1000, abs=400
    )


def test_states_cover_each_syllable(aligned):
    for row, _ in aligned:
        assert (row["states"][0][2], row["states"][-1][3]) == (row["start"], row["end"])


@pytest.mark.parametrize(
    ("text", "parts"),
    [("ng", ("", "ng")), ("nng", ("n", "ng")), ("hmh", ("h", "mh")), ("ngoo", ("ng", "oo"))],
)
def test_syllabic_nasals_split(text, parts):
    assert split_syllable(text) == parts
