"""How far each sung note is from its pitch, by Praat.

python -m benchmarks.speech.singing --sources DIR
"""

import argparse

import numpy as np
import parselmouth

from benchmarks.speech import voices
from taigilex.models.arrays import Float64s
from taigilex.phonology import COMMON_FINALS, INITIALS
from taigilex.sentence import Language, Sentence, make_word
from taigilex.speech.audio import Audio
from taigilex.speech.singing import Melody, Note, sing
from training.corpora import builds

_NOTES = 500
_KEYS = (48, 80)  # C3 to G5
_LENGTHS = (0.15, 0.3, 0.6, 1.2)
_OPENING_REST = 0.5  # room for the first consonant, so that the audio keeps the melody's time


def random_song() -> tuple[Sentence, Melody]:
    random = np.random.default_rng(0)
    words = []
    for _ in range(_NOTES):
        toneless = f"{random.choice(INITIALS)}{random.choice(COMMON_FINALS)}"
        words.append(make_word("", "", toneless + ("4" if toneless[-1] in "ptkh" else "1")))
    edges = np.cumsum([_OPENING_REST, *random.choice(_LENGTHS, _NOTES)]).tolist()
    melody = tuple(map(Note, random.integers(*_KEYS, size=_NOTES).tolist(), edges, edges[1:]))
    return Sentence("", Language.TAIWANESE, tuple(words)), melody


def cents_off(audio: Audio, melody: Melody) -> Float64s:
    """The median of each note's voiced frames against its pitch; infinite if it has none."""
    pitch = parselmouth.Sound(audio.samples.astype(float), audio.rate).to_pitch(0.01, 60, 1100)
    times, hertz = pitch.xs(), pitch.selected_array["frequency"]
    cents = []
    for note in melody:
        sung = hertz[(times > note.start) & (times < note.end) & (hertz > 0)]
        cents.append(abs(1200 * np.log2(np.median(sung) / note.hertz)) if len(sung) else np.inf)
    return np.array(cents)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    builds.add_arguments(parser)
    voices.add_arguments(parser)
    options = parser.parse_args()
    lyrics, melody = random_song()
    with voices.synthesisers(options.voice, options.sources) as synthesisers:
        for synthesiser in synthesisers:
            cents = cents_off(sing(synthesiser, lyrics, melody), melody)
            print(
                f"{synthesiser.voicebank.info.name}: {np.sum(cents <= 30)} of {len(cents)} notes "
                f"within 30 cents; median {np.median(cents):.1f}, worst {cents.max():.1f}"
            )


if __name__ == "__main__":
    main()
