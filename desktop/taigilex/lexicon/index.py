"""The few questions that searches ask of the terms and the full-text table."""

from collections.abc import Iterable

from taigilex.lexicon.database import Database
from taigilex.lexicon.keys import LAST, Field
from taigilex.lexicon.schema import COMMON_TERMS

Hit = tuple[float, int]
"""A score and an entry's id."""

# What each letter costs a prefix match, and a bonus that puts common terms first; both chosen.
_PER_LETTER = {Field.HEADWORD: 6, Field.MANDARIN: 14, Field.SOUND: 1, Field.ENGLISH: 1}
_BANDS = ((1000, COMMON_TERMS), (0, f"NOT {COMMON_TERMS}"))


def shifted(hits: Iterable[Hit], by: float) -> list[Hit]:
    return [(score + by, entry) for score, entry in hits]


class Index:
    def __init__(self, database: Database, limit: int) -> None:
        self._query = database.query
        self.limit = limit
        # An entry can match by several of its terms, so ask for more rows than entries.
        self._rows = 2 * limit + 10

    def exact(self, field: Field, term: str, tones: str = "*") -> list[Hit]:
        # With a bare parameter after GLOB, SQLite would plan the query again at each call.
        return self._query(
            "SELECT score, entry_id FROM terms WHERE field = ? AND term = ? AND tones GLOB ? || ''",
            (field.value, term, tones),
        )

    def any_of(self, field: Field, terms: Iterable[str]) -> list[Hit]:
        return [hit for term in terms for hit in self.exact(field, term)]

    def prefix(self, field: Field, start: str, tones: str = "") -> list[Hit]:
        """Common terms, then the rest; shorter ones first. `tones` are the first syllables'."""
        typed = tones.rstrip("?")
        hits: list[Hit] = []
        # One letter begins tens of thousands of terms, of which the common ones are enough.
        for bonus, scores in _BANDS:
            hits += self._query(
                f"SELECT score + {bonus} - {_PER_LETTER[field]} * length(term) AS worth, entry_id"
                f" FROM terms WHERE {scores} AND field = ? AND term >= ? AND term < ?"
                f"{' AND tones GLOB ?' if typed else ''} ORDER BY worth DESC, entry_id LIMIT ?",
                (field.value, start, start + LAST, *([typed + "*"] if typed else []), self._rows),
            )
            if len(hits) >= self._rows:
                break
        return hits

    def pattern(self, field: Field, glob: str, tones: str = "*") -> list[Hit]:
        start = glob.replace("?", "*").split("*")[0]
        return self._query(
            "SELECT score, entry_id FROM terms WHERE field = ? AND term >= ? AND term < ?"
            " AND term GLOB ? AND tones GLOB ? ORDER BY score DESC LIMIT ?",
            (field.value, start, start + LAST, glob, tones, self._rows),
        )

    def written_and_read(self, characters: str, syllables: str, tones: str) -> list[Hit]:
        """Entries whose characters and sound each fit a pattern."""
        read = (
            "SELECT entry_id FROM terms WHERE field = ? AND term >= ? AND term < ?"
            " AND term GLOB ? AND tones GLOB ?"
        )
        first, start = characters.split("?")[0], syllables.split("*")[0]
        return self._query(
            "SELECT score, entry_id FROM terms WHERE field = ? AND term >= ? AND term < ?"
            f" AND term GLOB ? AND entry_id IN ({read})",
            (
                Field.HEADWORD.value, first, first + LAST, characters,
                Field.SOUND.value, start, start + LAST, syllables, tones,
            ),
        )  # fmt: skip

    def begins_a_word(self, syllables: str) -> bool:
        # "!" sorts just after the space that divides syllables.
        sql = "SELECT 1 FROM terms WHERE field = ? AND term >= ? AND term < ? LIMIT 1"
        return bool(self._query(sql, (Field.SOUND.value, syllables, syllables + "!")))

    def containing(self, expression: str) -> list[Hit]:
        """The commonest entries that match a full-text query."""
        return self._query(
            "SELECT -rowid, rowid FROM entry_text WHERE entry_text MATCH ? ORDER BY rowid LIMIT ?",
            (expression, self._rows),
        )
