"""Cuts text into stretches of syllables, and the numbers, marks and foreign words between."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from taigilex.phonology import IsWord, Run, Typed, has_zhuyin, taiwanese_zhuyin
from taigilex.reader.latin import LETTER, addresses, taiwanese_runs
from taigilex.reader.numbers.arithmetic import SIGNS, end_of_term, read_sign
from taigilex.reader.numbers.digits import NUMBER, read_number
from taigilex.reader.numbers.numerals import TO, Spoken
from taigilex.reader.numbers.ranges import RANGE_MARKS, is_range_mark
from taigilex.reader.numbers.relatives import RELATIVE, read_relative
from taigilex.reader.numbers.verses import VERSE, read_verse
from taigilex.sentence import WordKind
from taigilex.text.han import (
    HAN,
)
from taigilex.text.numerals import (
    NUMERALS,
)

# The full-width comma stays: 100，200 is two numbers.
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F) if chr(code) != "，"} | {
    0x2010: ord("-"), 0x2011: ord("-"), ord("￥"): ord("¥"),
}  # fmt: skip
# Most writers spell the classifier 个 as 個, and 一個人 does not hold the word 個人.
_CLASSIFIER = re.compile(f"([0-9{NUMERALS}幾半這彼每逐規] ?)個")
# Among characters a full-width －－ is a dash, unless only particles follow it in its clause.
_WIDE_DASH = re.compile(
    f"－－+(?!－|[矣啊啦咧的喔呢乎嘛來去起落出著人伊]{{1,2}}(?![{HAN}])|[{LETTER}])"
)
_HAS_LETTER = re.compile(f"[{LETTER}]")
_MARKS = "\u0300-\u036f"
_CHUNK = re.compile(
    f"(?P<han>[{HAN}]+)"
    r"|(?P<line>[\n\r\u2028\u2029]\s*)|(?P<space>[^\S\n\r\u2028\u2029]+)"
    f"|(?P<foreign>[{LETTER}][{LETTER}{_MARKS}0-9]*(?:['’&.+_-][{LETTER}0-9][{LETTER}{_MARKS}0-9]*)*)"
    r"|(?P<other>(?P<first>.)(?P=first)*)",
    re.DOTALL,
)
_NUMBER_STARTS = frozenset("0123456789$¥€£(NU" + RANGE_MARKS + SIGNS)
MOST_UNMARKED_BY_CHANCE = 4
"""Three syllables in a row may well all be of the unmarked tones, and ten hardly can. Chosen."""
_SHORT = 1  # characters beside a hyphen; 台北-高雄 is two words and 食-飯 is one


class Stretch:
    """Syllables with nothing but spaces and hyphens between them."""

    __slots__ = ("after", "before", "ends", "joins", "keys", "starts", "typed", "untoned", "zeros")

    def __init__(self) -> None:
        self.keys: list[str] = []
        """For each syllable, its character or its toneless Tâi-lô."""
        self.starts: list[int] = []
        self.ends: list[int] = []
        self.typed: dict[int, Typed] = {}
        """The syllables that are in romanisation."""
        self.joins: dict[int, str] = {}
        """What the writer put before a syllable: "-", "--", " " or " --"."""
        self.zeros: set[int] = set()
        """Those typed with the digit 0, which says that they are neutral but not from what tone."""
        self.untoned = 0
        """How many romanised syllables the text has, if none has a tone: any may then be meant."""
        self.before = self.after = "."
        """A character that stands for what is on that side; see `_neighbour`."""


class Atom(NamedTuple):
    """What stands between stretches and is taken whole: a number, a mark or a foreign word."""

    start: int
    end: int
    kind: WordKind
    readings: Sequence[Spoken] = ()
    """Of a number or a user's word, best first."""
    pos: str = ""


