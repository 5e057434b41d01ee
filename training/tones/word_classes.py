"""What the dictionaries say of a word's class. Only the teachers see it; the shipped network learns
what follows from it word by word, and so needs no lexicon."""

from typing import NamedTuple

from sqlite_utils import Database

from taigilex.models.network import FeatureKeys, feature_keys
from taigilex.sentence.model import Word
from taigilex.tagger.build import dictionary_cues
from taigilex.tagger.features import stem
from taigilex.tones.slots import ToneSlots


class ClassFeatures(NamedTuple):
    likely_tags: str
    moe_classes: str
    english_class: str
    """Of its own gloss, or that of its first Mandarin equivalent."""
    head: str
    """The last character of its first Mandarin equivalent, or its own."""


class WordClasses:
    def __init__(self, lexicon: Database) -> None:
        self._cues = dictionary_cues(lexicon)
        self._tags = dict(lexicon.execute("SELECT han, tags FROM word_tags"))

    def keys(self, slots: ToneSlots) -> FeatureKeys:
        """(slot, column)."""
        features = [feature for word in slots.words for feature in self._features(word)]
        return feature_keys(features).reshape(len(slots.words), -1)[slots.owners]

    def _features(self, word: Word) -> ClassFeatures:
        han = "".join(each.han for each in stem(word.syllables))
        cues = self._cues.get(han, [])
        return ClassFeatures(
            likely_tags=f"G{self._tags.get(han, '')}",
            moe_classes="M" + "".join([cue for cue in cues if cue[0] == "m"][:3]),
            english_class=next((f"E{cue[1:]}" for cue in cues if cue[0] in "Ee"), "E?"),
            head=next((cue for cue in cues if cue[0] == ")"), f"){han[-1:]}"),
        )
