"""What the tagging network sees of each word.

A feature is a sign that tells it from the others, then its values. The weights know it by the
checksum of that text, so changing the text means training again.
"""

from collections.abc import Sequence
from typing import NamedTuple

from taigilex.sentence.model import SpokenSyllable, Word, WordKind
from taigilex.sentence.surface import is_romanised
from taigilex.tagger.guessing import shape


class OwnFeatures(NamedTuple):
    """What a word shows whatever its neighbours are."""

    word: str
    stem: str
    reading: str
    first_character: str
    last_character: str
    shape: str
    """Its pattern of repeats, and how many syllables follow the stem."""
    likeliest_tag: str
    likely_tags: str


COLUMNS = len(OwnFeatures._fields) + 1
"""The last is the pair of the word's stem and the one before."""
SENTENCE_START = "^"


def stem(syllables: Sequence[SpokenSyllable]) -> Sequence[SpokenSyllable]:
    """The syllables before any `--`: 食飽--矣 is tagged as 食飽 is."""
    for place, syllable in enumerate(syllables):
        if place and syllable.join.endswith("--"):
            return syllables[:place]
    return syllables


def sentence_features(words: Sequence[Word], likely_tags: Sequence[str]) -> list[str]:
    """`COLUMNS` features a word, laid end to end."""
    features: list[str] = []
    previous = SENTENCE_START
    for own in map(own_features, words, likely_tags):
        features += *own, previous + own.stem
        previous = start_of_pair(own)
    return features


def start_of_pair(own: OwnFeatures) -> str:
    """What the next word's last feature has before its stem."""
    return f"b{own.stem}"


def own_features(word: Word, likely_tags: str) -> OwnFeatures:
    syllables = word.syllables
    if not syllables:
        name = "Latin" if word.kind is WordKind.FOREIGN else word.han[:1]
        return OwnFeatures(f"w{name}", f"m{name}", "r", "<", ">", "s", "g", "G")
    if syllables[0].pinned and "--" in syllables[0].join and is_romanised(word):
        # A romanised particle has no tone to go by, so its character is a poor guess.
        name = "".join(each.citation.toneless for each in syllables if each.citation)
        return OwnFeatures(
            f"w--{name}", f"m--{name}", f"r--{name}", "<--", ">--", "s--", "g--", "G--"
        )
    head = stem(syllables)
    sounds = [each.citation.numbered if each.citation else "?" for each in head]
    characters = [each.han or sound for each, sound in zip(head, sounds, strict=True)]
    return OwnFeatures(
        word=f"w{word.han}",
        stem=f"m{''.join(characters)}",
        reading=f"r{''.join(sounds)}",
        first_character=f"<{characters[0]}",
        last_character=f">{characters[-1]}",
        shape=f"s{shape(sounds)}{min(len(syllables) - len(head), 2)}",
        likeliest_tag=f"g{likely_tags.partition(' ')[0]}",
        likely_tags=f"G{likely_tags}",
    )
