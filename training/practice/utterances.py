"""Both speakers' recordings as texts to be said, and what the product measures in them."""

import argparse
import pickle
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile

from taigilex.phonology import Syllable
from taigilex.practice.compare.aligner import Placement, align
from taigilex.practice.compare.frames import RATE, band_power
from taigilex.practice.compare.pitch import SaidPitch, said_pitches, track_anyone
from taigilex.practice.compare.wanted import Wanted, ending_of, wanted_syllables
from taigilex.sentence import Language, Sentence, make_word
from taigilex.speech.filters import resample
from taigilex.speech.sound import Samples
from taigilex.tones import citation_word
from training.corpora.word_recordings import recorded_words
from training.practice.suisiann import ScriptedClip, scripted_clips
from training.speech.dictionary_forms import is_held_out

SUISIANN, MOE = "SuíSiann", "MOE"
UNKNOWN_TONE = -1
Change = Callable[[Samples, np.random.Generator], Samples]


class Utterance(NamedTuple):
    speaker: str
    path: Path
    wanted: list[Wanted]
    is_held_out: bool

    def samples(self) -> Samples:
        samples, rate = soundfile.read(self.path, dtype="float32", always_2d=True)
        return resample(samples[:, 0], rate, RATE)


class Measured(NamedTuple):
    utterance: Utterance
    alignment: Placement
    pitches: list[SaidPitch]


def utterances(options: argparse.Namespace) -> list[Utterance]:
    """SuíSiann's sentences, and the MOE's headwords that are one word."""
    found = [
        Utterance(SUISIANN, clip.clip.path, _as_inferred(clip), clip.is_held_out)
        for clip in scripted_clips(options.sources, options.labelled, options.cache)
    ]
    for length in (1, 2, 3, 4):
        for word in recorded_words(options.sources, length):
            if " " not in word.reading:
                said = citation_word(make_word("", "", word.reading))
                wanted = wanted_syllables(Sentence("", Language.TAIWANESE, (said,)))
                found.append(Utterance(MOE, word.path, [*wanted.values()], is_held_out(word)))
    return found


def _as_inferred(clip: ScriptedClip) -> list[Wanted]:
    wanted = []
    for (initial, final), key in zip(clip.clip.syllables, clip.tones, strict=True):
        tone = int(key[0]) if key[:1] not in ("", "0", "9") else UNKNOWN_TONE
        spoken = Syllable(initial, final if tone in (4, 8) else final.removesuffix("h"), tone)
        ending = ending_of(spoken, key.endswith("c"))
        wanted.append(Wanted(spoken, ending, frozenset({tone} - {UNKNOWN_TONE})))
    return wanted


def measured(said: Sequence[Utterance], change: Change, kept: Path) -> list[Measured]:
    """As the product hears them after `change`. The file `kept` saves doing it again."""
    if not kept.exists():
        results = []
        for utterance in said:
            random = np.random.default_rng(zlib.crc32(f"{kept.name}{utterance.path.name}".encode()))
            samples = change(utterance.samples(), random)
            power = band_power(samples)
            if alignment := align(power, [one.syllable[:2] for one in utterance.wanted]):
                pitches = said_pitches(track_anyone(samples), power, alignment.syllables)
                results.append(Measured(utterance, alignment, pitches))
        kept.write_bytes(pickle.dumps(results))
    return list(pickle.loads(kept.read_bytes()))
