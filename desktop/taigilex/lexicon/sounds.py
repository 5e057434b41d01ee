"""Reads a typed romanisation, whose tones, hyphens and last letters may all be missing."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import NamedTuple

from taigilex.phonology import split_syllables
from taigilex.phonology.parsing import Parsed, parse_typed

ANY_TONE = "?"
_BREAK = re.compile(r"[-\s='’,;!?_]+|(?<![oO])\.+")
_TONE_OF_MARK = dict(
    zip("\u0301\u0300\u0302\u030c\u0304\u030d\u030b\u0306", "23567899", strict=True)
)
_TONE_SIGN = re.compile(f"[1-9{''.join(_TONE_OF_MARK)}]")
_TO_TAILO = (
    ("ⁿ", "nn"), ("o\u0358", "oo"), ("ou", "oo"), ("ch", "ts"), ("c", "ts"),
    ("oa", "ua"), ("oe", "ue"), ("eng", "ing"), ("ek", "ik"),
)  # fmt: skip
_LONGEST_SYLLABLE = 12
_MOST_STEPS = 200


class TypedSound(NamedTuple):
    """Toneless syllables, and for each a digit or `ANY_TONE`."""

    syllables: tuple[str, ...] = ()
    tones: str = ""

    @property
    def key(self) -> str:
        return " ".join(self.syllables)

    def plus(self, syllable: str, tone: str) -> "TypedSound":
        return TypedSound((*self.syllables, syllable), self.tones + tone)

    def plus_parsed(self, parsed: Parsed) -> "TypedSound":
        tone = str(parsed.syllable.tone) if parsed.tone_typed else ANY_TONE
        return self.plus(parsed.syllable.toneless, tone)

    @property
    def unmarked_tones(self) -> str:
        """Its tones if the writer meant the lack of a mark, as one who knows the spelling does."""
        return "".join(
            tone if tone != ANY_TONE else "4" if syllable[-1] in "ptkh" else "1"
            for syllable, tone in zip(self.syllables, self.tones, strict=True)
        )

    @property
    def phrase(self) -> str:
        """A full-text query for these syllables in a row."""
        return " + ".join(
            f'"{syllable}_"*' if tone == ANY_TONE else f'"{syllable}_{tone}"'
            for syllable, tone in zip(self.syllables, self.tones, strict=True)
        )


def pieces_of(text: str) -> list[str]:
    return [piece for piece in _BREAK.split(unicodedata.normalize("NFD", text)) if piece]


def fragment(piece: str) -> tuple[str, str]:
    """The Tâi-lô letters and the tone of what may be only part of a syllable."""
    signs = _TONE_SIGN.findall(piece)
    letters = _TONE_SIGN.sub("", piece).lower()
    for typed, standard in _TO_TAILO:
        letters = letters.replace(typed, standard)
    return letters, _TONE_OF_MARK.get(signs[0], signs[0]) if signs else ANY_TONE


def simplest(text: str) -> TypedSound | None:
    """The reading with the fewest syllables, whether or not any word has it."""
    sound = TypedSound()
    for piece in pieces_of(text):
        if not (found := split_syllables(piece)):
            return None
        for _, parsed in found:
            sound = sound.plus_parsed(parsed)
    return sound if sound.syllables else None


class Divisions:
    """Each way to divide the text into syllables with which some word begins."""

    def __init__(self, text: str, begins_a_word: Callable[[str], bool]) -> None:
        self.whole: list[TypedSound] = []
        self.unfinished: list[TypedSound] = []
        """Those whose last syllable is the start of a longer one."""
        self._pieces = pieces_of(text)
        self._open = not text.endswith("-") and not text[-1:].isdigit()
        self._begins_a_word = begins_a_word
        self._steps = 0
        if self._pieces:
            self._walk(TypedSound(), 0, self._pieces[0])

    def _walk(self, sound: TypedSound, index: int, rest: str) -> None:
        self._steps += 1
        last = index == len(self._pieces) - 1
        if self._steps > _MOST_STEPS:
            return
        if not rest:
            if last:
                self.whole.append(sound)
            else:
                self._walk(sound, index + 1, self._pieces[index + 1])
            return
        if last and self._open and len(rest) <= _LONGEST_SYLLABLE:
            letters, tone = fragment(rest)
            if letters.isascii() and letters.isalpha():
                self.unfinished.append(sound.plus(letters, tone))
        for parsed, remainder in _first_syllables(rest):
            longer = sound.plus_parsed(parsed)
            if self._begins_a_word(longer.key):
                self._walk(longer, index, remainder)


def _first_syllables(text: str) -> Iterator[tuple[Parsed, str]]:
    for end in range(min(len(text), _LONGEST_SYLLABLE), 0, -1):
        following = text[end : end + 1]
        if following and (following.isdigit() or unicodedata.combining(following)):
            continue
        if parsed := parse_typed(text[:end]):
            yield parsed, text[end:]
