"""Edges for people's names, which no dictionary lists and which have readings of their own."""

import re

from taigilex.reader.heads import Edge
from taigilex.reader.lattice import Lattice
from taigilex.reader.tokens import STANDARD_ORIGINS, Token, TokenOrigin
from taigilex.reader.varieties import Varieties
from taigilex.reader.vocabulary import SqlQuery
from taigilex.text.names import (
    FAMILIAR_PREFIXES,
    SURNAMED,
    PersonName,
    divide_name,
    is_typical_given,
    is_usual_given,
    names_at,
    typical_characters,
)

PERSON = "B"
"""The word class of a name's tokens."""

# Scores in nats, set against those of the words that the same characters could be. All chosen.
_FULL_NAME = -2.0
_USUAL_CHARACTER = -3.3
_OTHER_CHARACTER = -9.5
_ONE_CHARACTER = -4.5
_CUE = 3.5
_BESIDE_TITLE = -4.0
_NICKNAME = -10.0
_GIVEN_ALONE = -13.5
_COMMON_WORD = -7.5  # a character that is so often a word is not taken into a name
_RARE = -9  # a surname that scores less is nearly always an ordinary character

_PREFIX_SOUNDS = {"阿": "a1", "小": "sio2", "老": "lau7"}


class Names:
    def __init__(self, query: SqlQuery, varieties: Varieties) -> None:
        self._varieties = varieties
        self._surnames: dict[str, tuple[str, float]] = {
            han: (reading, score)
            for han, reading, score in query("SELECT han, reading, score FROM reader_surnames", ())
        }
        self._common = {han for han, (_, score) in self._surnames.items() if score > _RARE}
        firsts = "".join(sorted({han[0] for han in self._common}))
        firsts += "".join(FAMILIAR_PREFIXES)
        typical = typical_characters()
        self._given_starts = re.compile(f"[{typical}](?=.)|.(?=[{typical}])")
        self._starts = re.compile(f"[{firsts}]|(?<={SURNAMED}).|.(?=先生|小姐|太太)")

    def add_edges(self, han: str, lattice: Lattice) -> None:
        """`han` has a character for each syllable of the lattice, or a space."""
        for match in self._starts.finditer(han):
            start = match.start()
            for name in names_at(han, start, self._surnames):
                if found := self._scored(name, han, start, lattice):
                    if name.title and not name.given and han[start] in self._common:
                        self._drop_other_readings(han[start], lattice[start])
                    lattice[start].append((Token(*found, TokenOrigin.NAME, PERSON), 0.0))
        for match in self._given_starts.finditer(han):
            start = match.start()
            given = han[start : start + 2]
            is_name = is_typical_given(given) and _is_free(start, lattice)
            if is_name and (reading := self._reading(PersonName(given=given))):
                token = Token(given, reading, _GIVEN_ALONE, TokenOrigin.NAME, PERSON)
                lattice[start].append((token, 0.0))

    def _drop_other_readings(self, surname: str, edges: list[Edge]) -> None:
        """The 葉 of 葉小姐 is no leaf, however common that word is."""
        reading, score = self._surnames[surname]
        kept = [edge for edge in edges if edge[0].size > 1 or edge[0].reading == reading]
        if not kept or kept[0][0].size > 1:  # a place's first edge is of one syllable
            alone = Token(surname, reading, score + _BESIDE_TITLE, TokenOrigin.NAME, PERSON)
            kept.insert(0, (alone, 0.0))
        edges[:] = kept

    def reading(self, han: str) -> str | None:
        """How `han` is read, given that it is a person's name; None if a character is unknown."""
        # Of two characters, the first is taken for a surname only if it is a common one.
        if len(han) == 2 and han[0] in FAMILIAR_PREFIXES:
            rest = divide_name(han[1], () if is_usual_given(han[1]) else self._common)
            return self._reading(rest._replace(prefix=han[0]))
        return self._reading(
            divide_name(han, self._surnames if len(han) in (1, 3) else self._common)
        )

    def _reading(self, name: PersonName) -> str | None:
        sounds = ["a1" if c == "阿" else self._varieties.in_given_name(c) for c in name.given]
        if not all(sounds):
            return None
        surname = self._surnames[name.surname][0] if name.surname else ""
        reading = f"{surname} {'-'.join(sounds)}".strip()
        return f"{_PREFIX_SOUNDS[name.prefix]}-{reading}" if name.prefix else reading

    def _scored(
        self, name: PersonName, han: str, start: int, lattice: Lattice
    ) -> tuple[str, str, float] | None:
        """Its characters, reading and score; None if ordinary words read it well enough."""
        if name.prefix:
            # 小山 and 小雨 are no names.
            is_name = name.prefix == "阿" or name.surname or is_typical_given(name.given)
            is_word = any(t.size == 2 and t.origin in STANDARD_ORIGINS for t, _ in lattice[start])
            reading = self._reading(name) if is_name and not is_word else None
            return (name.text, reading, _NICKNAME) if reading else None
        reading, score = self._surnames[name.surname]
        if name.given:
            fit = _fit(name, start, lattice)
            whole = None if fit is None else self._reading(name)
            return (name.text, whole, score + fit) if whole and fit is not None else None
        if han.endswith(SURNAMED, 0, start):
            return name.surname, reading, score / 2
        if name.title == "先生":
            return name.surname + name.title, reading + "--sian1-sinn1", score + _BESIDE_TITLE
        return name.surname, reading, score + _BESIDE_TITLE


def _is_free(start: int, lattice: Lattice) -> bool:
    """Whether the two characters from `start` are neither one word nor hold a common one."""
    scores = (edges[0][0].score for edges in lattice[start : start + 2])
    return all(token.size != 2 for token, _ in lattice[start]) and max(scores) <= _COMMON_WORD


def _fit(name: PersonName, start: int, lattice: Lattice) -> float | None:
    """How well the characters after the surname do as a given name."""
    score = _FULL_NAME + (_ONE_CHARACTER if len(name.given) == 1 else 0.0)
    for index, character in enumerate(name.given, start + len(name.surname)):
        if is_usual_given(character):
            score += _USUAL_CHARACTER
        elif lattice[index][0][0].score > _COMMON_WORD:
            return None
        else:
            score += _OTHER_CHARACTER
    return score + (_CUE if name.introduced or name.title else 0.0)
