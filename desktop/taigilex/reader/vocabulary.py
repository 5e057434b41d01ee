"""The tokens of lexicon.db, fetched by their first character or syllable as the text needs them."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import chain
from operator import attrgetter
from sys import intern
from typing import Any

from taigilex.lexicon import to_traditional
from taigilex.phonology import Syllable
from taigilex.reader.tables import glyph_folds
from taigilex.reader.tokens import EDGE, SOUND, Token, TokenOrigin
from taigilex.text.han import without_repeat_marks

SqlQuery = Callable[[str, tuple[Any, ...]], list[tuple[Any, ...]]]
Edge = tuple[Token, float]
"""A token where it stands in a text, and what that place adds to its score."""

# Scores and limits here were chosen, not tuned. Scores are in nats.
UNKNOWN_SCORE = -20.0
_BEAM = 8.0  # a character's rarer readings are only offered as alternatives
# A character that scores below this and starts so few words may be a Simplified one.
_RARE_SCORE, _RARE_SECONDS = -13.0, 3
_MOST_TOKENS = 60_000  # then all are forgotten, which keeps memory flat over a book
_number = cache(float)  # bigram scores have one decimal, so few are distinct
_SCORE = attrgetter("score")
_FIRST_LONGER = re.compile("\n.[^\t]")
_SECOND_CHARACTER = re.compile("\n.(.)")
_SECOND_SOUND = re.compile(r"[0-9][- ]+([a-z]+)")


class Head:
    """Every token that starts with one character, or with one toneless syllable.

    A text needs few of them, so they stay as their stored lines until they are asked for.
    """

    __slots__ = (
        "_first", "_lines", "_parse", "_parsed", "edges", "homophones", "rare", "seconds",
        "singles",
    )  # fmt: skip

    def __init__(self, key: str, stored: str, parse: Callable[[str], Token]) -> None:
        self._parse = parse
        self._first = "" if key.isascii() else "\n" + key
        self._parsed: dict[str, Sequence[Token]] = {}
        longer = _FIRST_LONGER.search(stored := "\n" + stored)
        end = longer.start() if longer else len(stored)
        self._lines = (stored[end:] + "\n").encode()  # one rare character quadruples a str
        self.seconds = "".join(set(_SECOND_CHARACTER.findall(stored, end)))
        """The characters that some token has second."""
        self.singles = [parse(line) for line in stored[:end].split("\n") if line]
        """Tokens of one syllable, best first."""
        self.singles.sort(key=_SCORE, reverse=True)
        common = [t for t in self.singles if t.origin != TokenOrigin.ACCENT] or self.singles
        likely = [token for token in common if token.score > common[0].score - _BEAM]
        self.edges: list[Edge] = [
            (token, 0.0)
            for token in likely or [Token(key[0], "", UNKNOWN_SCORE, TokenOrigin.UNKNOWN)]
        ]
        self.homophones: dict[tuple[str, float | None], list[Edge]] = {}
        """Kept here for the lattice, so that they are forgotten with the rest."""
        self.rare = len(self.seconds) < _RARE_SECONDS and self.edges[0][0].score < _RARE_SCORE

    def longer(self, second: str) -> Sequence[Token]:
        """Tokens that go on with the character or toneless syllable `second`."""
        tokens = self._parsed.get(second)
        if tokens is None:
            if second.isascii():
                found = chain(self._holding("-" + second), self._holding(" " + second))
                lines = [line for line in dict.fromkeys(found) if _second_sound(line) == second]
            elif second in self.seconds:
                lines = [line for line in self._holding(self._first + second) if line[1] == second]
            else:
                return ()
            tokens = self._parsed[second] = tuple(map(self._parse, lines))
        return tokens

    def _holding(self, text: str) -> Iterator[str]:
        needle = text.encode()
        at = self._lines.find(needle)
        while at >= 0:
            end = self._lines.index(b"\n", at + 1)
            yield self._lines[self._lines.rindex(b"\n", 0, at + 1) + 1 : end].decode()
            at = self._lines.find(needle, end)


def _second_sound(line: str) -> str:
    match = _SECOND_SOUND.search(line)
    return match[1] if match else ""


class Vocabulary:
    """Reads the tables that `reader.build` writes. Threads may share it."""

    def __init__(self, query: SqlQuery) -> None:
        self.query = query
        self._heads: dict[str, Head] = {}
        self._parsed = 0
        self._everyday: set[str] = set()
        self._folds = glyph_folds()
        self.start = self.head(EDGE).edges[0][0]

    def head(self, key: str) -> Head:
        head = self._heads.get(key)
        if head is None:
            self._parsed += 1
            if self._parsed > _MOST_TOKENS:
                self._heads, self._parsed = {}, 0
            rows = self.query("SELECT tokens FROM reader_tokens WHERE head = ?", (key,))
            head = self._heads[key] = Head(key, rows[0][0] if rows else "", self._parse)
        return head

    def fold(self, han: str) -> str:
        """Characters as the dictionary has them, one for one."""
        folded = without_repeat_marks(han.translate(self._folds))
        if self._everyday.issuperset(folded):
            return folded
        rare = "".join(c for c in set(folded) if self.head(c).rare)
        self._everyday.update(set(folded).difference(rare))
        if rare and to_traditional(rare) != rare:
            return to_traditional(folded).translate(self._folds)
        return folded

    def is_word(self, syllables: Sequence[Syllable]) -> bool:
        """Whether a token of two or more syllables sounds just so."""
        sounds = [syllable.numbered for syllable in syllables]
        tokens = self.head(syllables[0].toneless).longer(syllables[1].toneless)
        return any(SOUND.findall(token.reading) == sounds for token in tokens)

    def same_spelling(self, surface: str) -> list[Token]:
        """Every reading of `surface`, best first."""
        head = self.head(surface[0])
        if len(surface) == 1:
            return head.singles
        found = [token for token in head.longer(surface[1]) if token.surface == surface]
        return sorted(found, key=lambda token: -token.score)

    def _parse(self, line: str) -> Token:
        surface, reading, score, origin, pos, han, followers, *usual = line.split("\t")
        token = Token(surface, intern(reading), float(score), origin, pos, han, *usual)
        self._parsed += 1
        if followers:
            fields = followers.split(",")
            token.followers = dict(
                zip(map(intern, fields[::2]), map(_number, fields[1::2]), strict=True)
            )
        return token
