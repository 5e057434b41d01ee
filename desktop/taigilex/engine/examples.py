"""Pairing a dictionary example's characters with its romanisation."""

import re

from taigilex.phonology import Reading, Run, Sandhi, scan
from taigilex.sentence import Word, make_word
from taigilex.text.han import (
    HAN,
)

_TOKEN = re.compile(rf"(?P<han>[{HAN}])|[A-Za-z0-9]+|[^\s\-]")


def paired_words(han: str, romanisation: str) -> list[Word] | None:
    """Words divided and read as the romanisation has them; None if the two do not match up.

    What is no Han character comes back as a word without syllables, for the reader to classify.
    """
    tokens = list(_TOKEN.finditer(han))
    runs = list(scan(romanisation))
    if not runs or sum(len(run.syllables) for run in runs) != sum(bool(t["han"]) for t in tokens):
        return None
    words: list[Word] = []
    remaining = iter(runs)
    index = 0
    while index < len(tokens):
        run = next(remaining) if tokens[index]["han"] else None
        taken = tokens[index : index + (len(run.syllables) if run else 1)]
        if run and not all(token["han"] for token in taken):
            return None
        text = "".join(token[0] for token in taken)
        word = _typed_word(text, run) if run else Word(text, text)
        words.append(word._replace(spans=((taken[0].start(), taken[-1].end()),)))
        index += len(taken)
    return words


def _typed_word(han: str, run: Run) -> Word:
    syllables = tuple(typed.syllable for typed in run.syllables)
    word = make_word(han, han, Reading(syllables, tuple(typed.join for typed in run.syllables)))
    return word._replace(
        syllables=tuple(
            syllable._replace(pinned=Sandhi.NEUTRAL) if syllable.join == "--" else syllable
            for syllable in word.syllables
        )
    )
