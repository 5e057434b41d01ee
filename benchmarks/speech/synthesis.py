"""Tones, pitch accuracy and speed of the synthesiser, with Praat as the judge of pitch.

python -m benchmarks.speech.synthesis --sources DIR
"""

import argparse
import time
import tracemalloc
from collections.abc import Callable, Sequence
from functools import partial
from itertools import cycle, islice

import numpy as np
import parselmouth

from benchmarks.speech import voices
from benchmarks.speech.intelligibility import sentences
from taigilex.models.arrays import Float64s
from taigilex.phonology import COMMON_FINALS, INITIALS, Syllable
from taigilex.sentence import Sentence, WordKind
from taigilex.speech.prosody import plan_alone, plan_sentence
from taigilex.speech.rendering import Rendered
from taigilex.speech.synthesiser import Synthesiser
from training.corpora import builds

_LEVEL = 1.0  # semitones between the first and last third
_DISTINCT = 1.5


def praat_pitch(rendered: Rendered, rate: int) -> tuple[Float64s, Float64s]:
    """Seconds and hertz of the frames inside finals that Praat finds voiced."""
    sound = parselmouth.Sound(np.pad(rendered.samples, (0, rate // 10)).astype(float), rate)
    pitch = sound.to_pitch(0.005, 0.7 * rendered.hertz.min(), 1.5 * rendered.hertz.max())
    times, hertz = pitch.xs(), pitch.selected_array["frequency"]
    inside = np.any([(times > t.boundary) & (times < t.voiced_end) for t in rendered.timings], 0)
    return times[inside & (hertz > 0)], hertz[inside & (hertz > 0)]


def _thirds(synthesiser: Synthesiser, syllable: Syllable) -> Float64s:
    rendered, _ = synthesiser.render([plan_alone(syllable)])
    semitones = 12 * np.log2(praat_pitch(rendered, synthesiser.rate)[1])
    return np.array([np.median(third) for third in np.array_split(semitones, 3)])


def report_tones(synthesiser: Synthesiser, every: int) -> None:
    syllables = [(i, f) for i in INITIALS for f in COMMON_FINALS if f[-1] not in "ptkh"][::every]
    one, two, three, five, seven = (
        np.array([_thirds(synthesiser, Syllable(*syllable, tone)) for syllable in syllables])
        for tone in (1, 2, 3, 5, 7)
    )
    margins = {
        "1 level (within 1)": _LEVEL - np.ptp(one, axis=1),
        "1 above 7": one.mean(1) - seven.mean(1) - _DISTINCT,
        "7 above 3": seven.mean(1) - three.mean(1) - _DISTINCT,
        "2 falling": two[:, 0] - two[:, 2] - _DISTINCT,
        "5 rising": five[:, 2] - five[:, 0] - _DISTINCT,
    }
    print(f"  lone syllables, of {len(syllables)}, by at least {_DISTINCT} semitones:")
    for name, margin in margins.items():
        print(f"    {name}: {(margin > 0).sum()} (median {np.median(margin):.1f} to spare)")


def report_pitch(synthesiser: Synthesiser, spoken: Sequence[Sentence]) -> None:
    for speed in (1.0, 0.5, 1.5):
        errors = []
        for phrase in (p for sentence in spoken for p in plan_sentence(sentence, speed)):
            rendered, _ = synthesiser.render(phrase.plans)
            times, hertz = praat_pitch(rendered, synthesiser.rate)
            errors.append(12 * np.log2(hertz / np.interp(times, rendered.pitch_at, rendered.hertz)))
        error = np.concatenate(errors)
        print(
            f"  pitch at speed {speed}: {np.sqrt(np.mean(error**2)):.2f} semitones RMS from the "
            f"target, {100 * np.mean(np.abs(error) > 2):.2f}% of frames more than 2 away"
        )


def _milliseconds(jobs: Sequence[Callable[[], object]]) -> str:
    taken = []
    for job in jobs:
        start = time.perf_counter(), time.process_time()
        job()
        taken.append((time.perf_counter() - start[0], time.process_time() - start[1]))
    wall, cpu = 1000 * np.percentile(taken, [50, 95, 100], axis=0).T
    return "median/95%/worst {:.1f}/{:.1f}/{:.1f} ms (CPU {:.1f}/{:.1f}/{:.1f})".format(*wall, *cpu)


def report_time(synthesiser: Synthesiser, spoken: Sequence[Sentence]) -> None:
    words = [word for sentence in spoken for word in sentence.words if word.kind == WordKind.WORD]
    long, start = [], 0
    for end in range(len(words)):
        if sum(len(word.syllables) for word in words[start:end]) >= 20:
            long.append(spoken[0]._replace(words=tuple(words[start:end])))
            start = end
    short = [spoken[0]._replace(words=(word,)) for word in words]
    print(f"  opening: {_milliseconds([partial(Synthesiser, synthesiser.voicebank)] * 3)}")
    for name, inputs in (("a word", short), ("20 syllables", long)):
        fresh = Synthesiser(synthesiser.voicebank)
        print(f"  {name}: {_milliseconds([partial(fresh.speak, one) for one in inputs])}")
    for count in (20, 200):
        tracemalloc.start()
        seconds = sum(a.duration for a in synthesiser.stream(islice(cycle(spoken[:20]), count)))
        peak = tracemalloc.get_traced_memory()[1] / 1e6
        tracemalloc.stop()
        print(f"  streaming {count} sentences ({seconds:.0f} s): {peak:.1f} MB at the peak")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    voices.add_arguments(parser)
    parser.add_argument("--every", type=int, default=5, help="judge every nth legal syllable")
    options = parser.parse_args()
    spoken = sentences("dev", options.sources, 60)
    with voices.synthesisers(options.voice, options.sources) as synthesisers:
        for synthesiser in synthesisers:
            print(synthesiser.voicebank.info.name)
            report_time(synthesiser, spoken)
            report_tones(synthesiser, options.every)
            report_pitch(synthesiser, spoken)


if __name__ == "__main__":
    main()
