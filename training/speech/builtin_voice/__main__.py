"""Average the envelopes.

python -m training.speech.builtin_voice --sources DIR --alignments FILE.jsonl [--out DIR]
"""

import argparse
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from taigilex.speech.context import UNKNOWN
from taigilex.speech.phones import NASALS
from taigilex.speech.tables import ENVELOPES, VOICE_TABLES
from taigilex.speech.voicebank import PitchRange
from taigilex.speech.voices.envelopes import (
    FEWEST_TAKES,
    EnvelopeTable,
    final_key,
    initial_key,
    save_table,
    syllable_key,
)
from training.corpora.options import add_sources
from training.corpora.suisiann import read_clips
from training.speech.builtin_voice.analysis import AnalysedTake, analyse
from training.speech.builtin_voice.averaging import average, states
from training.speech.recorded_voice.align import read_alignments

# Chosen, not tuned.
_WAY_IN = 12  # frames of the final that an initial's template includes


def grouped(found: Sequence[AnalysedTake]) -> dict[str, list[AnalysedTake]]:
    """The takes of each template that has enough of them."""
    groups = defaultdict(list)
    for take in found:
        initial, rhyme, boundary = take.initial, take.rhyme, take.boundary
        groups[syllable_key(initial, rhyme)].append(take)
        if take.after:
            groups[syllable_key(initial, rhyme, UNKNOWN)].append(take)
        if take.after and take.before and not initial:
            groups[syllable_key(initial, rhyme, take.before)].append(take)
        if initial in NASALS or not rhyme.nasal:
            onset = _cut(take, 0, boundary + _WAY_IN)
            groups[initial_key(initial, rhyme.first)].append(onset)
            groups[initial_key(initial)].append(onset)
        groups[final_key(rhyme)].append(_cut(take, boundary, len(take.frames)))
    return {key: group for key, group in sorted(groups.items()) if len(group) >= FEWEST_TAKES}


def _cut(take: AnalysedTake, first: int, last: int) -> AnalysedTake:
    return take._replace(
        frames=take.frames[first:last],
        hertz=take.hertz[first:last],
        boundary=take.boundary - first,
        coda=take.coda - first,
        initial="" if first else take.initial,
    )


def write_table(found: Sequence[AnalysedTake], folder: Path) -> None:
    file = ENVELOPES.in_folder(folder)
    templates = {key: average(group) for key, group in grouped(found).items()}
    hertz = np.concatenate([take.hertz[take.boundary :] for take in found])
    pitch = PitchRange(*np.percentile(hertz[hertz > 0], [5, 50, 95]).round(1).tolist())
    save_table(
        file,
        EnvelopeTable(templates, pitch),
        {key: states(t.frames) for key, t in templates.items()},
    )
    print(f"{len(templates)} templates, {file.path.stat().st_size} bytes")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_sources(parser)
    parser.add_argument(
        "--alignments", type=Path, required=True, help="from training.speech.recorded_voice.align"
    )
    parser.add_argument("--out", type=Path, default=VOICE_TABLES, help="a folder")
    options = parser.parse_args()
    cuts = read_alignments(options.alignments)
    clips = [clip for clip in read_clips(options.sources) if clip.number in cuts]
    write_table([t for c in clips for t in analyse(c.samples(), cuts[c.number])], options.out)


if __name__ == "__main__":
    main()
