"""Our PSOLA beside Praat's overlap-add, on the same recordings, contour and length.

python -m benchmarks.speech.psola --sources DIR

Only resynthesis is timed: both sides have their pitch marks beforehand.
"""

import argparse
import time
from collections.abc import Callable
from functools import partial

import numpy as np
import parselmouth
import soundfile
from parselmouth.praat import call

from taigilex.models.arrays import Float64s
from taigilex.speech.pitchmarks import STEP, WOMAN, mark_pitch, track_pitch
from taigilex.speech.psola import reshape
from taigilex.speech.sound import Samples
from training.corpora import builds

_CLIPS = "t108318104/speech_taiwanese_hw1/s5/train/wav"
_RATE = 16000
_STRETCH = 1.25
_REPEATS = 5
_GROSS = 2  # semitones


def contour(seconds: float) -> Float64s:
    """Hertz every 50 ms, sweeping an octave about as often as tones do."""
    return np.asarray(230 * 2 ** (0.5 * np.sin(8 * np.arange(0, seconds, 0.05))))


def praat_resynthesis(samples: Samples, hertz: Float64s) -> Callable[[], Float64s]:
    sound = parselmouth.Sound(samples.astype(float), _RATE)
    manipulation = call(sound, "To Manipulation", STEP, *WOMAN)
    pitch = call("Create PitchTier", "pitch", 0, sound.duration)
    for at, value in zip(np.linspace(0, sound.duration, len(hertz)), hertz, strict=True):
        call(pitch, "Add point", float(at), float(value))
    length = call("Create DurationTier", "length", 0, sound.duration)
    call(length, "Add point", 0, _STRETCH)
    call([manipulation, pitch], "Replace pitch tier")
    call([manipulation, length], "Replace duration tier")
    return lambda: call(manipulation, "Get resynthesis (overlap-add)").values[0]


def best_times(work: Callable[[], object]) -> Float64s:
    """The least CPU and wall seconds of several runs."""
    times = []
    for _ in range(_REPEATS):
        cpu, wall = time.process_time(), time.perf_counter()
        work()
        times.append((time.process_time() - cpu, time.perf_counter() - wall))
    return np.asarray(np.min(times, 0))


def pitch_errors(samples: Samples | Float64s, hertz: Float64s) -> Float64s:
    sound = parselmouth.Sound(samples.astype(float), _RATE)
    pitch = sound.to_pitch(STEP, *WOMAN)
    found = pitch.selected_array["frequency"]
    wanted = np.interp(pitch.xs(), np.linspace(0, sound.duration, len(hertz)), hertz)
    return np.asarray(12 * np.log2(found[found > 0] / wanted[found > 0]))


def compare_resynthesis(clips: list[Samples]) -> None:
    times = {"ours": np.zeros(2), "Praat": np.zeros(2)}
    errors: dict[str, list[Float64s]] = {"ours": [], "Praat": []}
    for samples in clips:
        length, hertz = round(len(samples) * _STRETCH), contour(len(samples) / _RATE * _STRETCH)
        ours = partial(reshape, mark_pitch(samples, _RATE), _RATE, length, hertz)
        for name, work in (("ours", ours), ("Praat", praat_resynthesis(samples, hertz))):
            times[name] += best_times(work)
            errors[name].append(pitch_errors(work(), hertz))
    seconds = sum(map(len, clips)) * _STRETCH / _RATE
    print(f"{len(clips)} clips, {seconds:.0f} s of output")
    for name, (cpu, wall) in times.items():
        error = np.abs(np.concatenate(errors[name]))
        print(
            f"{name}: {1000 * cpu / seconds:.2f} ms CPU ({1000 * wall / seconds:.2f} wall)/s; "
            f"{np.sqrt(np.mean(error[error < _GROSS] ** 2)):.2f} semitones RMS from the contour, "
            f"besides {np.mean(error >= _GROSS):.1%} of frames off by {_GROSS} or more"
        )
    print(f"Ours runs at {times['Praat'][0] / times['ours'][0]:.2f} times Praat's speed")


def compare_tracking(clips: list[Samples]) -> None:
    pairs = []
    for samples in clips:
        pitch = parselmouth.Sound(samples.astype(float), _RATE).to_pitch(STEP, *WOMAN)
        ours = track_pitch(samples, _RATE)[np.rint(pitch.xs() / STEP).astype(int)]
        pairs.append([ours, pitch.selected_array["frequency"]])
    ours, praat = np.hstack(pairs)
    both = (ours > 0) & (praat > 0)
    gross = np.mean(np.abs(12 * np.log2(ours[both] / praat[both])) >= _GROSS)
    print(
        f"Pitch tracks differ from Praat's by {_GROSS} semitones or more in {gross:.1%} of voiced "
        f"frames, and in voicing in {np.mean((ours > 0) != (praat > 0)):.1%} of all frames"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    folder = parser.parse_args().sources / _CLIPS
    paths = sorted([*folder.glob("*.flac"), *folder.glob("*.wav")])[::40]
    if not paths:
        raise SystemExit(f"There are no recordings in {folder}; give a mirror with --sources.")
    clips = [soundfile.read(path, dtype="float32")[0] for path in paths]
    compare_resynthesis(clips)
    compare_tracking(clips)


if __name__ == "__main__":
    main()
