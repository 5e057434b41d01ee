"""The user's own words, which win wherever they stand as words."""

import re
from collections.abc import Iterable

from taigilex.lexicon import UserWord
from taigilex.phonology import parse_reading
from taigilex.reader.latin import LETTER
from taigilex.reader.lattice import Lattice, agreement_with
from taigilex.reader.numbers.numerals import Spoken
from taigilex.reader.stretches import Atom, Stretch
from taigilex.reader.tokens import Token, TokenOrigin, split_reading
from taigilex.reader.vocabulary import Vocabulary
from taigilex.sentence import WordKind
from taigilex.text.han import (
    is_han,
)

# As likely as a common word: it beats its own parts, and yields to a longer word around it.
# In nats; chosen, not tuned.
_SCORE = -8.0


class UserTokens:
    """Immutable, so that a reader on another thread sees one whole list or the other."""

    def __init__(self, words: Iterable[UserWord], vocabulary: Vocabulary) -> None:
        self._by_surface: dict[str, Token] = {}
        self._by_first: dict[str, list[Token]] = {}
        self._irregular: dict[str, Spoken] = {}
        for word in words:
            reading, han = parse_reading(word.reading), word.han.strip()
            if reading is None or not han:
                continue
            if is_han(han) and len(han) == len(reading.syllables):
                surface = vocabulary.fold(han)
                token = Token(
                    surface, reading.numbered.lstrip("-"), _SCORE, TokenOrigin.USER, han=han
                )
                self._by_surface[surface] = token
            else:
                self._irregular[han] = Spoken(han, reading.numbered)
        self._spellings = {*self._irregular, *(token.han for token in self._by_surface.values())}
        for token in self._by_surface.values():
            for key in (token.surface[0], split_reading(token.reading)[1][0][:-1]):
                self._by_first.setdefault(key, []).append(token)
        self._longest = max(map(len, self._by_surface), default=0)
        spellings = "|".join(map(_whole_word, sorted(self._irregular, key=len, reverse=True)))
        self._irregular_pattern = re.compile(spellings) if spellings else None

    def __contains__(self, han: str) -> bool:
        return han in self._spellings

    def atoms(self, text: str) -> list[Atom]:
        """Words that are not one character a syllable, such as a brand in Latin letters."""
        if self._irregular_pattern is None:
            return []
        matches = self._irregular_pattern.finditer(text)
        return [
            Atom(*match.span(), WordKind.WORD, [self._irregular[match[0]]]) for match in matches
        ]

    def add_edges(self, stretch: Stretch, lattice: Lattice, segmented: bool) -> None:
        if not self._by_first:
            return
        for start, key in enumerate(stretch.keys):
            for token in self._by_first.get(key, ()):
                agreement = agreement_with(stretch, start, token, segmented)
                # A lone character needs no edge, and one would break up the words that hold it.
                if agreement is not None and (token.size > 1 or start in stretch.typed):
                    lattice[start].append((token, agreement))

    def overrule(self, stretch: Stretch, path: list[Token], segmented: bool) -> list[Token]:
        """`path` with a user's word in place of any tokens that cover it exactly."""
        if not self._by_surface:
            return path
        result: list[Token] = []
        index = start = 0
        while index < len(path):
            token, count, surface = path[index], 1, ""
            for taken, part in enumerate(path[index : index + self._longest], 1):
                surface += part.surface
                own = self._by_surface.get(surface)
                if own and agreement_with(stretch, start, own, segmented) is not None:
                    token, count = own, taken
            result.append(token)
            index += count
            start += token.size
        return result


def _whole_word(spelling: str) -> str:
    inside = f"[{LETTER}0-9]"
    before = f"(?<!{inside})" if re.match(inside, spelling[0]) else ""
    after = f"(?!{inside})" if re.match(inside, spelling[-1]) else ""
    return before + re.escape(spelling) + after
