"""A Mandarin or Cantonese sentence as the tokens that the tables know."""

from taigilex.english.tokens.cantonese import as_mandarin
from taigilex.english.tokens.chinese import Vocabulary, chinese_tokens, with_ending
from taigilex.english.tokens.token import PairToken
from taigilex.english.tokens.word_order import asks, with_plain_questions


def mandarin_sentence(text: str, vocabulary: Vocabulary) -> list[PairToken]:
    """`text` has been through `standard`."""
    return _finished(chinese_tokens(text, vocabulary))


def cantonese_sentence(text: str, cantonese: Vocabulary, rewritten: Vocabulary) -> list[PairToken]:
    return _finished(
        chinese_tokens(as_mandarin(chinese_tokens(text, cantonese), cantonese), rewritten)
    )


def _finished(tokens: list[PairToken]) -> list[PairToken]:
    return with_plain_questions(with_ending(tokens, asks(tokens)))
