"""Reads the translator's tables on demand, so that only the language models stay in memory."""

import io
import json
from collections.abc import Callable, Iterable, Sequence
from itertools import starmap
from typing import Any

import msgpack
import numpy as np
from numpy.typing import NDArray

from taigilex.errors import Code, DataError
from taigilex.sentence.model import Language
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

_DAMAGED = "The translator's data is missing or damaged. Run 'taigilex setup' to rebuild it."


def substrings(text: str) -> set[str]:
    return {
        text[start:end]
        for start in range(len(text))
        for end in range(start + 1, min(start + LONGEST_STRING, len(text)) + 1)
    }


class Store:
    def __init__(self, query: Callable[[str, Sequence[Any]], list[tuple[Any, ...]]]) -> None:
        self._query = query
        self._arrays: dict[str, NDArray[Any]] = {}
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
        return {
            string: Headword(tags, origin, list(starmap(TargetSense, senses)))
            for string, (tags, origin, senses) in self._shelf(language, Shelf.DICTIONARY, strings)
        }

    def phrases(
        self, language: Language, shelf: Shelf, strings: Iterable[str]
    ) -> dict[str, Phrases]:
        return {
            string: Phrases(occurrences, changed, list(map(Rendering._make, renderings)))
            for string, (occurrences, changed, renderings) in self._shelf(language, shelf, strings)
        }

    def postings(self, language: Language, words: Iterable[str]) -> list[NDArray[np.int32]]:
        found = self._shelf(language, Shelf.POSTINGS, words)
        return [np.frombuffer(numbers, "<i4") for _, numbers in found]

    def examples(self, language: Language, numbers: Sequence[int]) -> list[StoredExample]:
        rows = self._query(
            "SELECT data FROM translation_examples"
            " WHERE language = ? AND number IN (SELECT value FROM json_each(?))",
            (language[0], json.dumps(numbers)),
        )
        return [StoredExample._make(_unpack(data)) for (data,) in rows]

    def _shelf(
        self, language: Language, shelf: Shelf, strings: Iterable[str]
    ) -> list[tuple[str, Any]]:
        rows = self._query(
            "SELECT string, data FROM translation_strings"
            " WHERE language = ? AND shelf = ? AND string IN (SELECT value FROM json_each(?))",
            (language[0], int(shelf), json.dumps(list(strings), ensure_ascii=False)),
        )
        return [(string, _unpack(data)) for string, data in rows]


def _unpack(data: bytes) -> Any:
    try:
        return msgpack.unpackb(data)
    except (ValueError, TypeError) as error:
        raise DataError(_DAMAGED, code=Code.DATA_DAMAGED) from error
