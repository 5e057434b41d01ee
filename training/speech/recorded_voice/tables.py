"""Write the committed voice tables.

python -m training.speech.recorded_voice.tables --sources DIR --labelled DIR \\
    --alignments FILE.jsonl
"""

import argparse
import csv
from collections.abc import Sequence
from pathlib import Path

from taigilex.speech.tables import PROSODY, VOICE_TABLES
from taigilex.speech.voices.unit_table import write_tables
from training.corpora.options import add_labelled, add_sources
from training.corpora.suisiann import read_clips
from training.speech.recorded_voice.align import read_alignments
from training.speech.recorded_voice.clarity import score_clarity
from training.speech.recorded_voice.prosody_table import fit_tone_model, to_json
from training.speech.recorded_voice.specimens import Specimen, measure
from training.speech.recorded_voice.spoken_tones import infer_tones, read_citation_tones
from training.speech.recorded_voice.unit_table import choose_units, clip_colours

DOWNLOAD_MEGABYTES = 75


def download_sizes(sources: Path) -> dict[int, int]:
    with (sources / "RECORDINGS.tsv").open(encoding="utf-8", newline="") as file:
        rows = csv.DictReader(file, delimiter="\t")
        return {int(Path(row["path"]).stem): int(row["wav_bytes"]) for row in rows}


def write_all(specimens: Sequence[Specimen], sources: Path, megabytes: float, folder: Path) -> None:
    model = fit_tone_model(specimens)
    PROSODY.in_folder(folder).save(to_json(model).encode())
    sizes = download_sizes(sources)
    rows = choose_units(specimens, model, sizes, int(megabytes * 1e6))
    clips = {row.clip for row in rows}
    colours = {clip: colour for clip, colour in clip_colours(specimens).items() if clip in clips}
    write_tables(folder, rows, colours)
    size = sum(sizes[int(clip)] for clip in clips) / 1e6
    syllables = len({row.initial + row.final for row in rows})
    print(f"{len(rows)} takes of {syllables} syllables from {len(clips)} clips, {size:.1f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--alignments", type=Path, required=True)
    add_sources(parser)
    add_labelled(parser)
    parser.add_argument("--megabytes", type=float, default=DOWNLOAD_MEGABYTES)
    parser.add_argument("--out", type=Path, default=VOICE_TABLES, help="a folder")
    options = parser.parse_args()
    cuts = read_alignments(options.alignments)
    specimens = [
        t for clip in read_clips(options.sources) for t in measure(clip, cuts[clip.number])
    ]
    score_clarity(specimens)
    infer_tones(specimens, read_citation_tones(options.labelled / "suisiann-tones.tsv"))
    write_all(specimens, options.sources, options.megabytes, options.out)


if __name__ == "__main__":
    main()
