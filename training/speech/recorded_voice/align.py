"""Force-align the recordings.

python -m training.speech.recorded_voice.align --sources DIR --out FILE.jsonl

Each line is one clip: {"clip": number, "syllables": [...]}. A syllable has the fields of `Cut`,
and "states": [part, variant, first sample, end sample] for each HMM state.
"""

import argparse
import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import groupby
from pathlib import Path

import numpy as np

from training.corpora.options import add_sources
from training.corpora.suisiann import Clip, read_clips
from training.speech.recorded_voice import hmm
from training.speech.recorded_voice.features import HOP, cepstra, decibels, log_bands
from training.speech.recorded_voice.refine import Cut, refine

# Chosen, not tuned.
_SPEECH_DB = -28
_PARTS = ("closure", "initial", "vowel", "coda")
StateSpan = tuple[str, str, int, int]


def best_paths(clips: Sequence[Clip]) -> list[hmm.Ints]:
    bands = [log_bands(clip.samples()) for clip in clips]
    chains = [hmm.clip_states(clip.syllables) for clip in clips]
    flat = [hmm.flat_start(c, decibels(b) > _SPEECH_DB) for c, b in zip(chains, bands, strict=True)]
    return hmm.Trainer([cepstra(b) for b in bands], chains).train(flat)


def _spans(clip: Clip, path: hmm.Ints) -> list[list[StateSpan]]:
    states = hmm.clip_states(clip.syllables)
    edges = (np.searchsorted(path, np.arange(len(states) + 1)) * HOP).tolist()
    spans: list[list[StateSpan]] = [[] for _ in clip.syllables]
    for state, start, end in zip(states, edges, edges[1:], strict=False):
        if state.syllable >= 0:
            spans[state.syllable].append((state.part, state.variant, start, end))
    return spans


def _cut(initial: str, final: str, spans: list[StateSpan]) -> Cut:
    end = spans[-1][3]
    starts = [
        next((span[2] for span in spans if span[0] in _PARTS[index:]), end) for index in range(4)
    ]
    return Cut(initial, final, starts[0], starts[1], starts[2], starts[3], end)


def _fitted(spans: list[StateSpan], cut: Cut) -> Iterator[StateSpan]:
    """The states of each part, stretched to that part's refined marks."""
    for part, grouped in groupby(spans, lambda span: span[0]):
        group, index = list(grouped), _PARTS.index(part)
        old, new = (group[0][2], group[-1][3]), cut.marks[index : index + 2]
        for _, variant, *edges in group:
            start, end = np.interp(edges, old, new)
            yield part, variant, int(start), int(end)


def describe(clip: Clip, path: hmm.Ints) -> dict[str, object]:
    spans = _spans(clip, path)
    cuts = [_cut(*syllable, own) for syllable, own in zip(clip.syllables, spans, strict=True)]
    refine(cuts, clip.samples())
    rows = [
        {**asdict(cut), "states": list(_fitted(own, cut))}
        for cut, own in zip(cuts, spans, strict=True)
    ]
    return {"clip": clip.number, "syllables": rows}


def read_alignments(path: Path) -> dict[int, list[Cut]]:
    """Each clip's cuts, by its number."""
    clips = map(json.loads, path.read_text(encoding="utf-8").splitlines())
    return {
        clip["clip"]: [
            Cut(**{key: value for key, value in row.items() if key != "states"})
            for row in clip["syllables"]
        ]
        for clip in clips
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    add_sources(parser)
    parser.add_argument("--out", type=Path, required=True)
    options = parser.parse_args()
    clips = read_clips(options.sources)
    lines = [json.dumps(describe(c, p)) for c, p in zip(clips, best_paths(clips), strict=True)]
    options.out.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
