"""Moves a reading of the common accent to another accent, or to the literary register."""

from functools import lru_cache

from taigilex.phonology import Accent
from taigilex.reader.tables import glyph_folds
from taigilex.reader.tokens import split_reading, with_sounds
from taigilex.reader.vocabulary import SqlQuery


class Varieties:
    def __init__(self, query: SqlQuery) -> None:
        self._query = query
        self._folds = glyph_folds()
        self._moves = lru_cache(maxsize=1 << 14)(self._fetch_moves)
        self._character = lru_cache(maxsize=1 << 13)(self._fetch_character)

    def in_accent(self, han: str, reading: str, accent: Accent) -> str:
        """What the dictionaries give for the word or, failing that, for each of its characters."""
        sounds = split_reading(reading)[1]
        if accent == Accent.COMMON or len(sounds) != len(han):
            return reading
        han = han.translate(self._folds)
        if moved := self._moves(han).get((accent, " ".join(sounds))):
            return with_sounds(reading, moved.split())
        pairs = zip(han, sounds, strict=True)
        return with_sounds(reading, [self._moves(c).get((accent, s), s) for c, s in pairs])

    def literary(self, han: str, reading: str) -> str:
        """Each character's literary reading. Of several, the word's own is kept: 行 in 銀行."""
        joins, sounds = split_reading(reading)
        chosen = []
        for character, join, sound in zip(han, joins, sounds, strict=False):
            options = self._character(character)[0]
            literary = sound if not options or sound in options else _nearest(options, sound)
            chosen.append(join.replace("--", "-").replace(" -", " ") + literary)
        return "".join(chosen).lstrip("-")

    def in_given_name(self, character: str) -> str:
        """Empty when the character is unknown."""
        return self._character(character)[1]

    def _fetch_moves(self, han: str) -> dict[tuple[str, str], str]:
        rows = self._query("SELECT accent, sounds, moved FROM reader_accents WHERE han = ?", (han,))
        return {(accent, sounds): moved for accent, sounds, moved in rows}

    def _fetch_character(self, character: str) -> tuple[list[str], str]:
        sql = "SELECT literary, given FROM reader_characters WHERE han = ?"
        rows = self._query(sql, (character.translate(self._folds),))
        return (rows[0][0].split(), rows[0][1]) if rows else ([], "")


def _nearest(options: list[str], colloquial: str) -> str:
    """A sense's two readings mostly share a tone: 長 is tn̂g and tiông, or tiúnn and tióng."""
    return next((option for option in options if option[-1] == colloquial[-1]), options[0])
