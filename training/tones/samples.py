"""Training sentences for the tone model, as the reader and the tagger deliver them."""

import random
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from sqlite_utils import Database

from taigilex.lexicon import Lexicon
from taigilex.models.arrays import Flags, Float32s
from taigilex.models.network import FeatureKeys, feature_key
from taigilex.phonology import Accent, Spelling, scan
from taigilex.reader.reader import Reader
from taigilex.sentence.model import Register, Word
from taigilex.tagger import Tagger
from taigilex.tones.features import sentence_numbers, slot_features
from taigilex.tones.scoring import SHORT_WORD, SUBJECT_AND_PREDICATE
from taigilex.tones.slots import LABELS, ToneSlots
from training.corpora.essays import MarkedSentence
from training.tones.views import in_characters, positions, romanised, split_at_neutrals
from training.tones.word_classes import WordClasses

Allowed = tuple[float, float, float, float]
"""One for each label that may be right, in the order of `LABELS`."""

_ANY: Allowed = (1, 1, 1, 1)
_STRESSED: Allowed = (1, 1, 0, 0)
_UNSTRESSED: Allowed = (0, 0, 1, 1)
_ONLY: dict[str, Allowed] = dict(
    zip(LABELS, [(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)], strict=True)
)
# The earlier years mostly mark these as changed; the latest keeps their tone, as teachers do.
_LONE_DEMONSTRATIVE = re.compile("[這彼](?=[是就攏嘛才]|毋[是但])")
_BATCH = 200  # sentences
# Shares of the sentences, all chosen.
_MARKED_ROMANISED = 0.6  # of the last view; the rest are divided as a translation is
_UNMARKED_ROMANISED = _UNMARKED_DIVIDED = 0.12
_PROSE_IN_CHARACTERS = 0.8
_WITHOUT_STOP = 0.15  # people often type none
_SWAPPED = 0.3  # of the words of a remix


class ToneSample(NamedTuple):
    keys: FeatureKeys
    """(slot, column): the `SlotFeatures`, then the `ClassFeatures`."""
    allowed: Float32s
    """(slot, label)."""
    is_syllable: Flags
    ends_word: Flags
    year: int | None = None
    checksum: int = 0
    """Of its text, by which `hard_cases.py` knows it."""

    def part(self, kept: Flags | slice) -> "ToneSample":
        """With only those slots."""
        return self._replace(
            keys=self.keys[kept],
            allowed=self.allowed[kept],
            is_syllable=self.is_syllable[kept],
            ends_word=self.ends_word[kept],
        )


class SentenceView(NamedTuple):
    """A sentence in one of the forms that the tone model may meet."""

    lexicon: int
    words: list[Word]
    allowed: list[Allowed]
    """For each syllable; empty when nothing is known."""
    year: int | None = None
    checksum: int = 0


