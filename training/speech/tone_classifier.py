"""Names a spoken tone from pitch and length. It learns from people's recordings only."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from sklearn.ensemble import HistGradientBoostingClassifier

from taigilex.models.arrays import Float64s
from taigilex.speech.phones import STOP_CODAS
from taigilex.speech.tone_features import VoicedSpan, tone_features
from training.corpora.suisiann import RATE
from training.speech.recorded_voice.corpus import MeasuredCorpus
from training.speech.recorded_voice.specimens import Specimen, phrases_of

TONES = (1, 2, 3, 4, 5, 7, 8)
"""Those that the recordings have enough of."""


def train_classifier(features: Float64s, tones: Sequence[int]) -> Any:
    """A scikit-learn classifier. Its settings were chosen, not tuned."""
    trees = HistGradientBoostingClassifier(
        max_iter=80, max_depth=4, l2_regularization=1.0, early_stopping=False
    )
    return trees.fit(features, tones)


def phrase_features(
    track: Float64s, spans: Sequence[VoicedSpan], finals: Sequence[str], middle: float
) -> Float64s:
    """`tone_features`, and whether each final ends in -p, -t or -k, which a listener hears too."""
    stopped = [final[-1] in STOP_CODAS for final in finals]
    return np.column_stack([tone_features(track, spans, middle), stopped])


def corpus_features(corpus: MeasuredCorpus, middle: float) -> Float64s:
    """A row for each specimen."""
    return np.vstack(
        [
            phrase_features(
                corpus.tracks[phrase[0].clip],
                [_span(specimen) for specimen in phrase],
                [specimen.cut.final for specimen in phrase],
                middle,
            )
            for phrase in phrases_of(corpus.specimens)
        ]
    )


def tone_number(specimen: Specimen) -> int:
    """0 for a tone that is neutral, unknown or not among TONES."""
    number = int(specimen.tone[:1] or 0)
    return number if number in TONES else 0


def _span(specimen: Specimen) -> VoicedSpan:
    start = specimen.cut.boundary / RATE
    return VoicedSpan(start, start + specimen.length)
