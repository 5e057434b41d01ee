"""Marks the nouns that the dictionaries write with a capital."""

from taigilex.lexicon import Lexicon
from taigilex.memo import Memo
from taigilex.sentence import Sentence

# Built-in entries have no capitals, but CC-CEDICT's pinyin has them for places.
_IS_PROPER = "SELECT proper FROM entries WHERE han = ? ORDER BY id LIMIT 1"
_IS_PLACE = "SELECT min(pinyin GLOB '[A-Z]*') FROM mandarin_words WHERE word IN (?, ?)"


class ProperNouns:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._is_proper = Memo(self._look_up)

    def marked(self, sentence: Sentence) -> Sentence:
        """Those whose commonest entry is a name. One character alone is mostly no name."""
        words = list(sentence.words)
        for at, word in enumerate(words):
            is_noun = len(word.syllables) > 1 and word.pos.startswith(("Na", "Nc"))
            if is_noun and self._is_proper[word.han, word.pos]:
                words[at] = word._replace(proper=True)
        return sentence._replace(words=tuple(words))

    def _look_up(self, noun: tuple[str, str]) -> bool:
        han, tag = noun
        rows = self._lexicon.query(_IS_PROPER, (han,))
        if tag == "Nc":
            rows += self._lexicon.query(_IS_PLACE, (han, han.replace("臺", "台")))
        return any(capital for (capital,) in rows)
