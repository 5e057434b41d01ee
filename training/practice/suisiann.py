"""SuíSiann's clips with the publisher's own scripts, aligned and with their spoken tones.

The mirror's transcripts are for speech synthesis only, so nothing here reads them.
"""

import argparse
import json
import pickle
from pathlib import Path
from typing import Any, NamedTuple

from taigilex.speech.pitchmarks import track_pitch
from training.corpora.options import add_labelled, add_sources
from training.corpora.suisiann import FOLDER, RATE, Clip, split_syllable
from training.speech.recorded_voice import align
from training.speech.recorded_voice.refine import Cut
from training.speech.recorded_voice.specimens import measure
from training.speech.recorded_voice.spoken_tones import infer_tones, read_citation_tones


class ScriptedClip(NamedTuple):
    clip: Clip
    rows: list[dict[str, Any]]
    """Each syllable's marks and states, as `align.describe` gives them."""
    tones: list[str]
    """Each syllable's `tone_key` as spoken; empty where pitch did not show whether it changed."""

    @property
    def is_held_out(self) -> bool:
        return self.clip.number % 5 == 0


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_sources(parser)
    add_labelled(parser)
    parser.add_argument("--cache", type=Path, required=True, help="a folder for slow results")


def scripted_clips(sources: Path, labelled: Path, cache: Path) -> list[ScriptedClip]:
    kept = cache / "suisiann.pickle"
    if not kept.exists():
        cache.mkdir(parents=True, exist_ok=True)
        kept.write_bytes(pickle.dumps(_aligned(sources, labelled)))
    return list(pickle.loads(kept.read_bytes()))


def _aligned(sources: Path, labelled: Path) -> list[ScriptedClip]:
    scripts = read_citation_tones(labelled / "suisiann-tones.tsv")
    paths = {path.stem: path for path in (sources / FOLDER).iterdir()}
    clips = []
    for number, script in scripts.items():
        try:
            syllables = tuple(split_syllable(text[:-1]) for text in script)
            clips.append(Clip(number, paths[str(number)], syllables))
        except (ValueError, KeyError):
            continue
    measured = []
    for clip, path in zip(clips, align.best_paths(clips), strict=True):
        rows = json.loads(json.dumps(align.describe(clip, path)))["syllables"]
        cuts = [Cut(**{key: row[key] for key in row if key != "states"}) for row in rows]
        measured.append((clip, rows, measure(clip, cuts, track_pitch(clip.samples(), RATE))))
    infer_tones([specimen for *_, specimens in measured for specimen in specimens], scripts)
    return [ScriptedClip(clip, rows, [one.tone for one in own]) for clip, rows, own in measured]
