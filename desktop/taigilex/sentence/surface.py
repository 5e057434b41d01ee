"""What the tagger and the tone model both need to know of how words were written."""

from collections.abc import Iterator, Sequence

from taigilex.sentence.model import Use, Word, WordKind
from taigilex.text.han import (
    is_alphabetic_script,
)

_SENTENCE_ENDS = frozenset("。！？.!?\n")
_CLOSERS = _SENTENCE_ENDS | frozenset("」』”’）)")


def is_romanised(word: Word) -> bool:
    """True when the writer spelt the word in romanisation, and so chose its hyphens."""
    return is_alphabetic_script(word.source) and word.source.lstrip("-=0")[:1].isalpha()


def is_said_aloud(word: Word) -> bool:
    """A foreign word, a private-use character or a blank, unlike an emoji or a symbol."""
    if word.use in (Use.BLANK, Use.GLOSS):
        return word.use is Use.BLANK
    first = word.source[:1]
    return word.kind is WordKind.FOREIGN and (first.isalnum() or "\ue000" <= first <= "\uf8ff")


def sentences(words: Sequence[Word]) -> Iterator[Sequence[Word]]:
    """The words cut into sentences, since the models learnt from one sentence at a time."""
    start = 0
    ended = False
    for at, word in enumerate(words):
        if ended and word.han[:1] not in _CLOSERS:
            yield words[start:at]
            start, ended = at, False
        ended = ended or (not word.syllables and word.han[:1] in _SENTENCE_ENDS)
    if words:
        yield words[start:]
