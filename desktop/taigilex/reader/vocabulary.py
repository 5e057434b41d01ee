"""The tokens of lexicon.db, fetched by their first character or syllable as the text needs them."""

from collections.abc import Callable, Sequence
from functools import cache
from sys import intern
from typing import Any

from taigilex.lexicon import to_traditional
from taigilex.memo import Memo
from taigilex.phonology import Syllable
from taigilex.reader.heads import Head
from taigilex.reader.tables import glyph_folds
from taigilex.reader.tokens import EDGE, SOUND, Token
from taigilex.text.han import without_repeat_marks

SqlQuery = Callable[[str, tuple[Any, ...]], list[tuple[Any, ...]]]

_MOST_TOKENS = 60_000  # then all are forgotten, which keeps memory flat over a book
_number = cache(float)  # bigram scores have one decimal, so few are distinct


class Vocabulary:
    """Reads the tables that `reader.build` writes. Threads may share it."""

    def __init__(self, query: SqlQuery) -> None:
        self.query = query
        self.heads = Memo(self._fetch_head)
        self._parsed = 0
        self._everyday: set[str] = set()
        self._folds = glyph_folds()
        self.start = self.head(EDGE).edges[0][0]

    def head(self, key: str) -> Head:
        return self.heads[key]

    def _fetch_head(self, key: str) -> Head:
        self._parsed += 1
        if self._parsed > _MOST_TOKENS:
            self.heads.clear()
            self._parsed = 0
        rows = self.query("SELECT tokens FROM reader_tokens WHERE head = ?", (key,))
        return Head(key, rows[0][0] if rows else "", self._parse)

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
        found = head.continued(surface[1]).spelt(surface) if surface[1] in head.seconds else ()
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
