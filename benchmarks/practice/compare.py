"""How often a right tone is blamed and a wrong one found, for a speaker who was not fitted to.

python -m benchmarks.practice.compare --sources DIR --labelled DIR --cache DIR

It needs the `train` extra. Tune with --split dev, which takes the other speaker's fitted files.
"""

import argparse
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
import parselmouth

from taigilex.practice.compare.aligner import align
from taigilex.practice.compare.comparison import says_other_words
from taigilex.practice.compare.frames import RATE, band_power
from taigilex.practice.compare.perceptron import Perceptron
from taigilex.practice.compare.pitch import SpeakerRange, range_of
from taigilex.practice.compare.tone_judge import TONES, ToneVerdict, judge, possible_tones
from taigilex.speech.sound import Samples
from training.practice.rooms import in_room
from training.practice.suisiann import add_arguments
from training.practice.tones import fit_tones, fitted_part
from training.practice.utterances import (
    MOE,
    SUISIANN,
    Change,
    Measured,
    Utterance,
    measured,
    utterances,
)

_MOST = {"lone syllables": 200, "words": 200, "sentences": 120}
_ROOM = partial(in_room, noise_db=20, echo=0.4, direct_db=6)


def _as_another(
    formants: float, pitch: float, samples: Samples, random: np.random.Generator
) -> Samples:
    """Every pitch is scaled alike, since one median for all would make lone tones equally high."""
    sound = parselmouth.Sound(samples.astype(float), RATE)
    track = sound.to_pitch(None, 100, 500)
    median = parselmouth.praat.call(track, "Get quantile", 0, 0, 0.5, "Hertz")
    median = 0 if np.isnan(median) else median * pitch
    changed = parselmouth.praat.call([sound, track], "Change gender", formants, median, 1, 1)
    return _ROOM(changed.values[0].astype(np.float32), random)


CONDITIONS: dict[str, Change] = {
    "studio": lambda samples, _: samples,
    "room": _ROOM,
    "man in a room": partial(_as_another, 0.85, 0.55),
    "child in a room": partial(_as_another, 1.2, 1.35),
}


def _kind(one: Utterance) -> str:
    if one.speaker == SUISIANN:
        return "sentences"
    return "lone syllables" if len(one.wanted) == 1 else "words"


def _spread(said: Sequence[Measured], kind: str, most: int) -> list[Measured]:
    own = [one for one in said if _kind(one.utterance) == kind]
    return own[:: len(own) // most + 1]


def _tally(
    said: Sequence[Measured], speaker: SpeakerRange | None, network: Perceptron | None
) -> str:
    """Each syllable against its own tone, and against a text in which it alone has another."""
    random = np.random.default_rng(0)
    right: Counter[ToneVerdict] = Counter()
    wrong: Counter[ToneVerdict] = Counter()
    for utterance, alignment, pitches in said:
        wanted, refused = utterance.wanted, says_other_words(alignment)
        for at, judgement in enumerate(judge(pitches, wanted, speaker, network)):
            if not wanted[at].accepted:
                continue
            right[ToneVerdict.UNCLEAR if refused else judgement.verdict] += 1
            possible = np.compress(possible_tones(wanted[at].ending), TONES)
            tone = int(random.choice([t for t in possible if t not in wanted[at].accepted]))
            other = wanted[at]._replace(
                syllable=wanted[at].syllable._replace(tone=tone), accepted=frozenset({tone})
            )
            changed = judge(pitches, [*wanted[:at], other, *wanted[at + 1 :]], speaker, network)
            wrong[ToneVerdict.UNCLEAR if refused else changed[at].verdict] += 1
    count = right.total()
    return (
        f"{right[ToneVerdict.DIFFERS] / count:5.1%} blamed, "
        f"{right[ToneVerdict.UNCLEAR] / count:3.0%} "
        f"unclear, {wrong[ToneVerdict.DIFFERS] / count:5.1%} found of {count}"
    )


def _report(name: str, said: Sequence[Measured], network: Perceptron | None) -> None:
    speaker = range_of([pitch for one in said for pitch in one.pitches])
    refused = np.mean([says_other_words(one.alignment) for one in said])
    print(
        f"  {name:32} with a range {_tally(said, speaker, network)}; "
        f"without {_tally(said, None, network)}; {refused:.1%} refused",
        flush=True,
    )


def _other_words(said: Sequence[Utterance]) -> Iterator[bool]:
    """Each recording, in a room, against the text of one that is far from it in the list."""
    random = np.random.default_rng(0)
    for at, one in enumerate(said):
        text = [each.syllable[:2] for each in said[at - len(said) // 2].wanted]
        alignment = align(band_power(_ROOM(one.samples(), random)), text)
        yield alignment is None or says_other_words(alignment)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_arguments(parser)
    parser.add_argument("--split", choices=["test", "dev"], default="test")
    options = parser.parse_args()
    fitted, held = fitted_part(options), [one for one in utterances(options) if one.is_held_out]
    strangers = {
        name: Perceptron(fit_tones([one for one in fitted if one.utterance.speaker != name]))
        for name in (MOE, SUISIANN)
    }
    for kind, most in _MOST.items():
        own = [one for one in held if _kind(one) == kind]
        own = [own[at] for at in np.linspace(0, len(own) - 1, most).astype(int)]
        stranger = strangers[own[0].speaker]
        print(f"{kind}, by {own[0].speaker}, with tones fitted to the other speaker")
        if options.split == "dev":
            _report("any room", _spread(fitted, kind, 2 * most), stranger)
            continue
        for name, change in CONDITIONS.items():
            said = measured(own, change, options.cache / f"{kind} {name}.pickle")
            _report(name, said, stranger)
            if name in ("studio", "man in a room"):
                _report(f"{name}, shipped weights", said, None)
        print(f"  other words are refused in {np.mean(list(_other_words(own))):.0%}")


if __name__ == "__main__":
    main()
