"""Edges for people's names, which no dictionary lists and which have readings of their own."""

import re

from taigilex.reader.lattice import Lattice
from taigilex.reader.tables import table_items
from taigilex.reader.tokens import Token, TokenOrigin
from taigilex.reader.varieties import Varieties
from taigilex.reader.vocabulary import SqlQuery

PERSON = "B"
"""The word class of a name's tokens."""

_TITLE = re.compile(
    "先生|小姐|太太|女士|老師|醫師|醫生|教授|校長|主任|經理|董事長|頭家|老闆|同學|博士|律師|牧師|師傅|師父"
    "|總統|市長|縣長|部長|院長|議員|委員|里長|班長|將軍|阿姨|阿伯|阿媽|媽媽|爸爸|夫人|姓"
)
_INTRODUCES = (
    "叫",
    "號做",
    "叫做",
    "名是",
    "號名",
    "我是",
    "先生",
    "老師",
    "同學",
    "總統",
    "詩人",
    "作家",
)
# Scores in nats, set against those of the words that the same characters could be.
_FULL_NAME = -3.0
_USUAL_CHARACTER = -3.3
_OTHER_CHARACTER = -9.5
_ONE_CHARACTER = -4.5
_CUE = 3.5
_BESIDE_TITLE = -4.0
_NICKNAME = -11.5
_COMMON_WORD = -7.5  # a character that is so often a word is not taken into a name


class Names:
    def __init__(self, query: SqlQuery, varieties: Varieties) -> None:
        self._varieties = varieties
        self._usual = frozenset("".join(table_items("given-names.txt")))
        self._surnames: dict[str, tuple[str, float]] = {
            han: (reading, score)
            for han, reading, score in query("SELECT han, reading, score FROM reader_surnames", ())
        }
        common = {han[0] for han, (_, score) in self._surnames.items() if score > -9}
        self._starts = re.compile(f"[阿姓{''.join(sorted(common))}]|.(?=先生|小姐|太太)")

    def add_edges(self, han: str, lattice: Lattice) -> None:
        """`han` has a character for each syllable of the lattice, or a space."""
        for match in self._starts.finditer(han):
            start = match.start()
            if match[0] == "阿":
                self._add_nickname(han, start, lattice)
            elif match[0] == "姓":
                self._add_names(han, start + 1, lattice)
            else:
                self._add_names(han, start, lattice)

    def reading(self, han: str) -> str | None:
        """How `han` is read, given that it is a person's name; None if a character is unknown."""
        size = 2 if han[:2] in self._surnames else 1
        surname = self._surnames.get(han[:size])
        # Rare surnames are nearly all characters, and a two-character name may be a given one.
        if surname is None or (len(han) != 1 and len(han) != 3 and surname[1] <= -9):
            return self._given(han)
        if len(han) == size:
            return surname[0]
        given = self._given(han[size:])
        return given and f"{surname[0]} {given}"

    def _given(self, han: str) -> str | None:
        sounds = ["a1" if c == "阿" else self._varieties.in_given_name(c) for c in han]
        return "-".join(sounds) if all(sounds) else None

    def _add_nickname(self, han: str, start: int, lattice: Lattice) -> None:
        name = han[start : start + 2]
        if name[1:] in self._usual and (reading := self._given(name)):
            lattice[start].append((Token(name, reading, _NICKNAME, TokenOrigin.NAME, PERSON), 0.0))

    def _add_names(self, han: str, start: int, lattice: Lattice) -> None:
        for end in (start + 1, start + 2):
            surname = han[start:end]
            if end > len(han) or surname not in self._surnames:
                continue
            reading, score = self._surnames[surname]
            found = []
            if han[start - 1 : start] == "姓" and start:
                found.append((surname, reading, score / 2))
            elif han.startswith("先生", end):
                found.append(
                    (surname + "先生", reading + "--sian1-sinn1", score + _BESIDE_TITLE * 2)
                )
            elif _TITLE.match(han, end):
                found.append((surname, reading, score + _BESIDE_TITLE))
            for stop in range(end + 1, min(end + 2, len(han)) + 1):
                fit = self._fit(han, start, end, stop, lattice)
                if fit is not None and (given := self._given(han[end:stop])):
                    found.append((han[start:stop], f"{reading} {given}", score + fit))
            lattice[start] += [(Token(*name, TokenOrigin.NAME, PERSON), 0.0) for name in found]

    def _fit(self, han: str, start: int, end: int, stop: int, lattice: Lattice) -> float | None:
        """How well `han[end:stop]` does as the given name of the surname at `start`."""
        if _TITLE.match(han, end):
            return None
        score = _FULL_NAME + (_ONE_CHARACTER if stop - end == 1 else 0.0)
        for index in range(end, stop):
            if han[index] in self._usual:
                score += _USUAL_CHARACTER
            elif han[index] == " " or lattice[index][0][0].score > _COMMON_WORD:
                return None
            else:
                score += _OTHER_CHARACTER
        cued = han.endswith(_INTRODUCES, 0, start) or _TITLE.match(han, stop)
        return score + (_CUE if cued else 0.0)
