"""Tag words in context."""

from collections.abc import Sequence
from itertools import chain, islice
from operator import attrgetter
from typing import NamedTuple
from zlib import crc32

import numpy as np

from taigilex.lexicon import Lexicon
from taigilex.models.network import FeatureKeys, feature_key, feature_keys, shipped_network
from taigilex.models.weights import WeightsFile
from taigilex.paths import shipped
from taigilex.sentence.model import Word
from taigilex.sentence.surface import is_said_aloud, sentences
from taigilex.sentence.words import with_field
from taigilex.tagger.features import COLUMNS, SENTENCE_START, own_features, start_of_pair
from taigilex.tagger.likely import LikelyTags

WEIGHTS = WeightsFile(shipped("tagger") / "tags.npz", version=1)

_REMEMBERED = 20_000
_FORM = attrgetter("source", "han", "syllables", "kind", "pos")
"""All of a word that its own features depend on."""


class _WordKeys(NamedTuple):
    """A word's features as the network knows them, which are worked out once."""

    own: bytes
    """The keys of its `OwnFeatures`, packed."""
    stem: bytes
    start_of_pair: int
    """A checksum, which goes on over the next word's stem to give the key of the pair."""


class Tagger:
    """Gives words their CKIP tags. Threads may share it."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._likely = LikelyTags(lexicon)
        self._known: dict[object, _WordKeys] = {}

    def tag(self, words: Sequence[Word]) -> list[Word]:
        """The same words with `pos` set. A tag already there is kept; punctuation has none."""
        return self.tag_all([words])[0]

    def tag_all(self, texts: Sequence[Sequence[Word]]) -> list[list[Word]]:
        """What `tag` gives for each text, in less time."""
        words = list(chain.from_iterable(texts))
        if not words:
            return [[] for _ in texts]
        network = shipped_network(WEIGHTS)
        cut = [sentence for text in texts for sentence in sentences(text)]
        owners = np.arange(len(cut)).repeat(list(map(len, cut)))
        best = network.score_keys(self._keys(cut), owners).argmax(axis=1).tolist()
        tags = [
            word.pos or (network.labels[at] if word.syllables else "FW" * is_said_aloud(word))
            for word, at in zip(words, best, strict=True)
        ]
        tagged = iter(with_field(words, "pos", tags))
        return [list(islice(tagged, len(text))) for text in texts]

    def _keys(self, cut: Sequence[Sequence[Word]]) -> FeatureKeys:
        """The keys of each sentence's `sentence_features`, a row to a word."""
        own, stems, starts = zip(*self._word_keys(list(chain.from_iterable(cut))), strict=True)
        previous = [0, *starts[:-1]]
        first = 0
        for sentence in cut:
            previous[first] = feature_key(SENTENCE_START)
            first += len(sentence)
        pairs = np.fromiter(map(crc32, stems, previous), np.uint32, len(stems))
        rows = np.frombuffer(b"".join(own), np.uint32).reshape(-1, COLUMNS - 1)
        return np.column_stack((rows, pairs))

    def _word_keys(self, words: list[Word]) -> list[_WordKeys]:
        if len(self._known) > _REMEMBERED:
            self._known = {}  # replaced, not cleared: another thread may be reading the old one
        known = self._known
        found = list(map(known.get, map(_FORM, words)))
        new = {_FORM(word): word for word, keys in zip(words, found, strict=True) if not keys}
        known.update(zip(new, self._work_out(list(new.values())), strict=True))
        return [keys or known[_FORM(word)] for word, keys in zip(words, found, strict=True)]

    def _work_out(self, words: list[Word]) -> list[_WordKeys]:
        features = list(map(own_features, words, self._likely.of(words)))
        rows = feature_keys(list(chain.from_iterable(features))).reshape(-1, COLUMNS - 1)
        return [
            _WordKeys(
                row.tobytes(),
                own.stem.encode("utf-8", "surrogatepass"),
                feature_key(start_of_pair(own)),
            )
            for row, own in zip(rows, features, strict=True)
        ]
