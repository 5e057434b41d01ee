"""Each word's likely tags: from the lexicon's `word_tags` table, else guessed from its form."""

from collections.abc import Sequence

from taigilex.lexicon import Lexicon
from taigilex.sentence.model import SpokenSyllable, Word
from taigilex.tagger.features import stem
from taigilex.tagger.guessing import form_cues, shipped_guesser

_REMEMBERED = 30_000
_PER_QUERY = 500  # under SQLite's limit on parameters

_Form = tuple[str, tuple[SpokenSyllable, ...]]
"""A word's characters and syllables, on which alone its likely tags depend."""


class LikelyTags:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._known: dict[_Form, str] = {}
        self._has_table = lexicon.has_table("word_tags")  # false part-way through a build

    def of(self, words: Sequence[Word]) -> list[str]:
        """Up to three tags a word, best first and divided by spaces; its own tag if it has one."""
        if len(self._known) > _REMEMBERED:
            self._known = {}  # replaced, not cleared: another thread may be reading the old one
        known = self._known
        likely = [word.pos or known.get((word.han, word.syllables)) for word in words]
        new = {(w.han, w.syllables) for w, tags in zip(words, likely, strict=True) if tags is None}
        if new:
            known.update(self._look_up(new))
        return [
            known[word.han, word.syllables] if tags is None else tags
            for word, tags in zip(words, likely, strict=True)
        ]

    def _look_up(self, forms: set[_Form]) -> dict[_Form, str]:
        # Joined from the syllables, the stem also has characters for digits and romanisation.
        stems = {form: "".join([each.han for each in stem(form[1])]) for form in forms if form[1]}
        wanted = {*(han for han, _ in stems), *stems.values()}
        listed = self._listed(list(wanted)) if self._has_table else {}
        missing = list({key for (han, _), key in stems.items() if not listed.keys() & {han, key}})
        guesses = shipped_guesser().guess([form_cues(key) for key in missing]) if missing else []
        of_stems = listed | dict(zip(missing, guesses, strict=True))
        found = {form: listed.get(form[0]) or of_stems[key] for form, key in stems.items()}
        return dict.fromkeys(forms, "") | found

    def _listed(self, keys: list[str]) -> dict[str, str]:
        listed: dict[str, str] = {}
        for start in range(0, len(keys), _PER_QUERY):
            some = keys[start : start + _PER_QUERY]
            marks = ",".join("?" * len(some))
            sql = f"SELECT han, tags FROM word_tags WHERE han IN ({marks})"
            listed.update(self._lexicon.query(sql, some))
        return listed
