"""Finds Mandarin equivalents anywhere in the MOE's definitions, and not only at their start."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence

from sqlite_utils import Database

from taigilex.text.han import is_han
from taigilex.translation.build.faithfulness import is_faithful
from taigilex.translation.records import LONGEST_STRING, WordOrigin
from taigilex.translation.symbols import official

_ASIDE = re.compile("（.*?）")
_CLAUSE_BREAK = re.compile("[、，；]")
_FRAME = re.compile(
    "^(?:通常|多|也|亦)?(?:引申為|引申|比喻|形容|泛指|表示|指|即)|(?:的樣子|的意思|之意|的)$"
)
_IDIOM = 4
"""In characters."""
_SENTENCES = 3
"""How many of a definition's are read; chosen."""
_CLAUSES_A_SENTENCE = 3
"""So that a later sentence's clauses rank behind the first's; chosen."""


def read_definitions(db: Database) -> dict[str, list[str]]:
    """By the Taiwanese word, in the MOE's order."""
    definitions = defaultdict(list)
    for han, definition in db.execute(
        "SELECT han, definition FROM senses JOIN entries ON entries.id = entry_id"
        " WHERE source = 'moe' AND aligned ORDER BY senses.id"
    ):
        if is_han(han):
            definitions[official(han)].append(official(_ASIDE.sub("", definition)))
    return dict(definitions)


def equivalents(word: str, definition: str, idioms: Container[str]) -> Iterator[tuple[str, int]]:
    """Each clause or idiom of the definition that could stand for the word, with its rank."""
    for number, sentence in enumerate(definition.split("。")[:_SENTENCES]):
        for rank, clause in enumerate(_CLAUSE_BREAK.split(sentence), number * _CLAUSES_A_SENTENCE):
            bare = _FRAME.sub("", clause)
            inside = (bare[at : at + _IDIOM] for at in range(len(bare) - _IDIOM + 1))
            for text in dict.fromkeys([bare, *(one for one in inside if one in idioms)]):
                is_usable = 1 < len(text) <= LONGEST_STRING and is_han(text) and text != word
                if is_usable and is_faithful(text, word):
                    yield text, rank + (text != bare)


def mentions(mandarin: str, definitions: Sequence[str]) -> int:
    """Where a Taiwanese word's definitions have the Mandarin, as `WordOrigin` flags."""
    if not any(mandarin in definition for definition in definitions):
        return 0
    in_first = _FIRST_SENSE * (mandarin in definitions[0])
    opens = _OPENING * any(definition.startswith(mandarin) for definition in definitions)
    return _MENTIONED | in_first | opens


_MENTIONED, _FIRST_SENSE, _OPENING = map(
    int, (WordOrigin.MENTIONED, WordOrigin.FIRST_SENSE, WordOrigin.OPENING)
)
