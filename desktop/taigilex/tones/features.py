"""What the tone network sees of each slot.

It never sees a `--` or a pin: those are weighed afterwards, so running it on its own output gives
the same answer.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from taigilex.sentence.model import SpokenSyllable, Word, WordKind
from taigilex.sentence.surface import is_romanised, is_said_aloud

SLOTS = 7
"""Character, reading, pair of characters, word, place in the word, tag, and pair of words."""
_LONGEST_NAME = 20  # syllables; keeps the work linear on an endless hyphenated word
_NOUN = ("c?", "r?", "b?", "w?", "p01False", "tNaTrue", "W?")
_PAIR, _PLACE, _WORD_PAIR = 2, 4, 6

# The reader joins these to the word before them, and the translator does not.
_PARTICLES = "矣的咧啦喔呢囉啊乎"
_SAME_MARK = str.maketrans(
    {
        ",": "，", ".": "。", "!": "！", "?": "？", ":": "：", ";": "；", "(": "（", ")": "）",
        "“": "「", "‘": "「", "『": "「", "《": "「", "〈": "「",
        "”": "」", "’": "」", "』": "」", "》": "」", "〉": "」", "─": "—", "\n": "。", "⋯": "…",
    }
)  # fmt: skip


def sentence_features(words: Sequence[Word]) -> list[str]:
    """`SLOTS` features for each slot of `lay_out(words)`, laid end to end."""
    features: list[str] = []
    previous = previous_word = "^"
    for word in words:
        if not word.syllables:
            mark = _mark(word)
            # A foreign word is nearly always a noun, and counts as one that was never seen.
            pair = f"b{previous}{mark}"
            features += _NOUN if mark == "Latin" else (f"c{mark}", "r", pair, "w", "p", "t", "W")
            previous = previous_word = mark
            continue
        own, first, name, last, ending = _word_features(
            word.syllables, word.pos, is_romanised(word)
        )
        start = len(features)
        features += own
        features[start + _PAIR] = f"b{previous}{first}"
        features[start + _WORD_PAIR] = f"W{previous_word} {name}"
        if first == previous:
            features[start + _PLACE] = own[_PLACE].replace("False", "True")
        previous, previous_word = last, ending
    return features


class _WordFeatures(NamedTuple):
    features: list[str]
    """As if nothing came before the word."""
    first: str
    name: str
    """Without its particles."""
    last: str
    ending: str
    """The name, or the last particle if it has one."""


@lru_cache(maxsize=4096)
def _word_features(syllables: tuple[SpokenSyllable, ...], tag: str, latin: bool) -> _WordFeatures:
    sounds = [each.citation.numbered if each.citation else "?" for each in syllables]
    units = [each.han or sound for each, sound in zip(syllables, sounds, strict=True)]
    size = len(units)
    while size > 1 and units[size - 1] in _PARTICLES:
        size -= 1
    name = "".join(units[: min(size, _LONGEST_NAME)])
    features: list[str] = []
    previous = ""
    for place, unit in enumerate(units):
        left = size - place
        features += (
            f"c{unit}",
            f"r{sounds[place]}",
            f"b{previous}{unit}",
            f"w{name}{place}" if left > 0 else f"w{unit}0",
            f"p{'L' * latin}{min(place, 4)}{max(min(left, 5), 0)}{unit == previous}",
            f"t{tag}{left == 1}" if left > 0 else "t+",
            "W",
        )
        previous = unit
    return _WordFeatures(
        features, units[0], name, previous, name if size == len(units) else previous
    )


def _mark(word: Word) -> str:
    if word.kind is WordKind.FOREIGN:
        return "Latin" if is_said_aloud(word) else "。"
    return word.han[:1].translate(_SAME_MARK)
