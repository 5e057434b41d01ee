"""What the tone network sees of each slot.

It never sees a `--` or a pin: those are weighed afterwards, so running it on its own output gives
the same answer. A feature is a 32-bit key, made from the checksums of its parts. The weights know
it only by that, so changing how a key is made means training again.
"""

from functools import lru_cache
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from taigilex.models.arrays import Flags, Indices
from taigilex.models.network import FeatureKeys, feature_key, feature_keys
from taigilex.phonology import Syllable
from taigilex.sentence.model import SpokenSyllable, Use, Word, WordKind
from taigilex.sentence.surface import STAND_INS, is_said_aloud, sentences
from taigilex.tones.slots import ToneSlots, before

_Column = TypeVar("_Column")


class SlotFeatures(NamedTuple, Generic[_Column]):
    character: _Column
    """Or the mark."""
    reading: _Column
    character_pair: _Column
    """With the character before."""
    word: _Column
    """With the syllable's index in it."""
    place: _Column
    tag: _Column
    """With whether the syllable ends the word."""
    word_pair: _Column
    """With the word before; only on a word's first syllable."""


COLUMNS = len(SlotFeatures._fields)

# Limits in syllables, both chosen: places further from a word's ends count as these.
_MOST_BEFORE, _MOST_REMAINING = 4, 5
_SCRAMBLER = np.uint32(0x9E3779B1)  # odd, so that multiplying by it loses nothing
_START, _PARTICLE, _FOREIGN, _NOUN = feature_keys(["^", "+", "Latin", "Na"])

# The reader joins these to the word before them, and the translator does not.
_PARTICLES = frozenset("矣的咧啦喔呢囉啊乎")
_SAME_MARK = {
    ",": "，", ".": "。", "!": "！", "?": "？", ":": "：", ";": "；", "(": "（", ")": "）",
    "“": "「", "‘": "「", "『": "「", "《": "「", "〈": "「",
    "”": "」", "’": "」", "』": "」", "》": "」", "〉": "」", "─": "—", "\n": "。", "⋯": "…",
}  # fmt: skip


def sentence_numbers(slots: ToneSlots) -> Indices:
    """For each slot, since the network sees a sentence at a time. An edge is one by itself."""
    lengths = [1]
    for edge, next_edge in pairwise(slots.edges):
        lengths += *map(len, sentences(slots.words[edge + 1 : next_edge])), 1
    return np.arange(len(lengths)).repeat(lengths)[slots.owners]


def slot_features(slots: ToneSlots, sentence: Indices) -> FeatureKeys:
    """(slot, column). `sentence` is from `sentence_numbers`."""
    starts_sentence = sentence != before(sentence)
    characters = slots.syllables.each(_character_key, np.uint32)
    characters[slots.is_mark] = feature_keys(list(map(_mark, slots.words_at(slots.is_mark))))
    previous = np.where(starts_sentence, _START, before(characters))

    # A word is its stem, and any particles after that, which count as words of their own.
    stem_sizes = _stem_sizes(slots)
    remaining = np.maximum(stem_sizes - slots.places, 0)
    is_particle = remaining == 0
    parts = combined(characters, slots.places) * (2 * slots.places + 1).astype(np.uint32)
    stems = np.add.reduceat(parts * ~is_particle, slots.starts, dtype=np.uint32)[slots.owners]
    names = np.where(is_particle, combined(characters, 0), stems)
    previous_names = np.where(starts_sentence, _START, before(names))

    # A foreign word is nearly always a noun, and counts as one.
    tags = np.where(characters == _FOREIGN, _NOUN, slots.tags.each(feature_key, np.uint32))
    is_syllable = ~slots.is_mark
    features = SlotFeatures(
        character=characters,
        reading=slots.syllables.each(_reading_key, np.uint32),
        character_pair=combined(previous, characters),
        word=combined(names, slots.places * ~is_particle),
        place=combined(
            np.minimum(slots.places, _MOST_BEFORE),
            np.minimum(remaining, _MOST_REMAINING),
            slots.is_romanised & is_syllable,
            characters == previous,
            is_syllable,
        ),
        tag=np.where(is_particle, _PARTICLE, combined(tags, remaining == 1)),
        word_pair=combined(previous_names, names) * (is_syllable & (slots.places == 0)),
    )
    return combined(np.stack(features, axis=1), np.arange(COLUMNS))


def combined(
    first: FeatureKeys | Indices, *others: FeatureKeys | Indices | Flags | int
) -> FeatureKeys:
    """One key from several parts, which may be keys, small numbers or flags."""
    key = first.astype(np.uint32) * _SCRAMBLER
    for part in others:
        key = (key + np.asarray(part, dtype=np.uint32)) * _SCRAMBLER
        key ^= key >> 15
    return key


def _stem_sizes(slots: ToneSlots) -> Indices:
    """For each slot, how many syllables its word has before any closing particles."""
    in_stem = slots.syllables.that(lambda each: each.han not in _PARTICLES)
    return np.maximum.reduceat(slots.places * in_stem + 1, slots.starts)[slots.owners]


def _reading_key(syllable: SpokenSyllable) -> int:
    return _key_of_sound(syllable.citation)


@lru_cache(maxsize=4096)
def _key_of_sound(sound: Syllable | None) -> int:
    return feature_key(sound.numbered if sound else "?")


def _character_key(syllable: SpokenSyllable) -> int:
    return feature_key(syllable.han) if syllable.han else _reading_key(syllable)


def _mark(word: Word) -> str:
    if word.kind is WordKind.FOREIGN or word.use is Use.BLANK:
        return "Latin" if is_said_aloud(word) else "。"
    mark = STAND_INS.get(word.use, word.han[:1])
    return _SAME_MARK.get(mark, mark)
