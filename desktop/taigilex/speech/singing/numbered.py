"""Numbered notation (簡譜) as plain text. docs/singing.md describes what is accepted."""

import re
import unicodedata
from dataclasses import dataclass, replace

from taigilex.errors import InputError
from taigilex.speech.singing.melody import Melody, Note

DEFAULT_TEMPO = 90.0
SLOWEST, FASTEST = 20, 400
_DEGREES = (0, 2, 4, 5, 7, 9, 11)
_KEYS = dict(zip("CDEFGAB", (60, 62, 64, 65, 67, 57, 59), strict=True))  # 1=A is below middle C
_ACCIDENTALS = {"#": 1, "♯": 1, "b": -1, "♭": -1, "♮": 0, "n": 0, "": 0}
_UP, _DOWN = "'\u0307", ",\u0323"
_LOOK_ALIKES = str.maketrans("’‘–—―−·•‧・。", "''----.....")
_TOKEN = re.compile(
    r"""(?P<key>1\ *=\ *(?P<before>[\#♯b♭](?=[A-G]))?(?P<letter>[A-Ga-g])(?P<after>[\#♯b♭])?
            (?P<register>[2-6](?!/))?)
      | (?P<tempo>(?:♩|(?i:bpm|tempo))\ *=\ *(?P<bpm>\d+(?:\.\d+)?))
      | (?P<metre>\d+/\d+)
      | (?P<note>(?P<accidental>[\#♯b♭♮n]?)(?P<degree>[0-7])
            (?P<marks>[',_.\u0307\u0323\u0332\u0333]*))
      | (?P<sign>:\|+:?|\|+:?|[-~(){}])
      | (?P<space>\s+|%.*)""",
    re.VERBOSE,
)


@dataclass
class _WrittenTune:
    key: int | None
    """None for a rest."""
    seconds: float
    slurred: bool


class _Score:
    def __init__(self, tempo: float | None, has_bars: bool) -> None:
        self.notes: list[_WrittenTune] = []
        self._fixed_tempo, self._has_bars = tempo, has_bars
        self._beat = _beat(DEFAULT_TEMPO if tempo is None else tempo)
        self._tonic = _KEYS["C"]
        self._altered: dict[int, int] = {}
        self._opened: list[tuple[str, int]] = []
        self._tied = False
        self._repeat_from = 0

    def read(self, token: re.Match[str]) -> None:
        if token["key"]:
            letter = token["letter"].upper()
            self._tonic = _KEYS[letter] + _ACCIDENTALS[token["before"] or token["after"] or ""]
            if token["register"]:
                self._tonic += 12 * (int(token["register"]) + 1 - _KEYS[letter] // 12)
        elif token["tempo"] and self._fixed_tempo is None:
            self._beat = _beat(float(token["bpm"]))
        elif token["note"]:
            self._note(token["accidental"], int(token["degree"]), token["marks"])
        elif token["sign"]:
            self._sign(token["sign"])

    def finish(self) -> Melody:
        if self._opened:
            raise InputError(f"The melody has a {self._opened[-1][0]} that is never closed.")
        melody, now = [], 0.0
        for note in self.notes:
            if note.key is not None:
                melody.append(Note(note.key, now, now + note.seconds, note.slurred))
            now += note.seconds
        if not melody:
            raise InputError("The melody has no notes. Write them as digits, such as 1 2 3 5 -.")
        return tuple(melody)

    def _note(self, accidental: str, degree: int, marks: str) -> None:
        halvings = marks.count("_") + marks.count("\u0332") + 2 * marks.count("\u0333")
        seconds = self._beat * 0.5**halvings * (2 - 0.5 ** marks.count("."))
        key = None
        if degree:
            octaves = sum(map(marks.count, _UP)) - sum(map(marks.count, _DOWN))
            key = self._tonic + _DEGREES[degree - 1] + 12 * octaves
            if accidental and self._has_bars:
                self._altered[key] = _ACCIDENTALS[accidental]
            key += self._altered.get(key, _ACCIDENTALS[accidental])
        slurred = self._tied or any(
            bracket == "(" and any(note.key is not None for note in self.notes[first:])
            for bracket, first in self._opened
        )
        self.notes.append(_WrittenTune(key, seconds, slurred))
        self._tied = False

    def _sign(self, sign: str) -> None:
        if sign in "-~" and not self.notes:
            raise InputError(f"{sign} must follow a note")
        if sign == "-":
            self.notes[-1].seconds += self._beat
        elif sign == "~":
            self._tied = True
        elif sign in "({":
            self._opened.append((sign, len(self.notes)))
        elif sign in ")}":
            self._close(sign)
        else:
            self._altered.clear()
            if sign.startswith(":"):
                self.notes += [replace(note) for note in self.notes[self._repeat_from :]]
            if ":" in sign:
                self._repeat_from = len(self.notes)

    def _close(self, sign: str) -> None:
        opener = "(" if sign == ")" else "{"
        if not self._opened or self._opened[-1][0] != opener:
            raise InputError(f"{sign} has no {opener} before it")
        _, first = self._opened.pop()
        if sign == "}":
            for note in self.notes[first:]:
                note.seconds *= 2 / 3


def parse_numbered(text: str, tempo: float | None = None) -> Melody:
    """`tempo`, in beats a minute, overrules any that the text gives."""
    text = unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)
    score = _Score(tempo, has_bars="|" in text)
    for number, line in enumerate(text.splitlines(), 1):
        column = 0
        while column < len(line):
            token = _TOKEN.match(line, column)
            try:
                if not token:
                    raise InputError(f"{line[column]!r} is not numbered notation")
                score.read(token)
            except InputError as error:
                cause = str(error).rstrip(".")
                raise InputError(f"Melody line {number}, column {column + 1}: {cause}.") from None
            column = token.end()
    return score.finish()


def _beat(tempo: float) -> float:
    if not SLOWEST <= tempo <= FASTEST:
        raise InputError(f"The tempo must be from {SLOWEST} to {FASTEST} beats a minute.")
    return 60 / tempo
