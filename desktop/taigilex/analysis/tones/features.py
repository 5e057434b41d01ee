"""What the tone network sees of each slot.

It never sees a `--` or a pin: those are weighed afterwards, so running it on its own output gives
the same answer.
"""

from collections.abc import Sequence

from taigilex.analysis.surface import is_romanised, is_said_aloud
from taigilex.sentence.model import Word, WordKind

SLOTS = 7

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
            features += (f"c{mark}", "r", f"b{previous}{mark}", "w", "p", "t", "W")
            previous = previous_word = mark
            continue
        sounds = [each.citation.numbered if each.citation else "?" for each in word.syllables]
        units = [each.han or sound for each, sound in zip(word.syllables, sounds, strict=True)]
        size = len(units)
        while size > 1 and units[size - 1] in _PARTICLES:
            size -= 1
        name = "".join(units[:size])
        script = "L" if is_romanised(word) else ""
        for place, unit in enumerate(units):
            left = size - place
            features += (
                f"c{unit}",
                f"r{sounds[place]}",
                f"b{previous}{unit}",
                f"w{name}{place}" if left > 0 else f"w{unit}0",
                f"p{script}{min(place, 4)}{max(min(left, 5), 0)}{unit == previous}",
                f"t{word.pos}{left == 1}" if left > 0 else "t+",
                f"W{previous_word} {name}" if place == 0 else "W",
            )
            previous = unit
        previous_word = name if size == len(units) else previous
    return features


def _mark(word: Word) -> str:
    if word.kind is WordKind.FOREIGN:
        return "Latin" if is_said_aloud(word) else "。"
    return word.han[:1].translate(_SAME_MARK)
