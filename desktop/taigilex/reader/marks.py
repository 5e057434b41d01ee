"""Marks the syllables of a word that a teacher should check, and puts their rival first."""

from collections.abc import Callable

from taigilex.reader.doubt import Risks
from taigilex.reader.stretches import Stretch
from taigilex.reader.tokens import Token, TokenOrigin, split_reading, with_sounds
from taigilex.sentence import Alternative, Doubt, Word, word_reading

MOST_ALTERNATIVES = 8


def with_doubts(
    word: Word,
    stretch: Stretch,
    start: int,
    tokens: list[Token],
    risks: Risks,
    move: Callable[[str, str], str],
) -> Word:
    """`word` is `tokens` from syllable `start` on. `move` puts a reading in the word's accent."""
    origins = [token.origin for token in tokens for _ in range(token.size)]
    doubted = {
        index: risks[start + index]
        for index, origin in enumerate(origins)
        if start + index in risks and origin != TokenOrigin.USER
    }
    unread = {index for index, syllable in enumerate(word.syllables) if not syllable.citation}
    if not doubted and not unread:
        return word
    rival = None if unread else _rival(word, start, doubted, move)
    doubt = Doubt.READING if rival and not word.guess else Doubt.WORD
    syllables = tuple(
        syllable._replace(doubt=doubt) if index in doubted or index in unread else syllable
        for index, syllable in enumerate(word.syllables)
    )
    others = dict.fromkeys((rival, *word.alternatives)) if rival else word.alternatives
    return word._replace(syllables=syllables, alternatives=tuple(others)[:MOST_ALTERNATIVES])


def _rival(
    word: Word, start: int, doubted: Risks, move: Callable[[str, str], str]
) -> Alternative | None:
    """The word as the closest path reads it, or else its first alternative that differs there."""
    reading = word_reading(word)
    assert reading is not None
    sounds = [syllable.numbered for syllable in reading.syllables]
    wanted = None
    if rivals := [rival for rival in doubted.values() if rival]:
        changes = min(rivals, key=lambda rival: rival.margin).sounds
        wanted = [
            move(syllable.han, changes[start + at]) if start + at in changes else sounds[at]
            for at, syllable in enumerate(word.syllables)
        ]
    listed = [(other, list(split_reading(other.reading)[1])) for other in word.alternatives]
    if wanted and wanted != sounds:
        made = Alternative(word.han, with_sounds(reading.numbered, wanted))
        return next((other for other, said in listed if said == wanted), made)
    differing = (
        other
        for other, said in listed
        if len(said) == len(sounds) and any(said[index] != sounds[index] for index in doubted)
    )
    return next(differing, None)
