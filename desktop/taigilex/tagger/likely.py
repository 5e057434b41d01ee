"""Each word's likely tags: from the lexicon's `word_tags` table, else guessed from its form."""

from collections.abc import Sequence

from taigilex.lexicon import Lexicon
from taigilex.sentence.model import Word
from taigilex.tagger.features import stem
from taigilex.tagger.guessing import form_cues, shipped_guesser

_REMEMBERED = 30_000
_PER_QUERY = 500  # under SQLite's limit on parameters


class LikelyTags:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._known: dict[str, str] = {}
        self._has_table = lexicon.has_table("word_tags")  # false part-way through a build

    def of(self, words: Sequence[Word]) -> list[str]:
        """Up to three tags a word, best first and divided by spaces; its own tag if it has one."""
        if len(self._known) > _REMEMBERED:
            self._known = {}  # replaced, not cleared: another thread may be reading the old one
        known = self._known
        new = {w.han: w for w in words if w.han not in known and w.syllables and not w.pos}
        if new:
            known.update(self._look_up(new))
        return [word.pos or known.get(word.han, "") for word in words]

    def _look_up(self, words: dict[str, Word]) -> dict[str, str]:
        # Joined from the syllables, the stem also has characters for digits and romanisation.
        stems = {han: "".join([each.han for each in stem(w.syllables)]) for han, w in words.items()}
        listed = self._listed(list({*stems, *stems.values()})) if self._has_table else {}
        if missing := [key for han, key in stems.items() if not (han in listed or key in listed)]:
            guesses = shipped_guesser().guess([form_cues(key) for key in missing])
            listed.update(zip(missing, guesses, strict=True))
        return {han: listed.get(han) or listed[key] for han, key in stems.items()}

    def _listed(self, keys: list[str]) -> dict[str, str]:
        listed: dict[str, str] = {}
        for start in range(0, len(keys), _PER_QUERY):
            some = keys[start : start + _PER_QUERY]
            marks = ",".join("?" * len(some))
            sql = f"SELECT han, tags FROM word_tags WHERE han IN ({marks})"
            listed.update(self._lexicon.query(sql, some))
        return listed
