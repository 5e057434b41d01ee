"""The one way in to lexicon.db."""

import os
import sqlite3
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Self

from taigilex.errors import Code, DataError
from taigilex.lexicon import schema
from taigilex.lexicon.blending import blended
from taigilex.lexicon.database import Database, SqlRow, damaged
from taigilex.lexicon.details import load_details, load_entries
from taigilex.lexicon.entries import Entry, EntryDetails, Match, Topic, UserWord
from taigilex.lexicon.index import Hit, Index
from taigilex.lexicon.keys import Field, han_key, sound_key
from taigilex.lexicon.near import near_hits
from taigilex.lexicon.phrasebook.book import phrase_topic_sizes, phrase_with_id, phrases_in
from taigilex.lexicon.queries import tidy, tiers
from taigilex.lexicon.sounds import ANY_TONE, TypedSound
from taigilex.lexicon.topics import described
from taigilex.lexicon.user_words import UserWordIndex
from taigilex.phonology import Syllable

_MOST_RESULTS = 1_000_000
_CACHE_KIB = 16_000  # a long text's words evict one another's pages from SQLite's own 2,000
_KEYS_A_QUERY = 500  # under SQLite's limit on parameters


class Lexicon:
    """A built lexicon, read-only. Any thread may call any method."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = Path(path)
        self._database = Database.open(self.path)
        self._user: UserWordIndex | None = None
        try:
            self.packs = self._checked_packs()
            self.query(f"PRAGMA cache_size = -{_CACHE_KIB}")
        except BaseException:
            self.close()
            raise

    def _checked_packs(self) -> tuple[str, ...]:
        try:
            meta = {row[0]: row[1] for row in self.query("SELECT key, value FROM meta")}
        except sqlite3.Error as error:
            raise damaged(self.path, error) from error
        if meta.get("version") != str(schema.VERSION):
            raise DataError(
                f"{self.path} is from another version of Taigilex; run `taigilex setup`.",
                code=Code.DATA_DAMAGED,
            )
        return tuple(filter(None, meta.get("packs", "").split(",")))

    def close(self) -> None:
        self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def query(self, sql: str, params: Sequence[object] = ()) -> list[SqlRow]:
        return self._database.query(sql, params)

    def query_each(self, sql: str, keys: Iterable[str]) -> list[SqlRow]:
        """The rows for many keys, which `sql` takes as `IN ({})`. It beats a query for each."""
        waiting = sorted(keys)  # so that each page of an index is read once
        rows: list[SqlRow] = []
        for start in range(0, len(waiting), _KEYS_A_QUERY):
            some = waiting[start : start + _KEYS_A_QUERY]
            rows += self.query(sql.format(",".join("?" * len(some))), some)
        return rows

    def has_table(self, name: str) -> bool:
        return bool(self.query("SELECT 1 FROM sqlite_master WHERE name = ?", (name,)))

    def count(self) -> int:
        return int(self.query("SELECT coalesce(max(id), 0) FROM entries")[0][0])

    def sources(self) -> tuple[str, ...]:
        """The keys in `CREDITS` of all that it was built from, and of the phrasebook."""
        rows = self.query("SELECT value FROM meta WHERE key = 'sources'")
        return (*rows[0][0].split(","), schema.Source.PHRASEBOOK.value) if rows else ()

    def set_user_words(self, words: Iterable[UserWord]) -> None:
        own = UserWordIndex(words)
        self._user = own if own.entries else None

    def search(self, query: str, limit: int = 50) -> list[Entry]:
        """Exact matches, then prefixes, then substrings; the user's and common words first."""
        text, limit, user = tidy(query), min(limit, _MOST_RESULTS), self._user
        if not text or limit < 1:
            return []
        found = [
            entry._replace(match=match)
            for match, ids in _best(self._database, text, limit)
            for entry in load_entries(self._database, ids)
        ]
        if "--" in text:
            found.sort(key=lambda each: each.match is not Match.EXACT or "--" not in each.reading)
        if user:
            own = [
                user.entries[number - 1]._replace(match=match)
                for match, numbers in _best(user.database, text, limit)
                for number in numbers
            ]
            found = sorted(own + found, key=lambda each: list(Match).index(each.match))
        return blended(found, text, limit, self._database, user)[:limit]

    def near_matches(self, query: str, limit: int = 20) -> list[Entry]:
        """Words like the query: with other tones, a misheard sound, a typing slip, or inside it."""
        text, limit, user = tidy(query), min(limit, _MOST_RESULTS), self._user
        if not text or limit < 1:
            return []
        found = []
        if user:
            numbers = _ranked(near_hits(Index(user.database, limit), text))
            found = [user.entries[number - 1] for number in numbers]
        ids = _ranked(near_hits(Index(self._database, limit), text))[:limit]
        found += load_entries(self._database, ids)
        return [entry._replace(match=Match.NEAR) for entry in found[:limit]]

    def entry(self, entry_id: int) -> Entry | None:
        if phrase := phrase_with_id(entry_id):
            return phrase.entry
        own = [each for each in self._own_entries() if each.id == entry_id]
        return next(iter(own or load_entries(self._database, [entry_id])), None)

    def details(self, entry: Entry | int) -> EntryDetails:
        found = self.entry(entry) if isinstance(entry, int) else entry
        if found is None:
            raise KeyError(entry)
        return load_details(self._database, found)

    def find(self, han: str, reading: str = "", only_so_read: bool = False) -> list[Entry]:
        """The entries for a word of a sentence, best first, by any of their spellings and accents.

        Given a reading that no entry of these characters has, it gives those that they do have,
        unless `only_so_read`.
        """
        index, key = Index(self._database, 0), han_key(tidy(han))
        ids = _ranked(index.exact(Field.HEADWORD, key))
        if key and not ids and not self._user:
            return []
        sound = sound_key(tidy(reading))
        if reading and (ids or not key):
            read = _ranked(index.exact(Field.SOUND, *sound))
            both = [each for each in ids if each in read] if key else read
            ids = both if both or only_so_read else ids
        own = [
            each
            for each in self._own_entries()
            if han_key(each.han) == key and (not reading or sound_key(each.reading) == sound)
        ]
        entries = load_entries(self._database, ids)
        entries.sort(key=lambda each: (han_key(each.han) != key, each.reading != reading))
        return own + entries

    def with_syllable(
        self, syllable: Syllable, limit: int = 50, any_tone: bool = False
    ) -> list[Entry]:
        """Words that have the syllable: those that are just it, then the commonest."""
        sound = TypedSound((syllable.toneless,), ANY_TONE if any_tone else str(syllable.tone))
        index = Index(self._database, limit)
        alone = _ranked(index.exact(Field.SOUND, sound.key, sound.tones))[: max(limit // 4, 1)]
        inside = _ranked(index.containing(f"sound : ({sound.phrase})"))
        entries = load_entries(self._database, list(dict.fromkeys(alone + inside)))
        # A word that has it only in another accent would seem not to have it.
        entries.sort(key=lambda each: syllable.toneless not in sound_key(each.reading)[0].split())
        return entries[:limit]

    def topics(self) -> list[Topic]:
        """The phrasebook's topics, then with the packs the MOE's, group by group."""
        rows = self.query("SELECT topic, count(*) FROM topics GROUP BY topic")
        return described({row[0]: row[1] for row in rows} | phrase_topic_sizes())

    def in_topic(self, name: str, limit: int = 2000) -> list[Entry]:
        if phrases := phrases_in(name):
            return [phrase.entry for phrase in phrases[:limit]]
        rows = self.query(
            "SELECT entry_id FROM topics WHERE topic = ? ORDER BY entry_id LIMIT ?", (name, limit)
        )
        return load_entries(self._database, [entry_id for (entry_id,) in rows])

    def _own_entries(self) -> list[Entry]:
        user = self._user
        return user.entries if user else []


def _ranked(hits: Iterable[Hit]) -> list[int]:
    return list(dict.fromkeys(hit[1] for hit in sorted(hits, key=lambda hit: (-hit[0], hit[1]))))


def _best(database: Database, text: str, limit: int) -> list[tuple[Match, list[int]]]:
    seen: set[int] = set()
    found = []
    for match, hits in tiers(Index(database, limit), text):
        ids = [each for each in _ranked(hits) if each not in seen][: limit - len(seen)]
        seen.update(ids)
        found.append((match, ids))
        if len(seen) >= limit:
            break
    return found
