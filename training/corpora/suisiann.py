"""The SuíSiann clips in a mirror of the sources, with their transcripts."""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile
from numpy.typing import NDArray

from taigilex.speech.phones import rhyme_of

RATE = 16000
FOLDER = "t108318104/speech_taiwanese_hw1/s5/train/wav"
_SYLLABLE = re.compile(r"(tsh|ts|ph|th|kh|ng|[pbmtnlkgsjh])??([aeiou][a-z]*|(?:m|ng)h?)")


class Clip(NamedTuple):
    number: int
    path: Path
    syllables: tuple[tuple[str, str], ...]
    """Initial and final."""

    def samples(self) -> NDArray[np.float32]:
        return np.asarray(soundfile.read(self.path, dtype="float32")[0], np.float32)


def split_syllable(text: str) -> tuple[str, str]:
    match = _SYLLABLE.fullmatch(text)
    if not match:
        raise ValueError(f"not a toneless syllable: {text!r}")
    initial, final = match[1] or "", match[2]
    rhyme_of(initial, final)
    return initial, final


def read_clips(sources: Path) -> list[Clip]:
    """Every clip in the mirror whose transcript is wholly Taiwanese."""
    folder = sources / FOLDER
    clips = []
    for line in (folder / "text.txt").read_text(encoding="utf-8").splitlines()[1:]:
        number, *texts = line.split()
        found = [p for p in (folder / f"{number}.flac", folder / f"{number}.wav") if p.exists()]
        try:
            syllables = tuple(map(split_syllable, texts))
        except ValueError:
            continue
        if found and syllables:
            clips.append(Clip(int(number), found[0], syllables))
    return clips
