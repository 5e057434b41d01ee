"""Average the envelopes.

python -m training.speech.builtin_voice --alignments FILE [--sources DIR]
"""

import argparse
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from taigilex.speech.context import UNKNOWN
from taigilex.speech.phones import NASALS
from taigilex.speech.tables import ENVELOPES
from taigilex.speech.voicebank import PitchRange
from taigilex.speech.voices.envelopes import (
    FEWEST_TAKES,
    Table,
    final_key,
    initial_key,
    save_table,
    syllable_key,
)
from training.corpora.options import add_sources
from training.corpora.suisiann import read_clips
from training.speech.builtin_voice.analysis import Example, examples
from training.speech.builtin_voice.averaging import average, states
from training.speech.recorded_voice.align import read_alignments

_WAY_IN = 12  # frames of the final that an initial's unit includes


def grouped(found: Sequence[Example]) -> dict[str, list[Example]]:
    """The takes of each unit that has enough of them."""
    groups = defaultdict(list)
    for example in found:
        initial, rhyme, boundary = example.initial, example.rhyme, example.boundary
        groups[syllable_key(initial, rhyme)].append(example)
        if example.after:
            groups[syllable_key(initial, rhyme, UNKNOWN)].append(example)
        if example.after and example.before and not initial:
            groups[syllable_key(initial, rhyme, example.before)].append(example)
        if initial in NASALS or not rhyme.nasal:
            onset = _cut(example, 0, boundary + _WAY_IN)
            groups[initial_key(initial, rhyme.first)].append(onset)
            groups[initial_key(initial)].append(onset)
        groups[final_key(rhyme)].append(_cut(example, boundary, len(example.frames)))
    return {key: group for key, group in sorted(groups.items()) if len(group) >= FEWEST_TAKES}


def _cut(example: Example, first: int, last: int) -> Example:
    return example._replace(
        frames=example.frames[first:last],
        hertz=example.hertz[first:last],
        boundary=example.boundary - first,
        coda=example.coda - first,
        initial="" if first else example.initial,
    )


def write_table(found: Sequence[Example], path: Path) -> None:
    units = {key: average(group) for key, group in grouped(found).items()}
    hertz = np.concatenate([example.hertz[example.boundary :] for example in found])
    pitch = PitchRange(*np.percentile(hertz[hertz > 0], [5, 50, 95]).round(1).tolist())
    save_table(
        ENVELOPES._replace(path=path),
        Table(units, pitch),
        {key: states(u.frames) for key, u in units.items()},
    )
    print(f"{len(units)} units, {path.stat().st_size} bytes")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_sources(parser)
    parser.add_argument(
        "--alignments", type=Path, required=True, help="from training.speech.recorded_voice.align"
    )
    parser.add_argument("--out", type=Path, default=ENVELOPES.path)
    options = parser.parse_args()
    cuts = read_alignments(options.alignments)
    clips = [clip for clip in read_clips(options.sources) if clip.number in cuts]
    write_table([e for c in clips for e in examples(c.samples(), cuts[c.number])], options.out)


if __name__ == "__main__":
    main()
