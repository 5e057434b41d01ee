"""Reads the translator's tables on demand, so that only the language models stay in memory."""

import io
import json
from collections.abc import Callable, Iterable, Sequence
from itertools import starmap
from typing import Any, TypeVar

import msgpack
import numpy as np
from numpy.typing import NDArray

from taigilex.errors import Code, DataError
from taigilex.sentence.model import Language
from taigilex.text.han import HAN_RUN
from taigilex.translation.language_model import LanguageModels
from taigilex.translation.records import (
    LONGEST_STRING,
    Headword,
    Phrases,
    Rendering,
    Shelf,
    StoredExample,
    TargetSense,
)

_Record = TypeVar("_Record")

_DAMAGED = "The translator's data is missing or damaged. Run 'taigilex setup' to rebuild it."
_MOST_REMEMBERED = 20_000
"""Strings of a shelf; chosen."""
_LONGEST_REMEMBERED = 2
"""A longer string seldom comes again."""


def substrings(text: str, longest: int = LONGEST_STRING) -> set[str]:
    """Those that are all Han characters, as only they are ever stored."""
    return {
        run[start : start + length]
        for run in HAN_RUN.findall(text)
        for length in range(1, min(longest, len(run)) + 1)
        for start in range(len(run) - length + 1)
    }


class Store:
    def __init__(self, query: Callable[[str, Sequence[Any]], list[tuple[Any, ...]]]) -> None:
        self._query = query
        self._arrays: dict[str, NDArray[Any]] = {}
        self._remembered: dict[tuple[Language, Shelf], dict[str, Any]] = {}
        self._names = {name for (name,) in query("SELECT name FROM translation_arrays", ())}

    def has(self, name: str) -> bool:
        return name in self._names

    def array(self, name: str) -> NDArray[Any]:
        if name not in self._arrays:
            rows = self._query("SELECT data FROM translation_arrays WHERE name = ?", (name,))
            try:
                self._arrays[name] = np.load(io.BytesIO(rows[0][0]))
            except (IndexError, ValueError, EOFError) as error:
                raise DataError(_DAMAGED, code=Code.DATA_DAMAGED) from error
        return self._arrays[name]

    def language_models(self, language: Language) -> LanguageModels:
        """Of examples, of dictionary words and of news, in that order."""
        return LanguageModels(self.array(f"{language}-ngrams"), self.array(f"{language}-scores"))

    def headwords(self, language: Language, strings: Iterable[str]) -> dict[str, Headword]:
        return self._shelf(language, Shelf.DICTIONARY, strings, _headword)

    def phrases(
        self, language: Language, shelf: Shelf, strings: Iterable[str]
    ) -> dict[str, Phrases]:
        return self._shelf(language, shelf, strings, _phrases)

    def postings(self, language: Language, words: Iterable[str]) -> dict[str, NDArray[np.int32]]:
        return self._shelf(language, Shelf.POSTINGS, words, _postings)

    def examples(self, language: Language, numbers: Sequence[int]) -> dict[int, StoredExample]:
        rows = self._query(
            "SELECT number, data FROM translation_examples"
            " WHERE language = ? AND number IN (SELECT value FROM json_each(?))",
            (language[0], json.dumps(numbers)),
        )
        return {number: StoredExample._make(_unpack(data)) for number, data in rows}

    def _shelf(
        self,
        language: Language,
        shelf: Shelf,
        strings: Iterable[str],
        parse: Callable[[Any], _Record],
    ) -> dict[str, _Record]:
        remembered = self._remembered.get((language, shelf))
        if remembered is None or len(remembered) > _MOST_REMEMBERED:
            remembered = self._remembered[language, shelf] = {}
        found, wanted = {}, []
        for string in strings:
            if string not in remembered:
                wanted.append(string)
            elif remembered[string] is not None:
                found[string] = remembered[string]
        rows = self._query(
            "SELECT string, data FROM json_each(?) CROSS JOIN translation_strings"
            " WHERE language = ? AND shelf = ? AND string = value",
            (json.dumps(wanted, ensure_ascii=False), language[0], int(shelf)),
        )
        for string, data in rows:
            found[string] = parse(_unpack(data))
        remembered.update({s: found.get(s) for s in wanted if len(s) <= _LONGEST_REMEMBERED})
        return found


def _headword(fields: Any) -> Headword:
    tags, origin, senses = fields
    return Headword(tags, origin, list(starmap(TargetSense, senses)))


def _phrases(fields: Any) -> Phrases:
    occurrences, changed, renderings = fields
    return Phrases(occurrences, changed, list(starmap(Rendering, renderings)))


def _postings(numbers: bytes) -> NDArray[np.int32]:
    return np.frombuffer(numbers, "<i4")


def _unpack(data: bytes) -> Any:
    try:
        return msgpack.unpackb(data)
    except (ValueError, TypeError) as error:
        raise DataError(_DAMAGED, code=Code.DATA_DAMAGED) from error
