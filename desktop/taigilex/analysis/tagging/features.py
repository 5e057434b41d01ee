"""What the tagging network sees of each word."""

from collections.abc import Sequence

from taigilex.analysis.surface import is_romanised
from taigilex.analysis.tagging.guessing import shape
from taigilex.sentence.model import SpokenSyllable, Word, WordKind

SLOTS = 9


def stem(word: Word) -> Sequence[SpokenSyllable]:
    """The syllables before any `--`: 食飽--矣 is tagged as 食飽 is."""
    for place, syllable in enumerate(word.syllables):
        if place and syllable.join.endswith("--"):
            return word.syllables[:place]
    return word.syllables


def word_features(word: Word, likely_tags: str) -> list[str]:
    """All but the last slot, which `sentence_features` adds."""
    if not word.syllables:
        name = "Latin" if word.kind is WordKind.FOREIGN else word.han[:1]
        return [f"w{name}", f"m{name}", "r", "<", ">", "s", "g", "G"]
    head = stem(word)
    sounds = [each.citation.numbered if each.citation else "?" for each in head]
    if head[0].pinned and head[0].join.endswith("--") and is_romanised(word):
        # A romanised particle has no tone to go by, so its character is a poor guess.
        name = "".join(each.citation.toneless for each in word.syllables if each.citation)
        return [f"w--{name}", f"m--{name}", f"r--{name}", "<--", ">--", "s--", "g--", "G--"]
    units = [each.han or sound for each, sound in zip(head, sounds, strict=True)]
    return [
        f"w{word.han}",
        f"m{''.join(units)}",
        f"r{''.join(sounds)}",
        f"<{units[0]}",
        f">{units[-1]}",
        f"s{shape(sounds)}{min(len(word.syllables) - len(head), 2)}",
        f"g{likely_tags.partition(' ')[0]}",
        f"G{likely_tags}",
    ]


def sentence_features(words: Sequence[Word], likely_tags: Sequence[str]) -> list[str]:
    """`SLOTS` features a word, laid end to end."""
    features: list[str] = []
    previous = "^"
    for word, tags in zip(words, likely_tags, strict=True):
        own = word_features(word, tags)
        features += own
        features.append(previous + own[1])
        previous = f"b{own[1]}"
    return features
