"""Tag words in context."""

from collections.abc import Sequence

from taigilex.lexicon import Lexicon
from taigilex.models.network import shipped_network
from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped
from taigilex.sentence.model import Word
from taigilex.sentence.surface import is_said_aloud, sentences
from taigilex.tagger.features import sentence_features
from taigilex.tagger.likely import LikelyTags

WEIGHTS = WeightsFile(shipped("tagger") / "tags.npz", version=1)


class Tagger:
    """Gives words their CKIP tags. Threads may share it."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._likely = LikelyTags(lexicon)

    def tag(self, words: Sequence[Word]) -> list[Word]:
        """The same words with `pos` set. A tag already there is kept; punctuation has none."""
        return [word for sentence in sentences(words) for word in self._tag_sentence(sentence)]

    def _tag_sentence(self, words: Sequence[Word]) -> list[Word]:
        network = shipped_network(WEIGHTS)
        scores = network.score(sentence_features(words, self._likely.of(words)))
        return [
            word if word.pos else _with_tag(word, network.labels[best])
            for word, best in zip(words, scores.argmax(axis=1).tolist(), strict=True)
        ]


def _with_tag(word: Word, tag: str) -> Word:
    if not word.syllables:
        tag = "FW" if is_said_aloud(word) else ""
    return word._replace(pos=tag)
