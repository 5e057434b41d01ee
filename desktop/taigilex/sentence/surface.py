"""What the tagger and the tone model both need to know of how words were written."""

from collections.abc import Iterator, Sequence
from operator import attrgetter

from taigilex.sentence.model import Use, Word, WordKind
from taigilex.text.han import (
    is_alphabetic_script,
)

STAND_INS = {Use.BLANK: "\uf8ff", Use.PAUSE: "；"}
"""What the models see instead. To them a private-use character is a word they cannot read."""

_LABELS = (Use.NUMBER, Use.SPEAKER)
_SENTENCE_ENDS = frozenset("。！？.!?\n")
_CLOSERS = _SENTENCE_ENDS | frozenset("」』”’）)")
_HAN, _USE = attrgetter("han"), attrgetter("use")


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
    """The words cut into sentences, since the models learnt from one sentence at a time.

    A label is one by itself and a blank has its stand-in, as when the text was first read, so that
    a correction changes no tone elsewhere.
    """
    if not any(map(_USE, words)) and _SENTENCE_ENDS.isdisjoint("".join(map(_HAN, words[:-1]))):
        yield from [words] if words else []
        return
    words = [_stand_in(word) if word.use in STAND_INS else word for word in words]
    start = 0
    ended = False
    for at, word in enumerate(words):
        after_label = at and words[at - 1].use in _LABELS and word.use not in _LABELS
        if after_label or (ended and word.han[:1] not in _CLOSERS):
            yield words[start:at]
            start, ended = at, False
        ended = ended or (not word.syllables and word.han[:1] in _SENTENCE_ENDS)
    if words:
        yield words[start:]


def _stand_in(word: Word) -> Word:
    kind = WordKind.FOREIGN if word.use is Use.BLANK else WordKind.PUNCTUATION
    return word._replace(source=STAND_INS[word.use], han=STAND_INS[word.use], kind=kind)