def cut(
    text: str,
    fold: Callable[[str], str],
    segmented: bool,
    known: Sequence[Atom] = (),
    is_word: IsWord | None = None,
) -> list[Stretch | Atom]:
    """Everything in `text` but spaces, in order. `known` atoms are taken as they are."""
    narrow = _WIDE_DASH.sub(lambda dash: "—" * len(dash[0]), text).translate(_NARROW)
    if "個" in narrow:
        narrow = _CLASSIFIER.sub(r"\1个", narrow)
    parts = list(_parts(narrow, known, is_word))
    runs = [part for part in parts if isinstance(part, Run)]
    syllables = [typed for run in runs for typed in run.syllables]
    alone = len(parts) == 1 and len(syllables) == 1
    untoned = 0 if alone or any(typed.tone_typed for typed in syllables) else len(syllables)
    chunks = list(_stretches(narrow, parts, fold, segmented))
    for index, chunk in enumerate(chunks):
        if isinstance(chunk, Stretch):
            chunk.untoned = untoned
            if index:
                chunk.before = _neighbour(narrow, chunks[index - 1], comes_before=True)
            if index + 1 < len(chunks):
                chunk.after = _neighbour(narrow, chunks[index + 1], comes_before=False)
    return chunks


def _neighbour(text: str, chunk: Stretch | Atom, comes_before: bool) -> str:
    """A number's nearest character, or a sign: @ for a word, ? for a question, " for an opening
    mark and . for any other."""
    if isinstance(chunk, Stretch) or chunk.kind == WordKind.FOREIGN:
        return "@"
    if chunk.readings:
        said = chunk.readings[0].han
        if not chunk.pos:  # a user's word
            return "@"
        return said[-1] if comes_before else said[0]
    mark = text[chunk.start]
    if comes_before:
        return "."
    return "?" if mark == "?" else '"' if mark in "「『“‘《〈(:、" else "."


def _parts(
    text: str, known: Sequence[Atom], is_word: IsWord | None
) -> Iterator[Run | Atom | range]:
    """Romanised words, atoms, and the offsets of each run of characters."""
    settled: list[Run | Atom] = [*known]
    if _HAS_LETTER.search(text):
        settled += (Atom(start, end, WordKind.FOREIGN) for start, end in addresses(text))
        settled += taiwanese_runs(text, is_word)
    if has_zhuyin(text):
        settled += taiwanese_zhuyin(text).runs
    settled.sort(key=lambda part: part.start)
    position = 0
    for part in settled:
        if part.start >= position:
            yield from _between(text, position, part.start)
            yield part
            position = part.end
    yield from _between(text, position, len(text))


def _between(text: str, position: int, end: int) -> Iterator[Atom | range]:
    while position < end:
        if text[position] in _NUMBER_STARTS and (number := _number(text, position, end)):
            yield number
            position = number.end
            continue
        match = _CHUNK.match(text, position, end)
        assert match is not None
        start, position = match.span()
        if match.lastgroup == "han":
            yield range(start, position)
        elif match.lastgroup == "line":
            if start and position < len(text):
                yield Atom(start, start + 1, WordKind.PUNCTUATION)
        elif match.lastgroup == "other" and _is_punctuation(text[start]):
            yield Atom(start, position, WordKind.PUNCTUATION)
        elif match.lastgroup != "space":
            # An emoji's modifiers, and the letters of other scripts, make one word.
            while position < end and _is_symbol(text[position]):
                position += 1
            yield Atom(start, position, WordKind.FOREIGN)


def _number(text: str, start: int, end: int) -> Atom | None:
    """A number, a sign of a sum, or the mark between the two ends of a range."""
    if text[start] in SIGNS and (sign := read_sign(text, start)):
        return Atom(start, start + 1, WordKind.WORD, [sign], "P")
    if text[start] in RANGE_MARKS and is_range_mark(text, start):
        return Atom(start, start + 1, WordKind.WORD, [TO], "P")
    if relative := RELATIVE.match(text, start, end):
        return Atom(start, relative.end(), WordKind.WORD, [read_relative(relative)], "Na")
    number = NUMBER.match(text, start, end_of_term(text, start, end))
    if not number:
        return None
    readings = read_number(number)
    if (verse := VERSE.match(text, start, end)) and (said := read_verse(verse)):
        others = readings if verse.end() == number.end() else []
        return Atom(start, verse.end(), WordKind.WORD, [said, *others], "Neu")
    return Atom(start, number.end(), WordKind.WORD, readings, "Neu")


