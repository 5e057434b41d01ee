"""What the tagging network sees of each word."""

from collections.abc import Sequence
from functools import lru_cache

from taigilex.sentence.model import SpokenSyllable, Word, WordKind
from taigilex.sentence.surface import is_romanised
from taigilex.tagger.guessing import shape

SLOTS = 9
"""Word, stem, reading, first and last characters, shape, likeliest tag, all likely tags, and the
pair of stems."""


def stem(syllables: Sequence[SpokenSyllable]) -> Sequence[SpokenSyllable]:
    """The syllables before any `--`: 食飽--矣 is tagged as 食飽 is."""
    for place, syllable in enumerate(syllables):
        if place and syllable.join.endswith("--"):
            return syllables[:place]
    return syllables


def sentence_features(words: Sequence[Word], likely_tags: Sequence[str]) -> list[str]:
    """`SLOTS` features a word, laid end to end."""
    features: list[str] = []
    previous = "^"
    for word, tags in zip(words, likely_tags, strict=True):
        if not word.syllables:
            name = "Latin" if word.kind is WordKind.FOREIGN else word.han[:1]
            own = [f"w{name}", f"m{name}", "r", "<", ">", "s", "g", "G"]
        elif word.syllables[0].pinned and "--" in word.syllables[0].join and is_romanised(word):
            # A romanised particle has no tone to go by, so its character is a poor guess.
            name = "".join(each.citation.toneless for each in word.syllables if each.citation)
            own = [f"w--{name}", f"m--{name}", f"r--{name}", "<--", ">--", "s--", "g--", "G--"]
        else:
            own = _word_features(word.han, word.syllables, tags)
        features += own
        features.append(previous + own[1])
        previous = f"b{own[1]}"
    return features


@lru_cache(maxsize=4096)
def _word_features(han: str, syllables: tuple[SpokenSyllable, ...], likely_tags: str) -> list[str]:
    head = stem(syllables)
    sounds = [each.citation.numbered if each.citation else "?" for each in head]
    units = [each.han or sound for each, sound in zip(head, sounds, strict=True)]
    return [
        f"w{han}",
        f"m{''.join(units)}",
        f"r{''.join(sounds)}",
        f"<{units[0]}",
        f">{units[-1]}",
        f"s{shape(sounds)}{min(len(syllables) - len(head), 2)}",
        f"g{likely_tags.partition(' ')[0]}",
        f"G{likely_tags}",
    ]
