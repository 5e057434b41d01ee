"""Which readings are the same word in another accent, and so are not mistakes."""

import sqlite3
from collections import defaultdict
from collections.abc import Sequence
from functools import cache

from taigilex.lexicon.importers.accents import accent_of
from taigilex.reader.tables import glyph_folds, table_rows
from taigilex.reader.tokens import SOUND

_LONGEST = 4
_OTHER_READINGS = """
SELECT han, e.reading, r.reading FROM readings r JOIN entries e ON e.id = entry_id
WHERE aligned AND (r.kind = 'accent' OR source = 'moe')
UNION SELECT han, e.reading, l.reading FROM local_readings l JOIN entries e ON e.id = entry_id
WHERE aligned
"""


class OtherAccents:
    """Two readings are one if a regular correspondence of accents parts them, or if the
    dictionaries give both for one entry: as accents, as the MOE's 又唸作, or for its localities.
    The reader's `words.txt` adds a few, such as 就 tō and tsiū."""

    def __init__(self, packs: sqlite3.Connection) -> None:
        self._folds = glyph_folds()
        groups: dict[tuple[str, str], set[tuple[str, ...]]] = defaultdict(set)
        own = [(han, first, r) for han, first, *others in table_rows("words.txt") for r in others]
        for han, first, other in (*packs.execute(_OTHER_READINGS), *own):
            for reading in (first, other):
                if len(sounds := tuple(SOUND.findall(reading))) == len(han) <= _LONGEST:
                    groups[han.translate(self._folds), first].add(sounds)
        self._words: dict[str, dict[tuple[str, ...], set[tuple[str, ...]]]] = {}
        for (han, _), readings in groups.items():
            for sounds in readings:
                self._words.setdefault(han, {}).setdefault(sounds, set()).update(readings)

    def listed(self, han: Sequence[str], sounds: Sequence[str]) -> list[set[str]]:
        """For each syllable, its own sound and those that the dictionaries put beside it."""
        text = "".join(c if len(c) == 1 else " " for c in han).translate(self._folds)
        found = [{sound} for sound in sounds]
        for start in range(len(text)):
            for end in range(start + 1, min(start + _LONGEST, len(text)) + 1):
                if word := self._words.get(text[start:end]):
                    for other in word.get(tuple(sounds[start:end]), ()):
                        for index, sound in enumerate(other, start):
                            found[index].add(sound)
        return found


def is_among(sound: str, listed: set[str]) -> bool:
    return sound in listed or any(_correspond(sound, other) for other in listed)


@cache
def _correspond(one: str, other: str) -> bool:
    return accent_of(one, other) is not None
