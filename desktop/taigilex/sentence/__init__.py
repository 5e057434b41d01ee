"""`Sentence`, the one result that is shown, exported and spoken, and ways to write it."""

from taigilex.sentence.json_form import to_json
from taigilex.sentence.model import (
    MANDARIN_AND_TAIWANESE,
    Alternative,
    Doubt,
    EnglishExample,
    EnglishTranslation,
    Gap,
    Language,
    Mismatch,
    Register,
    Role,
    Sentence,
    SimilarExample,
    SpokenSyllable,
    Use,
    Word,
    WordKind,
)
from taigilex.sentence.passages import join_sentences, sentence_spans
from taigilex.sentence.romanisation import romanise, romanise_syllable, romanise_word
from taigilex.sentence.silence import silent_parts
from taigilex.sentence.words import make_word, word_reading

__all__ = [
    "MANDARIN_AND_TAIWANESE", "Alternative", "Doubt", "EnglishExample", "EnglishTranslation",
    "Gap", "Language", "Mismatch", "Register", "Role", "Sentence",
    "SimilarExample", "SpokenSyllable", "Use", "Word", "WordKind", "join_sentences", "make_word",
    "romanise", "romanise_syllable", "romanise_word", "sentence_spans", "silent_parts", "to_json",
    "word_reading",
]  # fmt: skip
