"""Each word's likely tags: from the lexicon's `word_tags` table, else guessed from its form."""

from collections.abc import Sequence

from taigilex.lexicon import Lexicon
from taigilex.sentence.model import Word
from taigilex.tagger.features import stem
from taigilex.tagger.guessing import form_cues, shipped_guesser

_LISTED = "SELECT han, tags FROM word_tags WHERE han IN ({})"


class LikelyTags:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._has_table = lexicon.has_table("word_tags")  # false part-way through a build

    def of(self, words: Sequence[Word]) -> list[str]:
        """Up to three tags a word, best first and divided by spaces; its own tag if it has one."""
        likely = [word.pos for word in words]
        # Joined from the syllables, the stem also has characters for digits and romanisation.
        untagged = [
            (at, word.han, "".join([each.han for each in stem(word.syllables)]))
            for at, word in enumerate(words)
            if word.syllables and not word.pos
        ]
        wanted = {key for _, *keys in untagged for key in keys} if self._has_table else ()
        listed: dict[str, str] = dict(self._lexicon.query_each(_LISTED, wanted))
        missing = list({key for _, han, key in untagged if han not in listed and key not in listed})
        guesses = shipped_guesser().guess([form_cues(key) for key in missing]) if missing else []
        of_stems = listed | dict(zip(missing, guesses, strict=True))
        for at, han, key in untagged:
            likely[at] = listed.get(han) or of_stems[key]
        return likely
