"""The tokens of lexicon.db, fetched by their first character or syllable as the text needs them."""

import re
from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import Any

from taigilex.analysis.words.tables import Weights, glyph_folds
from taigilex.analysis.words.tokens import EDGE, Origin, Token
from taigilex.lexicon import to_traditional

Query = Callable[[str, tuple[Any, ...]], list[tuple[Any, ...]]]
Edge = tuple[Token, float]
"""A token where it stands in a text, and what that place adds to its score."""

UNKNOWN_SCORE = -20.0
_BEAM = 8.0  # nats; a character's rarer readings are only offered as alternatives
_RARE_SCORE = -13.0
_MOST_HEADS = 12_000  # more than the dictionaries have, so only stray characters are forgotten
_FEW_WORDS = 100  # characters of stored lines, which is about three words
_SCORE = attrgetter("score")
_FIRST_LONGER = re.compile("\n.[^\t]")
_SECOND_SOUND = re.compile(r"[0-9][- ]+([a-z]+)")


class Head:
    """Every token that starts with one character, or with one toneless syllable.

    A text needs few of them, so they stay as their stored lines until they are asked for.
    """

    __slots__ = ("_by_second", "_first", "_lines", "_parse", "_parsed", "edges", "rare", "singles")

    def __init__(self, key: str, stored: str, parse: Callable[[str], Token]) -> None:
        self._parse = parse
        self._first = "" if key.isascii() else "\n" + key
        self._parsed: dict[str, list[Token]] = {}
        self._by_second: dict[str, list[str]] | None = None
        longer = _FIRST_LONGER.search(stored := "\n" + stored)
        end = longer.start() if longer else len(stored)
        self._lines = stored[end:] + "\n"
        self.singles = [parse(line) for line in stored[:end].split("\n") if line]
        """Tokens of one syllable, best first."""
        self.singles.sort(key=_SCORE, reverse=True)
        common = [t for t in self.singles if t.origin != Origin.ACCENT] or self.singles
        likely = [token for token in common if token.score > common[0].score - _BEAM]
        self.edges: list[Edge] = [
            (token, 0.0) for token in likely or [Token(key[0], "", UNKNOWN_SCORE, Origin.UNKNOWN)]
        ]
        self.rare = len(self._lines) < _FEW_WORDS and self.edges[0][0].score < _RARE_SCORE

    def longer(self, second: str) -> Sequence[Token]:
        """Tokens that go on with the character or toneless syllable `second`."""
        tokens = self._parsed.get(second)
        if tokens is not None:
            return tokens
        if self._first and not second.isascii():
            start = self._lines.find(self._first + second)
            if start < 0:
                return ()
            end = self._lines.index("\n", self._lines.rfind(self._first + second) + 1)
            lines = self._lines[start + 1 : end].split("\n")
        elif not (lines := self._index().get(second, [])):
            return ()
        tokens = self._parsed[second] = [self._parse(line) for line in lines]
        return tokens

    def _index(self) -> dict[str, list[str]]:
        if self._by_second is None:
            index: dict[str, list[str]] = {}
            for line in self._lines.split("\n"):
                if second := _SECOND_SOUND.search(line):
                    index.setdefault(second[1], []).append(line)
                    index.setdefault(line[1], []).append(line)
            self._by_second = index
        return self._by_second


class Vocabulary:
    """Reads the tables that `builders.reader_model` writes. Threads may share it."""

    def __init__(self, query: Query, weights: Weights) -> None:
        self.query = query
        self.weights = weights
        self._heads: dict[str, Head] = {}
        self._folds = glyph_folds()
        self.start = self.head(EDGE).edges[0][0]

    def head(self, key: str) -> Head:
        head = self._heads.get(key)
        if head is None:
            if len(self._heads) > _MOST_HEADS:
                self._heads.clear()
            rows = self.query("SELECT tokens FROM reader_tokens WHERE head = ?", (key,))
            head = self._heads[key] = Head(key, rows[0][0] if rows else "", self._parse)
        return head

    def fold(self, han: str) -> str:
        """Characters as the dictionary has them, one for one."""
        folded = han.translate(self._folds)
        if "々" in folded:
            folded = re.sub("(.)々", r"\1\1", folded)
        rare = "".join(c for c in set(folded) if self.head(c).rare)
        if rare and to_traditional(rare) != rare:
            return to_traditional(folded).translate(self._folds)
        return folded

    def same_spelling(self, surface: str) -> list[Token]:
        """Every reading of `surface`, best first."""
        head = self.head(surface[0])
        if len(surface) == 1:
            return head.singles
        found = [token for token in head.longer(surface[1]) if token.surface == surface]
        return sorted(found, key=lambda token: -token.score)

    def _parse(self, line: str) -> Token:
        surface, reading, score, origin, pos, han, followers = line.split("\t")
        token = Token(surface, reading, float(score), origin, pos, han)
        if followers:
            fields = followers.split(",")
            token.followers = dict(zip(fields[::2], map(float, fields[1::2]), strict=True))
        token.weights = self.weights.contexts.get(token.key, token.weights)
        token.score += self.weights.kinds.get(token.kind, 0.0) + token.weights.get("", 0.0)
        return token