class Sampler:
    """Reads with every lexicon, so that one set of weights serves them all."""

    def __init__(self, paths: Sequence[Path]) -> None:
        """The fullest lexicon comes first."""
        self.lexicons = [Lexicon(path) for path in paths]
        self._readers = [Reader(lexicon) for lexicon in self.lexicons]
        self._taggers = [Tagger(lexicon) for lexicon in self.lexicons]
        self._classes = WordClasses(Database(paths[0]))

    def marked(self, sentences: Sequence[MarkedSentence]) -> list[list[ToneSample]]:
        """One view for each lexicon, then one in romanisation or divided as a translation is."""
        texts = [each.text for each in sentences]
        views = [
            [
                SentenceView(lexicon, words, _from_marks(sentence, words), sentence.year)
                for sentence, words in zip(sentences, self._divided(lexicon, texts), strict=True)
            ]
            for lexicon in range(len(self.lexicons))
        ]
        chosen = [random.choice(own) for own in zip(*views, strict=True)]
        views.append([self._varied(each, _MARKED_ROMANISED, 1.0) for each in chosen])
        return [list(own) for own in zip(*map(self._samples, views), strict=True)]

    def examples(self, pairs: Sequence[tuple[str, str]]) -> list[ToneSample]:
        """Sentences of which only the hyphens of their romanisation are known."""
        views = self._hyphenated(pairs)
        return self._samples(
            [self._varied(v, _UNMARKED_ROMANISED, _UNMARKED_DIVIDED) for v in views]
        )

    def prose(self, pairs: Sequence[tuple[str, str]]) -> list[ToneSample]:
        """Many writers leave `--` out, so only its presence says anything."""
        return self._samples(
            [
                view._replace(
                    words=in_characters(view.words)
                    if random.random() < _PROSE_IN_CHARACTERS
                    else view.words,
                    allowed=[_ANY if each == _STRESSED else each for each in view.allowed],
                )
                for view in self._hyphenated(pairs)
            ]
        )

    def remixed(self, texts: Sequence[str], copies: int) -> list[ToneSample]:
        """New, unmarked sentences: the texts with some words swapped for others of their kind."""
        sentences = self._taggers[0].tag_all(self._divided(0, texts))
        alike: dict[tuple[str, int], list[Word]] = defaultdict(list)
        for words in sentences:
            for word in words:
                alike[word.pos, len(word.syllables)].append(word)

        def swapped(word: Word) -> Word:
            is_swapped = word.syllables and random.random() < _SWAPPED
            return random.choice(alike[word.pos, len(word.syllables)]) if is_swapped else word

        mixes = [SentenceView(0, list(map(swapped, words)), []) for words in sentences * copies]
        return self._samples(mixes)

    def _divided(self, lexicon: int, texts: Sequence[str]) -> list[list[Word]]:
        divide = self._readers[lexicon].divider.divide_all
        return [
            words
            for start in range(0, len(texts), _BATCH)
            for words in divide(
                texts[start : start + _BATCH], Accent.COMMON, Register.COLLOQUIAL, False
            )
        ]

    def _hyphenated(self, pairs: Sequence[tuple[str, str]]) -> Iterator[SentenceView]:
        """The lexicons take turns."""
        for lexicon in range(len(self.lexicons)):
            own = pairs[lexicon :: len(self.lexicons)]
            divided = self._divided(lexicon, [text for text, _ in own])
            for (text, romanisation), words in zip(own, divided, strict=True):
                allowed = _keep_tone_before_neutral(list(_from_hyphens(text, romanisation)))
                if len(allowed) == _syllable_count(words):
                    yield SentenceView(lexicon, words, allowed, checksum=feature_key(text))
                else:
                    yield SentenceView(lexicon, words, [])

    def _varied(self, view: SentenceView, spelt: float, divided: float) -> SentenceView:
        """With those chances, in romanisation or else divided as a translation is."""
        if random.random() < spelt:
            words = self._readers[view.lexicon].divide(romanised(view.words, Spelling.TAILO))
            if _syllable_count(words) == _syllable_count(view.words):
                return view._replace(words=words)
        if random.random() < divided:
            return view._replace(words=split_at_neutrals(view.words))
        return view

    def _samples(self, views: Sequence[SentenceView]) -> list[ToneSample]:
        samples: dict[int, ToneSample] = {}
        for lexicon, tagger in enumerate(self._taggers):
            own = [at for at, view in enumerate(views) if view.lexicon == lexicon]
            for start in range(0, len(own), _BATCH):
                batch = own[start : start + _BATCH]
                made = self._batch_of_samples(tagger, [views[at] for at in batch])
                samples.update(zip(batch, made, strict=True))
        return [samples[at] for at in range(len(views))]

    def _batch_of_samples(self, tagger: Tagger, views: list[SentenceView]) -> Iterator[ToneSample]:
        slots = ToneSlots(tagger.tag_all([_maybe_without_stop(view.words) for view in views]))
        keys = np.hstack((slot_features(slots, sentence_numbers(slots)), self._classes.keys(slots)))
        for view, (edge, next_edge) in zip(views, pairwise(slots.starts[slots.edges]), strict=True):
            own = slice(edge + 1, next_edge)
            is_syllable = ~slots.is_mark[own]
            allowed = np.ones((len(is_syllable), len(LABELS)), dtype=np.float32)
            allowed[is_syllable] = view.allowed or _ANY
            yield ToneSample(
                keys[own], allowed, is_syllable, slots.ends_word[own], view.year, view.checksum
            )


def _syllable_count(words: Sequence[Word]) -> int:
    return sum(len(word.syllables) for word in words)


def _maybe_without_stop(words: list[Word]) -> list[Word]:
    has_stop = len(words) > 1 and words[-1].han in ("。", ".", "！", "!")
    return words[:-1] if has_stop and random.random() < _WITHOUT_STOP else words


def _from_marks(sentence: MarkedSentence, words: Sequence[Word]) -> list[Allowed]:
    labels = list(sentence.labels)
    for match in _LONE_DEMONSTRATIVE.finditer(sentence.text):
        labels[match.start()] = "citation"
    marks = [labels[at] if at is not None else "" for at in positions(words)]
    return _keep_tone_before_neutral([_ONLY.get(mark, _ANY) for mark in marks])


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
