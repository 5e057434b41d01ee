"""Every aligned syllable of the recordings, measured once and kept beside the alignments."""

import pickle
from pathlib import Path
from typing import NamedTuple

from taigilex.models.arrays import Float64s
from taigilex.speech.pitchmarks import track_pitch
from training.corpora.suisiann import RATE, read_clips
from training.speech.recorded_voice.align import read_alignments
from training.speech.recorded_voice.specimens import Specimen, measure
from training.speech.recorded_voice.spoken_tones import infer_tones, read_citation_tones


class MeasuredCorpus(NamedTuple):
    specimens: list[Specimen]
    """In the order of the recordings, with their spoken tones where those are clear."""
    tracks: dict[int, Float64s]
    """Each clip's pitch, by its number."""


def measured_corpus(sources: Path, labelled: Path, alignments: Path) -> MeasuredCorpus:
    cache = alignments.with_suffix(".pickle")
    if cache.exists() and cache.stat().st_mtime >= alignments.stat().st_mtime:
        return MeasuredCorpus(*pickle.loads(cache.read_bytes()))
    cuts, corpus = read_alignments(alignments), MeasuredCorpus([], {})
    for clip in read_clips(sources):
        track = corpus.tracks[clip.number] = track_pitch(clip.samples(), RATE)
        corpus.specimens.extend(measure(clip, cuts[clip.number], track))
    infer_tones(corpus.specimens, read_citation_tones(labelled / "suisiann-tones.tsv"))
    cache.write_bytes(pickle.dumps(tuple(corpus)))
    return corpus
