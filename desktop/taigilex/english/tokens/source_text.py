"""A Mandarin or Cantonese sentence as the tokens that the tables know."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from taigilex.english.tokens.cantonese import as_mandarin
from taigilex.english.tokens.chinese import Vocabulary, WordModel, chinese_tokens, with_ending
from taigilex.english.tokens.hints import HintKind, Hints, WordHint
from taigilex.english.tokens.token import CONTENT_TAGS, PairToken
from taigilex.english.tokens.word_order import asks, with_plain_questions
from taigilex.text.numerals import NUMERALS

_COMMON = 6  # uses; chosen
_MOST_HINTS = 4
_FLOOR = re.compile(rf"(?<![第\d{NUMERALS}])([\d{NUMERALS}]+樓)")


class SourceText(NamedTuple):
    tokens: Sequence[PairToken]
    hints: Hints


def mandarin_sentence(
    text: str, vocabulary: Vocabulary, pieces: Sequence[str] = ()
) -> list[PairToken]:
    """`text` has been through `standard`. `pieces` are what it was put together from, if it was."""
    return _finished(text, _within(pieces, vocabulary, vocabulary) if pieces else vocabulary)


def cantonese_sentence(
    text: str, cantonese: Vocabulary, mandarin: Vocabulary, rewritten: Vocabulary
) -> SourceText:
    """A word that is rewritten part by part keeps its own senses, as hints."""
    written = chinese_tokens(text, cantonese)
    whole, pieces = as_mandarin(written, cantonese, mandarin)
    hints = {
        piece: [WordHint(each, HintKind.SENSE, at) for at, each in enumerate(senses[:_MOST_HINTS])]
        for token, piece in zip(written, pieces, strict=True)
        if token.tag in CONTENT_TAGS and (model := cantonese(token.key))
        if (senses := _own_senses(model, rewritten(piece)))
    }
    return SourceText(_finished(whole, _within(pieces, rewritten, mandarin)), hints)


def _own_senses(model: WordModel, shared: WordModel | None) -> list[str]:
    return [sense for sense in model.english if not shared or sense not in shared.english]


def _within(pieces: Sequence[str], vocabulary: Vocabulary, mandarin: Vocabulary) -> Vocabulary:
    """Without the rare words that two pieces only happen to spell, as 要 and 領 spell "gist"."""
    parted = " ".join(pieces)

    def look_up(word: str) -> WordModel | None:
        if word in parted or len(word) == 1:
            return vocabulary(word)
        return model if (model := mandarin(word)) and model.frequency >= _COMMON else None

    return look_up


def _finished(text: str, vocabulary: Vocabulary) -> list[PairToken]:
    tokens = chinese_tokens(_FLOOR.sub(r"第\1", text), vocabulary)
    return with_plain_questions(with_ending(tokens, asks(tokens)))
