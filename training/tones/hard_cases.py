"""Model-labelled syllables of the MOE's examples and the survey, where a network was unsure.

`hard_cases.txt` holds none of the text. A line is the CRC-32 of a sentence in hexadecimal, then for
each labelled syllable its index, from 0, and `-` for a changed tone or `#` for a citation tone.
"""

from collections.abc import Iterable
from pathlib import Path

from taigilex.tones.slots import CHANGED, CITATION
from training.tones.corpus import MODEL_LABELLED
from training.tones.samples import ToneSample

_PATH = Path(__file__).with_suffix(".txt")
_LABELS = {"-": CHANGED, "#": CITATION}
_CONTEXT = 12  # slots that are kept on each side, since the rest of a long sentence only costs time


def read_hard_cases(path: Path = _PATH) -> dict[int, dict[int, int]]:
    """For a sentence's checksum, the label at each syllable's index."""
    lines = map(str.split, path.read_text(encoding="ascii").splitlines())
    return {
        int(checksum, 16): {int(case[:-1]): _LABELS[case[-1]] for case in cases}
        for checksum, *cases in lines
    }


def labelled(samples: Iterable[ToneSample], cases: dict[int, dict[int, int]]) -> list[ToneSample]:
    """The part of each sentence that has hard cases, with their labels."""
    found = []
    for sample in samples:
        if labels := cases.get(sample.checksum):
            slots = sample.is_syllable.nonzero()[0][list(labels)]
            allowed = sample.allowed.copy()
            allowed[slots] = 0
            allowed[slots, list(labels.values())] = 1
            near = slice(max(slots.min() - _CONTEXT, 0), slots.max() + _CONTEXT + 1)
            found.append(sample._replace(allowed=allowed, year=MODEL_LABELLED).part(near))
    return found
