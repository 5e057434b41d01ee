"""Things that people say, by topic; model-written.

They are read from the shipped files and never stored in lexicon.db, so no model learns from them.
"""

from taigilex.lexicon.phrasebook.book import Phrase, phrases, phrases_in
from taigilex.lexicon.phrasebook.closest import (
    ClosePhrase,
    closest_to_english,
    closest_to_mandarin,
    closest_to_taiwanese,
)
from taigilex.lexicon.topics import PHRASE_TOPICS

__all__ = [
    "PHRASE_TOPICS", "ClosePhrase", "Phrase",
    "closest_to_english", "closest_to_mandarin", "closest_to_taiwanese", "phrases", "phrases_in",
]  # fmt: skip
