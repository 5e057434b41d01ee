"""`Sentence`, the one result that is shown, exported and spoken, and ways to write it."""

from taigilex.sentence.json_form import to_json
from taigilex.sentence.model import (
    Alternative,
    Language,
    Register,
    Sentence,
    SimilarExample,
    SpokenSyllable,
    Word,
    WordKind,
)
from taigilex.sentence.passages import join_sentences, sentence_spans, split_paragraphs
from taigilex.sentence.romanisation import romanise, romanise_syllable, romanise_word
from taigilex.sentence.words import make_word, word_reading

__all__ = [
    "Alternative", "Language", "Register", "Sentence", "SimilarExample", "SpokenSyllable",
    "Word", "WordKind", "join_sentences", "make_word", "romanise", "romanise_syllable",
    "romanise_word", "sentence_spans", "split_paragraphs", "to_json", "word_reading",
]  # fmt: skip
