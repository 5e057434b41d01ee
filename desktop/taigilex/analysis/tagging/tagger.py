"""Tag words with the core table's parts of speech."""

from collections.abc import Sequence

from taigilex.lexicon import Lexicon
from taigilex.sentence.model import Word


class Tagger:
    def __init__(self, lexicon: Lexicon) -> None:
        self._tags = dict(lexicon.query("SELECT han, pos FROM core ORDER BY rowid DESC"))

    def tag(self, words: Sequence[Word]) -> list[Word]:
        return [
            word._replace(pos=self._tags.get(word.han, "Na"))
            if word.syllables and not word.pos
            else word
            for word in words
        ]