def _is_punctuation(character: str) -> bool:
    return unicodedata.category(character)[0] == "P" or character in "~|<>=+^`─⋯"


def _is_symbol(character: str) -> bool:
    match = _CHUNK.match(character)
    is_other = match is not None and match.lastgroup == "other"
    return is_other and character not in _NUMBER_STARTS and not _is_punctuation(character)


def _stretches(
    text: str, parts: list[Run | Atom | range], fold: Callable[[str], str], segmented: bool
) -> Iterator[Stretch | Atom]:
    stretch = Stretch()
    hyphen = ""
    for index, part in enumerate(parts):
        if isinstance(part, Atom):
            hyphen = _hyphen(text, parts, index, segmented) if text[part.start] == "-" else ""
            if not hyphen:
                if stretch.keys:
                    yield stretch
                    stretch = Stretch()
                yield part
            continue
        at = len(stretch.keys)
        spaced = at > 0 and text[stretch.ends[-1]].isspace()
        if isinstance(part, Run):
            _add_run(stretch, part, text)
            hyphen = part.syllables[0].join or hyphen
        else:
            stretch.keys += fold(text[part.start : part.stop])
            stretch.starts += part
            stretch.ends += range(part.start + 1, part.stop + 1)
        if hyphen == "--" or (hyphen and at):
            stretch.joins[at] = " --" if spaced and hyphen == "--" else hyphen
        elif spaced and has_zhuyin(text[part.start]) and not segmented:
            pass  # Zhuyin has a space after every syllable
        # Han-lo puts spaces around romanisation whether or not a word ends there.
        elif spaced and (segmented or (at in stretch.typed) == (at - 1 in stretch.typed)):
            stretch.joins[at] = " "
        hyphen = ""
    if stretch.keys:
        yield stretch


def _add_run(stretch: Stretch, run: Run, text: str) -> None:
    for typed in run.syllables:
        if typed.join == "--" and "0" in text[typed.start : typed.end]:
            stretch.zeros.add(len(stretch.keys))
        if typed.join:
            stretch.joins[len(stretch.keys)] = typed.join
        stretch.typed[len(stretch.keys)] = typed
        stretch.keys.append(typed.syllable.toneless)
        stretch.starts.append(typed.start)
        stretch.ends.append(typed.end)


def _hyphen(text: str, parts: list[Run | Atom | range], index: int, segmented: bool) -> str:
    """The join that the dashes at `index` stand for; empty when they are punctuation."""
    dashes = parts[index]
    following = parts[index + 1] if index + 1 < len(parts) else None
    if not isinstance(dashes, Atom) or dashes.readings or not isinstance(following, Run | range):
        return ""
    join = "--" if dashes.end - dashes.start > 1 else "-"
    previous = parts[index - 1] if index else None
    space_before = previous is None or text[dashes.start - 1].isspace()
    space_after = following.start != dashes.end
    if join == "--" and not space_after:
        return join
    if space_before or space_after:
        # A space on one side of a hyphen is a slip, and spaces on both make a dash.
        is_slip = space_before != space_after and "\n" not in text[dashes.end : following.start]
        before_fits = isinstance(previous, Run) or (join == "--" and isinstance(previous, range))
        after_fits = isinstance(following, Run) or (join == "--" and len(following) == 1)
        return join if is_slip and before_fits and after_fits else ""
    if isinstance(previous, Atom):
        return "-" if previous.readings else ""
    sides = (previous, following)
    is_dash = all(isinstance(side, range) and len(side) > _SHORT for side in sides)
    return "" if is_dash and not segmented else "-"
