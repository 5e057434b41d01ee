"""Whether classifiers that learnt tones from people name the voices' tones as well as theirs.

python -m benchmarks.speech.tones --sources DIR --labelled DIR --alignments FILE.jsonl

It needs the `train` extra. Tune with --split dev; keep the test split for the figure.
"""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from benchmarks.speech import voices
from benchmarks.speech.intelligibility import sentences
from taigilex.models.arrays import Float64s
from taigilex.sentence import Sentence
from taigilex.speech.pitchmarks import track_pitch
from taigilex.speech.prosody import plan_sentence
from taigilex.speech.synthesiser import Synthesiser
from taigilex.speech.tone_features import VoicedSpan, tone_features, voiced_spans
from taigilex.speech.tone_model import tone_model
from taigilex.speech.voices.recorded_voice import needed_clips
from training.corpora import builds
from training.corpora.options import add_labelled
from training.speech.dictionary_forms import TrackedWord, is_held_out, middle_of, tracked_words
from training.speech.recorded_voice.corpus import MeasuredCorpus, measured_corpus
from training.speech.tone_classifier import (
    TONES,
    corpus_features,
    phrase_features,
    tone_number,
    train_classifier,
)


def _report(name: str, named: Sequence[int], tones: Sequence[int]) -> None:
    right, wanted = np.equal(named, tones), np.array(tones)
    each = ", ".join(f"{t}: {100 * right[wanted == t].mean():.0f}" for t in TONES if t in wanted)
    print(f"  {name}: {100 * right.mean():.1f}% of {len(right)} ({each})")


def _spoken_rows(voice: Synthesiser, sentence: Sentence) -> Iterator[tuple[Float64s, int]]:
    """The features and tone of each syllable that is not neutral."""
    for phrase in plan_sentence(sentence):
        rendered, _ = voice.render(phrase.plans)
        rows = phrase_features(
            track_pitch(rendered.samples, voice.rate),
            [VoicedSpan(timing.boundary, timing.voiced_end) for timing in rendered.timings],
            [plan.syllable.final for plan in phrase.plans],
            voice.voicebank.pitch.middle,
        )
        for row, plan in zip(rows, phrase.plans, strict=True):
            if plan.gain == 1 and plan.syllable.tone in TONES:
                yield row, plan.syllable.tone


def report_sentences(
    corpus: MeasuredCorpus, synthesisers: Sequence[Synthesiser], spoken: Sequence[Sentence]
) -> None:
    """The classifier sees none of the recorded voice's clips, which are the held-out ones."""
    features = corpus_features(corpus, tone_model().middle)
    tones = np.array([tone_number(specimen) for specimen in corpus.specimens])
    held = np.isin([str(specimen.clip) for specimen in corpus.specimens], needed_clips())
    learnt, tested = ~held & (tones > 0), held & (tones > 0)
    classifier = train_classifier(features[learnt], tones[learnt].tolist())
    print("Tones named in sentences")
    _report("the speaker", classifier.predict(features[tested]), tones[tested].tolist())
    for voice in synthesisers:
        rows, wanted = zip(
            *(row for one in spoken for row in _spoken_rows(voice, one)), strict=True
        )
        _report(voice.voicebank.info.name, classifier.predict(np.array(rows)), wanted)


def _word_rows(words: Sequence[TrackedWord], middle: float) -> tuple[Float64s, list[int]]:
    """From the sound alone. A word with too few runs of voice is left out."""
    rows, tones = [], []
    for word in words:
        count = len(word.spoken)
        if len(word.spans) >= count:
            spans = [
                *word.spans[: count - 1],
                word.spans[-1]._replace(start=word.spans[count - 1][0]),
            ]
            rows.append(tone_features(word.track, spans, middle))
            tones += [syllable.tone for syllable in word.spoken]
    return np.vstack(rows), tones


def _said_by(voice: Synthesiser, model: TrackedWord) -> TrackedWord:
    sentence = voices.sentence_from("-".join(s.numbered for s in model.word.syllables))
    assert sentence
    samples = voice.speak(sentence).samples
    track = track_pitch(samples, voice.rate)
    return TrackedWord(model.word, track, voiced_spans(samples, voice.rate, track))


def report_words(tracked: Sequence[TrackedWord], synthesisers: Sequence[Synthesiser]) -> None:
    """Each speaker's pitch is taken from the middle of her own lone syllables or words."""
    for count, title in ((1, "lone syllables"), (2, "words of two syllables")):
        words = [word for word in tracked if len(word.spoken) == count]
        held = [word for word in words if is_held_out(word.word)]
        learnt = [word for word in words if not is_held_out(word.word)]
        classifier = train_classifier(*_word_rows(learnt, middle_of([w.track for w in learnt])))
        print(f"Tones named in {title}")
        said = {v.voicebank.info.name: [_said_by(v, word) for word in held] for v in synthesisers}
        for name, own in {"the MOE's speaker": held, **said}.items():
            rows, tones = _word_rows(own, middle_of([word.track for word in own]))
            _report(name, classifier.predict(rows), tones)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    voices.add_arguments(parser)
    add_labelled(parser)
    parser.add_argument(
        "--alignments", type=Path, required=True, help="from training.speech.recorded_voice.align"
    )
    parser.add_argument("--split", choices=["test", "dev"], default="test")
    parser.add_argument("--sentences", type=int, default=200)
    options = parser.parse_args()
    corpus = measured_corpus(options.sources, options.labelled, options.alignments)
    spoken = sentences(options.split, options.sources, options.sentences)
    with voices.synthesisers(options.voice, options.sources) as synthesisers:
        report_sentences(corpus, synthesisers, spoken)
        report_words(tracked_words(options.sources), synthesisers)


if __name__ == "__main__":
    main()
