"""Write the committed voice tables.

python -m training.speech.recorded_voice.tables --sources DIR --labelled DIR \\
    --alignments FILE.jsonl
"""

import argparse
from pathlib import Path

import numpy as np

from taigilex.speech.tables import PROSODY, VOICE_TABLES
from taigilex.speech.tone_model import DictionaryForms
from taigilex.speech.voices.recorded_voice import needed_clips
from taigilex.speech.voices.unit_table import write_tables
from training.corpora.options import add_labelled, add_sources
from training.speech.dictionary_forms import fit_dictionary_forms, tracked_words
from training.speech.recorded_voice.align import read_alignments
from training.speech.recorded_voice.clarity import score_clarity
from training.speech.recorded_voice.corpus import MeasuredCorpus, measured_corpus
from training.speech.recorded_voice.prosody_table import fit_tone_model, to_json
from training.speech.recorded_voice.unit_table import clip_colours, take_rows
from training.speech.tone_classifier import corpus_features, tone_number, train_classifier


def spoken_tones(corpus: MeasuredCorpus, middle: float) -> list[int]:
    """Each specimen's tone; the classifier names those that the labels leave unknown."""
    features = corpus_features(corpus, middle)
    tones = np.array([tone_number(specimen) for specimen in corpus.specimens])
    unknown = np.array([not specimen.tone for specimen in corpus.specimens])
    classifier = train_classifier(features[tones > 0], tones[tones > 0].tolist())
    tones[unknown] = classifier.predict(features[unknown])
    return tones.tolist()


def write_all(
    corpus: MeasuredCorpus, dictionary: DictionaryForms, alignments: Path, folder: Path
) -> None:
    """The clips stay those of the shipped table, since users have downloaded them."""
    model, clips = fit_tone_model(corpus.specimens, dictionary), needed_clips()
    PROSODY.in_folder(folder).save(to_json(model).encode())
    tones = spoken_tones(corpus, model.middle)
    rows = take_rows(corpus.specimens, tones, read_alignments(alignments), model, set(clips))
    colours = clip_colours(corpus.specimens)
    write_tables(folder, rows, {clip: colours[clip] for clip in clips})
    syllables = len({row.initial + row.final for row in rows})
    print(f"{len(rows)} takes of {syllables} syllables from {len(clips)} clips")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--alignments", type=Path, required=True)
    add_sources(parser)
    add_labelled(parser)
    parser.add_argument("--out", type=Path, default=VOICE_TABLES, help="a folder")
    options = parser.parse_args()
    corpus = measured_corpus(options.sources, options.labelled, options.alignments)
    score_clarity(corpus.specimens)
    dictionary = fit_dictionary_forms(tracked_words(options.sources))
    write_all(corpus, dictionary, options.alignments, options.out)


if __name__ == "__main__":
    main()
