"""Measures how the MOE's speaker says a lone syllable and a word of two, for learners to copy."""

from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np

from taigilex.models.arrays import Float64s
from taigilex.phonology import Syllable, change_tone
from taigilex.speech.phones import VOICED_INITIALS, rhyme_of
from taigilex.speech.pitchmarks import track_pitch
from taigilex.speech.tone_features import VoicedSpan, contour_of, voiced_spans
from taigilex.speech.tone_model import DictionaryForms, Target, shape_key, tone_key
from training.corpora.word_recordings import RATE, RecordedWord, recorded_words
from training.speech.effects import fit_effects

_PAIR_SHRINKAGE = 5.0  # words; chosen, not tuned


class TrackedWord(NamedTuple):
    word: RecordedWord
    track: Float64s
    spans: list[VoicedSpan]

    @property
    def spoken(self) -> list[Syllable]:
        *changed, last = self.word.syllables
        return [*map(change_tone, changed), last]

    @property
    def tones(self) -> list[str]:
        last = len(self.spoken) - 1
        return [tone_key(one, changed=at < last) for at, one in enumerate(self.spoken)]


def _has_plain_gap(word: RecordedWord) -> bool:
    """Whether the voice starts with each final, so that no aligner is needed to find them."""
    first, *others = (syllable.initial for syllable in word.syllables)
    return first not in VOICED_INITIALS and not {*others} & {*VOICED_INITIALS, "", "h"}


def tracked_words(sources: Path) -> list[TrackedWord]:
    """Every lone syllable, and the words of two whose finals stand apart."""
    tracked = []
    for word in [*recorded_words(sources, 1), *filter(_has_plain_gap, recorded_words(sources, 2))]:
        samples = word.samples()
        track = track_pitch(samples, RATE)
        tracked.append(TrackedWord(word, track, voiced_spans(samples, RATE, track)))
    return tracked


def is_held_out(word: RecordedWord) -> bool:
    """A fifth of the files, which the contours are not fitted to."""
    return int(word.path.stem.partition("(")[0]) % 5 == 0


def middle_of(tracks: Sequence[Float64s]) -> float:
    hertz = np.concatenate(tracks)
    return float(np.median(hertz[hertz > 0]))


def _rows(words: Sequence[TrackedWord], at: int, middle: float) -> Iterator[list[float]]:
    """The contour and log length of each word's syllable `at`."""
    for _, track, spans in words:
        contour = contour_of(track, spans[at], middle)
        assert contour is not None
        yield [*contour, np.log(spans[at].end - spans[at].start)]


def _target(row: Float64s) -> Target:
    return Target(tuple(row[:-1].tolist()), float(np.exp(row[-1])))


def fit_dictionary_forms(tracked: Sequence[TrackedWord]) -> DictionaryForms:
    middle = middle_of([one.track for one in tracked if len(one.spoken) == 1])
    usable = [
        one
        for one in tracked
        if _has_plain_gap(one.word) and not is_held_out(one.word)
        if len(one.spans) == len(one.spoken) and "9" not in one.tones
        if all(contour_of(one.track, span, middle) is not None for span in one.spans)
    ]
    lone, pairs = ([one for one in usable if len(one.spoken) == count] for count in (1, 2))

    rows = np.array(list(_rows(lone, 0, middle)))
    tones = [one.tones[0] for one in lone]
    [by_tone], _ = fit_effects([tones], rows)
    extra = rows[:, -1:] - np.array([by_tone[tone][-1:] for tone in tones])
    [by_shape], _ = fit_effects([[shape_key(rhyme_of(*one.spoken[0][:2])) for one in lone]], extra)

    firsts, seconds = ([one.tones[at] for one in pairs] for at in (0, 1))
    both = list(zip(firsts, seconds, strict=True))
    rows = np.hstack([list(_rows(pairs, at, middle)) for at in (0, 1)])
    # Each syllable has its own tone's contour, moved as far as the pair's words warrant.
    [by_first], _ = fit_effects([firsts], np.hsplit(rows, 2)[0])
    [by_second], _ = fit_effects([seconds], np.hsplit(rows, 2)[1])
    plain = {(a, b): np.append(by_first[a], by_second[b]) for a, b in product(by_first, by_second)}
    extra = rows - np.array([plain[pair] for pair in both])
    [by_pair], _ = fit_effects([both], extra, shrinkage=_PAIR_SHRINKAGE)
    words = {
        f"{a} {b}": tuple(map(_target, np.split(row + by_pair.get((a, b), 0), 2)))
        for (a, b), row in plain.items()
    }
    alone = {str(tone): (_target(row),) for tone, row in by_tone.items()}
    return DictionaryForms(
        targets=dict(sorted(alone.items())) | dict(sorted(words.items())),
        shapes={str(shape): np.exp(by_shape[shape]).item() for shape in sorted(by_shape, key=str)},
    )
