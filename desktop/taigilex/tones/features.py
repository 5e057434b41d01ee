"""What the tone network sees of each slot.

It never sees a `--` or a pin: those are weighed afterwards, so running it on its own output gives
the same answer. A feature is a letter that tells it from the others, then its values. The weights
know it by the checksum of that text, so changing the text means training again.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from taigilex.sentence.model import SpokenSyllable, Word, WordKind
from taigilex.sentence.surface import is_romanised, is_said_aloud


class SlotFeatures(NamedTuple):
    character: str
    reading: str
    character_pair: str
    """With the character before."""
    word: str
    """With the syllable's index in it."""
    place: str
    tag: str
    """With whether the syllable ends the word."""
    word_pair: str
    """With the word before; only on a word's first syllable."""


COLUMNS = len(SlotFeatures._fields)
NO_READING = "r"
"""The `reading` of a punctuation mark."""

# Limits in syllables, all chosen.
_LONGEST_NAME = 20  # keeps the work linear on an endless hyphenated word
_MOST_BEFORE, _MOST_REMAINING = 4, 5  # places further from a word's ends count as these

# The reader joins these to the word before them, and the translator does not.
_PARTICLES = "矣的咧啦喔呢囉啊乎"
_SAME_MARK = str.maketrans(
    {
        ",": "，", ".": "。", "!": "！", "?": "？", ":": "：", ";": "；", "(": "（", ")": "）",
        "“": "「", "‘": "「", "『": "「", "《": "「", "〈": "「",
        "”": "」", "’": "」", "』": "」", "》": "」", "〉": "」", "─": "—", "\n": "。", "⋯": "…",
    }
)  # fmt: skip


def _place_feature(before: int, remaining: int, *, romanised: bool, repeats: bool) -> str:
    """`remaining` counts the syllable itself; `repeats` is true if the one before is the same."""
    script = "L" if romanised else ""
    return f"p{script}{min(before, _MOST_BEFORE)}{min(remaining, _MOST_REMAINING)}{repeats}"


def _tag_feature(tag: str, *, ends_word: bool) -> str:
    return f"t{tag}{ends_word}"


# A foreign word is nearly always a noun, and counts as one that was never seen.
_FOREIGN = "Latin"
_UNSEEN_NOUN = SlotFeatures(
    character="c?",
    reading="r?",
    character_pair="b?",
    word="w?",
    place=_place_feature(before=0, remaining=1, romanised=False, repeats=False),
    tag=_tag_feature("Na", ends_word=True),
    word_pair="W?",
)


def sentence_features(words: Sequence[Word]) -> list[str]:
    """The `SlotFeatures` of each slot of the words, laid end to end."""
    features: list[str] = []
    previous = previous_word = "^"
    for word in words:
        if not word.syllables:
            mark = _mark(word)
            features += _UNSEEN_NOUN if mark == _FOREIGN else _mark_features(mark, previous)
            previous = previous_word = mark
            continue
        own = _word_features(word.syllables, word.pos, is_romanised(word))
        opening = own.opening
        features += (
            opening.character,
            opening.reading,
            f"b{previous}{own.first}",
            opening.word,
            own.place_if_repeated if own.first == previous else opening.place,
            opening.tag,
            f"W{previous_word} {own.name}",
        )
        features += own.rest
        previous, previous_word = own.last, own.ending
    return features


class _WordFeatures(NamedTuple):
    """All that does not depend on the word before, and so can be remembered."""

    opening: SlotFeatures
    """Of the first syllable, as if nothing came before it."""
    place_if_repeated: str
    """Its `place` when the word before ends in the same character."""
    rest: list[str]
    """Of the other syllables, laid end to end."""
    first: str
    last: str
    name: str
    """The word without its particles."""
    ending: str
    """The name, or the last particle if it has one."""


@lru_cache(maxsize=8192)
def _word_features(
    syllables: tuple[SpokenSyllable, ...], tag: str, romanised: bool
) -> _WordFeatures:
    sounds = [each.citation.numbered if each.citation else "?" for each in syllables]
    characters = [each.han or sound for each, sound in zip(syllables, sounds, strict=True)]
    size = len(characters)
    while size > 1 and characters[size - 1] in _PARTICLES:
        size -= 1
    name = "".join(characters[: min(size, _LONGEST_NAME)])
    slots = []
    previous = ""
    for place, character in enumerate(characters):
        is_particle = place >= size
        remaining = 0 if is_particle else size - place
        slots.append(
            SlotFeatures(
                character=f"c{character}",
                reading=f"r{sounds[place]}",
                character_pair=f"b{previous}{character}",
                word=f"w{character}0" if is_particle else f"w{name}{place}",
                place=_place_feature(
                    place, remaining, romanised=romanised, repeats=character == previous
                ),
                tag="t+" if is_particle else _tag_feature(tag, ends_word=remaining == 1),
                word_pair="W",
            )
        )
        previous = character
    return _WordFeatures(
        opening=slots[0],
        place_if_repeated=_place_feature(0, size, romanised=romanised, repeats=True),
        rest=[feature for slot in slots[1:] for feature in slot],
        first=characters[0],
        last=characters[-1],
        name=name,
        ending=name if size == len(characters) else characters[-1],
    )


def _mark_features(mark: str, previous: str) -> SlotFeatures:
    return SlotFeatures(f"c{mark}", NO_READING, f"b{previous}{mark}", "w", "p", "t", "W")


def _mark(word: Word) -> str:
    if word.kind is WordKind.FOREIGN:
        return _FOREIGN if is_said_aloud(word) else "。"
    return word.han[:1].translate(_SAME_MARK)
