"""Tag words in context."""

from collections.abc import Sequence
from itertools import islice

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
        return self.tag_all([words])[0]

    def tag_all(self, texts: Sequence[Sequence[Word]]) -> list[list[Word]]:
        """What `tag` gives for each text, in less time."""
        network = shipped_network(WEIGHTS)
        likely = iter(self._likely.of([word for words in texts for word in words]))
        features = [
            sentence_features(sentence, list(islice(likely, len(sentence))))
            for words in texts
            for sentence in sentences(words)
        ]
        best = (at for rows in network.score_all(features) for at in rows.argmax(axis=1).tolist())
        return [[_with_tag(word, network.labels[next(best)]) for word in words] for words in texts]


def _with_tag(word: Word, tag: str) -> Word:
    if word.pos or not (word.syllables or is_said_aloud(word)):
        return word
    return word._replace(pos=tag if word.syllables else "FW")
