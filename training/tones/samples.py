"""Training sentences for the tone model, as the reader and the tagger deliver them."""

import random
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from taigilex.lexicon import Lexicon
from taigilex.models.arrays import Float32s
from taigilex.phonology import Spelling, scan
from taigilex.reader.reader import Reader
from taigilex.sentence.model import Word
from taigilex.tagger import Tagger
from taigilex.tones.features import sentence_features
from taigilex.tones.scoring import SHORT_WORD, SUBJECT_AND_PREDICATE
from taigilex.tones.slots import LABELS, ToneSlots
from training.corpora.essays import MarkedSentence
from training.tones.views import positions, romanised, split_at_neutrals

Allowed = tuple[float, float, float, float]
"""One for each label that may be right, in the order of `LABELS`."""

_ANY: Allowed = (1, 1, 1, 1)
_STRESSED: Allowed = (1, 1, 0, 0)
_UNSTRESSED: Allowed = (0, 0, 1, 1)
_ONLY: dict[str, Allowed] = dict(
    zip(LABELS, [(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)], strict=True)
)
# The earlier years mostly mark these as changed; the latest keeps their tone, as teachers do.
_LONE_DEMONSTRATIVE = re.compile("[這彼](?=[是就攏嘛才])")
_SWAPPED = 0.3


class ToneSample(NamedTuple):
    features: list[str]
    allowed: Float32s
    year: int | None = None


class Sampler:
    """Reads each sentence with every lexicon, so that one set of weights serves them all."""

    def __init__(self, lexicons: Sequence[Lexicon]) -> None:
        self._readers = [(Reader(lexicon), Tagger(lexicon)) for lexicon in lexicons]

    def marked(self, sentence: MarkedSentence) -> list[ToneSample]:
        """One view for each lexicon, then one in romanisation or divided as a translation is."""
        labels = list(sentence.labels)
        for match in _LONE_DEMONSTRATIVE.finditer(sentence.text):
            labels[match.start()] = "citation"
        views = []
        for reader, tagger in self._readers:
            words = reader.divide(sentence.text)
            marks = [labels[at] if at is not None else "" for at in positions(words)]
            allowed = _keep_tone_before_neutral([_ONLY.get(mark, _ANY) for mark in marks])
            views.append((tagger, words, allowed))
        tagger, words, allowed = random.choice(views)
        if random.random() < 0.6:
            reader, tagger = random.choice(self._readers)
            words = reader.divide(romanised(words, Spelling.TAILO))
        else:
            words = split_at_neutrals(words)
        if sum(len(word.syllables) for word in words) == len(allowed):
            views.append((tagger, words, allowed))
        return [_sample(*view)._replace(year=sentence.year) for view in views]

    def unmarked(self, text: str, romanisation: str = "") -> ToneSample:
        """A sentence of which at most the hyphens of its romanisation are known."""
        reader, tagger = random.choice(self._readers)
        words = reader.divide(text)
        count = sum(len(word.syllables) for word in words)
        allowed = _keep_tone_before_neutral(list(_from_hyphens(text, romanisation)))
        chance = random.random()
        if chance < 0.15:
            words = split_at_neutrals(words)
        elif chance < 0.3:
            again = reader.divide(romanised(words, Spelling.TAILO))
            words = again if sum(len(word.syllables) for word in again) == count else words
        return _sample(tagger, words, allowed if len(allowed) == count else [_ANY] * count)

    def prose(self, text: str, romanisation: str) -> ToneSample:
        """Many writers leave `--` out, so only its presence says anything."""
        reader, tagger = random.choice(self._readers)
        words = reader.divide(text)
        count = sum(len(word.syllables) for word in words)
        hinted = _keep_tone_before_neutral(list(_from_hyphens(text, romanisation)))
        allowed = [_ANY if each == _STRESSED else each for each in hinted]
        return _sample(tagger, words, allowed if len(allowed) == count else [_ANY] * count)

    def remixed(self, texts: Sequence[str], copies: int) -> list[ToneSample]:
        """New, unmarked sentences: the texts with some words swapped for others of their kind."""
        sentences = []
        alike: dict[tuple[str, int], list[Word]] = defaultdict(list)
        for text in texts:
            reader, tagger = random.choice(self._readers)
            sentences.append(tagger.tag(reader.divide(text)))
            for word in sentences[-1]:
                alike[word.pos, len(word.syllables)].append(word)
        samples = []
        for words in sentences * copies:
            mixed = [
                random.choice(alike[word.pos, len(word.syllables)])
                if word.syllables and random.random() < _SWAPPED
                else word
                for word in words
            ]
            allowed = np.ones((len(ToneSlots([mixed])) - 2, len(LABELS)), dtype=np.float32)
            samples.append(ToneSample(sentence_features(mixed), allowed))
        return samples


def _from_hyphens(text: str, romanisation: str) -> Iterable[Allowed]:
    """What follows `--` is unstressed, and a short hyphenated word is one tone group."""
    plain = not any(word in text for word in SUBJECT_AND_PREDICATE)
    for run in scan(romanisation):
        joins = [typed.join for typed in run.syllables]
        stressed = joins.index("--") if "--" in joins else len(joins)
        for place in range(len(joins)):
            if place >= stressed:
                yield _UNSTRESSED
            else:
                runs_on = plain and place + 1 < stressed <= SHORT_WORD
                yield _ONLY["changed"] if runs_on else _STRESSED


def _keep_tone_before_neutral(allowed: list[Allowed]) -> list[Allowed]:
    """The essays mark tone 5 as changed before a following tone; the standard rule keeps it."""
    for at in range(len(allowed) - 1):
        if allowed[at][0] and not any(allowed[at + 1][:2]) and allowed[at] != _ANY:
            allowed[at] = _ONLY["citation"]
    return allowed


def _sample(tagger: Tagger, words: list[Word], allowed: list[Allowed]) -> ToneSample:
    if len(words) > 1 and words[-1].han in "。.！!" and random.random() < 0.15:
        words = words[:-1]  # people often type no full stop
    words = tagger.tag(words)
    each = iter(allowed)
    rows = [_ANY if is_mark else next(each) for is_mark in ToneSlots([words]).is_mark[1:-1]]
    return ToneSample(sentence_features(words), np.array(rows, dtype=np.float32))
