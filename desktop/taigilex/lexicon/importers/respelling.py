"""Learns how older dictionaries' characters become the MOE's: 腳 read kha is 跤."""

import re
from collections import Counter, defaultdict
from functools import partial

from taigilex.lexicon.importers.collection import Collection
from taigilex.lexicon.importers.files import own_rows
from taigilex.lexicon.importers.romanisation import hanlo, units
from taigilex.lexicon.keys import syllables_of
from taigilex.lexicon.schema import Source
from taigilex.paths import shipped
from taigilex.text.han import (
    is_han,
)

# How much agreement makes a respelling a rule; chosen, not tuned.
_LEAST_SHARE = 0.75
_LEAST_WORDS = 3
_LEAST_WORDS_AGAINST_THE_MOE = 8  # when the MOE itself writes that character for that syllable

_Key = tuple[str, str, bool]


def _keys(characters: list[str], reading: str) -> list[_Key]:
    """A romanised syllable is another morpheme at the start of a word: á is not 仔 there."""
    return [
        (character, syllable, not character and index == 0)
        for index, (character, syllable) in enumerate(
            zip(characters, syllables_of(reading), strict=True)
        )
    ]


class Respelling:
    def __init__(self) -> None:
        self._sure: dict[_Key, str] = {}
        self._possible: dict[_Key, str] = {}
        self._doubtful: set[str] = set()
        # Built-in data has too few of the MOE's words to learn from, so the commonest are listed.
        self._listed = {
            written: (syllables_of(reading), standard)
            for written, reading, standard in own_rows(shipped("lexicon") / "respellings.tsv")
        }
        self._listed_pattern = re.compile("|".join(self._listed))

    def learn(self, collection: Collection) -> None:
        """Compares each spelling of the MOE's and the core table's words with the entry's own."""
        seen: defaultdict[_Key, Counter[str]] = defaultdict(Counter)
        for draft in collection.drafts:
            if draft.sources[0] not in (Source.MOE, Source.CORE):
                continue
            standard = units(draft.han, draft.reading)
            if not standard or not all(standard):
                continue
            for han, reading in {spelling[:2] for spelling in draft.spellings}:
                written = units(han, reading)
                if written and len(written) == len(standard):
                    for key, character in zip(_keys(written, reading), standard, strict=True):
                        seen[key][character] += 1
        for key, counts in seen.items():
            character, count = counts.most_common(1)[0]
            if character == key[0]:
                continue
            self._possible[key] = character
            self._doubtful.add(key[0])
            least = _LEAST_WORDS_AGAINST_THE_MOE if counts[key[0]] else _LEAST_WORDS
            if count >= max(least, _LEAST_SHARE * counts.total()):
                self._sure[key] = character

    def sure(self, han: str, reading: str) -> str:
        """The spelling under which to file a word that the MOE does not have."""
        han = self._respelled(han, reading, self._sure)
        if self._listed_pattern.search(han) and len(han) == len(syllables := syllables_of(reading)):
            return self._listed_pattern.sub(partial(self._as_listed, syllables), han)
        return han

    def _as_listed(self, syllables: list[str], found: re.Match[str]) -> str:
        read, standard = self._listed[found[0]]
        return standard if syllables[found.start() : found.end()] == read else found[0]

    def possible(self, han: str, reading: str) -> str:
        """A spelling to believe only if some entry has it."""
        return self._respelled(han, reading, self._possible)

    def _respelled(self, han: str, reading: str, table: dict[_Key, str]) -> str:
        if self._doubtful.isdisjoint(han) and is_han(han):
            return han
        written = units(han, reading)
        if not written or len(written) == 1:  # a word of one syllable is often another word
            return han
        standard = [table.get(key, key[0]) for key in _keys(written, reading)]
        return han if standard == written else hanlo(standard, reading)
