"""The tokens that start alike, which lexicon.db stores together as lines of text."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import chain
from operator import attrgetter

from taigilex.reader.tokens import Token, TokenOrigin

Edge = tuple[Token, float]
"""A token where it stands in a text, and what that place adds to its score."""

ACCENT = TokenOrigin.ACCENT.value
"""A plain string, which is quicker to compare than a member of the enum."""

# Scores and limits here were chosen, not tuned. Scores are in nats.
UNKNOWN_SCORE = -20.0
_BEAM = 8.0  # a character's rarer readings are only offered as alternatives
# A character that scores below this and starts so few words may be a Simplified one.
_RARE_SCORE, _RARE_SECONDS = -13.0, 3
_SCORE = attrgetter("score")
_FIRST_LONGER = re.compile("\n.[^\t]")
_SECOND_CHARACTER = re.compile("\n.(.)")
_SECOND_SOUND = re.compile(r"[0-9][- ]+([a-z]+)")


class Continuations:
    """The tokens that start with the same two characters.

    Most of those that are longer never match the text, so they wait as their stored lines.
    """

    __slots__ = ("_lines", "_parse", "_parsed", "pairs", "surfaces")

    def __init__(self, lines: list[str], parse: Callable[[str], Token]) -> None:
        self._parse = parse
        self._lines = [line for line in lines if line[2] != "\t"]
        self._parsed: dict[str, Sequence[Token]] = {}
        self.pairs = tuple([parse(line) for line in lines if line[2] == "\t"])
        """Tokens of just the two."""
        self.surfaces = tuple({line.partition("\t")[0]: None for line in self._lines})
        """Of the longer ones."""

    def spelt(self, surface: str) -> Sequence[Token]:
        if len(surface) == 2:
            return self.pairs
        if surface not in self._parsed:
            lines = [line for line in self._lines if line.startswith(surface + "\t")]
            self._parsed[surface] = tuple(map(self._parse, lines))
        return self._parsed[surface]


class Head:
    """Every token that starts with one character, or with one toneless syllable.

    A text needs few of them, so they stay as their stored lines until they are asked for.
    """

    __slots__ = (
        "_continued", "_key", "_lines", "_parse", "_parsed", "edges", "homophones", "rare",
        "seconds", "singles",
    )  # fmt: skip

    def __init__(self, key: str, stored: str, parse: Callable[[str], Token]) -> None:
        self._key, self._parse = key, parse
        self._parsed: dict[str, Sequence[Token]] = {}
        self._continued: dict[str, Continuations] = {}
        longer = _FIRST_LONGER.search(stored := "\n" + stored)
        end = longer.start() if longer else len(stored)
        self._lines = (stored[end:] + "\n").encode()  # one rare character quadruples a str
        self.seconds = "".join(set(_SECOND_CHARACTER.findall(stored, end)))
        """The characters that some token has second."""
        self.singles = [parse(line) for line in stored[:end].split("\n") if line]
        """Tokens of one syllable, best first."""
        self.singles.sort(key=_SCORE, reverse=True)
        common = [t for t in self.singles if t.origin != ACCENT] or self.singles
        likely = [token for token in common if token.score > common[0].score - _BEAM]
        self.edges: list[Edge] = [
            (token, 0.0)
            for token in likely or [Token(key[0], "", UNKNOWN_SCORE, TokenOrigin.UNKNOWN)]
        ]
        self.homophones: dict[tuple[str, float | None], list[Edge]] = {}
        """Kept here for the lattice, so that they are forgotten with the rest."""
        self.rare = len(self.seconds) < _RARE_SECONDS and self.edges[0][0].score < _RARE_SCORE

    def continued(self, second: str) -> Continuations:
        """For a character's head, and one of its `seconds`."""
        found = self._continued.get(second)
        if found is None:
            # The lines are in order of their second character.
            needle = f"\n{self._key}{second}".encode()
            start = end = self._lines.index(needle)
            while self._lines.startswith(needle, end):
                end = self._lines.index(b"\n", end + 1)
            lines = self._lines[start + 1 : end].decode().split("\n")
            found = self._continued[second] = Continuations(lines, self._parse)
        return found

    def longer(self, second: str) -> Sequence[Token]:
        """Tokens that go on with the character or toneless syllable `second`."""
        tokens = self._parsed.get(second)
        if tokens is None:
            if second.isascii():
                found = chain(self._holding("-" + second), self._holding(" " + second))
                lines = [line for line in dict.fromkeys(found) if _second_sound(line) == second]
                tokens = tuple(map(self._parse, lines))
            elif second not in self.seconds:
                return ()
            elif self._key.isascii():
                lines = [line for line in self._holding(second) if line[1] == second]
                tokens = tuple(map(self._parse, lines))
            else:
                both = self.continued(second)
                tokens = (*both.pairs, *chain.from_iterable(map(both.spelt, both.surfaces)))
            self._parsed[second] = tokens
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
